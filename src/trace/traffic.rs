//! The servers and messages of one step of a distributed run.

use serde::{Deserialize, Serialize};

use crate::model::{ChannelId, Instance, RequestId, TopicId};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Traffic {
    /// On each server.
    pub(crate) seats: usize,
    /// A server with more claims than seats ends the run. Otherwise it refuses them.
    pub(crate) overload_ends_run: bool,
    pub(crate) exchange: Exchange,
    pub(crate) servers: Vec<ServerView>,
    /// Those of the stages before. The servers' letters go on after so many, so that none is used again.
    pub(crate) earlier_channels: usize,
    /// The last request that a message lost by the user has kept from its seat.
    pub(crate) delayed: Option<RequestId>,
    pub(crate) messages: Vec<Message>,
    /// Shared by the messages, so that a large batch holds each text once.
    pub(crate) wordings: Vec<Wording>,
    /// Every copy of a topic that tosses coins in this iteration, once it has.
    pub(crate) joined: Vec<Joined>,
    /// The requests whose ends share a server, each with the first such server's slot. They are known from
    /// an iteration's first step, so that a server can keep one place and one colour through it.
    pub(crate) meetings: Vec<(RequestId, u32)>,
}

/// Which messages a step shows, in the order of a stage's steps.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, Serialize, Deserialize)]
pub(crate) enum Exchange {
    /// The servers are open, and nobody has written to them.
    Nothing,
    Joins,
    Offers,
    Claims,
    Answers,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Joined {
    pub(crate) topic: TopicId,
    pub(crate) copy: u32,
    /// Sorted slots.
    pub(crate) servers: Vec<u32>,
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
    /// The user has taken it down for this round.
    Down,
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
    pub(crate) about: About,
    /// By its place in `Traffic::wordings`.
    pub(crate) wording: usize,
    pub(crate) is_lost: bool,
}

/// What a message concerns, beside its sender and its receiver.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum About {
    Nothing,
    Request(RequestId),
    /// Some servers, for a request: the first few, and how many there are.
    Servers {
        request: RequestId,
        first: Vec<u32>,
        total: usize,
    },
}

/// An algorithm's words for a message.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Wording {
    /// Short enough for the picture. Without one, the message is drawn as an envelope.
    pub(crate) token: String,
    /// Here `{request}` and `{servers}` stand for what it is about.
    pub(crate) sentence: String,
    pub(crate) tone: Tone,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Tone {
    Neutral,
    Positive,
    Negative,
}

impl Actor {
    pub(crate) fn name(self, traffic: &Traffic, instance: &Instance) -> String {
        match self {
            Self::Topic(topic) => instance.label(topic).into(),
            Self::Server(slot) => format!("Server {}", traffic.server_name(slot)),
        }
    }
}

impl Message {
    pub(crate) fn request(&self) -> Option<RequestId> {
        match self.about {
            About::Nothing => None,
            About::Request(request) | About::Servers { request, .. } => Some(request),
        }
    }

    /// The server that sends or receives it.
    pub(crate) fn server(&self) -> Option<u32> {
        match (self.from, self.to) {
            (Actor::Server(slot), _) | (_, Actor::Server(slot)) => Some(slot),
            _ => None,
        }
    }

    /// Between two topics, a message travels along its request.
    pub(crate) fn along(&self) -> Option<RequestId> {
        self.request().filter(|_| self.server().is_none())
    }

    /// Of two ends that tell each other their servers, only the first claims.
    pub(crate) fn is_from_claiming_end(&self) -> bool {
        matches!((self.from, self.to), (Actor::Topic(from), Actor::Topic(to)) if from < to)
    }

    fn server_list(&self, traffic: &Traffic) -> String {
        let About::Servers { first, total, .. } = &self.about else { return String::new() };
        let names: Vec<_> = first.iter().map(|&slot| traffic.server_name(slot)).collect();
        names.join(", ") + if *total > first.len() { ", …" } else { "" }
    }
}

impl Traffic {
    pub(crate) fn server_name(&self, slot: u32) -> String {
        server_name(self.earlier_channels + slot as usize)
    }

    /// How many requests meet first at each server.
    pub(crate) fn meetings_by_slot(&self) -> Vec<usize> {
        let mut counts = vec![0; self.servers.len()];
        self.meetings.iter().for_each(|&(_, slot)| counts[slot as usize] += 1);
        counts
    }

    /// An offer matters only if it goes to the end that claims, and the two ends meet.
    pub(crate) fn is_without_effect(&self, message: &Message) -> bool {
        let Some(request) = message.along() else { return false };
        message.is_from_claiming_end() || self.meetings.iter().all(|meeting| meeting.0 != request)
    }

    pub(crate) fn tone(&self, message: &Message) -> Tone {
        self.wordings[message.wording].tone
    }

    pub(crate) fn token(&self, message: &Message) -> &str {
        &self.wordings[message.wording].token
    }

    /// Whether a message is to or from an actor, or tells of that server.
    pub(crate) fn concerns(&self, message: &Message, actor: Actor) -> bool {
        let tells_of = |slot: u32| {
            let sent_by = |joined: &&Joined| message.from == Actor::Topic(joined.topic);
            let About::Servers { first, total, .. } = &message.about else { return false };
            first.contains(&slot)
                || *total > first.len()
                    && self.joined.iter().filter(sent_by).any(|j| j.servers.contains(&slot))
        };
        message.from == actor || message.to == actor || matches!(actor, Actor::Server(slot) if tells_of(slot))
    }

    /// Who tells whom what.
    pub(crate) fn tell(&self, message: &Message, instance: &Instance) -> String {
        let (from, to) = (message.from.name(self, instance), message.to.name(self, instance));
        format!("{from} → {to}: {}", self.content(message, instance))
    }

    /// The sender's name, and what it says.
    pub(crate) fn describe(&self, message: &Message, instance: &Instance) -> String {
        format!("{}: {}", message.from.name(self, instance), self.content(message, instance))
    }

    fn content(&self, message: &Message, instance: &Instance) -> String {
        let sentence =
            self.wordings[message.wording].sentence.replace("{servers}", &message.server_list(self));
        // The request goes in last, since its topics' labels may look like slots.
        let request = message.request().map(|request| instance.request_name(request)).unwrap_or_default();
        sentence.replace("{request}", &request)
    }
}

/// A, B, …, Z, AA, AB, …: letters, since numbers are for channels.
pub(crate) fn server_name(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    if index < 26 { last.into() } else { format!("{}{last}", server_name(index / 26 - 1)) }
}
