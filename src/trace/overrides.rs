//! The user's changes to a run: at a decision, a choice in place of the algorithm's own.

use serde::{Deserialize, Serialize};

use crate::model::{TopicId, words};

pub(crate) const MOST_OVERRIDES: usize = 1000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Choice {
    /// One topic for peeling, or a sorted set for set cover.
    Take(Vec<TopicId>),
    /// Turns over a topic's coin for the present channel.
    Flip(TopicId),
    /// Turns over the coin with which one copy of a topic joins one server.
    FlipJoin { topic: TopicId, copy: u32, server: u32 },
    /// A message, by its place in the step's batch.
    Lose(u32),
    /// A server, by its slot.
    TakeDown(u32),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Override {
    /// Decisions are numbered in the order in which a run meets them, with or without a tape.
    pub(crate) decision: u32,
    pub(crate) choice: Choice,
}

/// In the order of their decisions. One decision can have several, as when two coins are turned.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Overrides(Vec<Override>);

impl Overrides {
    pub(crate) fn all(&self) -> &[Override] {
        &self.0
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Those up to and including a decision. The later ones were made in a run that a change there ends.
    pub(crate) fn up_to(&self, decision: u32) -> Self {
        Self(self.0.iter().take_while(|known| known.decision <= decision).cloned().collect())
    }

    /// A set or a topic replaces the one taken before. Any other choice that is made twice is undone.
    pub(crate) fn with(&self, new: Override) -> Self {
        let mut kept = self.up_to(new.decision).0;
        if matches!(new.choice, Choice::Take(_)) {
            kept.retain(|known| known.decision < new.decision);
        }
        match kept.iter().position(|known| *known == new) {
            Some(index) => _ = kept.remove(index),
            None => kept.push(new),
        }
        Self(kept)
    }

    /// Without this one, and without those at later decisions.
    pub(crate) fn without(&self, gone: &Override) -> Self {
        Self(self.up_to(gone.decision).0.into_iter().filter(|known| known != gone).collect())
    }

    /// As in `0t4.3f2_k9`: each decision with a letter and numbers, and then two check digits.
    pub(crate) fn text(&self) -> String {
        let body = self.0.iter().map(Override::text).collect::<Vec<_>>().join(".");
        format!("{body}_{}", check_digits(&body))
    }

    /// A damaged text gives an override that fits no run, so that it is reported as one that does not fit is.
    pub(crate) fn read(text: Option<&str>) -> Self {
        let unfitting = || Self(vec![Override { decision: u32::MAX, choice: Choice::Lose(u32::MAX) }]);
        text.map_or_else(Self::default, |text| Self::parse(text).unwrap_or_else(unfitting))
    }

    fn parse(text: &str) -> Option<Self> {
        let (body, check) = text.split_once('_')?;
        let all: Vec<Override> = body.split('.').map(Override::parse).collect::<Option<_>>()?;
        let is_whole = check == check_digits(body) && all.len() <= MOST_OVERRIDES;
        (is_whole && all.is_sorted_by_key(|one| one.decision)).then_some(Self(all))
    }
}

fn check_digits(body: &str) -> String {
    format!("{:02x}", words::fingerprint(body) % 251)
}

impl Override {
    fn text(&self) -> String {
        let (letter, numbers) = match self.choice {
            Choice::Take(ref topics) => ('t', topics.iter().map(|topic| topic.0).collect()),
            Choice::Flip(topic) => ('f', vec![topic.0]),
            Choice::FlipJoin { topic, copy, server } => ('j', vec![topic.0, copy, server]),
            Choice::Lose(message) => ('m', vec![message]),
            Choice::TakeDown(slot) => ('s', vec![slot]),
        };
        let numbers: Vec<String> = numbers.iter().map(u32::to_string).collect();
        format!("{}{letter}{}", self.decision, numbers.join("-"))
    }

    fn parse(text: &str) -> Option<Self> {
        let (decision, rest) = text.split_at(text.find(|c: char| c.is_ascii_lowercase())?);
        let (letter, numbers) = rest.split_at(1);
        let numbers: Vec<u32> =
            numbers.split('-').map(|number| number.parse().ok()).collect::<Option<_>>()?;
        let choice = match (letter, &numbers[..]) {
            ("t", topics) if topics.is_sorted_by(|a, b| a < b) => {
                Choice::Take(topics.iter().copied().map(TopicId).collect())
            }
            ("f", &[topic]) => Choice::Flip(TopicId(topic)),
            ("j", &[topic, copy, server]) => Choice::FlipJoin { topic: TopicId(topic), copy, server },
            ("m", &[message]) => Choice::Lose(message),
            ("s", &[slot]) => Choice::TakeDown(slot),
            _ => return None,
        };
        Some(Self { decision: decision.parse().ok()?, choice })
    }
}
