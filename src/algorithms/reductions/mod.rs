//! The two hardness proofs as stepped constructions: one trace for the source graph and one for the
//! built instance, step for step.

mod bisection;
mod triangles;

use serde::{Deserialize, Serialize};

use crate::{
    model::{Instance, Point, RequestId, TopicId},
    trace::{Depth, Detail, Listing, Recorder, RequestState, Say, Sentence, TopicMark, Trace, Watch, say},
};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Reduction {
    Triangles { width: usize },
    Bisection,
}

pub(crate) const STRIDES: &[(Depth, &str)] = &[(Depth::Line, "Line by line"), (Depth::Iteration, "By stage")];

pub(crate) struct Story {
    /// It has the sentences.
    pub(crate) source: Trace,
    pub(crate) built: Trace,
    pub(crate) instance: Instance,
    pub(crate) positions: Vec<Point>,
    pub(crate) k: usize,
}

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

    pub(crate) fn tell(self, source: &Instance, positions: &[Point]) -> Result<Story, String> {
        match self {
            Self::Triangles { width } => triangles::tell(source, positions, width),
            Self::Bisection => bisection::tell(source, positions),
        }
    }
}

struct Pair {
    source: Recorder<'static>,
    built: Recorder<'static>,
}

static SILENCE: Sentence = Sentence::remark("");

impl Pair {
    /// The built instance starts out of sight.
    fn new(listing: &'static Listing, built: &Instance) -> Self {
        let recorder =
            || Recorder::taping(listing, Detail { around: 0, budget_bytes: usize::MAX }, Watch::default());
        let mut pair = Self { source: recorder(), built: recorder() };
        pair.built.set_requests(&built.requests().collect::<Vec<_>>(), RequestState::Hidden);
        built.topics().for_each(|topic| pair.built.mark_topic(topic, TopicMark::Hidden));
        pair
    }

    fn reveal(&mut self, topics: &[TopicId], requests: &[RequestId]) {
        topics.iter().for_each(|&topic| self.built.mark_topic(topic, TopicMark::Plain));
        self.built.set_requests(requests, RequestState::Waiting);
    }

    /// `there` gives the focus in the built instance.
    fn step(&mut self, sentence: &'static Sentence, here: Say, there: Say) {
        self.source.step(sentence, || here);
        self.built.step(&SILENCE, || there);
    }

    fn say(&mut self, sentence: &'static Sentence, here: Say) {
        self.step(sentence, here, say![]);
    }

    fn finish(self, instance: Instance, positions: Vec<Point>, k: usize) -> Story {
        Story { source: self.source.finish(), built: self.built.finish(), instance, positions, k }
    }
}
