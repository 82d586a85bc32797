//! How each message reads in the picture and in a topic's inbox.

use std::mem::{Discriminant, discriminant};

use super::message::Payload;
use crate::{
    model::words::real,
    trace::{About, Tone, Wording},
};

const MOST_SERVERS_NAMED: usize = 4;

pub(super) fn about(payload: &Payload) -> About {
    match *payload {
        Payload::Join | Payload::Estimate(_) => About::Nothing,
        Payload::Claim(request, _) | Payload::Yes(request) | Payload::No(request) => About::Request(request),
        Payload::Offer(request, ref servers) => {
            let first = servers.iter().copied().take(MOST_SERVERS_NAMED).collect();
            About::Servers { request, first, total: servers.len() }
        }
    }
}

fn wording(payload: &Payload) -> Wording {
    let new =
        |token: &str, sentence: &str, tone| Wording { token: token.into(), sentence: sentence.into(), tone };
    match *payload {
        Payload::Join => new("", "I join you", Tone::Neutral),
        Payload::Offer(..) => new("", "I joined {servers}", Tone::Neutral),
        Payload::Claim(..) => new("", "A seat for {request}, please", Tone::Neutral),
        Payload::Yes(_) => new("Yes", "Yes to {request}", Tone::Positive),
        Payload::No(_) => new("No", "No to {request}", Tone::Negative),
        Payload::Estimate(m) => new(&real(m), &format!("m is about {}", real(m)), Tone::Neutral),
    }
}

/// The wordings of one round's messages. One serves each kind, since a round has one estimate at most.
#[derive(Default)]
pub(super) struct Wordings(Vec<(Discriminant<Payload>, Wording)>);

impl Wordings {
    pub(super) fn index_of(&mut self, payload: &Payload) -> usize {
        let kind = discriminant(payload);
        if let Some(index) = self.0.iter().position(|(known, _)| *known == kind) {
            return index;
        }
        self.0.push((kind, wording(payload)));
        self.0.len() - 1
    }

    pub(super) fn finish(self) -> Vec<Wording> {
        self.0.into_iter().map(|(_, wording)| wording).collect()
    }
}
