//! What the user has made: the drawing, its edits and their history, and the examples.

mod drawing;
mod edit;
pub(crate) mod examples;
mod history;
#[cfg(test)]
mod tests;

pub(crate) use drawing::{Document, Drawing, Snapshot};
pub(crate) use edit::Edit;
pub(crate) use history::History;
