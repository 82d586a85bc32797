//! A topic's coins. In a changed run each toss falls as the same toss did in the unchanged run, although
//! the topic may by then have other requests and so make other tosses before it.

use std::collections::BTreeMap;

use super::schedule::Stage;
use crate::model::Random;

/// The kind of stage, its number, and the copy or the request that the toss is for.
type Toss = (u8, u32, u32);

#[derive(Clone)]
pub(super) struct Coins {
    random: Random,
    memory: Memory,
}

#[derive(Clone)]
enum Memory {
    None,
    /// The state of the generator before each toss.
    Noting(BTreeMap<Toss, Random>),
    Repeating(BTreeMap<Toss, Random>),
}

impl Coins {
    pub(super) fn new(random: Random) -> Self {
        Self { random, memory: Memory::None }
    }

    pub(super) fn start_noting(&mut self) {
        self.memory = Memory::Noting(BTreeMap::new());
    }

    /// A toss that these never made continues their stream, so it is independent of all that they did make.
    pub(super) fn repeated(self) -> Self {
        match self.memory {
            Memory::Noting(tosses) => Self { memory: Memory::Repeating(tosses), ..self },
            _ => self,
        }
    }

    #[inline]
    pub(super) fn toss<T>(&mut self, stage: Stage, owner: u32, toss: impl FnOnce(&mut Random) -> T) -> T {
        let key = match stage {
            Stage::Probe { index, .. } => (0, index, owner),
            Stage::Iteration { index, .. } => (1, index, owner),
            Stage::Contention { attempt, .. } => (2, attempt, owner),
        };
        match &mut self.memory {
            Memory::None => {}
            Memory::Noting(tosses) => _ = tosses.insert(key, self.random.clone()),
            Memory::Repeating(tosses) => {
                if let Some(mut earlier) = tosses.remove(&key) {
                    return toss(&mut earlier);
                }
            }
        }
        toss(&mut self.random)
    }
}
