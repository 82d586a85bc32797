//! The unplaced requests, laid out so that a peeling pass reads each topic's row in order.

use crate::model::{Channel, Instance, RequestId, TopicId};

/// Stands for the other topics of a request that is not a pair.
const NOT_A_PAIR: TopicId = TopicId(u32::MAX);

/// A request in a topic's row. Holding its other topic here saves a lookup far away in memory.
#[derive(Clone, Copy)]
struct Entry {
    request: RequestId,
    other: TopicId,
}

pub(super) struct Unplaced<'a> {
    instance: &'a Instance,
    is_placed: Vec<bool>,
    /// A topic's row is as many entries as its degree, from its start.
    starts: Vec<u32>,
    degrees: Vec<u32>,
    entries: Vec<Entry>,
}

impl<'a> Unplaced<'a> {
    pub(super) fn whole(instance: &'a Instance) -> Self {
        let mut starts = Vec::with_capacity(instance.topic_count());
        let mut entries = Vec::with_capacity(instance.pin_count());
        for topic in instance.topics() {
            starts.push(entries.len() as u32);
            entries.extend(instance.requests_of(topic).iter().map(|&request| {
                let other = match *instance.topics_of(request) {
                    [first, second] if first == topic => second,
                    [first, _] => first,
                    _ => NOT_A_PAIR,
                };
                Entry { request, other }
            }));
        }
        let degrees = instance.topics().map(|topic| instance.requests_of(topic).len() as u32).collect();
        Self { instance, is_placed: vec![false; instance.request_count()], starts, degrees, entries }
    }

    pub(super) fn holds(&self, request: RequestId) -> bool {
        !self.is_placed[request.index()]
    }

    pub(super) fn topic_count(&self) -> usize {
        self.degrees.iter().filter(|&&degree| degree > 0).count()
    }

    pub(super) fn place(&mut self, channel: &Channel) {
        channel.requests.iter().for_each(|request| self.is_placed[request.index()] = true);
        for topic in &channel.topics {
            let start = self.starts[topic.index()] as usize;
            let row = &mut self.entries[start..][..self.degrees[topic.index()] as usize];
            let mut kept = 0;
            for index in 0..row.len() {
                row[kept] = row[index];
                kept += usize::from(!self.is_placed[row[kept].request.index()]);
            }
            self.degrees[topic.index()] = kept as u32;
        }
    }

    pub(super) fn copy(&self) -> WorkingCopy<'_> {
        WorkingCopy { instance: self.instance, unplaced: self, degrees: self.degrees.clone() }
    }

    fn row(&self, topic: TopicId) -> &[Entry] {
        &self.entries[self.starts[topic.index()] as usize..][..self.degrees[topic.index()] as usize]
    }
}

/// H′. A request leaves only with one of its topics, so it is here while none of them has degree 0.
pub(super) struct WorkingCopy<'a> {
    pub(super) instance: &'a Instance,
    unplaced: &'a Unplaced<'a>,
    pub(super) degrees: Vec<u32>,
}

impl WorkingCopy<'_> {
    /// The request is an unplaced one.
    pub(super) fn holds(&self, request: RequestId) -> bool {
        self.instance.topics_of(request).iter().all(|topic| self.degrees[topic.index()] > 0)
    }

    /// Adds the topic's requests to `deleted`, and tells `lowered` each new degree of another topic.
    #[inline]
    pub(super) fn delete(
        &mut self,
        topic: TopicId,
        deleted: &mut Vec<RequestId>,
        mut lowered: impl FnMut(TopicId, u32),
    ) {
        for &Entry { request, other } in self.unplaced.row(topic) {
            if other != NOT_A_PAIR {
                let degree = &mut self.degrees[other.index()];
                if *degree > 0 {
                    *degree -= 1;
                    lowered(other, *degree);
                    deleted.push(request);
                }
            } else if self.holds(request) {
                for &other in self.instance.topics_of(request).iter().filter(|&&other| other != topic) {
                    self.degrees[other.index()] -= 1;
                    lowered(other, self.degrees[other.index()]);
                }
                deleted.push(request);
            }
        }
        self.degrees[topic.index()] = 0;
    }
}
