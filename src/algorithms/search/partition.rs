//! Items in blocks, with all that a move's cost needs kept up to date.

use rustc_hash::FxHashMap;

use super::Hypergraph;

#[derive(Clone, Copy)]
pub(in crate::algorithms) struct Shape {
    pub(in crate::algorithms) blocks: usize,
    pub(in crate::algorithms) capacity: u32,
}

/// How many of a net's items are in a block.
enum Counts {
    Table {
        blocks: usize,
        counts: Vec<u32>,
    },
    /// When the table would be too large.
    Map(FxHashMap<(u32, u32), u32>),
}

impl Counts {
    #[inline]
    fn get(&self, net: u32, block: u32) -> u32 {
        match self {
            Self::Table { blocks, counts } => counts[net as usize * blocks + block as usize],
            Self::Map(counts) => counts.get(&(net, block)).copied().unwrap_or(0),
        }
    }

    /// Gives the new count.
    #[inline]
    fn add(&mut self, net: u32, block: u32, by: i32) -> u32 {
        let count = self.get(net, block).wrapping_add_signed(by);
        match self {
            Self::Table { blocks, counts } => counts[net as usize * *blocks + block as usize] = count,
            Self::Map(counts) if count == 0 => drop(counts.remove(&(net, block))),
            Self::Map(counts) => drop(counts.insert((net, block), count)),
        }
        count
    }
}

pub(super) struct Partition<'a> {
    pub(super) graph: &'a Hypergraph,
    pub(super) capacity: u32,
    pub(super) blocks: Vec<u32>,
    pub(super) weights: Vec<u32>,
    counts: Counts,
    /// For each net, the number of blocks that it is in.
    spans: Vec<u32>,
    /// The nets that are in more than one block, and where each stands in this list.
    pub(super) cut: Vec<u32>,
    place_in_cut: Vec<u32>,
    /// The total load, less what no move can change.
    pub(super) cost: u64,
    /// The weight above capacity, over all blocks.
    pub(super) excess: u32,
}

impl<'a> Partition<'a> {
    pub(super) fn new(graph: &'a Hypergraph, shape: Shape, blocks: Vec<u32>) -> Self {
        let count = blocks.iter().max().map_or(0, |&last| last as usize + 1).max(shape.blocks);
        let nets = graph.net_weights.len();
        let counts = match nets as u64 * count as u64 <= 12_000_000 {
            true => Counts::Table { blocks: count, counts: vec![0; nets * count] },
            false => Counts::Map(FxHashMap::default()),
        };
        let (weights, spans, place_in_cut) = (vec![0; count], vec![0; nets], vec![0; nets]);
        let mut partition = Self {
            graph,
            capacity: shape.capacity,
            blocks,
            weights,
            counts,
            spans,
            cut: Vec::new(),
            place_in_cut,
            cost: 0,
            excess: 0,
        };
        (0..graph.len()).for_each(|item| partition.count(item, 1));
        partition
    }

    /// Counts an item into its block, or out of it.
    #[inline]
    fn count(&mut self, item: usize, by: i32) {
        let block = self.blocks[item];
        let weight = &mut self.weights[block as usize];
        self.excess -= weight.saturating_sub(self.capacity);
        *weight = weight.wrapping_add_signed(by * self.graph.item_weights[item] as i32);
        self.excess += weight.saturating_sub(self.capacity);
        for &net in self.graph.nets_of.row(item) {
            if self.counts.add(net, block, by) != u32::from(by > 0) {
                continue;
            }
            let span = &mut self.spans[net as usize];
            *span = span.wrapping_add_signed(by);
            self.cost = self
                .cost
                .wrapping_add_signed(i64::from(by) * i64::from(self.graph.net_weights[net as usize]));
            if by > 0 && *span == 2 {
                self.place_in_cut[net as usize] = self.cut.len() as u32;
                self.cut.push(net);
            } else if by < 0 && *span == 1 {
                let place = self.place_in_cut[net as usize];
                self.cut.swap_remove(place as usize);
                self.cut.get(place as usize).inspect(|&&moved| self.place_in_cut[moved as usize] = place);
            }
        }
    }

    #[inline]
    pub(super) fn shift(&mut self, item: usize, to: u32) {
        self.count(item, -1);
        self.blocks[item] = to;
        self.count(item, 1);
    }

    /// What a move adds, when a net's first item in a block costs `prices[0]`, its second `prices[1]`, ….
    #[inline]
    pub(super) fn change(&self, item: usize, to: u32, prices: &[f32; 32]) -> f32 {
        let (from, price) = (self.blocks[item], |count: u32| prices[count.min(31) as usize]);
        let change = |&net: &u32| {
            self.graph.net_weights[net as usize] as f32
                * (price(self.counts.get(net, to)) - price(self.counts.get(net, from) - 1))
        };
        self.graph.nets_of.row(item).iter().map(change).sum()
    }

    /// Empties overfull blocks into those with room, the cheapest moves first. Every item weighs 1, and
    /// there is room for all.
    pub(super) fn repair(&mut self) {
        let mut prices = [0.0; 32];
        prices[0] = 1.0;
        let mut roomy = 0;
        for allowed in [0.0, 1.0, 2.0, f32::MAX] {
            for item in 0..self.graph.len() {
                if self.weights[self.blocks[item] as usize] <= self.capacity {
                    continue;
                }
                while self.weights[roomy] >= self.capacity {
                    roomy += 1;
                }
                let near = self
                    .graph
                    .nets_of
                    .row(item)
                    .iter()
                    .flat_map(|&net| self.graph.items_of.row(net as usize).iter().take(30));
                let options = near
                    .map(|&other| self.blocks[other as usize])
                    .filter(|&to| self.weights[to as usize] < self.capacity);
                let priced = options.chain([roomy as u32]).map(|to| (self.change(item, to, &prices), to));
                if let Some((_, to)) =
                    priced.min_by(|a, b| a.0.total_cmp(&b.0)).filter(|best| best.0 <= allowed)
                {
                    self.shift(item, to);
                }
            }
        }
    }
}
