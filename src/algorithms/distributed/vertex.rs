//! A topic's processor. It is built from its own requests and common knowledge, and hears only its
//! inbox: nothing here can name the instance.

use std::rc::Rc;

use super::{
    coins::Coins,
    message::{Address, Message, Payload, ServerId},
    schedule::{Clock, Knowledge, RoundKind, Stage},
};
use crate::model::{Random, RequestId, TopicId};

pub(super) struct Vertex {
    id: TopicId,
    knowledge: Knowledge,
    pub(super) coins: Coins,
    /// The coins that the user turns over in the next round: each a copy and a server.
    pub(super) turned: Vec<(u32, u32)>,
    clock: Option<Clock>,
    /// Its requests that have no seat yet, in order.
    ports: Vec<Port>,
    /// For each of this iteration's copies, the servers that it has joined.
    copies: Vec<Rc<[u32]>>,
}

pub(super) struct Port {
    pub(super) request: RequestId,
    /// None if the request has this topic alone.
    neighbour: Option<TopicId>,
    pub(super) copy: usize,
    /// How often Phase II has turned it down.
    refusals: i32,
    is_seated: bool,
}

/// The only way out: along one of the topic's requests, or to a server.
struct Outbox<'a> {
    from: TopicId,
    messages: &'a mut Vec<Message>,
}

impl Outbox<'_> {
    fn send_along(&mut self, port: &Port, payload: Payload) {
        let from = Address::Topic(self.from);
        self.messages.extend(port.neighbour.map(|to| Message::new(from, Address::Topic(to), payload)));
    }

    fn send_to_server(&mut self, server: ServerId, payload: Payload) {
        self.messages.push(Message::new(Address::Topic(self.from), Address::Server(server), payload));
    }

    fn claim(&mut self, server: ServerId, port: &Port) {
        self.send_to_server(server, Payload::Claim(port.request, port.neighbour));
    }
}

impl Vertex {
    pub(super) fn new(
        id: TopicId,
        requests: impl Iterator<Item = (RequestId, Option<TopicId>)>,
        knowledge: Knowledge,
        random: Random,
    ) -> Self {
        let port = |(request, neighbour)| Port { request, neighbour, copy: 0, refusals: 0, is_seated: false };
        let (coins, ports) = (Coins::new(random), requests.map(port).collect());
        Self { id, knowledge, coins, turned: Vec::new(), clock: None, ports, copies: Vec::new() }
    }

    pub(super) fn ports(&self) -> &[Port] {
        &self.ports
    }

    pub(super) fn copy_count(&self) -> usize {
        self.copies.len()
    }

    pub(super) fn copies(&self) -> &[Rc<[u32]>] {
        &self.copies
    }

    /// The servers that the copy with this request has joined.
    pub(super) fn joined_for(&self, request: RequestId) -> Option<&[u32]> {
        let index = self.ports.binary_search_by_key(&request, |port| port.request).ok()?;
        Some(self.copies.get(self.ports[index].copy)?)
    }

    /// One round. The order of the inbox makes no difference.
    pub(super) fn act<'a>(&mut self, inbox: impl Iterator<Item = &'a Payload>, messages: &mut Vec<Message>) {
        let mut outbox = Outbox { from: self.id, messages };
        let mut has_news = false;
        for payload in inbox {
            has_news |= matches!(payload, Payload::Yes(_));
            self.read(payload, &mut outbox);
        }
        if has_news {
            self.ports.retain(|port| !port.is_seated);
        }
        if self.ports.is_empty() {
            return self.copies.clear();
        }
        let clock = self.knowledge.round_after(self.clock);
        self.clock = Some(clock);
        match (clock.stage, clock.round_kind) {
            (Stage::Probe { chance, .. }, RoundKind::Claim) => {
                for port in self.ports.iter().filter(|port| leads(self.id, port)) {
                    if self.coins.toss(clock.stage, port.request.0, |random| random.chance(chance)) {
                        outbox.claim(0, port);
                    }
                }
            }
            (Stage::Iteration { servers, chance, most_degree, .. }, RoundKind::Offer) => {
                self.toss_for_copies(clock.stage, self.ports.len().div_ceil(most_degree), servers, chance);
                self.join_and_offer(&mut outbox);
            }
            (Stage::Iteration { chance, .. }, RoundKind::Claim) => {
                self.claim_alone(clock.stage, chance, &mut outbox)
            }
            (Stage::Contention { servers, chance, .. }, RoundKind::Claim) => {
                self.contend(clock.stage, servers, chance, &mut outbox)
            }
            _ => {}
        }
    }

    fn read(&mut self, payload: &Payload, outbox: &mut Outbox) {
        let request = match *payload {
            Payload::Estimate(m) => return self.knowledge.m = Some(m),
            Payload::Offer(request, _) | Payload::Yes(request) | Payload::No(request) => request,
            Payload::Join | Payload::Claim(..) => return,
        };
        let Ok(index) = self.ports.binary_search_by_key(&request, |port| port.request) else { return };
        let port = &mut self.ports[index];
        match payload {
            Payload::Offer(_, theirs) if leads(self.id, port) => {
                if let Some(&server) =
                    self.copies[port.copy].iter().find(|mine| theirs.binary_search(mine).is_ok())
                {
                    outbox.claim(server.into(), port);
                }
            }
            Payload::Yes(_) => port.is_seated = true,
            Payload::No(_) if matches!(self.clock, Some(Clock { stage: Stage::Contention { .. }, .. })) => {
                port.refusals += 1
            }
            _ => {}
        }
    }

    fn toss_for_copies(&mut self, stage: Stage, count: usize, servers: usize, chance: f64) {
        let turned = std::mem::take(&mut self.turned);
        let toss = |copy: u32| {
            let heads =
                |random: &mut Random| random.successes(servers, chance).map(|slot| slot as u32).collect();
            let mut joined: Vec<u32> = self.coins.toss(stage, copy, heads);
            for &(_, server) in turned.iter().filter(|coin| coin.0 == copy && (coin.1 as usize) < servers) {
                match joined.binary_search(&server) {
                    Ok(index) => _ = joined.remove(index),
                    Err(index) => joined.insert(index, server),
                }
            }
            joined.into()
        };
        self.copies = (0..count as u32).map(toss).collect();
    }

    fn join_and_offer(&mut self, outbox: &mut Outbox) {
        let (degree, count) = (self.ports.len(), self.copies.len());
        for &server in self.copies.iter().flat_map(|joined| joined.iter()) {
            outbox.send_to_server(server.into(), Payload::Join);
        }
        for (index, port) in self.ports.iter_mut().enumerate() {
            port.copy = (index as u64 * count as u64 / degree as u64) as usize;
            // Silence says that the copy joined nothing.
            if !self.copies[port.copy].is_empty() {
                outbox.send_along(port, Payload::Offer(port.request, self.copies[port.copy].clone()));
            }
        }
    }

    /// A request for one topic tosses a second coin for its missing end, so that it claims with chance p²
    /// too.
    fn claim_alone(&mut self, stage: Stage, chance: f64, outbox: &mut Outbox) {
        for port in self.ports.iter().filter(|port| port.neighbour.is_none()) {
            let joined = &self.copies[port.copy];
            let first_heads = |random: &mut Random| joined.iter().find(|_| random.chance(chance));
            // Copies are numbered from 0, so these count down.
            if let Some(&server) = self.coins.toss(stage, !port.request.0, first_heads) {
                outbox.claim(server.into(), port);
            }
        }
    }

    fn contend(&mut self, stage: Stage, servers: f64, chance: f64, outbox: &mut Outbox) {
        self.copies.clear();
        for port in self.ports.iter().filter(|port| leads(self.id, port)) {
            // Each refusal spreads the request over twice the servers, so even a far too low estimate ends.
            let spread = libm::scalbn(1.0, port.refusals);
            let first = self
                .coins
                .toss(stage, port.request.0, |random| random.failures_before_success(chance / spread));
            if first < servers * spread {
                outbox.claim(first as ServerId, port);
            }
        }
    }
}

/// One end speaks for each request.
fn leads(id: TopicId, port: &Port) -> bool {
    port.neighbour.is_none_or(|neighbour| id < neighbour)
}
