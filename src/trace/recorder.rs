//! What an algorithm reports to. Without a tape every call is one untaken branch.

use super::{
    Aside, Asked, Chart, Choice, Claim, Detail, Followed, Listing, Override, RequestState, Say, Sentence,
    TopicMark, Trace,
    change::{Layer, end_index},
    tape::Tape,
};
use crate::model::{Allocation, Channel, ChannelId, Instance, RequestId, TopicId};

pub(crate) type Beginning<'a> = &'a dyn Fn() -> Trace;

/// The caller's view of a run in progress. It is how a clock reaches an algorithm that has none.
#[derive(Clone, Copy, Default)]
pub(crate) struct Watch<'a> {
    /// Hears what share of the work is done, from 0 to 1.
    pub(crate) progress: Option<&'a dyn Fn(f64)>,
    /// Tells what share of a time limit has passed.
    pub(crate) time_used: Option<&'a dyn Fn() -> f64>,
    /// With each report of progress, it is offered the first steps, which cost a copy if it takes them.
    pub(crate) beginning: Option<&'a dyn Fn(Beginning)>,
}

#[derive(Default)]
pub(crate) struct Recorder<'a> {
    tape: Option<Box<Tape>>,
    watch: Watch<'a>,
    claims: Vec<Claim>,
    /// Set by a distributed run.
    pub(crate) rounds: Option<usize>,
    /// Follows the sentence that ends the run.
    pub(crate) closing_remark: String,
    /// The last that a lost message has kept from its seat. The closing sentence points to it.
    pub(crate) delayed: Option<RequestId>,
    /// It says in plain words why the run has failed.
    pub(crate) gist_of_failure: Option<String>,
    /// The user's, for the decisions that are still to come.
    overrides: &'a [Override],
    decisions: u32,
    followed: Vec<Followed>,
}

impl<'a> Recorder<'a> {
    pub(crate) fn silent(watch: Watch<'a>) -> Self {
        Self { watch, ..Self::default() }
    }

    pub(crate) fn taping(listing: &'static Listing, detail: Detail, watch: Watch<'a>) -> Self {
        Self { tape: Some(Box::new(Tape::new(listing, detail))), ..Self::silent(watch) }
    }

    pub(crate) fn steered_by(self, overrides: &'a [Override]) -> Self {
        Self { overrides, ..self }
    }

    pub(crate) fn is_steered(&self) -> bool {
        !self.overrides.is_empty() || !self.followed.is_empty()
    }

    /// Counts a decision, and gives what the user has chosen there.
    #[inline]
    pub(crate) fn ask(&mut self) -> Asked<'a> {
        let number = self.decisions;
        self.decisions = number.saturating_add(1);
        let count = self.overrides.iter().take_while(|one| one.decision == number).count();
        let (overrides, later) = self.overrides.split_at(count);
        self.overrides = later;
        Asked { number, overrides }
    }

    /// Notes that the next step follows a choice of the user's. One that is never noted did not fit the run.
    pub(crate) fn follow(&mut self, asked: Asked, choice: &Choice, words: String, is_within_rule: bool) {
        let made = Override { decision: asked.number, choice: choice.clone() };
        self.followed.push(Followed { made, step: self.steps_so_far(), words, is_within_rule });
    }

    pub(crate) fn followed(&self) -> &[Followed] {
        &self.followed
    }

    pub(crate) fn finish(self) -> Trace {
        self.tape.map(|tape| tape.finish()).unwrap_or_default()
    }

    /// Notes a guarantee. Unlike steps, these are kept without a tape too.
    pub(crate) fn claim(&mut self, claim: Claim) {
        self.claims.push(claim);
    }

    pub(crate) fn claim_first(&mut self, claim: Claim) {
        self.claims.insert(0, claim);
    }

    pub(crate) fn claims(&self) -> &[Claim] {
        &self.claims
    }

    pub(crate) fn bound_load(&mut self, channel: ChannelId, bound: f64) {
        self.set(Layer::Bound, channel.index(), (bound as f32).to_bits());
    }

    pub(crate) fn watch(&self) -> Watch<'a> {
        self.watch
    }

    /// For running another algorithm as one unrecorded step of this one, within the same time limit.
    pub(crate) fn aside_from_tape(&self) -> Self {
        Self::silent(Watch { progress: None, ..self.watch })
    }

    pub(crate) fn is_out_of_time(&self) -> bool {
        self.watch.time_used.is_some_and(|time_used| time_used() >= 1.0)
    }

    pub(crate) fn steps_so_far(&self) -> u64 {
        self.tape.as_ref().map_or(0, |tape| tape.next_number)
    }

    /// For skipping work that only serves the telling.
    pub(crate) fn is_taping(&self) -> bool {
        self.tape.is_some()
    }

    /// False only if none of the next `count` steps is kept unless it ends an iteration.
    pub(crate) fn may_keep_lines(&self, count: u64) -> bool {
        self.tape.as_ref().is_some_and(|tape| tape.may_keep_lines(count))
    }

    pub(crate) fn progress(&self, done: usize, total: usize) {
        if let Some(progress) = self.watch.progress {
            progress(done as f64 / total.max(1) as f64);
        }
        // Before any work is done there is no step worth sending.
        if let (Some(offer), Some(tape), 1..) = (self.watch.beginning, &self.tape, done) {
            offer(&|| tape.beginning());
        }
    }

    /// Ends a step. It takes along every change since the last one. `say` runs only if it is kept.
    #[inline]
    pub(crate) fn step(&mut self, sentence: &'static Sentence, say: impl FnOnce() -> Say) {
        if let Some(tape) = &mut self.tape
            && tape.admits(sentence.depth)
        {
            tape.keep(sentence, &say());
        }
    }

    /// A step that keeps the last one's servers in view.
    pub(crate) fn step_again(&mut self, sentence: &'static Sentence, mut say: Say) {
        say.focus.traffic = self.tape.as_ref().and_then(|tape| tape.last_say().focus.traffic);
        say.focus.traffic.iter_mut().for_each(|traffic| traffic.messages.clear());
        self.step(sentence, || say);
    }

    #[inline]
    fn set(&mut self, layer: Layer, index: usize, value: u32) {
        if let Some(tape) = &mut self.tape {
            tape.mirror.set(layer, index, value);
        }
    }

    #[inline]
    pub(crate) fn set_requests(&mut self, requests: &[RequestId], state: RequestState) {
        if let Some(tape) = &mut self.tape {
            requests
                .iter()
                .for_each(|request| tape.mirror.set(Layer::Request, request.index(), state.encode()));
        }
    }

    #[inline]
    pub(crate) fn mark_topic(&mut self, topic: TopicId, mark: TopicMark) {
        self.set(Layer::Topic, topic.index(), mark as u32);
    }

    pub(crate) fn clear_marks(&mut self) {
        if let Some(tape) = &mut self.tape {
            tape.mirror.clear_layer(Layer::Topic);
        }
    }

    /// Shows a topic as copies. `shares` gives the copy that holds each of its requests.
    pub(crate) fn split_topic(
        &mut self,
        instance: &Instance,
        topic: TopicId,
        copies: usize,
        shares: impl Iterator<Item = (RequestId, usize)>,
    ) {
        self.set(Layer::Copies, topic.index(), copies as u32);
        shares.for_each(|(request, copy)| {
            self.set(Layer::Share, end_index(instance, request, topic), copy as u32 + 1)
        });
    }

    pub(crate) fn join_copies(&mut self) {
        if let Some(tape) = &mut self.tape {
            tape.mirror.clear_layer(Layer::Copies);
            tape.mirror.clear_layer(Layer::Share);
        }
    }

    pub(crate) fn begin_chart(&mut self, chart: Chart) {
        if let Some(tape) = &mut self.tape {
            tape.begin_chart(chart);
        }
    }

    /// Adds a sample to the latest chart, to appear with the next step.
    pub(crate) fn plot(&mut self, series: usize, x: f64, y: f64) {
        if let Some(tape) = &mut self.tape {
            tape.plot(series, x, y);
        }
    }

    /// Replaces what a channel carries. The topics are sorted.
    pub(crate) fn set_topics(&mut self, channel: ChannelId, topics: &[TopicId]) {
        if let Some(tape) = &mut self.tape {
            tape.mirror.set_channel(channel, topics);
        }
    }

    pub(crate) fn set_channel(&mut self, id: ChannelId, channel: &Channel) {
        self.set_topics(id, &channel.topics);
        self.set_requests(&channel.requests, RequestState::Placed(id));
    }

    /// Returns the scene to its start.
    pub(crate) fn clear(&mut self) {
        if let Some(tape) = &mut self.tape {
            tape.mirror.clear();
        }
    }

    /// Makes the scene show this allocation and nothing else.
    pub(crate) fn show(&mut self, allocation: &Allocation) {
        self.clear();
        allocation.numbered().for_each(|(id, channel)| self.set_channel(id, channel));
    }

    pub(crate) fn aside(&mut self, change: impl FnOnce(&mut Aside)) {
        if let Some(tape) = &mut self.tape {
            change(&mut tape.aside);
        }
    }
}
