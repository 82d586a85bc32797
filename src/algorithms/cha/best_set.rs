//! Finds a set of at most t topics that covers the most uncovered requests, without listing all sets.
//!
//! Only unions of requests matter. Each is searched for from its earliest request, its anchor. What an
//! anchor can cover only falls as channels open, so its last value bounds it and few need a second look.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::cover::Cover;
use crate::{
    algorithms::work::Work,
    model::{RequestId, TopicId, bounds::binomial_up_to},
};

/// A search that spends this much on one choice will not get through them all.
const MOST_FOR_ONE_CHOICE: u64 = 150_000_000;
/// Each level of the search is a call.
const MOST_DEPTH: usize = 200;

pub(super) struct Finder {
    t: usize,
    anchors: BinaryHeap<(usize, Reverse<RequestId>)>,
    /// Uncovered requests, smallest first. Covered ones are dropped lazily.
    by_size: Vec<RequestId>,
    set: GrowingSet,
    /// Zero between uses.
    scores: Vec<f32>,
}

struct GrowingSet {
    topics: Vec<TopicId>,
    holds: Vec<bool>,
    /// For each uncovered request, its topics that are not in the set.
    missing: Vec<u32>,
    covered: usize,
}

impl GrowingSet {
    fn add(&mut self, topics: &[TopicId], cover: &Cover, work: &Work) {
        for &topic in topics {
            if !std::mem::replace(&mut self.holds[topic.index()], true) {
                self.topics.push(topic);
                work.spend(2 * cover.open_at(topic).len());
                for request in cover.open_at(topic) {
                    self.missing[request.index()] -= 1;
                    self.covered += usize::from(self.missing[request.index()] == 0);
                }
            }
        }
    }

    fn truncate(&mut self, size: usize, cover: &Cover) {
        for topic in self.topics.drain(size..) {
            self.holds[topic.index()] = false;
            for request in cover.open_at(topic) {
                self.covered -= usize::from(self.missing[request.index()] == 0);
                self.missing[request.index()] += 1;
            }
        }
    }

    fn sorted(&self) -> Vec<TopicId> {
        let mut topics = self.topics.clone();
        topics.sort_unstable();
        topics
    }
}

/// The search under one anchor.
struct Goal<'a> {
    best: (usize, Vec<TopicId>),
    ceiling: usize,
    work: &'a Work,
    deadline: u64,
}

impl Finder {
    pub(super) fn new(cover: &Cover, t: usize) -> Self {
        let instance = cover.instance;
        let size = |request: &RequestId| instance.topics_of(*request).len();
        let mut by_size: Vec<_> = cover.open().collect();
        by_size.sort_by_key(size);
        let sizes = by_size.chunk_by(|a, b| size(a) == size(b));
        let ceiling = sizes.map(|same| binomial_up_to(t, size(&same[0]), same.len() as u64) as usize).sum();
        let missing = instance.requests().map(|request| size(&request) as u32).collect();
        Self {
            t,
            anchors: cover.open().map(|request| (ceiling, Reverse(request))).collect(),
            by_size,
            set: GrowingSet {
                topics: Vec::new(),
                holds: vec![false; instance.topic_count()],
                missing,
                covered: 0,
            },
            scores: vec![0.0; instance.topic_count()],
        }
    }

    /// A true maximum, or None if the work runs out first. A request must be uncovered.
    pub(super) fn best(&mut self, cover: &Cover, work: &Work) -> Option<Vec<TopicId>> {
        let deadline = work.spent() + MOST_FOR_ONE_CHOICE;
        if self.t >= cover.instance.topic_count() {
            return Some(cover.instance.topics().collect());
        }
        if self.by_size.len() > 2 * cover.left() {
            self.by_size.retain(|&request| cover.is_open(request));
        }
        loop {
            let (ceiling, Reverse(anchor)) = self.anchors.pop()?;
            if !cover.is_open(anchor) {
                continue;
            }
            let mut goal = Goal { best: (0, Vec::new()), ceiling, work, deadline };
            let is_complete = self.extend(anchor, 0, cover, &mut goal);
            self.set.truncate(0, cover);
            if !is_complete {
                return None;
            }
            self.anchors.push((goal.best.0, Reverse(anchor)));
            if self.anchors.peek().is_some_and(|top| top.0 == goal.best.0) {
                return Some(goal.best.1);
            }
        }
    }

    /// Adds a request, then tries each later one that fits. False if it had to give up.
    fn extend(&mut self, request: RequestId, depth: usize, cover: &Cover, goal: &mut Goal) -> bool {
        if goal.work.is_used_up() || goal.work.spent() > goal.deadline || depth > MOST_DEPTH {
            return false;
        }
        self.set.add(cover.instance.topics_of(request), cover, goal.work);
        if self.set.covered > goal.best.0 {
            goal.best = (self.set.covered, self.set.sorted());
        }
        let (size, room) = (self.set.topics.len(), self.t - self.set.topics.len());
        if room == 0 || goal.best.0 >= goal.ceiling {
            return true;
        }
        let candidates = self.candidates(request, room, cover, goal.work);
        let shares = self.shares(&candidates, cover, goal.work);
        let ceiling =
            self.set.covered + (shares.iter().take(room).map(|share| share.0).sum::<f32>() * 1.001) as usize;
        if room == 1 {
            // With one place left the shares are exact counts.
            if let Some(&(gain, topic)) = shares.first().filter(|_| ceiling > goal.best.0) {
                let mut topics = self.set.sorted();
                topics.insert(topics.partition_point(|&other| other < topic), topic);
                goal.best = (self.set.covered + gain as usize, topics);
            }
            return true;
        }
        for candidate in candidates {
            if goal.best.0 >= ceiling.min(goal.ceiling) {
                break;
            }
            if !self.extend(candidate, depth + 1, cover, goal) {
                return false;
            }
            self.set.truncate(size, cover);
        }
        true
    }

    /// The later requests that would add from 1 to `room` topics, in order.
    fn candidates(&self, after: RequestId, room: usize, cover: &Cover, work: &Work) -> Vec<RequestId> {
        let touching = self.set.topics.iter().flat_map(|&topic| cover.open_at(topic));
        // The best set need not be connected.
        let small =
            self.by_size.iter().take_while(|&&request| cover.instance.topics_of(request).len() <= room);
        let fits = |&request: &RequestId| {
            work.spend(1);
            request > after
                && cover.is_open(request)
                && (1..=room).contains(&(self.set.missing[request.index()] as usize))
        };
        let mut candidates: Vec<_> = touching.chain(small).copied().filter(fits).collect();
        work.spend(4 * candidates.len());
        candidates.sort();
        candidates.dedup();
        candidates
    }

    /// Shares each candidate among its missing topics. Largest first.
    fn shares(&mut self, candidates: &[RequestId], cover: &Cover, work: &Work) -> Vec<(f32, TopicId)> {
        let mut topics = Vec::new();
        for &request in candidates {
            work.spend(2 * cover.instance.topics_of(request).len());
            for &topic in
                cover.instance.topics_of(request).iter().filter(|topic| !self.set.holds[topic.index()])
            {
                topics.extend((self.scores[topic.index()] == 0.0).then_some(topic));
                self.scores[topic.index()] += 1.0 / self.set.missing[request.index()] as f32;
            }
        }
        let mut shares: Vec<_> =
            topics.into_iter().map(|t| (std::mem::take(&mut self.scores[t.index()]), t)).collect();
        shares.sort_by(|a, b| b.0.total_cmp(&a.0));
        shares
    }

    /// The fallback: from the largest uncovered request, keeps adding the topic that brings requests
    /// nearest to being covered. A request must be uncovered.
    pub(super) fn grown(&mut self, cover: &Cover, work: &Work) -> Vec<TopicId> {
        let instance = cover.instance;
        let mut near: Vec<TopicId> = Vec::new();
        let mut next = Vec::new();
        while self.set.topics.len() < self.t {
            near.retain(|topic| !self.set.holds[topic.index()]);
            work.spend(near.len());
            let nearest =
                near.iter().rev().max_by(|a, b| self.scores[a.index()].total_cmp(&self.scores[b.index()]));
            match nearest {
                Some(&topic) => next.push(topic),
                None => next
                    .extend(self.largest_that_fits(cover, work).map_or(&[][..], |r| instance.topics_of(r))),
            }
            if next.is_empty() {
                break;
            }
            for topic in next.drain(..) {
                self.set.add(&[topic], cover, work);
                self.scores[topic.index()] = 0.0;
                for &request in cover.open_at(topic) {
                    let missing = self.set.missing[request.index()] as f32;
                    let closeness = 1.0 / (missing * missing * missing);
                    work.spend(instance.topics_of(request).len());
                    for &other in
                        instance.topics_of(request).iter().filter(|other| !self.set.holds[other.index()])
                    {
                        near.extend((self.scores[other.index()] == 0.0).then_some(other));
                        self.scores[other.index()] += closeness;
                    }
                }
            }
        }
        near.iter().for_each(|topic| self.scores[topic.index()] = 0.0);
        let topics = self.set.sorted();
        self.set.truncate(0, cover);
        topics
    }

    fn largest_that_fits(&mut self, cover: &Cover, work: &Work) -> Option<RequestId> {
        while self.by_size.pop_if(|request| !cover.is_open(*request)).is_some() {}
        let room = self.t - self.set.topics.len();
        let fitting =
            self.by_size.partition_point(|&request| cover.instance.topics_of(request).len() <= room);
        let is_new = |&request: &RequestId| {
            work.spend(1);
            cover.is_open(request) && self.set.missing[request.index()] > 0
        };
        self.by_size[..fitting].iter().copied().rfind(is_new)
    }
}
