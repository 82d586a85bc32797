//! What the user has asked of an experiment.

pub(crate) const RUN_COUNTS: [usize; 3] = [100, 300, 1000];
/// The largest value that a sweep can reach.
pub(crate) const MOST_IN_RANGE: f64 = 1e6;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Plan {
    /// If set, the experiment is the search for a bad case.
    pub(crate) bad_case: Option<CaseSize>,
    /// The name of what a sweep varies; None for a histogram over seeds.
    pub(crate) variable: Option<&'static str>,
    /// The ends of the sweep; None for the usual one.
    pub(crate) from: Option<f64>,
    pub(crate) to: Option<f64>,
    /// One of `RUN_COUNTS`.
    pub(crate) runs: usize,
    /// The algorithms that a sweep shows beside the chosen one; None for the usual ones.
    pub(crate) rivals: Option<Vec<&'static str>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct CaseSize {
    pub(crate) requests: usize,
    pub(crate) width: usize,
}

impl Default for CaseSize {
    fn default() -> Self {
        Self { requests: 12, width: 2 }
    }
}

impl Default for Plan {
    fn default() -> Self {
        Self { bad_case: None, variable: None, from: None, to: None, runs: 300, rivals: None }
    }
}
