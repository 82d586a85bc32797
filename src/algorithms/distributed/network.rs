//! Runs the rounds. A message sent in one round is read in the next, and never sooner.

use std::collections::BTreeMap;

use super::{
    faults::RoundDecisions,
    message::{Address, Message, Payload, ServerId},
    schedule::{Clock, Knowledge, Model, RoundKind, Stage},
    server::{Announcement, Server},
    slots::Slots,
    vertex::Vertex,
};
use crate::{
    algorithms::Input,
    model::{Random, Rows, TopicId},
    trace::Choice,
};

pub(super) struct Network {
    pub(super) model: Model,
    pub(super) knowledge: Knowledge,
    pub(super) vertices: Vec<Vertex>,
    /// The present stage's servers that anyone has written to.
    pub(super) servers: BTreeMap<ServerId, Server>,
    /// Sent in the last round.
    pub(super) messages: Vec<Message>,
    /// The order in which topics take their turn within a round. It changes nothing.
    pub(super) turns: Vec<TopicId>,
    clock: Option<Clock>,
}

impl Network {
    pub(super) fn new(model: Model, input: &Input) -> Self {
        let (instance, knowledge) = (input.instance, Knowledge::new(model, input));
        let vertex = |topic: TopicId| {
            let other_end =
                |request| instance.topics_of(request).iter().copied().find(|&other| other != topic);
            let requests = instance.requests_of(topic).iter().map(|&request| (request, other_end(request)));
            Vertex::new(topic, requests, knowledge, Random::stream(input.seed, topic.index()))
        };
        let (vertices, turns) = (instance.topics().map(vertex).collect(), instance.topics().collect());
        Self {
            model,
            knowledge,
            vertices,
            servers: BTreeMap::new(),
            messages: Vec::new(),
            turns,
            clock: None,
        }
    }

    /// Runs one round, and tells which it was.
    pub(super) fn round(&mut self, decisions: RoundDecisions) -> Clock {
        let clock = self.knowledge.round_after(self.clock);
        if self.clock.replace(clock).is_none_or(|before| before.epoch != clock.epoch) {
            self.servers.clear();
        }
        let arrived = std::mem::take(&mut self.messages);
        let for_topics = arrived.iter().zip(0u32..).filter_map(|(message, index)| match message.to {
            Address::Topic(topic) if !message.is_lost => Some((topic.index(), index)),
            _ => None,
        });
        let inboxes = Rows::grouped(self.vertices.len(), for_topics);
        for choice in decisions.joins.choices() {
            if let &Choice::FlipJoin { topic, copy, server } = choice
                && let Some(vertex) = self.vertices.get_mut(topic.index())
            {
                vertex.turned.push((copy, server));
            }
        }
        for topic in &self.turns {
            let inbox = inboxes.row(topic.index()).iter().map(|&index| &arrived[index as usize].payload);
            self.vertices[topic.index()].act(inbox, &mut self.messages);
        }
        if clock.round_kind == RoundKind::Answer {
            self.let_servers_answer(clock.stage);
        }
        self.lose(decisions);
        // A server only collects until its round to answer, so its messages can be filed at once.
        for message in &self.messages {
            match (message.from, message.to, &message.payload) {
                (Address::Topic(from), Address::Server(server), payload) => {
                    // A lost claim's server keeps its slot.
                    let server = self.servers.entry(server).or_default();
                    if !message.is_lost {
                        server.hear(from, payload);
                    }
                }
                (.., &Payload::Estimate(m)) => self.knowledge.m = Some(m),
                _ => {}
            }
        }
        for (slot, decision) in decisions.taken_down() {
            if let Some(id) = self.slots().server_in(slot) {
                self.servers.entry(id).or_default().down_since.get_or_insert(decision);
            }
        }
        clock
    }

    fn lose(&mut self, decisions: RoundDecisions) {
        for place in decisions.lost() {
            if let Some(message) = self.messages.iter_mut().filter(|m| m.payload != Payload::Join).nth(place)
            {
                message.is_lost = !matches!(message.payload, Payload::Estimate(_));
            }
        }
    }

    pub(super) fn slots(&self) -> Slots {
        self.clock.map_or(Slots::All(0), |clock| Slots::new(clock.stage, self.servers.keys().copied()))
    }

    pub(super) fn is_in_iteration(&self) -> bool {
        matches!(self.clock, Some(Clock { stage: Stage::Iteration { .. }, .. }))
    }

    fn let_servers_answer(&mut self, stage: Stage) {
        let mut probe = None;
        if let Stage::Probe { index, .. } = stage {
            probe =
                Some(Announcement { estimate: self.knowledge.estimate_at(index), topics: self.knowledge.n });
            // It speaks even if no one tried it.
            self.servers.entry(0).or_default();
        }
        for (&id, server) in &mut self.servers {
            server.answer(id, self.knowledge.k, self.model, probe, &mut self.messages);
        }
    }
}
