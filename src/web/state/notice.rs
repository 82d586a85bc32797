//! A message that stands over the picture.

use std::rc::Rc;

use crate::formats::{Preview, ReadOptions};

pub(in crate::web) struct Notice {
    pub(in crate::web) is_error: bool,
    pub(in crate::web) title: String,
    pub(in crate::web) details: Vec<String>,
    pub(in crate::web) table: Option<OpenedTable>,
}

/// A table that was just opened, kept so that it can be read another way.
#[derive(Clone)]
pub(in crate::web) struct OpenedTable {
    pub(in crate::web) bytes: Rc<Vec<u8>>,
    pub(in crate::web) options: ReadOptions,
    pub(in crate::web) format: String,
    pub(in crate::web) preview: Preview,
    pub(in crate::web) is_shown: bool,
}

impl Notice {
    pub(in crate::web) fn new(title: impl Into<String>, details: Vec<String>) -> Self {
        Self { is_error: false, title: title.into(), details, table: None }
    }
}
