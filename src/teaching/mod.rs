//! Lessons, proofs, practice, what-ifs and homework.

pub(crate) mod conclusions;
pub(crate) mod homework;
pub(crate) mod lesson;
pub(crate) mod named_changes;
pub(crate) mod practice;
pub(crate) mod prediction;
pub(crate) mod proofs;
pub(crate) mod slides;
pub(crate) mod symbols;
pub(crate) mod things;
pub(crate) mod what_if;
