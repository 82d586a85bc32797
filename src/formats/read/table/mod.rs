//! Rows of cells, which can be sets, pairs, incidences, neighbours or a matrix.

mod body;
mod evidence;
mod execute;
mod formats;
mod grid;
mod header;
mod matrix;
mod plan;
mod readings;
mod slips;
mod syntax;
mod values;

pub(super) use formats::{ADJACENCY, INCIDENCE, MEMBERSHIP, NEIGHBOURS, PAIRS, SETS};
pub(super) use readings::{TableReading, all, read_marked};
pub use syntax::syntax_names;
