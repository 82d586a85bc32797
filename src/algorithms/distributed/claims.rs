//! What stands out among a round's claims and what came of them, in words.

use super::{network::Network, server::Server, traffic};
use crate::{
    algorithms::Input,
    model::words::{count, in_a_list, whole},
    trace::{Arg, server_name},
};

/// The shares of more servers are not listed.
const MOST_LISTED: usize = 4;

/// A sentence on an overload, or else on a request that was not told, or else on each server's share. It
/// begins with a space, or is empty.
pub(super) fn account(network: &Network, input: &Input, earlier_channels: usize) -> String {
    let slots = network.slots();
    let asked = network.servers.iter().filter(|(_, server)| !server.claims.is_empty());
    let name = |id| server_name(earlier_channels + slots.of(id));
    let overloaded =
        asked.clone().find(|(_, server)| server.claims.len() > input.k && server.down_since.is_none());
    if let Some((&id, server)) = overloaded {
        let (claims, seats) = (whole(server.claims.len()), count(input.k, "seat"));
        return format!(" Server {} gets {claims} of them, and has only {seats}.", name(id));
    }
    let meetings = traffic::meetings(network, input.instance);
    if meetings.len() > asked.clone().map(|(_, server)| server.claims.len()).sum() {
        let mut claimed = vec![false; input.instance.request_count()];
        asked
            .clone()
            .flat_map(|(_, server)| &server.claims)
            .for_each(|claim| claimed[claim.request.index()] = true);
        if let Some(&(request, _)) = meetings.iter().find(|meeting| !claimed[meeting.0.index()]) {
            return format!(" {} would too, but a message was lost.", input.instance.request_name(request));
        }
    }
    match asked.clone().count() {
        0 | 1 => String::new(),
        2..=MOST_LISTED => {
            let share =
                |(&id, server): (_, &Server)| format!("{} at {}", whole(server.claims.len()), name(id));
            format!(" That is {}.", in_a_list(&asked.map(share).collect::<Vec<_>>()))
        }
        servers => format!(" They are spread over {} servers.", whole(servers)),
    }
}

/// What an iteration has come to.
pub(super) fn summary(new_channels: usize, left: usize) -> String {
    let opened = match new_channels {
        0 => "No server became a channel".into(),
        1 => "One server is now a channel".into(),
        servers => format!("{} servers are now channels", whole(servers)),
    };
    let (left, verb) = (count(left, "request"), if left == 1 { "waits" } else { "wait" });
    format!("{opened}, and {left} still {verb}.")
}

/// What so many requests do, as the rest of their sentence.
pub(super) fn predicate(requests: usize) -> Arg {
    let [now, before] = match requests {
        1 => [
            "claims a seat, at a server that both its ends joined.",
            "finds both ends on one server, and claims a seat there.",
        ],
        _ => [
            "claim seats, each at a server that both its ends joined.",
            "find both ends on one server, and claim a seat there.",
        ],
    };
    Arg::Reworded { now: now.into(), before: before.into() }
}
