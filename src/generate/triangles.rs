//! Theorem 2.5: a graph's edges split into triangles exactly when the built instance reaches a load of
//! w + 1 on |E|/3 channels. Request i of the built instance is edge i with the dummy topics.

use super::source_graph::check_simple_graph;
use crate::model::{Allocation, Channel, Instance, Point, RequestId, Rows, TopicId, Unused, words::count};

pub(crate) const MOST_EDGES: usize = 300;
pub(crate) const MOST_WIDTH: usize = 12;

pub(crate) type Triangle = [RequestId; 3];

pub(crate) struct Built {
    pub(crate) instance: Instance,
    pub(crate) positions: Vec<Point>,
    pub(crate) k: usize,
    pub(crate) dummies: Vec<TopicId>,
}

pub(crate) fn build(source: &Instance, positions: &[Point], width: usize) -> Result<Built, String> {
    check_simple_graph(source)?;
    let (n, m) = (source.topic_count(), source.request_count());
    if m > MOST_EDGES || !(2..=MOST_WIDTH).contains(&width) {
        return Err(format!(
            "This construction is shown for up to {MOST_EDGES} requests and w from 2 to {MOST_WIDTH}; this \
             graph has {m}."
        ));
    }
    if !m.is_multiple_of(3) {
        return Err(format!(
            "Triangles use requests three at a time, and this graph has {}. Make it a multiple of 3.",
            count(m, "request")
        ));
    }
    let mut labels: Vec<String> = source.labels().take(n).map(String::from).collect();
    let names = (1..)
        .map(|number| format!("dummy {number}"))
        .filter(|name| source.labels().all(|label| label != name));
    labels.extend(names.take(width - 2));
    let request = |edge| source.topics_of(edge).iter().copied().chain((n..labels.len()).map(TopicId::new));
    let (instance, old_ids) =
        Instance::renumbered(&labels, &source.requests().map(request).collect::<Rows<_>>(), Unused::Drop);

    let right = positions[..n].iter().map(|point| point.x).fold(f32::MIN, f32::max);
    let middle = Point::mean(positions[..n].iter().copied()).y;
    let place = |old: &TopicId| match old.index().checked_sub(n) {
        None => positions[old.index()],
        Some(dummy) => Point::new(right + 160.0, middle + 90.0 * (dummy as f32 - (width as f32 - 3.0) / 2.0)),
    };
    let dummies = instance.topics().filter(|topic| old_ids[topic.index()].index() >= n).collect();
    Ok(Built { positions: old_ids.iter().map(place).collect(), instance, k: m / 3, dummies })
}

/// A channel for each triangle. It serves for the source graph too, as a colouring.
pub(crate) fn to_allocation(instance: &Instance, triangles: &[Triangle]) -> Allocation {
    Allocation {
        channels: triangles.iter().map(|triangle| Channel::serving(instance, triangle.to_vec())).collect(),
    }
}

/// None unless every load is at most w + 1. The allocation is feasible.
pub(crate) fn from_allocation(built: &Built, allocation: &Allocation) -> Option<Vec<Triangle>> {
    let triangle = |channel: &Channel| {
        channel.requests[..].try_into().ok().filter(|_| channel.topics.len() <= built.instance.width() + 1)
    };
    allocation.channels.iter().map(triangle).collect()
}

pub(crate) enum Partition {
    Found(Vec<Triangle>),
    Impossible,
    /// The search passed its budget.
    Unknown,
}

/// Backtracks, always on the edge that lies in the fewest free triangles.
pub(crate) fn partition(source: &Instance) -> Partition {
    let triangles_on = |edge: RequestId| {
        let &[a, b] = source.topics_of(edge) else { return Vec::new() };
        let sides = source
            .requests_of(a)
            .iter()
            .flat_map(|&x| source.requests_of(b).iter().map(move |&y| [edge, x, y]));
        sides
            .filter(|sides| sides[1] != edge && sides[2] != edge && source.union_of(sides).len() == 3)
            .collect()
    };
    let options: Vec<Vec<Triangle>> = source.requests().map(triangles_on).collect();
    let (mut chosen, mut budget) = (Vec::new(), 50_000);
    // Each triangle uses two edges at each of its corners.
    let has_even_degrees = source.topics().all(|topic| source.requests_of(topic).len().is_multiple_of(2));
    match has_even_degrees && cover(&options, &mut vec![false; options.len()], &mut chosen, &mut budget) {
        true => Partition::Found(chosen),
        false if budget == 0 => Partition::Unknown,
        false => Partition::Impossible,
    }
}

fn cover(
    options: &[Vec<Triangle>],
    is_used: &mut [bool],
    chosen: &mut Vec<Triangle>,
    budget: &mut u32,
) -> bool {
    let free = |edge: usize| {
        options[edge].iter().filter(|triangle| triangle.iter().all(|side| !is_used[side.index()]))
    };
    let Some(edge) = (0..options.len()).filter(|&edge| !is_used[edge]).min_by_key(|&edge| free(edge).count())
    else {
        return true;
    };
    for triangle in free(edge).copied().collect::<Vec<_>>() {
        if *budget == 0 {
            break;
        }
        *budget -= 1;
        triangle.iter().for_each(|side| is_used[side.index()] = true);
        chosen.push(triangle);
        if cover(options, is_used, chosen, budget) {
            return true;
        }
        chosen.pop();
        triangle.iter().for_each(|side| is_used[side.index()] = false);
    }
    false
}
