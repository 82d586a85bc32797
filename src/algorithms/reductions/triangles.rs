//! Theorem 2.5, step by step.

use super::recording::{RecordedReduction, Recorders};
use crate::{
    generate::triangles::{self, Built, Partition, Triangle},
    model::{Instance, Point},
    trace::{
        Depth::{Iteration, Line},
        Listing, Sentence, say,
    },
};

pub(super) static CODE: Listing = Listing {
    title: "From triangles · Theorem 2.5",
    lines: &[
        "a topic for each vertex, and w − 2 dummies",
        "a request for each edge, with all dummies",
        "allow k = |E|/3 channels",
        "triangles give channels of load w + 1",
        "channels of load w + 1 give triangles",
        "so telling w + 1 from w + 2 is NP-hard",
    ],
};
static ASK: Sentence = CODE.says(
    "ask",
    0,
    Iteration,
    "Do these {} edges split into triangles? That question is NP-complete. We turn it into channel \
     allocation.",
);
static TOPICS: Sentence = CODE.says(
    "topics",
    1,
    Iteration,
    "Each of the {} vertices becomes a topic. For w = {}, {#dummy topic} {joins|join} them.",
);
static REQUEST: Sentence =
    CODE.says("request", 2, Line, "The edge {} becomes a request for {#topic}: its two ends{}.");
static CHANNELS: Sentence =
    CODE.says("channels", 3, Iteration, "Allow k = {}/3 = {#channel}. Can every load stay at w + 1 = {}?");
static SPLIT: Sentence = CODE.says(
    "split",
    4,
    Iteration,
    "One direction: here the edges do split into {#triangle}, found by backtracking.",
);
static FORWARD: Sentence =
    CODE.says("forward", 4, Line, "The triangle on {} becomes channel {}, with a load of {}.");
static FORGET: Sentence = CODE.says(
    "forget",
    5,
    Iteration,
    "The other direction: forget the triangles, and start from any allocation with loads of {}.",
);
static BACK: Sentence = CODE.says(
    "back",
    5,
    Line,
    "Channel {} has room for only 3 vertices, yet must serve 3 edges for k channels to do. So {} form a \
     triangle.",
);
static NONE: Sentence = CODE.says(
    "none",
    5,
    Iteration,
    "These edges do not split into triangles. A load of {} would need each channel to be one, so the \
     optimum is at least {}.",
);
static UNKNOWN: Sentence = CODE.says(
    "unknown",
    4,
    Iteration,
    "The search for triangles passed its budget, so there is no solution to carry across. Try a \
     smaller graph.",
);
static MORAL: Sentence = CODE.says(
    "moral",
    6,
    Iteration,
    "An algorithm with a ratio below {}/{} would tell the two cases apart, and so solve an NP-complete \
     problem.",
);

pub(super) fn record(
    source: &Instance,
    positions: &[Point],
    width: usize,
) -> Result<RecordedReduction, String> {
    let built = triangles::build(source, positions, width)?;
    let mut recorders = Recorders::new(&CODE, &built.instance);
    recorders.say(&ASK, say![source.request_count()]);
    recorders.reveal(&built.instance.topics().collect::<Vec<_>>(), &[]);
    recorders.step(&TOPICS, say![source.topic_count(), width, width - 2], say![].at_topics(&built.dummies));
    for edge in source.requests() {
        recorders.reveal(&[], &[edge]);
        let dummies = if width > 2 { " and every dummy" } else { "" };
        recorders.step(
            &REQUEST,
            say![edge, width, dummies].at_requests(&[edge]),
            say![].at_requests(&[edge]),
        );
    }
    recorders.say(&CHANNELS, say![source.request_count(), built.k, width + 1]);
    match triangles::partition(source) {
        Partition::Found(found) => carry(source, &built, &found, &mut recorders),
        Partition::Impossible => recorders.say(&NONE, say![width + 1, width + 2]),
        Partition::Unknown => recorders.say(&UNKNOWN, say![]),
    }
    recorders.say(&MORAL, say![width + 2, width + 1]);
    Ok(recorders.finish(built.instance, built.positions, built.k))
}

fn carry(source: &Instance, built: &Built, found: &[Triangle], recorders: &mut Recorders) {
    let (colouring, allocation) =
        (triangles::to_allocation(source, found), triangles::to_allocation(&built.instance, found));
    recorders.source.show(&colouring);
    recorders.say(&SPLIT, say![found.len()]);
    for ((id, channel), triangle) in allocation.numbered().zip(&colouring.channels) {
        recorders.built.set_channel(id, channel);
        let here = say![&triangle.topics[..], id, channel.topics.len()].at_requests(&triangle.requests);
        recorders.step(&FORWARD, here, say![].at_requests(&channel.requests));
    }
    recorders.source.clear();
    recorders.say(&FORGET, say![built.instance.width() + 1]);
    let recovered = triangles::from_allocation(built, &allocation).expect("its loads are w + 1");
    for (id, triangle) in triangles::to_allocation(source, &recovered).numbered() {
        recorders.source.set_channel(id, triangle);
        recorders.step(
            &BACK,
            say![id, &triangle.topics[..]].at_requests(&triangle.requests),
            say![].at_requests(&triangle.requests),
        );
    }
}
