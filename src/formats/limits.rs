//! The most that a file may hold.

/// After decompression.
pub(crate) const MOST_BYTES: usize = 64 << 20;
pub(crate) const MOST_REQUESTS: usize = 2_000_000;
pub(super) const MOST_DEPTH: usize = 128;
