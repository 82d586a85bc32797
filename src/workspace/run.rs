//! The run that the transport moves through, and the one that is on its way.

use std::rc::Rc;

use crate::{
    algorithms::{Outcome, Setup, reductions::Reduction},
    document::Drawing,
    model::Point,
    trace::{Detail, Player},
};

#[derive(Clone, PartialEq)]
pub(crate) enum RunKind {
    Algorithm(Setup),
    Reduction(Reduction),
}

pub(super) struct Run {
    pub(super) kind: RunKind,
    pub(super) player: Player,
    pub(super) result: RunResult,
}

pub(crate) enum RunResult {
    Outcome(Outcome),
    Construction(Box<Construction>),
}

/// The instance that a reduction builds. Its player keeps step with the run's.
pub(crate) struct Construction {
    pub(crate) player: Player,
    pub(crate) positions: Rc<Vec<Point>>,
    pub(crate) k: usize,
}

impl Run {
    pub(super) fn seek(&mut self, position: u64) -> bool {
        if let RunResult::Construction(construction) = &mut self.result {
            construction.player.seek(position);
        }
        self.player.seek(position)
    }
}

/// A run that the workspace wants from a worker.
pub(crate) struct RunRequest {
    pub(crate) drawing: Drawing,
    pub(crate) kind: RunKind,
    pub(crate) detail: Detail,
}

pub(crate) enum Solving {
    Done,
    /// `progress` is unknown for the first moment, in which most runs end.
    Wanted {
        request: Rc<RunRequest>,
        step: u64,
        progress: Option<f64>,
    },
    /// The algorithm does not take this input.
    Refused(String),
    /// Cancelled, or the worker died.
    Stopped(String),
}

pub(crate) struct Playback {
    pub(crate) is_playing: bool,
    pub(crate) speed: f64,
}

impl Default for Playback {
    fn default() -> Self {
        Self { is_playing: false, speed: 1.0 }
    }
}
