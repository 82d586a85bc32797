//! Records the source graph and the built instance side by side.

use crate::{
    model::{Instance, Point, RequestId, TopicId},
    trace::{Detail, Listing, Recorder, RequestState, Say, Sentence, TopicMark, Trace, Watch, say},
};

pub(crate) struct RecordedReduction {
    /// It has the sentences.
    pub(crate) source: Trace,
    pub(crate) built: Trace,
    pub(crate) instance: Instance,
    pub(crate) positions: Vec<Point>,
    pub(crate) k: usize,
}

pub(super) struct Recorders {
    pub(super) source: Recorder<'static>,
    pub(super) built: Recorder<'static>,
}

static NO_SENTENCE: Sentence = Sentence::remark("no-sentence", "");

impl Recorders {
    /// The built instance starts out of sight.
    pub(super) fn new(listing: &'static Listing, built: &Instance) -> Self {
        let recorder =
            || Recorder::taping(listing, Detail { around: 0, budget_bytes: usize::MAX }, Watch::default());
        let mut recorders = Self { source: recorder(), built: recorder() };
        recorders.built.set_requests(&built.requests().collect::<Vec<_>>(), RequestState::Hidden);
        built.topics().for_each(|topic| recorders.built.mark_topic(topic, TopicMark::Hidden));
        recorders
    }

    pub(super) fn reveal(&mut self, topics: &[TopicId], requests: &[RequestId]) {
        topics.iter().for_each(|&topic| self.built.mark_topic(topic, TopicMark::Plain));
        self.built.set_requests(requests, RequestState::Waiting);
    }

    /// `there` gives the focus in the built instance.
    pub(super) fn step(&mut self, sentence: &'static Sentence, here: Say, there: Say) {
        self.source.step(sentence, || here);
        self.built.step(&NO_SENTENCE, || there);
    }

    pub(super) fn say(&mut self, sentence: &'static Sentence, here: Say) {
        self.step(sentence, here, say![]);
    }

    pub(super) fn finish(self, instance: Instance, positions: Vec<Point>, k: usize) -> RecordedReduction {
        RecordedReduction { source: self.source.finish(), built: self.built.finish(), instance, positions, k }
    }
}
