//! The servers of a stage that are drawn, each in its slot.

use super::{message::ServerId, schedule::Stage};

pub(super) enum Slots {
    All(usize),
    /// Phase II has too many to draw.
    InUse(Vec<ServerId>),
}

impl Slots {
    /// `in_use` is sorted.
    pub(super) fn new(stage: Stage, in_use: impl Iterator<Item = ServerId>) -> Self {
        match stage {
            Stage::Probe { .. } => Self::All(1),
            Stage::Iteration { servers, .. } => Self::All(servers),
            Stage::Contention { .. } => Self::InUse(in_use.collect()),
        }
    }

    pub(super) fn len(&self) -> usize {
        match self {
            Self::All(count) => *count,
            Self::InUse(ids) => ids.len(),
        }
    }

    pub(super) fn of(&self, id: ServerId) -> usize {
        match self {
            Self::All(_) => id as usize,
            Self::InUse(ids) => ids.partition_point(|&other| other < id),
        }
    }

    pub(super) fn server_in(&self, slot: u32) -> Option<ServerId> {
        match self {
            Self::All(count) => ((slot as usize) < *count).then_some(slot.into()),
            Self::InUse(ids) => ids.get(slot as usize).copied(),
        }
    }
}
