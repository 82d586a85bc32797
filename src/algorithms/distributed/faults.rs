//! What the user can do to one round. The paper's model has no faults, so the rules are ours: a lost message
//! is never read and its sender is not told, and a server that is down answers nothing for its stage.

use crate::trace::{Asked, Choice, Recorder};

/// A round's three decisions, in the order of their steps. Only an iteration's first round shows the first
/// two.
#[derive(Clone, Copy, Default)]
pub(super) struct RoundDecisions<'a> {
    pub(super) servers: Asked<'a>,
    pub(super) joins: Asked<'a>,
    pub(super) messages: Asked<'a>,
}

impl<'a> RoundDecisions<'a> {
    pub(super) fn ask(recorder: &mut Recorder<'a>) -> Self {
        Self { servers: recorder.ask(), joins: recorder.ask(), messages: recorder.ask() }
    }

    /// The places of the lost messages, among those that are not joins.
    pub(super) fn lost(self) -> impl Iterator<Item = usize> {
        self.messages.choices().filter_map(|choice| match *choice {
            Choice::Lose(place) => Some(place as usize),
            _ => None,
        })
    }

    /// The slots of the servers that go down, each with the number of its decision.
    pub(super) fn taken_down(self) -> impl Iterator<Item = (u32, u32)> {
        let all = [self.servers, self.joins, self.messages].into_iter().flat_map(|asked| asked.overrides);
        all.filter_map(|one| match one.choice {
            Choice::TakeDown(slot) => Some((slot, one.decision)),
            _ => None,
        })
    }
}
