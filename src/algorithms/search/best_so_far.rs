//! The best allocation so far, and the steps that tell of it.

use super::Budget;
use crate::{
    algorithms::{Answer, Input},
    model::{Allocation, Channel, Problem, RequestId, Rows, bounds::lower_bounds},
    trace::{Chart, Mark, Recorder, Sentence, say},
};

pub(in crate::algorithms) struct BestSoFar<'a> {
    pub(in crate::algorithms) input: &'a Input<'a>,
    problem: Problem,
    pub(in crate::algorithms) best: Allocation,
    pub(in crate::algorithms) cost: usize,
    pub(in crate::algorithms) bound: usize,
}

impl<'a> BestSoFar<'a> {
    pub(in crate::algorithms) fn new(input: &'a Input, problem: Problem, recorder: &mut Recorder) -> Self {
        let series = [("best cost", Mark::Line), ("lower bound", Mark::Dashed)];
        recorder.begin_chart(Chart {
            hides_zero: true,
            ..Chart::new("Cost curve", "percent of the work", "cost", &series)
        });
        let bound = lower_bounds(input.instance, problem, input.k)[0].value;
        Self { input, problem, best: Allocation::default(), cost: usize::MAX, bound }
    }

    pub(in crate::algorithms) fn is_optimal(&self) -> bool {
        self.cost <= self.bound
    }

    /// Keeps an allocation if it is no worse, and gives its cost.
    pub(in crate::algorithms) fn offer(&mut self, allocation: Allocation) -> usize {
        let cost = allocation.cost(self.problem);
        if cost <= self.cost {
            (self.best, self.cost) = (allocation, cost);
        }
        cost
    }

    /// The same, for a block number for each request.
    pub(in crate::algorithms) fn offer_blocks(&mut self, blocks: &[u32]) -> usize {
        let count = blocks.iter().max().map_or(0, |&last| last as usize + 1);
        let groups = Rows::grouped(
            count,
            blocks.iter().zip(0..).map(|(&block, request)| (block as usize, RequestId(request))),
        );
        let channels = groups
            .iter()
            .filter(|group| !group.is_empty())
            .map(|group| Channel::serving(self.input.instance, group.to_vec()));
        self.offer(Allocation { channels: channels.collect() })
    }

    pub(in crate::algorithms) fn blocks(&self) -> Vec<u32> {
        let mut blocks = vec![0; self.input.instance.request_count()];
        self.best.numbered().for_each(|(id, channel)| {
            channel.requests.iter().for_each(|request| blocks[request.index()] = id.0)
        });
        blocks
    }

    /// A stage's step. Its sentence takes what the stage reached, and then how that compares.
    pub(in crate::algorithms) fn tell(
        &self,
        sentence: &'static Sentence,
        reached: usize,
        budget: &Budget,
        recorder: &mut Recorder,
    ) {
        let percent = (budget.used().min(1.0) * 1000.0).round() / 10.0;
        recorder.show(&self.best);
        recorder.plot(0, percent, self.cost as f64);
        recorder.plot(1, percent, self.bound as f64);
        let verdict = if reached > self.cost {
            format!("so {} stays the best", self.cost)
        } else {
            "the best so far".into()
        };
        recorder.step(sentence, || say![reached, verdict]);
    }

    pub(in crate::algorithms) fn into_answer(self) -> Answer {
        if self.is_optimal() { Answer::Proved(self.best) } else { Answer::Found(self.best) }
    }
}
