//! Runs any algorithm: checks the settings before, and the answer after.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Algorithm, Answer, Input, Prices, Run, Value, catalogue};
use crate::{
    model::{
        Allocation, Instance, Problem,
        bounds::{LowerBound, lower_bounds},
        words::{real, whole},
    },
    trace::{Arg, Bounded, Claim, Detail, Followed, Overrides, Recorder, Role, Sentence, Trace, Watch, say},
};

/// With the instance, this decides a run completely.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Setup {
    pub(crate) algorithm: String,
    pub(crate) k: usize,
    pub(crate) seed: u64,
    /// As typed. One that is absent takes its default for the instance.
    pub(crate) params: BTreeMap<String, String>,
}

/// How a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Status {
    /// It found a feasible allocation.
    Solved,
    /// It found one, and proved that none costs less.
    Optimal,
    /// It ended without one.
    Failed,
}

/// Why a run could not start: the text names the cause and what to change.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct SolveError(pub(crate) String);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Outcome {
    pub(crate) status: Status,
    /// Feasible; empty if the run failed.
    pub(crate) allocation: Allocation,
    pub(crate) cost: Option<usize>,
    /// Strongest first. Never empty.
    pub(crate) bounds: Vec<LowerBound>,
    /// Behind one of the bounds. Only `ep-exact` looks for them.
    pub(crate) prices: Option<Prices>,
    pub(crate) claims: Vec<Claim>,
    /// Of a distributed run.
    pub(crate) rounds: Option<usize>,
    pub(crate) failure: Option<String>,
    /// None unless the user has changed the run.
    pub(crate) steering: Option<Steering>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Steering {
    /// In order. If one of the overrides is missing here, they are not of this run.
    pub(crate) followed: Vec<Followed>,
    /// None if the unchanged run fails.
    pub(crate) unchanged_cost: Option<usize>,
}

impl Steering {
    /// The first change that the analysis does not cover.
    pub(crate) fn departure(&self) -> Option<&Followed> {
        self.followed.iter().find(|followed| !followed.is_within_rule)
    }
}

impl Outcome {
    pub(crate) fn lower_bound(&self) -> usize {
        self.bounds[0].value
    }

    /// The least that the cost is proved not to pass.
    pub(crate) fn upper_bound(&self) -> f64 {
        self.claims.iter().filter_map(|claim| claim.bound_on(Bounded::Cost)).reduce(f64::min).unwrap_or(0.0)
    }

    /// What the run says of `Algorithm::guarantee`.
    pub(crate) fn guarantee(&self) -> Option<&Claim> {
        self.claims.iter().find(|claim| claim.role == Role::Guarantee)
    }

    /// The first bound that the algorithm's own analysis puts on a figure: its source and its value.
    pub(crate) fn proved_bound(&self, figure: Bounded) -> Option<(String, f64)> {
        let mut own = self.claims.iter().filter(|claim| claim.role != Role::Trivial);
        own.find_map(|claim| Some((claim.source.clone(), claim.bound_on(figure)?)))
    }
}

pub(crate) type Given = Vec<(&'static str, Value)>;

impl Setup {
    pub(crate) fn new(algorithm: &str, k: usize) -> Self {
        Self { algorithm: algorithm.into(), k, seed: 1, params: BTreeMap::new() }
    }

    /// Checks all that does not depend on the instance.
    pub(crate) fn check(&self) -> Result<(&'static Algorithm, Given), SolveError> {
        let Some(algorithm) = catalogue::find(&self.algorithm) else {
            let known: Vec<_> = catalogue::ALL.iter().map(|algorithm| algorithm.id).collect();
            let known = known.join(", ");
            return Err(SolveError(format!(
                "There is no algorithm “{}”. Choose from {known}.",
                self.algorithm
            )));
        };
        if self.k == 0 || u32::try_from(self.k).is_err() {
            let (meaning, k) = (algorithm.problem.meaning_of_k().to_ascii_lowercase(), self.k);
            return Err(SolveError(format!("k ({meaning}) must be from 1 to {}, not {k}.", u32::MAX)));
        }
        let given = self.params.iter().map(|(name, text)| check_parameter(algorithm, name, text));
        Ok((algorithm, given.collect::<Result<_, _>>().map_err(SolveError)?))
    }

    pub(crate) fn input<'a>(&self, instance: &'a Instance, given: &'a Given) -> Input<'a> {
        Input { instance, k: self.k, seed: self.seed, given }
    }
}

fn check_parameter(algorithm: &Algorithm, name: &str, text: &str) -> Result<(&'static str, Value), String> {
    let Some(parameter) = algorithm.parameters.iter().find(|parameter| parameter.name == name) else {
        let names: Vec<_> = algorithm.parameters.iter().map(|parameter| parameter.name).collect();
        let takes = if names.is_empty() { "none".into() } else { names.join(", ") };
        return Err(format!("{} has no parameter “{name}”. It takes {takes}.", algorithm.id));
    };
    match parameter.kind.parse(text) {
        Some(value) => Ok((parameter.name, value)),
        None => Err(format!("{name} must be {}, not “{text}”.", parameter.kind.describe())),
    }
}

static SUMMARY: Sentence = Sentence::remark("summary", "{}");
static EMPTY: Sentence =
    Sentence::remark("empty", "There are no requests, so there is nothing to place: the cost is 0.");
static MATCHED: Sentence = Sentence::remark(
    "matched",
    "Done: {#request} on {}{#channel}, with a {} of {}. That meets the lower bound, so nothing can beat \
     it.{}",
);
static DONE: Sentence = Sentence::remark("done", "Done: {#request} on {}{#channel}, with a {} of {}.{}{}");
static FAILED: Sentence = Sentence::remark("failed", "Failed. {}");

/// The fast solver.
pub(crate) fn run(instance: &Instance, setup: &Setup, watch: Watch) -> Result<Outcome, SolveError> {
    run_with(catalogue::code_of(setup.check()?.0), instance, setup, watch)
}

fn run_with(code: Run, instance: &Instance, setup: &Setup, watch: Watch) -> Result<Outcome, SolveError> {
    let (algorithm, given) = setup.check()?;
    let watch = Watch { time_used: watch.time_used.filter(|_| algorithm.is_search), ..watch };
    drive(algorithm, code, &setup.input(instance, &given), &mut Recorder::silent(watch))
}

/// The same run, with its steps and with the user's changes.
pub(crate) fn record(
    instance: &Instance,
    setup: &Setup,
    overrides: &Overrides,
    detail: Detail,
    watch: Watch,
) -> Result<(Outcome, Trace), SolveError> {
    record_with(catalogue::code_of(setup.check()?.0), instance, setup, overrides, detail, watch)
}

/// For a caller that has the algorithm's code already.
pub(crate) fn record_with(
    code: Run,
    instance: &Instance,
    setup: &Setup,
    overrides: &Overrides,
    detail: Detail,
    watch: Watch,
) -> Result<(Outcome, Trace), SolveError> {
    let (algorithm, given) = setup.check()?;
    let mut recorder = Recorder::taping(algorithm.listing, detail, watch).steered_by(overrides.all());
    let mut outcome = drive(algorithm, code, &setup.input(instance, &given), &mut recorder)?;
    if !overrides.is_empty() {
        let unchanged_cost = run_with(code, instance, setup, watch)?.cost;
        let steering = Steering { followed: recorder.followed().to_vec(), unchanged_cost };
        let obstacle =
            steering.departure().map(|change| format!("at step {} you {}", change.step, change.words));
        let judged = |claim: Claim| match claim.survives_changes || claim.obstacle.is_some() {
            true => claim,
            false => claim.unless(obstacle.clone()),
        };
        outcome.claims = outcome.claims.into_iter().map(judged).collect();
        outcome.steering = Some(steering);
    }
    Ok((outcome, recorder.finish()))
}

fn drive(
    algorithm: &Algorithm,
    code: Run,
    input: &Input,
    recorder: &mut Recorder,
) -> Result<Outcome, SolveError> {
    let (instance, problem) = (input.instance, algorithm.problem);
    let bounds = lower_bounds(instance, problem, input.k);
    let mut outcome = Outcome {
        status: Status::Solved,
        allocation: Allocation::default(),
        cost: Some(0),
        bounds,
        prices: None,
        claims: Vec::new(),
        rounds: None,
        failure: None,
        steering: None,
    };
    if instance.request_count() == 0 {
        recorder.step(&EMPTY, || say![]);
        return Ok(Outcome {
            status: if algorithm.is_search { Status::Optimal } else { Status::Solved },
            ..outcome
        });
    }
    if let Some(objection) = (algorithm.objection)(input) {
        return Err(SolveError(objection));
    }
    recorder.step(&SUMMARY, || say![Arg::with_gist(algorithm.gist, algorithm.summary)]);
    let answer = code(input, recorder);
    let (trivial, least) = (trivial_bound(instance, problem), outcome.lower_bound());
    let claims = recorder.claims().iter().map(|claim| noting_if_idle(claim.clone(), &trivial, least));
    outcome.claims = claims.chain([trivial.clone()]).collect();
    outcome.rounds = recorder.rounds;
    match answer {
        Answer::Failed(reason) => {
            let gist = recorder.gist_of_failure.take();
            recorder.step_again(&FAILED, say![Arg::with_gist(gist.as_deref(), &reason)]);
            return Ok(Outcome { status: Status::Failed, cost: None, failure: Some(reason), ..outcome });
        }
        Answer::Found(allocation) => outcome.allocation = allocation,
        Answer::Proved(allocation) => (outcome.allocation, outcome.status) = (allocation, Status::Optimal),
        Answer::Priced { allocation, is_proved, prices, bound } => {
            outcome.allocation = allocation;
            outcome.status = if is_proved { Status::Optimal } else { Status::Solved };
            let place = outcome.bounds.partition_point(|bound| bound.value >= prices.bound);
            outcome.bounds.insert(place, prices.lower_bound());
            outcome.prices = Some(prices);
            if !is_proved && bound > outcome.lower_bound() {
                let reason =
                    format!("Branch and bound has ruled out every allocation below {}.", whole(bound));
                outcome.bounds.insert(0, LowerBound { value: bound, reason });
            }
        }
    }
    let cost = outcome.allocation.check(instance, problem, input.k).map_err(|violation| {
        SolveError(format!("{} has a bug: its answer is not feasible, since {violation}.", algorithm.id))
    })?;
    if outcome.status == Status::Optimal && cost > outcome.lower_bound() {
        outcome.bounds.insert(
            0,
            LowerBound {
                value: cost,
                reason: "Branch and bound has ruled out every cheaper allocation.".into(),
            },
        );
    }
    let channels = outcome.allocation.channels.iter().filter(|channel| !channel.topics.is_empty()).count();
    let serving = outcome.allocation.channels.iter().filter(|channel| !channel.requests.is_empty()).count();
    let share =
        Arg::Addition(if serving < channels { format!("{} of the ", whole(serving)) } else { String::new() });
    let (m, name, bound) =
        (instance.request_count(), problem.name_of_cost().to_ascii_lowercase(), outcome.lower_bound());
    let remark = Arg::Remark(std::mem::take(&mut recorder.closing_remark));
    let delayed = recorder.delayed.take();
    if cost == bound {
        recorder.step(&MATCHED, || say![m, share, channels, name, cost, remark].at_delayed(delayed));
    } else {
        let bound = Arg::LowerBound(bound as u64);
        recorder.step(&DONE, || say![m, share, channels, name, cost, bound, remark].at_delayed(delayed));
    }
    Ok(Outcome { cost: Some(cost), ..outcome })
}

/// A bound that is no better than the trivial one is true, and says nothing.
fn noting_if_idle(claim: Claim, trivial: &Claim, lower_bound: usize) -> Claim {
    let most = trivial.bound_on(Bounded::Cost).unwrap_or(f64::MAX);
    let ratio = most / lower_bound as f64;
    match (claim.bound_on(Bounded::Cost), claim.bound_on(Bounded::Ratio)) {
        (Some(cost), _) if cost >= most => {
            claim.noting(format!("It says nothing here: no allocation costs more than {}.", real(most)))
        }
        (_, Some(proved)) if proved >= ratio => claim.noting(format!(
            "It says nothing here: no allocation has a ratio above {:.2}.",
            (100.0 * ratio).ceil() / 100.0
        )),
        _ => claim,
    }
}

fn trivial_bound(instance: &Instance, problem: Problem) -> Claim {
    let (formula, most) = match problem {
        Problem::ChannelAllocation => (r"\text{cost} \le n", instance.topic_count()),
        Problem::EdgePartitioning => (r"\text{cost} \le \sum |R_i|", instance.pin_count()),
    };
    Claim::new("In any case", formula)
        .with_numbers(String::new(), most as f64)
        .bounding(Bounded::Cost)
        .in_role(Role::Trivial)
        .surviving_changes()
}
