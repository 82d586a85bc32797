//! Choosing the problem, the algorithm and its settings. Each change reruns at once.

use std::rc::Rc;

use crate::{
    algorithms::{Algorithm, Setup, catalogue, reductions::Reduction},
    document::{Document, Drawing, examples},
    model::Problem,
    picture::View,
    workspace::{Front, Tab, Tool, Workspace, parts::tabs::Tabs},
};

impl Workspace {
    fn set_up(&mut self, setup: Setup, step: u64) {
        if let Err(error) = setup.check() {
            return self.overlays.complain("That setting cannot be used", error.to_string());
        }
        if setup.k != self.document().setup.k {
            self.overlays.withdraw_new_k();
        }
        let dropped = self.documents.set_up(setup);
        self.overlays.report_dropped(dropped, "change", "These settings have a run of their own.");
        self.follow_document(step);
    }

    pub(crate) fn adjust(&mut self, change: impl FnOnce(&mut Setup)) {
        let mut setup = self.document().setup.clone();
        change(&mut setup);
        if setup != self.document().setup {
            self.set_up(setup, self.playback.step_to_keep());
        }
    }

    /// Runs this setup from step 0, even if it was cancelled before.
    pub(crate) fn start_over(&mut self, setup: Setup) {
        // A task's settings are part of it, and so is the tab on which it is done.
        if setup != self.document().setup || !self.front().is_on_step_tab() {
            self.leave_task();
        }
        self.change_front(|workspace| workspace.playback.set_versus(None));
        self.choose_tab(Tab::Step);
        self.hide_prices();
        self.restart(setup);
    }

    fn restart(&mut self, setup: Setup) {
        let inset = self.stage.inset_at(false);
        self.change_front(|workspace| workspace.proving.choose(None));
        self.set_up(setup, 0);
        self.playback.ensure_run();
        self.seek(0);
        if inset != self.stage.inset_at(false) {
            self.stage.fit();
        }
    }

    pub(crate) fn choose_algorithm(&mut self, algorithm: &Algorithm) {
        if algorithm.problem != self.problem() {
            self.research.forget_chosen_algorithms();
        }
        let setup = self.documents.setup_for_algorithm(algorithm);
        self.restart(setup);
    }

    pub(crate) fn choose_problem(&mut self, problem: Problem) {
        if problem != self.problem() {
            self.choose_algorithm(catalogue::first_of(problem));
        }
    }

    pub(crate) fn choose_tab(&mut self, tab: Tab) {
        let was_practice = self.front().is_practice();
        self.switch_tabs(|tabs| tabs.choose(tab));
        // A notice would cover the first cards.
        if self.front().lists_lessons() {
            self.overlays.close_notice_unless_error();
        }
        if self.front().is_practice() && !was_practice {
            self.editor.choose_tool(Tool::Move);
            self.choose_practice(self.practice.prefers_predicting());
            self.choose_view(if self.stage.view() == View::Matrix { View::Matrix } else { View::Graph });
        }
    }

    pub(crate) fn choose_reduction(&mut self, reduction: Reduction) {
        self.switch_tabs(|tabs| tabs.choose_reduction(reduction));
    }

    fn switch_tabs(&mut self, change: impl FnOnce(&mut Tabs)) {
        let has_own_steps = |front: Front| front.reduction().is_some() || front.is_practice();
        let (instance, had_own_steps) = (self.instance().clone(), has_own_steps(self.front()));
        if !had_own_steps {
            self.tabs.keep_step_of_run(self.playback.linked_step());
        }
        self.change_front(|workspace| {
            change(&mut workspace.tabs);
            workspace.suit_example_to_reduction();
        });
        if had_own_steps && !has_own_steps(self.front()) {
            self.seek(self.tabs.step_of_run());
        }
        if !Rc::ptr_eq(&instance, self.instance()) {
            self.stage.fit();
        }
    }

    /// While a reduction is in front, an example that it can use stands in for one that it cannot. The user's
    /// own graph stays.
    pub(super) fn suit_example_to_reduction(&mut self) {
        let Some(reduction) = self.front().reduction() else { return self.documents.end_stand_in() };
        let is_replaceable = self.document().example.is_some() && !self.documents.work().is_own;
        if is_replaceable
            && !reduction.takes(self.instance())
            && let Some(example) = examples::find(reduction.example())
        {
            self.documents.stand_in(example.open());
        }
    }

    /// Changes what is in front. If that needs another run, the run starts at its first step.
    pub(super) fn change_front(&mut self, change: impl FnOnce(&mut Self)) {
        change(self);
        self.playback.pause();
        self.follow_document(0);
        self.playback.drop_outdated_run();
    }

    /// Makes the instance that a reduction has built the document.
    pub(crate) fn open_construction(&mut self) {
        let Some(built) = self.playback.construction() else { return };
        let drawing = Drawing::new(built.player.scene().instance().clone(), built.positions.to_vec());
        let setup = Setup::new(catalogue::first_of(Problem::ChannelAllocation).id, built.k);
        let title = format!("Built from {}", self.document().title);
        self.choose_tab(Tab::Step);
        self.open_in_this_tab(Document::new(&title, drawing, setup), true);
    }
}
