//! Turns each round into steps. It only watches: the run is the same without it.

use super::{
    message::{Address, Message, Payload, ServerId},
    schedule::{Clock, Model, RoundKind, Stage, log},
    sentences::*,
    server::Verdict,
    simulation::{Failure, Simulation},
    wording::{self, Wordings},
};
use crate::{
    model::{
        ChannelId, Problem, RequestId, TopicId,
        words::{real, whole},
    },
    trace::{
        self, Actor, Chart, Mark, Recorder, RequestState, Say, Sentence, ServerState, ServerView, Traffic,
        say, server_name,
    },
};

#[derive(Default)]
pub(super) struct Narrator {
    channels_shown: usize,
    messages_shown: u64,
    has_passed_gates: bool,
    is_in_phase_one: bool,
}

/// One round, as it is being narrated.
struct RoundNarration<'a, 'b> {
    narrator: &'a mut Narrator,
    clock: Clock,
    simulation: &'a Simulation<'a>,
    recorder: &'a mut Recorder<'b>,
}

impl Narrator {
    pub(super) fn narrate(&mut self, clock: Clock, simulation: &Simulation, recorder: &mut Recorder) {
        let mut narration = RoundNarration { narrator: self, clock, simulation, recorder };
        match (clock.stage, clock.round_kind) {
            (Stage::Probe { index, chance }, round_kind) => narration.probe(index, chance, round_kind),
            (Stage::Iteration { .. }, RoundKind::Offer) => narration.offers(),
            (Stage::Iteration { .. }, RoundKind::Claim) => {
                let claimed = narration.claimed();
                narration.batch(&CLAIM, |_| true, say![claimed.len()].at_requests(&claimed));
            }
            (Stage::Contention { attempt, servers, chance }, RoundKind::Claim) => {
                narration.picks(attempt, servers, chance)
            }
            _ => narration.answers(),
        }
    }
}

impl RoundNarration<'_, '_> {
    fn probe(&mut self, index: u32, chance: f64, round_kind: RoundKind) {
        let (input, network) = (self.simulation.input, &self.simulation.network);
        let (claimed, m) = (self.claimed(), input.instance.request_count());
        if round_kind == RoundKind::Claim {
            if index == 0 {
                let series = [("estimate", Mark::Line), ("true m", Mark::Dashed)];
                self.recorder.begin_chart(Chart::new("The estimate of m", "probe", "requests", &series));
            }
            return self.batch(&PROBE, |_| true, say![index, chance, claimed.len()].at_requests(&claimed));
        }
        let estimate = network.knowledge.estimate_at(index);
        self.recorder.plot(0, index.into(), estimate);
        self.recorder.plot(1, index.into(), m as f64);
        match network.knowledge.m {
            None => self.batch(&PROBE_REFUSED, |_| true, say![claimed.len(), input.k, estimate]),
            Some(_) => self.batch(&PROBE_PASSED, |_| true, say![claimed.len(), input.k, estimate, m]),
        }
    }

    /// Before the first stage that seats anyone.
    fn gates(&mut self) {
        if std::mem::replace(&mut self.narrator.has_passed_gates, true) {
            return;
        }
        let knowledge = self.simulation.network.knowledge;
        self.readings(None);
        if knowledge.m.is_none() {
            return self.recorder.step(&NO_PROBING, || say![knowledge.k, knowledge.sharing_gate().right]);
        }
        let cap = if knowledge.cap() < knowledge.k as f64 { &CAPPED } else { &UNCAPPED };
        self.recorder.step(cap, || say![knowledge.k, knowledge.cap()]);
        for (gate, sentences) in
            knowledge.gates().iter().zip(&GATES).take(if knowledge.is_literal { 3 } else { 1 })
        {
            self.recorder.step(&sentences[usize::from(!gate.is_open)], || say![gate.left, gate.right]);
        }
        if !knowledge.is_literal {
            self.recorder.step(&GATES_OFF, || say![libm::pow(log(knowledge.n), 8.0)]);
        }
    }

    fn offers(&mut self) {
        let Stage::Iteration { index, estimate, servers, chance, most_degree } = self.clock.stage else {
            return;
        };
        let (simulation, network) = (self.simulation, &self.simulation.network);
        self.gates();
        if !std::mem::replace(&mut self.narrator.is_in_phase_one, true) {
            let series = [("real |Eᵢ|", Mark::Line), ("estimate mᵢ", Mark::Dashed)];
            self.recorder.begin_chart(Chart::new("Requests left", "iteration", "requests", &series));
            self.plot(0, estimate);
        }
        self.quiet(&PLAN, say![index, estimate, simulation.unassigned, servers]);

        let mut split = Vec::new();
        for (topic, vertex) in simulation.input.instance.topics().zip(&network.vertices) {
            if vertex.copy_count() > 1 {
                split.push(topic);
                let shares = vertex.ports().iter().map(|port| (port.request, port.copy));
                self.recorder.split_topic(simulation.input.instance, topic, vertex.copy_count(), shares);
            }
        }
        match split[..] {
            [] => self.quiet(&NO_SPLIT, say![most_degree]),
            _ => self.quiet(&SPLIT, say![most_degree, &split[..]].at_topics(&split)),
        }
        let copies: usize = network.vertices.iter().map(|vertex| vertex.copy_count()).sum();
        let joins = network.messages.iter().filter(|message| message.payload == Payload::Join).count();
        self.batch(&JOIN, |payload| *payload == Payload::Join, say![copies, chance, joins]);
        self.batch(&OFFER, |payload| *payload != Payload::Join, say![network.messages.len() - joins]);
    }

    fn picks(&mut self, attempt: u32, servers: f64, chance: f64) {
        let simulation = self.simulation;
        let (knowledge, left, m) =
            (simulation.network.knowledge, simulation.unassigned, simulation.input.sizes().1);
        self.gates();
        if std::mem::take(&mut self.narrator.is_in_phase_one) {
            self.recorder.step(&PHASE_ONE_OVER, || say![knowledge.least_for_an_iteration(), m - left, m]);
        }
        let gate = knowledge.sharing_gate();
        match attempt {
            1 => self.batch(
                if gate.is_open { &SHARED } else { &APART },
                |_| true,
                say![gate.right, left, servers, chance],
            ),
            _ => self.batch(&RETRY, |_| true, say![attempt, left]),
        }
    }

    fn answers(&mut self) {
        let (simulation, k) = (self.simulation, self.simulation.input.k);
        let fresh = simulation.allocation.numbered().skip(self.narrator.channels_shown);
        let (mut seated, mut opened) = (Vec::new(), 0usize);
        for (id, channel) in fresh {
            self.recorder.set_channel(id, channel);
            seated.extend(&channel.requests);
            opened += 1;
        }
        let overloaded = simulation.network.servers.iter().find(|(_, server)| server.claims.len() > k);
        let is_late = matches!(self.clock.stage, Stage::Contention { .. });
        if let Some((&id, server)) = overloaded {
            let refused: Vec<_> = server.claims.iter().map(|claim| claim.request).collect();
            let sentence = if simulation.network.model == Model::Strong { &CRASHED } else { &REFUSED };
            self.recorder.set_requests(&refused, RequestState::Missed);
            self.batch(sentence, |_| true, say![server_name(self.slots().of(id)), refused.len(), k]);
            if simulation.failure.is_none() {
                self.recorder.set_requests(&refused, RequestState::Waiting);
            }
        } else {
            self.batch(
                if is_late { &SEATED_LATE } else { &SEATED },
                |_| true,
                say![k, seated.len(), opened].at_requests(&seated),
            );
        }
        self.recorder.join_copies();
        match (&simulation.failure, self.clock.stage) {
            (Some(Failure::Stranded(requests)), _) => {
                self.recorder.set_requests(requests, RequestState::Missed);
                self.quiet(&STRANDED, say![&requests[..]]);
            }
            (Some(Failure::Overload(_)), _) => {}
            _ if simulation.unassigned == 0 => {
                let (cost, trivial) = (
                    simulation.allocation.cost(Problem::EdgePartitioning),
                    simulation.input.instance.pin_count(),
                );
                self.quiet(&TOTAL, say![simulation.rounds, cost, trivial, simulation.tried]);
            }
            (_, Stage::Iteration { index, estimate, servers, chance, .. }) => {
                let next = simulation.network.knowledge.decayed(estimate, servers, chance);
                self.plot(index + 1, next);
                self.quiet(&DECAY, say![simulation.unassigned, next]);
            }
            _ => {}
        }
        self.narrator.channels_shown += opened;
    }

    fn plot(&mut self, iteration: u32, estimate: f64) {
        self.recorder.plot(0, iteration.into(), self.simulation.unassigned as f64);
        self.recorder.plot(1, iteration.into(), estimate);
    }

    fn claimed(&self) -> Vec<RequestId> {
        self.simulation
            .network
            .servers
            .values()
            .flat_map(|server| &server.claims)
            .map(|claim| claim.request)
            .collect()
    }

    /// A step in which no message travels.
    fn quiet(&mut self, sentence: &'static Sentence, say: Say) {
        self.batch(sentence, |_| false, say);
    }

    /// A step that shows those of the round's messages that pass the test.
    fn batch(&mut self, sentence: &'static Sentence, shows: fn(&Payload) -> bool, mut say: Say) {
        let network = &self.simulation.network;
        let shown = network.messages.iter().filter(|message| shows(&message.payload));
        self.narrator.messages_shown += shown.clone().count() as u64;
        self.readings(Some(self.clock.stage));
        let slots = self.slots();
        // Until its joins have been shown, a new iteration's servers are untouched.
        let is_untouched = self.clock.round_kind == RoundKind::Offer
            && [&PLAN, &SPLIT, &NO_SPLIT].iter().any(|s| std::ptr::eq(*s, sentence));
        let first_channel = self.narrator.channels_shown;
        self.recorder.step(sentence, || {
            let mut servers = vec![ServerView::default(); slots.len()];
            let mut channels = (first_channel..).map(ChannelId::new);
            for (&id, server) in network.servers.iter().filter(|_| !is_untouched) {
                let state = match server.verdict {
                    Some(Verdict::Accepted) if !server.claims.is_empty() => {
                        channels.next().map_or(ServerState::Open, ServerState::Channel)
                    }
                    Some(Verdict::Refused) => ServerState::Refused,
                    Some(Verdict::Crashed) => ServerState::Crashed,
                    _ => ServerState::Open,
                };
                let mut tried_by: Vec<TopicId> = server.tried_by.clone();
                tried_by.sort_unstable();
                tried_by.dedup();
                servers[slots.of(id)] =
                    ServerView { state, claims: server.claims.iter().map(|c| c.request).collect(), tried_by };
            }
            let mut wordings = Wordings::default();
            let messages = shown.map(|message| slots.message(message, &mut wordings)).collect();
            say.focus.traffic =
                Some(Traffic { seats: network.knowledge.k, servers, messages, wordings: wordings.finish() });
            say
        });
    }

    fn slots(&self) -> Slots {
        match self.clock.stage {
            Stage::Probe { .. } => Slots::All(1),
            Stage::Iteration { servers, .. } => Slots::All(servers),
            Stage::Contention { .. } => {
                Slots::InUse(self.simulation.network.servers.keys().copied().collect())
            }
        }
    }

    /// There is no stage during the set-up, which comes before the present round.
    fn readings(&mut self, stage: Option<Stage>) {
        let phase = match stage {
            None => "Set-up".into(),
            Some(Stage::Probe { .. }) => "Probing".into(),
            Some(Stage::Iteration { index, .. }) => format!("I · i = {index}"),
            Some(Stage::Contention { .. }) => "II".into(),
        };
        let (simulation, knowledge) = (self.simulation, self.simulation.network.knowledge);
        let readings = [
            ("Phase", phase),
            ("Round", whole(simulation.rounds - usize::from(stage.is_none()))),
            ("Messages", whole(self.narrator.messages_shown)),
            ("Load + tries", whole(simulation.tried)),
        ];
        let m = match (knowledge.m, simulation.network.model) {
            (None, _) => "m is unknown".into(),
            (Some(m), Model::Strong) => format!("m = {}", real(m)),
            (Some(m), Model::Weak) => format!("m ≈ {}", real(m)),
        };
        let stage = match stage {
            None => String::new(),
            Some(Stage::Iteration { estimate, chance, most_degree, .. }) => {
                format!(", mᵢ = {}, pᵢ = {}, at most {most_degree} per copy", real(estimate), real(chance))
            }
            Some(Stage::Probe { chance, .. } | Stage::Contention { chance, .. }) => {
                format!(", p = {}", real(chance))
            }
        };
        self.recorder.aside(|aside| {
            aside.readings = readings.map(|(name, value)| (name.into(), value)).into();
            aside.common_knowledge = Some(format!("n = {}, k = {}, {m}{stage}", knowledge.n, knowledge.k));
        });
    }
}

/// The servers that are drawn, each in its slot.
enum Slots {
    All(usize),
    InUse(Vec<ServerId>),
}

impl Slots {
    fn len(&self) -> usize {
        match self {
            Self::All(count) => *count,
            Self::InUse(ids) => ids.len(),
        }
    }

    fn of(&self, id: ServerId) -> usize {
        match self {
            Self::All(_) => id as usize,
            Self::InUse(ids) => ids.partition_point(|&other| other < id),
        }
    }

    fn message(&self, message: &Message, wordings: &mut Wordings) -> trace::Message {
        let actor = |address| match address {
            Address::Topic(topic) => Actor::Topic(topic),
            Address::Server(id) => Actor::Server(self.of(id) as u32),
        };
        trace::Message {
            from: actor(message.from),
            to: actor(message.to),
            about: wording::about(&message.payload),
            wording: wordings.index_of(&message.payload),
        }
    }
}
