//! What the user has made: the drawing, its edits and their history, the examples, the saved form, links, lessons and practice.

mod drawing;
mod edit;
pub(crate) mod examples;
mod history;
pub(crate) mod lesson;
pub(crate) mod link;
pub(crate) mod practice;
pub(crate) mod prose;
pub(crate) mod saved;
#[cfg(test)]
mod tests;

pub(crate) use drawing::{Document, Drawing, Snapshot};
pub(crate) use edit::Edit;
pub(crate) use history::History;
