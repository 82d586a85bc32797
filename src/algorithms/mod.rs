//! The algorithms, one a file, and the catalogue that lists them.

mod algorithm;
mod bits;
pub(crate) mod catalogue;
mod cha;
mod contest;
mod distributed;
mod ep;
mod exact;
pub(crate) mod experiment;
mod min_tree;
mod parameter;
pub(crate) mod reductions;
mod run;
mod search;
#[cfg(test)]
mod tests;
mod work;

pub(crate) use algorithm::{Algorithm, Answer, Input};
pub(crate) use parameter::{Kind, Parameter, Value};
pub(crate) use run::{Outcome, Setup, record, run};
pub use run::{SolveError, Status};
