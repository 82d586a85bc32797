//! What holds for every algorithm in the catalogue.

use std::rc::Rc;

use proptest::prelude::*;

use super::*;
use crate::{
    model::{Instance, Problem, brute_force},
    testing,
    trace::{Bounded, Depth, Detail, Player, Scene, Watch},
};

pub(super) fn setup(id: &str, k: usize, seed: u64, params: &[(&str, &str)]) -> Setup {
    let params = params.iter().map(|&(name, value)| (name.into(), value.into())).collect();
    Setup { seed, params, ..Setup::new(id, k) }
}

pub(super) fn solve(instance: &Instance, id: &str, k: usize, seed: u64, params: &[(&str, &str)]) -> Outcome {
    run(instance, &setup(id, k, seed, params), Watch::default()).unwrap()
}

pub(super) fn play(instance: &Instance, setup: &Setup, detail: Detail) -> (Outcome, Player) {
    let (outcome, trace) = record(instance, setup, &Default::default(), detail, Watch::default()).unwrap();
    (outcome, Player::new(Rc::new(instance.clone()), trace))
}

/// The setups of all algorithms that accept this input.
fn setups(instance: &Instance, k: usize, seed: u64) -> Vec<(&'static Algorithm, Setup)> {
    let input = Input { instance, k, seed, given: &[] };
    let accepts =
        |algorithm: &&&Algorithm| instance.request_count() == 0 || (algorithm.objection)(&input).is_none();
    // A proof on a larger instance can take a second.
    let is_quick =
        |algorithm: &&&Algorithm| instance.request_count() <= 16 || !algorithm.id.ends_with("-exact");
    catalogue::ALL
        .iter()
        .filter(is_quick)
        .filter(accepts)
        .map(|&a| {
            (a, setup(a.id, k, seed, if a.id.ends_with("-search") { &[("effort", "0.1")] } else { &[] }))
        })
        .collect()
}

fn every_scene(player: &mut Player) -> Vec<(Scene, String)> {
    let scenes = (0..=player.steps()).map(|position| {
        assert!(player.seek(position));
        (player.scene().clone(), player.text())
    });
    scenes.collect()
}

/// Checks feasibility from the definitions, apart from `Allocation::check`.
fn assert_feasible(instance: &Instance, algorithm: &Algorithm, k: usize, outcome: &Outcome) {
    let channels = &outcome.allocation.channels;
    for request in instance.requests() {
        let homes: Vec<_> = channels.iter().filter(|channel| channel.requests.contains(&request)).collect();
        assert_eq!(homes.len(), 1);
        assert!(instance.topics_of(request).iter().all(|topic| homes[0].topics.contains(topic)));
    }
    let loads = channels.iter().map(|channel| channel.topics.len());
    if algorithm.id.starts_with("ep-") {
        assert!(channels.iter().all(|channel| channel.requests.len() <= k));
        assert_eq!(outcome.cost, Some(loads.sum()));
    } else {
        assert!(channels.len() <= k);
        assert_eq!(outcome.cost, Some(loads.max().unwrap_or(0)));
    }
}

proptest! {
    #![proptest_config(testing::seeded(120))]

    #[test]
    fn results_are_feasible(instance in testing::instances(14, 40, 5), k in 1..12usize, seed: u64) {
        for (algorithm, setup) in setups(&instance, k, seed) {
            let outcome = run(&instance, &setup, Watch::default()).unwrap();
            if outcome.status != Status::Failed {
                assert_feasible(&instance, algorithm, k, &outcome);
            }
        }
    }

    #[test]
    fn claims_hold_and_typeset(
        instance in prop_oneof![testing::instances(9, 20, 3), testing::uniform_instances(8, 28, 2)],
        k in 1..12usize,
    ) {
        for (algorithm, setup) in setups(&instance, k, 1) {
            let outcome = run(&instance, &setup, Watch::default()).unwrap();
            prop_assert!(outcome.cost.is_none_or(|cost| cost as f64 <= outcome.upper_bound()));
            let numbers = outcome.claims.iter().filter_map(|claim| Some(claim.numbers.as_ref()?.0.as_str()));
            for latex in outcome
                .claims
                .iter()
                .map(|claim| claim.formula.as_str())
                .chain(numbers)
                .chain([algorithm.guarantee])
            {
                let typeset = crate::picture::maths::typeset(latex, crate::picture::maths::Placing::InText);
                prop_assert_eq!(typeset.err(), None, "{}", latex);
            }
        }
    }

    #[test]
    fn nothing_beats_the_optimum(instance in testing::instances(7, 8, 3), k in 1..5usize, seed: u64) {
        for (algorithm, setup) in setups(&instance, k, seed) {
            let outcome = run(&instance, &setup, Watch::default()).unwrap();
            let optimum = brute_force::optimum(&instance, algorithm.problem, k);
            prop_assert!(outcome.lower_bound() <= optimum);
            prop_assert!(outcome.cost.is_none_or(|cost| cost >= optimum));
        }
    }

    #[test]
    fn the_exact_solvers_agree_with_brute_force(instance in testing::instances(9, 10, 4), k in 1..6usize) {
        for problem in Problem::ALL {
            let outcome = solve(&instance, catalogue::exact_of(problem).id, k, 1, &[]);
            prop_assert_eq!(
                (outcome.status, outcome.cost),
                (Status::Optimal, Some(brute_force::optimum(&instance, problem, k)))
            );
        }
    }

    #[test]
    fn a_search_is_never_worse_than_the_paper(
        instance in testing::instances(20, 50, 4),
        k in 1..9usize,
        seed: u64,
        effort in "0|0[.]1",
    ) {
        for (search, paper) in [("ep-search", "ep-paper"), ("cha-search", "cha-paper")] {
            let searched = solve(&instance, search, k, seed, &[("effort", &effort)]).cost.expect(search);
            let proved = solve(&instance, paper, k, seed, &[]).cost.expect(paper);
            prop_assert!(searched <= proved, "{} costs {} and {} costs {}", search, searched, paper, proved);
        }
    }

    #[test]
    fn a_search_that_is_stopped_at_any_moment_has_an_answer(
        instance in testing::instances(20, 50, 4),
        k in 1..9usize,
        looks in 0..60u32,
    ) {
        for algorithm in catalogue::ALL.iter().filter(|algorithm| algorithm.is_search) {
            let seen = std::cell::Cell::new(0.0);
            let time_used = || seen.replace(seen.get() + 1.0) / f64::from(looks).max(1e-9);
            let outcome = run(
                &instance,
                &Setup::new(algorithm.id, k),
                Watch { time_used: Some(&time_used), ..Watch::default() },
            )
            .unwrap();
            assert_feasible(&instance, algorithm, k, &outcome);
        }
    }

    #[test]
    fn the_last_scene_is_the_result(instance in testing::instances(12, 30, 4), k in 1..9usize, seed: u64) {
        for (algorithm, setup) in setups(&instance, k, seed) {
            let (outcome, mut player) = play(&instance, &setup, Detail::default());
            prop_assert_eq!(&outcome, &run(&instance, &setup, Watch::default()).unwrap());
            player.seek(player.steps());
            let (Some(cost), scene) = (outcome.cost, player.scene()) else { continue };
            prop_assert_eq!(
                (scene.cost(algorithm.problem), scene.placed()),
                (cost, instance.request_count())
            );
            for (id, channel) in outcome.allocation.numbered().filter(|(_, c)| !c.topics.is_empty()) {
                prop_assert_eq!(&scene.channels()[id.index()].topics, &channel.topics);
                prop_assert!(channel.requests.iter().all(|&r| scene.request(r).channel() == Some(id)));
            }
        }
    }

    #[test]
    fn stepping_back_and_seeking_match_stepping_forward(
        instance in testing::instances(10, 24, 3),
        k in 1..6usize,
        targets: [u16; 12],
    ) {
        for (_, setup) in setups(&instance, k, 1) {
            let (_, mut player) = play(&instance, &setup, Detail::default());
            let scenes = every_scene(&mut player);
            for (_, text) in &scenes {
                prop_assert!(text.ends_with(['.', '?']) && !text.contains('{'), "{}", text);
            }
            let jumps = targets.map(|target| usize::from(target) % scenes.len());
            for position in (0..scenes.len()).rev().chain(jumps) {
                player.seek(position as u64);
                prop_assert_eq!(&(player.scene().clone(), player.text()), &scenes[position]);
            }
        }
    }
}

#[test]
fn a_small_budget_keeps_coarse_steps_and_a_replay_restores_any_other() {
    let instance = testing::complete(14, 2);
    let setup = Setup::new("ep-peel", 4);
    let scenes = every_scene(&mut play(&instance, &setup, Detail::default()).1);
    let tight = |around| play(&instance, &setup, Detail { around, budget_bytes: 4000 }).1;
    let mut player = tight(0);
    assert_eq!(player.steps() as usize, scenes.len() - 1);
    let mut channels = 0;
    while !player.is_at_end() {
        assert!(player.seek(player.next(Depth::Iteration)));
        assert_eq!(player.scene(), &scenes[player.position() as usize].0);
        channels += 1;
    }
    assert_eq!(channels, 23 + 1);
    let dropped: Vec<u64> = (0..player.steps()).filter(|&position| !player.seek(position)).collect();
    assert!(dropped.len() > scenes.len() / 2);
    for &position in dropped.iter().step_by(17) {
        let mut replay = tight(position);
        assert!(replay.seek(position));
        assert_eq!((replay.scene().clone(), replay.text()), scenes[position as usize]);
    }
}

#[test]
fn a_run_names_its_own_guarantee_and_what_its_claims_bound() {
    let instance = testing::complete(5, 2);
    for (algorithm, setup) in setups(&instance, 4, 1) {
        let outcome = run(&instance, &setup, Watch::default()).unwrap();
        let own = outcome.claims.iter().find(|claim| claim.formula == algorithm.guarantee);
        assert_eq!(outcome.guarantee(), own, "{}", algorithm.id);
        for claim in outcome.claims.iter().filter(|claim| claim.numbers.is_some()) {
            let says = |figure| claim.formula.starts_with(&format!(r"\text{{{figure}}} \le"));
            assert_eq!(claim.bounds == Some(Bounded::Cost), says("cost"), "{}", claim.source);
            assert_eq!(claim.bounds == Some(Bounded::Ratio), says("ratio"), "{}", claim.source);
        }
    }
    let source = |id| solve(&instance, id, 4, 1, &[]).proved_bound(Bounded::Cost).map(|(source, _)| source);
    assert_eq!(source("ep-peel").as_deref(), Some("Lemma 4.2"));
    assert_eq!(source("ep-trivial"), None);
}

#[test]
fn a_long_step_back_undoes_a_long_step_forward() {
    let mut player = play(&testing::complete(6, 2), &Setup::new("ep-peel", 4), Detail::default()).1;
    while !player.is_at_end() {
        let start = player.position();
        player.seek(player.next(Depth::Iteration));
        assert_eq!(player.previous(Depth::Iteration), start);
    }
}

#[test]
fn a_ratio_bound_holds_against_the_optimum() {
    for (instance, k) in
        [(testing::complete(3, 2), 3), (testing::complete(4, 2), 1), (testing::complete(4, 2), 6)]
    {
        for (algorithm, setup) in setups(&instance, k, 1) {
            let outcome = run(&instance, &setup, Watch::default()).unwrap();
            let Some((source, ratio)) = outcome.proved_bound(Bounded::Ratio) else { continue };
            let optimum = brute_force::optimum(&instance, algorithm.problem, k);
            assert!(outcome.cost.unwrap() as f64 <= ratio * optimum as f64, "{source} at k = {k}");
        }
    }
}

#[test]
fn a_guarantee_says_why_it_does_not_apply() {
    let obstacle = |instance: &Instance, id, k| {
        solve(instance, id, k, 1, &[]).guarantee().unwrap().obstacle.clone().unwrap_or_default()
    };
    let repeated = Instance::from_requests([["a", "b"], ["a", "b"]]);
    assert_eq!(obstacle(&repeated, "ep-peel", 2), "a request is repeated");
    // Here 2 ln m is 8.4 and (n/ln n)² is 23.3.
    let complete = testing::complete(12, 2);
    assert!(obstacle(&complete, "cha-random", 8).contains("below 2 ln m"));
    assert_eq!(obstacle(&complete, "cha-random", 9), "");
    assert_eq!(obstacle(&complete, "cha-random", 23), "");
    assert!(obstacle(&complete, "cha-random", 24).contains("above (n/ln n)ʷ"));
}

#[test]
fn bad_settings_are_named() {
    let check = |setup: Setup, expected: &str| {
        let message = run(&testing::complete(3, 2), &setup, Watch::default()).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    };
    check(setup("ep-peel", 0, 1, &[]), "must be from 1");
    check(setup("peel", 1, 1, &[]), "no algorithm “peel”");
    check(setup("ep-peel", 1, 1, &[("p", "1")]), "no parameter “p”");
    check(setup("cha-random", 1, 1, &[("p", "NaN")]), "p must be a number from 0 to 1");
    check(setup("cha-random", 1 << 30, 1, &[]), "k can be 200,000 at most");
}
