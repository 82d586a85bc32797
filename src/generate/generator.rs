//! What a family provides.

use crate::{
    formats::MOST_REQUESTS,
    model::{Point, Random, Rows, TopicId, words::whole},
};

const MOST_PINS: u64 = 8_000_000;

/// A family of instances.
pub struct Generator {
    pub(crate) id: &'static str,
    pub(crate) title: &'static str,
    pub(crate) is_randomized: bool,
    pub(crate) knobs: &'static [Knob],
    /// Takes the knobs' values, in order.
    pub(super) build: fn(&[usize], &mut Random) -> Result<Sketch, String>,
}

pub(crate) struct Knob {
    pub(crate) name: &'static str,
    pub(crate) label: &'static str,
    pub(crate) default: usize,
    pub(super) least: usize,
    pub(super) most: usize,
}

impl Generator {
    /// For [`GenerateOptions::new`].
    pub fn id(&self) -> &'static str {
        self.id
    }

    /// What it makes.
    pub fn title(&self) -> &'static str {
        self.title
    }

    /// Each parameter's name and default.
    pub fn parameters(&self) -> impl Iterator<Item = (&'static str, usize)> {
        self.knobs.iter().map(|knob| (knob.name, knob.default))
    }
}

/// Requests over the topics 0, 1, …, with places for those if the family has a natural picture.
pub(super) struct Sketch {
    pub(super) topics: usize,
    pub(super) requests: Rows<TopicId>,
    pub(super) positions: Option<Vec<Point>>,
}

/// Refuses a size before anything is allocated for it.
pub(super) fn check_size(requests: u64, width: usize) -> Result<(), String> {
    match requests > MOST_REQUESTS as u64 || requests * width as u64 > MOST_PINS {
        true => Err(format!(
            "That is too large: the limit is {} requests, with {} topics in all.",
            whole(MOST_REQUESTS),
            whole(MOST_PINS)
        )),
        false => Ok(()),
    }
}
