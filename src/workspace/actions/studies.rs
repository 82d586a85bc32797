//! Work beside the run on screen: the optimum, the comparison and the experiments.

use std::rc::Rc;

use crate::{
    algorithms::{Algorithm, Outcome, Setup, catalogue},
    model::Instance,
    studies::experiment::{self, Measured, Trial, Variable},
    trace::{Chart, Scene},
    workspace::{Tab, Workspace},
};

/// Beyond this the page does not look for the optimum unasked.
const MOST_PINS_FOR_OPTIMUM: usize = 20_000;

/// Trials on one instance, and the results so far, in order.
pub(crate) struct Study<T> {
    pub(crate) instance: Rc<Instance>,
    pub(crate) trials: Rc<Vec<Trial>>,
    pub(crate) results: Vec<T>,
    pub(crate) is_running: bool,
}

pub(crate) struct Compared {
    pub(crate) outcome: Outcome,
    pub(crate) scene: Rc<Scene>,
    pub(crate) milliseconds: f64,
}

#[derive(Default)]
pub(crate) struct Studies {
    pub(crate) optimum: Option<Study<Result<Compared, String>>>,
    pub(crate) comparison: Option<Study<Result<Compared, String>>>,
    /// The rows whose pictures are shown, the later choice last.
    pub(crate) pictured: [Option<usize>; 2],
    pub(crate) experiment: Option<Study<Measured>>,
    pub(crate) plan: Plan,
}

pub(crate) struct Plan {
    /// The name of what a sweep varies; None for a histogram over seeds.
    pub(crate) variable: Option<&'static str>,
    pub(crate) range: [Option<f64>; 2],
    pub(crate) runs: usize,
    /// The algorithms that a sweep shows beside the chosen one; None for the usual ones.
    pub(crate) rivals: Option<Vec<&'static str>>,
}

impl Default for Plan {
    fn default() -> Self {
        Self { variable: None, range: [None; 2], runs: 300, rivals: None }
    }
}

/// Starts the study afresh unless it is of these trials already. Out of sight it stops, and what is unfinished is dropped.
fn renew<T>(study: &mut Option<Study<T>>, instance: &Rc<Instance>, trials: Option<Vec<Trial>>) {
    let Some(trials) = trials else {
        return drop(study.take_if(|study| study.is_running || !Rc::ptr_eq(&study.instance, instance)));
    };
    if !study.as_ref().is_some_and(|study| Rc::ptr_eq(&study.instance, instance) && *study.trials == trials) {
        *study = Some(Study {
            instance: instance.clone(),
            trials: Rc::new(trials),
            results: Vec::new(),
            is_running: true,
        });
    }
}

impl Workspace {
    /// Brings the studies into line with the document and the tab, after every action.
    pub(crate) fn plan_studies(&mut self) {
        let (instance, once) = (self.instance().clone(), |setup| Trial { x: 0.0, setup, recipe: None });
        let [paper, exact] = [catalogue::paper_of, catalogue::exact_of]
            .map(|of| Setup::new(of(self.problem()).id, self.document.setup.k));
        let wants_optimum =
            (1..=MOST_PINS_FOR_OPTIMUM).contains(&instance.pin_count()) && self.embedding.is_none();
        let rows = (self.tab == Tab::Compare)
            .then(|| catalogue::of(self.problem()).map(|algorithm| once(self.setup_of(algorithm))).collect());
        let trials = (self.tab == Tab::Experiment).then(|| self.experiment_trials());
        renew(&mut self.studies.optimum, &instance, wants_optimum.then(|| vec![once(paper), once(exact)]));
        renew(&mut self.studies.comparison, &instance, rows);
        renew(&mut self.studies.experiment, &instance, trials);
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

    /// The interval that is known to hold the optimum; its upper end is open until something has solved.
    pub(crate) fn optimum(&self) -> Option<(usize, Option<usize>)> {
        let is_current = |trial: &Trial| {
            trial.setup.k == self.document.setup.k
                && catalogue::find(&trial.setup.algorithm).is_some_and(|a| a.problem == self.problem())
        };
        let studies = [&self.studies.optimum, &self.studies.comparison]
            .into_iter()
            .flatten()
            .filter(|study| is_current(&study.trials[0]));
        let outcomes = studies
            .flat_map(|study| study.results.iter().flatten())
            .map(|row| &row.outcome)
            .chain(self.outcome().filter(|_| self.is_run_current()));
        Some((
            outcomes.clone().map(Outcome::lower_bound).max()?,
            outcomes.filter_map(|outcome| outcome.cost).min(),
        ))
    }

    pub(crate) fn paper_cost(&self) -> Option<usize> {
        self.studies.optimum.as_ref()?.results.first()?.as_ref().ok()?.outcome.cost
    }

    pub(crate) fn picture_row(&mut self, row: usize, shown: [usize; 2]) {
        if !shown.contains(&row) {
            self.studies.pictured = [Some(shown[1]), Some(row)];
        }
    }

    /// A histogram needs a randomized algorithm; any other gets a sweep of k.
    pub(crate) fn variable(&self) -> Option<Variable> {
        let name = self.studies.plan.variable.or((!self.algorithm().is_randomized).then_some("k"))?;
        Some(
            Variable::all_for(self.algorithm())
                .find(|variable| variable.name() == name)
                .unwrap_or(Variable::K),
        )
    }

    pub(crate) fn range(&self, variable: Variable) -> (f64, f64) {
        let (usual, [from, to]) = (variable.usual_range(self.instance()), self.studies.plan.range);
        (from.unwrap_or(usual.0), to.unwrap_or(usual.1))
    }

    /// By default, the two that the problem's theorem chooses between.
    pub(crate) fn rivals(&self) -> Vec<&'static str> {
        self.studies
            .plan
            .rivals
            .clone()
            .unwrap_or_else(|| catalogue::rivals_of(self.problem()).map(|algorithm| algorithm.id).into())
    }

    pub(crate) fn toggle_rival(&mut self, id: &'static str) {
        let mut rivals = self.rivals();
        if rivals.extract_if(.., |rival| *rival == id).count() == 0 {
            rivals.push(id);
        }
        self.studies.plan.rivals = Some(rivals);
    }

    fn experiment_trials(&self) -> Vec<Trial> {
        let Some(variable) = self.variable() else {
            return experiment::over_seeds(&self.document.setup, self.studies.plan.runs);
        };
        let rivals = self.rivals();
        let shown = catalogue::of(self.problem())
            .filter(|algorithm| algorithm.id == self.algorithm().id || rivals.contains(&algorithm.id));
        let setups: Vec<_> = shown.map(|algorithm| self.setup_of(algorithm)).collect();
        experiment::sweep(
            self.instance(),
            &setups,
            variable,
            self.range(variable),
            self.studies.plan.runs / 10,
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
