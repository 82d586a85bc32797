//! The machinery of the searches. None of it knows any particular instance.

mod anneal;
mod budget;
pub(super) mod expansion;
mod hypergraph;
pub(super) mod multilevel;
mod partition;
mod standing;
pub(super) mod topic_sets;

pub(super) use self::{
    anneal::{Cooling, anneal},
    budget::{Budget, EFFORT, Stint},
    hypergraph::Hypergraph,
    partition::Shape,
    standing::Standing,
};
