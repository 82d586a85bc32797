//! Theorem 2.4: the cheapest of the special cases, random placement and greedy set cover.

use super::{
    cover::Cover,
    random,
    regime::{main_case, special_case},
    set_cover,
};
use crate::{
    algorithms::{
        Algorithm, Answer, Input,
        contest::{self, Method},
    },
    model::{Allocation, Problem},
    trace::{Claim, Depth, Listing, Recorder, Role, Sentence, say},
};

pub(crate) static ALGORITHM: Algorithm = Algorithm {
    id: "cha-paper",
    name: "Best of random and cover",
    problem: Problem::ChannelAllocation,
    summary: "Set cover does well when the optimum is small, and random placement when it is large. Running \
              both, and the special cases, covers every input.",
    guarantee: GUARANTEE,
    listing: &CODE,
    strides: contest::STRIDES,
    is_randomized: true,
    ..Algorithm::BASE
};

const GUARANTEE: &str = r"\text{ratio} = O(n^{\frac{w-1}{w+1}} (\log n)^{1/w})";

static CODE: Listing = Listing {
    title: "The best of four · Theorem 2.4",
    lines: &[
        "note which regime the input is in",
        "A ← every topic on one channel",
        "B ← the requests in k equal groups",
        "C ← random placement",
        "D ← greedy set cover, merged",
        "keep the cheapest",
    ],
};
static REGIME: Sentence = CODE.says("regime", 1, Depth::Phase, "{} We run every method all the same.");
static WHOLE: Sentence =
    CODE.says("whole", 2, Depth::Phase, "The first special case is for few channels: do not split at all.");
static GROUPS: Sentence = CODE.says(
    "groups",
    3,
    Depth::Phase,
    "The second is for many channels, or w = 1: split the requests evenly, in order.",
);
static GROUPED: Sentence = CODE.says(
    "grouped",
    3,
    Depth::Iteration,
    "Groups of at most {#different request} give a largest load of {}.",
);
static UNSPLIT: Sentence = CODE.says(
    "unsplit",
    2,
    Depth::Iteration,
    "One channel carries all {#topic}, which is at most k times the optimum.",
);
static RANDOM: Sentence =
    CODE.says("random", 4, Depth::Phase, "Now the first main method, random placement.");
static NO_RANDOM: Sentence =
    CODE.says("no-random", 4, Depth::Line, "{} The other methods still give an answer.");
static COVER: Sentence = CODE.says("cover", 5, Depth::Phase, "Now the second main method, greedy set cover.");
static VERDICT: Sentence = CODE.says("verdict", 6, Depth::Phase, "{} wins, with a largest load of {}.");

pub(in crate::algorithms) fn run(input: &Input, recorder: &mut Recorder) -> Answer {
    recorder.step(&REGIME, || {
        say![
            special_case(input)
                .map_or_else(|| main_case(input), |case| format!("This is a special case: {case}."))
        ]
    });
    let methods = [
        &Method { name: "One channel", run: whole, opening: &WHOLE },
        &Method { name: "Equal groups", run: equal_groups, opening: &GROUPS },
        &Method { name: "Random", run: random_if_possible, opening: &RANDOM },
        &Method { name: "Set cover", run: set_cover::run, opening: &COVER },
    ];
    let answer = contest::keep_cheapest(&methods, &VERDICT, Problem::ChannelAllocation, input, recorder);
    // In a special case the theorem does not lean on the two lemmas.
    let obstacle = match () {
        _ if special_case(input).is_some() => None,
        _ if random::objection(input).is_some() => {
            Some("random placement was skipped, as k is too large for it")
        }
        _ if recorder.claims().iter().any(|claim| claim.obstacle.is_some()) => {
            Some("one of its lemmas does not")
        }
        _ => None,
    };
    let claim = Claim::new("Theorem 2.4", GUARANTEE).in_role(Role::Guarantee).proved_in("theorem-2.4");
    recorder.claim_first(claim.noting("For a constant w.").unless(obstacle));
    answer
}

fn in_groups(count: usize, input: &Input, recorder: &mut Recorder) -> (Allocation, usize) {
    let cover = Cover::new(input.instance);
    let (distinct, size) = (cover.open().collect::<Vec<_>>(), cover.left().div_ceil(count));
    let allocation =
        Allocation { channels: distinct.chunks(size).map(|group| cover.channel(group)).collect() };
    recorder.show(&allocation);
    (allocation, size)
}

fn whole(input: &Input, recorder: &mut Recorder) -> Answer {
    let (allocation, _) = in_groups(1, input, recorder);
    recorder.step(&UNSPLIT, || say![input.sizes().0]);
    Answer::Found(allocation)
}

fn equal_groups(input: &Input, recorder: &mut Recorder) -> Answer {
    let (allocation, size) = in_groups(input.k, input, recorder);
    recorder.step(&GROUPED, || say![size, allocation.cost(Problem::ChannelAllocation)]);
    Answer::Found(allocation)
}

fn random_if_possible(input: &Input, recorder: &mut Recorder) -> Answer {
    let answer = random::objection(input).map_or_else(|| random::run(input, recorder), Answer::Failed);
    if let Answer::Failed(reason) = &answer {
        recorder.step(&NO_RANDOM, || say![reason.as_str()]);
    }
    answer
}
