//! Lower bounds on the optimum that hold for every instance, repeats and mixed sizes included.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{
    Instance, Problem, RequestId, sort_by_number,
    words::{count, whole},
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct LowerBound {
    pub(crate) value: usize,
    /// One sentence, with this instance's numbers.
    pub(crate) reason: String,
}

/// Every bound that we know, strongest first. Never empty.
pub(crate) fn lower_bounds(instance: &Instance, problem: Problem, k: usize) -> Vec<LowerBound> {
    let bounds = match problem {
        _ if instance.request_count() == 0 => vec![(0, "There are no requests to serve.".into())],
        Problem::ChannelAllocation => for_channel_allocation(instance, k),
        Problem::EdgePartitioning => for_edge_partitioning(instance, k),
    };
    let mut bounds: Vec<_> = bounds.into_iter().map(|(value, reason)| LowerBound { value, reason }).collect();
    sort_by_number(&mut bounds, |bound| -(bound.value as f64));
    bounds
}

fn for_channel_allocation(instance: &Instance, k: usize) -> Vec<(usize, String)> {
    let (n, w) = (instance.topic_count(), instance.width());
    let first = instance.first_copies();
    let distinct: Vec<RequestId> = instance.requests().filter(|&r| first[r.index()] == r).collect();
    let share = distinct.len().div_ceil(k);
    let room = Room::new(instance, distinct.iter().map(|&request| (request, 1)));
    let by_share = least(1, n, |load| room.within(load) >= share);
    let channels = count(k, "channel");
    let (by_neighbours, reason) = by_neighbours(instance, k);
    vec![
        (w, format!("The largest request needs its {} on one channel.", count(w, "topic"))),
        (n.div_ceil(k), format!("All {} must go somewhere on {channels}.", count(n, "topic"))),
        (
            by_share,
            format!(
                "With {channels}, one must serve {} or more of the {}, and fewer than {} cannot hold \
                 that many.",
                whole(share),
                count(distinct.len(), "different request"),
                count(by_share, "topic")
            ),
        ),
        (by_neighbours, reason),
    ]
}

/// Schönheim's argument: a topic meets at most `load − 1` of its neighbours on each of its channels.
fn by_neighbours(instance: &Instance, k: usize) -> (usize, String) {
    let neighbours = neighbour_counts(instance);
    let fits = |load: usize| {
        let copies = neighbours.iter().map(|&count| match (count, load) {
            (0, _) => 1,
            (_, 1) => u64::MAX,
            _ => count.div_ceil(load - 1) as u64,
        });
        copies.clone().all(|copies| copies <= k as u64) && copies.sum::<u64>() <= k as u64 * load as u64
    };
    let value = least(1, instance.topic_count(), fits);
    let reason = format!(
        "A topic has to share a channel with each of its neighbours, so a busy topic needs several \
         channels; at a load of {} or less, {} cannot hold all those copies.",
        whole(value - 1),
        count(k, "channel")
    );
    (value, reason)
}

/// How many other topics share a request with each; fewer, where exact counting would take too long.
fn neighbour_counts(instance: &Instance) -> Vec<usize> {
    let exact = instance.pin_count() as u64 * instance.width() as u64 <= 200_000_000;
    let mut seen_from = vec![None; instance.topic_count()];
    let counts = instance.topics().map(|topic| {
        let requests = instance.requests_of(topic).iter().map(|&request| instance.topics_of(request));
        if !exact {
            return requests.map(<[_]>::len).max().unwrap_or(1) - 1;
        }
        requests.flatten().filter(|other| seen_from[other.index()].replace(topic) != Some(topic)).count() - 1
    });
    counts.collect()
}

fn for_edge_partitioning(instance: &Instance, k: usize) -> Vec<(usize, String)> {
    let by_degree = instance.topics().map(|topic| instance.requests_of(topic).len().div_ceil(k)).sum();
    let (m, served) = (instance.request_count(), most_served(instance, k));
    let full = served.len() - 1;
    let by_density = match served.len() as u64 * m as u64 > 5_000_000 {
        true => useful(&served)
            .map(|(load, most)| (load as u64 * m as u64).div_ceil(most as u64))
            .min()
            .unwrap_or(0) as usize,
        false => cheapest_loads(&served, m)[m],
    };
    vec![
        (
            by_degree,
            format!(
                "A topic in d requests is on at least ⌈d/{}⌉ channels, and over the {} that adds up to {}.",
                whole(k),
                count(instance.topic_count(), "topic"),
                whole(by_degree)
            ),
        ),
        (
            by_density,
            format!(
                "Few topics hold few requests: it takes {} or more to serve {} on one channel. Even the \
                 best mix of channel sizes needs {} for all {}.",
                count(full, "topic"),
                count(k.min(m), "request"),
                whole(by_density),
                whole(m)
            ),
        ),
    ]
}

/// For each load up to the first that can fill a channel, the most requests that it can serve.
fn most_served(instance: &Instance, k: usize) -> Vec<usize> {
    let mut copies = vec![0; instance.request_count()];
    instance.first_copies().iter().for_each(|first| copies[first.index()] += 1);
    let room = Room::new(instance, instance.requests().zip(copies).filter(|&(_, copies)| copies > 0));
    let full = least(1, instance.topic_count(), |load| room.within(load) >= k.min(instance.request_count()));
    (0..=full).map(|load| room.within(load).min(k)).collect()
}

fn useful(served: &[usize]) -> impl Iterator<Item = (usize, usize)> {
    served.iter().copied().enumerate().filter(|&(_, most)| most > 0)
}

fn cheapest_loads(served: &[usize], requests: usize) -> Vec<usize> {
    let mut cheapest = vec![0; requests + 1];
    for left in 1..=requests {
        cheapest[left] =
            useful(served).map(|(load, most)| load + cheapest[left.saturating_sub(most)]).min().unwrap_or(0);
    }
    cheapest
}

/// For each number of the instance's requests, a lower bound on their total load at k a channel.
pub(crate) fn least_loads(instance: &Instance, k: usize) -> Vec<usize> {
    cheapest_loads(&most_served(instance, k), instance.request_count())
}

/// Bounds how many requests can lie within a set of topics, given only its size.
struct Room {
    /// For each request size, running totals of the requests' copies, the most repeated first.
    by_size: BTreeMap<usize, Vec<usize>>,
    /// Running totals of the topics' shares, largest first. A request is shared among its topics.
    by_share: Vec<f64>,
}

impl Room {
    fn new(instance: &Instance, distinct: impl Iterator<Item = (RequestId, usize)>) -> Self {
        let mut by_size = BTreeMap::<usize, Vec<usize>>::new();
        let mut by_share = vec![0.0; instance.topic_count()];
        for (request, copies) in distinct {
            let topics = instance.topics_of(request);
            by_size.entry(topics.len()).or_default().push(copies);
            topics.iter().for_each(|topic| by_share[topic.index()] += copies as f64 / topics.len() as f64);
        }
        for totals in by_size.values_mut() {
            totals.sort_unstable_by(|a, b| b.cmp(a));
            (1..totals.len()).for_each(|index| totals[index] += totals[index - 1]);
        }
        by_share.sort_unstable_by(|a, b| b.total_cmp(a));
        (1..by_share.len()).for_each(|index| by_share[index] += by_share[index - 1]);
        Self { by_size, by_share }
    }

    fn within(&self, load: usize) -> usize {
        let subsets = self
            .by_size
            .range(..=load)
            .map(|(&size, totals)| totals[binomial_up_to(load, size, totals.len() as u64) as usize - 1]);
        // The slack keeps rounding errors on the safe side.
        let shares = load.checked_sub(1).map_or(0.0, |last| self.by_share[last] + 1e-3);
        subsets.sum::<usize>().min(shares as usize)
    }
}

/// C(n, r), or `most` if that is less.
pub(crate) fn binomial_up_to(n: usize, r: usize, most: u64) -> u64 {
    if r > n {
        return 0;
    }
    let mut value = 1u128;
    for index in 0..r.min(n - r) {
        value = value * (n - index) as u128 / (index + 1) as u128;
        if value >= u128::from(most) {
            return most;
        }
    }
    (value as u64).min(most)
}

/// The least value in `low..=high` for which a monotone test holds, or else `high`.
fn least(mut low: usize, mut high: usize, holds: impl Fn(usize) -> bool) -> usize {
    while low < high {
        let middle = low + (high - low) / 2;
        if holds(middle) { high = middle } else { low = middle + 1 }
    }
    high
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::{model::brute_force, testing};

    proptest! {
        #![proptest_config(testing::seeded(600))]

        #[test]
        fn no_bound_passes_the_optimum(instance in testing::instances(7, 8, 4), k in 1..7usize) {
            for problem in Problem::ALL {
                let optimum = brute_force::optimum(&instance, problem, k);
                for bound in lower_bounds(&instance, problem, k) {
                    prop_assert!(bound.value <= optimum, "{bound:?} passes {optimum}");
                }
            }
        }
    }

    #[test]
    fn bounds_are_tight_on_the_fano_plane() {
        let complete = testing::complete(7, 2);
        let lower_bound = |problem, k| lower_bounds(&complete, problem, k)[0].value;
        assert_eq!(lower_bound(Problem::ChannelAllocation, 7), 3);
        assert_eq!(lower_bound(Problem::ChannelAllocation, 6), 4);
        assert_eq!(lower_bound(Problem::EdgePartitioning, 3), 21);
    }
}
