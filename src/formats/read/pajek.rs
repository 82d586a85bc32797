//! Pajek: sections that start with `*Vertices`, `*Edges`, `*Arcs`, their list forms, or `*Matrix`.

use super::{Collector, Format, ReadError, entities::unescape, lines, lines::Line};

pub(super) static FORMAT: Format = Format::of_graphs("pajek", recognises, read);

/// Parts of a project file that are no network. Most have a `*Vertices` line of their own.
const OTHER_OBJECTS: &[&str] = &["partition", "vector", "permutation", "cluster", "hierarchy"];

/// The number of a relation may follow with no space, as in `*Arcs:1`.
fn keyword(line: Line) -> Option<String> {
    Some(line.fields().next()?.strip_prefix('*')?.split(':').next()?.to_lowercase())
}

fn recognises(text: &str) -> bool {
    let opens_project =
        |word: &str| ["network", "description"].contains(&word) || OTHER_OBJECTS.contains(&word);
    let has_vertices = || lines::data(text).filter_map(keyword).any(|word| word == "vertices");
    let first = lines::data(text).next().and_then(keyword);
    first.is_some_and(|word| word == "vertices" || opens_project(&word) && has_vertices())
}

fn read(text: &str, collector: &mut Collector) -> Result<(), ReadError> {
    let (mut section, mut vertices, mut first_mode, mut cell) = (String::new(), None, None, 0);
    let mut is_skipping = false;
    for line in lines::data(text) {
        collector.reached(line.text);
        if let Some(keyword) = keyword(line) {
            let is_in_other_object = OTHER_OBJECTS.contains(&section.as_str());
            is_skipping = false;
            match (keyword.as_str(), vertices) {
                ("vertices", _) if is_in_other_object => is_skipping = true,
                ("vertices", None) => {
                    vertices = Some(line.whole(line.fields().nth(1), "the number of vertices")?);
                    first_mode = line.fields().nth(2).and_then(|field| field.parse::<u64>().ok());
                    collector.declare_topics(vertices.unwrap_or(0));
                }
                ("network" | "vertices", Some(_)) => {
                    collector.note(format!("Ignored all from *{keyword} on line {} onwards.", line.number));
                    break;
                }
                ("network", None) => {}
                ("edges" | "arcs" | "edgeslist" | "arcslist" | "matrix", _) => {
                    vertices.ok_or_else(|| ReadError::expected(line.number, "*Vertices", line.text))?;
                }
                _ => is_skipping = true,
            }
            collector.tally("Outside the network, ignored", "line", is_skipping.into());
            section = keyword;
            cell = 0;
            continue;
        }
        if is_skipping {
            collector.tally("Outside the network, ignored", "line", 1);
            continue;
        }
        let count = vertices.ok_or_else(|| ReadError::expected(line.number, "*Vertices", line.text))?;
        let (mut fields, is_directed) = (line.fields(), section.starts_with("arcs"));
        match section.as_str() {
            "vertices" => vertex(line, count, collector)?,
            "matrix" => {
                matrix_row(line, count, first_mode.filter(|&rows| rows < count), &mut cell, collector)?
            }
            list => {
                // A leading `2:` names a relation.
                let from = line.topic(fields.find(|field| !field.ends_with(':')), count, collector)?;
                let ends: Vec<_> = if list.ends_with("list") {
                    fields.by_ref().map(Some).collect()
                } else {
                    vec![fields.next()]
                };
                for field in ends {
                    let to =
                        line.topic(field.map(|field| field.trim_start_matches('-')), count, collector)?;
                    collector.ignore(fields.next().is_some(), is_directed);
                    collector.edge(from, to)?;
                }
            }
        }
    }
    vertices.map(drop).ok_or_else(|| ReadError::new("The Pajek file has no network with *Vertices."))
}

/// `NUMBER ["LABEL" [X Y …]]`
fn vertex(line: Line, count: u64, collector: &mut Collector) -> Result<(), ReadError> {
    let topic = line.topic(line.fields().next(), count, collector)?;
    let rest =
        line.text.trim_start().split_once([' ', '\t', ',', ';']).map_or("", |(_, rest)| rest.trim_start());
    let (label, rest) = match rest.strip_prefix('"') {
        Some(quoted) => {
            quoted.split_once('"').ok_or_else(|| line.error("a quotation mark is opened and not closed."))?
        }
        None => rest.split_once(char::is_whitespace).unwrap_or((rest, "")),
    };
    collector.label(topic, &unescape(label));
    let mut numbers = rest.split_whitespace().map(lines::number);
    collector.place(topic, numbers.next().flatten(), numbers.next().flatten());
    Ok(())
}

/// Rows may wrap, so `cell` counts the entries so far. In a two-mode network the rows are the first mode.
fn matrix_row(
    line: Line,
    count: u64,
    first_mode: Option<u64>,
    cell: &mut u64,
    collector: &mut Collector,
) -> Result<(), ReadError> {
    let (rows, offset) = first_mode.map_or((count, 0), |rows| (rows, rows));
    for field in line.text.split_whitespace() {
        let value =
            lines::number(field).ok_or_else(|| ReadError::expected(line.number, "a number", field))?;
        let row = cell
            .checked_div(count - offset)
            .filter(|&row| row < rows)
            .ok_or_else(|| line.error("the matrix is already full."))?;
        if value != 0.0 {
            let (a, b) = (
                collector.topic(&(row + 1).to_string()),
                collector.topic(&(offset + *cell % (count - offset) + 1).to_string()),
            );
            collector.ignore(value != 1.0, false);
            collector.edge(a, b)?;
        }
        *cell += 1;
    }
    Ok(())
}
