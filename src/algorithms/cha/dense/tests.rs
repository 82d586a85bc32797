use proptest::prelude::*;

use super::*;
use crate::{algorithms::tests::solve, model::brute_force, testing};

proptest! {
    #![proptest_config(testing::seeded(150))]

    #[test]
    fn every_subroutine_is_feasible_and_within_lemma_3_2(
        instance in testing::instances(8, 9, 2),
        k in 1..5usize,
    ) {
        let optimum = brute_force::optimum(&instance, Problem::ChannelAllocation, k) as f64;
        for dks in ["fkp", "greedy", "exact"] {
            let outcome = solve(&instance, "cha-dense", k, 1, &[("dks", dks)]);
            if let Some((_, ratio)) = outcome.proved_bound(crate::trace::Bounded::Ratio) {
                prop_assert!(outcome.cost.unwrap() as f64 <= ratio * optimum);
            }
        }
    }
}

#[test]
fn finds_planted_cliques() {
    let cliques = (0..4).flat_map(|clique| {
        testing::subsets(5, 2).into_iter().map(move |pair| [pair[0] * 4 + clique, pair[1] * 4 + clique])
    });
    let instance = testing::numbered(cliques);
    for dks in ["fkp", "greedy", "exact"] {
        assert_eq!(solve(&instance, "cha-dense", 4, 1, &[("dks", dks)]).cost, Some(5), "{dks}");
    }
}

#[test]
fn bisecting_finds_an_answer_from_nothing() {
    let instance = testing::complete(12, 2);
    let input = Input { instance: &instance, k: 3, seed: 1, given: &[] };
    let mut trial = Trial {
        input: &input,
        cover: Cover::new(&instance),
        procedures: FKP,
        work: Work::new(0),
        best: None,
    };
    assert!(!trial.guess(2, usize::MAX, &mut Recorder::default()));
    trial.bisect(2, &mut Recorder::default());
    assert!(trial.best.unwrap().allocation.check(&instance, Problem::ChannelAllocation, 3).unwrap() < 12);
}
