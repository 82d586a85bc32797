use super::{
    optimum::{Steps, prove},
    searcher::search_with_work,
    *,
};
use crate::{
    algorithms::{Setup, catalogue, run},
    model::{Instance, Problem, Random, brute_force},
    testing,
    trace::Watch,
};

fn plan(algorithm: &str, k: usize, requests: usize, width: usize) -> StressPlan {
    StressPlan { algorithm: algorithm.into(), k, requests, width, seed: 1 }
}

fn check(plan: &StressPlan, case: &BadCase) {
    let instance = Instance::from_requests(&case.requests);
    assert!(case.requests.len() <= plan.requests && !instance.has_repeats());
    assert!(instance.is_uniform() && instance.width() == plan.width);
    let setup = Setup { seed: case.seed, ..Setup::new(&plan.algorithm, plan.k) };
    assert_eq!(run(&instance, &setup, Watch::default()).unwrap().cost, Some(case.cost), "{plan:?}");
    let problem = catalogue::find(&plan.algorithm).unwrap().problem;
    assert_eq!(brute_force::optimum(&instance, problem, plan.k), case.optimum, "{plan:?}");
}

#[test]
fn the_optimum_is_that_of_brute_force() {
    let mut random = Random::new(1);
    for _ in 0..400 {
        let (n, k, width) = (3 + random.below(7), 1 + random.below(5), 1 + random.below(3));
        let mut requests = testing::subsets(n, width);
        random.shuffle(&mut requests);
        requests.truncate(1 + random.below(8));
        let sets: Vec<u64> =
            requests.iter().map(|request| request.iter().map(|topic| 1 << topic).sum()).collect();
        let instance = testing::numbered(requests);
        for problem in [Problem::ChannelAllocation, Problem::EdgePartitioning] {
            let proved = prove(&sets, problem, k, (width, instance.pin_count()), &mut Steps(u64::MAX));
            assert_eq!(proved, Some(brute_force::optimum(&instance, problem, k)), "{sets:?} {k}");
        }
    }
}

#[test]
fn a_proof_that_runs_out_of_steps_claims_nothing() {
    for problem in [Problem::ChannelAllocation, Problem::EdgePartitioning] {
        assert_eq!(prove(&[3, 6, 12], problem, 2, (2, 6), &mut Steps(1)), None);
    }
}

#[test]
fn every_reported_case_replays_and_has_the_true_optimum() {
    let graphs = catalogue::ALL.iter().map(|algorithm| plan(algorithm.id, 2, 5, 2));
    let others = [plan("ep-peel", 3, 7, 3), plan("cha-set-cover", 3, 7, 3), plan("ep-peel", 9, 1, 1)];
    for plan in graphs.chain(others) {
        let mut latest: Option<BadCase> = None;
        let mut report = |_, case: &BadCase| {
            if latest.as_ref() != Some(case) {
                assert!(latest.as_ref().is_none_or(|latest| latest.ratio() <= case.ratio()));
                check(&plan, case);
                latest = Some(case.clone());
            }
        };
        let case = search_with_work(&plan, 15_000, None, &mut report).unwrap();
        assert_eq!(latest, Some(case));
    }
}

#[test]
fn a_short_search_traps_peeling_the_same_way_each_time() {
    let search = || search_with_work(&plan("ep-peel", 3, 12, 2), 200_000, None, &mut |_, _| ()).unwrap();
    let case = search();
    assert!(case.ratio() >= 21.0 / 15.0, "{case:?}");
    assert_eq!(case, search());
}

#[test]
fn impossible_settings_are_refused() {
    let refusal = |plan| search(&plan, None, &mut |_, _| ()).unwrap_err();
    assert!(refusal(plan("ep-peel", 0, 5, 2)).contains("k must be"));
    assert!(refusal(plan("ep-peel", 3, 25, 2)).contains("from 1 to 24"));
    assert!(refusal(plan("ep-peel", 3, 5, 0)).contains("width"));
    assert!(refusal(plan("ep-strong", 3, 5, 3)).contains("for graphs"));
    assert!(refusal(plan("peel", 3, 5, 2)).contains("no algorithm"));
}
