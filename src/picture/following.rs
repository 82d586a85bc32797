//! The one server or topic that the picture of a distributed run follows. All else fades.

use std::collections::BTreeSet;

use super::Target;
use crate::{
    model::{Instance, RequestId, TopicId},
    trace::{Actor, Traffic},
};

/// A room cannot take in more tokens than this at once.
pub(super) const MOST_MESSAGES: usize = 16;

pub(crate) struct Following {
    pub(crate) actor: Actor,
    pub(super) topics: BTreeSet<TopicId>,
    pub(super) requests: BTreeSet<RequestId>,
}

pub(crate) fn is_crowded(traffic: &Traffic) -> bool {
    let joins: usize = traffic.joined.iter().map(|joined| joined.servers.len()).sum();
    traffic.servers.len() > 1
        && !traffic.messages.is_empty()
        && traffic.messages.len().max(joins) > MOST_MESSAGES
}

/// The user's choice, or else the busiest server of a crowded batch.
pub(super) fn actor(traffic: &Traffic, selection: &BTreeSet<Target>, shows_all: bool) -> Option<Actor> {
    match (selection.len(), selection.first()) {
        (1, Some(&Target::Server(slot))) if (slot as usize) < traffic.servers.len() => {
            Some(Actor::Server(slot))
        }
        (1, Some(&Target::Topic(topic))) => Some(Actor::Topic(topic)),
        _ => (is_crowded(traffic) && !shows_all).then(|| Actor::Server(busiest(traffic))),
    }
}

/// It is the same in all steps of an iteration.
fn busiest(traffic: &Traffic) -> u32 {
    let mut meetings = vec![0; traffic.servers.len()];
    traffic.meetings.iter().for_each(|&(_, slot)| meetings[slot as usize] += 1);
    let business = |&slot: &usize| (meetings[slot], traffic.servers[slot].tried_by.len());
    (0..meetings.len()).rev().max_by_key(business).unwrap_or(0) as u32
}

impl Following {
    pub(super) fn new(actor: Actor, traffic: &Traffic, instance: &Instance) -> Self {
        let (topics, requests) = match actor {
            Actor::Server(slot) => {
                let server = &traffic.servers[slot as usize];
                let meeting =
                    traffic.meetings.iter().filter(|meeting| meeting.1 == slot).map(|meeting| meeting.0);
                (
                    server.tried_by.iter().copied().collect(),
                    meeting.chain(server.claims.iter().copied()).collect(),
                )
            }
            Actor::Topic(topic) => {
                let requests = instance.requests_of(topic);
                let ends = requests.iter().flat_map(|&request| instance.topics_of(request)).copied();
                (ends.chain([topic]).collect(), requests.iter().copied().collect())
            }
        };
        Self { actor, topics, requests }
    }
}
