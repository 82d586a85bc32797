//! Runs beside the one on screen: the search for the optimum, Compare's rows and the experiments.

use std::rc::Rc;

use super::overlays::End;
use crate::{
    algorithms::{Algorithm, Outcome, Setup, catalogue},
    document::Document,
    studies::{
        CaseSize, Finding, MOST_IN_RANGE, Plan, Row, Studies, StudyKind,
        experiment::{self, Trial, Variable},
    },
    trace::Chart,
};

/// Beyond this the page does not look for the optimum unasked.
const MOST_PINS_FOR_OPTIMUM: usize = 20_000;

#[derive(Default)]
pub(crate) struct Research {
    studies: Studies,
    /// The two algorithms whose results Compare draws, the later choice last; None for the usual two.
    pictured: Option<[&'static str; 2]>,
    experiment: Plan,
    /// Nothing that this workspace shows needs it.
    skips_optimum: bool,
}

impl Research {
    pub(crate) fn studies(&self) -> &Studies {
        &self.studies
    }

    pub(crate) fn experiment(&self) -> &Plan {
        &self.experiment
    }

    pub(in crate::workspace) fn chosen_pictures(&self) -> Option<[&'static str; 2]> {
        self.pictured
    }

    pub(in crate::workspace) fn restore(&mut self, pictured: Option<[&'static str; 2]>, experiment: Plan) {
        self.pictured = pictured;
        self.experiment = experiment;
    }

    pub(in crate::workspace) fn skip_optimum(&mut self, skips: bool) {
        self.skips_optimum = skips;
    }

    /// They belong to one problem, and the user has chosen the other.
    pub(in crate::workspace) fn forget_chosen_algorithms(&mut self) {
        self.pictured = None;
        self.experiment.rivals = None;
    }

    /// Keeps the studies that are wanted going on this document, and stops the others.
    pub(in crate::workspace) fn plan(&mut self, document: &Document, is_wanted: impl Fn(StudyKind) -> bool) {
        for kind in [StudyKind::Optimum, StudyKind::Comparison, StudyKind::Experiment] {
            let trials = is_wanted(kind).then(|| self.trials(kind, document)).flatten();
            self.studies.renew(kind, &document.drawing.instance, trials);
        }
    }

    fn trials(&self, kind: StudyKind, document: &Document) -> Option<Vec<Trial>> {
        let (problem, pins) = (document.problem(), document.drawing.instance.pin_count());
        let once = |setup| Trial { x: 0.0, setup, recipe: None };
        match kind {
            StudyKind::Optimum if self.skips_optimum => None,
            StudyKind::Optimum => (1..=MOST_PINS_FOR_OPTIMUM).contains(&pins).then(|| {
                let solvers = [catalogue::paper_of(problem), catalogue::exact_of(problem)];
                solvers.map(|algorithm| once(Setup::new(algorithm.id, document.setup.k))).into()
            }),
            StudyKind::Comparison => {
                Some(catalogue::of(problem).map(|algorithm| once(document.setup_of(algorithm))).collect())
            }
            StudyKind::Experiment => {
                self.experiment.bad_case.is_none().then(|| self.experiment_trials(document))
            }
        }
    }

    pub(crate) fn take_finding(&mut self, kind: StudyKind, trials: &Rc<Vec<Trial>>, finding: Finding) {
        self.studies.take(kind, trials, finding);
    }

    pub(crate) fn stop(&mut self, kind: StudyKind) {
        self.studies.stop(kind);
    }

    pub(crate) fn restart(&mut self, kind: StudyKind) {
        self.studies.forget(kind);
    }

    /// All that has been found for this document's problem and k.
    pub(in crate::workspace) fn outcomes<'a>(
        &'a self,
        document: &'a Document,
    ) -> impl Iterator<Item = &'a Outcome> + Clone {
        let is_current = |trial: &Trial| {
            trial.setup.k == document.setup.k
                && catalogue::find(&trial.setup.algorithm).is_some_and(|a| a.problem == document.problem())
        };
        let studies = [&self.studies.optimum, &self.studies.comparison].into_iter().flatten();
        let rows = studies.filter(move |study| is_current(&study.trials[0])).flat_map(|study| &study.results);
        rows.flatten().map(|row| &row.outcome)
    }

    pub(crate) fn paper_cost(&self, document: &Document) -> Option<usize> {
        let row = self.studies.optimum.as_ref()?.result_of(catalogue::paper_of(document.problem()))?;
        row.as_ref().ok()?.outcome.cost
    }

    /// None until it has been run.
    pub(crate) fn compared(&self, algorithm: &Algorithm) -> Option<&Row> {
        self.studies.comparison.as_ref()?.result_of(algorithm)
    }

    /// The two that Compare draws: by default the problem's first, and the cheapest of the others.
    pub(crate) fn pictured(&self, document: &Document) -> [&'static Algorithm; 2] {
        let problem = document.problem();
        let find = |id: &str| catalogue::find(id).filter(|algorithm| algorithm.problem == problem);
        if let Some([Some(first), Some(second)]) = self.pictured.map(|ids| ids.map(find)) {
            return [first, second];
        }
        let [first, second] = catalogue::rivals_of(problem);
        let others = catalogue::of(problem).filter(|algorithm| algorithm.id != first.id);
        let costs =
            others.filter_map(|other| Some((self.compared(other)?.as_ref().ok()?.outcome.cost?, other)));
        [first, costs.min_by_key(|cost| cost.0).map_or(second, |cheapest| cheapest.1)]
    }

    pub(crate) fn picture_algorithm(&mut self, document: &Document, id: &'static str) {
        let shown = self.pictured(document).map(|algorithm| algorithm.id);
        if !shown.contains(&id) {
            self.pictured = Some([shown[1], id]);
        }
    }

    /// None is a histogram over seeds.
    pub(crate) fn choose_variable(&mut self, name: Option<&'static str>) {
        self.experiment =
            Plan { bad_case: None, variable: name, from: None, to: None, ..self.experiment.clone() };
    }

    pub(crate) fn set_case_size(&mut self, size: CaseSize) {
        self.experiment.bad_case = Some(size);
    }

    pub(crate) fn set_sweep_range(&mut self, end: End, value: f64) {
        match end {
            End::From => self.experiment.from = Some(value),
            End::To => self.experiment.to = Some(value),
        }
    }

    pub(crate) fn set_run_count(&mut self, runs: usize) {
        self.experiment.runs = runs;
    }

    /// A histogram needs a randomized algorithm; any other gets a sweep of k.
    pub(crate) fn variable(&self, document: &Document) -> Option<Variable> {
        let algorithm = document.algorithm();
        let name = self.experiment.variable.or((!algorithm.is_randomized).then_some("k"))?;
        Some(Variable::all_for(algorithm).find(|variable| variable.name() == name).unwrap_or(Variable::K))
    }

    pub(crate) fn sweep_range(&self, document: &Document, variable: Variable) -> (f64, f64) {
        let (from, to) = variable.usual_range(&document.drawing.instance);
        let own_k = (document.setup.k as f64).min(MOST_IN_RANGE);
        let to = if matches!(variable, Variable::K) { to.max(own_k) } else { to };
        (self.experiment.from.unwrap_or(from), self.experiment.to.unwrap_or(to))
    }

    /// By default, the two that the problem's theorem chooses between.
    pub(crate) fn rivals(&self, document: &Document) -> Vec<&'static str> {
        let usual = || catalogue::rivals_of(document.problem()).map(|algorithm| algorithm.id).into();
        self.experiment.rivals.clone().unwrap_or_else(usual)
    }

    pub(crate) fn toggle_rival(&mut self, document: &Document, id: &'static str) {
        let mut rivals = self.rivals(document);
        match rivals.contains(&id) {
            true => rivals.retain(|&rival| rival != id),
            false => rivals.push(id),
        }
        self.experiment.rivals = Some(rivals);
    }

    fn experiment_trials(&self, document: &Document) -> Vec<Trial> {
        let Some(variable) = self.variable(document) else {
            return experiment::over_seeds(&document.setup, self.experiment.runs);
        };
        let rivals = self.rivals(document);
        let shown = catalogue::of(document.problem())
            .filter(|algorithm| algorithm.id == document.setup.algorithm || rivals.contains(&algorithm.id));
        let setups: Vec<_> = shown.map(|algorithm| document.setup_of(algorithm)).collect();
        let range = self.sweep_range(document, variable);
        experiment::sweep(&document.drawing.instance, &setups, variable, range, self.experiment.runs / 10)
    }

    pub(crate) fn charts(&self, document: &Document) -> Vec<Chart> {
        let Some(study) = &self.studies.experiment else { return Vec::new() };
        let name = document.problem().name_of_cost();
        if let Some(variable) = self.variable(document) {
            let mut charts = experiment::curves(&study.trials, &study.results, variable.name(), name);
            let k = document.setup.k as f64;
            if matches!(variable, Variable::K) && study.trials.iter().any(|trial| trial.x == k) {
                charts.iter_mut().for_each(|chart| chart.markers.push(("your k".into(), k)));
            }
            return charts;
        }
        let given = document.setup.check().map(|checked| checked.1).unwrap_or_default();
        let input = document.setup.input(&document.drawing.instance, &given);
        experiment::histograms(
            &study.results,
            name,
            document.algorithm().expected_load.map(|mean| mean(&input)),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::examples;

    #[test]
    fn only_the_wanted_studies_run_and_a_stopped_one_stays_stopped() {
        let (document, mut research) = (examples::opening().open(), Research::default());
        let compares = |kind| kind == StudyKind::Comparison;
        research.plan(&document, compares);
        assert_eq!(
            research.studies().running(StudyKind::Comparison).unwrap().1.len(),
            catalogue::of(document.problem()).count()
        );
        assert!(research.studies().running(StudyKind::Optimum).is_none());
        research.stop(StudyKind::Comparison);
        research.plan(&document, compares);
        assert!(research.studies().running(StudyKind::Comparison).is_none());
        research.restart(StudyKind::Comparison);
        research.plan(&document, compares);
        assert!(research.studies().running(StudyKind::Comparison).is_some());
    }

    #[test]
    fn a_sweep_of_k_includes_the_users_own() {
        let (mut document, research) = (examples::opening().open(), Research::default());
        for k in 1..=40 {
            document.setup.k = k;
            let mut swept: Vec<usize> =
                research.experiment_trials(&document).iter().map(|it| it.setup.k).collect();
            swept.dedup();
            assert!(swept.contains(&k) && swept.is_sorted(), "{k} in {swept:?}");
        }
    }

    #[test]
    fn a_newly_pictured_algorithm_pushes_out_the_earlier_choice() {
        let (document, mut research) = (examples::opening().open(), Research::default());
        for id in ["ep-exact", "ep-weak", "ep-exact"] {
            research.picture_algorithm(&document, id);
        }
        assert_eq!(research.pictured(&document).map(|algorithm| algorithm.id), ["ep-exact", "ep-weak"]);
    }
}
