//! What the problems are: instances, allocations, the feasibility check and lower bounds.

mod allocation;
pub(crate) mod bounds;
#[cfg(test)]
pub(crate) mod brute_force;
mod ids;
pub(crate) mod instance;
mod order;
pub(crate) mod packed;
mod point;
mod random;
mod rows;
pub(crate) mod words;

pub(crate) use allocation::{Allocation, Channel, Problem};
pub(crate) use ids::{ChannelId, RequestId, TopicId};
pub use instance::Instance;
pub(crate) use instance::Unused;
pub(crate) use order::{inserted, sort_by_number};
pub(crate) use point::Point;
pub(crate) use random::Random;
pub(crate) use rows::Rows;
