//! The search as other programs see it, in the shape of the JSON.

use serde::Serialize;

use super::{
    case::{BadCase, StressPlan},
    searcher::search,
};
use crate::algorithms::SolveError;

/// What to search for. Without a time limit, the same options give the same result on every platform.
#[derive(Clone)]
#[non_exhaustive]
pub struct StressOptions<'a> {
    /// An id from [`algorithms`](crate::algorithms()).
    pub algorithm: String,
    /// The number of channels for `cha-…`, and the requests per channel for `ep-…`.
    pub k: usize,
    /// The most requests that the case may have, up to 24.
    pub requests: usize,
    /// The topics in each request; 2 unless set.
    pub width: usize,
    /// 1 unless set.
    pub seed: u64,
    /// Hears often what share of the work is done, from 0 to 1.
    pub progress: Option<&'a dyn Fn(f64)>,
    /// Tells what share of a time limit has passed, which then replaces the fixed amount of work.
    pub time_used: Option<&'a dyn Fn() -> f64>,
}

impl StressOptions<'_> {
    /// A search among graphs.
    pub fn new(algorithm: &str, k: usize, requests: usize) -> Self {
        Self { algorithm: algorithm.into(), k, requests, width: 2, seed: 1, progress: None, time_used: None }
    }
}

/// The worst case found, as `channel-lab stress --json` prints it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct StressResult {
    /// The algorithm's id.
    pub algorithm: String,
    /// As given.
    pub k: usize,
    /// Of the run on `requests`, in their order, with `seed`.
    pub cost: usize,
    /// Proved.
    pub optimum: usize,
    /// The labels of each request's topics.
    pub requests: Vec<Vec<String>>,
    /// Of a run whose cost is nearest to the mean.
    pub seed: u64,
    /// For a randomized algorithm that is not a search, over those of 200 runs that succeed; else `cost`.
    pub mean_cost: f64,
    /// The runs that the mean leaves out: at most half.
    pub failed_runs: usize,
}

/// Searches small instances for the worst ratio of an algorithm's cost to the optimum.
pub fn stress(options: &StressOptions) -> Result<StressResult, SolveError> {
    let StressOptions { algorithm, k, requests, width, seed, progress, time_used } = options.clone();
    let plan = StressPlan { algorithm, k, requests, width, seed };
    let mut report = |share, _: &BadCase| progress.iter().for_each(|progress| progress(share));
    let BadCase { requests, seed, cost, mean_cost, failed_runs, optimum } =
        search(&plan, time_used, &mut report).map_err(SolveError)?;
    Ok(StressResult { algorithm: plan.algorithm, k, cost, optimum, requests, seed, mean_cost, failed_runs })
}
