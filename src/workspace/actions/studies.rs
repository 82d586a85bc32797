//! Work beside the run on screen: the optimum, the comparison and the experiments.

use std::rc::Rc;

use crate::{
    algorithms::{Algorithm, Outcome, Setup, catalogue},
    model::bounds::LowerBound,
    studies::{
        Finding, Plan, Row, StudyKind,
        experiment::{self, Trial, Variable},
    },
    trace::Chart,
    workspace::{End, Tab, Workspace},
};

/// Beyond this the page does not look for the optimum unasked.
const MOST_PINS_FOR_OPTIMUM: usize = 20_000;

impl Workspace {
    /// Brings the studies into line with the document and the tab. It runs after every action.
    pub(in crate::workspace) fn plan_studies(&mut self) {
        let (instance, problem) = (self.instance().clone(), self.problem());
        let once = |setup| Trial { x: 0.0, setup, recipe: None };
        let for_optimum = [catalogue::paper_of(problem), catalogue::exact_of(problem)]
            .map(|algorithm| once(Setup::new(algorithm.id, self.document.setup.k)));
        let wants_optimum =
            (1..=MOST_PINS_FOR_OPTIMUM).contains(&instance.pin_count()) && !self.is_embedded();
        let rows = (self.tab() == Tab::Compare)
            .then(|| catalogue::of(problem).map(|algorithm| once(self.setup_of(algorithm))).collect());
        let is_measuring = self.tab() == Tab::Experiment && self.activity.experiment.bad_case.is_none();
        let trials = is_measuring.then(|| self.experiment_trials());
        self.studies.renew(StudyKind::Optimum, &instance, wants_optimum.then(|| for_optimum.into()));
        self.studies.renew(StudyKind::Comparison, &instance, rows);
        self.studies.renew(StudyKind::Experiment, &instance, trials);
    }

    pub(crate) fn take_finding(&mut self, kind: StudyKind, trials: &Rc<Vec<Trial>>, finding: Finding) {
        self.studies.take(kind, trials, finding);
    }

    pub(crate) fn stop_study(&mut self, kind: StudyKind) {
        self.studies.stop(kind);
    }

    pub(crate) fn restart_study(&mut self, kind: StudyKind) {
        self.studies.forget(kind);
    }

    /// The present settings for the chosen algorithm, and the defaults for any other.
    pub(crate) fn setup_of(&self, algorithm: &Algorithm) -> Setup {
        let setup = &self.document.setup;
        if algorithm.id == setup.algorithm {
            setup.clone()
        } else {
            Setup { seed: setup.seed, ..Setup::new(algorithm.id, setup.k) }
        }
    }

    /// All that has been found for this instance, problem and k.
    pub(super) fn outcomes(&self) -> impl Iterator<Item = &Outcome> + Clone {
        let is_current = |trial: &Trial| {
            trial.setup.k == self.document.setup.k
                && catalogue::find(&trial.setup.algorithm).is_some_and(|a| a.problem == self.problem())
        };
        let studies = [&self.studies.optimum, &self.studies.comparison].into_iter().flatten();
        let rows = studies.filter(move |study| is_current(&study.trials[0])).flat_map(|study| &study.results);
        rows.flatten().map(|row| &row.outcome).chain(self.outcome().filter(|_| self.is_run_current()))
    }

    /// The interval that is known to hold the optimum; its upper end is open until something has solved.
    pub(crate) fn optimum(&self) -> Option<(usize, Option<usize>)> {
        let least = self.outcomes().map(Outcome::lower_bound).max()?;
        Some((least, self.outcomes().filter_map(|outcome| outcome.cost).min()))
    }

    /// With their reasons, the strongest first.
    pub(crate) fn lower_bounds(&self) -> Vec<&LowerBound> {
        let mut bounds: Vec<&LowerBound> = self.outcomes().flat_map(|outcome| &outcome.bounds).collect();
        bounds.sort_by_key(|bound| (std::cmp::Reverse(bound.value), &bound.reason));
        bounds.dedup();
        bounds
    }

    /// The strongest that anything has proved for this instance and k, so that all of the page shows one.
    pub(crate) fn lower_bound(&self) -> Option<usize> {
        self.optimum().map(|(least, _)| least)
    }

    pub(crate) fn paper_cost(&self) -> Option<usize> {
        let row = self.studies.optimum.as_ref()?.result_of(catalogue::paper_of(self.problem()))?;
        row.as_ref().ok()?.outcome.cost
    }

    /// None until it has been run.
    pub(crate) fn compared(&self, algorithm: &Algorithm) -> Option<&Row> {
        self.studies.comparison.as_ref()?.result_of(algorithm)
    }

    /// The two that Compare draws: by default the problem's first, and the cheapest of the others.
    pub(crate) fn pictured(&self) -> [&'static Algorithm; 2] {
        let problem = self.problem();
        let find = |id: &str| catalogue::find(id).filter(|algorithm| algorithm.problem == problem);
        if let Some([Some(first), Some(second)]) = self.activity.pictured.map(|ids| ids.map(find)) {
            return [first, second];
        }
        let [first, second] = catalogue::rivals_of(problem);
        let others = catalogue::of(problem).filter(|algorithm| algorithm.id != first.id);
        let costs =
            others.filter_map(|other| Some((self.compared(other)?.as_ref().ok()?.outcome.cost?, other)));
        [first, costs.min_by_key(|cost| cost.0).map_or(second, |cheapest| cheapest.1)]
    }

    pub(crate) fn picture_algorithm(&mut self, id: &'static str) {
        let shown = self.pictured().map(|algorithm| algorithm.id);
        if !shown.contains(&id) {
            self.activity.pictured = Some([shown[1], id]);
        }
    }

    /// None is a histogram over seeds.
    pub(crate) fn choose_variable(&mut self, name: Option<&'static str>) {
        let plan = &mut self.activity.experiment;
        *plan = Plan { bad_case: None, variable: name, from: None, to: None, ..plan.clone() };
    }

    pub(crate) fn set_sweep_range(&mut self, end: End, value: f64) {
        match end {
            End::From => self.activity.experiment.from = Some(value),
            End::To => self.activity.experiment.to = Some(value),
        }
    }

    pub(crate) fn set_run_count(&mut self, runs: usize) {
        self.activity.experiment.runs = runs;
    }

    /// A histogram needs a randomized algorithm; any other gets a sweep of k.
    pub(crate) fn variable(&self) -> Option<Variable> {
        let name = self.activity.experiment.variable.or((!self.algorithm().is_randomized).then_some("k"))?;
        Some(
            Variable::all_for(self.algorithm())
                .find(|variable| variable.name() == name)
                .unwrap_or(Variable::K),
        )
    }

    pub(crate) fn sweep_range(&self, variable: Variable) -> (f64, f64) {
        let (from, to) = variable.usual_range(self.instance());
        let plan = &self.activity.experiment;
        (plan.from.unwrap_or(from), plan.to.unwrap_or(to))
    }

    /// By default, the two that the problem's theorem chooses between.
    pub(crate) fn rivals(&self) -> Vec<&'static str> {
        let usual = || catalogue::rivals_of(self.problem()).map(|algorithm| algorithm.id).into();
        self.activity.experiment.rivals.clone().unwrap_or_else(usual)
    }

    pub(crate) fn toggle_rival(&mut self, id: &'static str) {
        let mut rivals = self.rivals();
        if rivals.extract_if(.., |rival| *rival == id).count() == 0 {
            rivals.push(id);
        }
        self.activity.experiment.rivals = Some(rivals);
    }

    fn experiment_trials(&self) -> Vec<Trial> {
        let Some(variable) = self.variable() else {
            return experiment::over_seeds(&self.document.setup, self.activity.experiment.runs);
        };
        let rivals = self.rivals();
        let shown = catalogue::of(self.problem())
            .filter(|algorithm| algorithm.id == self.algorithm().id || rivals.contains(&algorithm.id));
        let setups: Vec<_> = shown.map(|algorithm| self.setup_of(algorithm)).collect();
        experiment::sweep(
            self.instance(),
            &setups,
            variable,
            self.sweep_range(variable),
            self.activity.experiment.runs / 10,
        )
    }

    pub(crate) fn charts(&self) -> Vec<Chart> {
        let (Some(study), name) = (&self.studies.experiment, self.problem().name_of_cost()) else {
            return Vec::new();
        };
        let (setup, given) =
            (&self.document.setup, self.document.setup.check().map(|checked| checked.1).unwrap_or_default());
        match self.variable() {
            Some(variable) => experiment::curves(&study.trials, &study.results, variable.name(), name),
            None => experiment::histograms(
                &study.results,
                name,
                self.algorithm().expected_load.map(|mean| mean(&setup.input(self.instance(), &given))),
            ),
        }
    }
}
