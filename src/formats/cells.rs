//! Splits a line into cells, as CSV does but with spaces allowed around them.

use std::borrow::Cow;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use super::{ReadError, lines::Line};

pub(super) struct Splitter {
    /// A space stands for any run of spaces and tabs.
    delimiter: u8,
    /// Built at the first quotation mark.
    reader: Option<Reader>,
}

impl Splitter {
    /// Takes the delimiter that the most lines have outside quotes, and spaces only if there is none.
    pub(super) fn for_lines<'a>(lines: impl Iterator<Item = Line<'a>>) -> Self {
        let candidates = [b';', b',', b'\t'];
        let mut votes = [0; 3];
        for line in lines {
            let bare = || line.text.trim().split('"').step_by(2);
            for (votes, &candidate) in votes.iter_mut().zip(&candidates) {
                *votes += usize::from(bare().any(|part| part.as_bytes().contains(&candidate)));
            }
        }
        let best = votes.into_iter().zip(candidates).filter(|&(votes, _)| votes > 0).max_by_key(|v| v.0);
        Self { delimiter: best.map_or(b' ', |(_, delimiter)| delimiter), reader: None }
    }

    /// Replaces `cells` with this line's.
    pub(super) fn split<'a>(
        &mut self,
        line: Line<'a>,
        cells: &mut Vec<Cow<'a, str>>,
    ) -> Result<(), ReadError> {
        cells.clear();
        let delimiter = char::from(self.delimiter);
        let ends_cell = |c: char| c == delimiter || delimiter == ' ' && c == '\t';
        let is_padding = |c: char| c.is_whitespace() && (delimiter == ' ' || c != delimiter);
        let mut rest = line.text.trim_end_matches(is_padding);
        loop {
            rest = rest.trim_start_matches(is_padding);
            let end = if rest.starts_with('"') {
                let (cell, length) = self.quoted(rest).ok_or_else(|| {
                    line.error("a quotation mark is opened and not closed. Inside quotes, write one as \"\".")
                })?;
                cells.push(cell.into());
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
            match rest.get(end + 1..) {
                Some(next) => rest = next,
                None => return Ok(()),
            }
        }
    }

    /// The content of the quoted cell that `text` starts with, and its length as written.
    fn quoted(&mut self, text: &str) -> Option<(String, usize)> {
        // The cell ends at a quote that makes the count even and is not half of a doubled one.
        let mut quotes = text.match_indices('"').map(|(index, _)| index + 1).skip(1).step_by(2);
        let length = quotes.find(|&end| !text[end..].starts_with('"'))?;
        let reader = self.reader.get_or_insert_with(|| ReaderBuilder::new().build());
        reader.reset();
        let mut cell = vec![0; length];
        let (ReadFieldResult::InputEmpty, _, written) =
            reader.read_field(&text.as_bytes()[..length], &mut cell)
        else {
            return None;
        };
        cell.truncate(written);
        Some((String::from_utf8(cell).ok()?, length))
    }
}
