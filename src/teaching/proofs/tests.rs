use std::rc::Rc;

use proptest::prelude::*;

use super::*;
use crate::{
    algorithms::Setup,
    model::{Instance, RequestId},
    picture::maths::typeset,
    testing,
    trace::Player,
};

/// Checks every inequality that it shows, and gives its lines.
fn check(proof: &Proof, instance: &Instance, k: usize) -> Option<(Vec<Line>, Player)> {
    let instance = Rc::new(instance.clone());
    let (written, trace) = proof.record(&instance, &Setup::new(proof.algorithm, k)).ok()?;
    for line in &written.lines {
        for [left, right] in &line.comparisons {
            assert!(*left <= right + 1e-9 * right.abs(), "{}: {left} > {right} in {line:?}", proof.id);
        }
        [&line.formula]
            .into_iter()
            .chain(&line.numbers)
            .for_each(|latex| _ = typeset(latex, crate::picture::maths::Placing::InText).expect(latex));
        let mut samples =
            line.chart.iter().flat_map(|chart| &chart.series).flat_map(|series| &series.samples);
        assert!(samples.all(|sample| sample.x.is_finite() && sample.y.is_finite()), "{}: {line:?}", proof.id);
    }
    let player = Player::new(instance, trace);
    assert_eq!(player.steps() + 1, written.lines.len() as u64);
    Some((written.lines, player))
}

/// §5.1 runs a large graph each time, so it gets fewer cases.
fn quick_proofs() -> impl Iterator<Item = &'static Proof> {
    ALL.iter().copied().filter(|proof| proof.id != "section-5.1")
}

proptest! {
    #![proptest_config(testing::seeded(60))]

    #[test]
    fn every_inequality_holds_where_the_assumptions_do(
        instance in (2..4usize).prop_flat_map(|width| testing::uniform_instances(9, 30, width)),
        k in 1..14usize,
    ) {
        quick_proofs().for_each(|proof| _ = check(proof, &instance, k));
    }

    #[test]
    fn no_instance_leads_a_proof_past_an_assumption(
        instance in testing::instances(7, 14, 3),
        k in 1..9usize,
    ) {
        quick_proofs().for_each(|proof| _ = check(proof, &instance, k));
    }
}

proptest! {
    #![proptest_config(testing::seeded(6))]

    #[test]
    fn the_distributed_proof_holds_on_graphs(
        instance in testing::uniform_instances(12, 50, 2),
        k in 1..60usize,
    ) {
        prop_assert_eq!(check(find("section-5.1").unwrap(), &instance, k).unwrap().0.len(), 15);
    }
}

#[test]
fn each_proof_reaches_its_end_on_a_graph_that_suits_it() {
    for proof in quick_proofs() {
        let (lines, _) = check(proof, &testing::complete(9, 2), 8).unwrap();
        assert!(lines.iter().all(|line| line.standing != Standing::Unmet), "{}", proof.id);
        assert!(lines.len() >= 6 && !lines[lines.len() - 1].comparisons.is_empty(), "{}", proof.id);
    }
}

#[test]
fn a_proof_stops_at_the_request_that_breaks_its_assumption() {
    for (last, words) in [(vec![0, 1], "is repeated"), (vec![3], "has only 1")] {
        let instance = testing::numbered([vec![0, 1], vec![1, 2], vec![2, 3], last]);
        let (lines, mut player) = check(find("lemma-4.3").unwrap(), &instance, 2).unwrap();
        player.seek(u64::MAX);
        assert!(lines[lines.len() - 1].standing == Standing::Unmet && player.text().contains(words));
        assert!(player.focus().requests.contains(&RequestId(3)));
    }
}
