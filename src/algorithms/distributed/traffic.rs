//! The network as one step shows it.

use super::{
    message::{Address, Message},
    network::Network,
    schedule::Model,
    server::{Server, Verdict},
    wording::{self, Wordings},
};
use crate::{
    model::{Instance, RequestId, TopicId},
    trace::{self, Actor, Exchange, Joined, ServerState, ServerView, Traffic},
};

/// The first round of an iteration is told in several steps, and each shows only what has happened by then.
#[derive(Clone, Copy)]
pub(super) struct Moment {
    pub(super) exchange: Exchange,
    /// The number of the latest decision that has been shown.
    pub(super) decision: u32,
    /// How many channels the stages before this one have opened.
    pub(super) earlier_channels: usize,
}

pub(super) fn of<'a>(
    network: &Network,
    instance: &Instance,
    moment: Moment,
    messages: impl Iterator<Item = &'a Message>,
) -> Traffic {
    let Moment { exchange, decision: latest_decision, earlier_channels } = moment;
    let has_joined = exchange >= Exchange::Joins;
    let slots = network.slots();
    let mut servers = vec![ServerView::default(); slots.len()];
    for (&id, server) in &network.servers {
        let view = &mut servers[slots.of(id)];
        if has_joined {
            *view = server_view(server);
        }
        if server.down_since.is_some_and(|decision| decision <= latest_decision) {
            view.state = ServerState::Down;
        }
    }
    let actor = |address| match address {
        Address::Topic(topic) => Actor::Topic(topic),
        Address::Server(id) => Actor::Server(slots.of(id) as u32),
    };
    let mut wordings = Wordings::default();
    let messages = messages.map(|message| trace::Message {
        from: actor(message.from),
        to: actor(message.to),
        about: wording::about(&message.payload),
        wording: wordings.index_of(&message.payload),
        is_lost: message.is_lost,
    });
    let messages = messages.collect();
    let joined = if has_joined && network.is_in_iteration() { joined(network) } else { Vec::new() };
    let meetings = if network.is_in_iteration() { meetings(network, instance) } else { Vec::new() };
    Traffic {
        seats: network.knowledge.k,
        overload_ends_run: network.model == Model::Strong,
        exchange,
        servers,
        earlier_channels,
        delayed: None,
        messages,
        wordings: wordings.finish(),
        joined,
        meetings,
    }
}

fn server_view(server: &Server) -> ServerView {
    let state = match (server.channel, server.verdict) {
        (Some(channel), _) => ServerState::Channel(channel),
        (_, Some(Verdict::Refused)) => ServerState::Refused,
        (_, Some(Verdict::Crashed)) => ServerState::Crashed,
        _ => ServerState::Open,
    };
    let mut tried_by = server.tried_by.clone();
    tried_by.sort_unstable();
    tried_by.dedup();
    ServerView { state, claims: server.claims.iter().map(|claim| claim.request).collect(), tried_by }
}

fn joined(network: &Network) -> Vec<Joined> {
    let copies = network.vertices.iter().zip(0..).flat_map(|(vertex, topic)| {
        let topic = TopicId(topic);
        vertex.copies().iter().zip(0..).map(move |(all, copy)| Joined { topic, copy, servers: all.to_vec() })
    });
    copies.collect()
}

pub(super) fn meetings(network: &Network, instance: &Instance) -> Vec<(RequestId, u32)> {
    let meeting = |request: RequestId| {
        let mut ends = instance.topics_of(request).iter();
        let joined_by = |topic: &TopicId| network.vertices[topic.index()].joined_for(request);
        let first = joined_by(ends.next()?)?;
        let second = joined_by(ends.next()?)?;
        Some((request, *first.iter().find(|server| second.binary_search(server).is_ok())?))
    };
    instance.requests().filter_map(meeting).collect()
}
