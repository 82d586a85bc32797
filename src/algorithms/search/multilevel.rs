//! Multilevel partitioning: merge requests into ever larger clusters, partition those, and refine on the
//! way back. A move of a cluster does what would take many uphill moves of single requests.

use super::{
    BudgetPart, Cooling, Hypergraph, Shape,
    anneal::{anneal, cool},
    partition::Partition,
};
use crate::model::Random;

/// As a share of the typical net's weight: enough to move a border, and not to melt the blocks.
const REFINING_HEAT: f32 = 0.3;

/// With `start`, clusters stay within its blocks and it is refined; without, the blocks are made anew.
pub(in crate::algorithms) fn cycle(
    graph: &Hypergraph,
    shape: Shape,
    start: Option<Vec<u32>>,
    random: &mut Random,
    budget_part: &BudgetPart,
) -> Vec<u32> {
    let is_fresh = start.is_none();
    let (mut levels, mut blocks): (Vec<(Hypergraph, Vec<u32>)>, _) = (Vec::new(), start);
    let heaviest = (shape.capacity / 12).max(2).min(shape.capacity);
    while budget_part.used() < 0.5 {
        let finer = levels.last().map_or(graph, |level| &level.0);
        let (coarse, clusters) = finer.coarsened(heaviest, blocks.as_deref(), random, budget_part.budget);
        if coarse.len() * 10 > finer.len() * 9 {
            break;
        }
        blocks = blocks.map(|finer| {
            let mut blocks = vec![0; coarse.len()];
            clusters.iter().zip(finer).for_each(|(&cluster, block)| blocks[cluster as usize] = block);
            blocks
        });
        levels.push((coarse, clusters));
    }
    let mut blocks = blocks.unwrap_or_else(|| in_order(levels.last().map_or(graph, |level| &level.0), shape));
    let mut heat = if is_fresh { 1.0 } else { REFINING_HEAT };
    let cooling = |graph: &Hypergraph, heat: f32| {
        // The typical weight of a net that an item is on.
        let scale = graph
            .items_of
            .iter()
            .zip(&graph.net_weights)
            .map(|(items, &weight)| (items.len() as u64 * u64::from(weight)) as f32)
            .sum::<f32>();
        let scale = (scale / graph.items_of.item_count().max(1) as f32).max(1.0);
        Cooling { from: scale * heat, to: scale * 0.12, pull: 0.2 }
    };
    while let Some((coarse, clusters)) = levels.pop() {
        let mut partition = Partition::new(&coarse, shape, blocks);
        cool(
            &mut partition,
            cooling(&coarse, heat),
            false,
            random,
            &budget_part.part(1.0 / (levels.len() as f64 + 2.5)),
        );
        blocks = clusters.iter().map(|&cluster| partition.blocks[cluster as usize]).collect();
        heat = REFINING_HEAT;
    }
    anneal(graph, shape, blocks, cooling(graph, heat), random, &budget_part.part(1.0))
}

/// Fills the blocks evenly, in breadth-first order.
fn in_order(graph: &Hypergraph, shape: Shape) -> Vec<u32> {
    let total: u64 = graph.item_weights.iter().map(|&weight| u64::from(weight)).sum();
    let (mut blocks, mut is_net_seen) = (vec![u32::MAX; graph.len()], vec![false; graph.net_weights.len()]);
    let (mut queue, mut filled) = (std::collections::VecDeque::new(), 0);
    for root in 0..graph.len() {
        queue.push_back(root);
        while let Some(item) = queue.pop_front() {
            if blocks[item] == u32::MAX {
                blocks[item] = (filled * shape.blocks as u64 / total) as u32;
                filled += u64::from(graph.item_weights[item]);
                let nets = graph
                    .nets_of
                    .row(item)
                    .iter()
                    .filter(|&&net| !std::mem::replace(&mut is_net_seen[net as usize], true));
                queue.extend(
                    nets.flat_map(|&net| graph.items_of.row(net as usize)).map(|&other| other as usize),
                );
            }
        }
    }
    blocks
}
