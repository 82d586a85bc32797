//! The readers, one a file, and the choice among them.

mod cells;
mod dimacs;
mod dot;
mod dot_label;
mod entities;
mod format;
mod gexf;
mod gml;
mod graphml;
mod hif;
mod hmetis;
mod json;
mod lines;
mod matrix_market;
mod metis;
mod nesting;
mod node_link;
mod pajek;
mod scanner;
pub(super) mod sets;
mod table;
mod xgi;
mod xml;

use self::{
    format::{Format, Layout, Reader},
    nesting::check_depth,
};
use super::{Collector, ReadError, ReadOptions, Repeats, foreign};
use crate::model::words::shortened;

/// In the order in which they are tried.
static FORMATS: &[&Format] = &[
    &graphml::FORMAT,
    &gexf::FORMAT,
    &hif::FORMAT,
    &xgi::FORMAT,
    &node_link::FORMAT,
    &matrix_market::FORMAT,
    &pajek::FORMAT,
    &dimacs::PACE,
    &dimacs::FORMAT,
    &dot::FORMAT,
    &gml::FORMAT,
    &metis::FORMAT,
    &hmetis::FORMAT,
    &table::SETS,
    &table::PAIRS,
    &table::INCIDENCE,
    &table::ADJACENCY,
    &table::MEMBERSHIP,
];
const ALIASES: [(&str, &str); 2] = [("pairs", "edgelist"), ("edges", "edgelist")];

/// The values that [`ReadOptions::format`] takes.
pub fn format_names() -> impl Iterator<Item = &'static str> {
    FORMATS.iter().map(|format| format.id).chain(ALIASES.map(|alias| alias.0))
}

fn named(name: &str) -> Result<&'static Format, ReadError> {
    let name = name.to_lowercase();
    let id = ALIASES.iter().find(|alias| alias.0 == name).map_or(name.as_str(), |alias| alias.1);
    FORMATS.iter().copied().find(|format| format.id == id).ok_or_else(|| {
        ReadError::new(format!(
            "There is no format “{name}”. Choose from {}.",
            format_names().collect::<Vec<_>>().join(", ")
        ))
    })
}

/// Reads the text as the chosen format or as what it looks like, and tells which.
pub(super) fn any(
    text: &str,
    options: &ReadOptions,
    collector: &mut Collector,
) -> Result<&'static Format, ReadError> {
    let wants_table = options.header.is_some() || !options.columns.is_empty();
    let (format, start) = match &options.format {
        Some(name) => named(name).map(|format| (Some(format), 0))?,
        None if sets::is_marked(text) => (Some(&table::SETS), 0),
        None if wants_table => (None, 0),
        None => detect(text, options.file_name.as_deref().unwrap_or_default())?,
    };
    match format.map(|format| (format, &format.reader)) {
        Some((format, Reader::Text { .. })) if wants_table => Err(ReadError::new(format!(
            "A header and columns can be chosen for tables only, not for {}.",
            format.id
        ))),
        Some((format, Reader::Text { read, .. })) => {
            let titles = lines::data(&text[..start]).map(|line| {
                format!("Skipped line {} as a title: “{}”.", line.number, shortened(line.text, 40))
            });
            titles.for_each(|note| collector.note(note));
            read(&text[start..], collector)
                .map_err(|error| error.shifted(text[..start].matches('\n').count()))?;
            Ok(format)
        }
        Some((_, &Reader::Table(layout))) => table::read(text, Some(layout), options, collector),
        None => table::read(text, None, options, collector),
    }
}

/// The format, or None for a table, and where it starts below any title.
fn detect(text: &str, file_name: &str) -> Result<(Option<&'static Format>, usize), ReadError> {
    let titles = lines::data(text)
        .take(2)
        .take_while(|line| line.text.len() < 200 && line.text.contains(char::is_alphabetic));
    let below = titles.map(|line| line.text.as_ptr().addr() - text.as_ptr().addr() + line.text.len());
    // JSON and XML have no such comments of their own, but people add them.
    let below_comments = lines::data(text)
        .next()
        .map(|line| line.text.as_ptr().addr() - text.as_ptr().addr())
        .filter(|&start| start > 0);
    for start in [0].into_iter().chain(below_comments).chain(below) {
        if let Some(format) = FORMATS.iter().find(|format| format.recognises(&text[start..])) {
            return Ok((Some(format), start));
        }
        if start == 0 {
            json::refuse_unknown(text)?;
            xml::refuse_unknown(text)?;
        }
    }
    foreign::check_text(&lines::data(text).take(200).map(|line| line.text.trim()).collect::<Vec<_>>())?;
    // These two have no signature but their counts. When those are off, the name says which was meant.
    let name = file_name.to_lowercase();
    let meant = match name.trim_end_matches(".gz").rsplit('.').next() {
        Some("hgr" | "hmetis") if hmetis::is_plausible(text) => Some(&hmetis::FORMAT),
        Some("graph" | "metis") if metis::is_plausible(text) => Some(&metis::FORMAT),
        _ => None,
    };
    Ok((meant, 0))
}
