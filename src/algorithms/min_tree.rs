//! Finds the item with the least key, and of those the first.
//!
//! A bucket queue cannot break ties by index without sorting. This tree of minima can, and with
//! sixteen children a node it is five levels deep for a million items; lowering a key usually
//! stops at the first.

const FAN: usize = 16;
const ABSENT: u64 = u64::MAX;

pub(super) struct MinTree {
    /// Leaves first. An entry is a key above its item's index.
    levels: Vec<Vec<u64>>,
}

impl MinTree {
    pub(super) fn new(keys: impl Iterator<Item = Option<u32>>) -> Self {
        let leaves = keys.enumerate().map(|(index, key)| key.map_or(ABSENT, |key| entry(index, key)));
        let mut levels = vec![leaves.collect::<Vec<_>>()];
        while let Some(below) = levels.last().filter(|level| level.len() > 1) {
            levels.push(below.chunks(FAN).map(least).collect());
        }
        Self { levels }
    }

    pub(super) fn first_least(&self) -> Option<usize> {
        let &top = self.levels.last()?.first()?;
        (top != ABSENT).then_some(top as u32 as usize)
    }

    /// The key is no more than the item's present one.
    #[inline]
    pub(super) fn lower(&mut self, index: usize, key: u32) {
        let (entry, mut node) = (entry(index, key), index);
        for level in &mut self.levels {
            if level[node] <= entry {
                break;
            }
            level[node] = entry;
            node /= FAN;
        }
    }

    pub(super) fn remove(&mut self, index: usize) {
        let old = std::mem::replace(&mut self.levels[0][index], ABSENT);
        let mut node = index;
        for height in 1..self.levels.len() {
            node /= FAN;
            if self.levels[height][node] != old {
                break;
            }
            let below = &self.levels[height - 1];
            self.levels[height][node] = least(&below[node * FAN..below.len().min((node + 1) * FAN)]);
        }
    }
}

fn entry(index: usize, key: u32) -> u64 {
    u64::from(key) << 32 | index as u64
}

fn least(entries: &[u64]) -> u64 {
    entries.iter().copied().fold(ABSENT, u64::min)
}
