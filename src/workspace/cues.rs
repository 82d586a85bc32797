//! How a slide names steps of its run.

use super::link;
use crate::{teaching::lesson::SetUp, trace::Player};

/// A step that has been changed has another sentence, and so another id. Each usual id is here with those.
const SAME_STEPS: [(&str, &[&str]); 2] =
    [("pick", &["pick", "grow", "tied", "not-least", "chosen"]), ("flip", &["flip", "turned"])];

/// A cue is a number, `end`, or one of these.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Naming {
    /// Some of a sentence's words, as in version 1.
    Words,
    /// A sentence's own id. A set-up that holds `changes=` was written so.
    Sentences,
    /// The id that the step has unchanged, so that a cue means the same before and after a change.
    Steps,
}

impl Naming {
    /// In order.
    fn steps_with(self, id: &str, player: &Player) -> Vec<u64> {
        let same = SAME_STEPS.iter().find(|same| same.0 == id && self == Self::Steps);
        let ids = same.map_or(std::slice::from_ref(&id), |same| same.1);
        player.steps_with_any(ids).collect()
    }

    /// An id without a count names the first such step from `from` on.
    pub(super) fn step_named(self, cue: &str, player: &Player, from: u64) -> Option<u64> {
        match (cue.parse::<u64>(), cue.split_once('.')) {
            _ if cue == "end" => Some(player.steps()),
            (Ok(step), _) => Some(step.min(player.steps())),
            _ if self == Self::Words => player.find(cue, from),
            (_, Some((id, count))) => {
                self.steps_with(id, player).get(count.parse::<usize>().ok()?.checked_sub(1)?).copied()
            }
            (_, None) => self.steps_with(cue, player).into_iter().find(|&step| step >= from),
        }
    }

    /// Of the player's step, as in `pick.2`.
    pub(super) fn cue_for(self, player: &Player) -> String {
        let same = SAME_STEPS.iter().find(|same| same.1.contains(&player.id()) && self == Self::Steps);
        let id = same.map_or(player.id(), |same| same.0);
        format!("{id}.{}", self.steps_with(id, player).partition_point(|&step| step <= player.position()))
    }
}

/// The step that a slide opens at, and the one that the clicker steps on to.
pub(super) struct Cues {
    from: Option<String>,
    to: Option<String>,
    naming: Naming,
}

impl Cues {
    /// None if the set-up is damaged.
    pub(super) fn of(set_up: &SetUp) -> Option<Self> {
        let keys = link::keys(&set_up.fragment).ok()?;
        let from = keys.get("from").or(keys.get("step")).map(String::from);
        let naming = match keys.get("changes") {
            _ if set_up.cues_are_words => Naming::Words,
            Some(_) => Naming::Sentences,
            None => Naming::Steps,
        };
        Some(Self { from, to: keys.get("to").map(String::from), naming })
    }

    /// The clicker has steps to take.
    pub(super) fn has_last_step(&self) -> bool {
        self.to.is_some()
    }

    pub(super) fn first_step_in(&self, player: &Player) -> Option<u64> {
        self.from.as_ref().map_or(Some(0), |cue| self.naming.step_named(cue, player, 0))
    }

    pub(super) fn steps_in(&self, player: &Player) -> Option<[u64; 2]> {
        let first = self.first_step_in(player)?;
        Some([first, self.to.as_ref().map_or(Some(first), |cue| self.naming.step_named(cue, player, first))?])
    }
}
