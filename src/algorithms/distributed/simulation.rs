//! Drives the network until every request has a seat or the run has failed, and keeps the tally.

use super::{
    narrator::Narrator,
    network::Network,
    schedule::{Beat, Clock, Model, Stage},
    server::Verdict,
};
use crate::{
    algorithms::{Answer, Input},
    model::{Allocation, Channel, RequestId, words::count},
    trace::{Claim, Depth, Recorder},
};

pub(super) const STRIDES: &[(Depth, &str)] = &[
    (Depth::Line, "By batch"),
    (Depth::Round, "By round"),
    (Depth::Iteration, "By iteration"),
    (Depth::Phase, "By phase"),
];

pub(super) const GUARANTEE: &str = r"\text{ratio} = O(n^{1/3})";

pub(super) fn objection(input: &Input) -> Option<String> {
    let width = input.instance.width();
    (width > 2).then(|| {
        format!(
            "A request here has {width} topics. The paper's distributed algorithm is for graphs, and it leaves \
             wider requests open. Greedy peeling (ep-peel) takes any width."
        )
    })
}

/// The run as an outsider sees it.
pub(super) struct Simulation<'a> {
    pub(super) input: &'a Input<'a>,
    pub(super) network: Network,
    pub(super) allocation: Allocation,
    pub(super) rounds: usize,
    pub(super) messages: u64,
    pub(super) unassigned: usize,
    /// The load if every topic that tried a server counted, as it does in the paper's analysis.
    pub(super) tried: usize,
    pub(super) failure: Option<Failure>,
}

pub(super) enum Failure {
    /// With the number of claims.
    Overload(usize),
    /// In Phase II these chose no server.
    Stranded(Vec<RequestId>),
}

impl<'a> Simulation<'a> {
    pub(super) fn new(model: Model, input: &'a Input) -> Self {
        let (network, unassigned) = (Network::new(model, input), input.instance.request_count());
        Self {
            input,
            network,
            allocation: Allocation::default(),
            rounds: 0,
            messages: 0,
            unassigned,
            tried: 0,
            failure: None,
        }
    }

    pub(super) fn is_over(&self) -> bool {
        self.unassigned == 0 || self.failure.is_some()
    }

    pub(super) fn round(&mut self) -> Clock {
        let clock = self.network.round();
        self.rounds += 1;
        self.messages += self.network.letters.len() as u64;
        if clock.beat == Beat::Answer && !matches!(clock.stage, Stage::Probe { .. }) {
            self.settle(clock.stage);
        }
        clock
    }

    fn settle(&mut self, stage: Stage) {
        let instance = self.input.instance;
        for server in self.network.servers.values() {
            self.tried += server.tried_by.len();
            match server.verdict {
                Some(Verdict::Accepted) if !server.claims.is_empty() => {
                    let requests = server.claims.iter().map(|claim| claim.request).collect();
                    self.allocation.channels.push(Channel::serving(instance, requests));
                    self.unassigned -= server.claims.len();
                }
                Some(Verdict::Crashed) => {
                    _ = self.failure.get_or_insert(Failure::Overload(server.claims.len()))
                }
                _ => {}
            }
        }
        if self.network.model == Model::Strong && matches!(stage, Stage::Contention { .. }) && !self.is_over()
        {
            let mut is_seated = vec![false; instance.request_count()];
            self.allocation
                .channels
                .iter()
                .flat_map(|c| &c.requests)
                .for_each(|r| is_seated[r.index()] = true);
            self.failure =
                Some(Failure::Stranded(instance.requests().filter(|r| !is_seated[r.index()]).collect()));
        }
    }
}

pub(super) fn run(model: Model, input: &Input, recorder: &mut Recorder) -> Answer {
    let mut simulation = Simulation::new(model, input);
    let mut narrator = Narrator::default();
    let m = input.instance.request_count();
    while !simulation.is_over() {
        recorder.progress(m - simulation.unassigned, m);
        let clock = simulation.round();
        if recorder.is_taping() {
            narrator.tell(clock, &simulation, recorder);
        }
    }
    recorder.rounds = Some(simulation.rounds);
    let obstacle = match () {
        _ if !simulation.network.knowledge.is_literal => Some("it is proved for the paper's constants only"),
        _ if input.given.iter().any(|&(name, _)| name == "a" || name == "h") => {
            Some("a or h was set by hand")
        }
        _ if input.instance.has_repeats() || input.instance.pin_count() < 2 * m => {
            Some("the graph is not simple")
        }
        _ => None,
    };
    recorder.claim(Claim::new("§5, with high probability", GUARANTEE).unless(obstacle));
    Answer::Failed(match simulation.failure {
        None => return Answer::Found(simulation.allocation),
        Some(Failure::Overload(claims)) => format!(
            "A server was asked for {claims} seats and has {}. Raise the headroom h or k, try another seed, or \
             use the weak model.",
            input.k
        ),
        Some(Failure::Stranded(requests)) => format!(
            "In Phase II, {} chose no server at all. Try another seed, or use the weak model.",
            count(requests.len(), "request")
        ),
    })
}
