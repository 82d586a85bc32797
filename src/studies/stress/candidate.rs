//! A small instance together with an allocation of it. The allocation bounds the optimum from above, so
//! the search can rate a candidate without solving it.

use super::case::MOST_REQUESTS;
use crate::model::Problem;

/// A bit for each topic.
pub(super) type Topics = u64;

#[derive(Clone, Copy)]
pub(super) struct Request {
    pub(super) topics: Topics,
    /// Below `MOST_REQUESTS`.
    pub(super) channel: usize,
}

#[derive(Clone)]
pub(super) struct Candidate {
    pub(super) problem: Problem,
    pub(super) k: usize,
    pub(super) requests: Vec<Request>,
}

/// The positions of the ones, lowest first.
pub(super) fn members(mut set: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(lowest)
    })
}

pub(super) fn size(set: u64) -> usize {
    set.count_ones() as usize
}

impl Candidate {
    pub(super) fn topic_sets(&self) -> Vec<Topics> {
        self.requests.iter().map(|request| request.topics).collect()
    }

    pub(super) fn topics(&self) -> Topics {
        self.requests.iter().fold(0, |all, request| all | request.topics)
    }

    pub(super) fn channels(&self) -> [Topics; MOST_REQUESTS] {
        let mut channels = [0; MOST_REQUESTS];
        for request in &self.requests {
            channels[request.channel] |= request.topics;
        }
        channels
    }

    pub(super) fn cost(&self) -> usize {
        self.problem.cost(self.channels().into_iter().map(size))
    }

    pub(super) fn has_room(&self, channel: usize) -> bool {
        match self.problem {
            Problem::ChannelAllocation => channel < self.k,
            Problem::EdgePartitioning => {
                self.requests.iter().filter(|request| request.channel == channel).count() < self.k
            }
        }
    }

    /// There are requests, they are all different, and each has `width` topics.
    pub(super) fn is_valid(&self, width: usize) -> bool {
        let is_valid = |(index, request): (usize, &Request)| {
            size(request.topics) == width
                && self.requests[..index].iter().all(|earlier| earlier.topics != request.topics)
        };
        !self.requests.is_empty() && self.requests.iter().enumerate().all(is_valid)
    }

    /// Puts the topic `new` for `old`, in the requests of one channel or of all.
    pub(super) fn rename(&mut self, old: usize, new: usize, channel: Option<usize>) {
        for request in &mut self.requests {
            if request.topics >> old & 1 == 1 && channel.is_none_or(|channel| channel == request.channel) {
                request.topics = request.topics & !(1 << old) | 1 << new;
            }
        }
    }

    /// Moves a request to another channel, or exchanges it with another, wherever that lowers the loads.
    pub(super) fn settle(&mut self, index: usize) {
        let mut least = self.unevenness();
        for other in 0..self.requests.len() {
            let (own, theirs) = (self.requests[index].channel, self.requests[other].channel);
            if own == theirs {
                continue;
            }
            let has_room = self.has_room(theirs);
            for replacement in [Some(own), has_room.then_some(theirs)].into_iter().flatten() {
                self.requests[index].channel = theirs;
                self.requests[other].channel = replacement;
                let unevenness = self.unevenness();
                if unevenness < least {
                    least = unevenness;
                    break;
                }
                self.requests[index].channel = own;
                self.requests[other].channel = theirs;
            }
        }
    }

    /// The largest load seldom changes with one move, so a sum of powers stands in for it.
    fn unevenness(&self) -> u64 {
        let power = if self.problem == Problem::ChannelAllocation { 6 } else { 1 };
        let used = self.channels().into_iter().filter(|&topics| topics != 0);
        used.map(|topics| u64::from(topics.count_ones()).pow(power)).sum()
    }
}
