//! §3.2, for graphs: guesses the load L, covers the edges with dense subgraphs of L topics, merges those
//! down to k, and keeps the best guess. Its work is bounded by a budget.

use super::{
    best_set::Finder,
    cover::Cover,
    dense_subgraph::{Candidate, Graph, MOST_FOR_ALL_PAIRS, PAIRS_TRIED},
    merge,
};
use crate::{
    algorithms::{Algorithm, Answer, Input, Kind, Parameter, Value, work::Work},
    model::{Allocation, Channel, ChannelId, Instance, Problem, RequestId, TopicId, words},
    trace::{Board, Bounded, Chart, Claim, Depth, Listing, Mark, Recorder, Role, Sentence, say},
};

pub(crate) static ALGORITHM: Algorithm = Algorithm {
    id: "cha-dense",
    name: "Dense subgraphs",
    problem: Problem::ChannelAllocation,
    summary: "If the best load is L, some L topics hold a k-th of the requests. So guess L, and keep lifting \
              out the densest L topics that can be found.",
    guarantee: GUARANTEE,
    listing: &CODE,
    strides: &[(Depth::Line, "Line by line"), (Depth::Iteration, "By channel"), (Depth::Phase, "By guess")],
    parameters: &[&DKS],
    objection,
    ..Algorithm::BASE
};

static DKS: Parameter = Parameter {
    name: "dks",
    label: "Dense subgraph subroutine",
    kind: Kind::Choice(&[
        ("fkp", "Feige, Kortsarz and Peleg"),
        ("greedy", "Remove least degree"),
        ("exact", "Exact"),
    ]),
    default: |_| Value::Word("fkp"),
    remark: |_| Some("finds each dense subgraph".into()),
};

const GUARANTEE: &str = r"\text{ratio} \le \lceil \rho \ln m + 1 \rceil";
const MOST_FOR_EXACT: usize = 40;
const BUDGET: u64 = 1_200_000_000;

static CODE: Listing = Listing {
    title: "Dense subgraphs · §3.2",
    lines: &[
        "for each guess L below the best load so far:",
        "  while a request is uncovered:",
        "    S ← L topics dense in uncovered requests",
        "    open a channel for S",
        "  merge the channels down to k",
        "keep the guess with the least load",
    ],
};
static GUESS: Sentence = CODE.says(
    "guess",
    1,
    Depth::Line,
    "Guess that the best load is L = {}, and start with every request uncovered.",
);
static PROPOSE: Sentence =
    CODE.says("propose", 3, Depth::Line, "{} That gives {}, with {#uncovered request}.{}");
static LIFT: Sentence = CODE.says(
    "lift",
    4,
    Depth::Iteration,
    "The densest find, on {}, is lifted out as channel {}; {#request} {remains|remain}.{}",
);
static RESULT: Sentence = CODE.says(
    "result",
    5,
    Depth::Phase,
    "L = {} took {#channel}, which the paper scores as ⌈{}/{}⌉·L = {}. The real load after merging is {}.",
);
static SKIP: Sentence = CODE.says(
    "skip",
    1,
    Depth::Line,
    "A guess of {} or more scores no better than the load of {} in hand, so the rest are skipped.",
);
static LAPSE: Sentence = CODE.says(
    "lapse",
    1,
    Depth::Phase,
    "The work budget ran out at L = {}. From here, bisect on L and remove least degrees; the guarantee \
     lapses.",
);
static TOO_SMALL: Sentence = CODE.says(
    "too-small",
    2,
    Depth::Phase,
    "L = {} does not finish within k channels and the budget, so try a larger guess.",
);
static KEEP: Sentence = CODE.says("keep", 6, Depth::Phase, "The guess L = {} gave the least real load, {}.");

/// Each with its name on the board and its sentence.
type Procedure = (&'static str, fn(&Graph, usize) -> Candidate, &'static str);
const FKP: &[Procedure] = &[
    ("Any edges", |graph, size| graph.any_edges(size), "Procedure 1 takes any L/2 requests."),
    (
        "High degree",
        |graph, size| graph.high_degrees(size),
        "Procedure 2 takes the busiest L/2 topics and their best neighbours.",
    ),
    (
        "2-walks",
        |graph, size| graph.walks_of_two(size),
        "Procedure 3 sets those aside and follows walks of length 2.",
    ),
    (
        "3-walks",
        |graph, size| graph.walks_of_three(size),
        "Procedure 4 reruns the three between the ends of walks of length 3.",
    ),
];
const REMOVAL: &[Procedure] =
    &[("Removal", |graph, size| graph.by_removal(size), "Remove topics of least degree until L are left.")];

fn objection(input: &Input) -> Option<String> {
    match input.sizes() {
        (.., w @ 3..) => Some(format!(
            "A request here has {w} topics, and dense subgraphs need a graph. Random placement (cha-random) \
             and set cover (cha-set-cover) take any width."
        )),
        (n, ..) if n > MOST_FOR_EXACT && input.chose(&DKS, "exact") => Some(format!(
            "The exact subroutine takes up to {MOST_FOR_EXACT} topics, and there are {n}. Choose fkp \
             or greedy."
        )),
        _ => None,
    }
}

struct Guess {
    size: usize,
    channels: usize,
    allocation: Allocation,
    cost: usize,
}

pub(in crate::algorithms) fn run(input: &Input, recorder: &mut Recorder) -> Answer {
    let (n, _, w) = input.sizes();
    let series = [("real load", Mark::Line), ("⌈i/k⌉·L", Mark::Dashed)];
    recorder.begin_chart(Chart { is_navigable: true, ..Chart::new("Guesses", "guess L", "load", &series) });
    let procedures = if input.chose(&DKS, "exact") {
        &[]
    } else if input.chose(&DKS, "greedy") {
        REMOVAL
    } else {
        FKP
    };
    let mut trial =
        Trial { input, cover: Cover::new(input.instance), procedures, work: Work::new(BUDGET), best: None };
    let mut size = w;
    while size < trial.to_beat() && trial.guess(size, usize::MAX, recorder) {
        size += 1;
    }
    let has_lapsed = size < trial.to_beat();
    if has_lapsed {
        recorder.step(&LAPSE, || say![size]);
        trial.bisect(size, recorder);
    } else if size <= n {
        recorder.step(&SKIP, || say![size, trial.to_beat()]);
    }
    let best = trial.best.expect("a guess of n always finishes");
    recorder.show(&best.allocation);
    recorder.aside(|aside| aside.board = None);
    recorder.step(&KEEP, || say![best.size, best.cost]);
    recorder.claim(merge::claim(best.channels, input.k, best.size));
    claim_ratio(input, has_lapsed, recorder);
    Answer::Found(best.allocation)
}

/// The channels of one guess with the usual subroutine, before merging.
pub(crate) fn channels_for_guess(instance: &Instance, size: usize) -> Vec<Channel> {
    let input = Input { instance, k: 1, seed: 1, given: &[] };
    let mut cover = Cover::new(instance);
    let trial =
        Trial { input: &input, cover: cover.clone(), procedures: FKP, work: Work::new(u64::MAX), best: None };
    let next = || {
        let topics = (cover.left() > 0).then(|| trial.densest(size, &cover, &mut Recorder::default()))?;
        Some(cover.take(&topics))
    };
    std::iter::from_fn(next).collect()
}

fn claim_ratio(input: &Input, has_lapsed: bool, recorder: &mut Recorder) {
    let (n, m, w) = input.distinct_sizes();
    let (rho, factor) = match input.chose(&DKS, "exact") {
        true => ("1".into(), 1.0),
        false => (format!(r"2 \cdot {n}^{{1/3}}"), 2.0 * libm::cbrt(n as f64)),
    };
    let obstacle = match () {
        _ if has_lapsed => Some("the work budget ran out before every guess was tried"),
        _ if w < 2 || !input.instance.is_uniform() => Some("some requests have a single topic"),
        _ if input.chose(&DKS, "greedy") => Some("no ratio ρ is claimed for removing least degrees"),
        _ => None,
    };
    let ratio = (factor * libm::log(m as f64) + 1.0).ceil();
    recorder.claim(
        Claim::new("Lemma 3.2", GUARANTEE)
            .proved_in("lemma-3.2")
            .in_role(Role::Guarantee)
            .bounding(Bounded::Ratio)
            .with_numbers(format!(r"\lceil {rho} \cdot \ln {m} + 1 \rceil"), ratio)
            .unless(obstacle),
    );
    let missing = format!(
        "it needs a procedure on walks of length 5, which is not built, and that on length 3 for all pairs, \
         where we try the best {PAIRS_TRIED} above {MOST_FOR_ALL_PAIRS} topics"
    );
    recorder.claim(
        Claim::new("Theorem 3.3", r"\text{ratio} = O(n^{1/3 - \epsilon} \ln n)").unless(Some(missing)),
    );
}

struct Trial<'a> {
    input: &'a Input<'a>,
    cover: Cover<'a>,
    /// None stands for the exact subroutine.
    procedures: &'static [Procedure],
    work: Work,
    best: Option<Guess>,
}

impl Trial<'_> {
    fn to_beat(&self) -> usize {
        self.best.as_ref().map_or(self.input.sizes().0 + 1, |best| best.cost)
    }

    /// Looks for the least guess that needs no merging.
    fn bisect(&mut self, mut least: usize, recorder: &mut Recorder) {
        self.procedures = REMOVAL;
        let mut most = self.to_beat();
        while least < most {
            let size = (least + most) / 2;
            let is_last_chance = self.best.is_none() && size == self.input.sizes().0;
            self.work = Work::new(if is_last_chance { u64::MAX } else { BUDGET / 6 });
            if self.guess(size, if is_last_chance { usize::MAX } else { self.input.k }, recorder) {
                most = size;
            } else {
                recorder.step(&TOO_SMALL, || say![size]);
                least = size + 1;
            }
        }
    }

    /// False if it ran out of work or of channels.
    fn guess(&mut self, size: usize, most_channels: usize, recorder: &mut Recorder) -> bool {
        let (instance, k) = (self.input.instance, self.input.k);
        recorder.clear();
        recorder.aside(|aside| aside.board = None);
        recorder.step(&GUESS, || say![size]);
        let mut cover = self.cover.clone();
        let mut finder = self.procedures.is_empty().then(|| Finder::new(&cover, size));
        let mut channels = Vec::new();
        while cover.left() > 0 {
            recorder.progress((self.work.spent() >> 10) as usize, (BUDGET >> 10) as usize);
            let found = match &mut finder {
                Some(finder) => finder.best(&cover, &self.work).inspect(|topics| {
                    propose("The exact search finds the densest L topics.", false, topics, &cover, recorder)
                }),
                None => Some(self.densest(size, &cover, recorder)),
            };
            let Some(topics) = found.filter(|_| !self.work.is_used_up() && channels.len() < most_channels)
            else {
                return false;
            };
            let (id, channel) = (ChannelId::new(channels.len()), cover.take(&topics));
            recorder.set_channel(id, &channel);
            recorder.step(&LIFT, || {
                let dropped = if channel.topics.len() < topics.len() {
                    " Its unneeded topics are dropped."
                } else {
                    ""
                };
                say![&channel.topics[..], id, cover.left(), dropped]
                    .at_requests(&channel.requests)
                    .at_channel(id)
            });
            channels.push(channel);
        }
        recorder.aside(|aside| aside.board = None);
        let count = channels.len();
        let allocation = merge::down_to(k, channels, instance, recorder);
        let (cost, score) = (allocation.cost(Problem::ChannelAllocation), count.div_ceil(k) * size);
        recorder.plot(0, size as f64, cost as f64);
        recorder.plot(1, size as f64, score as f64);
        recorder.step(&RESULT, || say![size, count, count, k, score, cost]);
        if cost < self.to_beat() {
            self.best = Some(Guess { size, channels: count, allocation, cost });
        }
        true
    }

    fn densest(&self, size: usize, cover: &Cover, recorder: &mut Recorder) -> Vec<TopicId> {
        let instance = cover.instance;
        let others = |topic: TopicId| {
            let ends = cover.open_at(topic).iter().flat_map(|&request| instance.topics_of(request));
            ends.filter(move |&&other| other != topic).map(|other| other.0)
        };
        let graph = Graph::new(instance.topics().map(others).collect(), &self.work);
        if graph.edge_count() == 0 {
            // Only requests for one topic are left.
            return instance.topics().filter(|&topic| !cover.open_at(topic).is_empty()).take(size).collect();
        }
        let mut board = Board::new(
            "Requests in each find, once filled up",
            self.procedures.iter().map(|procedure| procedure.0),
        );
        let (mut best, mut winner) = (Candidate::default(), 0);
        let most = (size as u64 * (size as u64 - 1) / 2).min(graph.edge_count() as u64);
        for (index, &(_, procedure, sentence)) in self.procedures.iter().enumerate() {
            // A class should see every procedure, even once none can do better.
            if best.edges as u64 == most && graph.vertices().len() > MOST_FOR_EXACT {
                break;
            }
            let candidate = procedure(&graph, size);
            board.rows[index].value = words::whole(candidate.edges);
            recorder.aside(|aside| aside.board = Some(board.clone()));
            propose(sentence, self.procedures.len() > 1, &topics_of(&candidate), cover, recorder);
            if candidate.edges > best.edges {
                (best, winner) = (candidate, index);
            }
        }
        board.rows[winner].is_chosen = true;
        recorder.aside(|aside| aside.board = Some(board));
        topics_of(&best)
    }
}

fn topics_of(candidate: &Candidate) -> Vec<TopicId> {
    candidate.vertices.iter().copied().map(TopicId).collect()
}

fn propose(how: &str, is_padded: bool, topics: &[TopicId], cover: &Cover, recorder: &mut Recorder) {
    recorder.step(&PROPOSE, || {
        let inside: Vec<RequestId> = cover.inside(topics);
        let padding = if is_padded { " Spare places are filled greedily." } else { "" };
        say![how, topics, inside.len(), padding].at_topics(topics).at_requests(&inside)
    });
}

#[cfg(test)]
mod tests;
