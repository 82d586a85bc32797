use proptest::prelude::*;

use crate::{
    algorithms::{Setup, record, tests::solve},
    model::{Instance, RequestId},
    testing,
    trace::{Depth, Detail, Overrides, Player, Watch},
};

/// The listing, read as plainly as possible.
fn slow_peeling(instance: &Instance, k: usize) -> Vec<Vec<RequestId>> {
    let mut rest: Vec<_> = instance.requests().collect();
    let mut channels = Vec::new();
    while rest.len() > k {
        let (mut copy, mut deleted) = (rest.clone(), Vec::new());
        while copy.len() > k {
            let degree = |topic| copy.iter().filter(|&&r| instance.topics_of(r).contains(&topic)).count();
            let topic = instance.topics().filter(|&t| degree(t) > 0).min_by_key(|&t| degree(t)).unwrap();
            (deleted, copy) = copy.iter().partition(|&&r| instance.topics_of(r).contains(&topic));
        }
        copy.extend(deleted);
        copy.truncate(k);
        copy.sort();
        rest.retain(|request| !copy.contains(request));
        channels.push(copy);
    }
    channels.extend((!rest.is_empty()).then_some(rest));
    channels
}

fn uniform() -> impl Strategy<Value = Instance> {
    (6..13usize, 2..5usize).prop_flat_map(|(topics, width)| testing::uniform_instances(topics, 120, width))
}

proptest! {
    #![proptest_config(testing::seeded(300))]

    #[test]
    fn agrees_with_the_listing(instance in testing::instances(40, 90, 4), k in 1..20usize) {
        let channels = solve(&instance, "ep-peel", k, 1, &[]).allocation.channels;
        let requests: Vec<_> = channels.into_iter().map(|channel| channel.requests).collect();
        prop_assert_eq!(requests, slow_peeling(&instance, k));
    }

    #[test]
    fn meets_lemmas_4_1_and_4_2(instance in uniform(), k in 1..30usize) {
        let k = k.min(instance.request_count());
        let outcome = solve(&instance, "ep-peel", k, 1, &[]);
        let (n, m, w) =
            (instance.topic_count() as f64, instance.request_count() as f64, instance.width() as f64);
        let mut rest: Vec<_> = instance.requests().collect();
        for channel in outcome.allocation.channels.split_last().unwrap().1 {
            let bound =
                w * (k as f64 / rest.len() as f64).powf(1.0 / w) * instance.union_of(&rest).len() as f64;
            prop_assert!(channel.topics.len() as f64 <= bound + 1.0);
            rest.retain(|request| !channel.requests.contains(request));
        }
        let total = w * n / (1.0 - 1.0 / w) * (m / k as f64).powf(1.0 - 1.0 / w);
        prop_assert!(outcome.cost.unwrap() as f64 <= total);
    }
}

#[test]
fn a_pass_that_is_not_kept_changes_no_step_that_is() {
    let pairs = (0..400).map(|index| [index % 37, 37 + index * index % 23].map(|topic| topic.to_string()));
    let (instance, setup) = (std::rc::Rc::new(Instance::from_requests(pairs)), Setup::new("ep-peel", 9));
    let play = |detail| {
        let (_, trace) = record(&instance, &setup, &Overrides::default(), detail, Watch::default()).unwrap();
        Player::new(instance.clone(), trace)
    };
    let mut whole = play(Detail::default());
    for (around, budget_bytes) in [(0, 3000), (700, 1), (1500, 40_000), (whole.steps() - 3, 9000)] {
        let mut partial = play(Detail { around, budget_bytes });
        let kept: Vec<u64> = partial.stops(Depth::Line).collect();
        assert!(kept.contains(&around) && (kept.len() as u64) < whole.steps() / 2);
        for step in kept {
            assert!(partial.seek(step) && whole.seek(step));
            assert_eq!(partial.text(), whole.text());
            assert!(
                instance.requests().all(|r| partial.scene().request(r) == whole.scene().request(r)),
                "{step}"
            );
        }
    }
}
