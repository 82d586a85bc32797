//! Theorem 3.1: each of a graph's n vertices becomes a clique of n² topics, and each edge a bridge
//! between two cliques. On two channels the optimum is n³/2 + ⌈b/2⌉, for bisection width b.

use std::f32::consts::TAU;

use super::source_graph::check_simple_graph;
use crate::model::{Allocation, Channel, Instance, Point, RequestId, Rows, TopicId, Unused, words::count};

pub(crate) const MOST_VERTICES: usize = 12;

/// Clique after clique in both topics and requests; then a bridge for each edge, in order.
pub(crate) struct Built {
    pub(crate) instance: Instance,
    pub(crate) positions: Vec<Point>,
    n: usize,
}

pub(crate) fn build(source: &Instance, positions: &[Point]) -> Result<Built, String> {
    check_simple_graph(source)?;
    let (n, size) = (source.topic_count(), source.topic_count().min(1000).pow(2));
    if n > MOST_VERTICES {
        return Err(format!(
            "The construction has n³ topics, so it is built for up to {MOST_VERTICES}; this graph has {n}."
        ));
    }
    if !n.is_multiple_of(2) {
        return Err(format!(
            "A bisection needs two equal halves, and this graph has {}. Add or delete one.",
            count(n, "topic")
        ));
    }
    let labels: Vec<String> =
        (0..n * size).map(|t| format!("{}·{}", source.label(TopicId::new(t / size)), t % size + 1)).collect();
    let within = (0..n * size).flat_map(|b| (b - b % size..b).map(move |a| [a, b]));
    let bridges = source.requests().map(|edge| {
        let (a, b) = (source.topics_of(edge)[0].index(), source.topics_of(edge)[1].index());
        [a * size + b, b * size + a]
    });
    let requests: Rows<TopicId> = within.chain(bridges).map(|pair| pair.map(TopicId::new)).collect();
    Ok(Built {
        instance: Instance::renumbered(&labels, &requests, Unused::Drop).0,
        positions: clusters(&positions[..n]),
        n,
    })
}

/// Each clique is a ring around its vertex, on which topic j faces vertex j.
fn clusters(centres: &[Point]) -> Vec<Point> {
    let size = centres.len() * centres.len();
    let gaps = centres
        .iter()
        .enumerate()
        .flat_map(|(index, &a)| centres[..index].iter().map(move |&b| (a - b).length()));
    let radius = gaps.fold(f32::MAX, f32::min).max(40.0) * 0.38;
    let mut positions = Vec::new();
    for &centre in centres {
        let mut free: Vec<Point> =
            (0..size).map(|slot| centre + Point::polar(radius, TAU * slot as f32 / size as f32)).collect();
        for &other in centres {
            let nearest = (0..free.len())
                .min_by(|&a, &b| (free[a] - other).length().total_cmp(&(free[b] - other).length()));
            positions.push(free.remove(nearest.unwrap_or(0)));
        }
        positions.extend(free);
    }
    positions
}

/// The edges that cross between the sides.
pub(crate) fn cut(source: &Instance, sides: &[bool]) -> Vec<RequestId> {
    source
        .requests()
        .filter(|&edge| sides[source.topics_of(edge)[0].index()] != sides[source.topics_of(edge)[1].index()])
        .collect()
}

/// A least bisection, by trying them all. The first vertex is on the side `false`.
pub(crate) fn least(source: &Instance) -> Vec<bool> {
    let n = source.topic_count();
    let halves = (0..1u32 << n).step_by(2).filter(|half| half.count_ones() as usize == n / 2);
    let sides = halves.map(|half| (0..n).map(|vertex| half >> vertex & 1 == 1).collect::<Vec<_>>());
    sides.min_by_key(|sides| cut(source, sides).len()).unwrap_or_default()
}

impl Built {
    pub(crate) fn clique(&self, vertex: TopicId) -> (Vec<TopicId>, Vec<RequestId>) {
        let size = self.n * self.n;
        let span = |length: usize| vertex.index() * length..(vertex.index() + 1) * length;
        (span(size).map(TopicId::new).collect(), span(size * (size - 1) / 2).map(RequestId::new).collect())
    }

    pub(crate) fn bridge(&self, edge: RequestId) -> RequestId {
        RequestId::new(self.n.pow(3) * (self.n * self.n - 1) / 2 + edge.index())
    }

    /// Each side's cliques and inner bridges. The cut's bridges are still to be placed.
    pub(crate) fn sides_alone(&self, source: &Instance, sides: &[bool]) -> Allocation {
        let channel = |side: bool| {
            let is_here = |vertex: &TopicId| sides[vertex.index()] == side;
            let cliques = source.topics().filter(is_here).flat_map(|vertex| self.clique(vertex).1);
            let inner = source.requests().filter(|&edge| source.topics_of(edge).iter().all(is_here));
            Channel::serving(&self.instance, cliques.chain(inner.map(|edge| self.bridge(edge))).collect())
        };
        Allocation { channels: vec![channel(false), channel(true)] }
    }

    /// The channels take turns to serve the cut's bridges, each by copying the far end.
    pub(crate) fn to_allocation(&self, source: &Instance, sides: &[bool]) -> Allocation {
        let mut requests: Vec<_> =
            self.sides_alone(source, sides).channels.into_iter().map(|channel| channel.requests).collect();
        cut(source, sides)
            .into_iter()
            .enumerate()
            .for_each(|(turn, edge)| requests[turn % 2].push(self.bridge(edge)));
        Allocation {
            channels: requests
                .into_iter()
                .map(|requests| Channel::serving(&self.instance, requests))
                .collect(),
        }
    }

    /// None unless the first channel holds exactly half of the cliques whole. The allocation is feasible.
    pub(crate) fn sides_of(&self, allocation: &Allocation) -> Option<Vec<bool>> {
        let first = &allocation.channels.first()?.topics;
        let is_elsewhere = |vertex| {
            self.clique(TopicId::new(vertex)).0.iter().any(|topic| first.binary_search(topic).is_err())
        };
        let sides: Vec<bool> = (0..self.n).map(is_elsewhere).collect();
        (sides.iter().filter(|&&side| side).count() == self.n / 2).then_some(sides)
    }
}
