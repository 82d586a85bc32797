//! DIMACS and its PACE dialects: `c` comments, a line `p KIND VERTICES EDGES`, then an edge or a set a line.

use super::{Collector, Format, ReadError, Repeats, lines, lines::Line};

pub(super) static FORMAT: Format =
    Format::of_graphs("dimacs", |text| kind(text).is_some_and(|kind| DIMACS_KINDS.contains(&&*kind)), read);
pub(super) static PACE: Format =
    Format::of_graphs("pace", |text| kind(text).is_some_and(|kind| PACE_KINDS.contains(&&*kind)), read);

const DIMACS_KINDS: &[&str] = &["edge", "edges", "col", "clq", "clique", "sp", "max", "min", "asn", "graph"];
const PACE_KINDS: &[&str] = &["hs", "tw", "ds", "td", "tdp", "vc", "cep", "tww"];

fn statements(text: &str) -> impl Iterator<Item = Line<'_>> {
    lines::data(text).filter(|line| !line.text.trim_start_matches([' ', '\t', '"']).starts_with(['c', 'C']))
}

fn kind(text: &str) -> Option<String> {
    let mut fields = statements(text).next()?.fields();
    let kind = fields.next().filter(|word| word.eq_ignore_ascii_case("p")).and(fields.next())?;
    fields.next()?.starts_with(|c: char| c.is_ascii_digit()).then(|| kind.to_lowercase())
}

fn read(text: &str, collector: &mut Collector) -> Result<(), ReadError> {
    let mut lines = statements(text);
    let first =
        lines.next().ok_or_else(|| ReadError::new("The file has no line “p KIND VERTICES EDGES”."))?;
    let kind =
        kind(text).ok_or_else(|| ReadError::expected(first.number, "“p KIND VERTICES EDGES”", first.text))?;
    let vertices = first.whole(first.fields().nth(2), "the number of vertices")?;
    let promised = first.whole(first.fields().nth(3), "the number of edges")?;
    collector.declare_topics(vertices);
    collector.repeats = (kind == "hs").then_some(Repeats::Keep);
    let mut found = 0;
    for line in lines {
        collector.reached(line.text);
        let mut fields = line.fields().peekable();
        let letter = fields.next_if(|word| word.starts_with(char::is_alphabetic)).map(str::to_lowercase);
        match letter.as_deref() {
            None if kind == "hs" => {
                let topics = fields
                    .map(|field| line.topic(Some(field), vertices, collector))
                    .collect::<Result<Vec<_>, _>>()?;
                collector.request(&topics)?;
            }
            None | Some("e" | "a") => {
                let (a, b) = (
                    line.topic(fields.next(), vertices, collector)?,
                    line.topic(fields.next(), vertices, collector)?,
                );
                collector.ignore(fields.next().is_some(), letter.as_deref() == Some("a"));
                collector.edge(a, b)?;
            }
            Some("n" | "v" | "d" | "x") => {
                collector.tally("Ignored", "vertex description", 1);
                continue;
            }
            Some(other) => return Err(ReadError::expected(line.number, "an edge, as in “e 1 2”", other)),
        }
        found += 1;
    }
    collector.compare(if kind == "hs" { "set" } else { "edge" }, promised, found);
    Ok(())
}
