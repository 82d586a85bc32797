//! A row of cells, whatever syntax it was written in.

use std::borrow::Cow;

use super::lines::Line;

#[derive(Clone)]
pub(super) struct Row<'a> {
    pub(super) line: Line<'a>,
    pub(super) cells: Vec<Cow<'a, str>>,
}
