//! Decides a load by choosing whole channels. Where a channel holds only a few requests there are few
//! fullest ones, and this is far quicker than placing one request at a time.

use rustc_hash::FxHashMap;

use crate::algorithms::{
    bits::{Bits, Compact, members, size},
    exact::Tree,
};

const MOST_SETS: usize = 60_000;

pub(super) struct WholeChannels {
    /// For each request, the sets with it that fit the load and to which nothing can be added.
    sets_with: Vec<Vec<Bits>>,
    /// For each request, the share of a channel that it takes at the least.
    shares: Vec<f64>,
    /// The most channels that have proved too few for a set of requests.
    too_few: FxHashMap<Bits, u8>,
    pub(super) chosen: Vec<Bits>,
}

impl WholeChannels {
    /// None if too many sets fit.
    pub(super) fn new(compact: &Compact, load: usize) -> Option<Self> {
        let mut sets_with = vec![Vec::new(); compact.requests.len()];
        let (mut stack, mut seen) = (vec![(0, 0, 0)], 0);
        while let Some((set, topics, private)) = stack.pop() {
            let grown = members(compact.all() & !set)
                .map(|r| (set | 1 << r, topics | compact.topics[r], private + compact.private[r]));
            let fitting: Vec<(Bits, Bits, usize)> =
                grown.filter(|&(_, topics, private)| size(topics) + private <= load).collect();
            if fitting.is_empty() {
                members(set).for_each(|request| sets_with[request].push(set));
            }
            // Each set is reached once, by adding its requests in order.
            stack.extend(fitting.into_iter().filter(|larger| larger.0 - set > set));
            seen += 1;
            if seen > MOST_SETS {
                return None;
            }
        }
        sets_with.iter_mut().for_each(|sets| sets.sort_by_key(|&set| std::cmp::Reverse(size(set))));
        let shares =
            sets_with.iter().map(|sets| 1.0 / sets.first().map_or(1, |&set| size(set)) as f64).collect();
        Some(Self { sets_with, shares, too_few: FxHashMap::default(), chosen: Vec::new() })
    }

    /// True, with `chosen` filled, if so many channels can cover these requests.
    pub(super) fn cover(&mut self, left: Bits, channels: usize, tree: &mut Tree) -> bool {
        let Some(request) = members(left).min_by_key(|&request| self.sets_with[request].len()) else {
            return true;
        };
        if members(left).map(|request| self.shares[request]).sum::<f64>() > channels as f64 + 1e-9
            || self.too_few.get(&left).is_some_and(|&known| usize::from(known) >= channels)
            || !tree.visit(60 * self.sets_with[request].len())
        {
            return false;
        }
        for index in 0..self.sets_with[request].len() {
            let set = self.sets_with[request][index];
            if self.cover(left & !set, channels - 1, tree) {
                self.chosen.push(set);
                return true;
            }
        }
        if self.too_few.len() < 3_000_000 {
            self.too_few.insert(left, channels as u8);
        }
        false
    }
}
