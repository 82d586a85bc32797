//! What the actors say to each other.

use std::rc::Rc;

use crate::model::{RequestId, TopicId};

/// A server of the present stage. Phase II can have more than 2⁶⁴, of which only those in use exist.
pub(super) type ServerId = u128;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Address {
    Topic(TopicId),
    Server(ServerId),
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Payload {
    /// Topic to server: one of my copies tries you.
    Join,
    /// Along a request: the servers that my copy for it has joined, sorted.
    Offer(RequestId, Rc<[u32]>),
    /// Topic to server: a seat for this request, please. Its other end is to hear the answer too.
    Claim(RequestId, Option<TopicId>),
    Yes(RequestId),
    No(RequestId),
    /// From a probe server to every topic.
    Estimate(f64),
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Message {
    pub(super) from: Address,
    pub(super) to: Address,
    pub(super) payload: Payload,
    pub(super) is_lost: bool,
}

impl Message {
    pub(super) fn new(from: Address, to: Address, payload: Payload) -> Self {
        Self { from, to, payload, is_lost: false }
    }
}
