//! The lessons that the user is writing.

mod draft;
mod state;

pub(crate) use draft::Draft;
pub(in crate::workspace) use draft::{PLACEHOLDER, USUAL_TITLE};
pub(crate) use state::{Drafts, ListedDraft};
