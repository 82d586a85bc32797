//! Runs several methods and keeps the cheapest, with their costs side by side.

use super::{Answer, Input};
use crate::{
    model::{Allocation, Problem, words::whole},
    trace::{Board, Depth, Recorder, Sentence, say},
};

pub(super) const STRIDES: &[(Depth, &str)] =
    &[(Depth::Line, "Line by line"), (Depth::Iteration, "By channel"), (Depth::Phase, "By stage")];

pub(super) struct Method {
    pub(super) name: &'static str,
    pub(super) run: fn(&Input, &mut Recorder) -> Answer,
    /// Said before it runs; takes no argument.
    pub(super) opening: &'static Sentence,
}

/// `verdict` takes the winner's name and its cost. The earlier method wins a tie.
pub(super) fn keep_cheapest(
    methods: &[&Method],
    verdict: &'static Sentence,
    problem: Problem,
    input: &Input,
    recorder: &mut Recorder,
) -> Answer {
    let mut board = Board::new(problem.name_of_cost(), methods.iter().map(|method| method.name));
    let mut best: Option<(usize, Allocation)> = None;
    for (index, method) in methods.iter().enumerate() {
        recorder.clear();
        recorder.aside(|aside| aside.board = Some(board.clone()));
        recorder.step(method.opening, || say![]);
        let answer = (method.run)(input, recorder);
        recorder.aside(|aside| aside.readings.clear());
        let Some(allocation) = answer.allocation() else {
            board.rows[index].value = "failed".into();
            continue;
        };
        board.rows[index].value = whole(allocation.cost(problem));
        if best.as_ref().is_none_or(|(_, best)| allocation.cost(problem) < best.cost(problem)) {
            best = Some((index, allocation.clone()));
        }
    }
    // It would be about one method's result, which need not be the winner's.
    recorder.closing_remark.clear();
    let Some((winner, allocation)) = best else {
        return Answer::Failed("No method found an allocation.".into());
    };
    board.rows[winner].is_chosen = true;
    recorder.show(&allocation);
    recorder.aside(|aside| aside.board = Some(board));
    recorder.step(verdict, || say![methods[winner].name, allocation.cost(problem)]);
    Answer::Found(allocation)
}
