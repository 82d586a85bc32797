use super::*;
use crate::{
    algorithms::{Status, tests::solve},
    testing,
};

#[test]
fn the_default_p_makes_the_failure_bound_one_half() {
    let instance = testing::complete(9, 3);
    for k in [1, 2, 10, 5000] {
        let input = Input { instance: &instance, k, seed: 1, given: &[] };
        assert!(input.number(&P) < 1.0);
        assert!((failure_bound(&input, input.number(&P)) - 0.5).abs() < 1e-6);
    }
}

#[test]
fn loads_average_np() {
    let outcome = solve(&testing::complete(40, 2), "cha-random", 500, 1, &[("p", "0.3")]);
    let total: usize = outcome.allocation.channels.iter().map(|channel| channel.topics.len()).sum();
    assert!((total as f64 / 500.0 - 12.0).abs() < 0.5);
}

#[test]
fn a_hopeless_p_ends_as_failed() {
    let outcome = solve(&testing::complete(6, 2), "cha-random", 3, 1, &[("p", "0.05")]);
    assert_eq!((outcome.status, outcome.cost), (Status::Failed, None));
}

#[test]
fn dropping_leaves_only_needed_topics() {
    let instance = testing::complete(8, 2);
    let outcome = solve(&instance, "cha-random", 12, 1, &[("unneeded", "drop")]);
    for channel in &outcome.allocation.channels {
        assert_eq!(channel.topics, instance.union_of(&channel.requests));
    }
}
