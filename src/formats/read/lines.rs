//! Numbered lines and the numbers on them.

use super::{Collector, ReadError};
use crate::model::TopicId;

#[derive(Clone, Copy, Debug)]
pub(super) struct Line<'a> {
    /// From 1.
    pub(super) number: usize,
    pub(super) text: &'a str,
}

pub(super) fn all(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    // As `str::lines`, which takes much longer over lines as short as ours.
    let (mut rest, mut number) = (text, 0);
    std::iter::from_fn(move || {
        number += 1;
        let Some(end) = rest.bytes().position(|byte| byte == b'\n') else {
            return (!rest.is_empty()).then(|| Line { number, text: std::mem::take(&mut rest) });
        };
        let text = &rest[..end];
        rest = &rest[end + 1..];
        Some(Line { number, text: text.strip_suffix('\r').unwrap_or(text) })
    })
}

/// The lines that are neither blank nor comments.
pub(super) fn data(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    all(text).filter(|line| !line.is_blank() && !line.is_comment())
}

/// With a decimal point or a decimal comma, and thousands grouped or not.
pub(super) fn number(text: &str) -> Option<f64> {
    let text = text.trim_start_matches(['$', '€', '£']).trim_end_matches(['%', '€', ' ']);
    if !text.starts_with(|c: char| c.is_ascii_digit() || "+-.,".contains(c))
        || !text.ends_with(|c: char| c.is_ascii_digit() || c == '.')
    {
        return None;
    }
    text.parse().ok().or_else(|| {
        let (whole, fraction) = text.rsplit_once([',', '.']).unwrap_or((text, ""));
        format!("{}.{fraction}", whole.replace([',', '.', '\'', '\u{a0}', '\u{202f}'], "")).parse().ok()
    })
}

impl<'a> Line<'a> {
    /// A spreadsheet writes an empty row as separators alone.
    pub(super) fn is_blank(self) -> bool {
        self.text.chars().all(|c| c.is_whitespace() || c == ',' || c == ';')
    }

    pub(super) fn is_comment(self) -> bool {
        matches!(
            self.text.trim_start().as_bytes(),
            [b'#' | b'%', ..] | [b'/', b'/', b' ', ..] | [b'`', b'`', b'`', ..]
        )
    }

    /// A comment that could also be a name, as `#news` could.
    pub(super) fn starts_with_tag(self) -> bool {
        let rest = self.text.trim_start().strip_prefix(['#', '%']);
        rest.is_some_and(|rest| rest.starts_with(char::is_alphanumeric))
    }

    /// Without a comment at its end, which has a space on both sides of its sign.
    pub(super) fn without_remark(self) -> Self {
        let is_space = |at: Option<usize>| {
            at.and_then(|at| self.text.as_bytes().get(at)).is_some_and(u8::is_ascii_whitespace)
        };
        let starts_remark = |at: &usize| {
            is_space(at.checked_sub(1)) && is_space(Some(at + 1)) && !self.text[..*at].contains('"')
        };
        let signs = self.text.bytes().enumerate().filter(|(_, byte)| matches!(byte, b'#' | b'%'));
        Self {
            text: &self.text[..signs.map(|sign| sign.0).find(starts_remark).unwrap_or(self.text.len())],
            ..self
        }
    }

    /// The fields of a line of whole numbers, however they are separated or quoted.
    pub(super) fn fields(self) -> impl Iterator<Item = &'a str> + Clone {
        let mut rest = self.without_remark().text;
        std::iter::from_fn(move || {
            let is_separator = |c: char| c.is_whitespace() || matches!(c, ',' | ';' | '"');
            let bytes = rest.as_bytes();
            // Nearly every field is digits before one space, which needs no decoding.
            let digits = bytes.iter().take_while(|byte| byte.is_ascii_digit()).count();
            if digits > 0 && bytes.get(digits).is_none_or(|&byte| byte == b' ') {
                let field = &rest[..digits];
                rest = rest.get(digits + 1..).unwrap_or_default();
                return Some(field);
            }
            let start = rest.trim_start_matches(is_separator);
            let field;
            (field, rest) = start.split_once(is_separator).unwrap_or((start, ""));
            (!field.is_empty()).then_some(field)
        })
    }

    /// `wanted` names the number for the message.
    pub(super) fn whole(self, field: Option<&str>, wanted: &str) -> Result<u64, ReadError> {
        let field = field.unwrap_or_default();
        field.parse().map_err(|_| ReadError::expected(self.number, wanted, field))
    }

    /// A number from 1 to `most`.
    pub(super) fn index(self, field: Option<&str>, most: u64) -> Result<u64, ReadError> {
        match self.whole(field, "a topic number")? {
            number if (1..=most).contains(&number) => Ok(number),
            number => Err(self.error(format!("topic {number} is outside the header's 1 to {most}."))),
        }
    }

    pub(super) fn topic(
        self,
        field: Option<&str>,
        most: u64,
        collector: &mut Collector,
    ) -> Result<TopicId, ReadError> {
        self.index(field, most)?;
        Ok(collector.numbered(field.unwrap_or_default()))
    }

    pub(super) fn error(self, message: impl Into<String>) -> ReadError {
        ReadError::at(self.number, message)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing;

    proptest! {
        #![proptest_config(testing::seeded(500))]

        #[test]
        fn lines_and_fields_are_those_of_a_plain_split(text in "[12é \u{a0}\t,;\"\r\n]{0,24}") {
            prop_assert!(all(&text).map(|line| (line.number, line.text)).eq((1..).zip(text.lines())));
            let parts = text.split(|c: char| c.is_whitespace() || ",;\"".contains(c));
            let plain = parts.filter(|part| !part.is_empty());
            let line = Line { number: 1, text: &text };
            prop_assert!(line.fields().eq(plain));
        }
    }
}
