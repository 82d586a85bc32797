//! What the user has made: the drawing, its edits and their history, a placement by hand, and the examples.

mod difference;
mod drawing;
mod edit;
pub(crate) mod examples;
mod history;
mod patch;
mod placement;
#[cfg(test)]
pub(crate) mod tests;

pub(crate) use difference::difference;
pub(crate) use drawing::{Document, Drawing};
pub(crate) use edit::Edit;
pub(crate) use history::{History, Work, WorkId};
pub(crate) use patch::Patch;
pub(crate) use placement::{MOST_PLACED, Placement};
