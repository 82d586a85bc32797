//! The experiments behind §5.1's proof: one server's claims, and the decay of a large graph.

use super::line::{Points, tally};
use crate::{
    algorithms::{Setup, record},
    model::{Instance, Random, RequestId, TopicId},
    trace::{Detail, Overrides, Player, Watch},
};

pub(super) const TRIALS: usize = 2000;
/// The pace, and the sizes of the large graph.
pub(super) const A: f64 = 0.5;
pub(super) const LARGE: (usize, usize) = (200, 500);

/// For each of a topic's requests, the copy that holds it.
pub(super) fn shares(
    instance: &Instance,
    topic: TopicId,
    most: usize,
) -> impl Iterator<Item = (RequestId, usize)> {
    let requests = instance.requests_of(topic);
    let copies = requests.len().div_ceil(most);
    requests.iter().enumerate().map(move |(index, &request)| (request, index * copies / requests.len()))
}

/// The claims on one server in each trial, when no copy has more than `most` requests.
pub(super) fn claims(instance: &Instance, k: usize, most: usize) -> Vec<usize> {
    let chance = libm::sqrt(k as f64 / (2.0 * instance.request_count() as f64));
    let (mut random, mut ends) = (Random::new(1), vec![0u8; instance.request_count()]);
    let trial = |_| {
        ends.fill(0);
        for topic in instance.topics() {
            let requests = instance.requests_of(topic);
            let copies = requests.len().div_ceil(most);
            for copy in random.successes(copies, chance) {
                let [from, to] = [copy, copy + 1].map(|copy| (copy * requests.len()).div_ceil(copies));
                requests[from..to].iter().for_each(|request| ends[request.index()] += 1);
            }
        }
        ends.iter().filter(|&&joined| joined == 2).count()
    };
    (0..TRIALS).map(trial).collect()
}

/// In percent, in at most about thirty bins.
pub(super) fn spread(claims: &[usize], width: usize) -> Points {
    let bins = tally(claims.iter().map(|claims| claims / width * width));
    bins.into_iter().map(|(bin, count)| (bin, 100.0 * count / claims.len() as f64)).collect()
}

/// Four topics that each share a request with each of 300 others.
pub(super) fn hubs() -> Instance {
    Instance::from_requests((0..1200).map(|index| [format!("hub {}", index % 4), (index / 4).to_string()]))
}

/// Half of all pairs, at random.
pub(super) fn large_graph() -> Instance {
    let mut random = Random::new(1);
    let pairs = (0..LARGE.0).flat_map(|a| (0..a).map(move |b| [a, b].map(|topic| topic.to_string())));
    Instance::from_requests(pairs.filter(|_| random.chance(0.5)))
}

/// The requests that are left on it before each iteration, with the paper's headroom.
pub(super) fn decay() -> Option<Points> {
    let (instance, k) = (large_graph(), LARGE.1);
    let mut setup = Setup::new("ep-strong", k);
    setup.params.extend([("a".into(), A.to_string()), ("h".into(), "2".into())]);
    let bare = Detail { around: 0, budget_bytes: 0 };
    let trace = record(&instance, &setup, &Overrides::default(), bare, Watch::default()).ok()?.1;
    let player = Player::new(instance.into(), trace);
    Some(player.chart()?.series[0].samples.iter().map(|sample| (sample.x, sample.y)).collect())
}
