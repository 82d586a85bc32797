//! DIMACS and its PACE dialects: `c` comments, a line `p KIND VERTICES EDGES`, then an edge or a set a line.

use super::{Collector, Format, ReadError, Repeats, lines, lines::Line};

pub(super) static FORMAT: Format = Format::of_graphs(
    "dimacs",
    |text| kind(text).is_some_and(|kind| DIMACS_KINDS.contains(&&*kind)) || is_bare_edges(text),
    read,
);
pub(super) static PACE: Format =
    Format::of_graphs("pace", |text| kind(text).is_some_and(|kind| PACE_KINDS.contains(&&*kind)), read);

const DIMACS_KINDS: &[&str] =
    &["edge", "edges", "col", "clq", "clique", "sp", "max", "min", "asn", "graph", "mat"];
const PACE_KINDS: &[&str] = &["hs", "tw", "ds", "td", "tdp", "vc", "cep", "tww", "htd", "ocr"];

fn statements(text: &str) -> impl Iterator<Item = Line<'_>> {
    lines::data(text).filter(|line| !line.text.trim_start_matches([' ', '\t', '"']).starts_with(['c', 'C']))
}

fn kind(text: &str) -> Option<String> {
    let mut fields = statements(text).next()?.fields();
    let kind = fields.next().filter(|word| word.eq_ignore_ascii_case("p")).and(fields.next())?;
    fields.next()?.starts_with(|c: char| c.is_ascii_digit()).then(|| kind.to_lowercase())
}

/// Lines such as `e 1 2` and comments, with no `p` line above them.
fn is_bare_edges(text: &str) -> bool {
    let is_edge = |line: Line| {
        let fields: Vec<_> = line.text.split_whitespace().take(5).collect();
        let is_number = |field: &str| field.parse::<u64>().is_ok();
        matches!(fields[..], ["e", a, b] | ["e", a, b, _] if is_number(a) && is_number(b))
    };
    let mut lines = lines::data(text).filter(|line| line.text.split_whitespace().next() != Some("c"));
    lines.next().is_some_and(is_edge) && lines.all(is_edge)
}

fn bare_edge(line: Line, collector: &mut Collector) -> Result<(), ReadError> {
    collector.reached(line.text);
    let mut fields = line.fields().skip(1);
    let a = collector.numbered(fields.next().unwrap_or_default());
    let b = collector.numbered(fields.next().unwrap_or_default());
    collector.ignore(fields.next().is_some(), false);
    collector.edge(a, b)
}

struct Header {
    kind: String,
    vertices: u64,
    edges: u64,
}

fn header(text: &str) -> Result<Header, ReadError> {
    let line = statements(text)
        .next()
        .ok_or_else(|| ReadError::new("The file has no line “p KIND VERTICES EDGES”."))?;
    let kind =
        kind(text).ok_or_else(|| ReadError::expected(line.number, "“p KIND VERTICES EDGES”", line.text))?;
    let mut fields = line.fields().skip(2);
    let mut vertices = line.whole(fields.next(), "the number of vertices")?;
    // This kind counts the two sides of a bipartite graph apart.
    if kind == "ocr" {
        vertices = vertices.saturating_add(line.whole(fields.next(), "the number of vertices")?);
    }
    let edges = line.whole(fields.next(), "the number of edges")?;
    Ok(Header { kind, vertices, edges })
}

fn read(text: &str, collector: &mut Collector) -> Result<(), ReadError> {
    let mut lines = statements(text);
    if is_bare_edges(text) {
        collector
            .note("The file has no line “p edge VERTICES EDGES”; each line “e A B” was read as an edge.");
        return lines.try_for_each(|line| bare_edge(line, collector));
    }
    let Header { kind, vertices, edges: promised } = header(text)?;
    let has_sets = kind == "hs" || kind == "htd";
    collector.declare_topics(vertices);
    collector.repeats = has_sets.then_some(Repeats::Keep);
    let mut found = 0;
    for line in lines.skip(1) {
        collector.reached(line.text);
        let mut fields = line.fields().peekable();
        let letter = fields.next_if(|word| word.starts_with(char::is_alphabetic)).map(str::to_lowercase);
        match letter.as_deref() {
            None if has_sets => {
                // In `htd` a set starts with its own number.
                let topics = fields
                    .skip((kind == "htd").into())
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
    collector.compare(if has_sets { "set" } else { "edge" }, promised, found);
    Ok(())
}
