//! What stands out among a round's claims and what came of them, in words.

use super::{network::Network, server::Server, traffic};
use crate::{
    algorithms::Input,
    model::{
        ChannelId,
        words::{count, in_a_list, whole},
    },
    trace::{Arg, server_name},
};

/// More servers are only counted.
const MOST_LISTED: usize = 4;

/// A sentence on an overload, or else on a request that was not told, on a server that is down, or on each
/// server's share. It begins with a space, or is empty.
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
    if let Some((&id, server)) = asked.clone().find(|(_, server)| server.down_since.is_some()) {
        return format!(" Server {} gets {} of them, and is down.", name(id), whole(server.claims.len()));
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

/// What an iteration has come to. Takes the servers that have become channels, in order.
pub(super) fn summary(opened: &[(usize, ChannelId)], left: usize) -> String {
    let opened = match *opened {
        [] => "No server became a channel".into(),
        [(server, channel)] => format!("Server {} is now channel {}", server_name(server), channel.number()),
        _ if opened.len() > MOST_LISTED => format!("{} servers are now channels", whole(opened.len())),
        _ => {
            let servers: Vec<String> = opened.iter().map(|&(server, _)| server_name(server)).collect();
            let channels: Vec<String> = opened.iter().map(|(_, channel)| whole(channel.number())).collect();
            format!("Servers {} are now channels {}", in_a_list(&servers), in_a_list(&channels))
        }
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
