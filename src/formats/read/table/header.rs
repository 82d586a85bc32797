//! Finds a table's title and header, and what its column names mean.

use std::collections::HashSet;

use super::{
    Collector, Layout, lines, matrix,
    rows::{Row, Table},
};
use crate::model::words::shortened;

const SOURCES: &[&str] =
    &["source", "src", "from", "origin", "sender", "start", "tail", "fromnode", "sourcenode", "startnode"];
const TARGETS: &[&str] = &[
    "target",
    "tgt",
    "dst",
    "dest",
    "destination",
    "to",
    "receiver",
    "recipient",
    "end",
    "head",
    "tonode",
    "targetnode",
    "endnode",
];
const REQUESTS: &[&str] = &[
    "request",
    "edge",
    "hyperedge",
    "set",
    "basket",
    "transaction",
    "order",
    "invoice",
    "user",
    "customer",
    "group",
    "net",
];
const TOPICS: &[&str] = &["topic", "node", "vertex", "item", "product", "member", "element", "pin"];
const TITLE_WORDS: &[&str] = &[
    "of",
    "the",
    "list",
    "data",
    "edges",
    "graph",
    "network",
    "export",
    "exported",
    "table",
    "report",
    "title",
    "generated",
];

/// Lower case, letters and digits only, without a closing `id` or `name`.
fn plain(cell: &str) -> String {
    let word: String = cell.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect();
    ["id", "name"]
        .iter()
        .find_map(|suffix| word.strip_suffix(suffix))
        .filter(|stem| !stem.is_empty())
        .unwrap_or(&word)
        .into()
}

/// The layout that a row's names stand for, with its two columns.
pub(super) fn meaning(row: &Row) -> Option<(Layout, [usize; 2])> {
    let names: Vec<String> = row.cells.iter().take(100).map(|cell| plain(cell)).collect();
    let find = |words: &[&str]| words.iter().find_map(|word| names.iter().position(|name| name == word));
    let pairs = find(SOURCES).zip(find(TARGETS)).map(|(a, b)| (Layout::Pairs, [a, b]));
    pairs.or(find(REQUESTS).zip(find(TOPICS)).map(|(a, b)| (Layout::Incidence, [a, b])))
}

/// The columns whose names are one stem counted up, as in `node1, node2` or `item_a, item_b, item_c`.
pub(super) fn counted(row: &Row) -> Option<(String, Vec<usize>)> {
    let names: Vec<String> = row.cells.iter().take(1000).map(|cell| plain(cell)).collect();
    let from = |first: &String| {
        let stem = first
            .strip_suffix(['1', 'a'])
            .filter(|stem| stem.len() >= 2 && !stem.ends_with(|c: char| c.is_ascii_digit()))?;
        let mark = |index: usize| {
            if first.ends_with('1') {
                (index + 1).to_string()
            } else {
                char::from(b'a' + index.min(26) as u8).into()
            }
        };
        let columns: Vec<usize> = (0..names.len())
            .map_while(|index| names.iter().position(|name| *name == format!("{stem}{}", mark(index))))
            .collect();
        (columns.len() >= 2).then(|| (stem.to_owned(), columns))
    };
    names.iter().take(20).find_map(from)
}

fn is_number(cell: &str) -> bool {
    lines::number(cell).is_some()
}

/// Whether none of a row's cells turns up in the rows below.
pub(super) fn stands_alone(row: &Row, below: &[Row]) -> bool {
    let names: HashSet<&str> =
        row.cells.iter().map(|cell| &**cell).filter(|cell| !cell.is_empty() && !is_number(cell)).collect();
    !below
        .iter()
        .filter(|other| other.cells != row.cells)
        .flat_map(|other| &other.cells)
        .any(|cell| names.contains(&**cell))
}

fn is_header(row: &Row, below: &[Row]) -> bool {
    // Named outright: no data would call its first two topics so.
    let is_named = meaning(row).is_some_and(|(_, [a, b])| {
        (plain(&row.cells[a]) == "source" && plain(&row.cells[b]) == "target") || stands_alone(row, below)
    });
    let is_counted = counted(row).is_some_and(|(stem, _)| {
        !below.is_empty()
            && !below
                .iter()
                .take(50)
                .flat_map(|other| &other.cells)
                .any(|cell| plain(cell).starts_with(&stem))
    });
    let width = below.iter().map(|other| other.cells.len()).max().unwrap_or(0);
    let names_numbers = |column: usize| {
        let mut values =
            below.iter().filter_map(|other| other.cells.get(column)).filter(|cell| !cell.is_empty());
        !row.cells[column].is_empty()
            && !is_number(&row.cells[column])
            && values.clone().count() >= 2.min(row.cells.len()).max(below.len() / 2)
            && values.all(|cell| is_number(cell) || matrix::mark(cell).is_some())
    };
    let is_typed = (width..=width + 2).contains(&row.cells.len())
        && width > 1
        && (0..row.cells.len().min(200)).any(names_numbers);
    is_named || is_counted || is_typed || matrix::is_header(row, below)
}

fn is_title(row: &Row, below: &[Row]) -> bool {
    let Some(next) = below.first() else { return false };
    let text = row.line.text.trim().trim_matches([',', ';', '"']).to_lowercase();
    let is_body_numeric =
        below.len() >= 2 && below.iter().flat_map(|other| &other.cells).all(|cell| is_number(cell));
    let is_even = below.len() >= 3
        && below.iter().all(|other| other.cells.len() == next.cells.len())
        && row.cells.len() != next.cells.len();
    let is_set_off = next.line.number > row.line.number + 1
        && below.len() >= 2
        && below[1].line.number == next.line.number + 1;
    let has_title_word = text.split(|c: char| !c.is_alphanumeric()).any(|word| TITLE_WORDS.contains(&word))
        || text.contains(": ");
    let is_prose = text.contains(' ') && stands_alone(row, below);
    is_body_numeric && text.contains(char::is_alphabetic)
        || is_prose
            && (has_title_word && (is_even || is_set_off)
                || row.cells.len() == 1 && (is_set_off || is_even && below.len() >= 8))
}

impl Table<'_> {
    /// Takes the title and the header off the body. `chosen` is the user's word on whether there is a header.
    pub(super) fn find_header(&mut self, chosen: Option<bool>, collector: &mut Collector) {
        let rows = &self.sample;
        let could_be_titles = |count: usize| {
            rows[..count].iter().all(|row| {
                row.line.text.contains(char::is_alphabetic) && stands_alone(row, &rows[count + 1..])
            })
        };
        let header = (0..rows.len().min(5))
            .find(|&index| is_header(&rows[index], &rows[index + 1..]) && could_be_titles(index));
        let titles =
            || (0..rows.len().min(3)).take_while(|&index| is_title(&rows[index], &rows[index + 1..])).count();
        let (titles, has_header) = match (chosen, header) {
            (Some(false), _) => (0, false),
            (_, Some(index)) => (index, true),
            (Some(true), None) => (0, !rows.is_empty()),
            (None, None) => (titles(), false),
        };
        for Row { line, .. } in self.sample.drain(..titles) {
            collector.note(format!(
                "Skipped line {} as a title: “{}”. To keep it, say there is no header (--header no).",
                line.number,
                shortened(line.text, 40)
            ));
        }
        self.header = has_header.then(|| self.sample.remove(0));
        if let Some(Row { line, .. }) = &self.header {
            collector.note(format!("Line {} was read as the header.", line.number));
        }
    }
}
