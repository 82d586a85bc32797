//! Statements that hold only with care.

use super::tests::solve;
use crate::{
    algorithms::{Outcome, Status},
    testing,
    trace::Claim,
};

fn claim<'a>(outcome: &'a Outcome, source: &str) -> &'a Claim {
    outcome.claims.iter().find(|claim| claim.source.starts_with(source)).unwrap()
}

#[test]
fn requests_for_one_topic_seldom_overload_a_server() {
    let singles = testing::numbered((0..200).map(|topic| [topic]));
    let solved =
        (1..=20).filter(|&seed| solve(&singles, "ep-strong", 10, seed, &[]).status == Status::Solved);
    assert!(solved.count() >= 17);
}

#[test]
fn repeats_change_nothing_in_channel_allocation() {
    let pairs = testing::subsets(8, 2);
    let repeated = testing::numbered(pairs.iter().cycle().take(10 * pairs.len()));
    for id in ["cha-random", "cha-paper", "cha-dense"] {
        let [once, often] =
            [&testing::numbered(&pairs), &repeated].map(|instance| solve(instance, id, 8, 1, &[]));
        assert_eq!((once.cost, once.claims), (often.cost, often.claims));
    }
}

#[test]
fn theorem_2_4_needs_random_placement_to_have_run() {
    let pairs = testing::numbered((0..2500).map(|pair| [2 * pair, 2 * pair + 1]));
    let outcome = solve(&pairs, "cha-paper", 5000, 1, &[]);
    assert!(claim(&outcome, "Theorem 2.4").obstacle.as_ref().unwrap().contains("skipped"));
}

#[test]
fn a_bound_that_says_nothing_says_so() {
    let note = |topics, k| {
        claim(&solve(&testing::complete(topics, 2), "ep-peel", k, 1, &[]), "Lemma 4.2").note.clone()
    };
    assert!(note(6, 3).unwrap().contains("no allocation costs more than 30"));
    assert_eq!(note(30, 100), None);
}
