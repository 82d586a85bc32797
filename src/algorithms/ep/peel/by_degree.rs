//! The topics' degrees as they fall, and the first topic of least degree.
//!
//! Only topics at or below a level can be next, so only those are kept in order, each as one bit. When
//! none is left, the level rises.

use crate::{algorithms::bit_tree::BitTree, model::TopicId};

#[derive(Clone, Copy)]
struct Slot {
    degree: u32,
    /// Its place in `ranked`.
    rank: u32,
}

pub(super) struct ByDegree {
    slots: Vec<Slot>,
    /// In order, the topics that had a request when the level last rose. None was below the new
    /// level by much, so the bits number a few times the instance's size at most.
    ranked: Vec<TopicId>,
    level: u32,
    rank_bits: u32,
    /// Each is a degree above a rank.
    low: BitTree,
}

impl ByDegree {
    pub(super) fn new(degrees: impl Iterator<Item = u32>) -> Self {
        let slots: Vec<Slot> = degrees.map(|degree| Slot { degree, rank: 0 }).collect();
        let ranked = (0..slots.len()).map(TopicId::new).collect();
        Self { slots, ranked, level: 0, rank_bits: 0, low: BitTree::new(0) }
    }

    #[inline]
    pub(super) fn degree(&self, topic: TopicId) -> u32 {
        self.slots.get(topic.index()).map_or(0, |slot| slot.degree)
    }

    /// In order, those that still have a request.
    pub(super) fn topics(&self) -> impl Iterator<Item = TopicId> {
        self.ranked.iter().copied().filter(|&topic| self.degree(topic) > 0)
    }

    /// Topics of degree 0 do not count.
    #[inline]
    pub(super) fn first_least(&mut self) -> Option<TopicId> {
        let bit = self.low.first().or_else(|| self.raise_level())?;
        Some(self.ranked[bit & ((1 << self.rank_bits) - 1)])
    }

    /// The degree is above 0.
    #[inline]
    pub(super) fn lower(&mut self, topic: TopicId) {
        let before = self.slots[topic.index()];
        let after = Slot { degree: before.degree - 1, ..before };
        self.slots[topic.index()] = after;
        if after.degree > self.level {
            return;
        }
        if after.degree > 0 {
            self.low.insert(self.bit(after));
        }
        if before.degree <= self.level {
            self.low.remove(self.bit(before));
        }
    }

    #[inline]
    pub(super) fn remove(&mut self, topic: TopicId) {
        let before = self.slots[topic.index()];
        self.slots[topic.index()].degree = 0;
        if before.degree <= self.level {
            self.low.remove(self.bit(before));
        }
    }

    #[inline]
    fn bit(&self, slot: Slot) -> usize {
        (slot.degree as usize) << self.rank_bits | slot.rank as usize
    }

    /// Gives the first bit at the new level.
    fn raise_level(&mut self) -> Option<usize> {
        let mut kept = 0;
        let mut least = u32::MAX;
        for index in 0..self.ranked.len() {
            let topic = self.ranked[index];
            let slot = &mut self.slots[topic.index()];
            self.ranked[kept] = topic;
            slot.rank = kept as u32;
            kept += usize::from(slot.degree > 0);
            // A degree of 0 wraps round, and so is never the least.
            least = least.min(slot.degree.wrapping_sub(1));
        }
        self.ranked.truncate(kept);
        let least = least.checked_add(1)?;
        // Going a little beyond it saves most of the rises.
        self.level = least + least / 4;
        self.rank_bits = kept.next_power_of_two().ilog2();
        self.low = BitTree::new((self.level as usize + 1) << self.rank_bits);
        for &topic in &self.ranked {
            let slot = self.slots[topic.index()];
            if slot.degree <= self.level {
                self.low.insert(self.bit(slot));
            }
        }
        self.low.first()
    }
}
