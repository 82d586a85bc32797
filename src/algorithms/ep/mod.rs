//! Edge partitioning: at most k requests on a channel, and the least total load.

mod column_generation;
pub(super) mod exact;
mod lemmas;
mod overpriced;
pub(super) mod paper;
pub(super) mod peel;
mod quick_prices;
pub(super) mod search;
mod simplex;
pub(super) mod trivial;
