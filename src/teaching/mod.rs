//! Lessons and practice.

pub(crate) mod lesson;
pub(crate) mod practice;
pub(crate) mod prose;
