//! A message that stands over the picture.

use std::rc::Rc;

use crate::formats::{Preview, ReadOptions};

pub(crate) struct Notice {
    pub(crate) is_error: bool,
    pub(crate) title: String,
    pub(crate) details: Vec<String>,
    pub(crate) table: Option<OpenedTable>,
}

/// A table that was just opened, kept so that it can be read another way.
#[derive(Clone)]
pub(crate) struct OpenedTable {
    pub(crate) bytes: Rc<Vec<u8>>,
    pub(crate) options: ReadOptions,
    pub(crate) format: String,
    pub(crate) preview: Preview,
    pub(crate) is_shown: bool,
}

impl Notice {
    pub(crate) fn new(title: impl Into<String>, details: Vec<String>) -> Self {
        Self { is_error: false, title: title.into(), details, table: None }
    }
}
