//! What the user has made: the drawing, its edits and their history, the examples, the saved form and links.

mod drawing;
mod edit;
pub(crate) mod examples;
mod history;
pub(crate) mod link;
pub(crate) mod saved;
#[cfg(test)]
mod tests;

pub(crate) use drawing::{Document, Drawing, Snapshot};
pub(crate) use edit::Edit;
pub(crate) use history::History;
