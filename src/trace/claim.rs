//! What the paper promises about a run, and whether the promise applies to it.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Claim {
    pub(crate) source: String,
    /// LaTeX.
    pub(crate) formula: String,
    /// The right-hand side with this instance's numbers, as LaTeX, and its value. An O(·) has none.
    pub(crate) numbers: Option<(String, f64)>,
    /// What the value is an upper bound on, if that is one of the run's own figures.
    pub(crate) bounds: Option<Bounded>,
    pub(crate) role: Role,
    /// Completes "does not apply, since …".
    pub(crate) obstacle: Option<String>,
    /// What else a reader must know, as whole sentences.
    pub(crate) note: Option<String>,
    /// The id of its proof.
    pub(crate) proof: Option<String>,
    /// It holds whatever the user decides in the algorithm's place.
    pub(crate) survives_changes: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Bounded {
    Cost,
    /// The cost over the optimum.
    Ratio,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Role {
    /// The main result about an algorithm. One that runs others puts its own before theirs.
    Guarantee,
    /// A part of the analysis.
    Supporting,
    /// True of every allocation, whatever the algorithm.
    Trivial,
}

impl Claim {
    pub(crate) fn new(source: &str, formula: &str) -> Self {
        Self {
            source: source.into(),
            formula: formula.into(),
            numbers: None,
            bounds: None,
            role: Role::Supporting,
            obstacle: None,
            note: None,
            proof: None,
            survives_changes: false,
        }
    }

    pub(crate) fn with_numbers(self, latex: String, value: f64) -> Self {
        Self { numbers: Some((latex, value)), ..self }
    }

    pub(crate) fn bounding(self, figure: Bounded) -> Self {
        Self { bounds: Some(figure), ..self }
    }

    pub(crate) fn in_role(self, role: Role) -> Self {
        Self { role, ..self }
    }

    pub(crate) fn noting(self, note: impl Into<String>) -> Self {
        Self { note: Some(note.into()), ..self }
    }

    pub(crate) fn proved_in(self, id: &str) -> Self {
        Self { proof: Some(id.into()), ..self }
    }

    pub(crate) fn surviving_changes(self) -> Self {
        Self { survives_changes: true, ..self }
    }

    /// A claim that does not apply loses its numbers.
    pub(crate) fn unless(self, obstacle: Option<impl Into<String>>) -> Self {
        match obstacle {
            Some(obstacle) => Self { obstacle: Some(obstacle.into()), numbers: None, ..self },
            None => self,
        }
    }

    pub(crate) fn bound_on(&self, figure: Bounded) -> Option<f64> {
        self.numbers.as_ref().filter(|_| self.bounds == Some(figure)).map(|numbers| numbers.1)
    }
}
