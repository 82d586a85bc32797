//! The columns of the matrix that belong together.

use std::ops::Range;

use crate::model::ChannelId;

/// The requests of one channel, or the unplaced ones.
pub(super) struct Group {
    pub(super) channel: Option<ChannelId>,
    pub(super) index: usize,
    /// In columns. A gap of one follows it.
    pub(super) span: Range<usize>,
}
