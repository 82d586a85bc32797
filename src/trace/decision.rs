//! A point at which a run could go another way, and what became of the user's changes there.

use serde::{Deserialize, Serialize};

use super::{Choice, Override};
use crate::model::TopicId;

/// What a step lets the user decide.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Decision {
    pub(crate) number: u32,
    pub(crate) kind: DecisionKind,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum DecisionKind {
    /// Any topic with a waiting request. `own` is the algorithm's.
    Topic { own: TopicId },
    /// Any set of up to `most` topics that holds a waiting request.
    Set { own: Vec<TopicId>, most: usize },
    /// Any topic's coin.
    Coins,
    /// Any server of the step's traffic.
    Servers,
    /// Any copy's coin for any server; or a server.
    Joins,
    /// Any message of the step's traffic; or a server that has yet to answer.
    Messages { are_answers: bool },
}

/// A decision as the algorithm meets it.
#[derive(Clone, Copy, Default)]
pub(crate) struct Asked<'a> {
    pub(crate) number: u32,
    pub(crate) overrides: &'a [Override],
}

impl<'a> Asked<'a> {
    pub(crate) fn decision(self, kind: DecisionKind) -> Decision {
        Decision { number: self.number, kind }
    }

    pub(crate) fn choices(self) -> impl Iterator<Item = &'a Choice> {
        self.overrides.iter().map(|one| &one.choice)
    }
}

/// An override that the run has followed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Followed {
    pub(crate) made: Override,
    /// The step that shows it.
    pub(crate) step: u64,
    /// Completes "you …".
    pub(crate) words: String,
    /// Whether the algorithm's own rule allows it, as in a tie. If not, the analysis does not cover the run.
    pub(crate) is_within_rule: bool,
}
