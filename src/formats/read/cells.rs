//! Splits a line into cells, as CSV does but with spaces allowed around them.

use std::{borrow::Cow, cell::RefCell};

use csv_core::{ReadFieldResult, Reader};

use super::{
    ReadError,
    lines::{self, Line},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Splitter {
    /// A space stands for any run of spaces and tabs.
    pub(super) delimiter: char,
}

thread_local! {
    /// Slow to build, and quick to reset.
    static READER: RefCell<Reader> = RefCell::new(Reader::new());
}

/// Whether a sign stands outside quotes.
pub(super) fn has_bare(text: &str, sign: char) -> bool {
    text.split('"').step_by(2).any(|part| part.contains(sign))
}

/// As in `a b 1,5`.
fn has_only_decimal_commas(text: &str) -> bool {
    let is_decimal = |word: &str| {
        word.matches(',').count() == 1 && !word.starts_with(',') && lines::number(word).is_some()
    };
    text.split_whitespace().count() >= 3
        && text.split_whitespace().all(|word| !word.contains(',') || is_decimal(word))
}

impl Splitter {
    /// Excel's first line `sep=;`.
    pub(super) fn announced(line: &str) -> Option<char> {
        line.trim_matches('"').strip_prefix("sep=")?.parse().ok().filter(char::is_ascii)
    }

    /// One comma anywhere makes commas the separator, so that a line keeps its meaning as others are typed.
    pub(super) fn for_typing(text: &str) -> Self {
        let delimiter = [',', '\t', ';']
            .into_iter()
            .find(|&sign| lines::data(text).any(|line| has_bare(line.text.trim(), sign)));
        Self { delimiter: delimiter.unwrap_or(' ') }
    }

    /// Takes the delimiter that the most lines have between cells, and spaces only if there is none.
    pub(super) fn for_file(text: &str) -> Self {
        if let Some(delimiter) = text.lines().next().and_then(Self::announced) {
            return Self { delimiter };
        }
        let rows = || lines::data(text).map(|line| line.text.trim());
        let is_split_by = |row: &str, sign: char| {
            let inner = row.trim_end_matches([',', ';', '\t', ' ']);
            has_bare(inner, sign)
                && !(sign == ','
                    && (has_only_decimal_commas(inner)
                        || inner.ends_with('}')
                            && !has_bare(inner.split('{').next().unwrap_or_default(), sign)))
        };
        let votes = |sign: char| {
            if text.contains(sign) {
                rows().take(200_000).filter(|row| is_split_by(row, sign)).count()
            } else {
                0
            }
        };
        // On a tie the later wins, since a comma is the likeliest of the three to be part of a cell.
        let (votes, best) = [',', ';', '\t']
            .map(|sign| (votes(sign), sign))
            .into_iter()
            .max_by_key(|vote| vote.0)
            .unwrap_or_default();
        let is_numbers = |row: &str| row.split_whitespace().all(|word| lines::number(word).is_some());
        let below_first = || rows().skip(1).take(3000);
        let is_only_in_title = votes == 1
            && below_first().count() >= 2
            && below_first().all(|row| row.contains(' ') && is_numbers(row) && !is_split_by(row, best));
        let has_tabs_and_spaces = best == '\t'
            && below_first().all(is_numbers)
            && below_first().any(|row| row.split('\t').any(|cell| cell.trim().contains(' ')));
        let trailing = [',', ';'].into_iter().find(|&sign| rows().take(3000).any(|row| row.ends_with(sign)));
        Self {
            delimiter: if votes == 0 {
                trailing.unwrap_or(' ')
            } else if is_only_in_title || has_tabs_and_spaces {
                ' '
            } else {
                best
            },
        }
    }

    /// Replaces `cells` with this line's.
    pub(super) fn split<'a>(&self, line: Line<'a>, cells: &mut Vec<Cow<'a, str>>) -> Result<(), ReadError> {
        cells.clear();
        let delimiter = self.delimiter;
        let ends_cell = |c: char| c == delimiter || delimiter == ' ' && c == '\t';
        let is_padding = |c: char| c.is_whitespace() && (delimiter == ' ' || c != delimiter);
        let mut rest = line.text.trim_end_matches(is_padding);
        loop {
            rest = rest.trim_start_matches(is_padding);
            let end = if rest.starts_with('"') {
                let (cell, length) = quoted(rest).ok_or_else(|| {
                    line.error("a quotation mark is opened and not closed. Inside quotes, write one as \"\".")
                })?;
                cells.push(cell.trim().to_owned().into());
                let after = &rest[length..];
                let end = after.find(ends_cell).unwrap_or(after.len());
                if !after[..end].trim().is_empty() {
                    return Err(ReadError::expected(
                        line.number,
                        "a separator after the closing quote",
                        after,
                    ));
                }
                length + end
            } else {
                let end = rest.find(ends_cell).unwrap_or(rest.len());
                cells.push(rest[..end].trim_end().into());
                end
            };
            match rest.get(end + delimiter.len_utf8()..) {
                Some(next) => rest = next,
                None => return Ok(()),
            }
        }
    }
}

/// The content of the quoted cell that `text` starts with, and its length as written.
fn quoted(text: &str) -> Option<(String, usize)> {
    // The cell ends at a quote that makes the count even and is not half of a doubled one.
    let mut quotes = text.match_indices('"').map(|(index, _)| index + 1).skip(1).step_by(2);
    let length = quotes.find(|&end| !text[end..].starts_with('"'))?;
    let mut cell = vec![0; length];
    let (result, _, written) = READER.with_borrow_mut(|reader| {
        reader.reset();
        reader.read_field(&text.as_bytes()[..length], &mut cell)
    });
    cell.truncate(written);
    Some((String::from_utf8(cell).ok().filter(|_| result == ReadFieldResult::InputEmpty)?, length))
}
