//! Runs the algorithm on candidates, proves their optima, and counts the work.

use super::{
    candidate::{Candidate, Topics, members},
    case::{BadCase, SEEDS_IN_MEAN, StressPlan},
    optimum::{self, Steps},
};
use crate::{
    algorithms::{Algorithm, Setup, run},
    model::{Instance, Problem, Rows, TopicId, Unused, bounds::lower_bounds},
    trace::Watch,
};

const SEEDS_IN_ESTIMATE: usize = 12;
const STEPS_IN_PROOF: u64 = 6_000_000;
const STEPS_IN_UNIT: u64 = 200;
/// How many times as long as another algorithm a search takes.
const SEARCH_WEIGHT: usize = 300;

pub(super) struct Judge {
    algorithm: &'static Algorithm,
    setup: Setup,
    first_seed: u64,
    labels: Vec<String>,
    /// A unit is about what one request adds to one run.
    pub(super) work: u64,
    /// Why the latest run was refused or failed.
    pub(super) obstacle: Option<String>,
}

/// a to z, then aa, ab, ….
fn label(index: usize) -> String {
    let letter = |index: usize| char::from(b'a' + index as u8);
    (index / 26).checked_sub(1).map(letter).into_iter().chain([letter(index % 26)]).collect()
}

fn mean(runs: &[(u64, usize)]) -> f64 {
    runs.iter().map(|&(_, cost)| cost).sum::<usize>() as f64 / runs.len() as f64
}

impl Judge {
    pub(super) fn new(algorithm: &'static Algorithm, plan: &StressPlan) -> Self {
        Self {
            algorithm,
            setup: Setup::new(algorithm.id, plan.k),
            first_seed: plan.seed,
            labels: (0..Topics::BITS as usize).map(label).collect(),
            work: 0,
            obstacle: None,
        }
    }

    pub(super) fn takes_mean(&self) -> bool {
        self.algorithm.is_randomized && !self.algorithm.is_search
    }

    /// The ratio to the candidate's own allocation, over a few seeds.
    pub(super) fn estimate(&mut self, candidate: &Candidate) -> Option<f64> {
        let runs = self.runs(&self.instance(candidate), SEEDS_IN_ESTIMATE)?;
        Some(mean(&runs) / candidate.cost() as f64)
    }

    /// None if the ratio is below `least_ratio`, the runs mostly fail, or the proof takes too long.
    pub(super) fn prove(&mut self, candidate: &Candidate, least_ratio: f64) -> Option<BadCase> {
        let Candidate { problem, k, .. } = *candidate;
        let instance = self.instance(candidate);
        let runs = self.runs(&instance, SEEDS_IN_MEAN)?;
        let mean_cost = mean(&runs);
        let lower = lower_bounds(&instance, problem, k)[0].value;
        if mean_cost / (lower as f64) < least_ratio {
            return None;
        }
        let upper = runs.iter().map(|&(_, cost)| cost).fold(candidate.cost(), usize::min);
        let mut steps = Steps(STEPS_IN_PROOF);
        let optimum = optimum::prove(&candidate.topic_sets(), problem, k, (lower, upper), &mut steps);
        self.work += (STEPS_IN_PROOF - steps.0) / STEPS_IN_UNIT;
        let distance = |cost: usize| (cost as f64 - mean_cost).abs();
        let &(seed, cost) = runs.iter().min_by(|a, b| distance(a.1).total_cmp(&distance(b.1)))?;
        let labels = |request| {
            let mut numbers: Vec<usize> =
                instance.topics_of(request).iter().map(|topic| topic.index()).collect();
            numbers.sort_unstable();
            numbers.into_iter().map(label).collect()
        };
        let requests = instance.requests().map(labels).collect();
        let failed_runs = if self.takes_mean() { SEEDS_IN_MEAN - runs.len() } else { 0 };
        let case = BadCase { requests, seed, cost, mean_cost, failed_runs, optimum: optimum? };
        (case.ratio() >= least_ratio).then_some(case)
    }

    fn instance(&self, candidate: &Candidate) -> Instance {
        let rows: Rows<TopicId> =
            candidate.requests.iter().map(|request| members(request.topics).map(TopicId::new)).collect();
        Instance::renumbered(&self.labels, &rows, Unused::Drop).0
    }

    /// The seed and cost of each run that succeeds. None unless at least half do.
    fn runs(&mut self, instance: &Instance, seeds: usize) -> Option<Vec<(u64, usize)>> {
        let seeds = if self.takes_mean() { seeds } else { 1 };
        let mut runs = Vec::with_capacity(seeds);
        for index in 0..seeds {
            self.setup.seed = self.first_seed.wrapping_add(index as u64);
            match self.cost(instance) {
                Ok(cost) => runs.push((self.setup.seed, cost)),
                Err(obstacle) => self.obstacle = Some(obstacle),
            }
            if index + 1 - runs.len() > seeds / 2 {
                return None;
            }
        }
        Some(runs)
    }

    fn cost(&mut self, instance: &Instance) -> Result<usize, String> {
        let outcome = run(instance, &self.setup, Watch::default());
        let rounds = outcome.as_ref().ok().and_then(|outcome| outcome.rounds).unwrap_or(0);
        let channels = if self.algorithm.problem == Problem::ChannelAllocation { self.setup.k } else { 0 };
        let weight = if self.algorithm.is_search { SEARCH_WEIGHT } else { 1 + rounds };
        self.work += (weight * (8 + instance.request_count()) + channels) as u64;
        let outcome = outcome.map_err(|error| error.to_string())?;
        outcome.cost.ok_or_else(|| outcome.failure.unwrap_or_default())
    }
}
