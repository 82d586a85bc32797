//! What an algorithm's file provides.

use super::{Input, Parameter, Prices};
use crate::{
    model::{Allocation, Problem},
    trace::{Depth, Inset, Listing, Recorder},
};

/// An algorithm's code. It is called only with at least one request, k ≥ 1 and no objection.
pub(crate) type Run = fn(&Input, &mut Recorder) -> Answer;

pub(crate) struct Algorithm {
    /// Part of the interface: links and scripts use it.
    pub(crate) id: &'static str,
    pub(crate) name: &'static str,
    pub(crate) problem: Problem,
    /// The sentence at step 0.
    pub(crate) summary: &'static str,
    /// It stands before a summary that needs the paper's terms.
    pub(super) gist: Option<&'static str>,
    /// Its main guarantee, as LaTeX. A run's claims say whether it applies.
    pub(crate) guarantee: &'static str,
    pub(crate) inset: Option<Inset>,
    pub(crate) listing: &'static Listing,
    /// The sizes of step on offer, finest first.
    pub(crate) strides: &'static [(Depth, &'static str)],
    pub(crate) parameters: &'static [&'static Parameter],
    pub(crate) is_randomized: bool,
    /// A student can predict its choices.
    pub(crate) is_greedy: bool,
    /// It can stop at any time, so it heeds a time limit.
    pub(crate) is_search: bool,
    /// The mean of a channel's load, where that is a sum of independent coins.
    pub(crate) expected_load: Option<fn(&Input) -> f64>,
    /// Says why it cannot run on this input, if it cannot.
    pub(crate) objection: fn(&Input) -> Option<String>,
}

impl Algorithm {
    /// The usual values, for `..Algorithm::BASE`. The empty ones are there to be replaced.
    pub(super) const BASE: Self = Self {
        id: "",
        name: "",
        problem: Problem::EdgePartitioning,
        summary: "",
        gist: None,
        guarantee: "",
        inset: None,
        listing: &Listing { title: "", lines: &[] },
        strides: &[(Depth::Line, "Line by line"), (Depth::Iteration, "By channel")],
        parameters: &[],
        is_randomized: false,
        is_greedy: false,
        is_search: false,
        expected_load: None,
        objection: |_| None,
    };

    /// An experiment runs it with many seeds. A search has a seed too, but is too slow for that.
    pub(crate) fn is_repeated_over_seeds(&self) -> bool {
        self.is_randomized && !self.is_search
    }
}

pub(crate) enum Answer {
    Found(Allocation),
    /// No allocation costs less.
    Proved(Allocation),
    /// One of the two above, with prices that bound the optimum.
    Priced {
        allocation: Allocation,
        is_proved: bool,
        prices: Prices,
        /// No allocation costs less. Branch and bound can lift it above that of the prices.
        bound: usize,
    },
    /// It ended without a solution. The text says why, and what to change.
    Failed(String),
}

impl Answer {
    /// `bound` is the best lower bound that the run has proved.
    pub(super) fn with_prices(self, prices: Prices, bound: usize) -> Self {
        match self {
            Self::Found(allocation) => Self::Priced { allocation, is_proved: false, prices, bound },
            Self::Proved(allocation) => Self::Priced { allocation, is_proved: true, prices, bound },
            Self::Priced { .. } | Self::Failed(_) => self,
        }
    }

    pub(crate) fn allocation(&self) -> Option<&Allocation> {
        match self {
            Self::Found(allocation) | Self::Proved(allocation) | Self::Priced { allocation, .. } => {
                Some(allocation)
            }
            Self::Failed(_) => None,
        }
    }
}
