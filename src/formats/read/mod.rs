//! The readers, one a file, and the choice among them.

mod candidate;
mod catalogue;
mod cells;
mod choose;
mod columns;
mod dimacs;
mod dot;
mod dot_label;
mod entities;
mod format;
mod gexf;
mod gml;
mod graphml;
mod hif;
mod hmetis;
mod json;
mod lgl;
mod lines;
mod matrix_market;
mod mermaid;
mod metis;
mod nesting;
mod node_link;
mod notation;
mod pajek;
mod plausibility;
mod row;
mod scanner;
pub(super) mod sets;
mod table;
pub(super) mod typed;
mod xgi;
mod xml;

pub use self::{catalogue::format_names, table::syntax_names};
pub(super) use self::{
    choose::{Outcome, best},
    notation::has_notation,
};
use self::{format::Format, nesting::check_depth};
use super::{Collector, ReadError, Repeats, foreign};
