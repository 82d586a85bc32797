//! What there is to export: always what is on screen.

use std::rc::Rc;

use crate::{
    algorithms::{Outcome, Setup, Status},
    model::{Instance, Point, bounds::lower_bounds},
    solution::Solution,
    workspace::{Front, Workspace},
};

/// In place of an algorithm's id.
const BY_HAND: &str = "by-hand";

/// A feasible allocation that is on screen.
pub(crate) struct Exportable {
    /// Completes "the channels of …".
    pub(crate) about: String,
    setup: Setup,
    outcome: Outcome,
}

impl Exportable {
    pub(crate) fn solution(&self, instance: &Instance) -> Solution {
        Solution::new(instance, &self.setup, &self.outcome)
    }
}

impl Workspace {
    /// On the Hardness tab it is the one that was built.
    pub(crate) fn instance_on_screen(&self) -> (&Rc<Instance>, &[Point]) {
        match self.playback.construction() {
            Some(construction) => (construction.player.scene().instance(), &construction.positions),
            None => (self.instance(), &self.document().drawing.positions),
        }
    }

    /// The first is the one whose channels go with the instance.
    pub(crate) fn results_on_screen(&self) -> Vec<Exportable> {
        let setup = self.document().setup.clone();
        let mut results: Vec<Exportable> = match self.front() {
            Front::Placing => self.placement_result().into_iter().collect(),
            Front::Run | Front::Pair | Front::Proof(_) | Front::Predicting => {
                let outcome = self.playback.current_outcome().cloned();
                outcome
                    .map(|outcome| Exportable { about: "this run".into(), setup, outcome })
                    .into_iter()
                    .collect()
            }
            Front::Compare => {
                let results = self.research.pictured(self.document()).into_iter().filter_map(|algorithm| {
                    let outcome = self.research.compared(algorithm)?.as_ref().ok()?.outcome.clone();
                    Some(Exportable {
                        about: format!("“{}”", algorithm.name),
                        setup: self.document().setup_of(algorithm),
                        outcome,
                    })
                });
                results.collect()
            }
            Front::Experiment | Front::Reduction(_) | Front::LessonList => Vec::new(),
        };
        results.retain(|result| result.outcome.cost.is_some());
        results
    }

    fn placement_result(&self) -> Option<Exportable> {
        let attempt = self.practice.attempt()?;
        let outcome = Outcome {
            status: Status::Solved,
            cost: Some(attempt.cost()?),
            allocation: attempt.allocation(),
            bounds: lower_bounds(self.instance(), attempt.problem, attempt.k),
            prices: None,
            claims: Vec::new(),
            rounds: None,
            failure: None,
            steering: None,
        };
        Some(Exportable { about: "your placement".into(), setup: Setup::new(BY_HAND, attempt.k), outcome })
    }
}

/// A title as the start of a file's name. One that is itself a file's name loses its endings.
pub(crate) fn file_stem(title: &str) -> String {
    // The crash screen needs this, and the tables for all scripts would weigh on the first download.
    let title = title.to_ascii_lowercase();
    let is_ending = |ending: &str| (1..=7).contains(&ending.len()) && ending.chars().all(char::is_alphabetic);
    let mut stem = title.as_str();
    while let Some((before, _)) = stem.rsplit_once('.').filter(|(_, ending)| is_ending(ending)) {
        stem = before;
    }
    let words: Vec<&str> =
        stem.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { "instance".into() } else { words.join("-") }
}
