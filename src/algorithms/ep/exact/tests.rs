use proptest::prelude::*;

use super::*;
use crate::{
    algorithms::{ep::overpriced::Overpriced, tests::solve},
    model::{Instance, RequestId, brute_force},
    testing,
    trace::Watch,
};

fn assert_feasible(instance: &Instance, k: usize, prices: &Prices) {
    assert!(prices.of_requests.iter().all(|&price| price >= 0.0));
    for set in (1..1 << instance.request_count()).filter(|&set| size(set) <= k) {
        let requests: Vec<_> = members(set).map(RequestId::new).collect();
        let worth: f64 = members(set).map(|request| prices.of_requests[request]).sum();
        assert!(worth <= instance.union_of(&requests).len() as f64, "{requests:?} are worth {worth}");
    }
}

proptest! {
    #![proptest_config(testing::seeded(600))]

    #[test]
    fn prices_are_feasible_however_early_the_budget_ends(
        instance in testing::instances(8, 9, 4),
        k in 1..7usize,
        work in prop::sample::select(vec![1.0, 1e4, 1e5, 1e9]),
    ) {
        prop_assume!(instance.request_count() > 0);
        let compact = Compact::new(&instance, instance.requests().collect()).unwrap();
        let budget = Budget::new(work, Watch::default());
        let prices = column_generation::prices(&compact, k, &[], &budget.part(1.0, work));
        let prices = Prices::with_private_topics(&compact, &prices);
        assert_feasible(&instance, k, &prices);
        prop_assert!(prices.bound <= brute_force::optimum(&instance, Problem::EdgePartitioning, k));
    }

    #[test]
    fn the_exact_search_scales_any_prices_to_the_tightest_channel(
        instance in prop_oneof![testing::instances(9, 12, 4), testing::uniform_instances(9, 12, 2)],
        k in 1..9usize,
        mut prices in prop::collection::vec(0.3..1.3f64, 12),
    ) {
        let compact = Compact::new(&instance, instance.requests().collect()).unwrap();
        prices.truncate(instance.request_count());
        for (price, &topics) in prices.iter_mut().zip(&compact.topics) {
            *price *= size(topics) as f64 / 2.0;
        }
        let allowed_scale = |set: Bits| {
            let load = size(members(set).fold(0, |topics, request| topics | compact.topics[request]));
            load as f64 / members(set).map(|request| prices[request]).sum::<f64>()
        };
        let channels = (1..=compact.all()).filter(|&set| size(set) <= k);
        let tightest = channels.map(allowed_scale).fold(1.0, f64::min);
        let budget = Budget::new(1e12, Watch::default());
        let budget_part = budget.part(1.0, 1e12);
        let mut search = Overpriced::new(&compact, k, &prices, &budget_part);
        let scale = search.feasible_scale(1.0).unwrap();
        prop_assert!(scale <= tightest && scale > tightest - 1e-6, "{scale} is not {tightest}");
    }

    #[test]
    fn the_tree_finds_the_optimum_without_local_search(
        instance in prop_oneof![testing::instances(8, 9, 4), testing::uniform_instances(8, 9, 2)],
        k in 1..6usize,
        has_best_prices: bool,
    ) {
        prop_assume!(instance.request_count() > 0);
        let input = Input { instance: &instance, k, seed: 1, given: &[] };
        let mut recorder = Recorder::silent(Watch::default());
        let mut so_far = BestSoFar::new(&input, Problem::EdgePartitioning, &mut recorder);
        so_far.offer_blocks(&(0..instance.request_count() as u32).collect::<Vec<_>>());
        let budget = Budget::new(1e12, Watch::default());
        let mut proof = Proof::new(&input).unwrap();
        if has_best_prices {
            proof.raise_prices(&mut so_far, &budget.part(1.0, 1e9));
        }
        let mut turns = Turns::new(&input, &recorder);
        turns.prove(&mut so_far, &mut proof, budget.part(1.0, 1e11), &mut recorder);
        prop_assert!(so_far.bound <= so_far.cost);
        prop_assert_eq!(so_far.cost, brute_force::optimum(&instance, Problem::EdgePartitioning, k));
    }
}

#[test]
fn an_outcome_has_the_prices_and_their_bound() {
    let instance = testing::complete(5, 2);
    let outcome = solve(&instance, "ep-exact", 3, 1, &[]);
    let prices = outcome.prices.unwrap();
    assert_feasible(&instance, 3, &prices);
    assert_eq!(prices.bound, 10);
    assert!(outcome.bounds.contains(&prices.lower_bound()));
    assert!(outcome.bounds.is_sorted_by(|a, b| a.value >= b.value));
}
