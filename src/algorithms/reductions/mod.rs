//! The two hardness proofs as stepped constructions: one trace for the source graph and one for the
//! built instance, step for step.

mod bisection;
mod recording;
mod triangles;

use serde::{Deserialize, Serialize};

pub(crate) use self::recording::RecordedReduction;
use crate::{
    model::{Instance, Point},
    trace::{Depth, Listing},
};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Reduction {
    Triangles { width: usize },
    Bisection,
}

pub(crate) const STRIDES: &[(Depth, &str)] = &[(Depth::Line, "Line by line"), (Depth::Iteration, "By stage")];

impl Reduction {
    pub(crate) fn listing(self) -> &'static Listing {
        match self {
            Self::Triangles { .. } => &triangles::CODE,
            Self::Bisection => &bisection::CODE,
        }
    }

    /// The example that shows it best.
    pub(crate) fn example(self) -> &'static str {
        if self == Self::Bisection { "four-corners" } else { "seven-cities" }
    }

    /// Whether it can be built on a small instance, and still be drawn.
    pub(crate) fn takes(self, source: &Instance) -> bool {
        let is_simple = source.width() == 2 && source.is_uniform() && !source.has_repeats();
        is_simple
            && match self {
                Self::Triangles { .. } => source.request_count().is_multiple_of(3),
                Self::Bisection => [2, 4, 6].contains(&source.topic_count()),
            }
    }

    pub(crate) fn record(self, source: &Instance, positions: &[Point]) -> Result<RecordedReduction, String> {
        match self {
            Self::Triangles { width } => triangles::record(source, positions, width),
            Self::Bisection => bisection::record(source, positions),
        }
    }
}
