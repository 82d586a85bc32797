//! Tries planted candidates, anneals some, and shrinks the worst.

use super::{
    candidate::Candidate,
    case::{BadCase, StressPlan},
    judge::Judge,
    moves,
};
use crate::model::{Problem, Random};

/// In the judge's units.
const WORK: u64 = 4_000_000;
/// The shares of the work at which these stages end.
const SAMPLING_END: f64 = 0.08;
const ANNEALING_END: f64 = 0.92;
const ROUNDS: usize = 18;
/// In units of the algorithm's cost.
const FIRST_TEMPERATURE: f64 = 0.35;
const LAST_TEMPERATURE: f64 = 0.1;
/// So many candidates in a row without an answer show that the algorithm does not take the settings.
const MOST_FIRST_TRIES: usize = 200;

/// The worst case found. `report` hears the share done and the worst so far. Without `time_used`, which
/// tells what share of a time limit has passed, the work is fixed and so is the result.
pub(crate) fn search(
    plan: &StressPlan,
    time_used: Option<&dyn Fn() -> f64>,
    report: &mut dyn FnMut(f64, &BadCase),
) -> Result<BadCase, String> {
    search_with_work(plan, WORK, time_used, report)
}

pub(super) fn search_with_work(
    plan: &StressPlan,
    work: u64,
    time_used: Option<&dyn Fn() -> f64>,
    report: &mut dyn FnMut(f64, &BadCase),
) -> Result<BadCase, String> {
    let algorithm = plan.check()?;
    let mut judge = Judge::new(algorithm, plan);
    let mut random = Random::new(plan.seed);
    let (worst, case) = first_case(plan, algorithm.problem, &mut judge, &mut random)?;
    let mut searcher = Searcher { plan, judge, random, worst, case, work, time_used, report };
    searcher.sample();
    for round in 1..=ROUNDS {
        let start = if round % 3 == 0 { searcher.worst.clone() } else { searcher.planted() };
        searcher.anneal(start, SAMPLING_END + (ANNEALING_END - SAMPLING_END) * round as f64 / ROUNDS as f64);
    }
    while searcher.shrink_once() {}
    (searcher.report)(1.0, &searcher.case);
    Ok(searcher.case)
}

/// A small one, so that there is something to report at once.
fn first_case(
    plan: &StressPlan,
    problem: Problem,
    judge: &mut Judge,
    random: &mut Random,
) -> Result<(Candidate, BadCase), String> {
    for attempt in 0..MOST_FIRST_TRIES {
        let mut candidate = moves::planted(plan, problem, random);
        candidate.requests.truncate(4 + attempt);
        if let Some(case) = judge.prove(&candidate, 0.0) {
            return Ok((candidate, case));
        }
    }
    let obstacle = judge.obstacle.take().unwrap_or_default();
    Err(format!("{} gives no answer with these settings. {obstacle}", plan.algorithm))
}

struct Searcher<'a> {
    plan: &'a StressPlan,
    judge: Judge,
    random: Random,
    worst: Candidate,
    /// What is proved of `worst`.
    case: BadCase,
    work: u64,
    time_used: Option<&'a dyn Fn() -> f64>,
    report: &'a mut dyn FnMut(f64, &BadCase),
}

impl Searcher<'_> {
    /// Reports, and gives the share done.
    fn progress(&mut self) -> f64 {
        let share = self.time_used.map_or(self.judge.work as f64 / self.work as f64, |time_used| time_used());
        (self.report)(share.min(1.0), &self.case);
        share
    }

    fn planted(&mut self) -> Candidate {
        moves::planted(self.plan, self.worst.problem, &mut self.random)
    }

    /// Takes the candidate as the worst if its proved ratio is higher, or the same with no more requests.
    fn offer(&mut self, candidate: &Candidate) -> bool {
        let Some(case) = self.judge.prove(candidate, self.case.ratio()) else { return false };
        if case.ratio() == self.case.ratio() && case.requests.len() > self.case.requests.len() {
            return false;
        }
        self.worst = candidate.clone();
        self.case = case;
        true
    }

    fn sample(&mut self) {
        let mut highest = 0.0;
        while self.progress() < SAMPLING_END {
            let candidate = self.planted();
            if let Some(ratio) = self.judge.estimate(&candidate).filter(|&ratio| ratio > highest) {
                highest = ratio;
                self.offer(&candidate);
            }
        }
    }

    /// Goes on until the share done reaches `end`.
    fn anneal(&mut self, mut current: Candidate, end: f64) {
        let start = self.progress();
        if start >= end {
            return;
        }
        let mut ratio = self.judge.estimate(&current).unwrap_or(0.0);
        let (mut peak, mut peak_ratio) = (current.clone(), ratio);
        while let share = self.progress()
            && share < end
        {
            // An invalid change counts too, or a candidate with no valid one would never be left.
            self.judge.work += 1;
            let Some(next) = moves::changed(&current, self.plan, &mut self.random) else { continue };
            let Some(next_ratio) = self.judge.estimate(&next) else { continue };
            let cooled = (share - start) / (end - start);
            let temperature = FIRST_TEMPERATURE + (LAST_TEMPERATURE - FIRST_TEMPERATURE) * cooled;
            let gain = (next_ratio - ratio) * current.cost().max(next.cost()) as f64;
            if !self.random.chance(libm::exp(gain / temperature)) {
                continue;
            }
            current = next;
            ratio = next_ratio;
            if ratio > peak_ratio {
                peak = current.clone();
                peak_ratio = ratio;
                // A mean over few seeds sets false records too often to prove each.
                if ratio > self.case.ratio() && !self.judge.takes_mean() {
                    self.offer(&peak);
                }
            }
        }
        self.offer(&peak);
    }

    fn shrink_once(&mut self) -> bool {
        let (worst, width) = (self.worst.clone(), self.plan.width);
        for candidate in moves::smaller(&worst).filter(|candidate| candidate.is_valid(width)) {
            if self.progress() >= 1.0 {
                return false;
            }
            if self.offer(&candidate) {
                return true;
            }
        }
        false
    }
}
