//! Formulas: LaTeX to MathML, and to LaTeX that is safe to compile.

mod mathml;
mod portable;
mod simplify;
#[cfg(test)]
mod tests;
pub(crate) mod tokens;

pub(crate) use mathml::{Placing, split_at_relations, typeset};
pub(crate) use portable::portable;
