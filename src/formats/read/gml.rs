//! GML: nested lists of keys and values.

use std::borrow::Cow;

use super::{Collector, Format, ReadError, check_depth, entities::unescape, lines, scanner::Scanner};

pub(super) static FORMAT: Format = Format::of_graphs("gml", recognises, read);

fn recognises(text: &str) -> bool {
    let mut scanner = Scanner::new(text);
    enter_graph(&mut scanner).is_ok() && scanner.peek().is_none_or(|c| c.is_alphabetic() || "_]".contains(c))
}

/// Whole numbers are compared by value, so that `+1` and `01` name node 1. `text` is a part of `file`.
fn id<'a>(text: &'a str, file: &str) -> Cow<'a, str> {
    let is_quoted = file[..text.as_ptr().addr() - file.as_ptr().addr()].ends_with('"');
    match text.parse::<i64>() {
        Ok(number) if !is_quoted && text.starts_with(['+', '0']) => number.to_string().into(),
        _ if text.contains('&') => unescape(text).into(),
        _ => text.into(),
    }
}

fn key(scanner: &mut Scanner) -> Result<String, ReadError> {
    match scanner.take_while(|c| c.is_alphanumeric() || c == '_' || c == '.') {
        "" => Err(scanner.expected("a key or ]")),
        key => Ok(key.to_lowercase()),
    }
}

fn scalar<'a>(scanner: &mut Scanner<'a>) -> Result<&'a str, ReadError> {
    if scanner.eat("\"") {
        let length = scanner
            .rest
            .find('"')
            .ok_or_else(|| ReadError::at(scanner.line(), "a quotation mark is opened and not closed."))?;
        return Ok(&scanner.take(length + 1)[..length]);
    }
    Some(scanner.take_while(|c| !c.is_whitespace() && c != ']' && c != '['))
        .filter(|word| !word.is_empty())
        .ok_or_else(|| scanner.expected("a value"))
}

fn enter_graph(scanner: &mut Scanner) -> Result<(), ReadError> {
    for _ in 0..8 {
        let is_graph = key(scanner)? == "graph";
        if !scanner.eat("[") {
            scalar(scanner)?;
        } else if is_graph {
            return Ok(());
        } else {
            flattened(scanner)?;
        }
    }
    Err(scanner.expected("“graph [”"))
}

/// The values of a list whose `[` has been read, and of the lists within it. Outer ones come first.
fn flattened<'a>(scanner: &mut Scanner<'a>) -> Result<Vec<(usize, String, &'a str)>, ReadError> {
    let (mut values, mut depth) = (Vec::new(), 2);
    while depth > 1 {
        if scanner.eat("]") {
            depth -= 1;
            continue;
        }
        let key = key(scanner)?;
        if scanner.eat("[") {
            depth += 1;
            check_depth(depth, || scanner.line())?;
        } else {
            values.push((depth, key, scalar(scanner)?));
        }
    }
    values.sort_by_key(|value| value.0);
    Ok(values)
}

fn read(text: &str, collector: &mut Collector) -> Result<(), ReadError> {
    let scanner = &mut Scanner::new(text);
    enter_graph(scanner)?;
    let (mut edges, mut is_directed) = (Vec::new(), false);
    while !scanner.eat("]") {
        collector.reached(scanner.rest);
        let (key, start) = (key(scanner)?, scanner.clone());
        if !scanner.eat("[") {
            is_directed |= scalar(scanner)? == "1" && key == "directed";
            continue;
        }
        let values = flattened(scanner)?;
        let get = |wanted: &[&str]| {
            wanted
                .iter()
                .find_map(|wanted| values.iter().find(|value| value.1 == *wanted))
                .map(|value| value.2)
        };
        let need = |wanted: &str| {
            get(&[wanted]).ok_or_else(|| ReadError::at(start.line(), format!("this {key} has no {wanted}.")))
        };
        let need_id = |wanted: &str| need(wanted).map(|value| id(value, text));
        let number = |wanted| get(&[wanted]).and_then(lines::number);
        if key == "node" {
            let label = unescape(get(&["label", "name"]).unwrap_or_default());
            let topic = collector.node(&need_id("id")?, &label, || start.line())?;
            collector.place(
                topic,
                number("x").or(number("longitude")),
                number("y").or(number("latitude").map(|north| -north)),
            );
        } else if key == "edge" {
            edges.push((need_id("source")?, need_id("target")?, get(&["weight", "value"]).is_some()));
        }
    }
    if enter_graph(scanner).is_ok() {
        collector.note("Ignored all but the first graph.");
    }
    // Nodes may be listed after the edges that name them.
    edges.into_iter().try_for_each(|(source, target, has_weight)| {
        let (a, b) = (collector.declared(&source), collector.declared(&target));
        collector.ignore(has_weight, is_directed);
        collector.edge(a, b)
    })
}
