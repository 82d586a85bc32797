//! The search for a bad case: a small instance on which an algorithm is far from the proved optimum.

mod candidate;
mod case;
mod judge;
mod moves;
mod optimum;
mod public;
mod searcher;
#[cfg(test)]
mod tests;

pub(crate) use case::{BadCase, MOST_REQUESTS, StressPlan};
pub use public::{StressOptions, StressResult, stress};
pub(crate) use searcher::search;
