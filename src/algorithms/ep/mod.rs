//! Edge partitioning: at most k requests on a channel, and the least total load.

pub(super) mod exact;
mod lemmas;
pub(super) mod paper;
pub(super) mod peel;
mod prices;
pub(super) mod search;
pub(super) mod trivial;
