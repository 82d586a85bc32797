//! Why a file could not be read.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::model::words::{clean_label, shortened};

/// Names the cause, and the line where there is one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ReadError {
    line: Option<usize>,
    message: String,
}

impl ReadError {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { line: None, message: message.into() }
    }

    pub(crate) fn at(line: usize, message: impl Into<String>) -> Self {
        Self { line: Some(line), message: message.into() }
    }

    pub(super) fn expected(line: usize, wanted: &str, found: &str) -> Self {
        match found {
            "" => Self::at(line, format!("{wanted} is missing.")),
            _ => Self::at(
                line,
                format!("expected {wanted}, but found “{}”.", clean_label(&shortened(found, 40))),
            ),
        }
    }

    pub(super) fn line_of(text: &str, offset: usize) -> usize {
        text.as_bytes()[..offset].iter().filter(|&&byte| byte == b'\n').count() + 1
    }

    /// For an error in a text that starts so many lines into the file.
    pub(super) fn shifted(self, lines: usize) -> Self {
        Self { line: self.line.map(|line| line + lines), ..self }
    }

    pub(crate) fn moved_to(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }

    /// The line of the mistake, from 1.
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self.line {
            Some(line) => write!(formatter, "Line {line}: {}", self.message),
            None => formatter.write_str(&self.message),
        }
    }
}

impl std::error::Error for ReadError {}
