//! Requests as people and their scripts write them: dashes and arrows, tuples, sets and lists,
//! `name: topics`, and Python and JSON literals. `parse` gives each statement's tree, and `rows` a table.

mod parse;
mod rows;
mod signs;

pub(super) use parse::{Dashes, statements};
pub(super) use rows::{Rows, rows};
pub(in crate::formats) use signs::has_notation;
pub(super) use signs::{has_loose_link, is_link};
