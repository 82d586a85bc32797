//! A set of small numbers whose least member is found in a step for each six bits.

const WORD: usize = u64::BITS as usize;

pub(super) struct BitTree {
    members: Vec<u64>,
    /// Upwards, ending in one word. A bit stands for a word below that may not be 0: clearing it is
    /// left to `first`, which keeps `remove` to one write.
    summaries: Vec<Vec<u64>>,
}

impl BitTree {
    /// An empty set of numbers below `end`.
    pub(super) fn new(end: usize) -> Self {
        let members = vec![0; end.div_ceil(WORD).max(1)];
        let mut summaries = vec![vec![0; members.len().div_ceil(WORD)]];
        while let Some(words) = summaries.last().map(Vec::len).filter(|&words| words > 1) {
            summaries.push(vec![0; words.div_ceil(WORD)]);
        }
        Self { members, summaries }
    }

    #[inline]
    pub(super) fn insert(&mut self, mut number: usize) {
        self.members[number / WORD] |= 1 << (number % WORD);
        for words in &mut self.summaries {
            number /= WORD;
            words[number / WORD] |= 1 << (number % WORD);
        }
    }

    #[inline]
    pub(super) fn remove(&mut self, number: usize) {
        self.members[number / WORD] &= !(1 << (number % WORD));
    }

    #[inline]
    pub(super) fn first(&mut self) -> Option<usize> {
        // Height 0 is the members.
        let (mut height, mut index) = (self.summaries.len(), 0);
        loop {
            let word = if height == 0 { self.members[index] } else { self.summaries[height - 1][index] };
            if word == 0 {
                self.summaries.get_mut(height)?[index / WORD] &= !(1 << (index % WORD));
                height += 1;
                index /= WORD;
                continue;
            }
            index = index * WORD + word.trailing_zeros() as usize;
            match height.checked_sub(1) {
                Some(below) => height = below,
                None => return Some(index),
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn it_agrees_with_a_sorted_set_at_every_height() {
        for end in [1, 64, 65, 4097, 300_000] {
            let (mut tree, mut set) = (BitTree::new(end), BTreeSet::new());
            for round in 0..3000 {
                let number = round * round * 31 % end;
                if round % 3 == 0 || round > 2000 {
                    set.pop_first().inspect(|&least| tree.remove(least));
                } else {
                    tree.insert(number);
                    set.insert(number);
                }
                assert_eq!(tree.first(), set.first().copied());
            }
        }
    }
}
