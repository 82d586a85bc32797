//! The unplaced requests, laid out so that a peeling pass reads each topic's row in order.

use std::ops::Range;

use super::by_degree::ByDegree;
use crate::model::{Channel, Instance, RequestId, TopicId};

/// Stands for the other topics of a request that is not a pair.
const NOT_A_PAIR: TopicId = TopicId(u32::MAX);

/// A request in a topic's row. Holding its other topic here saves a lookup far away in memory.
#[derive(Clone, Copy)]
struct Entry {
    request: RequestId,
    other: TopicId,
}

#[derive(Clone, Copy)]
struct Row {
    start: u32,
    degree: u32,
}

impl Row {
    fn range(self) -> Range<usize> {
        self.start as usize..(self.start + self.degree) as usize
    }
}

pub(super) struct Unplaced<'a> {
    instance: &'a Instance,
    count: usize,
    is_placed: Vec<bool>,
    /// One for each topic.
    rows: Vec<Row>,
    entries: Vec<Entry>,
}

impl<'a> Unplaced<'a> {
    pub(super) fn whole(instance: &'a Instance) -> Self {
        let mut rows = Vec::with_capacity(instance.topic_count());
        let mut start = 0;
        for topic in instance.topics() {
            rows.push(Row { start, degree: 0 });
            start += instance.requests_of(topic).len() as u32;
        }
        let mut entries = vec![Entry { request: RequestId(0), other: NOT_A_PAIR }; instance.pin_count()];
        for request in instance.requests() {
            let topics = instance.topics_of(request);
            for (place, topic) in topics.iter().enumerate() {
                let row = &mut rows[topic.index()];
                let other = if topics.len() == 2 { topics[1 - place] } else { NOT_A_PAIR };
                entries[row.range().end] = Entry { request, other };
                row.degree += 1;
            }
        }
        let count = instance.request_count();
        Self { instance, count, is_placed: vec![false; count], rows, entries }
    }

    pub(super) fn count(&self) -> usize {
        self.count
    }

    pub(super) fn requests(&self) -> Vec<RequestId> {
        self.instance.requests().filter(|request| !self.is_placed[request.index()]).collect()
    }

    pub(super) fn topic_count(&self) -> usize {
        self.rows.iter().filter(|row| row.degree > 0).count()
    }

    pub(super) fn place(&mut self, channel: &Channel) {
        self.count -= channel.requests.len();
        channel.requests.iter().for_each(|request| self.is_placed[request.index()] = true);
        for topic in &channel.topics {
            let row = &mut self.entries[self.rows[topic.index()].range()];
            let mut kept = 0;
            for index in 0..row.len() {
                row[kept] = row[index];
                kept += usize::from(!self.is_placed[row[kept].request.index()]);
            }
            self.rows[topic.index()].degree = kept as u32;
        }
    }

    pub(super) fn copy(&self) -> WorkingCopy<'_> {
        let by_degree = ByDegree::new(self.rows.iter().map(|row| row.degree));
        WorkingCopy { instance: self.instance, unplaced: self, by_degree, candidates: Vec::new() }
    }

    fn row(&self, topic: TopicId) -> &[Entry] {
        &self.entries[self.rows[topic.index()].range()]
    }
}

/// H′. A request leaves only with one of its topics, so it is here while none of them has degree 0.
pub(super) struct WorkingCopy<'a> {
    pub(super) instance: &'a Instance,
    unplaced: &'a Unplaced<'a>,
    pub(super) by_degree: ByDegree,
    /// Room for `delete`.
    candidates: Vec<Entry>,
}

impl WorkingCopy<'_> {
    /// In order.
    pub(super) fn requests(&self) -> Vec<RequestId> {
        let mut requests = Vec::new();
        for topic in self.by_degree.topics() {
            // Each is taken from the row of its first topic.
            let is_taken = |entry: &&Entry| match entry.other {
                NOT_A_PAIR => self.instance.topics_of(entry.request)[0] == topic && self.holds(entry.request),
                other => (self.by_degree.degree(other) > 0) & (topic < other),
            };
            requests.extend(self.unplaced.row(topic).iter().filter(is_taken).map(|entry| entry.request));
        }
        requests.sort_unstable();
        requests
    }

    /// The request is an unplaced one.
    fn holds(&self, request: RequestId) -> bool {
        self.instance.topics_of(request).iter().all(|&topic| self.by_degree.degree(topic) > 0)
    }

    /// Adds the topic's requests to `deleted`.
    #[inline]
    pub(super) fn delete(&mut self, topic: TopicId, deleted: &mut Vec<RequestId>) {
        let row = self.unplaced.row(topic);
        if self.candidates.len() < row.len() {
            self.candidates = row.to_vec();
        }
        // Half of the pairs have left already. Sorting them out without a branch is much the faster.
        let mut count = 0;
        for &entry in row {
            self.candidates[count] = entry;
            count += usize::from((entry.other == NOT_A_PAIR) | (self.by_degree.degree(entry.other) > 0));
        }
        for &Entry { request, other } in &self.candidates[..count] {
            if other != NOT_A_PAIR {
                self.by_degree.lower(other);
                deleted.push(request);
            } else if self.holds(request) {
                let others = self.instance.topics_of(request).iter().filter(|&&other| other != topic);
                others.for_each(|&other| self.by_degree.lower(other));
                deleted.push(request);
            }
        }
        self.by_degree.remove(topic);
    }
}
