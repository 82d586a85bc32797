//! The formats by name, and those that announce themselves.

use super::{
    dimacs, dot, format::Format, gexf, gml, graphml, hif, hmetis, lgl, lines, matrix_market, mermaid, metis,
    node_link, pajek, table, xgi,
};
use crate::formats::ReadError;

/// Each has a signature that nothing else has.
static SIGNED: &[&Format] = &[
    &graphml::FORMAT,
    &gexf::FORMAT,
    &hif::FORMAT,
    &xgi::FORMAT,
    &node_link::FORMAT,
    &matrix_market::FORMAT,
    &pajek::FORMAT,
    &dimacs::PACE,
    &dimacs::FORMAT,
    &mermaid::FORMAT,
    &dot::FORMAT,
    &gml::FORMAT,
];
/// These have to be told apart by their content.
static UNSIGNED: &[&Format] = &[
    &metis::FORMAT,
    &hmetis::FORMAT,
    &lgl::FORMAT,
    &table::SETS,
    &table::PAIRS,
    &table::INCIDENCE,
    &table::ADJACENCY,
    &table::MEMBERSHIP,
    &table::NEIGHBOURS,
];
const ALIASES: [(&str, &str); 2] = [("pairs", "edgelist"), ("edges", "edgelist")];

/// The values that [`ReadOptions::format`](crate::ReadOptions::format) takes.
pub fn format_names() -> impl Iterator<Item = &'static str> {
    SIGNED.iter().chain(UNSIGNED).map(|format| format.id).chain(ALIASES.map(|alias| alias.0))
}

pub(super) fn named(name: &str) -> Result<&'static Format, ReadError> {
    let name = name.to_lowercase();
    let id = ALIASES.iter().find(|alias| alias.0 == name).map_or(name.as_str(), |alias| alias.1);
    SIGNED.iter().chain(UNSIGNED).copied().find(|format| format.id == id).ok_or_else(|| {
        ReadError::new(format!(
            "There is no format “{name}”. Choose from {}.",
            format_names().collect::<Vec<_>>().join(", ")
        ))
    })
}

/// The format whose signature the text has, and where it starts below any title.
pub(super) fn signed(text: &str) -> Option<(&'static Format, usize)> {
    let offset = |piece: &str| piece.as_ptr().addr() - text.as_ptr().addr();
    let is_title = |line: &lines::Line| line.text.len() < 200 && line.text.contains(char::is_alphabetic);
    let below_titles =
        lines::data(text).take(2).take_while(is_title).map(|line| offset(line.text) + line.text.len());
    // JSON and XML have no such comments of their own, but people add them.
    let below_comments = lines::data(text).next().map(|line| offset(line.text)).filter(|&start| start > 0);
    // The lines of a JSON or XML document are no titles.
    let is_document = text.trim_start().starts_with(['{', '[']) || text.trim_start().starts_with("<?");
    let mut starts = [0].into_iter().chain(below_comments).chain(below_titles.filter(|_| !is_document));
    starts.find_map(|start| Some((*SIGNED.iter().find(|format| format.recognises(&text[start..]))?, start)))
}
