//! Slow work, other than a run, that the workspace is waiting for.

use crate::{document::Drawing, picture::layout::Arrangement};

/// Names one attempt to open something. Its result counts only if nothing else was opened meanwhile.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Ticket(pub(super) u32);

pub(crate) struct Opening {
    pub(crate) ticket: Ticket,
    pub(crate) name: String,
    /// The share that is done; 0 for unknown.
    pub(crate) progress: f64,
    /// The address has already moved to it.
    pub(super) is_visit: bool,
}

pub(crate) struct LayoutRequest {
    pub(crate) drawing: Drawing,
    pub(crate) arrangement: Arrangement,
}
