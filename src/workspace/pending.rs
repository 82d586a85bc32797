//! Slow work, other than a run, that the workspace is waiting for.

use std::rc::Rc;

use crate::{
    document::Drawing,
    picture::layout::Arrangement,
    studies::stress::{BadCase, StressPlan},
};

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

/// The search for a bad case.
pub(crate) struct Stress {
    pub(crate) plan: Rc<StressPlan>,
    pub(crate) worst: Option<(BadCase, Drawing)>,
    /// The share of the search that was done, and the worst ratio by then.
    pub(crate) climb: Vec<(f64, f64)>,
    pub(crate) is_running: bool,
    pub(crate) refusal: Option<String>,
}
