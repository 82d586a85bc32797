//! Edge partitioning: at most k requests on a channel, and the least total load.

mod lemmas;
pub(super) mod paper;
pub(super) mod peel;
pub(super) mod trivial;
