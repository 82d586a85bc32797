//! What is asked of the student.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::variant;
use crate::{
    algorithms::{Algorithm, Setup, catalogue},
    document::{Drawing, MOST_PLACED},
    model::{Allocation, Channel, Instance, Problem, words},
};

const VERSION: u32 = 1;
/// Marking has to find a good allocation for each answer.
pub(crate) const MOST_IN_BAD_CASE: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Goal {
    /// Place the requests by hand, at this cost or less.
    Reach(usize),
    /// Make the algorithm's choices.
    CarryOut,
    /// Edit the instance until the algorithm pays this many hundredths of the optimum.
    Break(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Task {
    pub(crate) goal: Goal,
    /// Each student gets an instance of their own, seeded by their name.
    pub(crate) has_variants: bool,
}

impl Task {
    /// The kind comes last, so that a cut shows.
    pub(crate) fn text(self) -> String {
        let (number, kind) = match self.goal {
            Goal::Reach(cost) => (cost, "reach"),
            Goal::CarryOut => (0, "run"),
            Goal::Break(hundredths) => (hundredths, "break"),
        };
        format!("{VERSION}.{}.{number}.{kind}", u8::from(self.has_variants))
    }

    pub(crate) fn parse(text: &str) -> Result<Self, String> {
        let damaged = || "The task is cut off or damaged. Ask for its link again.".to_owned();
        let parts: Vec<&str> = text.split('.').collect();
        if parts[0].parse::<u32>().map_err(|_| damaged())? > VERSION {
            return Err("The task is from a newer Channel Lab. Update to open it.".into());
        }
        let ["1", variants @ ("0" | "1"), number, kind] = parts[..] else { return Err(damaged()) };
        let goal = match (kind, number.parse::<u16>().map_err(|_| damaged())?.into()) {
            ("reach", cost) => Goal::Reach(cost),
            ("run", 0) => Goal::CarryOut,
            ("break", hundredths) => Goal::Break(hundredths),
            _ => return Err(damaged()),
        };
        Ok(Self { goal, has_variants: variants == "1" })
    }

    /// Why it cannot be set on this instance, if it cannot.
    pub(crate) fn objection(self, instance: &Instance, algorithm: &Algorithm) -> Option<String> {
        let most = if matches!(self.goal, Goal::Break(_)) { MOST_IN_BAD_CASE } else { MOST_PLACED };
        match (self.goal, instance.request_count()) {
            (_, m) if m > most => {
                Some(format!("This kind of task takes up to {most} requests, not {}.", words::whole(m)))
            }
            (Goal::Reach(_) | Goal::CarryOut, 0) => Some("There are no requests yet.".into()),
            (Goal::CarryOut, _) if !algorithm.is_greedy => {
                Some(format!("{} makes no greedy choices. Choose peeling or set cover.", algorithm.name))
            }
            (Goal::Break(_), _) if algorithm.is_search => Some(format!(
                "{} is nearly always optimal on so few requests. Choose another algorithm.",
                algorithm.name
            )),
            _ => None,
        }
    }

    /// The goal in one sentence.
    pub(crate) fn sentence(self, setup: &Setup) -> String {
        let algorithm = catalogue::find(&setup.algorithm).expect("the setup has been checked");
        let (name, cost) = (algorithm.name.to_lowercase(), algorithm.problem.name_of_cost().to_lowercase());
        let limit = match algorithm.problem {
            Problem::ChannelAllocation => words::count(setup.k, "channel"),
            Problem::EdgePartitioning => format!("at most {} a channel", words::count(setup.k, "request")),
        };
        match self.goal {
            Goal::Reach(most) => {
                format!("Place every request, with {limit}, so that the {cost} is {most} or less.")
            }
            Goal::CarryOut => {
                format!("Carry out {name} with {limit}: make each choice, and break ties as you like.")
            }
            Goal::Break(hundredths) => format!(
                "Edit the graph, up to {MOST_IN_BAD_CASE} requests, until {name} with {limit} pays {} \
                 times the optimum.",
                words::real(hundredths as f64 / 100.0)
            ),
        }
    }
}

/// A task with all that it is set on.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SetTask {
    pub(crate) task: Task,
    pub(crate) drawing: Drawing,
    pub(crate) setup: Setup,
}

impl SetTask {
    /// Hand-ins name their task by it. Positions play no part, since a link rounds them.
    pub(crate) fn id(&self) -> String {
        let Setup { algorithm, k, seed, params } = &self.setup;
        let requests: Vec<_> = self.drawing.instance.labelled_requests().collect();
        let text = serde_json::to_string(&(self.task.text(), algorithm, k, seed, params, requests));
        format!("{:08x}", words::fingerprint(&text.unwrap_or_default()) >> 32)
    }

    pub(crate) fn drawing_for(&self, student: &str) -> Drawing {
        match self.task.has_variants {
            true => variant::of(&self.drawing, student, self.task.goal == Goal::CarryOut).0,
            false => self.drawing.clone(),
        }
    }

    /// An allocation of the task's instance, on a variant that is only shuffled.
    pub(super) fn allocation_for(&self, student: &str, allocation: &Allocation) -> Allocation {
        if !self.task.has_variants {
            return allocation.clone();
        }
        let (Drawing { instance, .. }, originals) = variant::of(&self.drawing, student, false);
        let channel = |channel: &Channel| {
            let requests = instance.requests().filter(|r| channel.requests.contains(&originals[r.index()]));
            Channel::serving(&instance, requests.collect())
        };
        Allocation { channels: allocation.channels.iter().map(channel).collect() }
    }

    pub(super) fn instance_for(&self, student: &str) -> Rc<Instance> {
        self.drawing_for(student).instance
    }

    pub(super) fn problem(&self) -> Problem {
        catalogue::find(&self.setup.algorithm).expect("the setup has been checked").problem
    }
}
