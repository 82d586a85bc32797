use proptest::prelude::*;

use super::{triangles::Partition, *};
use crate::model::TopicId;
use crate::{
    model::{Problem::ChannelAllocation, brute_force},
    testing,
};

fn make(family: &str, seed: u64, params: &[(&str, &str)]) -> Result<Instance, GenerateError> {
    let params = params.iter().map(|&(name, value)| (name.into(), value.into())).collect();
    generate(&GenerateOptions { family: family.into(), seed, params })
}

fn check(family: &str, params: &[(&str, &str)], sizes: (usize, usize, usize)) {
    let instance = make(family, 1, params).unwrap();
    assert_eq!((instance.topic_count(), instance.request_count(), instance.width()), sizes, "{family}");
    assert!(instance.is_uniform() && !instance.has_repeats());
}

fn row(count: usize) -> Vec<Point> {
    (0..count).map(|index| Point::new(index as f32 * 100.0, 0.0)).collect()
}

#[test]
fn families_have_their_sizes() {
    check("complete", &[("n", "6"), ("w", "3")], (6, 20, 3));
    check("random", &[("n", "8"), ("m", "28")], (8, 28, 2));
    check("planted", &[("n", "12"), ("m", "18"), ("stray", "0")], (12, 18, 2));
    check("grid", &[], (15, 22, 2));
    check("ring", &[("reach", "2")], (10, 20, 2));
    check("star", &[], (10, 9, 2));
    check("stars", &[], (12, 9, 2));
    check("cliques", &[], (16, 24, 2));
    check("projective", &[("order", "3")], (13, 13, 4));
    check("affine", &[], (9, 12, 3));
}

#[test]
fn two_lines_of_a_projective_plane_meet_once() {
    let plane = make("projective", 1, &[("order", "5")]).unwrap();
    assert!(
        plane.requests().all(|a| plane.requests().all(|b| a == b || plane.union_of(&[a, b]).len() == 11))
    );
}

#[test]
fn the_seed_decides() {
    for Generator { id, is_randomized, .. } in generators() {
        assert_eq!(make(id, 1, &[]).unwrap(), make(id, 1, &[]).unwrap());
        assert_eq!(make(id, 1, &[]) != make(id, 2, &[]), *is_randomized, "{id}");
    }
}

#[test]
fn zipf_favours_the_first_topic() {
    let instance = make("zipf", 1, &[("m", "2000"), ("w", "1")]).unwrap();
    let share = instance.labelled_requests().filter(|request| request == &["v1"]).count() as f64 / 2000.0;
    assert!((share - 1.0 / (1..=16).map(|rank| 1.0 / f64::from(rank)).sum::<f64>()).abs() < 0.03);
}

#[test]
fn impossible_or_huge_orders_are_refused() {
    let refusal = |family, params| make(family, 1, params).unwrap_err().to_string();
    assert!(refusal("complete", &[("n", "1000"), ("w", "50")]).contains("too large"));
    assert!(refusal("random", &[("n", "4"), ("m", "7")]).contains("7 different requests"));
    assert!(refusal("affine", &[("order", "6")]).contains("prime"));
    assert!(
        triangles::build(&testing::complete(5, 2), &row(5), 2)
            .is_err_and(|cause| cause.contains("multiple of 3"))
    );
    assert!(
        bisection::build(&testing::complete(14, 2), &row(14)).is_err_and(|cause| cause.contains("up to 12"))
    );
}

/// Half of these are unions of triangles, so that both answers occur.
fn sources() -> impl Strategy<Value = Instance> {
    let edges = |triples: Vec<Vec<usize>>| {
        testing::numbered(triples.iter().flat_map(|t| [[t[0], t[1]], [t[1], t[2]], [t[0], t[2]]]))
    };
    let unions = proptest::sample::subsequence(testing::subsets(7, 3), 1..=3).prop_map(edges);
    prop_oneof![unions, testing::uniform_instances(6, 9, 2)]
        .prop_filter("", |g| g.request_count() % 3 == 0 && !g.has_repeats())
}

proptest! {
    #![proptest_config(testing::seeded(100))]

    #[test]
    fn triangles_exist_exactly_when_the_load_reaches_w_plus_1(source in sources(), width in 2..5usize) {
        let built = triangles::build(&source, &row(source.topic_count()), width).unwrap();
        let optimum = brute_force::optimum(&built.instance, ChannelAllocation, built.k);
        let Partition::Found(found) = triangles::partition(&source) else {
            prop_assert!(optimum >= width + 2);
            return Ok(());
        };
        let allocation = triangles::to_allocation(&built.instance, &found);
        prop_assert_eq!(
            (allocation.check(&built.instance, ChannelAllocation, built.k), optimum),
            (Ok(width + 1), width + 1)
        );
        let back = triangles::from_allocation(&built, &allocation).unwrap();
        prop_assert!(
            back.len() == built.k && back.iter().all(|triangle| source.union_of(triangle).len() == 3)
        );
    }

    #[test]
    fn a_bisection_crosses_over_and_back(source in testing::uniform_instances(6, 15, 2)) {
        let n = source.topic_count();
        prop_assume!(n % 2 == 0);
        let (built, sides) = (bisection::build(&source, &row(n)).unwrap(), bisection::least(&source));
        let allocation = built.to_allocation(&source, &sides);
        let expected = n.pow(3) / 2 + bisection::cut(&source, &sides).len().div_ceil(2);
        prop_assert_eq!(allocation.check(&built.instance, ChannelAllocation, 2), Ok(expected));
        prop_assert_eq!(built.sides_of(&allocation), Some(sides));
        if n <= 4 {
            prop_assert_eq!(optimum_on_two_channels(&source, &built), expected);
        }
    }
}

/// A clique lies whole on one of two channels in any feasible allocation, so it is enough to try each
/// channel for each clique and for each bridge.
fn optimum_on_two_channels(source: &Instance, built: &bisection::Built) -> usize {
    let cliques = source.topics().map(|vertex| built.clique(vertex).0);
    let parts: Vec<Vec<TopicId>> = cliques
        .chain(source.requests().map(|e| built.instance.topics_of(built.bridge(e)).to_vec()))
        .collect();
    let load = |choice: u32| {
        let topics = parts
            .iter()
            .enumerate()
            .filter(|(part, _)| choice >> part & 1 == 1)
            .flat_map(|(_, topics)| topics);
        topics.fold(0u64, |mask, topic| mask | 1 << topic.0).count_ones() as usize
    };
    (0..1 << parts.len()).map(|choice| load(choice).max(load(!choice))).min().unwrap()
}
