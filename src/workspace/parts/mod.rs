//! The parts of a workspace. Each owns its state, has its own tests, and changes no other part.
//!
//! What the page may do to a part directly is `pub(crate)`. What other parts must follow is visible only to
//! `actions/`.

pub(super) mod bad_case_search;
pub(super) mod documents;
pub(super) mod drafts;
pub(super) mod editor;
pub(super) mod lesson;
pub(super) mod lesson_editor;
pub(super) mod marking;
pub(super) mod notice;
pub(super) mod opener;
pub(super) mod overlays;
pub(super) mod overview;
pub(super) mod playback;
pub(super) mod practice;
pub(super) mod printing;
pub(super) mod projector;
pub(super) mod proving;
pub(super) mod research;
pub(super) mod stage;
pub(super) mod tabs;
pub(super) mod task;
