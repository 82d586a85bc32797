//! The sizes that the layouts share.

pub(crate) const UNIT: f32 = 100.0;
/// Up to this many topics, every pair can be looked at.
pub(super) const MOST_FOR_PAIRS: usize = 700;
/// The usual stage is this much wider than it is tall.
pub(super) const ASPECT: f32 = 1.9;
