//! Families on which an algorithm's ratio grows with size, charted against the proved optimum.

use crate::{
    algorithms::{Setup, catalogue, run},
    generate::{GenerateOptions, generate},
    model::{Allocation, Channel, Instance, RequestId},
    trace::{Bounded, Chart, Mark, Sample, Series, Watch},
};

const SEEDS_IN_MEAN: u64 = 20;

/// Each member is made of disjoint copies of one graph, and a channel for each copy is optimal.
struct Family {
    algorithm: &'static str,
    title: &'static str,
    generator: &'static str,
    sizes: &'static [usize],
    member: fn(usize) -> Member,
}

struct Member {
    copies: usize,
    topics_in_copy: usize,
    k: usize,
}

static ALL: &[Family] = &[
    Family {
        algorithm: "ep-peel",
        title: "Greedy peeling on k stars of k requests",
        generator: "stars",
        sizes: &[2, 4, 6, 8, 12, 16],
        member: |k| Member { copies: k, topics_in_copy: k + 1, k },
    },
    Family {
        algorithm: "ep-trivial",
        title: "One channel each on two cliques of k requests",
        generator: "cliques",
        sizes: &[3, 4, 5, 6, 7, 8],
        member: |n| Member { copies: 2, topics_in_copy: n, k: n * (n - 1) / 2 },
    },
    Family {
        algorithm: "cha-set-cover",
        title: "Greedy set cover on k cliques of k topics",
        generator: "cliques",
        sizes: &[3, 4, 5, 6, 7, 8],
        member: |k| Member { copies: k, topics_in_copy: k, k },
    },
    Family {
        algorithm: "cha-random",
        title: "Random placement on k separate pairs, mean of 20 seeds",
        generator: "cliques",
        sizes: &[2, 4, 8, 12, 16, 24],
        member: |k| Member { copies: k, topics_in_copy: 2, k },
    },
];

/// The ratio against k, beside the bound that the runs claim, if any. None for an algorithm with no family.
pub(crate) fn family_chart(algorithm_id: &str) -> Option<Chart> {
    let family = ALL.iter().find(|family| family.algorithm == algorithm_id)?;
    let mut chart = Chart::new(family.title, "k", "cost / optimum", &[("computed ratio", Mark::Line)]);
    for member in family.sizes.iter().map(|&size| (family.member)(size)) {
        let sample = |y| Sample { x: member.k as f64, y, step: 0, phase_start: 0 };
        let (ratio, bound) = measure(family, &member)?;
        chart.series[0].samples.push(sample(ratio));
        let Some((name, bound)) = bound else { continue };
        match chart.series.iter_mut().find(|series| series.name == name) {
            Some(series) => series.samples.push(sample(bound)),
            None => chart.series.push(Series {
                name,
                mark: Mark::Dashed,
                colour: 1,
                samples: vec![sample(bound)],
            }),
        }
    }
    Some(chart)
}

/// The ratio, and the proved bound on it with its source. None unless the optimum is proved.
fn measure(family: &Family, member: &Member) -> Option<(f64, Option<(String, f64)>)> {
    let algorithm = catalogue::find(family.algorithm)?;
    let params = [("copies", member.copies), ("n", member.topics_in_copy)];
    let params = params.map(|(name, value)| (name.into(), value.to_string())).into();
    let instance = generate(&GenerateOptions { params, ..GenerateOptions::new(family.generator) }).ok()?;
    let optimum = channel_for_each_copy(&instance).check(&instance, algorithm.problem, member.k).ok()?;
    let seeds = if algorithm.is_randomized { SEEDS_IN_MEAN } else { 1 };
    let setups = (1..=seeds).map(|seed| Setup { seed, ..Setup::new(algorithm.id, member.k) });
    let outcomes: Vec<_> = setups.filter_map(|setup| run(&instance, &setup, Watch::default()).ok()).collect();
    let first = outcomes.first().filter(|outcome| outcome.lower_bound() == optimum)?;
    let costs: Vec<usize> = outcomes.iter().map(|outcome| outcome.cost).collect::<Option<_>>()?;
    let mean = costs.iter().sum::<usize>() as f64 / costs.len() as f64;
    let bound_from_cost =
        || first.proved_bound(Bounded::Cost).map(|(source, cost)| (source, cost / optimum as f64));
    Some((mean / optimum as f64, first.proved_bound(Bounded::Ratio).or_else(bound_from_cost)))
}

/// In these families, each request but the first of a copy shares a topic with an earlier one.
fn channel_for_each_copy(instance: &Instance) -> Allocation {
    let mut copy_of = vec![None; instance.topic_count()];
    let mut copies: Vec<Vec<RequestId>> = Vec::new();
    for request in instance.requests() {
        let topics = instance.topics_of(request);
        let copy = topics.iter().find_map(|topic| copy_of[topic.index()]).unwrap_or(copies.len());
        copies.resize(copies.len().max(copy + 1), Vec::new());
        copies[copy].push(request);
        topics.iter().for_each(|topic| copy_of[topic.index()] = Some(copy));
    }
    Allocation { channels: copies.into_iter().map(|requests| Channel::serving(instance, requests)).collect() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_ratio_grows_and_keeps_within_its_bound() {
        for family in ALL {
            let chart = family_chart(family.algorithm).unwrap();
            let ratios = &chart.series[0].samples;
            assert!(ratios[ratios.len() - 1].y > 1.4 * ratios[0].y, "{chart:?}");
            for bound in chart.series[1..].iter().flat_map(|series| &series.samples) {
                assert!(ratios.iter().any(|ratio| ratio.x == bound.x && ratio.y <= bound.y + 1e-9));
            }
        }
    }

    #[test]
    fn peeling_on_stars_nears_three_halves() {
        for Sample { x: k, y, .. } in &family_chart("ep-peel").unwrap().series[0].samples {
            assert!((y - 1.5 * k / (k + 1.0)).abs() < 1e-9);
        }
    }
}
