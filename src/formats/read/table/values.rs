//! What a cell holds.

use std::borrow::Cow;

use crate::formats::read::{lines, notation};

fn is_one_of(cell: &str, words: &[&str]) -> bool {
    words.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

pub(super) fn is_number(cell: &str) -> bool {
    lines::number(cell).is_some()
}

/// `2`, `2.0` and `2e+00` are all 2.
pub(super) fn whole(cell: &str) -> Option<u64> {
    let is_plain = cell.starts_with(|c: char| c.is_ascii_digit());
    let as_float = || cell.parse::<f64>().ok().filter(|n| n.fract() == 0.0 && *n < 1e15).map(|n| n as u64);
    cell.parse().ok().or_else(as_float).filter(|_| is_plain)
}

/// By one, from 0 or from 1.
pub(super) fn counts_up<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let mut numbers = cells.map(whole);
    let Some(Some(first @ (0 | 1))) = numbers.next() else { return false };
    numbers.zip(first + 1..).all(|(number, expected)| number == Some(expected))
}

/// What R, pandas and spreadsheets write for no value.
pub(super) fn is_absent(cell: &str) -> bool {
    ["NA", "<NA>", "N/A", "n/a", "#N/A", "NaN", "nan", "None", "null", "NULL"].contains(&cell)
}

/// In a matrix: no link.
pub(super) fn is_missing(cell: &str) -> bool {
    is_absent(cell) || is_one_of(cell, &["na", "-", "–", "—", ".", "inf", "+inf", "infinity", "∞"])
}

/// What a cell of a 0/1 table says.
pub(super) fn mark(cell: &str) -> Option<bool> {
    let cell = cell.trim_end_matches('\u{fe0f}');
    let number = lines::number(cell).map(f64::abs);
    if number == Some(1.0)
        || is_one_of(cell, &["true", "yes", "y", "t", "x", "✓", "✔", "✅", "☑", "√", "*", "●", "•"])
    {
        return Some(true);
    }
    let is_no = is_one_of(cell, &["", "false", "no", "n", "f", "✗", "✘", "❌", "☐"]);
    (number == Some(0.0) || is_no || is_missing(cell)).then_some(false)
}

/// In a matrix.
pub(super) fn value(cell: &str) -> Option<f64> {
    lines::number(cell).or(mark(cell).map(f64::from))
}

pub(super) fn is_date(cell: &str) -> bool {
    let digits = cell.chars().filter(char::is_ascii_digit).count();
    let separators = cell.matches(['-', '/', '.', ':']).count();
    let start = cell.split(|c: char| c.is_alphabetic() && c != 'T').next().unwrap_or_default();
    digits >= 4
        && separators >= 2
        && start.len() >= 6
        && cell.len() - start.len() <= 12
        && cell.matches('.').count() < 3
}

/// A date, a sign that joins two names, or a dictionary of attributes.
pub(super) fn is_no_name(cell: &str) -> bool {
    is_date(cell)
        || notation::is_link(cell)
        || ["and", "&", "+", "~"].contains(&cell)
        || cell.starts_with('{') && (cell.contains(':') || cell == "{}" || !cell.ends_with('}'))
}

fn inside_brackets(cell: &str) -> Option<&str> {
    cell.strip_prefix(['[', '{', '('])?.strip_suffix([']', '}', ')'])
}

pub(super) fn is_bracketed(cell: &str) -> bool {
    inside_brackets(cell).is_some() && !cell.starts_with('(') && !is_no_name(cell)
}

/// The sign that parts the topics in a column's cells. A comma can be part of a name, so it comes last.
pub(super) fn separator<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> Option<char> {
    let is_used = |sign: &char| cells.clone().any(|cell| cell.contains(*sign));
    let spaced = cells.clone().all(is_bracketed).then_some(' ');
    [';', '|', '\n', '；', '、', '，', ','].into_iter().find(is_used).or(spaced)
}

/// The topics of a cell that lists several, as `news; sport` and `['news', 'sport']` do.
pub(super) fn pieces(cell: &str, separator: char) -> impl Iterator<Item = Cow<'_, str>> {
    let inner = inside_brackets(cell);
    let mut depth = 0;
    let mut quote = None;
    let ends_piece = move |sign: char| {
        match (sign, quote) {
            ('"' | '\'', None) if inner.is_some() => quote = Some(sign),
            (_, Some(opening)) if sign == opening => quote = None,
            ('(', None) => depth += 1,
            (')', None) => depth -= 1,
            _ => {}
        }
        sign == separator && depth <= 0 && quote.is_none()
    };
    let unquoted = move |piece| {
        let piece = str::trim(piece);
        let as_json =
            inner.filter(|_| piece.starts_with('"')).and_then(|_| serde_json::from_str::<String>(piece).ok());
        as_json.map_or_else(|| inner.map_or(piece, |_| piece.trim_matches(['"', '\''])).into(), Cow::from)
    };
    inner.unwrap_or(cell).split(ends_piece).map(unquoted).filter(|piece| !piece.is_empty())
}
