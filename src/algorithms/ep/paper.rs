//! Theorem 4.6: the cheaper of peeling and one channel each.

use super::{peel, trivial};
use crate::{
    algorithms::{
        Algorithm, Answer, Input,
        contest::{self, Entrant},
    },
    model::Problem,
    trace::{Depth, Listing, Recorder, Sentence},
};

pub(crate) static ALGORITHM: Algorithm = Algorithm {
    id: "ep-paper",
    name: "The better of the two",
    problem: Problem::EdgePartitioning,
    summary: "Peeling's proof is strong when k is large, and the baseline's when k is small. Running both \
              earns the better guarantee.",
    listing: &CODE,
    strides: &[(Depth::Line, "Line by line"), (Depth::Iteration, "By channel"), (Depth::Phase, "By method")],
    parameters: &[],
    is_randomized: false,
    objection: |_| None,
    run,
};

static CODE: Listing = Listing {
    title: "The better of the two · Theorem 4.6",
    lines: &[
        "A ← the result of greedy peeling",
        "B ← one channel for each request",
        "keep the cheaper of A and B",
    ],
};
static FIRST: Sentence = CODE.says(1, Depth::Phase, "First, greedy peeling.");
static SECOND: Sentence =
    CODE.says(2, Depth::Phase, "Note that cost and start afresh, this time with a channel for each request.");
static VERDICT: Sentence = CODE.says(3, Depth::Phase, "{} wins, with a total load of {}.");

fn run(input: &Input, recorder: &mut Recorder) -> Answer {
    let entrants = [
        &Entrant { name: peel::ALGORITHM.name, run: peel::run, opening: &FIRST },
        &Entrant { name: trivial::ALGORITHM.name, run: trivial::run, opening: &SECOND },
    ];
    contest::hold(&entrants, &VERDICT, Problem::EdgePartitioning, input, recorder)
}
