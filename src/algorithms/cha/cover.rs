//! The requests that no channel covers yet. A repeat changes nothing here, so it follows its first copy.

use crate::model::{Channel, Instance, RequestId, Rows, TopicId};

#[derive(Clone)]
pub(super) struct Cover<'a> {
    pub(super) instance: &'a Instance,
    /// For each first copy, all copies.
    copies: Rows<RequestId>,
    is_open: Vec<bool>,
    /// Each topic's uncovered first copies, in order.
    open_at: Vec<Vec<RequestId>>,
    left: usize,
}

impl<'a> Cover<'a> {
    pub(super) fn new(instance: &'a Instance) -> Self {
        let first = instance.first_copies();
        let is_open: Vec<bool> =
            instance.requests().map(|request| first[request.index()] == request).collect();
        let open =
            |topic| instance.requests_of(topic).iter().copied().filter(|r| is_open[r.index()]).collect();
        Self {
            instance,
            copies: Rows::grouped(first.len(), instance.requests().map(|r| (first[r.index()].index(), r))),
            open_at: instance.topics().map(open).collect(),
            left: is_open.iter().filter(|&&is_open| is_open).count(),
            is_open,
        }
    }

    pub(super) fn left(&self) -> usize {
        self.left
    }

    pub(super) fn is_open(&self, request: RequestId) -> bool {
        self.is_open[request.index()]
    }

    pub(super) fn open(&self) -> impl Iterator<Item = RequestId> {
        self.instance.requests().filter(|&request| self.is_open(request))
    }

    pub(super) fn open_at(&self, topic: TopicId) -> &[RequestId] {
        &self.open_at[topic.index()]
    }

    /// The uncovered requests within these sorted topics.
    pub(super) fn inside(&self, topics: &[TopicId]) -> Vec<RequestId> {
        let starting_at = |&topic: &TopicId| {
            self.open_at(topic).iter().copied().filter(move |&request| {
                let needed = self.instance.topics_of(request);
                needed[0] == topic && needed.iter().all(|other| topics.binary_search(other).is_ok())
            })
        };
        topics.iter().flat_map(starting_at).collect()
    }

    /// Covers all that lies within these sorted topics. The channel leaves out topics that it does not need.
    pub(super) fn take(&mut self, topics: &[TopicId]) -> Channel {
        let requests = self.inside(topics);
        requests.iter().for_each(|request| self.is_open[request.index()] = false);
        self.left -= requests.len();
        for topic in topics {
            self.open_at[topic.index()].retain(|request| self.is_open[request.index()]);
        }
        self.channel(&requests)
    }

    /// The channel for these first copies and their repeats.
    pub(super) fn channel(&self, requests: &[RequestId]) -> Channel {
        Channel::serving(
            self.instance,
            requests.iter().flat_map(|r| self.copies.row(r.index())).copied().collect(),
        )
    }
}
