//! Answers to the two problems, and the one check that every answer passes.

use serde::{Deserialize, Serialize};

use super::{ChannelId, Instance, RequestId, TopicId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Problem {
    /// CHA: k channels; the cost is the largest load.
    ChannelAllocation,
    /// EP: at most k requests on a channel; the cost is the sum of the loads.
    EdgePartitioning,
}

impl Problem {
    pub(crate) const ALL: [Self; 2] = [Self::ChannelAllocation, Self::EdgePartitioning];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::ChannelAllocation => "Channel allocation",
            Self::EdgePartitioning => "Edge partitioning",
        }
    }

    pub(crate) fn meaning_of_k(self) -> &'static str {
        match self {
            Self::ChannelAllocation => "Channels",
            Self::EdgePartitioning => "Requests per channel",
        }
    }

    pub(crate) fn name_of_cost(self) -> &'static str {
        match self {
            Self::ChannelAllocation => "Largest load",
            Self::EdgePartitioning => "Total load",
        }
    }

    pub(crate) fn cost(self, loads: impl Iterator<Item = usize>) -> usize {
        match self {
            Self::ChannelAllocation => loads.max().unwrap_or(0),
            Self::EdgePartitioning => loads.sum(),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Channel {
    /// Sorted. May hold topics that none of the requests needs; they count towards the load.
    pub(crate) topics: Vec<TopicId>,
    pub(crate) requests: Vec<RequestId>,
}

impl Channel {
    /// The channel that carries just what these requests need.
    pub(crate) fn serving(instance: &Instance, mut requests: Vec<RequestId>) -> Self {
        requests.sort_unstable();
        Self { topics: instance.union_of(&requests), requests }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Allocation {
    pub(crate) channels: Vec<Channel>,
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Violation {
    #[error("it uses {0} channels, more than k")]
    TooManyChannels(usize),
    #[error("channel {} has more than k requests", .0.number())]
    Overloaded(ChannelId),
    #[error("channel {} lists a topic twice or out of order", .0.number())]
    Unsorted(ChannelId),
    #[error("request {} is on a channel that lacks one of its topics", .0.index())]
    Uncovered(RequestId),
    #[error("request {} is on more than one channel", .0.index())]
    PlacedTwice(RequestId),
    #[error("request {} is on no channel", .0.index())]
    Unplaced(RequestId),
}

impl Allocation {
    pub(crate) fn cost(&self, problem: Problem) -> usize {
        problem.cost(self.channels.iter().map(|channel| channel.topics.len()))
    }

    pub(crate) fn numbered(&self) -> impl Iterator<Item = (ChannelId, &Channel)> {
        self.channels.iter().enumerate().map(|(index, channel)| (ChannelId::new(index), channel))
    }

    /// Gives the cost if the allocation is feasible.
    pub(crate) fn check(&self, instance: &Instance, problem: Problem, k: usize) -> Result<usize, Violation> {
        if problem == Problem::ChannelAllocation && self.channels.len() > k {
            return Err(Violation::TooManyChannels(self.channels.len()));
        }
        let mut placed = vec![false; instance.request_count()];
        let mut latest_carrier = vec![None; instance.label_count()];
        for (id, channel) in self.numbered() {
            if problem == Problem::EdgePartitioning && channel.requests.len() > k {
                return Err(Violation::Overloaded(id));
            }
            if !channel.topics.is_sorted_by(|a, b| a < b) {
                return Err(Violation::Unsorted(id));
            }
            channel.topics.iter().for_each(|topic| latest_carrier[topic.index()] = Some(id));
            for &request in &channel.requests {
                if std::mem::replace(&mut placed[request.index()], true) {
                    return Err(Violation::PlacedTwice(request));
                }
                if instance.topics_of(request).iter().any(|topic| latest_carrier[topic.index()] != Some(id)) {
                    return Err(Violation::Uncovered(request));
                }
            }
        }
        match placed.iter().position(|&is_placed| !is_placed) {
            Some(request) => Err(Violation::Unplaced(RequestId::new(request))),
            None => Ok(self.cost(problem)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Problem::*, Violation::*, *};

    fn check(problem: Problem, k: usize, channels: &[(&[u32], &[u32])]) -> Result<usize, Violation> {
        let channels = channels.iter().map(|(topics, requests)| Channel {
            topics: topics.iter().copied().map(TopicId).collect(),
            requests: requests.iter().copied().map(RequestId).collect(),
        });
        let path = Instance::from_requests([["a", "b"], ["b", "c"]]);
        Allocation { channels: channels.collect() }.check(&path, problem, k)
    }

    #[test]
    fn gives_each_problems_cost() {
        let apart: &[(&[u32], &[u32])] = &[(&[0, 1], &[0]), (&[1, 2], &[1])];
        assert_eq!(check(EdgePartitioning, 1, apart), Ok(4));
        assert_eq!(check(ChannelAllocation, 2, apart), Ok(2));
        assert_eq!(check(ChannelAllocation, 1, apart), Err(TooManyChannels(2)));
    }

    #[test]
    fn names_each_violation() {
        assert_eq!(check(EdgePartitioning, 1, &[(&[0, 1, 2], &[0, 1])]), Err(Overloaded(ChannelId(0))));
        assert_eq!(check(EdgePartitioning, 2, &[(&[0, 1], &[0, 1])]), Err(Uncovered(RequestId(1))));
        assert_eq!(check(EdgePartitioning, 2, &[(&[0, 1], &[0, 0])]), Err(PlacedTwice(RequestId(0))));
        assert_eq!(check(EdgePartitioning, 2, &[(&[0, 1], &[0])]), Err(Unplaced(RequestId(1))));
        assert_eq!(check(EdgePartitioning, 2, &[(&[0, 1, 1, 2], &[0, 1])]), Err(Unsorted(ChannelId(0))));
    }
}
