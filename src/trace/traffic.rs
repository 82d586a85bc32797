//! The servers and messages of one step of a distributed run.

use serde::{Deserialize, Serialize};

use crate::model::{ChannelId, RequestId, TopicId};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Traffic {
    /// On each server.
    pub(crate) seats: usize,
    pub(crate) servers: Vec<ServerView>,
    pub(crate) messages: Vec<Message>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct ServerView {
    pub(crate) state: ServerState,
    pub(crate) claims: Vec<RequestId>,
    pub(crate) tried_by: Vec<TopicId>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) enum ServerState {
    #[default]
    Open,
    /// A server becomes a channel, with a number and a colour, when it seats a request.
    Channel(ChannelId),
    Refused,
    Crashed,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Actor {
    Topic(TopicId),
    /// By its place in `Traffic::servers`.
    Server(u32),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Message {
    pub(crate) from: Actor,
    pub(crate) to: Actor,
    pub(crate) kind: MessageKind,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum MessageKind {
    Join,
    /// The first few servers that the sender joined, and how many there are.
    Offer(RequestId, Vec<u32>, usize),
    Claim(RequestId),
    Yes(RequestId),
    No(RequestId),
    Estimate(f64),
}

/// A, B, …, Z, AA, AB, …: letters, since numbers are for channels.
pub(crate) fn server_name(slot: usize) -> String {
    let last = char::from(b'A' + (slot % 26) as u8);
    if slot < 26 { last.into() } else { format!("{}{last}", server_name(slot / 26 - 1)) }
}
