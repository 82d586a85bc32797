//! Lemma 2.1: any number of channels fuse down to k, in groups of at most ⌈k′/k⌉.

use crate::{
    model::{Allocation, Channel, ChannelId, Instance, words},
    trace::{Bounded, Claim, Depth, Listing, Recorder, Sentence, say},
};

static CODE: Listing = Listing {
    title: "Merging · Lemma 2.1",
    lines: &[
        "deal the k′ channels into k groups",
        "for each group:",
        "  fuse it: one channel carries the union",
    ],
};
static FEW: Sentence = CODE.says(
    "few",
    1,
    Depth::Line,
    "That took {#channel}, and k = {} are allowed, so nothing needs merging.",
);
static DEAL: Sentence = CODE.says(
    "deal",
    1,
    Depth::Line,
    "That took {} channels, but only {} {is|are} allowed. Deal them into groups of at most {}.",
);
static GROUP: Sentence =
    CODE.says("group", 2, Depth::Line, "Channels {} form a group. Their loads add up to {}.");
static FUSE: Sentence = CODE.says(
    "fuse",
    3,
    Depth::Iteration,
    "They fuse into channel {}. A topic that they share is carried once, so its load is {}.",
);

/// The first k channels keep their numbers, and so their colours.
pub(super) fn down_to(
    k: usize,
    mut channels: Vec<Channel>,
    instance: &Instance,
    recorder: &mut Recorder,
) -> Allocation {
    let count = channels.len();
    if count <= k {
        recorder.step(&FEW, || say![count, k]);
        return Allocation { channels };
    }
    recorder.step(&DEAL, || say![count, k, count.div_ceil(k)]);
    for first in 0..k.min(count - k) {
        let (id, group) = (ChannelId::new(first), (first..count).step_by(k));
        let requests: Vec<_> = group.clone().flat_map(|member| &channels[member].requests).copied().collect();
        recorder.step(&GROUP, || {
            let numbers: Vec<_> = group.clone().take(20).map(|member| (member + 1).to_string()).collect();
            let loads: usize = group.clone().map(|member| channels[member].topics.len()).sum();
            say![words::shortened(&numbers.join(", "), 50), loads].at_requests(&requests).at_channel(id)
        });
        channels[first] = Channel::serving(instance, requests);
        group.skip(1).for_each(|member| recorder.set_topics(ChannelId::new(member), &[]));
        recorder.set_channel(id, &channels[first]);
        recorder.step(&FUSE, || say![id, channels[first].topics.len()].at_channel(id));
    }
    channels.truncate(k);
    Allocation { channels }
}

/// What the lemma promises for `count` channels of load `load` at most.
pub(super) fn claim(count: usize, k: usize, load: usize) -> Claim {
    Claim::new("Lemma 2.1", r"\text{cost} \le \lceil k'/k \rceil \cdot L")
        .with_numbers(format!(r"\lceil {count}/{k} \rceil \cdot {load}"), (count.div_ceil(k) * load) as f64)
        .bounding(Bounded::Cost)
        .proved_in("lemma-2.1")
        .surviving_changes()
}
