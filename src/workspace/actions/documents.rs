//! Putting one document in another's place.

use std::rc::Rc;

use crate::{
    document::{Document, Drawing, examples::Example},
    picture::View,
    workspace::{Fold, Menu, Snapshot, Tab, Tool, Versus, Workspace, activity::Activity},
};

impl Workspace {
    /// Shows what a link, a slide or an example holds. If that is the work on screen, it stays that work,
    /// with the user's placement.
    pub(super) fn show_snapshot(&mut self, snapshot: Snapshot) {
        self.documents.end_stand_in();
        let is_same_task = snapshot.activity.homework.as_ref() == self.task.homework()
            && (!self.task.is_open() || snapshot.document.setup == self.document().setup);
        match is_same_task && self.documents.is_same_as(&snapshot.document) {
            true => self.show_settings_of(snapshot),
            false => self.load(snapshot, false),
        }
    }

    /// Takes all of a snapshot but the drawing and the placement.
    pub(super) fn show_settings_of(&mut self, Snapshot { document, step, view, activity }: Snapshot) {
        self.documents.set_run(document.setup, document.overrides);
        self.documents.forget_other_k();
        self.apply_activity(activity, step, view);
    }

    /// Shows a snapshot as other work, in one step that can be undone. The user's own is autosaved.
    pub(super) fn load(&mut self, Snapshot { document, step, view, activity }: Snapshot, is_own: bool) {
        self.note_leaving();
        self.documents.load(document, is_own);
        self.apply_activity(activity, step, view);
    }

    pub(super) fn note_leaving(&mut self) {
        self.task.note_leaving(self.documents.work().id, self.activity(), self.playback.linked_step());
    }

    /// Shows the document that is there with another activity.
    pub(super) fn apply_activity(&mut self, activity: Activity, step: u64, view: View) {
        let lesson_before = self.lesson.own().cloned();
        self.take_activity(activity);
        if self.lesson.own() != lesson_before.as_ref() {
            let work = self.documents.fresh_id();
            self.follow_own_lesson(work);
        }
        if !self.front().is_on_step_tab() || self.projector.is_presenting() {
            self.editor.choose_tool(Tool::Move);
        }
        self.follow_document(step);
        self.playback.drop_outdated_run();

        self.choose_view(view);
        self.stage.fit();
        self.overlays.close_all();
        self.opener.cancel();
        self.seek(step);
    }

    /// Opens a document for the present activity.
    pub(super) fn open_in_this_tab(&mut self, document: Document, is_own: bool) {
        let tab = if self.front().lists_lessons() { Tab::Step } else { self.tabs.chosen() };
        // A slide has no controls for a document that is not its own.
        self.overlays.set_unfolded(Fold::Lab, true);
        let activity = Activity {
            tab,
            score: (0, 0),
            versus: None,
            homework: None,
            proof: None,
            shows_prices: false,
            ..self.activity()
        };
        let snapshot = Snapshot { activity, ..document.into() };
        if is_own { self.load(snapshot, true) } else { self.show_snapshot(snapshot) }
    }

    pub(crate) fn open_example(&mut self, example: &Example) {
        self.open_in_this_tab(example.open(), false);
        self.overlays.set_unfolded(Fold::EditingTools, false);
    }

    /// An example at its start, with nothing asked for yet: what a newcomer sees first.
    pub(crate) fn is_first_screen(&self) -> bool {
        let has_asked = self.overlays.is_unfolded(Fold::EditingTools)
            || self.tabs.panel() != Activity::default().panel
            || self.stage.wants_prices()
            || self.overlays.menu() == Some(Menu::Bounds);
        self.front().is_single_run() && self.playback.position() == 0 && !self.is_guided() && !has_asked
    }

    /// A lesson or a task says what to do.
    pub(crate) fn is_guided(&self) -> bool {
        self.lesson.is_open() || self.task.is_open()
    }

    pub(crate) fn open_blank(&mut self) {
        self.open_in_this_tab(
            Document::new("Untitled", Drawing::default(), self.document().setup.clone()),
            false,
        );
        self.choose_tab(Tab::Step);
        self.choose_tool(Tool::Draw);
    }

    /// Brings the parts that show the document into line with it and with what is in front. A run that no
    /// longer fits is started again at this step.
    pub(super) fn follow_document(&mut self, step: u64) {
        if !Rc::ptr_eq(self.playback.instance(), self.instance()) {
            self.editor.forget_instance();
            if self.front().is_practice() {
                self.tabs.keep_step_of_run(0);
            }
        }
        let chosen = self.documents.set_aside().unwrap_or(self.document());
        if chosen.overrides.is_empty() && self.playback.versus() == Some(Versus::Unchanged) {
            self.playback.set_versus(None);
        }
        self.proving.follow(&self.documents.current().setup);
        let is_placing = self.front().is_practice() && !self.is_predicting();
        self.practice.measure(Some(self.documents.current()).filter(|_| is_placing));
        self.playback.follow(self.subject(), step);
        let has_run = self.practice.attempt().is_none() && self.front().proof().is_none();
        self.stage.follow(&self.documents.current().drawing, self.algorithm().inset.filter(|_| has_run));
    }
}
