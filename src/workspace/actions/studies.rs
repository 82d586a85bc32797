//! What the studies and the run on screen know together, and the ways from a study to a run.

use crate::{
    algorithms::Outcome,
    model::bounds::LowerBound,
    studies::StudyKind,
    teaching::lesson::Counter,
    workspace::{Snapshot, Stress, Tab, Versus, Workspace, activity::Activity},
};

/// With more requests the search is long and too large to prove anything, so the lower bound does not wait.
const MOST_TO_WAIT_FOR: usize = 256;

impl Workspace {
    /// Keeps the studies going that the screen shows.
    pub(in crate::workspace) fn plan_studies(&mut self) {
        let (shown, is_embedded) = (self.front().study(), self.is_embedded);
        let is_wanted = |kind| shown == Some(kind) || kind == StudyKind::Optimum && !is_embedded;
        self.research.plan(self.documents.current(), is_wanted);
        let size = self.research.experiment().bad_case.filter(|_| is_wanted(StudyKind::Experiment));
        self.bad_case_search.plan(size, &self.documents.current().setup);
    }

    /// All that has been found for this instance, problem and k.
    pub(super) fn outcomes(&self) -> impl Iterator<Item = &Outcome> + Clone {
        self.research.outcomes(self.documents.current()).chain(self.playback.current_outcome())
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

    /// The lower bound is shown only once the search for it has ended.
    pub(crate) fn is_optimum_awaited(&self) -> bool {
        self.instance().request_count() <= MOST_TO_WAIT_FOR
    }

    /// The search for the optimum may yet raise the lower bound.
    pub(crate) fn is_lower_bound_pending(&self) -> bool {
        let is_searching = self.research.studies().optimum.as_ref().is_some_and(|study| study.is_running);
        let is_met = self.optimum().is_some_and(|(least, most)| most == Some(least));
        is_searching && !is_met && self.is_optimum_awaited()
    }

    /// None while its lower end may yet rise.
    pub(crate) fn settled_optimum(&self) -> Option<(usize, Option<usize>)> {
        self.optimum().filter(|_| !self.is_lower_bound_pending())
    }

    /// None while it may yet change, and where a task or a slide keeps it back.
    pub(crate) fn shown_lower_bound(&self) -> Option<usize> {
        let is_kept_back = self.task.is_open() || !self.lesson.shows_counter(Counter::Bound);
        self.settled_optimum().filter(|_| !is_kept_back).map(|(least, _)| least)
    }

    /// While that is the kind of experiment that is chosen.
    pub(crate) fn stress(&self) -> Option<&Stress> {
        self.bad_case_search.stress().filter(|_| self.research.experiment().bad_case.is_some())
    }

    pub(crate) fn search_with_next_seed(&mut self) {
        self.adjust(|setup| setup.seed = setup.seed.wrapping_add(1));
    }

    /// Beside its optimum, at step 0.
    pub(crate) fn open_bad_case(&mut self) {
        let title = format!("Bad for {}", self.algorithm().name.to_lowercase());
        let Some(document) = self.bad_case_search.worst_as_document(&title) else { return };
        let activity = Activity { tab: Tab::Step, versus: Some(Versus::Optimum), ..self.activity() };
        self.load(Snapshot { activity, ..document.into() }, true);
    }
}
