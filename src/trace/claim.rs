//! What the paper promises about a run, and whether the promise applies to it.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Claim {
    pub(crate) source: String,
    /// LaTeX.
    pub(crate) formula: String,
    /// The right-hand side with this instance's numbers, as LaTeX, and its value. An O(·) has none.
    pub(crate) numbers: Option<(String, f64)>,
    /// The value is an upper bound on this run's cost.
    pub(crate) bounds_cost: bool,
    /// Completes "does not apply, since …".
    pub(crate) obstacle: Option<String>,
}

impl Claim {
    pub(crate) fn new(source: &str, formula: &str) -> Self {
        Self {
            source: source.into(),
            formula: formula.into(),
            numbers: None,
            bounds_cost: false,
            obstacle: None,
        }
    }

    pub(crate) fn with_numbers(self, latex: String, value: f64) -> Self {
        Self { numbers: Some((latex, value)), ..self }
    }

    pub(crate) fn bounding_cost(self) -> Self {
        Self { bounds_cost: true, ..self }
    }

    /// A claim that does not apply loses its numbers.
    pub(crate) fn unless(self, obstacle: Option<impl Into<String>>) -> Self {
        match obstacle {
            Some(obstacle) => Self { obstacle: Some(obstacle.into()), numbers: None, ..self },
            None => self,
        }
    }

    pub(crate) fn upper_bound(&self) -> Option<f64> {
        self.numbers.as_ref().filter(|_| self.bounds_cost).map(|numbers| numbers.1)
    }
}
