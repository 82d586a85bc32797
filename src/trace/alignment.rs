//! One timeline for two runs, on which both finish their first channel together, then their second, and so
//! on.

use super::{Depth, Player};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Alignment {
    /// Where the two meet: the joint position, and each run's own. The first is at 0.
    meetings: Vec<(u64, [u64; 2])>,
}

impl Alignment {
    pub(crate) fn of(players: [&Player; 2]) -> Self {
        let ends = players.map(|player| player.ends_of(Depth::Iteration).collect::<Vec<_>>());
        // The run with fewer channels waits at its last.
        let end = |ends: &Vec<u64>, unit: usize| ends.get(unit).or(ends.last()).copied().unwrap_or(0);
        let units =
            (0..ends[0].len().max(ends[1].len())).map(|unit| ends.each_ref().map(|all| end(all, unit)));
        let mut meetings = vec![(0, [0, 0])];
        for next in units.chain([players.map(Player::steps)]) {
            let (joint, before) = meetings[meetings.len() - 1];
            let length = (next[0] - before[0]).max(next[1] - before[1]);
            meetings.extend((length > 0).then_some((joint + length, next)));
        }
        Self { meetings }
    }

    /// The second run stays at one step.
    pub(crate) fn beside_step(first: &Player, step: u64) -> Self {
        let ends = [0].into_iter().chain(first.ends_of(Depth::Iteration)).chain([first.steps()]);
        Self { meetings: ends.map(|end| (end, [end, step])).collect() }
    }

    pub(crate) fn steps(&self) -> u64 {
        self.meetings[self.meetings.len() - 1].0
    }

    /// Each run's own position. The quicker waits for the other at the end of a channel.
    pub(crate) fn positions(&self, joint: u64) -> [u64; 2] {
        let index = self.meetings.partition_point(|meeting| meeting.0 <= joint) - 1;
        let (start, from) = self.meetings[index];
        let to = self.meetings.get(index + 1).map_or(from, |meeting| meeting.1);
        [0, 1].map(|run| from[run].saturating_add(joint - start).min(to[run]))
    }

    /// The first joint position at which the first run has reached its own `position`.
    pub(crate) fn joint(&self, position: u64) -> u64 {
        let index = self.meetings.partition_point(|meeting| meeting.1[0] < position).saturating_sub(1);
        let (start, from) = self.meetings[index];
        start.saturating_add(position - from[0]).min(self.steps())
    }

    pub(crate) fn meetings(&self) -> impl DoubleEndedIterator<Item = u64> {
        self.meetings.iter().map(|meeting| meeting.0)
    }
}
