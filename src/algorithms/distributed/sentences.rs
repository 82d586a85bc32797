//! The pseudocode and the sentences of both models.

use crate::trace::{
    Depth::{Iteration, Line, Phase, Round},
    Listing, Sentence,
};

pub(super) static PROBING: Listing = Listing {
    title: "Estimating m · §5.2",
    lines: &[
        "try fresh servers, one after another:\nfor i = 0, 1, 2, …, with a fresh server:",
        "  ever fewer requests try each\n  each request tries with chance (1 + ε)⁻ⁱ",
        "  more than k tries: the server says No",
        "  else it announces an estimate of m\n  else it announces m ≈ k(1 + ε)ⁱ",
        "run the rounds with that m; retry on No",
    ],
};

pub(super) static ROUNDS: Listing = Listing {
    title: "At every topic · §5.1",
    lines: &[
        "make a plan: will Phase I pay off?\ncap k at k₀; is Phase I worth running?",
        "Phase I, while many requests are left:\nPhase I, while the estimate mᵢ ≥ k/a²:",
        "  split busy topics into copies\n  split into copies of degree ≤ ⌈2mᵢ/n⌉",
        "  toss coins to join servers\n  copies join servers, each with chance pᵢ",
        "  tell neighbours; claim where both joined\n  tell the neighbours; claim where ends meet",
        "  seat up to k claims; more is an overload\n  servers seat up to k requests; mᵢ shrinks",
        "Phase II: each request left picks a server",
    ],
};

pub(super) static NO_PROBING: Sentence = PROBING.says(
    "no-probing",
    1,
    Phase,
    "k = {} is below log²n = {}, so the paper skips the estimate: its fallback for small k does not need m.",
);
pub(super) static PROBE: Sentence = PROBING.says(
    "probe",
    2,
    Round,
    "Probe {}: each request tries the server with probability {}, and {} of them {does|do}.",
);
pub(super) static PROBE_REFUSED: Sentence = PROBING.says(
    "probe-refused",
    3,
    Iteration,
    "{} tries{} are more than k = {}, so the server answers No: m seems to be above {}.",
);
pub(super) static PROBE_UNANSWERED: Sentence = PROBING.says(
    "probe-unanswered",
    3,
    Iteration,
    "The server is down and announces nothing, so the topics go on to the next probe.",
);
pub(super) static PROBE_PASSED: Sentence = PROBING.says(
    "probe-passed",
    4,
    Phase,
    "{#try} {fits|fit} in k = {} seats, so the server announces m ≈ {} to every topic. The truth is {}.",
);

pub(super) static CAPPED: Sentence = ROUNDS.says(
    "capped",
    1,
    Line,
    "No one is in charge. Each topic is a computer, and works out the same plan by itself.\n\
     k = {} is above k₀ = {}, so the topics plan as if a server had only k₀ seats.",
);
pub(super) static UNCAPPED: Sentence = ROUNDS.says(
    "uncapped",
    1,
    Line,
    "No one is in charge. Each topic is a computer, and works out the same plan by itself.\n\
     k = {} is within the cap k₀ = {}, so it stays as it is.",
);
/// For each of `Knowledge::gates`: when it is open, and when it is shut.
pub(super) static GATES: [[Sentence; 2]; 3] = [
    [
        ROUNDS.says(
            "worth-trying",
            1,
            Line,
            "By a rough estimate, sharing servers costs less than a channel for each request.\n\
             Phase I aims at a cost of about n√(m/k) = {}, below the trivial 2m = {}, so it is worth trying.",
        ),
        ROUNDS.says(
            "not-worth-trying",
            1,
            Line,
            "By a rough estimate, sharing servers costs no less than a channel for each request.\n\
             Phase I aims at about n√(m/k) = {}, no better than the trivial 2m = {}, so the paper skips it.",
        ),
    ],
    [
        ROUNDS.says("k-large", 1, Line, "k = {} is at least log⁸n = {}, as the analysis of Phase I needs."),
        ROUNDS.says(
            "k-small",
            1,
            Line,
            "k = {} is below log⁸n = {}, so the paper skips Phase I: the trivial algorithm is close enough.",
        ),
    ],
    [
        ROUNDS.says("m-large", 1, Line, "m = {} is above k/a² = {}, so there is enough for an iteration."),
        ROUNDS.says(
            "m-small",
            1,
            Line,
            "m = {} is not above k/a² = {}, so by this test Phase I has nothing to do.",
        ),
    ],
];
pub(super) static GATES_OFF: Sentence = ROUNDS.says(
    "gates-off",
    1,
    Line,
    "All topics now have the same plan, and the rounds can begin.\n\
     The paper runs Phase I only if k ≥ log⁸n = {}, which no drawable graph meets. The classroom constants \
     drop its gates.",
);

pub(super) static PLAN: Sentence = ROUNDS.says(
    "plan",
    2,
    Line,
    "Fresh servers open, each with empty seats for requests.\n\
     Iteration {}: every topic reckons that about {} requests are left (really {}), so {#fresh server} \
     {opens|open}.",
);
pub(super) static SPLIT: Sentence = ROUNDS.says(
    "split",
    3,
    Line,
    "With more than {#request}{} left, {} {splits|split} into copies that share the requests out.",
);
pub(super) static NO_SPLIT: Sentence = ROUNDS.says(
    "no-split",
    3,
    Line,
    "A very busy topic would swamp a server, so it would split into copies. None is that busy.\n\
     No topic has more than {#request} left, so none needs to split.",
);
pub(super) static JOIN: Sentence = ROUNDS.says(
    "join",
    4,
    Line,
    "Each topic tosses a coin for each server, and joins it on heads.\n\
     Each of the {#copy} joins each server with probability {}, which makes {#join}.",
);
pub(super) static OFFER: Sentence = ROUNDS.says(
    "offer",
    5,
    Round,
    "Each topic tells its neighbours which servers it has joined.\n\
     Each copy that joined a server tells its neighbours which: {#message} along the requests.",
);
pub(super) static CLAIM: Sentence = ROUNDS.says("claim", 5, Round, "{#request} {}{}");
pub(super) static SEATED: Sentence = ROUNDS.says(
    "seated",
    6,
    Round,
    "No server has more than k = {} claims, so {#request} {is|are} seated, on {#new channel}.",
);
pub(super) static REFUSED: Sentence = ROUNDS.says(
    "refused",
    6,
    Round,
    "Server {} has {} claims for {#seat} and answers No to them all; they will retry. A larger h makes \
     this rarer.",
);
/// A phase is always kept, and the step that tells of the failure shows these servers again.
pub(super) static CRASHED: Sentence = ROUNDS.says(
    "crashed",
    6,
    Phase,
    "Server {} has {} claims for {#seat}. The strong model has no way to refuse, so the system fails.",
);
const DOWN: &str =
    "Server {} is down and leaves {#claim} unanswered. The others seat {#request}, on {#new channel}.";
pub(super) static UNANSWERED: Sentence = ROUNDS.says("unanswered", 6, Round, DOWN);
pub(super) static UNANSWERED_LATE: Sentence = ROUNDS.says("unanswered-late", 7, Iteration, DOWN);
pub(super) static DECAY: Sentence = ROUNDS.says(
    "decay",
    6,
    Iteration,
    "{}No topic can count the {#request} left, so each lowers its estimate by the expected share, to {}.",
);
pub(super) static PHASE_ONE_OVER: Sentence = ROUNDS.says(
    "phase-one-over",
    2,
    Phase,
    "So few requests are expected to be left that tossing coins no longer pays. Phase I ends.\n\
     The estimate is below k/a² = {}, so Phase I ends. It placed {} of the {#request}.",
);

pub(super) static SHARED: Sentence = ROUNDS.says(
    "shared",
    7,
    Round,
    "In Phase II, each request that is left picks a server at random.\n\
     Phase II: as k ≥ log²n = {}, the {#request} left may share. Each takes the first of {} servers where a \
     coin of chance {} succeeds.",
);
pub(super) static APART: Sentence = ROUNDS.says(
    "apart",
    7,
    Round,
    "Phase II spreads the rest over new servers. That wastes seats, but makes an overload unlikely.\n\
     Phase II: as k < log²n = {}, the {#request} left must avoid each other. Each takes the first of {} \
     servers where a coin of chance {} succeeds.",
);
pub(super) static RETRY: Sentence = ROUNDS.says(
    "retry",
    7,
    Round,
    "Phase II, attempt {}: {#request} {picks|pick} again, over twice as many servers after each No.",
);
pub(super) static SEATED_LATE: Sentence = ROUNDS.says(
    "seated-late",
    7,
    Iteration,
    "No server has more than k = {} claims, so {#request} {is|are} seated, on {#new channel}.",
);
pub(super) static STRANDED: Sentence = ROUNDS.says(
    "stranded",
    7,
    Iteration,
    "Every coin failed for {}, and the strong model has no second attempt.",
);
pub(super) static UNSEATED: Sentence = ROUNDS.says(
    "unseated",
    7,
    Iteration,
    "No server has seated {}, and the strong model has no second attempt.",
);
pub(super) static TOTAL: Sentence = ROUNDS.says(
    "total",
    0,
    Phase,
    "Every request has a seat, and the servers that seated any are the channels.\n\
     After {#round} the total load is {}, against the trivial {}. The analysis also counts topics that only \
     tried a server: {}.",
);
