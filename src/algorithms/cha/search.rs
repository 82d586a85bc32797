//! The best channel allocation that we can find. It starts from Theorem 2.4, so it is never worse, tries a
//! balanced partition, and then lowers the load one topic at a time.

use super::paper;
use crate::{
    algorithms::{
        Algorithm, Answer, Input,
        search::{
            Budget, EFFORT, Hypergraph, Shape, Standing, Stint, expansion, multilevel,
            topic_sets::{MOST_ENTRIES, TopicSets},
        },
    },
    model::{Allocation, Problem, Random},
    trace::{Depth, Listing, Recorder, Sentence},
};

pub(crate) static ALGORITHM: Algorithm = Algorithm {
    id: "cha-search",
    name: "Local search",
    problem: Problem::ChannelAllocation,
    summary: "Beyond the paper: start from its result, then fix a lower load and swap topics on and off the \
              channels until every request is covered again.",
    guarantee: r"\text{cost} \le \text{that of Theorem 2.4}",
    listing: &CODE,
    strides: &[(Depth::Line, "By stage")],
    parameters: &[&EFFORT],
    is_randomized: true,
    is_search: true,
    run,
    ..Algorithm::BASE
};

static CODE: Listing = Listing {
    title: "Local search · beyond the paper",
    lines: &[
        "start from the paper’s best",
        "try k even groups of related requests",
        "until the budget ends:",
        "  allow each channel one topic less",
        "  swap topics until all is covered",
    ],
};
static PAPER: Sentence =
    CODE.says(1, Depth::Iteration, "The best of the paper's methods gives a largest load of {}, {}.");
static GROUPED: Sentence =
    CODE.says(2, Depth::Iteration, "Splitting the requests into k groups that overlap little gives {}, {}.");
static LOWERED: Sentence = CODE.says(
    5,
    Depth::Iteration,
    "Swapping topics, with ever more weight on stubborn requests, covers all at a load of {}, {}.",
);
static ENDED: Sentence = CODE.says(3, Depth::Iteration, "The budget ends with no cover found below {}, {}.");

fn run(input: &Input, recorder: &mut Recorder) -> Answer {
    let budget = Budget::new(Budget::usual(input) * input.number(&EFFORT), recorder.watch());
    let mut standing = Standing::new(input, Problem::ChannelAllocation, recorder);
    let mut random = Random::new(input.seed);
    start(&mut standing, 1.0, &mut random, &budget, recorder);
    lower(&mut standing, &mut random, &budget.stint(1.0, f64::MAX), recorder);
    if !standing.is_optimal() {
        standing.tell(&ENDED, standing.cost, &budget, recorder);
    }
    standing.into_answer()
}

/// Takes about a quarter of `share` of the budget at most.
pub(super) fn start(
    standing: &mut Standing,
    share: f64,
    random: &mut Random,
    budget: &Budget,
    recorder: &mut Recorder,
) {
    let Input { instance, k, .. } = *standing.input;
    let answer = paper::run(&Input { given: &[], ..*standing.input }, &mut recorder.aside_from_tape());
    let reached = standing.offer(answer.allocation().cloned().unwrap_or_default());
    standing.tell(&PAPER, reached, budget, recorder);
    if standing.is_optimal() {
        return;
    }
    let (m, pins) = (instance.request_count(), instance.pin_count() as f64);
    let grown = standing.offer_blocks(&expansion::blocks(instance, m.div_ceil(k), random, budget));
    let shape = Shape { blocks: k.min(m), capacity: (m.div_ceil(k) + m / k / 32) as u32 };
    let stint = budget.stint(share * 0.25, pins * pins.min(500.0) * 40.0);
    let clustered = (budget.used() < 1.0).then(|| {
        standing.offer_blocks(&multilevel::cycle(&Hypergraph::new(instance), shape, None, random, &stint))
    });
    standing.tell(&GROUPED, grown.min(clustered.unwrap_or(grown)), budget, recorder);
}

/// Lowers the load for as long as the stint lasts, and starts afresh when it is stuck.
pub(super) fn lower(standing: &mut Standing, random: &mut Random, stint: &Stint, recorder: &mut Recorder) {
    let (instance, budget) = (standing.input.instance, stint.budget);
    let channels = standing.input.k.min(instance.request_count());
    let (mut told, mut patience) = (standing.cost, instance.pin_count() as f64 * 5e4);
    let mut start = standing.best.clone();
    while channels as u64 * instance.topic_count() as u64 <= MOST_ENTRIES
        && !standing.is_optimal()
        && stint.used() < 1.0
    {
        let mut sets = TopicSets::new(instance, channels, &start);
        budget.work.spend(30 * instance.pin_count() * start.channels.len().min(20));
        while let Some(allocation) = (!standing.is_optimal())
            .then(|| sets.reach(standing.cost - 1, random, &stint.within(patience)))
            .flatten()
        {
            standing.offer(allocation);
            budget.work.spend(10 * instance.pin_count() + instance.request_count() * channels);
            // A few stages are enough to follow.
            if (told - standing.cost) * 6 >= told - standing.bound {
                standing.tell(&LOWERED, standing.cost, budget, recorder);
                told = standing.cost;
            }
        }
        patience *= 1.2;
        start = if random.chance(0.5) { standing.best.clone() } else { Allocation::default() };
    }
    if told > standing.cost {
        standing.tell(&LOWERED, standing.cost, budget, recorder);
    }
}
