//! Theorem 4.6: the cheaper of peeling and one channel each.

use super::{
    lemmas::{self, Lemmas},
    peel, trivial,
};
use crate::{
    algorithms::{
        Algorithm, Answer, Input,
        contest::{self, Method},
    },
    model::Problem,
    trace::{Depth, Listing, Recorder, Sentence},
};

pub(crate) static ALGORITHM: Algorithm = Algorithm {
    id: "ep-paper",
    name: "Peeling or one each",
    problem: Problem::EdgePartitioning,
    summary: "Peeling's proof is strong when k is large, and the baseline's when k is small. The paper \
              runs both, though peeling never costs more and so earns both guarantees alone.",
    guarantee: lemmas::BEST_RATIO,
    listing: &CODE,
    strides: contest::STRIDES,
    ..Algorithm::BASE
};

static CODE: Listing = Listing {
    title: "The better of the two · Theorem 4.6",
    lines: &[
        "A ← the result of greedy peeling",
        "B ← one channel for each request",
        "keep the cheaper of A and B",
    ],
};
static FIRST: Sentence = CODE.says("first", 1, Depth::Phase, "First, greedy peeling.");
static SECOND: Sentence = CODE.says(
    "second",
    2,
    Depth::Phase,
    "Note that cost and start afresh, this time with a channel for each request.",
);
static VERDICT: Sentence = CODE.says("verdict", 3, Depth::Phase, "{} wins, with a total load of {}.");

pub(in crate::algorithms) fn run(input: &Input, recorder: &mut Recorder) -> Answer {
    recorder.claim(Lemmas::new(input).of_the_better());
    let methods = [
        &Method { name: peel::ALGORITHM.name, run: peel::run, opening: &FIRST },
        &Method { name: trivial::ALGORITHM.name, run: trivial::run, opening: &SECOND },
    ];
    contest::keep_cheapest(&methods, &VERDICT, Problem::EdgePartitioning, input, recorder)
}
