//! Random candidates, and random changes to them.

use super::{
    candidate::{Candidate, Request, Topics, members, size},
    case::{MOST_REQUESTS, StressPlan},
};
use crate::model::{Problem, Random};

const MOST_TOPICS: usize = Topics::BITS as usize;

/// The set must not be empty.
fn one_of(set: Topics, random: &mut Random) -> usize {
    members(set).nth(random.below(size(set))).unwrap_or(0)
}

/// All of the set, if it has fewer than `count`.
fn some_of(set: Topics, count: usize, random: &mut Random) -> Topics {
    (0..count.min(size(set))).fold(0, |chosen, _| chosen | 1 << one_of(set & !chosen, random))
}

/// Channels of few topics, filled with requests, so that the optimum is low. In half of the candidates
/// the channels share no topic.
pub(super) fn planted(plan: &StressPlan, problem: Problem, random: &mut Random) -> Candidate {
    let most = plan.requests - if random.chance(0.6) { 0 } else { random.below(plan.requests * 2 / 3 + 1) };
    let (channels, seats) = match problem {
        Problem::ChannelAllocation => (plan.k.min(most), most.div_ceil(plan.k)),
        Problem::EdgePartitioning => (most.div_ceil(plan.k), plan.k.min(most)),
    };
    let spare = if random.chance(0.7) { 4 } else { seats * plan.width };
    let are_stars = random.chance(0.25);
    let load = (plan.width + if are_stars { seats - 1 } else { random.below(spare) }).min(MOST_TOPICS);
    let are_disjoint = random.chance(0.5);
    let most_topics = (load * channels).min(MOST_TOPICS);
    let topics = if are_disjoint { most_topics } else { load + random.below(most_topics - load + 1) };
    let all = Topics::MAX >> (MOST_TOPICS - topics);
    let mut candidate = Candidate { problem, k: plan.k, requests: Vec::new() };
    for channel in 0..channels {
        let unused = all & !candidate.topics();
        let carried = some_of(if are_disjoint && size(unused) >= load { unused } else { all }, load, random);
        let centre = if are_stars { some_of(carried, plan.width - 1, random) } else { 0 };
        let end = (candidate.requests.len() + seats).min(most);
        for _ in 0..8 * seats {
            let topics = centre | some_of(carried & !centre, plan.width - size(centre), random);
            if candidate.requests.len() < end && candidate.requests.iter().all(|old| old.topics != topics) {
                candidate.requests.push(Request { topics, channel });
            }
        }
    }
    if random.chance(0.5) {
        random.shuffle(&mut candidate.requests);
    } else {
        interleave(&mut candidate.requests);
    }
    candidate
}

/// The channels take turns, so an algorithm that breaks ties by order mixes them.
fn interleave(requests: &mut [Request]) {
    let mut seen = [0; MOST_REQUESTS];
    requests.sort_by_cached_key(|request| {
        seen[request.channel] += 1;
        seen[request.channel]
    });
}

/// One small change. None if it would not leave a valid candidate.
pub(super) fn changed(old: &Candidate, plan: &StressPlan, random: &mut Random) -> Option<Candidate> {
    let mut new = old.clone();
    let count = old.requests.len();
    let (index, other) = (random.below(count), random.below(count));
    let Request { topics, channel } = old.requests[index];
    let carried = old.channels()[channel];
    let is_fresh = random.chance(0.25) && old.topics() != Topics::MAX;
    let topic = one_of(if is_fresh { !old.topics() } else { old.topics() }, random);
    let mut unsettled = None;
    match random.below(20) {
        0..5 => {
            let moved = new.requests.remove(index);
            new.requests.insert(other, moved);
        }
        5..7 => {
            // A request names its topics in the order of their bits, and that breaks ties too.
            let unused = members(!old.topics()).next()?;
            let own = one_of(topics, random);
            new.rename(own, unused, None);
            new.rename(topic, own, None);
            new.rename(unused, topic, None);
        }
        7..11 => new.rename(one_of(carried, random), topic, Some(channel)),
        11..15 => {
            new.requests[index].topics = topics & !(1 << one_of(topics, random)) | 1 << topic;
            unsettled = Some(index);
        }
        15..17 => new.requests[index].topics = some_of(carried, plan.width, random),
        17..19 => {
            if count == plan.requests {
                new.requests.remove(index);
            }
            let first = old.requests[other].channel;
            let channel = (first..MOST_REQUESTS).chain(0..first).find(|&channel| new.has_room(channel))?;
            let nearby = old.channels()[channel];
            let topics =
                some_of(if nearby == 0 { old.topics() } else { nearby | 1 << topic }, plan.width, random);
            new.requests.insert(other, Request { topics, channel });
            unsettled = Some(other);
        }
        _ => _ = new.requests.remove(index),
    }
    let is_same = new.requests.iter().map(|new| new.topics).eq(old.requests.iter().map(|old| old.topics));
    if is_same || !new.is_valid(plan.width) {
        return None;
    }
    if let Some(index) = unsettled {
        new.settle(index);
    }
    Some(new)
}

/// Those with a channel fewer, then a request fewer, then a topic fewer. Some may not be valid.
pub(super) fn smaller(old: &Candidate) -> impl Iterator<Item = Candidate> {
    let edited = |edit: &dyn Fn(&mut Candidate)| {
        let mut new = old.clone();
        edit(&mut new);
        new
    };
    let channels = (0..MOST_REQUESTS)
        .filter(|&channel| old.channels()[channel] != 0)
        .map(move |channel| edited(&|new| new.requests.retain(|request| request.channel != channel)));
    let requests = (0..old.requests.len()).map(move |index| edited(&|new| _ = new.requests.remove(index)));
    let pairs =
        members(old.topics()).flat_map(|a| members(old.topics() & ((1 << a) - 1)).map(move |b| (a, b)));
    channels.chain(requests).chain(pairs.map(move |(a, b)| edited(&|new| new.rename(a, b, None))))
}
