//! Gathers what a reader finds, and keeps count of all that does not reach the instance.

use std::collections::HashMap;

use super::{Inspection, MOST_REQUESTS, ReadError, Reading, Repeats};
use crate::model::{Instance, Rows, TopicId, Unused, words::count};

#[derive(Default)]
pub(super) struct Collector {
    /// Looked up, never iterated.
    by_id: HashMap<Box<str>, TopicId>,
    labels: Vec<String>,
    requests: Rows<TopicId>,
    /// What the header claims. Nothing is allocated for it.
    declared_topics: u64,
    notes: Vec<String>,
    /// What happened, to which noun, how often.
    tallies: Vec<(&'static str, &'static str, u64)>,
}

impl Collector {
    pub(super) fn topic(&mut self, id: &str) -> TopicId {
        self.topic_labelled(id, id)
    }

    /// The label counts only if the topic is new.
    pub(super) fn topic_labelled(&mut self, id: &str, label: &str) -> TopicId {
        self.by_id.get(id).copied().unwrap_or_else(|| {
            let topic = TopicId::new(self.labels.len());
            self.by_id.insert(id.into(), topic);
            self.labels.push(label.into());
            topic
        })
    }

    pub(super) fn declare_topics(&mut self, count: u64) {
        self.declared_topics = count;
    }

    pub(super) fn request(&mut self, topics: &[TopicId]) -> Result<(), ReadError> {
        if topics.is_empty() {
            self.tally("Left out", "empty request", 1);
        } else if self.requests.len() == MOST_REQUESTS {
            return Err(ReadError::new("The file has more than 2,000,000 requests, which is the limit."));
        } else {
            self.requests.push(topics.iter().copied());
        }
        Ok(())
    }

    pub(super) fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// Adds to a note such as "Ignored 3 weights."
    pub(super) fn tally(&mut self, verb: &'static str, noun: &'static str, by: u64) {
        match self.tallies.iter_mut().find(|tally| (tally.0, tally.1) == (verb, noun)) {
            Some(tally) => tally.2 += by,
            None => self.tallies.push((verb, noun, by)),
        }
    }

    pub(super) fn finish(mut self, format: &str, repeats: Repeats) -> Reading {
        let (mut instance, _) = Instance::renumbered(&self.labels, &self.requests, Unused::Drop);
        let doubled = self.requests.item_count() - instance.pin_count();
        self.tally("Within requests, merged", "repeated topic", doubled as u64);

        let first = instance.first_copies();
        let distinct = instance.requests().filter(|&request| first[request.index()] == request);
        let repeated = (instance.request_count() - distinct.clone().count()) as u64;
        if repeats == Repeats::Merge && repeated > 0 {
            let rows = distinct.map(|request| instance.topics_of(request).iter().copied()).collect();
            instance = Instance::renumbered(&instance.labels().collect::<Vec<_>>(), &rows, Unused::Drop).0;
        }
        self.tally(if repeats == Repeats::Merge { "Merged" } else { "Kept" }, "repeated request", repeated);

        let unused_topics =
            self.declared_topics.max(self.labels.len() as u64) - instance.topic_count() as u64;
        self.tally("Left out", "unrequested topic", unused_topics);
        let tallies = self.tallies.iter().filter(|tally| tally.2 > 0);
        self.notes.extend(tallies.map(|&(verb, noun, number)| format!("{verb} {}.", count(number, noun))));
        let inspection = Inspection { unused_topics, notes: self.notes, ..Inspection::of(format, &instance) };
        Reading { instance, inspection, positions: None }
    }
}
