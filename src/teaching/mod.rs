//! Lessons and practice.

pub(crate) mod homework;
pub(crate) mod lesson;
pub(crate) mod practice;
pub(crate) mod prediction;
pub(crate) mod prose;
pub(crate) mod what_if;
