//! Channel allocation at a fixed load: swap topics on and off the channels until every request is covered.
//! A request gains weight for as long as it is uncovered, so the search does not stay in a local minimum.

use super::BudgetPart;
use crate::model::{Allocation, Channel, Instance, Random, RequestId, Rows, TopicId};

/// The tables have an entry for each topic on each channel.
pub(in crate::algorithms) const MOST_ENTRIES: u64 = 12_000_000;
/// On a channel with more topics than this, a sample of them is considered for removal.
const SAMPLE: usize = 48;

pub(in crate::algorithms) struct TopicSets<'a> {
    instance: &'a Instance,
    /// For each topic, its requests without the repeats.
    requests_of: Rows<RequestId>,
    members: Vec<Vec<TopicId>>,
    /// By channel, then topic.
    entries: Vec<Entry>,
    states: Vec<State>,
    uncovered: Vec<RequestId>,
    /// Zero between uses. For each topic, the part of a gain that needs it to stay.
    needed: Vec<i64>,
    time: u32,
}

#[derive(Clone, Copy, Default)]
struct Entry {
    /// The weight of the requests that only this channel covers, and that have this topic.
    loss: i64,
    changed_at: u32,
    is_on: bool,
}

#[derive(Clone, Copy)]
struct State {
    weight: i64,
    covers: u32,
    /// The covering channels, added by exclusive or. With one, it is that channel.
    coverers: u32,
    place_in_uncovered: u32,
}

impl<'a> TopicSets<'a> {
    pub(in crate::algorithms) fn new(instance: &'a Instance, channels: usize, start: &Allocation) -> Self {
        let first = instance.first_copies();
        let is_first = |request: &RequestId| first[request.index()] == *request;
        let mut sets = Self {
            instance,
            requests_of: instance
                .topics()
                .map(|topic| instance.requests_of(topic).iter().copied().filter(is_first))
                .collect(),
            members: vec![Vec::new(); channels],
            entries: vec![Entry::default(); channels * instance.topic_count()],
            states: vec![
                State { weight: 1, covers: 0, coverers: 0, place_in_uncovered: 0 };
                instance.request_count()
            ],
            uncovered: instance.requests().filter(is_first).collect(),
            needed: vec![0; instance.topic_count()],
            time: 10,
        };
        sets.uncovered
            .iter()
            .zip(0..)
            .for_each(|(request, place)| sets.states[request.index()].place_in_uncovered = place);
        start.numbered().for_each(|(id, channel)| {
            channel.topics.iter().for_each(|&topic| _ = sets.toggle(id.index(), topic))
        });
        sets
    }

    #[inline]
    fn entry(&self, channel: usize, topic: TopicId) -> &Entry {
        &self.entries[channel * self.needed.len() + topic.index()]
    }

    /// Puts a topic on a channel or takes it off. Gives the work.
    fn toggle(&mut self, channel: usize, topic: TopicId) -> usize {
        let (instance, n) = (self.instance, self.needed.len());
        let is_added = !self.entry(channel, topic).is_on;
        self.entries[channel * n + topic.index()].is_on = true;
        for &request in self.requests_of.row(topic.index()) {
            let topics = instance.topics_of(request);
            if !topics.iter().all(|other| self.entries[channel * n + other.index()].is_on) {
                continue;
            }
            let before = self.states[request.index()];
            let state = &mut self.states[request.index()];
            state.covers = if is_added { state.covers + 1 } else { state.covers - 1 };
            state.coverers ^= channel as u32;
            let after = *state;
            for (sole, sign) in [(before, -1), (after, 1)].into_iter().filter(|(state, _)| state.covers == 1)
            {
                topics.iter().for_each(|other| {
                    self.entries[sole.coverers as usize * n + other.index()].loss += sign * sole.weight
                });
            }
            if before.covers == 0 {
                self.uncovered.swap_remove(before.place_in_uncovered as usize);
                self.uncovered.get(before.place_in_uncovered as usize).inspect(|moved| {
                    self.states[moved.index()].place_in_uncovered = before.place_in_uncovered
                });
            } else if after.covers == 0 {
                self.states[request.index()].place_in_uncovered = self.uncovered.len() as u32;
                self.uncovered.push(request);
            }
        }
        let entry = &mut self.entries[channel * n + topic.index()];
        (entry.is_on, entry.changed_at) = (is_added, self.time);
        if is_added {
            self.members[channel].push(topic)
        } else {
            self.members[channel].retain(|&other| other != topic)
        }
        30 + 9 * self.requests_of.row(topic.index()).len() + self.members[channel].len() / 2
    }

    /// The topic that a channel misses least, with that loss.
    /// `kept` must stay, and the last to come does if it can.
    fn cheapest(&self, channel: usize, kept: &[TopicId], random: &mut Random) -> Option<(i64, TopicId)> {
        let members = &self.members[channel];
        let start = if members.len() > SAMPLE + kept.len() { random.below(members.len()) } else { 0 };
        let sample = members[start..]
            .iter()
            .chain(&members[..start])
            .filter(|topic| !kept.contains(topic))
            .take(SAMPLE);
        let rate = |&topic: &TopicId| {
            let entry = self.entry(channel, topic);
            let loss = entry.loss
                + self.needed[topic.index()]
                + if entry.changed_at + 2 >= self.time { 1 << 40 } else { 0 };
            (loss, entry.changed_at, topic)
        };
        sample.map(rate).min().map(|(loss, _, topic)| (loss, topic))
    }

    /// Tries to cover every request at this load, which is at least the widest request's size.
    pub(in crate::algorithms) fn reach(
        &mut self,
        load: usize,
        random: &mut Random,
        budget_part: &BudgetPart,
    ) -> Option<Allocation> {
        for channel in 0..self.members.len() {
            while self.members[channel].len() > load {
                let topic = self.cheapest(channel, &[], random)?.1;
                budget_part.budget.work.spend(200 + self.toggle(channel, topic));
            }
        }
        while !self.uncovered.is_empty() {
            if self.time.is_multiple_of(64) && budget_part.used() >= 1.0 {
                return None;
            }
            self.time = if self.time < u32::MAX - 9 { self.time + 1 } else { return None };
            budget_part.budget.work.spend(self.step(load, random));
        }
        Some(self.allocation())
    }

    /// Covers one uncovered request, on the channel where that does the most good. Gives the work.
    fn step(&mut self, load: usize, random: &mut Random) -> usize {
        let instance = self.instance;
        let request = self.uncovered[random.below(self.uncovered.len())];
        let (topics, channels) = (instance.topics_of(request), self.members.len());
        let missing = |sets: &Self, channel: usize| {
            topics.iter().filter(|&&topic| !sets.entry(channel, topic).is_on).count()
        };
        let fewest = (0..channels).map(|channel| missing(self, channel)).min().unwrap_or(0);
        let (mut best, mut work) = ((i64::MIN, 0, 0, None), 5 * channels * topics.len());
        let watched = self.uncovered.len().min(32);
        let first = random.below(channels);
        for channel in (first..channels).chain(0..first) {
            let (lacking, room) = (missing(self, channel), load - self.members[channel].len());
            if lacking > fewest.max(room) {
                continue;
            }
            let is_on = |sets: &Self, topic: TopicId| sets.entry(channel, topic).is_on;
            let mut gain = 0;
            for sign in [1, -1] {
                for index in 0..watched {
                    let (others, weight) = (
                        instance.topics_of(self.uncovered[index]),
                        self.states[self.uncovered[index].index()].weight,
                    );
                    if self.uncovered[index] != request
                        && others.iter().all(|&other| is_on(self, other) || topics.contains(&other))
                    {
                        gain += weight * i64::from(sign > 0);
                        others.iter().for_each(|other| self.needed[other.index()] += sign * weight);
                    }
                }
                if sign < 0 {
                    break;
                }
                let removal = (lacking > room).then(|| self.cheapest(channel, topics, random)).flatten();
                let left_at = topics
                    .iter()
                    .filter(|&&topic| !is_on(self, topic))
                    .map(|&topic| self.entry(channel, topic).changed_at)
                    .max()
                    .unwrap_or(0);
                let loss =
                    removal.map_or(0, |removal| removal.0) * lacking.saturating_sub(room).min(1000) as i64;
                let merit =
                    gain - loss - if left_at + 3 + (self.time & 3) >= self.time { 1 << 40 } else { 0 };
                best = best.max((merit, u32::MAX - left_at, channel, removal.map(|removal| removal.1)));
                if gain == 0 {
                    break;
                }
            }
            work += 20 + 10 * watched + 4 * self.members[channel].len().min(SAMPLE);
        }
        let (.., channel, mut removal) = best;
        for &topic in topics {
            if !self.entry(channel, topic).is_on {
                work += self.toggle(channel, topic);
            }
        }
        while self.members[channel].len() > load {
            let Some(topic) = removal.take().or_else(|| Some(self.cheapest(channel, topics, random)?.1))
            else {
                break;
            };
            work += self.toggle(channel, topic);
        }
        self.uncovered.iter().take(200).for_each(|request| self.states[request.index()].weight += 1);
        work
    }

    fn allocation(&self) -> Allocation {
        let mut groups = vec![Vec::new(); self.members.len()];
        for request in self.instance.requests() {
            let covers = |&channel: &usize| {
                self.instance.topics_of(request).iter().all(|&topic| self.entry(channel, topic).is_on)
            };
            (0..groups.len()).find(covers).into_iter().for_each(|channel| groups[channel].push(request));
        }
        Allocation {
            channels: groups
                .into_iter()
                .filter(|group| !group.is_empty())
                .map(|group| Channel::serving(self.instance, group))
                .collect(),
        }
    }
}
