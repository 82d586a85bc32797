//! Subroutines for the dense k-subgraph problem: `size` vertices with many edges among them.
//!
//! The first three procedures are Feige, Kortsarz and Peleg's algorithm A, which is within 2n^(1/3) of
//! the best. The fourth applies A around the two ends of many walks of length 3.

use std::cmp::Reverse;

use crate::{
    algorithms::{min_tree::MinTree, work::Work},
    model::Rows,
};

/// The procedure on walks of length 3 tries every pair of up to this many vertices.
pub(super) const MOST_FOR_ALL_PAIRS: usize = 16;
/// On a larger graph it tries this many pairs, those joined by the most walks.
pub(super) const PAIRS_TRIED: usize = 6;

/// A simple graph on the vertices 0, 1, ….
pub(super) struct Graph<'a> {
    neighbours: Rows<u32>,
    work: &'a Work,
}

/// Sorted vertices, and the number of edges among them.
#[derive(Clone, Debug, Default)]
pub(super) struct Candidate {
    pub(super) vertices: Vec<u32>,
    pub(super) edges: usize,
}

/// The first of the densest.
fn densest(candidates: impl Iterator<Item = Candidate>) -> Candidate {
    candidates.min_by_key(|candidate| Reverse(candidate.edges)).unwrap_or_default()
}

/// Counts for a few of the vertices at a time.
struct Tally {
    counts: Vec<u32>,
    counted: Vec<u32>,
}

impl Tally {
    #[inline]
    fn add(&mut self, vertex: u32, by: u32) {
        if self.counts[vertex as usize] == 0 {
            self.counted.push(vertex);
        }
        self.counts[vertex as usize] += by;
    }

    /// Empties the tally into the `most` vertices with the highest counts that pass the test.
    fn take_top(&mut self, most: usize, is_allowed: impl Fn(u32) -> bool) -> Vec<u32> {
        let mut top: Vec<u32> = self.counted.iter().copied().filter(|&vertex| is_allowed(vertex)).collect();
        if top.len() > most {
            top.select_nth_unstable_by_key(most, |&vertex| (Reverse(self.counts[vertex as usize]), vertex));
            top.truncate(most);
        }
        self.clear();
        top
    }

    fn clear(&mut self) {
        self.counted.drain(..).for_each(|vertex| self.counts[vertex as usize] = 0);
    }
}

impl<'a> Graph<'a> {
    pub(super) fn new(neighbours: Rows<u32>, work: &'a Work) -> Self {
        work.spend(3 * (neighbours.len() + neighbours.item_count()));
        Self { neighbours, work }
    }

    pub(super) fn edge_count(&self) -> usize {
        self.neighbours.item_count() / 2
    }

    pub(super) fn vertices(&self) -> std::ops::Range<u32> {
        0..self.neighbours.len() as u32
    }

    #[inline]
    fn around(&self, vertex: u32) -> &[u32] {
        self.neighbours.row(vertex as usize)
    }

    fn tally(&self) -> Tally {
        Tally { counts: vec![0; self.neighbours.len()], counted: Vec::new() }
    }

    fn count_neighbours(&self, vertices: &[u32], tally: &mut Tally) {
        for &vertex in vertices {
            self.work.spend(4 + 3 * self.around(vertex).len());
            self.around(vertex).iter().for_each(|&other| tally.add(other, 1));
        }
    }

    fn candidate(&self, mut vertices: Vec<u32>, tally: &mut Tally) -> Candidate {
        vertices.sort_unstable();
        vertices.dedup();
        self.count_neighbours(&vertices, tally);
        let edges = vertices.iter().map(|&vertex| tally.counts[vertex as usize] as usize).sum::<usize>() / 2;
        tally.clear();
        Candidate { vertices, edges }
    }

    /// A procedure may fill spare places as it likes; we take the vertices with most neighbours inside.
    fn padded(&self, vertices: Vec<u32>, size: usize) -> Candidate {
        let mut tally = self.tally();
        let mut vertices = self.candidate(vertices, &mut tally).vertices;
        self.count_neighbours(&vertices, &mut tally);
        vertices
            .extend(tally.take_top(size - vertices.len(), |vertex| vertices.binary_search(&vertex).is_err()));
        self.candidate(vertices, &mut tally)
    }

    fn highest_degrees(&self, count: usize) -> Vec<u32> {
        let mut tally = self.tally();
        self.work.spend(4 * self.neighbours.len());
        self.vertices().for_each(|vertex| tally.add(vertex, self.around(vertex).len() as u32));
        let mut top = tally.take_top(count, |_| true);
        top.sort_unstable();
        top
    }

    /// Keeps the vertices' numbers, and only the edges among those that pass the test.
    fn restricted(&self, is_kept: impl Fn(u32) -> bool) -> Self {
        let kept = |vertex| {
            self.around(vertex).iter().copied().filter({
                let is_kept = &is_kept;
                move |&other| is_kept(vertex) && is_kept(other)
            })
        };
        Self::new(self.vertices().map(kept).collect(), self.work)
    }

    pub(super) fn any_edges(&self, size: usize) -> Candidate {
        let edges = self
            .vertices()
            .flat_map(|a| self.around(a).iter().filter(move |&&b| a < b).map(move |&b| [a, b]));
        self.padded(edges.take(size / 2).flatten().collect(), size)
    }

    pub(super) fn high_degrees(&self, size: usize) -> Candidate {
        let (mut vertices, mut tally) = (self.highest_degrees(size / 2), self.tally());
        self.count_neighbours(&vertices, &mut tally);
        vertices.extend(tally.take_top(size - size / 2, |vertex| vertices.binary_search(&vertex).is_err()));
        self.padded(vertices, size)
    }

    pub(super) fn walks_of_two(&self, size: usize) -> Candidate {
        let busy = self.highest_degrees(size / 2);
        let rest = self.restricted(|vertex| busy.binary_search(&vertex).is_err());
        let (mut tally, mut is_near) = (self.tally(), vec![false; self.neighbours.len()]);
        let from = |start: u32| {
            let near = rest.around(start);
            rest.count_neighbours(near, &mut tally);
            let mut vertices = tally.take_top(size / 2, |_| true);
            rest.count_neighbours(&vertices, &mut tally);
            near.iter().for_each(|&vertex| is_near[vertex as usize] = true);
            vertices.extend(tally.take_top(size - size / 2, |vertex| is_near[vertex as usize]));
            near.iter().for_each(|&vertex| is_near[vertex as usize] = false);
            self.candidate(vertices, &mut tally)
        };
        let starts = rest.vertices().filter(|&start| !rest.around(start).is_empty());
        self.padded(densest(starts.take_while(|_| !self.work.is_used_up()).map(from)).vertices, size)
    }

    pub(super) fn algorithm_a(&self, size: usize) -> Candidate {
        densest(
            [Self::any_edges, Self::high_degrees, Self::walks_of_two]
                .into_iter()
                .map(|procedure| procedure(self, size)),
        )
    }

    pub(super) fn walks_of_three(&self, size: usize) -> Candidate {
        let around_pair = |(a, b): (u32, u32)| {
            let mut near = [self.around(a), self.around(b)].concat();
            near.sort_unstable();
            near.dedup();
            let local = |&vertex: &u32| {
                self.around(vertex).iter().filter_map(|other| Some(near.binary_search(other).ok()? as u32))
            };
            let found = Graph::new(near.iter().map(local).collect(), self.work).algorithm_a(size);
            Candidate {
                vertices: found.vertices.iter().map(|&vertex| near[vertex as usize]).collect(),
                ..found
            }
        };
        self.padded(densest(self.pairs().into_iter().map(around_pair)).vertices, size)
    }

    fn pairs(&self) -> Vec<(u32, u32)> {
        if self.neighbours.len() <= MOST_FOR_ALL_PAIRS {
            return self.vertices().flat_map(|b| (0..b).map(move |a| (a, b))).collect();
        }
        let (mut two, mut three, mut pairs) = (self.tally(), self.tally(), Vec::new());
        for start in self.vertices().take_while(|_| !self.work.is_used_up()) {
            self.count_neighbours(self.around(start), &mut two);
            for &middle in &two.counted {
                self.work.spend(self.around(middle).len());
                self.around(middle).iter().for_each(|&end| three.add(end, two.counts[middle as usize]));
            }
            let later = three.counted.iter().filter(|&&end| end > start);
            pairs.extend(later.map(|&end| (Reverse(three.counts[end as usize]), start, end)).min());
            two.clear();
            three.clear();
        }
        pairs.sort_unstable();
        pairs.into_iter().take(PAIRS_TRIED).map(|(_, a, b)| (a, b)).collect()
    }

    /// Deletes vertices of least degree until `size` are left. If that strands them all, takes any edges.
    pub(super) fn by_removal(&self, size: usize) -> Candidate {
        let mut degrees: Vec<Option<u32>> =
            self.vertices().map(|vertex| Some(self.around(vertex).len() as u32)).collect();
        let mut by_degree = MinTree::new(degrees.iter().copied());
        self.work.spend(30 * degrees.len() + 3 * self.neighbours.item_count());
        for _ in size..degrees.len() {
            let Some(vertex) = by_degree.first_least() else { break };
            by_degree.remove(vertex);
            degrees[vertex] = None;
            for &other in self.around(vertex as u32) {
                if let Some(degree) = &mut degrees[other as usize] {
                    *degree -= 1;
                    by_degree.lower(other as usize, *degree);
                }
            }
        }
        let left = self.candidate(
            self.vertices().filter(|&vertex| degrees[vertex as usize].is_some()).collect(),
            &mut self.tally(),
        );
        if left.edges == 0 { self.any_edges(size) } else { left }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing;

    proptest! {
        #![proptest_config(testing::seeded(300))]

        #[test]
        fn candidates_are_honest_and_algorithm_a_meets_its_ratio(
            edges in proptest::sample::subsequence(testing::subsets(18, 2), 1..70),
            size in 2..6usize,
        ) {
            let work = Work::new(u64::MAX);
            let ends = edges.iter().flat_map(|edge| [(edge[0], edge[1] as u32), (edge[1], edge[0] as u32)]);
            let graph = Graph::new(Rows::grouped(18, ends), &work);
            let within =
                |set: &[usize]| edges.iter().filter(|edge| edge.iter().all(|end| set.contains(end))).count();
            for procedure in [
                Graph::any_edges,
                Graph::high_degrees,
                Graph::walks_of_two,
                Graph::walks_of_three,
                Graph::by_removal,
            ] {
                let Candidate { vertices, edges } = procedure(&graph, size);
                prop_assert!(vertices.len() <= size);
                prop_assert_eq!(
                    edges,
                    within(&vertices.iter().map(|&vertex| vertex as usize).collect::<Vec<_>>())
                );
            }
            let best = testing::subsets(18, size).iter().map(|set| within(set)).max().unwrap();
            prop_assert!(graph.algorithm_a(size).edges as f64 * 2.0 * 18f64.cbrt() >= best as f64);
        }
    }
}
