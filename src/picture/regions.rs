//! How a frame is shared among a view and what stands beside it. It does not depend on the run, so the graph
//! keeps its place from step to step.

use super::Area;
use crate::trace::Inset;

pub(crate) struct Regions {
    pub(crate) main: Area,
    pub(super) set_system: Option<Area>,
}

impl Regions {
    pub(crate) fn of(frame: Area, inset: Option<Inset>) -> Self {
        if inset != Some(Inset::SetSystem) {
            return Self { main: frame, set_system: None };
        }
        let (main, beside) = frame.parted((frame.size().x * 0.44).min(520.0), frame.size().y * 0.5);
        Self { main, set_system: Some(beside.grown(-8.0, -3.0)) }
    }
}
