//! Turns each round into steps. It only watches: the run is the same without it.

use super::{
    changes, claims,
    faults::RoundDecisions,
    message::Payload,
    schedule::{Clock, Model, RoundKind, Stage, log},
    sentences::*,
    simulation::{Failure, Simulation},
    traffic::{self, Moment},
};
use crate::{
    model::{
        ChannelId, Problem, RequestId, TopicId,
        words::{real, whole},
    },
    trace::{
        Arg, Asked, Briefing, Chart, DecisionKind, Exchange, Mark, Recorder, RequestState, Say, Sentence,
        Traffic, say, server_name,
    },
};

#[derive(Default)]
pub(super) struct Narrator {
    channels_shown: usize,
    messages_shown: u64,
    has_passed_gates: bool,
    is_in_phase_one: bool,
    /// Of the requests left, as the last iteration has lowered it.
    estimate: f64,
    /// The last that went without a seat since the user lost a message.
    pub(super) delayed: Option<RequestId>,
    /// What became of the last server that the user took down, for the closing sentence.
    pub(super) outage: Option<String>,
}

/// One round, as it is being narrated.
struct RoundNarration<'a, 'b> {
    narrator: &'a mut Narrator,
    clock: Clock,
    decisions: RoundDecisions<'a>,
    moment: Moment,
    simulation: &'a Simulation<'a>,
    recorder: &'a mut Recorder<'b>,
}

impl Narrator {
    pub(super) fn narrate(
        &mut self,
        clock: Clock,
        decisions: RoundDecisions,
        simulation: &Simulation,
        recorder: &mut Recorder,
    ) {
        let exchange = match clock.round_kind {
            RoundKind::Offer => Exchange::Nothing,
            RoundKind::Claim => Exchange::Claims,
            RoundKind::Answer => Exchange::Answers,
        };
        let moment =
            Moment { exchange, decision: decisions.servers.number, earlier_channels: self.channels_shown };
        let mut narration = RoundNarration { narrator: self, clock, decisions, moment, simulation, recorder };
        match (clock.stage, clock.round_kind) {
            (Stage::Probe { index, chance }, round_kind) => narration.probe(index, chance, round_kind),
            (Stage::Iteration { .. }, RoundKind::Offer) => narration.offers(),
            (Stage::Iteration { .. }, RoundKind::Claim) => {
                let claimed = narration.claimed();
                let account = claims::account(&simulation.network, simulation.input, moment.earlier_channels);
                let account = Arg::Addition(account);
                narration.batch(
                    &CLAIM,
                    say![claimed.len(), claims::predicate(claimed.len()), account].at_requests(&claimed),
                );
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
                let series = [("estimate", Mark::Dashed), ("true m", Mark::Line)];
                self.recorder
                    .begin_chart(Chart::new("The estimate of m", "probe", "requests", &series).in_grey());
            }
            return self.batch(&PROBE, say![index, chance, claimed.len()].at_requests(&claimed));
        }
        let estimate = network.knowledge.estimate_at(index);
        self.recorder.plot(0, index.into(), estimate);
        self.recorder.plot(1, index.into(), m as f64);
        match network.knowledge.m {
            None if network.servers.values().any(|server| server.down_since.is_some()) => {
                self.batch(&PROBE_UNANSWERED, say![])
            }
            None => {
                // The picture calls them claims.
                let purpose = Arg::Addition(" to claim a seat".into());
                self.batch(&PROBE_REFUSED, say![claimed.len(), purpose, input.k, estimate])
            }
            Some(_) => self.batch(&PROBE_PASSED, say![claimed.len(), input.k, estimate, m]),
        }
    }

    /// Before the first stage that seats anyone.
    fn gates(&mut self) {
        if std::mem::replace(&mut self.narrator.has_passed_gates, true) {
            return;
        }
        self.readings(None);
        self.set_up();
        self.brief(None);
    }

    fn set_up(&mut self) {
        let (knowledge, instance) = (self.simulation.network.knowledge, self.simulation.input.instance);
        let at_one_topic =
            |say: Say| say.at_topics(&[TopicId(0)]).at_requests(instance.requests_of(TopicId(0)));
        self.brief(Some(Briefing::Knowledge { m: knowledge.m }));
        if knowledge.m.is_none() {
            return self
                .recorder
                .step(&NO_PROBING, || at_one_topic(say![knowledge.k, knowledge.sharing_gate().right]));
        }
        let cap = if knowledge.cap() < knowledge.k as f64 { &CAPPED } else { &UNCAPPED };
        self.recorder.step(cap, || at_one_topic(say![knowledge.k, knowledge.cap()]));
        let gates = knowledge.gates();
        self.brief(Some(Briefing::Aim(gates[0].left)));
        for (gate, sentences) in gates.iter().zip(&GATES).take(if knowledge.is_literal { 3 } else { 1 }) {
            self.recorder.step(&sentences[usize::from(!gate.is_open)], || say![gate.left, gate.right]);
        }
        if !knowledge.is_literal {
            self.brief(matches!(self.clock.stage, Stage::Iteration { .. }).then_some(Briefing::Stages));
            self.recorder.step(&GATES_OFF, || say![libm::pow(log(knowledge.n), 8.0)]);
        }
    }

    fn brief(&mut self, briefing: Option<Briefing>) {
        self.recorder.aside(|aside| aside.briefing = briefing);
    }

    fn offers(&mut self) {
        let Stage::Iteration { index, estimate, servers, chance, most_degree } = self.clock.stage else {
            return;
        };
        let (simulation, network) = (self.simulation, &self.simulation.network);
        self.gates();
        if !std::mem::replace(&mut self.narrator.is_in_phase_one, true) {
            let series = [("really left", Mark::Line), ("estimated", Mark::Dashed)];
            self.recorder.begin_chart(
                Chart::new("Requests left", "iteration of Phase I", "requests", &series).in_grey(),
            );
            self.plot(0, estimate);
        }
        let plan = say![index, estimate, simulation.unassigned, servers];
        self.step(&PLAN, |_| false, plan, Some((self.decisions.servers, DecisionKind::Servers)));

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
            _ => {
                let whose = Arg::Addition(if split.len() == 1 { " of its own" } else { " each" }.into());
                self.quiet(&SPLIT, say![most_degree, whose, &split[..]].at_topics(&split))
            }
        }
        let copies: usize = network.vertices.iter().map(|vertex| vertex.copy_count()).sum();
        let joins = network.messages.iter().filter(|message| message.payload == Payload::Join).count();
        self.moment.exchange = Exchange::Joins;
        let decision = Some((self.decisions.joins, DecisionKind::Joins));
        self.step(&JOIN, |payload| *payload == Payload::Join, say![copies, chance, joins], decision);
        self.moment.exchange = Exchange::Offers;
        self.batch(&OFFER, say![network.messages.len() - joins]);
    }

    fn picks(&mut self, attempt: u32, servers: f64, chance: f64) {
        let simulation = self.simulation;
        let (knowledge, left, m) =
            (simulation.network.knowledge, simulation.unassigned, simulation.input.sizes().1);
        self.gates();
        if std::mem::take(&mut self.narrator.is_in_phase_one) {
            let (last, least) = (self.narrator.estimate, knowledge.least_for_an_iteration());
            self.brief(knowledge.m.map(|first| Briefing::Ending { first, last, least }));
            self.recorder.step(&PHASE_ONE_OVER, || say![least, m - left, m]);
            self.brief(None);
        }
        let gate = knowledge.sharing_gate();
        match attempt {
            1 => self
                .batch(if gate.is_open { &SHARED } else { &APART }, say![gate.right, left, servers, chance]),
            _ => self.batch(&RETRY, say![attempt, left]),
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
        let overloaded = simulation
            .network
            .servers
            .iter()
            .find(|(_, server)| server.claims.len() > k && server.down_since.is_none());
        let down = simulation.network.servers.iter().find(|(_, server)| server.down_since.is_some());
        let is_strong = simulation.network.model == Model::Strong;
        if down.is_some() || (overloaded.is_some() && is_strong) {
            self.note_origins();
        }
        if let Some((&id, _)) = down {
            self.narrator.outage = Some(self.outage_of(simulation.network.slots().of(id)));
        }
        let is_late = matches!(self.clock.stage, Stage::Contention { .. });
        if let Some((&id, server)) = overloaded {
            let refused: Vec<_> = server.claims.iter().map(|claim| claim.request).collect();
            let sentence = if is_strong { &CRASHED } else { &REFUSED };
            self.recorder.set_requests(&refused, RequestState::Missed);
            self.batch(sentence, say![self.name_of(simulation.network.slots().of(id)), refused.len(), k]);
            if simulation.failure.is_none() {
                self.recorder.set_requests(&refused, RequestState::Waiting);
            }
        } else if let Some((&id, server)) = down {
            let name = self.name_of(simulation.network.slots().of(id));
            let say = say![name, server.claims.len(), seated.len(), opened].at_requests(&seated);
            self.batch(if is_late { &UNANSWERED_LATE } else { &UNANSWERED }, say);
        } else {
            self.batch(
                if is_late { &SEATED_LATE } else { &SEATED },
                say![k, seated.len(), opened].at_requests(&seated),
            );
        }
        self.recorder.join_copies();
        match (&simulation.failure, self.clock.stage) {
            (Some(Failure::Stranded(requests)), _) => {
                self.recorder.set_requests(requests, RequestState::Missed);
                self.sum_up(
                    if self.recorder.is_steered() { &UNSEATED } else { &STRANDED },
                    say![&requests[..]],
                );
            }
            (Some(Failure::Overload(_)), _) => {}
            _ if simulation.unassigned == 0 => {
                let (cost, trivial) = (
                    simulation.allocation.cost(Problem::EdgePartitioning),
                    simulation.input.instance.pin_count(),
                );
                self.sum_up(&TOTAL, say![simulation.rounds, cost, trivial, simulation.tried]);
            }
            (_, Stage::Iteration { index, estimate, servers, chance, .. }) => {
                let next = simulation.network.knowledge.decayed(estimate, servers, chance);
                self.plot(index + 1, next);
                self.narrator.estimate = next;
                let gist = Arg::with_gist(Some(&claims::summary(&self.opened(), simulation.unassigned)), "");
                self.sum_up(&DECAY, say![gist, simulation.unassigned, next]);
            }
            _ => {}
        }
        self.narrator.channels_shown += opened;
    }

    /// The servers of this stage that have become channels, each by its place among all servers so far.
    fn opened(&self) -> Vec<(usize, ChannelId)> {
        let (network, earlier) = (&self.simulation.network, self.moment.earlier_channels);
        let slots = network.slots();
        network.servers.iter().filter_map(|(&id, it)| Some((earlier + slots.of(id), it.channel?))).collect()
    }

    /// The next server takes the number of its channel, and keeps its own colour.
    fn outage_of(&self, slot: usize) -> String {
        let down = self.moment.earlier_channels + slot;
        let outcome = match self.opened().into_iter().find(|&(server, _)| server > down) {
            Some((next, channel)) => {
                format!("so server {} became channel {}", server_name(next), channel.number())
            }
            None => "and became no channel".into(),
        };
        format!(" Server {} was down, {outcome}.", server_name(down))
    }

    /// Lessons of version 1 know a server by its letter within its stage.
    fn name_of(&self, slot: usize) -> Arg {
        Arg::Reworded { now: server_name(self.moment.earlier_channels + slot), before: server_name(slot) }
    }

    /// A server that is down or fails becomes no channel, so those after it do not get the numbers of their
    /// places.
    fn note_origins(&mut self) {
        let network = &self.simulation.network;
        let origin = |(server, channel)| (channel, format!("was server {}", server_name(server)));
        let origins = self.opened().into_iter().map(origin);
        let (mut next, mut after_unused_colours) = (self.narrator.channels_shown, Vec::new());
        for server in network.servers.values() {
            let leaves_colour_unused = match server.claims.len() {
                0 => false,
                claims if claims <= self.simulation.input.k => server.down_since.is_some(),
                _ => network.model == Model::Strong,
            };
            if server.channel.is_some() {
                next += 1;
            } else if leaves_colour_unused {
                after_unused_colours.push(ChannelId::new(next));
            }
        }
        self.recorder.aside(|aside| {
            aside.origins.extend(origins);
            aside.after_unused_colours.extend(after_unused_colours);
        });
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

    /// A step after the answers. It has no servers, so the picture is the graph with its channels.
    fn sum_up(&mut self, sentence: &'static Sentence, say: Say) {
        self.readings(Some(self.clock.stage));
        self.recorder.step(sentence, || say);
    }

    /// A step in which no message travels.
    fn quiet(&mut self, sentence: &'static Sentence, say: Say) {
        self.step(sentence, |_| false, say, None);
    }

    /// The step that shows the round's messages, other than joins.
    fn batch(&mut self, sentence: &'static Sentence, say: Say) {
        let kind = DecisionKind::Messages { are_answers: self.clock.round_kind == RoundKind::Answer };
        let decision =
            changes::can_be_lost(&self.simulation.network).then_some((self.decisions.messages, kind));
        self.step(sentence, |payload| *payload != Payload::Join, say, decision);
    }

    /// A step that shows those of the round's messages that pass the test.
    fn step(
        &mut self,
        sentence: &'static Sentence,
        shows: fn(&Payload) -> bool,
        mut say: Say,
        decision: Option<(Asked, DecisionKind)>,
    ) {
        let (network, instance) = (&self.simulation.network, self.simulation.input.instance);
        let shown = network.messages.iter().filter(|message| shows(&message.payload));
        self.narrator.messages_shown += shown.clone().count() as u64;
        self.readings(Some(self.clock.stage));
        if let Some((asked, _)) = &decision {
            self.moment.decision = asked.number;
        }
        let moment = self.moment;
        let traffic = || traffic::of(network, instance, moment, shown.clone());
        if let Some((asked, kind)) = decision {
            if !asked.overrides.is_empty() {
                let traffic = traffic();
                say.instead = changes::follow(asked, &kind, &traffic, instance, self.recorder);
                // A probe's claims are for no seats.
                if !matches!(self.clock.stage, Stage::Probe { .. }) {
                    self.narrator.delayed = changes::delayed_by_loss(&traffic).or(self.narrator.delayed);
                }
            }
            say = say.deciding(asked.decision(kind));
        }
        let delayed = self.narrator.delayed;
        self.recorder.step(sentence, || {
            say.focus.traffic = Some(Traffic { delayed, ..traffic() });
            say
        });
    }

    /// There is no stage during the set-up, which comes before the present round.
    fn readings(&mut self, stage: Option<Stage>) {
        let phase = match stage {
            None => "Set-up",
            Some(Stage::Probe { .. }) => "Probing",
            Some(Stage::Iteration { .. }) => "Phase I",
            Some(Stage::Contention { .. }) => "Phase II",
        };
        let (simulation, knowledge) = (self.simulation, self.simulation.network.knowledge);
        let readings = [
            ("Stage", phase.into()),
            ("Rounds", whole(simulation.rounds - usize::from(stage.is_none()))),
            ("Messages", whole(self.narrator.messages_shown)),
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
