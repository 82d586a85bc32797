//! Drives the network until every request has a seat or the run has failed, and keeps the tally.

use super::{
    faults::RoundDecisions,
    network::Network,
    schedule::{Clock, Model, RoundKind, Stage},
    server::Verdict,
};
use crate::{
    algorithms::Input,
    model::{Allocation, Channel, ChannelId, RequestId},
};

/// The run as an outsider sees it.
pub(super) struct Simulation<'a> {
    pub(super) input: &'a Input<'a>,
    pub(super) network: Network,
    pub(super) allocation: Allocation,
    pub(super) rounds: usize,
    pub(super) message_count: u64,
    pub(super) unassigned: usize,
    is_seated: Vec<bool>,
    /// The load if every topic that tried a server counted, as it does in the paper's analysis.
    pub(super) tried: usize,
    pub(super) failure: Option<Failure>,
}

pub(super) enum Failure {
    /// With the number of claims.
    Overload(usize),
    /// In Phase II these got no seat.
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
            message_count: 0,
            unassigned,
            is_seated: vec![false; unassigned],
            tried: 0,
            failure: None,
        }
    }

    pub(super) fn is_over(&self) -> bool {
        self.unassigned == 0 || self.failure.is_some()
    }

    /// The same from its start, with the coins that the whole of the unchanged run tosses.
    pub(super) fn with_unchanged_coins(mut self) -> Self {
        let mut unchanged = Self::new(self.network.model, self.input);
        unchanged.network.vertices.iter_mut().for_each(|vertex| vertex.coins.start_noting());
        while !unchanged.is_over() {
            unchanged.round(RoundDecisions::default());
        }
        for (vertex, earlier) in self.network.vertices.iter_mut().zip(unchanged.network.vertices) {
            vertex.coins = earlier.coins.repeated();
        }
        self
    }

    pub(super) fn round(&mut self, decisions: RoundDecisions) -> Clock {
        let clock = self.network.round(decisions);
        self.rounds += 1;
        self.message_count += self.network.messages.len() as u64;
        if clock.round_kind == RoundKind::Answer && !matches!(clock.stage, Stage::Probe { .. }) {
            self.settle(clock.stage);
        }
        clock
    }

    fn settle(&mut self, stage: Stage) {
        let instance = self.input.instance;
        for server in self.network.servers.values_mut() {
            self.tried += server.tried_by.len();
            match server.verdict {
                Some(Verdict::Accepted) => {
                    // After a lost Yes a request can claim again. It keeps its first seat.
                    let mut requests: Vec<_> = server.claims.iter().map(|claim| claim.request).collect();
                    requests.retain(|request| !std::mem::replace(&mut self.is_seated[request.index()], true));
                    if !requests.is_empty() {
                        self.unassigned -= requests.len();
                        server.channel = Some(ChannelId::new(self.allocation.channels.len()));
                        self.allocation.channels.push(Channel::serving(instance, requests));
                    }
                }
                Some(Verdict::Crashed) => {
                    _ = self.failure.get_or_insert(Failure::Overload(server.claims.len()))
                }
                _ => {}
            }
        }
        if self.network.model == Model::Strong && matches!(stage, Stage::Contention { .. }) && !self.is_over()
        {
            let stranded = instance.requests().filter(|request| !self.is_seated[request.index()]);
            self.failure = Some(Failure::Stranded(stranded.collect()));
        }
    }
}
