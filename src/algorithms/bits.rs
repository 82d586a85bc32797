//! Sets of up to 128 things, for the exact solvers.

use crate::model::{Instance, RequestId, TopicId};

pub(super) type Bits = u128;
pub(super) const MOST: usize = 128;

pub(super) fn members(mut set: Bits) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || (set != 0).then(|| (set.trailing_zeros() as usize, set &= set - 1).0))
}

pub(super) fn size(set: Bits) -> usize {
    set.count_ones() as usize
}

/// Some requests as bitsets. A topic that only one of them has is just counted.
pub(super) struct Compact {
    pub(super) requests: Vec<RequestId>,
    /// For each request.
    pub(super) topics: Vec<Bits>,
    pub(super) private: Vec<usize>,
    /// For each shared topic.
    pub(super) requests_of: Vec<Bits>,
}

impl Compact {
    /// None if there are too many requests or shared topics. The requests are put in an order in which each
    /// has much in common with those before it, so that a bad choice shows early.
    pub(super) fn new(instance: &Instance, mut unordered: Vec<RequestId>) -> Option<Self> {
        if unordered.len() > MOST {
            return None;
        }
        let mut degrees = vec![0usize; instance.topic_count()];
        unordered
            .iter()
            .flat_map(|&request| instance.topics_of(request))
            .for_each(|topic| degrees[topic.index()] += 1);
        let shared: Vec<TopicId> = instance.topics().filter(|topic| degrees[topic.index()] > 1).collect();
        if shared.len() > MOST {
            return None;
        }
        let mask = |request| {
            instance
                .topics_of(request)
                .iter()
                .filter_map(|t| shared.binary_search(t).ok())
                .fold(0, |mask: Bits, bit| mask | 1 << bit)
        };
        let mut compact = Self {
            requests: Vec::new(),
            topics: Vec::new(),
            private: Vec::new(),
            requests_of: vec![0; shared.len()],
        };
        let mut seen = 0;
        let weight = |request| {
            instance.topics_of(request).iter().map(|topic| degrees[topic.index()] - 1).sum::<usize>()
        };
        while let Some(place) = (0..unordered.len())
            .rev()
            .max_by_key(|&place| (size(mask(unordered[place]) & seen), weight(unordered[place])))
        {
            let request = unordered.remove(place);
            seen |= mask(request);
            members(mask(request))
                .for_each(|topic| compact.requests_of[topic] |= 1 << compact.requests.len());
            compact.private.push(instance.topics_of(request).len() - size(mask(request)));
            compact.topics.push(mask(request));
            compact.requests.push(request);
        }
        Some(compact)
    }

    pub(super) fn all(&self) -> Bits {
        Bits::MAX.checked_shr((MOST - self.requests.len()) as u32).unwrap_or(0)
    }

    pub(super) fn listed(&self, set: Bits) -> Vec<RequestId> {
        members(set).map(|index| self.requests[index]).collect()
    }
}
