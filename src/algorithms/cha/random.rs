//! §2.1, random placement: a coin decides each topic on each channel, and the attempt repeats until
//! every request is covered. One attempt takes O(k·(n + Σ|request|)).

use super::regime::special_case;
use crate::{
    algorithms::{Algorithm, Answer, Input, Kind, Parameter, Value},
    model::{
        Allocation, Channel, ChannelId, Instance, Problem, Random, RequestId, TopicId,
        words::{real, whole},
    },
    trace::{
        Asked, Choice, Claim, DecisionKind, Depth, Listing, Recorder, RequestState, Role, Sentence,
        TopicMark, say,
    },
};

pub(crate) static ALGORITHM: Algorithm = Algorithm {
    id: "cha-random",
    name: "Random placement",
    problem: Problem::ChannelAllocation,
    summary: "Random placement never looks at the requests: it tosses a coin for each topic on each channel, \
              and hopes that every request lands whole somewhere.",
    guarantee: GUARANTEE,
    listing: &CODE,
    strides: &[(Depth::Line, "Line by line"), (Depth::Iteration, "By channel"), (Depth::Phase, "By attempt")],
    parameters: &[&P, &UNNEEDED],
    is_randomized: true,
    expected_load: Some(|input| input.sizes().0 as f64 * input.number(&P)),
    objection,
    ..Algorithm::BASE
};

pub(super) static P: Parameter = Parameter {
    name: "p",
    label: "p",
    kind: Kind::Real { least: 0.0, most: 1.0, step: 0.01 },
    default: |input| Value::Number(probability_for_failure(input, 0.5)),
    remark: |input| {
        let (load, failure) =
            (input.sizes().0 as f64 * input.number(&P), failure_bound(input, input.number(&P)));
        let failure = if failure < 1.0 { format!("≤ {}", real(failure)) } else { "unbounded".into() };
        Some(format!("expected load np = {} · chance to fail {failure}", real(load)))
    },
};

static UNNEEDED: Parameter = Parameter {
    name: "unneeded",
    label: "Unneeded topics",
    kind: Kind::Choice(&[("keep", "Keep unneeded"), ("drop", "Drop unneeded")]),
    default: |_| Value::Word("keep"),
    remark: |_| None,
};

const GUARANTEE: &str = r"\text{cost} = O(n (\log n / k)^{1/w})";
const ATTEMPTS: usize = 20;
const MOST_COINS: u64 = 20_000_000;
const MOST_CHANNELS: usize = 200_000;

static CODE: Listing = Listing {
    title: "Random placement · §2.1",
    lines: &[
        "repeat, 20 times at most:",
        "  empty all k channels",
        "  for each channel:",
        "    add each topic with probability p",
        "    serve the requests that it holds whole",
        "  stop if every request is served",
        "optionally, drop unneeded topics",
    ],
};
static START: Sentence = CODE.says(
    "start",
    2,
    Depth::Line,
    "Attempt {} of at most {} starts with {#empty channel} and a coin that shows heads with probability {}.",
);
static FLIP: Sentence =
    CODE.says("flip", 4, Depth::Line, "Channel {} tosses {#coin} and gets {#head}, so it carries {}.");
static TURNED: Sentence = CODE.says(
    "turned",
    4,
    Depth::Line,
    "You turn over the {} for {}. Channel {} now has {#head}, so it carries {}.",
);
static COVER: Sentence = CODE.says(
    "cover",
    5,
    Depth::Iteration,
    "Channel {} holds every topic of {#waiting request}, and serves {it|them}; {} still {waits|wait}.",
);
static NO_COVER: Sentence = CODE.says(
    "no-cover",
    5,
    Depth::Iteration,
    "Channel {} completes no new request, but its load of {} counts all the same.",
);
static MISS: Sentence = CODE.says("miss", 6, Depth::Phase, "Attempt {} fails: no channel holds {} whole. {}");
static HIT: Sentence = CODE.says(
    "hit",
    6,
    Depth::Phase,
    "Attempt {} serves every request. The fullest channel carries {#topic}; the expected load was {}.",
);
static DROP: Sentence = CODE.says(
    "drop",
    7,
    Depth::Phase,
    "Not in the paper: each channel drops the topics that its own requests do not need, and the largest \
     load goes from {} to {}.",
);

/// The union bound m(1 − pʷ)ᵏ on the chance that an attempt fails.
fn failure_bound(input: &Input, p: f64) -> f64 {
    let (_, m, w) = input.distinct_sizes();
    m as f64 * libm::pow(1.0 - libm::pow(p, w as f64), input.k as f64)
}

/// Solves `failure_bound` exactly. The paper's estimate of p passes 1 when k is small.
fn probability_for_failure(input: &Input, chance: f64) -> f64 {
    let (_, m, w) = input.distinct_sizes();
    let covered = -libm::expm1(libm::log(chance / m.max(1) as f64) / input.k as f64);
    libm::pow(covered, 1.0 / w.max(1) as f64)
}

fn claim(input: &Input, p: f64, recorder: &mut Recorder) {
    let ((n, m, w), k, shown) = (input.distinct_sizes(), input.k, format!("{p:.3}"));
    let failure = Claim::new("An attempt fails", r"\Pr \le m (1 - p^w)^k");
    recorder
        .claim(failure.with_numbers(format!("{m} (1 - {shown}^{{{w}}})^{{{k}}}"), failure_bound(input, p)));
    let load = Claim::new("Each channel", r"\text{E}[\text{load}] = np");
    recorder.claim(load.with_numbers(format!(r"{n} \cdot {shown}"), n as f64 * p));
    recorder.claim(Claim::new(
        "Chernoff, for δ ≤ 1",
        r"\Pr[\text{load} \ge (1 + \delta) np] \le e^{-np \delta^2/3}",
    ));
    let is_set_by_hand = p != probability_for_failure(input, 0.5);
    let obstacle = special_case(input).or(is_set_by_hand.then(|| "p was set by hand".into()));
    recorder.claim(
        Claim::new("Lemma 2.2, with high probability", GUARANTEE)
            .in_role(Role::Guarantee)
            .proved_in("lemma-2.2")
            .noting("For a constant w.")
            .unless(obstacle),
    );
}

pub(super) fn objection(input: &Input) -> Option<String> {
    let most = (MOST_COINS / input.sizes().0 as u64).clamp(1, MOST_CHANNELS as u64);
    (input.k as u64 > most).then(|| {
        format!(
            "Random placement tosses a coin for each topic on each channel, so on this instance k can be {} \
             at most.",
            whole(most)
        )
    })
}

pub(in crate::algorithms) fn run(input: &Input, recorder: &mut Recorder) -> Answer {
    let p = input.number(&P);
    claim(input, p, recorder);
    let mut random = Random::new(input.seed);
    for number in 1..=ATTEMPTS {
        recorder.clear();
        recorder.aside(|aside| {
            aside.readings = vec![("Attempt".into(), whole(number)), ("Chance of heads".into(), real(p))];
        });
        recorder.step(&START, || say![number, ATTEMPTS, input.k, p]);
        let (mut allocation, missed) = attempt(input, p, &mut random, recorder);
        if recorder.is_out_of_time() {
            break;
        }
        if !missed.is_empty() {
            recorder.set_requests(&missed, RequestState::Missed);
            let next = if number < ATTEMPTS { "Toss all the coins again." } else { "That was the last." };
            recorder.step(&MISS, || say![number, &missed[..], next]);
            continue;
        }
        let cost = allocation.cost(Problem::ChannelAllocation);
        recorder.step(&HIT, || say![number, cost, input.sizes().0 as f64 * p]);
        if input.chose(&UNNEEDED, "drop") {
            allocation.channels.iter_mut().for_each(|c| c.topics = input.instance.union_of(&c.requests));
            recorder.show(&allocation);
            recorder.step(&DROP, || say![cost, allocation.cost(Problem::ChannelAllocation)]);
        }
        if recorder.is_taping() {
            recorder.closing_remark = waste(input.instance, &allocation, number);
        }
        return Answer::Found(allocation);
    }
    Answer::Failed(format!(
        "All {ATTEMPTS} attempts with p = {} left a request unserved. Raise p or k.",
        real(p)
    ))
}

/// A sentence on the topics that serve no one. Empty if there are none.
fn waste(instance: &Instance, allocation: &Allocation, attempt: usize) -> String {
    let sent: usize = allocation.channels.iter().map(|channel| channel.topics.len()).sum();
    let needed: usize = allocation.channels.iter().map(|it| instance.union_of(&it.requests).len()).sum();
    if needed == sent {
        return String::new();
    }
    let opening = if attempt > 1 { format!("After {attempt} attempts, this") } else { "This".into() };
    let (wasted, sent) = (whole(sent - needed), whole(sent));
    format!(
        " The coins ignore the requests, so each faded tile is sent for nothing.\n\
         {opening} run wastes {wasted} of the {sent} topics sent: a request uses only the first channel to \
         hold it."
    )
}

/// Fills k channels, and gives the requests that none of them covers.
fn attempt(
    input: &Input,
    p: f64,
    random: &mut Random,
    recorder: &mut Recorder,
) -> (Allocation, Vec<RequestId>) {
    let instance = input.instance;
    let mut allocation = Allocation::default();
    let mut waiting: Vec<RequestId> = instance.requests().collect();
    let mut heads = vec![false; instance.topic_count()];
    for id in (0..input.k).map(ChannelId::new) {
        recorder.progress(id.index(), input.k);
        heads.fill_with(|| random.chance(p));
        let asked = recorder.ask();
        let turned = turn_coins(asked, id, &mut heads, instance, recorder);
        for topic in instance.topics() {
            recorder
                .mark_topic(topic, if heads[topic.index()] { TopicMark::Heads } else { TopicMark::Tails });
        }
        let topics: Vec<_> = instance.topics().filter(|topic| heads[topic.index()]).collect();
        recorder.set_topics(id, &topics);
        recorder.step(if turned.is_empty() { &FLIP } else { &TURNED }, || {
            let coins = if turned.len() == 1 { "coin" } else { "coins" };
            let say = match turned[..] {
                [] => say![id, heads.len(), topics.len(), &topics[..]],
                _ => say![coins, &turned[..], id, topics.len(), &topics[..]].at_topics(&turned),
            };
            say.at_channel(id).deciding(asked.decision(DecisionKind::Coins))
        });

        let is_covered = |&mut request: &mut _| instance.topics_of(request).iter().all(|t| heads[t.index()]);
        let requests: Vec<_> = waiting.extract_if(.., is_covered).collect();
        recorder.set_requests(&requests, RequestState::Placed(id));
        if requests.is_empty() {
            recorder.step(&NO_COVER, || say![id, topics.len()].at_channel(id));
        } else {
            recorder.step(&COVER, || {
                say![id, requests.len(), waiting.len()].at_requests(&requests).at_channel(id)
            });
        }
        allocation.channels.push(Channel { topics, requests });
    }
    recorder.clear_marks();
    (allocation, waiting)
}

/// The coins have all been tossed by now, so the later ones fall as they would have.
fn turn_coins(
    asked: Asked,
    channel: ChannelId,
    heads: &mut [bool],
    instance: &Instance,
    recorder: &mut Recorder,
) -> Vec<TopicId> {
    let mut turned = Vec::new();
    for choice in asked.choices() {
        if let &Choice::Flip(topic) = choice
            && let Some(coin) = heads.get_mut(topic.index())
        {
            *coin = !*coin;
            let (name, side) = (instance.label(topic), if *coin { "heads" } else { "tails" });
            let words = format!("turned {name} to {side} on channel {}", channel.number());
            recorder.follow(asked, choice, words, false);
            turned.push(topic);
        }
    }
    turned
}

#[cfg(test)]
mod tests;
