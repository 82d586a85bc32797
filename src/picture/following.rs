//! The one server or topic whose messages the picture of a distributed run shows.

use std::collections::BTreeSet;

use super::Target;
use crate::trace::{Actor, Traffic};

/// A room cannot take in more tokens than this at once.
const MOST_MESSAGES: usize = 16;

fn is_crowded(traffic: &Traffic) -> bool {
    let joins: usize = traffic.joined.iter().map(|joined| joined.servers.len()).sum();
    traffic.servers.len() > 1
        && !traffic.messages.is_empty()
        && traffic.messages.len().max(joins) > MOST_MESSAGES
}

/// The user's choice, or else the busiest server of a crowded batch.
pub(super) fn actor(traffic: &Traffic, selection: &BTreeSet<Target>) -> Option<Actor> {
    match (selection.len(), selection.first()) {
        (1, Some(&Target::Server(slot))) if (slot as usize) < traffic.servers.len() => {
            Some(Actor::Server(slot))
        }
        (1, Some(&Target::Topic(topic))) => Some(Actor::Topic(topic)),
        _ => is_crowded(traffic).then(|| Actor::Server(busiest(traffic))),
    }
}

/// It is the same in all steps of an iteration.
fn busiest(traffic: &Traffic) -> u32 {
    let meetings = traffic.meetings_by_slot();
    // The user has made that request wait, and wants to see what becomes of it.
    let has_delayed =
        |slot: usize| traffic.delayed.is_some_and(|it| traffic.servers[slot].claims.contains(&it));
    let business =
        |&slot: &usize| (has_delayed(slot), meetings[slot].max(traffic.servers[slot].claims.len()));
    (0..meetings.len()).rev().max_by_key(business).unwrap_or(0) as u32
}

/// The followed one, or else a server that has messages, the busiest if it has. None if no message travels.
pub(crate) fn with_messages_shown(traffic: &Traffic, selection: &BTreeSet<Target>) -> Option<Actor> {
    if traffic.messages.is_empty() {
        return None;
    }
    let has_message = |&server: &Actor| traffic.messages.iter().any(|it| traffic.concerns(it, server));
    let mut servers =
        [busiest(traffic)].into_iter().chain(0..traffic.servers.len() as u32).map(Actor::Server);
    actor(traffic, selection).or_else(|| servers.find(has_message))
}
