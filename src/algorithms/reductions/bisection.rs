//! Theorem 3.1, step by step.

use super::recording::{RecordedReduction, Recorders};
use crate::{
    generate::bisection::{self, Built},
    model::{ChannelId, Instance, Point, Problem, TopicId},
    trace::{
        Depth::{Iteration, Line},
        Listing, Recorder, RequestState, Sentence, say,
    },
};

pub(super) static CODE: Listing = Listing {
    title: "From bisection · Theorem 3.1",
    lines: &[
        "a clique of n² topics for each vertex",
        "a bridge between cliques for each edge",
        "allow k = 2 channels",
        "a cut of b edges gives load n³/2 + ⌈b/2⌉",
        "such a load gives a cut of at most 2⌈b/2⌉",
        "so two channels are already NP-hard",
    ],
};
static ASK: Sentence = CODE.says(
    "ask",
    0,
    Iteration,
    "How few edges must be cut to halve these {} vertices? That is NP-hard. We turn it into channel \
     allocation.",
);
static CLIQUE: Sentence = CODE.says(
    "clique",
    1,
    Line,
    "{} becomes a clique of n² = {} topics, too costly to put on both channels.",
);
static BRIDGE: Sentence = CODE.says(
    "bridge",
    2,
    Line,
    "The edge {} becomes one bridge between their cliques. No topic gets a second bridge.",
);
static CHANNELS: Sentence =
    CODE.says("channels", 3, Iteration, "Allow two channels for the {} topics and {} requests.");
static HALVES: Sentence =
    CODE.says("halves", 4, Iteration, "One direction: this bisection cuts b = {#edge}, the fewest of all.");
static SIDES: Sentence = CODE.says(
    "sides",
    4,
    Line,
    "Each half's cliques go on a channel, n³/2 = {} topics each. That leaves {#bridge} unserved.",
);
static COPIES: Sentence = CODE.says(
    "copies",
    4,
    Iteration,
    "The channels take turns to copy the far end of such a bridge, so the largest load is {} + ⌈{}/2⌉ = {}.",
);
static FORGET: Sentence = CODE.says(
    "forget",
    5,
    Iteration,
    "The other direction: forget the halves, and start from any allocation with a load of {}.",
);
static BACK: Sentence = CODE.says(
    "back",
    5,
    Line,
    "Each clique lies whole on a channel, and one too many would cost {} more. So the channels halve the \
     vertices.",
);
static CUT: Sentence = CODE.says(
    "cut",
    5,
    Iteration,
    "Each cut edge forces one copied topic, and the two channels have room for {} in all. Here it is {}.",
);
static MORAL: Sentence = CODE.says(
    "moral",
    6,
    Iteration,
    "So for an even W, a load of n³/2 + W/2 is possible exactly when a bisection cuts at most W edges. An \
     odd W rounds up, so first double every edge: all cuts become even, and stay as hard to find.",
);

pub(super) fn record(source: &Instance, positions: &[Point]) -> Result<RecordedReduction, String> {
    let built = bisection::build(source, positions)?;
    let mut recorders = Recorders::new(&CODE, &built.instance);
    recorders.say(&ASK, say![source.topic_count()]);
    for vertex in source.topics() {
        let (topics, requests) = built.clique(vertex);
        recorders.reveal(&topics, &requests);
        recorders.say(&CLIQUE, say![vertex, topics.len()].at_topics(&[vertex]));
    }
    for edge in source.requests() {
        recorders.reveal(&[], &[built.bridge(edge)]);
        recorders.step(&BRIDGE, say![edge].at_requests(&[edge]), say![].at_requests(&[built.bridge(edge)]));
    }
    recorders.say(&CHANNELS, say![built.instance.topic_count(), built.instance.request_count()]);
    carry(source, &built, &mut recorders);
    recorders.say(&MORAL, say![]);
    Ok(recorders.finish(built.instance, built.positions, 2))
}

fn carry(source: &Instance, built: &Built, recorders: &mut Recorders) {
    let (n, sides) = (source.topic_count(), bisection::least(source));
    let cut = bisection::cut(source, &sides);
    let bridges: Vec<_> = cut.iter().map(|&edge| built.bridge(edge)).collect();
    let half = n.pow(3) / 2;
    show_halves(source, &sides, &mut recorders.source);
    recorders.say(&HALVES, say![cut.len()].at_requests(&cut));
    recorders.built.show(&built.sides_alone(source, &sides));
    recorders.step(&SIDES, say![half, cut.len()].at_requests(&cut), say![].at_requests(&bridges));

    let allocation = built.to_allocation(source, &sides);
    let load = allocation.cost(Problem::ChannelAllocation);
    let (first, second) = (&allocation.channels[0].topics, &allocation.channels[1].topics);
    let copied: Vec<TopicId> =
        first.iter().copied().filter(|topic| second.binary_search(topic).is_ok()).collect();
    recorders.built.show(&allocation);
    recorders.step(&COPIES, say![half, cut.len(), load].at_requests(&cut), say![].at_topics(&copied));

    recorders.source.clear();
    recorders.say(&FORGET, say![load]);
    let recovered = built.sides_of(&allocation).expect("each channel has half of the cliques");
    show_halves(source, &recovered, &mut recorders.source);
    recorders.say(&BACK, say![n * n]);
    let cut = bisection::cut(source, &recovered);
    recorders.step(&CUT, say![2 * (load - half), cut.len()].at_requests(&cut), say![].at_topics(&copied));
}

fn show_halves(source: &Instance, sides: &[bool], recorder: &mut Recorder) {
    for side in [false, true] {
        let (id, is_here) = (ChannelId(side.into()), |vertex: &TopicId| sides[vertex.index()] == side);
        recorder.set_topics(id, &source.topics().filter(is_here).collect::<Vec<_>>());
        let inner: Vec<_> =
            source.requests().filter(|&edge| source.topics_of(edge).iter().all(is_here)).collect();
        recorder.set_requests(&inner, RequestState::Placed(id));
    }
}
