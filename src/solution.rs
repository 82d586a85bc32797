//! Solving as other programs see it: labels and plain numbers, in the shape of the JSON.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::{
    algorithms::{Outcome, Setup, SolveError, Status, catalogue, run},
    model::{Channel, Instance},
    trace::Watch,
};

/// What to run. The same options on the same instance give the same solution on every platform.
#[derive(Clone)]
#[non_exhaustive]
pub struct SolveOptions<'a> {
    /// An id from [`algorithms`].
    pub algorithm: String,
    /// The number of channels for `cha-…`, and the requests per channel for `ep-…`.
    pub k: usize,
    /// 1 unless set.
    pub seed: u64,
    /// The algorithm's parameters, by name.
    pub params: BTreeMap<String, String>,
    /// Hears now and then what share of the work is done, from 0 to 1.
    pub progress: Option<&'a dyn Fn(f64)>,
    /// Tells what share of a time limit has passed. A search then runs until that reaches 1, in place of a
    /// fixed amount of work, so its result can vary.
    pub time_used: Option<&'a dyn Fn() -> f64>,
}

impl SolveOptions<'_> {
    /// The algorithm with its default parameters.
    pub fn new(algorithm: &str, k: usize) -> Self {
        Self {
            algorithm: algorithm.into(),
            k,
            seed: 1,
            params: BTreeMap::new(),
            progress: None,
            time_used: None,
        }
    }
}

/// A finished run, as `channel-lab solve --json` prints it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Solution {
    /// The algorithm's id.
    pub algorithm: String,
    /// As given.
    pub k: usize,
    /// As given.
    pub seed: u64,
    /// How it ended.
    pub status: Status,
    /// The largest load or the total load; none if it failed.
    pub cost: Option<usize>,
    /// No allocation costs less.
    pub lower_bound: usize,
    /// Every request is in exactly one; empty if it failed.
    pub channels: Vec<SolvedChannel>,
    /// Why it failed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
}

/// One channel of a [`Solution`].
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SolvedChannel {
    /// The labels of the topics that it carries.
    pub topics: Vec<String>,
    /// Its requests, by position in the instance, from 0.
    pub requests: Vec<usize>,
}

impl Solution {
    pub(crate) fn new(instance: &Instance, setup: &Setup, outcome: &Outcome) -> Self {
        let channel = |channel: &Channel| SolvedChannel {
            topics: channel.topics.iter().map(|&topic| instance.label(topic).into()).collect(),
            requests: channel.requests.iter().map(|request| request.index()).collect(),
        };
        Self {
            algorithm: setup.algorithm.clone(),
            k: setup.k,
            seed: setup.seed,
            status: outcome.status,
            cost: outcome.cost,
            lower_bound: outcome.lower_bound(),
            channels: outcome.allocation.channels.iter().map(channel).collect(),
            message: outcome.failure.clone(),
        }
    }
}

/// Runs an algorithm. A run that ends without an allocation is not an error: see [`Status::Failed`].
pub fn solve(instance: &Instance, options: &SolveOptions) -> Result<Solution, SolveError> {
    let SolveOptions { algorithm, k, seed, params, progress, time_used } = options.clone();
    let setup = Setup { algorithm, k, seed, params };
    Ok(Solution::new(
        instance,
        &setup,
        &run(instance, &setup, Watch { progress, time_used, beginning: None })?,
    ))
}

/// An entry of the catalogue.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct AlgorithmInfo {
    /// For [`SolveOptions::new`].
    pub id: &'static str,
    /// Its name, and its place in the paper.
    pub title: &'static str,
    /// The name of each parameter, with the values that it takes.
    pub parameters: Vec<(&'static str, String)>,
}

/// All algorithms.
pub fn algorithms() -> impl Iterator<Item = AlgorithmInfo> {
    catalogue::ALL.iter().map(|algorithm| AlgorithmInfo {
        id: algorithm.id,
        title: algorithm.listing.title,
        parameters: algorithm.parameters.iter().map(|p| (p.name, p.kind.describe())).collect(),
    })
}
