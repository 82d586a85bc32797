//! The lessons that the user is writing.

mod draft;
mod state;

pub(crate) use draft::Draft;
pub(crate) use state::{Drafts, ListedDraft};
