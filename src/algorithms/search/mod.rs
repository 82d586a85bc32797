//! The machinery of the searches. None of it knows any particular instance.

mod anneal;
mod best_so_far;
mod budget;
pub(super) mod expansion;
mod hypergraph;
pub(super) mod multilevel;
mod partition;
pub(super) mod topic_sets;

pub(super) use self::{
    anneal::{Cooling, anneal},
    best_so_far::BestSoFar,
    budget::{Budget, BudgetPart, EFFORT},
    hypergraph::Hypergraph,
    partition::Shape,
};
