//! A student's own allocation, measured against the problem.

use std::rc::Rc;

use crate::{
    document::{MOST_PLACED, Placement},
    model::{Allocation, Channel, ChannelId, Instance, Problem, RequestId, TopicId, words},
    trace::Scene,
};

/// A placement by hand with its scene. It may break the limit that k sets; `overloaded` says where.
pub(crate) struct Attempt {
    pub(crate) problem: Problem,
    pub(crate) k: usize,
    pub(crate) scene: Scene,
    placement: Placement,
}

fn allocation_of(instance: &Instance, placement: &Placement) -> Allocation {
    let last = instance.requests().filter_map(|request| placement.channel_of(request)).max();
    let channel = |id| {
        let requests = instance.requests().filter(|&request| placement.channel_of(request) == Some(id));
        Channel::serving(instance, requests.collect())
    };
    Allocation { channels: (0..last.map_or(0, ChannelId::number)).map(ChannelId::new).map(channel).collect() }
}

impl Attempt {
    pub(crate) fn new(instance: Rc<Instance>, problem: Problem, k: usize, placement: Placement) -> Self {
        let allocation = allocation_of(&instance, &placement);
        Self { problem, k, scene: Scene::of(instance, &allocation), placement }
    }

    pub(crate) fn is_of(
        &self,
        instance: &Rc<Instance>,
        problem: Problem,
        k: usize,
        placement: &Placement,
    ) -> bool {
        Rc::ptr_eq(self.scene.instance(), instance)
            && (self.problem, self.k) == (problem, k)
            && self.placement == *placement
    }

    /// The highest number that a channel can have.
    pub(crate) fn most_channels(&self) -> usize {
        if self.problem == Problem::ChannelAllocation { self.k.min(MOST_PLACED) } else { MOST_PLACED }
    }

    /// As many as the problem needs, or those in use and one more, as far as it allows.
    pub(crate) fn channels_on_offer(&self) -> usize {
        let requests = self.scene.instance().request_count();
        let needed = match self.problem {
            Problem::ChannelAllocation => requests,
            Problem::EdgePartitioning => requests.div_ceil(self.k),
        };
        needed.max(self.scene.channels().len() + 1).min(self.most_channels())
    }

    pub(crate) fn allocation(&self) -> Allocation {
        allocation_of(self.scene.instance(), &self.placement)
    }

    /// In channel allocation a channel past the k-th has no seat at all.
    fn has_seat(&self, channel: ChannelId, extra: usize) -> bool {
        let requests = extra + self.scene.channels().get(channel.index()).map_or(0, |c| c.request_count);
        match self.problem {
            Problem::ChannelAllocation => channel.index() < self.k || requests == 0,
            Problem::EdgePartitioning => requests <= self.k,
        }
    }

    pub(crate) fn overloaded(&self) -> Option<ChannelId> {
        (0..self.scene.channels().len()).map(ChannelId::new).find(|&channel| !self.has_seat(channel, 0))
    }

    /// Once it is complete and feasible.
    pub(crate) fn cost(&self) -> Option<usize> {
        self.allocation().check(self.scene.instance(), self.problem, self.k).ok()
    }

    /// What it costs to put a request on a channel that it is not on.
    pub(crate) fn account_of_move(&self, request: RequestId, channel: ChannelId) -> String {
        let (instance, number) = (self.scene.instance(), channel.number());
        let name = instance.request_name(request);
        if self.problem == Problem::EdgePartitioning && !self.has_seat(channel, 1) {
            let held = self.scene.channels().get(channel.index()).map_or(0, |state| state.request_count);
            let excess = match held + 1 - self.k {
                1 => "one request has".into(),
                excess => format!("{} requests have", words::whole(excess)),
            };
            return format!("{name} overfills channel {number}: {excess} to go elsewhere.");
        }
        let added: Vec<TopicId> = self.scene.lacking(channel, request).collect();
        if added.is_empty() {
            return format!("{name} is free: channel {number} sends its topics already.");
        }
        let is_sent_for_another = |&&topic: &&TopicId| {
            let mut others = instance.requests_of(topic).iter().filter(|&&other| other != request);
            self.problem == Problem::EdgePartitioning
                && others.any(|&other| self.placement.channel_of(other).is_some())
        };
        let repeated: Vec<&TopicId> = added.iter().filter(is_sent_for_another).collect();
        let again = match repeated[..] {
            [] => String::new(),
            [&topic] => {
                format!(" {} is on another channel too.", words::shortened(instance.label(topic), 22))
            }
            _ => format!(" Of those, {} are on another channel too.", repeated.len()),
        };
        format!("{name} adds {} to channel {number}.{again}", words::count(added.len(), "topic"))
    }

    /// The cheapest next move, with the number of topics that it adds. It relieves an overload first.
    pub(crate) fn hint(&self) -> Option<(RequestId, ChannelId, usize)> {
        let instance = self.scene.instance();
        let from = self.overloaded();
        let channels = (0..self.channels_on_offer()).map(ChannelId::new).filter(|&id| self.has_seat(id, 1));
        let added = |request, channel| self.scene.lacking(channel, request).count();
        let movable = instance.requests().filter(|&request| self.placement.channel_of(request) == from);
        let moves =
            movable.flat_map(|request| channels.clone().map(move |id| (request, id, added(request, id))));
        let largest_after = |channel: ChannelId, added: usize| match self.problem {
            Problem::ChannelAllocation => (self.scene.loads().nth(channel.index()).unwrap_or(0) + added)
                .max(self.scene.cost(self.problem)),
            Problem::EdgePartitioning => 0,
        };
        moves.min_by_key(|&(_, channel, added)| (largest_after(channel, added), added))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::examples;

    #[test]
    fn a_move_says_what_it_adds_and_what_is_sent_again() {
        let instance = Rc::new(Instance::from_requests([["a", "b"], ["b", "c"], ["a", "c"], ["c", "d"]]));
        let placement = Placement::parse("1.1.0.0", &instance).unwrap();
        let attempt = Attempt::new(instance, Problem::EdgePartitioning, 3, placement);
        for (request, channel, expected) in [
            (2, 0, "a–c is free: channel 1 sends its topics already."),
            (3, 0, "c–d adds 1 topic to channel 1."),
            (3, 1, "c–d adds 2 topics to channel 2. c is on another channel too."),
            (2, 1, "a–c adds 2 topics to channel 2. Of those, 2 are on another channel too."),
            (0, 1, "a–b adds 2 topics to channel 2. b is on another channel too."),
        ] {
            assert_eq!(attempt.account_of_move(RequestId(request), ChannelId(channel)), expected);
        }
    }

    #[test]
    fn a_move_to_a_full_channel_is_not_called_free() {
        let instance = Rc::new(Instance::from_requests([["a", "b"], ["b", "c"], ["a", "c"]]));
        let placement = Placement::parse("1.1.0", &instance).unwrap();
        for (k, excess) in [(2, "one request has"), (1, "2 requests have")] {
            let attempt = Attempt::new(instance.clone(), Problem::EdgePartitioning, k, placement.clone());
            let account = attempt.account_of_move(RequestId(2), ChannelId(0));
            assert_eq!(account, format!("a–c overfills channel 1: {excess} to go elsewhere."));
        }
    }

    #[test]
    fn hints_lead_out_of_an_overload_to_a_feasible_answer() {
        let instance = examples::find("news-desk").unwrap().open().drawing.instance;
        for problem in Problem::ALL {
            let attempt =
                |placement: &Placement| Attempt::new(instance.clone(), problem, 3, placement.clone());
            let mut placement =
                Placement::parse(&format!("4.4.4.4.4{}", ".0".repeat(18)), &instance).unwrap();
            assert_eq!(
                (attempt(&placement).overloaded(), attempt(&placement).cost()),
                (Some(ChannelId(3)), None)
            );
            while let Some((request, channel, _)) = attempt(&placement).hint() {
                placement = placement.with(request, Some(channel));
            }
            assert_eq!(attempt(&placement).cost(), Some(attempt(&placement).scene.cost(problem)));
        }
    }
}
