//! A lower bound for edge partitioning that can be checked one channel at a time.

use serde::{Deserialize, Serialize};

use super::bits::Compact;
use crate::model::{
    bounds::LowerBound,
    words::{count, whole},
};

/// No set of at most k requests has prices that add up to more than its number of topics.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Prices {
    /// By `RequestId`. None is negative, and private topics are included.
    pub(crate) of_requests: Vec<f64>,
    /// Their sum, rounded up.
    pub(crate) bound: usize,
}

impl Prices {
    /// From prices that leave out the private topics. `compact` holds all the requests.
    pub(super) fn with_private_topics(compact: &Compact, prices: &[f64]) -> Self {
        let mut of_requests = vec![0.0; prices.len()];
        for (place, request) in compact.requests.iter().enumerate() {
            of_requests[request.index()] = prices[place] + compact.private[place] as f64;
        }
        Self { bound: rounded_up(of_requests.iter().sum()), of_requests }
    }

    pub(super) fn lower_bound(&self) -> LowerBound {
        let total: f64 = self.of_requests.iter().sum();
        // Two decimals could show a sum just above a whole number as that number.
        let shown = ((total * 100.0).round() / 100.0).max(self.bound as f64 - 0.99);
        let reason = format!(
            "Each request has a price, and no channel's requests are worth more than its load; the prices of \
             the {} add up to about {shown:.2}, so the total load is at least {}.",
            count(self.of_requests.len(), "request"),
            whole(self.bound)
        );
        LowerBound { value: self.bound, reason }
    }
}

/// The margin keeps rounding errors on the safe side.
pub(super) fn rounded_up(worth: f64) -> usize {
    (worth - 1e-6).ceil() as usize
}
