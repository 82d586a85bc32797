//! Channel allocation: k channels, and the least largest load.

pub(super) mod random;
