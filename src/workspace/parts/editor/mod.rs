//! The tool in hand, the selection, and what is half done with them. It makes edits, and applies none.

mod gestures;
mod input;
mod selection;
mod state;
#[cfg(test)]
mod tests;

pub(in crate::workspace) use gestures::Intent;
pub(in crate::workspace) use input::Dragging;
pub(crate) use input::{Tool, Touch};
pub(crate) use state::Editor;
