//! GML: nested lists of keys and values.

use super::{Collector, Format, ReadError, check_depth, lines, scanner::Scanner, xml::unescape};

pub(super) static FORMAT: Format =
    Format::of_graphs("gml", |text| enter_graph(&mut Scanner::new(text)).is_ok(), read);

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
        if key(scanner)? == "graph" && scanner.eat("[") {
            return Ok(());
        }
        scalar(scanner)?;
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
        let number = |wanted| get(&[wanted]).and_then(lines::number);
        if key == "node" {
            let topic = collector.topic(need("id")?);
            collector.label(topic, &unescape(get(&["label", "name"]).unwrap_or_default()));
            collector.place(
                topic,
                number("x").or(number("longitude")),
                number("y").or(number("latitude").map(|north| -north)),
            );
        } else if key == "edge" {
            edges.push((need("source")?, need("target")?, get(&["weight", "value"]).is_some()));
        }
    }
    if enter_graph(scanner).is_ok() {
        collector.note("Ignored all but the first graph.");
    }
    // Nodes may be listed after the edges that name them.
    edges.into_iter().try_for_each(|(source, target, has_weight)| {
        let (a, b) = (collector.declared(source), collector.declared(target));
        collector.ignore(has_weight, is_directed);
        collector.edge(a, b)
    })
}
