//! What a search is asked for, and what it finds.

use serde::{Deserialize, Serialize};

use crate::algorithms::{Algorithm, Setup};

pub(crate) const MOST_REQUESTS: usize = 24;
pub(crate) const MOST_WIDTH: usize = 8;
pub(crate) const SEEDS_IN_MEAN: usize = 200;
const MOST_K: usize = 1000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct StressPlan {
    pub(crate) algorithm: String,
    pub(crate) k: usize,
    /// The most that a case may have.
    pub(crate) requests: usize,
    pub(crate) width: usize,
    /// Of the search, and the first of the algorithm's.
    pub(crate) seed: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct BadCase {
    /// All different. Their order breaks the algorithm's ties, so it is part of the case.
    pub(crate) requests: Vec<Vec<String>>,
    /// Of a run to show: the one whose cost is nearest to the mean.
    pub(crate) seed: u64,
    /// Of that run.
    pub(crate) cost: usize,
    /// Over those of `SEEDS_IN_MEAN` runs that succeed, which are at least half. It equals `cost` for an
    /// algorithm that is a search or is not randomized.
    pub(crate) mean_cost: f64,
    /// The runs that the mean leaves out.
    pub(crate) failed_runs: usize,
    /// Proved.
    pub(crate) optimum: usize,
}

impl StressPlan {
    pub(crate) fn check(&self) -> Result<&'static Algorithm, String> {
        let Self { k, requests, width, .. } = *self;
        if !(1..=MOST_K).contains(&k) {
            return Err(format!("k must be from 1 to {MOST_K} in a search for a bad case, not {k}."));
        }
        if !(1..=MOST_REQUESTS).contains(&requests) {
            return Err(format!(
                "The number of requests must be from 1 to {MOST_REQUESTS}, not {requests}: the optimum of \
                 each case has to be proved."
            ));
        }
        if !(1..=MOST_WIDTH).contains(&width) {
            return Err(format!("The width must be from 1 to {MOST_WIDTH}, not {width}."));
        }
        let (algorithm, _) = Setup::new(&self.algorithm, k).check().map_err(|error| error.to_string())?;
        Ok(algorithm)
    }
}

impl BadCase {
    pub(crate) fn ratio(&self) -> f64 {
        self.mean_cost / self.optimum as f64
    }
}
