//! What can be told from a lesson's text without reading its slides, and so from a text with errors too.

use std::collections::BTreeSet;

use super::{course, sections, version::MARK};

/// The title and the line below it.
pub(crate) fn heading(text: &str) -> (&str, &str) {
    let mut lines = text.lines().skip_while(|line| !line.starts_with("# "));
    (lines.next().map_or("", |line| line[2..].trim()), lines.next().unwrap_or_default())
}

/// The same text under another title, which must be one line.
pub(crate) fn retitled(text: &str, title: &str) -> String {
    let mut lines: Vec<&str> = text.split('\n').collect();
    let heading = format!("# {title}");
    if let Some(line) = lines.iter_mut().find(|line| line.starts_with("# ")) {
        *line = &heading;
    }
    lines.join("\n")
}

pub(crate) fn title_of_section(section: &str) -> &str {
    let first = section.lines().next().unwrap_or_default();
    match sections::taken_id(first) {
        Some(id) => course::slide_text(id).map_or(id, title_of_section),
        None => first.trim_start_matches('#').trim(),
    }
}

pub(crate) fn slide_titles(text: &str) -> impl Iterator<Item = &str> {
    sections::of(text).into_iter().map(|section| title_of_section(&text[section]))
}

pub(crate) fn slide_count(text: &str) -> usize {
    sections::of(text).len()
}

/// The lines of words that `other` lacks, without the signs before them.
pub(crate) fn words_not_in<'a>(text: &'a str, other: &str) -> Vec<&'a str> {
    let is_words = |line: &&str| !line.starts_with(['%', '@']) && !line.starts_with("# ");
    let known: BTreeSet<&str> = other.lines().collect();
    let new = text.lines().filter(is_words).filter(|line| !known.contains(line));
    new.map(|line| line.trim_start_matches(['#', '?', '!', '-']).trim())
        .filter(|words| !words.is_empty())
        .collect()
}

/// One line, without the signs for colours, bold words and formulas.
pub(crate) fn without_markup(line: &str) -> String {
    let mut pieces = line.split("](");
    let first = pieces.next().unwrap_or_default();
    let rest = pieces.map(|piece| piece.split_once(')').map_or(piece, |parts| parts.1));
    [first].into_iter().chain(rest).collect::<String>().replace("**", "").replace(['[', '$'], "")
}

pub(crate) fn recognises(start: &[u8]) -> bool {
    start.strip_prefix(b"\xef\xbb\xbf").unwrap_or(start).trim_ascii_start().starts_with(MARK.as_bytes())
}
