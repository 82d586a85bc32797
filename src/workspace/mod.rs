//! All that the user is doing, with its stored form and its link.

mod actions;
pub(crate) mod link;
mod notice;
pub(crate) mod saved;
mod state;

pub(crate) use state::*;
