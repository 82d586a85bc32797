//! A channel server. It lives for one stage, and knows k and its own inbox.

use super::{
    message::{Address, Message, Payload, ServerId},
    schedule::Model,
};
use crate::model::{ChannelId, RequestId, TopicId};

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Server {
    /// Every topic that joined or is an end of a claim. Sorted once it has answered.
    pub(super) tried_by: Vec<TopicId>,
    pub(super) claims: Vec<Claim>,
    pub(super) verdict: Option<Verdict>,
    /// Once it has seated a request that had no seat.
    pub(super) channel: Option<ChannelId>,
    /// The number of the decision at which the user took it down.
    pub(super) down_since: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Claim {
    pub(super) request: RequestId,
    ends: [Option<TopicId>; 2],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Verdict {
    Accepted,
    Refused,
    Crashed,
    /// A probe that was not overloaded, and has announced its estimate.
    Announced,
}

/// What a probe server announces if it is not overloaded, and to how many topics.
#[derive(Clone, Copy)]
pub(super) struct Announcement {
    pub(super) estimate: f64,
    pub(super) topics: usize,
}

impl Server {
    pub(super) fn hear(&mut self, from: TopicId, payload: &Payload) {
        self.tried_by.push(from);
        if let &Payload::Claim(request, other) = payload {
            self.tried_by.extend(other);
            self.claims.push(Claim { request, ends: [Some(from), other] });
        }
    }

    pub(super) fn answer(
        &mut self,
        id: ServerId,
        k: usize,
        model: Model,
        probe: Option<Announcement>,
        messages: &mut Vec<Message>,
    ) {
        self.claims.sort_unstable();
        self.tried_by.sort_unstable();
        self.tried_by.dedup();
        if self.down_since.is_some() {
            return;
        }
        let mut send =
            |to, payload| messages.push(Message::new(Address::Server(id), Address::Topic(to), payload));
        let mut reply = |payload: fn(RequestId) -> Payload| {
            for claim in &self.claims {
                claim.ends.iter().flatten().for_each(|&end| send(end, payload(claim.request)));
            }
        };
        self.verdict = Some(match (self.claims.len() > k, model, probe) {
            (true, Model::Strong, _) => Verdict::Crashed,
            (true, Model::Weak, _) => {
                reply(Payload::No);
                Verdict::Refused
            }
            (false, _, None) => {
                reply(Payload::Yes);
                Verdict::Accepted
            }
            (false, _, Some(Announcement { estimate, topics })) => {
                (0..topics).for_each(|topic| send(TopicId::new(topic), Payload::Estimate(estimate)));
                Verdict::Announced
            }
        });
    }
}
