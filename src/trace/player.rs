//! Moves through a trace and keeps the scene in step.

use std::rc::Rc;

use super::{
    Actor, Arg, Aside, Chart, Decision, Depth, Focus, Say, Scene, Span, SpanKind, Trace, Traffic, sentence,
    step::{Pseudocode, Segment, Step, Template},
};
use crate::model::{Instance, TopicId};

#[derive(Clone)]
pub(crate) struct Player {
    trace: Rc<Trace>,
    /// An index into the kept steps.
    at: usize,
    scene: Scene,
    say: Say,
}

impl Player {
    pub(crate) fn new(instance: Rc<Instance>, trace: Trace) -> Self {
        let mut player =
            Self { trace: Rc::new(trace), at: 0, scene: Scene::new(instance), say: Say::default() };
        player.scene.apply(player.trace.changes[..player.trace.steps[0].changes_end as usize].iter());
        player.go_to(0);
        player
    }

    pub(crate) fn scene(&self) -> &Scene {
        &self.scene
    }

    pub(crate) fn position(&self) -> u64 {
        self.trace.steps[self.at].number
    }

    /// The last position.
    pub(crate) fn steps(&self) -> u64 {
        self.trace.steps.last().map_or(0, |step| step.number)
    }

    pub(crate) fn is_at_end(&self) -> bool {
        self.position() == self.steps()
    }

    pub(crate) fn focus(&self) -> &Focus {
        &self.say.focus
    }

    pub(crate) fn decision(&self) -> Option<&Decision> {
        self.say.decision.as_ref()
    }

    /// The first position, from this one on, whose step has a decision.
    pub(crate) fn next_decision(&self, from: u64) -> Option<u64> {
        let mut steps = self.trace.steps.iter().enumerate().skip_while(|(_, step)| step.number < from);
        steps.find(|&(index, _)| self.trace.say_at(index).decision.is_some()).map(|(_, step)| step.number)
    }

    pub(crate) fn aside(&self) -> &Aside {
        &self.trace.asides[self.trace.steps[self.at].aside as usize]
    }

    pub(crate) fn segments(&self) -> &[Segment] {
        &self.trace.segments
    }

    /// The chart in force, or the first if none has begun.
    pub(crate) fn chart(&self) -> Option<&Chart> {
        let charts = &self.trace.charts;
        charts.iter().rfind(|(from, _)| *from <= self.position()).or(charts.first()).map(|(_, chart)| chart)
    }

    /// The latest batch of messages that reached a topic, each in words.
    pub(crate) fn last_inbox(&self, topic: TopicId) -> Vec<String> {
        let inbox = |batch: Traffic| -> Vec<String> {
            let received =
                batch.messages.iter().filter(|message| message.to == Actor::Topic(topic) && !message.is_lost);
            received.map(|message| batch.describe(message, self.scene.instance())).collect()
        };
        let batches = (0..=self.at).rev().filter_map(|index| self.trace.say_at(index).focus.traffic);
        batches.map(inbox).find(|inbox| !inbox.is_empty()).unwrap_or_default()
    }

    pub(crate) fn sentence(&self) -> Vec<Span> {
        self.spans(self.at, &self.say)
    }

    fn spans(&self, index: usize, say: &Say) -> Vec<Span> {
        let template = &self.template(&self.trace.steps[index]).text;
        match &say.instead {
            Some(account) => sentence::format("{} {}", account, self.scene.instance()),
            None => sentence::format(template, &say.args, self.scene.instance()),
        }
    }

    pub(crate) fn text(&self) -> String {
        self.sentence().into_iter().map(|span| span.text).collect()
    }

    /// Lessons of version 1 were written before sentences had a gist or an addition, and must not find their
    /// words in one. They find what is reworded by its old words.
    fn text_of_version_1(&self, index: usize) -> String {
        let mut say = self.trace.say_at(index);
        for arg in say.args.iter_mut().chain(say.instead.iter_mut().flatten()) {
            if let Arg::Reworded { before, .. } = arg {
                *arg = Arg::Text(std::mem::take(before));
            }
        }
        self.spans(index, &say)
            .into_iter()
            .filter(|span| !matches!(span.kind, SpanKind::Gist | SpanKind::Addition))
            .map(|span| span.text)
            .collect()
    }

    /// The first step from a position on, among the next few thousand, whose sentence has these words.
    pub(crate) fn find(&self, words: &str, from: u64) -> Option<u64> {
        let steps =
            self.trace.steps.iter().enumerate().skip_while(|(_, step)| step.number < from).take(20_000);
        steps
            .into_iter()
            .find(|&(index, _)| self.text_of_version_1(index).contains(words))
            .map(|(_, step)| step.number)
    }

    /// The first step from a position on whose sentence has this id.
    pub(crate) fn find_id(&self, id: &str, from: u64) -> Option<u64> {
        self.steps_with(id).find(|&number| number >= from)
    }

    pub(crate) fn steps_with(&self, id: &str) -> impl Iterator<Item = u64> {
        self.trace.steps.iter().filter(move |step| self.template(step).id == id).map(|step| step.number)
    }

    pub(crate) fn steps_with_any(&self, ids: &[&str]) -> impl Iterator<Item = u64> {
        let has_one = move |step: &&Step| ids.contains(&self.template(step).id.as_str());
        self.trace.steps.iter().filter(has_one).map(|step| step.number)
    }

    /// Of the present step's sentence.
    pub(crate) fn id(&self) -> &str {
        &self.template(&self.trace.steps[self.at]).id
    }

    /// What the very next step says, if it was kept.
    pub(crate) fn upcoming(&self) -> Option<Say> {
        self.trace
            .steps
            .get(self.at + 1)
            .filter(|step| step.number == self.position() + 1)
            .map(|_| self.trace.say_at(self.at + 1))
    }

    /// The kept positions at which a unit of this depth ends.
    pub(crate) fn stops(&self, depth: Depth) -> impl Iterator<Item = u64> {
        self.trace.steps.iter().filter(move |step| self.template(step).depth <= depth).map(|step| step.number)
    }

    /// The same without the ends of larger units.
    pub(super) fn ends_of(&self, depth: Depth) -> impl Iterator<Item = u64> {
        self.trace.steps.iter().filter(move |step| self.template(step).depth == depth).map(|step| step.number)
    }

    /// The listing in force, and its current line from 1; 0 for none.
    pub(crate) fn pseudocode(&self) -> (&Pseudocode, usize) {
        let template = self.template(&self.trace.steps[self.at]);
        (&self.trace.listings[template.listing], template.line)
    }

    fn template(&self, step: &Step) -> &Template {
        &self.trace.templates[step.template as usize]
    }

    /// The next position at which a unit of this depth ends. It need not be a kept step.
    pub(crate) fn next(&self, depth: Depth) -> u64 {
        let stop = self.trace.steps[self.at + 1..].iter().find(|step| self.template(step).depth <= depth);
        let stop = stop.map_or(self.steps(), |step| step.number);
        if depth >= Depth::Line { stop.min(self.position() + 1) } else { stop }
    }

    pub(crate) fn previous(&self, depth: Depth) -> u64 {
        let stop = self.trace.steps[..self.at].iter().rfind(|step| self.template(step).depth <= depth);
        let stop = stop.map_or(0, |step| step.number);
        if depth >= Depth::Line { self.position().saturating_sub(1) } else { stop }
    }

    /// Goes to a position, or to the last kept step before it. In that case it returns false, and the
    /// caller may record the run again with its detail around that position.
    pub(crate) fn seek(&mut self, position: u64) -> bool {
        self.go_to(self.trace.steps.partition_point(|step| step.number <= position) - 1);
        self.position() == position.min(self.steps())
    }

    fn go_to(&mut self, target: usize) {
        let trace = &self.trace;
        let end = |index: usize| trace.steps[index].changes_end as usize;
        let checkpoint = trace.checkpoints.iter().min_by_key(|point| end(point.step).abs_diff(end(target)));
        let starts = checkpoint
            .map(|point| (point.step, &point.changes[..]))
            .into_iter()
            .chain([(0, &trace.changes[..end(0)])]);
        let work = |&(step, changes): &(usize, &[_])| changes.len() + end(step).abs_diff(end(target));
        let rebuilding = self.scene.instance().label_count();
        if let Some(start) = starts.min_by_key(work)
            && work(&start) + rebuilding < end(self.at).abs_diff(end(target))
        {
            self.scene = Scene::new(self.scene.instance().clone());
            self.scene.apply(start.1.iter());
            self.at = start.0;
        }
        if target >= self.at {
            self.scene.apply(trace.changes[end(self.at)..end(target)].iter());
        } else {
            self.scene.apply(trace.changes[end(target)..end(self.at)].iter().rev());
        }
        self.at = target;
        self.say = trace.say_at(target);
    }
}
