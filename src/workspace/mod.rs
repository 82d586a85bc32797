//! All that the user is doing, with its stored form and its link.

pub(crate) mod link;
pub(crate) mod saved;
