//! What the user has made: the drawing, its edits and their history, the examples, and links.

mod drawing;
mod edit;
pub(crate) mod examples;
mod history;
pub(crate) mod link;

pub(crate) use drawing::{Document, Drawing};
pub(crate) use edit::Edit;
pub(crate) use history::History;
