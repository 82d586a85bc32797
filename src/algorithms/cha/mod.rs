//! Channel allocation: k channels, and the least largest load.

mod best_set;
mod cover;
pub(super) mod dense;
mod dense_subgraph;
pub(super) mod exact;
mod merge;
pub(super) mod paper;
pub(super) mod random;
mod regime;
pub(super) mod search;
pub(super) mod set_cover;
mod whole_channels;
