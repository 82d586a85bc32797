//! Drives the network until every request has a seat or the run has failed, and keeps the tally.

use super::{
    network::Network,
    schedule::{Clock, Model, RoundKind, Stage},
    server::Verdict,
};
use crate::{
    algorithms::Input,
    model::{Allocation, Channel, RequestId},
};

/// The run as an outsider sees it.
pub(super) struct Simulation<'a> {
    pub(super) input: &'a Input<'a>,
    pub(super) network: Network,
    pub(super) allocation: Allocation,
    pub(super) rounds: usize,
    pub(super) message_count: u64,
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
            message_count: 0,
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
        self.message_count += self.network.messages.len() as u64;
        if clock.round_kind == RoundKind::Answer && !matches!(clock.stage, Stage::Probe { .. }) {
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
