use proptest::prelude::*;

use super::{
    message::{Address, Payload},
    schedule::{Clock, Model, RoundKind, Stage},
    simulation::{Failure, Simulation},
};
use crate::{
    algorithms::{
        Input, Status, Value, run,
        tests::{play, setup, solve},
    },
    document::examples,
    model::{Instance, Random},
    testing,
    trace::{Detail, Watch},
};

const TIGHT: &[(&str, Value)] = &[("a", Value::Number(0.5)), ("h", Value::Number(1.0))];

fn random_graph(topics: usize, requests: usize) -> Instance {
    let mut pairs = testing::subsets(topics, 2);
    Random::new(5).shuffle(&mut pairs);
    testing::numbered(&pairs[..requests])
}

fn watch<'a>(
    model: Model,
    input: &'a Input,
    mut after_round: impl FnMut(Clock, &mut Simulation),
) -> Simulation<'a> {
    let mut simulation = Simulation::new(model, input);
    while !simulation.is_over() {
        let clock = simulation.round(Default::default());
        after_round(clock, &mut simulation);
    }
    simulation
}

fn sentences(instance: &Instance, id: &str, k: usize, params: &[(&str, &str)]) -> String {
    let mut player = play(instance, &setup(id, k, 1, params), Detail::default()).1;
    (0..=player.steps()).map(|step| (player.seek(step), player.text()).1 + "\n").collect()
}

proptest! {
    #![proptest_config(testing::seeded(400))]

    #[test]
    fn the_weak_model_always_ends_feasibly(
        instance in testing::instances(12, 80, 2),
        k in 1..30usize,
        seed: u64,
    ) {
        for params in [&[][..], &[("h", "1")], &[("constants", "paper")]] {
            prop_assert_eq!(solve(&instance, "ep-weak", k, seed, params).status, Status::Solved);
        }
    }

    #[test]
    fn overload_fails_exactly_when_a_server_gets_more_than_k(
        instance in testing::instances(12, 80, 2),
        k in 1..12usize,
        seed: u64,
    ) {
        let mut most = 0;
        let input = Input { instance: &instance, k, seed, given: TIGHT };
        let simulation = watch(Model::Strong, &input, |_, simulation| {
            let claims = simulation
                .network
                .messages
                .iter()
                .filter(|message| matches!(message.payload, Payload::Claim(..)));
            most = claims
                .clone()
                .map(|a| claims.clone().filter(|b| a.to == b.to).count())
                .fold(most, usize::max);
        });
        prop_assert_eq!(matches!(simulation.failure, Some(Failure::Overload(_))), most > k);
    }

    #[test]
    fn no_letter_leaves_the_topology(instance in testing::instances(12, 50, 2), k in 1..12usize, seed: u64) {
        watch(Model::Weak, &Input { instance: &instance, k, seed, given: TIGHT }, |_, simulation| {
            for message in &simulation.network.messages {
                match (message.from, message.to, &message.payload) {
                    (Address::Topic(a), Address::Topic(b), &Payload::Offer(request, _)) => {
                        assert_eq!(instance.topics_of(request), [a.min(b), a.max(b)]);
                    }
                    (Address::Topic(_), Address::Server(_), _) => {}
                    (Address::Server(_), Address::Topic(_), _) => {}
                    _ => panic!("{message:?}"),
                }
            }
        });
    }

    #[test]
    fn the_order_of_turns_changes_nothing(
        instance in testing::instances(12, 60, 2),
        k in 1..12usize,
        seed: u64,
    ) {
        let input = Input { instance: &instance, k, seed, given: &[] };
        for model in [Model::Strong, Model::Weak] {
            let mut random = Random::new(seed);
            let shuffled =
                watch(model, &input, |_, simulation| random.shuffle(&mut simulation.network.turns));
            let plain = watch(model, &input, |_, _| ());
            prop_assert_eq!(
                (plain.allocation, plain.message_count),
                (shuffled.allocation, shuffled.message_count)
            );
        }
    }

    #[test]
    fn the_first_split_makes_at_most_2n_copies_of_bounded_degree(instance in testing::instances(14, 90, 2)) {
        prop_assume!(instance.request_count() > 2);
        let input = Input { instance: &instance, k: 2, seed: 1, given: &[] };
        let mut simulation = Simulation::new(Model::Strong, &input);
        simulation.round(Default::default());
        let (vertices, (n, m, _)) = (&simulation.network.vertices, input.sizes());
        prop_assert!((n..=2 * n).contains(&vertices.iter().map(|vertex| vertex.copy_count()).sum()));
        for vertex in vertices {
            let shares = vertex.ports().chunk_by(|a, b| a.copy == b.copy);
            prop_assert_eq!(shares.clone().count(), vertex.copy_count());
            prop_assert!(shares.into_iter().all(|share| share.len() <= (2 * m).div_ceil(n)));
        }
    }
}

#[test]
fn the_requests_left_follow_the_estimate() {
    let instance = random_graph(600, 30_000);
    let mut iterations = 0;
    watch(Model::Strong, &Input { instance: &instance, k: 600, seed: 1, given: &[] }, |clock, simulation| {
        if let (Stage::Iteration { estimate, .. }, RoundKind::Offer) = (clock.stage, clock.round_kind) {
            assert!((simulation.unassigned as f64 / estimate - 1.0).abs() < 0.15);
            iterations += 1;
        }
    });
    assert!(iterations > 20);
}

#[test]
fn probing_finds_m_when_k_is_large() {
    let instance = random_graph(300, 20_000);
    for seed in 0..5 {
        let input = Input { instance: &instance, k: 2000, seed, given: &[("epsilon", Value::Number(0.1))] };
        let estimate = watch(Model::Weak, &input, |_, _| ()).network.knowledge.m.unwrap();
        assert!((estimate / 20_000.0 - 1.0).abs() < 0.2, "{estimate}");
    }
}

#[test]
fn rounds_grow_with_the_logarithm_of_the_size() {
    let rounds = [(100, 1000), (400, 8000), (1600, 64_000)].map(|(n, m)| {
        watch(Model::Weak, &Input { instance: &random_graph(n, m), k: 125, seed: 1, given: &[] }, |_, _| ())
            .rounds as f64
    });
    // Each eightfold size adds about as many rounds as the one before.
    assert!(((rounds[2] - rounds[1]) / (rounds[1] - rounds[0]) - 1.0).abs() < 0.4, "{rounds:?}");
}

#[test]
fn a_dense_graph_costs_under_half_of_the_trivial() {
    let instance = random_graph(100, 4000);
    for id in ["ep-strong", "ep-weak"] {
        assert!(
            (1..=10).all(|seed| solve(&instance, id, 200, seed, &[]).cost.is_some_and(|cost| cost < 4000))
        );
    }
}

#[test]
fn many_repeats_of_a_few_requests_still_end() {
    let instance = testing::numbered((0..20_000).map(|index| [index % 3, (index + 1) % 3]));
    assert_eq!(solve(&instance, "ep-weak", 1, 1, &[("constants", "paper")]).cost, Some(40_000));
}

#[test]
fn the_papers_gates_appear_with_their_numbers() {
    let told = sentences(&testing::complete(16, 2), "ep-strong", 8, &[("constants", "paper")]);
    assert!(told.contains("k = 8 is below log⁸n = 65,536") && told.contains("k < log²n = 16"), "{told}");
    assert!(sentences(&testing::complete(16, 2), "ep-strong", 900, &[]).contains("above k₀ = 501"));
}

#[test]
fn each_kind_of_message_has_its_token_tone_and_sentence() {
    let instance = testing::complete(12, 2);
    let mut player = play(&instance, &setup("ep-weak", 16, 1, &[]), Detail::default()).1;
    let mut first_of_each_kind = std::collections::BTreeMap::new();
    for step in 0..=player.steps() {
        player.seek(step);
        let Some(traffic) = &player.focus().traffic else { continue };
        for message in &traffic.messages {
            let (token, tone) = (traffic.token(message), traffic.tone(message));
            let line = format!("{token} | {tone:?} | {}", traffic.describe(message, &instance));
            first_of_each_kind.entry(traffic.wordings[message.wording].sentence.clone()).or_insert(line);
        }
    }
    let expected = [
        " | Neutral | t0: A seat for t0–t1, please",
        " | Neutral | t3: I join you",
        " | Neutral | t3: I joined A, C",
        "No | Negative | Server A: No to t0–t1",
        "Yes | Positive | Server A: Yes to t3–t4",
        "61 | Neutral | Server A: m is about 61",
    ];
    assert_eq!(first_of_each_kind.into_values().collect::<Vec<_>>(), expected);
}

#[test]
fn a_topics_last_inbox_is_the_latest_that_reached_it() {
    let mut player = play(&testing::complete(12, 2), &setup("ep-weak", 16, 1, &[]), Detail::default()).1;
    let topic = crate::model::TopicId(0);
    assert!(player.last_inbox(topic).is_empty());
    player.seek(player.steps());
    let inbox = player.last_inbox(topic);
    assert!(inbox.iter().any(|line| line.contains(": Yes to t0–")), "{inbox:?}");
}

#[test]
fn wider_requests_are_sent_to_peeling() {
    let refusal = run(&testing::complete(4, 3), &setup("ep-weak", 2, 1, &[]), Watch::default()).unwrap_err();
    assert!(refusal.to_string().contains("ep-peel"));
}

#[test]
fn the_examples_show_what_they_promise() {
    let document = examples::find("relay-network").unwrap().open();
    let (instance, k) = (&*document.drawing.instance, document.setup.k);
    let succeeds = |&seed: &u64| {
        let mut left_for_phase_two = 0;
        let input = Input { instance, k, seed, given: &[] };
        let simulation = watch(Model::Strong, &input, |clock, simulation| {
            if matches!((clock.stage, clock.round_kind), (Stage::Contention { .. }, RoundKind::Claim)) {
                left_for_phase_two = simulation.unassigned;
            }
        });
        simulation.failure.is_none() && left_for_phase_two * 2 < instance.request_count()
    };
    assert!(succeeds(&1) && (1..=500).filter(succeeds).count() >= 400);
    let document = examples::find("overload").unwrap().open();
    assert_eq!(
        run(&document.drawing.instance, &document.setup, Watch::default()).unwrap().status,
        Status::Failed
    );
}
