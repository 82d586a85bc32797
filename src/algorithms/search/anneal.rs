//! Simulated annealing over single moves.
//!
//! Two things keep it moving. A block may pass its capacity, for a price that rises as the search cools.
//! And a net's later items in a block cost a little too, ever less, which draws a net's items together
//! where the true cost is flat.

use super::{BudgetPart, Hypergraph, Shape, partition::Partition};
use crate::model::Random;

#[derive(Clone, Copy)]
pub(in crate::algorithms) struct Cooling {
    /// Temperatures, in topics.
    pub(in crate::algorithms) from: f32,
    pub(in crate::algorithms) to: f32,
    /// What a net's second item in a block costs at the start.
    pub(in crate::algorithms) pull: f32,
}

const BATCH: usize = 1000;

/// Anneals requests and gives the best feasible blocks seen. The shape has room for all of them.
pub(in crate::algorithms) fn anneal(
    graph: &Hypergraph,
    shape: Shape,
    blocks: Vec<u32>,
    cooling: Cooling,
    random: &mut Random,
    budget_part: &BudgetPart,
) -> Vec<u32> {
    let mut partition = Partition::new(graph, shape, blocks);
    let best = cool(&mut partition, cooling, true, random, budget_part);
    partition.repair();
    if best.cost < partition.cost { best.blocks } else { partition.blocks }
}

/// The best feasible state, kept by replaying the moves made since.
pub(super) struct Best {
    cost: u64,
    blocks: Vec<u32>,
    moved: Vec<u32>,
}

impl Best {
    #[inline]
    fn follow(&mut self, item: usize, partition: &Partition) {
        if self.moved.len() < self.blocks.len() {
            self.moved.push(item as u32);
        }
        if partition.excess == 0 && partition.cost < self.cost {
            self.cost = partition.cost;
            if self.moved.len() == self.blocks.len() {
                self.blocks.copy_from_slice(&partition.blocks);
            }
            self.moved
                .drain(..)
                .for_each(|item| self.blocks[item as usize] = partition.blocks[item as usize]);
        }
    }
}

/// `is_last` ends with a price on excess that is high enough to remove it.
pub(super) fn cool(
    partition: &mut Partition,
    cooling: Cooling,
    is_last: bool,
    random: &mut Random,
    budget_part: &BudgetPart,
) -> Best {
    let graph = partition.graph;
    let mut best = Best { cost: u64::MAX, blocks: partition.blocks.clone(), moved: Vec::new() };
    budget_part.budget.work.spend(15 * graph.nets_of.item_count());
    let mean_weight =
        graph.item_weights.iter().map(|&weight| u64::from(weight)).sum::<u64>() as f32 / graph.len() as f32;
    // Quantiles of the exponential distribution: how far uphill a move may go, in temperatures.
    let thresholds: Vec<f32> = (0..256).map(|index| -libm::logf((index as f32 + 0.5) / 256.0)).collect();
    let (mut toll, room) =
        (cooling.from / mean_weight, partition.capacity as f32 * partition.weights.len() as f32);
    loop {
        let used = budget_part.used() as f32;
        if used >= 1.0 || graph.net_weights.is_empty() {
            return best;
        }
        let temperature = cooling.from * libm::powf(cooling.to / cooling.from, used);
        let prices: [f32; 32] = std::array::from_fn(|count| {
            if count == 0 {
                1.0
            } else {
                cooling.pull * (1.0 - used * 0.8) / count as f32 * f32::from(count < 31)
            }
        });
        // The toll follows the excess, which is to shrink towards nothing.
        let allowed = if is_last { (1.0 - used * 1.15).max(0.0) } else { 1.0 - used * 0.5 }
            * (room * 0.01 + mean_weight * 0.5).max(partition.weights.len() as f32 * 0.1);
        toll = (toll * if partition.excess as f32 > allowed { 1.02 } else { 0.98 })
            .clamp(1e-4, 3.0 * cooling.from.max(1.0));
        let (capacity, steepness) = (partition.capacity, 0.1 / mean_weight);
        let fine = |weight: u32| {
            weight.saturating_sub(capacity) as f32
                * (1.0 + weight.saturating_sub(capacity) as f32 * steepness)
        };
        let mut work = 14 * BATCH;
        for _ in 0..BATCH {
            let bits = random.bits();
            let Some((item, to)) = propose(partition, bits) else { continue };
            let (weight, left, joined) = (
                graph.item_weights[item],
                partition.weights[partition.blocks[item] as usize],
                partition.weights[to as usize],
            );
            let change = partition.change(item, to, &prices)
                + toll * (fine(joined + weight) - fine(joined) + fine(left - weight) - fine(left));
            work += 14 + 4 * graph.nets_of.row(item).len();
            if change <= temperature * thresholds[(bits >> 4 & 255) as usize] {
                partition.shift(item, to);
                best.follow(item, partition);
                work += 20 + 8 * graph.nets_of.row(item).len();
            }
        }
        budget_part.budget.work.spend(work);
    }
}

/// An item, and another block that one of its nets is in; now and then, any block.
#[inline]
fn propose(partition: &Partition, bits: u64) -> Option<(usize, u32)> {
    let graph = partition.graph;
    // Each choice takes the high part of a product, and leaves the low part for the next.
    let mut rest = bits >> 12;
    let mut below = |limit: usize| {
        let product = (rest & 0xffff_ffff) * limit as u64;
        rest = (rest >> 20) ^ product.wrapping_mul(0x9e37_79b9) >> 13;
        (product >> 32) as usize
    };
    // Where few nets are cut, most items have nowhere to go, so start from a cut net.
    let (item, net) = if partition.cut.len() * 3 < graph.net_weights.len() && !partition.cut.is_empty()
        || bits & 1 == 0 && !partition.cut.is_empty()
    {
        let net = partition.cut[below(partition.cut.len())] as usize;
        (graph.items_of.row(net)[below(graph.items_of.row(net).len())] as usize, Some(net))
    } else {
        let item = below(graph.len());
        (item, graph.nets_of.row(item).get(below(graph.nets_of.row(item).len())).map(|&net| net as usize))
    };
    let to = match net.filter(|_| bits & 14 != 0 || below(4) > 0) {
        Some(net) => partition.blocks[graph.items_of.row(net)[below(graph.items_of.row(net).len())] as usize],
        None => below(partition.weights.len()) as u32,
    };
    (to != partition.blocks[item]).then_some((item, to))
}
