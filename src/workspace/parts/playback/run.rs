//! The run that the transport moves through, and the one that is on its way.

use std::rc::Rc;

use crate::{
    algorithms::{Outcome, Setup, reductions::Reduction},
    document::Drawing,
    model::Point,
    studies::{Rival, RunPlan},
    teaching::proofs::Written,
    trace::{Depth, Detail, Player},
};

#[derive(Clone, PartialEq)]
pub(crate) enum RunKind {
    Algorithm(RunPlan),
    Reduction(Reduction),
    /// By its id.
    Proof(&'static str, Setup),
}

impl RunKind {
    /// Of the algorithm or the proof. Two kinds with the same id differ only in their settings.
    pub(super) fn id(&self) -> Option<&str> {
        match self {
            Self::Algorithm(plan) => Some(&plan.setup.algorithm),
            Self::Proof(id, _) => Some(id),
            Self::Reduction(_) => None,
        }
    }
}

pub(super) struct Run {
    pub(super) kind: RunKind,
    pub(super) player: Player,
    pub(super) result: RunResult,
    /// While there is one, positions are on the two runs' joint timeline.
    pub(super) rival: Option<Rival>,
}

pub(crate) enum RunResult {
    Outcome(Outcome),
    Construction(Box<Construction>),
    Proof(Written),
    /// Only its first steps have come.
    Unfinished,
}

/// The instance that a reduction builds. Its player keeps step with the run's.
pub(crate) struct Construction {
    pub(crate) player: Player,
    pub(crate) positions: Rc<Vec<Point>>,
    pub(crate) k: usize,
}

impl Run {
    pub(super) fn position(&self) -> u64 {
        self.rival.as_ref().map_or(self.player.position(), |rival| rival.position)
    }

    pub(super) fn steps(&self) -> u64 {
        self.rival.as_ref().map_or(self.player.steps(), |rival| rival.alignment.steps())
    }

    pub(super) fn next(&self, depth: Depth) -> u64 {
        let Some(rival) = &self.rival else { return self.player.next(depth) };
        rival.next(rival.position, depth)
    }

    pub(super) fn previous(&self, depth: Depth) -> u64 {
        let Some(rival) = &self.rival else { return self.player.previous(depth) };
        let meeting = rival.alignment.meetings().rfind(|&joint| joint < rival.position);
        meeting.filter(|_| depth < Depth::Line).unwrap_or(rival.position.saturating_sub(1))
    }

    pub(super) fn seek(&mut self, position: u64) -> bool {
        if let Some(rival) = &mut self.rival {
            rival.seek(&mut self.player, position);
            return true;
        }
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
