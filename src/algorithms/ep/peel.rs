//! §4.1, greedy peeling: fills one channel at a time with the dense core that is left after deleting
//! topics of least degree. Each of the ⌈m/k⌉ passes is linear in the size of the instance.

mod by_degree;
mod working_copy;

use self::working_copy::{Unplaced, WorkingCopy};
use super::lemmas::{self, Lemmas};
use crate::{
    algorithms::{Algorithm, Answer, Input},
    model::{Allocation, Channel, ChannelId, Problem, RequestId, TopicId, words::whole},
    trace::{Arg, Asked, Choice, DecisionKind, Depth, Listing, Recorder, RequestState, Sentence, say},
};

pub(crate) static ALGORITHM: Algorithm = Algorithm {
    id: "ep-peel",
    name: "Greedy peeling",
    problem: Problem::EdgePartitioning,
    summary: "Peeling strips away the least-wanted topics until k requests remain. Those overlap a lot, so \
              they share a channel cheaply.",
    guarantee: lemmas::PEELING_RATIO,
    listing: &CODE,
    is_greedy: true,
    ..Algorithm::BASE
};

static CODE: Listing = Listing {
    title: "Greedy peeling · §4.1",
    lines: &[
        "while more than k requests are unplaced:",
        "  work on a copy H′ of them",
        "  while H′ has more than k requests:",
        "    u ← a topic of least degree in H′",
        "    delete u and its requests from H′",
        "  top H′ up to k with u’s requests",
        "  open a channel for them",
        "put the rest on one last channel",
    ],
};
static COPY: Sentence =
    CODE.says("copy", 2, Depth::Line, "{#request} are unplaced and a channel holds only {}, so {}.");
static PICK: Sentence = CODE.says(
    "pick",
    4,
    Depth::Line,
    "{} is in {} of the {#request} left, and no topic is in fewer, so it {} next.",
);
static TIED: Sentence = CODE.says(
    "tied",
    4,
    Depth::Line,
    "You take {}. It is in {} of the {#request} left, as {} is: a tie, so Lemma 4.1 still holds.",
);
static NOT_LEAST: Sentence = CODE.says(
    "not-least",
    4,
    Depth::Line,
    "You take {}, which is in {} of the {#request} left, though {} is in only {}. Lemma 4.1 no longer covers \
     this channel.",
);
static DELETE: Sentence =
    CODE.says("delete", 5, Depth::Line, "{} {} and takes {#request} with it; {} {is|are} left, {}.");
static TOP_UP: Sentence = CODE.says(
    "top-up",
    6,
    Depth::Line,
    "That is {} short of a full channel, so {} {comes|come} back from the requests of {}.",
);
static FULL: Sentence =
    CODE.says("full", 6, Depth::Line, "Exactly {#request} {is|are} left, so there is nothing to top up.");
/// Each as it is, and for a channel that repeats a few topics of earlier ones.
static OPEN: [Sentence; 2] = [
    CODE.says("open", 7, Depth::Iteration, "Channel {} takes the {#request} and carries {}: a load of {}.{}"),
    CODE.says(
        "open",
        7,
        Depth::Iteration,
        "Channel {} takes the {#request} and carries {}: a load of {}. We pay for {} again.",
    ),
];
static REST: [Sentence; 2] = [
    CODE.says(
        "rest",
        8,
        Depth::Iteration,
        "Channel {} has room for the {#request} still unplaced. It carries {}: a load of {}.{}",
    ),
    CODE.says(
        "rest",
        8,
        Depth::Iteration,
        "Channel {} has room for the {#request} still unplaced. It carries {}: a load of {}. We pay for {} \
         again.",
    ),
];
/// More repeated topics than this are not pointed out.
const MOST_REPEATS_NAMED: usize = 3;

pub(in crate::algorithms) fn run(input: &Input, recorder: &mut Recorder) -> Answer {
    let Input { instance, k, .. } = *input;
    let lemmas = Lemmas::new(input);
    lemmas.of_peeling().into_iter().for_each(|claim| recorder.claim(claim));
    let mut allocation = Allocation::default();
    let mut is_sent = vec![false; instance.topic_count()];
    let mut unplaced = Unplaced::whole(instance);
    while unplaced.count() > k && !recorder.is_out_of_time() {
        recorder.progress(instance.request_count() - unplaced.count(), instance.request_count());
        recorder.aside(|aside| aside.has_working_copy = true);
        recorder.step(&COPY, || {
            let now = "we peel topics off until the rest fit".into();
            say![
                unplaced.count(),
                k,
                Arg::Reworded { now, before: "copy them as H′ and peel the copy down".into() }
            ]
        });
        let changes_before = recorder.followed().len();
        // A pass has two steps for each topic and one to top up. If none is kept, its deletions are never
        // seen.
        let is_seen = recorder.may_keep_lines(2 * instance.topic_count() as u64 + 1);
        let channel = Channel::serving(instance, peel(&unplaced, k, is_seen, recorder));
        let is_covered = recorder.followed()[changes_before..].iter().all(|change| change.is_within_rule);
        if recorder.is_taping()
            && is_covered
            && let Some(bound) = lemmas.channel_bound(unplaced.topic_count(), unplaced.count())
        {
            recorder.bound_load(ChannelId::new(allocation.channels.len()), bound);
        }
        unplaced.place(&channel);
        if is_seen {
            recorder.set_requests(&unplaced.requests(), RequestState::Waiting);
        }
        recorder.aside(|aside| aside.has_working_copy = false);
        open(channel, &OPEN, &mut allocation, &mut is_sent, recorder);
    }
    // There is more than one only when a search that started here has run out of time.
    for rest in unplaced.requests().chunks(k) {
        open(Channel::serving(instance, rest.to_vec()), &REST, &mut allocation, &mut is_sent, recorder);
    }
    Answer::Found(allocation)
}

fn open(
    channel: Channel,
    [plain, repeating]: &'static [Sentence; 2],
    allocation: &mut Allocation,
    is_sent: &mut [bool],
    recorder: &mut Recorder,
) {
    let id = ChannelId::new(allocation.channels.len());
    let (topics, requests) = (&channel.topics[..], channel.requests.len());
    recorder.set_channel(id, &channel);
    let repeated: Vec<TopicId> = topics.iter().copied().filter(|topic| is_sent[topic.index()]).collect();
    topics.iter().for_each(|topic| is_sent[topic.index()] = true);
    match repeated.len() {
        1..=MOST_REPEATS_NAMED => recorder.step(repeating, || {
            say![id, requests, topics, topics.len(), &repeated[..]].at_channel(id).at_topics(&repeated)
        }),
        count => recorder.step(plain, || {
            let remark = match count {
                0 => String::new(),
                _ if count == topics.len() => " We pay for all of them again.".into(),
                _ => format!(" We pay for {} of them again.", whole(count)),
            };
            say![id, requests, topics, topics.len(), Arg::Addition(remark)].at_channel(id)
        }),
    }
    allocation.channels.push(channel);
}

/// Chooses k of the unplaced requests, which number more than k.
fn peel(unplaced: &Unplaced, k: usize, is_seen: bool, recorder: &mut Recorder) -> Vec<RequestId> {
    let mut copy = unplaced.copy();
    let mut left = unplaced.count();
    let mut topic = TopicId(0);
    let mut deleted = Vec::new();
    while left > k {
        let own = copy.by_degree.first_least().expect("a request is left, so a topic is too");
        let asked = recorder.ask();
        topic = users_topic(asked, own, &copy, recorder).unwrap_or(own);
        deleted.clear();
        let least = copy.by_degree.degree(own) as usize;
        // A topic with no request left would go next and take nothing along, so it needs no step.
        copy.delete(topic, &mut deleted);
        let degree = deleted.len();
        let sentence = if topic == own {
            &PICK
        } else if degree == least {
            &TIED
        } else {
            &NOT_LEAST
        };
        recorder.step(sentence, || {
            let mut say = say![topic, degree, left].at_topics(&[topic]).at_requests(&deleted);
            let fate = || Arg::Reworded { now: "is peeled off".into(), before: "goes".into() };
            say.args.push(if topic == own { fate() } else { own.into() });
            say.args.extend((degree > least).then(|| least.into()));
            say.deciding(asked.decision(DecisionKind::Topic { own }))
        });
        left -= deleted.len();
        if is_seen {
            recorder.set_requests(&deleted, RequestState::SetAside);
        }
        let verdict = if left > k { "still too many for one channel" } else { "so the peeling stops" };
        recorder.step(&DELETE, || {
            let fate = Arg::Reworded { now: "is peeled off".into(), before: "leaves H′".into() };
            say![topic, fate, degree, left, verdict].at_topics(&[topic]).at_requests(&deleted)
        });
    }

    let returning = &deleted[..k - left];
    recorder.set_requests(returning, RequestState::Waiting);
    if returning.is_empty() {
        recorder.step(&FULL, || say![k]);
    } else {
        recorder
            .step(&TOP_UP, || say![k - left, returning, topic].at_topics(&[topic]).at_requests(returning));
    }
    [&copy.requests(), returning].concat()
}

/// The topic that the user takes in place of `own`, if it is one of the copy's.
#[inline]
fn users_topic(asked: Asked, own: TopicId, copy: &WorkingCopy, recorder: &mut Recorder) -> Option<TopicId> {
    let choice = asked.choices().next()?;
    let Choice::Take(topics) = choice else { return None };
    let &[topic] = &topics[..] else { return None };
    let degree = Some(copy.by_degree.degree(topic)).filter(|&degree| degree > 0)?;
    let (name, least) = (copy.instance.label(topic), copy.by_degree.degree(own));
    let words = match degree == least {
        true => format!("took {name}, in a tie with {}", copy.instance.label(own)),
        false => format!("took {name}, of degree {degree} where the least is {least}"),
    };
    recorder.follow(asked, choice, words, degree == least);
    Some(topic)
}

#[cfg(test)]
mod tests;
