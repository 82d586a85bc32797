//! The instance as a partitioning problem: items are requests, or clusters of them, and a net is a topic.

use rustc_hash::FxHashMap;

use super::Budget;
use crate::model::{Instance, Random, Rows};

/// A net with more items than this says little about which of them belong together.
const MOST_FOR_RATING: usize = 150;

pub(in crate::algorithms) struct Hypergraph {
    /// In requests.
    pub(super) item_weights: Vec<u32>,
    /// In topics.
    /// Nets with the same items are one, and a net of one item is dropped: no move changes its cost.
    pub(super) net_weights: Vec<u32>,
    pub(super) items_of: Rows<u32>,
    pub(super) nets_of: Rows<u32>,
}

impl Hypergraph {
    pub(in crate::algorithms) fn new(instance: &Instance) -> Self {
        let nets = instance
            .topics()
            .map(|topic| (instance.requests_of(topic).iter().map(|request| request.0).collect(), 1));
        Self::of(vec![1; instance.request_count()], nets)
    }

    fn of(item_weights: Vec<u32>, nets: impl Iterator<Item = (Vec<u32>, u32)>) -> Self {
        let (mut items_of, mut net_weights, mut known) =
            (Rows::<u32>::default(), Vec::new(), FxHashMap::default());
        for (items, weight) in nets.filter(|net| net.0.len() > 1) {
            let print = items.iter().fold(0u64, |print, &item| {
                (print ^ u64::from(item + 1)).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(23)
            });
            match known.insert(print, net_weights.len()).filter(|&twin| items_of.row(twin) == items) {
                Some(twin) => {
                    net_weights[twin] += weight;
                    known.insert(print, twin);
                }
                None => {
                    items_of.push(items);
                    net_weights.push(weight);
                }
            }
        }
        let pins = items_of
            .iter()
            .zip(0..)
            .flat_map(|(items, net)| items.iter().map(move |&item| (item as usize, net)));
        Self { nets_of: Rows::grouped(item_weights.len(), pins), item_weights, net_weights, items_of }
    }

    pub(in crate::algorithms) fn len(&self) -> usize {
        self.item_weights.len()
    }

    /// Joins each item to the cluster that it shares the most with, within a weight and within its block.
    /// Gives the coarser hypergraph and each item's cluster.
    pub(super) fn coarsened(
        &self,
        heaviest: u32,
        blocks: Option<&[u32]>,
        random: &mut Random,
        budget: &Budget,
    ) -> (Self, Vec<u32>) {
        let mut leader: Vec<u32> = (0..self.len() as u32).collect();
        let (mut order, mut weights) = (leader.clone(), self.item_weights.clone());
        random.shuffle(&mut order);
        let (mut ratings, mut rated, mut left) = (vec![0f32; self.len()], Vec::new(), self.len());
        for item in order.into_iter().map(|item| item as usize) {
            if left * 5 < self.len() * 2 {
                break;
            }
            if weights[item] != self.item_weights[item] {
                continue;
            }
            for &net in self.nets_of.row(item) {
                let items = self.items_of.row(net as usize);
                let start = if items.len() > MOST_FOR_RATING { random.below(items.len() - 4) } else { 0 };
                let sample = if items.len() > MOST_FOR_RATING { &items[start..start + 4] } else { items };
                budget.work.spend(20 + 6 * sample.len());
                for &other in sample.iter().filter(|&&other| {
                    other as usize != item && blocks.is_none_or(|b| b[other as usize] == b[item])
                }) {
                    let cluster = leader[other as usize] as usize;
                    rated.extend((ratings[cluster] == 0.0).then_some(cluster));
                    ratings[cluster] += self.net_weights[net as usize] as f32 / (items.len() - 1) as f32;
                }
            }
            let merits = rated
                .drain(..)
                .map(|cluster| (std::mem::take(&mut ratings[cluster]) / weights[cluster] as f32, cluster));
            let fitting = merits.filter(|&(_, cluster)| weights[cluster] + weights[item] <= heaviest);
            if let Some((_, cluster)) = fitting.max_by(|a, b| a.0.total_cmp(&b.0)) {
                weights[cluster] += std::mem::take(&mut weights[item]);
                leader[item] = cluster as u32;
                left -= 1;
            }
        }
        let mut next = 0;
        let numbers: Vec<u32> =
            weights.iter().map(|&weight| (next, next += u32::from(weight > 0)).0).collect();
        let clusters: Vec<u32> = leader.iter().map(|&leader| numbers[leader as usize]).collect();
        weights.retain(|&weight| weight > 0);
        budget.work.spend(60 * self.items_of.item_count());
        let net = |(items, &weight): (&[u32], &u32)| {
            let mut items: Vec<u32> = items.iter().map(|&item| clusters[item as usize]).collect();
            items.sort_unstable();
            items.dedup();
            (items, weight)
        };
        (Self::of(weights, self.items_of.iter().zip(&self.net_weights).map(net)), clusters)
    }
}
