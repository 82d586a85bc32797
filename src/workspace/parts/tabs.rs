//! The tab that is chosen, and the settings that only say what a tab shows.

use super::{practice::Practice, proving::Proving};
use crate::{
    algorithms::reductions::Reduction,
    workspace::{
        activity::{Activity, Panel, Tab},
        front::Front,
    },
};

pub(crate) struct Tabs {
    tab: Tab,
    panel: Panel,
    reduction: Reduction,
    /// Where the algorithm's run stood when a reduction or practice took its place.
    step_of_run: u64,
}

impl From<&Activity> for Tabs {
    fn from(activity: &Activity) -> Self {
        Self { tab: activity.tab, panel: activity.panel, reduction: activity.reduction, step_of_run: 0 }
    }
}

impl Tabs {
    /// For the header and the link. To decide anything, ask `Workspace::front`.
    pub(crate) fn chosen(&self) -> Tab {
        self.tab
    }

    pub(in crate::workspace) fn choose(&mut self, tab: Tab) {
        self.tab = tab;
    }

    pub(crate) fn panel(&self) -> Panel {
        self.panel
    }

    pub(crate) fn choose_panel(&mut self, panel: Panel) {
        self.panel = panel;
    }

    pub(crate) fn reduction(&self) -> Reduction {
        self.reduction
    }

    pub(in crate::workspace) fn choose_reduction(&mut self, reduction: Reduction) {
        self.reduction = reduction;
    }

    pub(in crate::workspace) fn step_of_run(&self) -> u64 {
        self.step_of_run
    }

    pub(in crate::workspace) fn keep_step_of_run(&mut self, step: u64) {
        self.step_of_run = step;
    }

    /// The one place where a tab is told from another.
    pub(in crate::workspace) fn front(
        &self,
        proving: &Proving,
        practice: &Practice,
        has_rival: bool,
    ) -> Front {
        match (self.tab, proving.chosen()) {
            (Tab::Step, Some(proof)) => Front::Proof(proof),
            (Tab::Step, None) if has_rival => Front::Pair,
            (Tab::Step, None) => Front::Run,
            (Tab::Compare, _) => Front::Compare,
            (Tab::Experiment, _) => Front::Experiment,
            (Tab::Hardness, _) => Front::Reduction(self.reduction),
            (Tab::Try, _) if practice.prefers_predicting() => Front::Predicting,
            (Tab::Try, _) => Front::Placing,
            (Tab::Lessons, _) => Front::LessonList,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_proof_waits_behind_another_tab() {
        let (mut tabs, mut proving, practice) =
            (Tabs::from(&Activity::default()), Proving::default(), Practice::default());
        assert!(tabs.front(&proving, &practice, false).is_single_run());
        proving.choose(Some("lemma-4.1"));
        tabs.choose(Tab::Try);
        assert!(tabs.front(&proving, &practice, true).is_practice());
        tabs.choose(Tab::Step);
        assert_eq!(tabs.front(&proving, &practice, true).proof().unwrap().id, "lemma-4.1");
    }
}
