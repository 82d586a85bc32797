//! Numbered lines and the numbers on them.

use super::ReadError;

#[derive(Clone, Copy, Debug)]
pub(super) struct Line<'a> {
    /// From 1.
    pub(super) number: usize,
    pub(super) text: &'a str,
}

pub(super) fn all(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    text.lines().enumerate().map(|(index, text)| Line { number: index + 1, text })
}

/// The lines that are neither blank nor comments.
pub(super) fn data(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    all(text).filter(|line| !line.text.trim().is_empty() && !line.is_comment())
}

impl<'a> Line<'a> {
    pub(super) fn is_comment(self) -> bool {
        self.text.trim_start().starts_with(['#', '%'])
    }

    pub(super) fn words(self) -> impl Iterator<Item = &'a str> + Clone {
        self.text.split_ascii_whitespace()
    }

    /// `wanted` names the number for the message.
    pub(super) fn whole(self, word: Option<&str>, wanted: &str) -> Result<u64, ReadError> {
        let word = word.unwrap_or_default();
        word.parse().map_err(|_| ReadError::expected(self.number, wanted, word))
    }

    pub(super) fn error(self, message: impl Into<String>) -> ReadError {
        ReadError::at(self.number, message)
    }
}
