//! What the two exact solvers share: the search and the proof take turns, each time with more work, since
//! a better answer shortens the proof and only the proof can end the run.

use super::{
    Answer, Input,
    search::{BestSoFar, Budget, BudgetPart},
};
use crate::trace::{Depth, Recorder, Sentence, Watch, say};

pub(super) const STRIDES: &[(Depth, &str)] = &[(Depth::Line, "Node by node"), (Depth::Iteration, "By stage")];
pub(super) const GUARANTEE: &str = r"\text{cost} = \text{OPT} \text{, once proved}";
/// Nodes are shown for instances of up to this many requests, and up to this many of them.
pub(super) const MOST_TO_SHOW: usize = 14;
const MOST_NODES_SHOWN: usize = 1500;

static AT_BOUND: Sentence =
    Sentence::remark("at-bound", "A cost of {} meets the lower bound, so there is nothing left to search.");
static PROVED: Sentence =
    Sentence::remark("proved", "After {#node} every branch is closed, which proves that {} is the optimum.");
static OPEN: Sentence = Sentence::remark(
    "open",
    "The budget ends after {#node}, with no proof. The optimum lies between {} and {}.",
);
static TOO_LARGE: Sentence = Sentence::remark(
    "too-large",
    "Branch and bound takes up to 128 requests and shared topics, so there is no proof. The optimum lies \
     between {} and {}.",
);

pub(super) trait Prover {
    /// True if nothing better than the best so far exists. None if the instance is too large.
    fn prove(&mut self, so_far: &mut BestSoFar, tree: &mut Tree) -> Option<bool>;
}

pub(super) trait Solver: Prover {
    /// Looks for a better allocation by local search.
    fn search(&mut self, so_far: &mut BestSoFar, budget_part: &BudgetPart, recorder: &mut Recorder);
}

/// One turn of branch and bound.
pub(super) struct Tree<'a, 'b> {
    pub(super) recorder: &'a mut Recorder<'b>,
    budget_part: BudgetPart<'a>,
    nodes: &'a mut u64,
    is_shown: bool,
    pub(super) is_cut_short: bool,
}

impl Tree<'_, '_> {
    /// Counts a node. False once the turn is over.
    #[inline]
    pub(super) fn visit(&mut self, work: usize) -> bool {
        *self.nodes += 1;
        self.budget_part.budget.work.spend(work);
        self.is_cut_short |= self.nodes.is_multiple_of(1024) && self.budget_part.used() >= 1.0;
        !self.is_cut_short
    }

    #[inline]
    pub(super) fn is_shown(&self) -> bool {
        self.is_shown && self.recorder.steps_so_far() < MOST_NODES_SHOWN as u64
    }
}

pub(super) fn budget<'a>(input: &Input, watch: Watch<'a>) -> Budget<'a> {
    // A small instance is worth more than a search would get, since a proof is within reach.
    Budget::new(if input.instance.request_count() <= 24 { 6e9 } else { 1.5e9 }, watch)
}

/// What the turns of one run have shown so far.
pub(super) struct Turns {
    nodes: u64,
    /// Of the last turn of the proof.
    verdict: Option<bool>,
    is_shown: bool,
}

impl Turns {
    pub(super) fn new(input: &Input, recorder: &Recorder) -> Self {
        let is_shown = recorder.is_taping() && input.instance.request_count() <= MOST_TO_SHOW;
        Self { nodes: 0, verdict: Some(false), is_shown }
    }

    pub(super) fn is_proved(&self, so_far: &BestSoFar) -> bool {
        self.verdict == Some(true) || so_far.is_optimal()
    }

    /// Goes on until there is a proof or the budget ends.
    pub(super) fn alternate(
        &mut self,
        so_far: &mut BestSoFar,
        solver: &mut dyn Solver,
        budget: &Budget,
        recorder: &mut Recorder,
    ) {
        let mut work = Budget::usual(so_far.input) / 20.0;
        while !self.is_proved(so_far) && budget.used() < 1.0 {
            solver.search(so_far, &budget.part(0.5, work), recorder);
            self.prove(so_far, solver, budget.part(0.7, (work * 8.0).max(1e9)), recorder);
            work *= 4.0;
        }
    }

    /// One turn of the proof, if one is still needed and possible.
    pub(super) fn prove(
        &mut self,
        so_far: &mut BestSoFar,
        prover: &mut dyn Prover,
        budget_part: BudgetPart,
        recorder: &mut Recorder,
    ) {
        if !self.is_proved(so_far) && self.verdict.is_some() {
            let (nodes, is_shown) = (&mut self.nodes, self.is_shown);
            let mut tree = Tree { recorder, budget_part, nodes, is_shown, is_cut_short: false };
            self.verdict = prover.prove(so_far, &mut tree);
        }
    }

    pub(super) fn conclude(self, so_far: BestSoFar, recorder: &mut Recorder) -> Answer {
        recorder.show(&so_far.best);
        match self.verdict {
            Some(true) => recorder.step(&PROVED, || say![self.nodes, so_far.cost]),
            _ if so_far.is_optimal() => recorder.step(&AT_BOUND, || say![so_far.cost]),
            Some(false) => recorder.step(&OPEN, || say![self.nodes, so_far.bound, so_far.cost]),
            None => recorder.step(&TOO_LARGE, || say![so_far.bound, so_far.cost]),
        }
        if self.verdict == Some(true) { Answer::Proved(so_far.best) } else { so_far.into_answer() }
    }
}
