//! Writing a lesson from what is on screen.

use std::collections::BTreeMap;

use crate::{
    document::WorkId,
    workspace::{Dialog, Draft, Snapshot, Tab, Workspace, activity::Activity, staging, storage::DraftRecord},
};

impl Workspace {
    /// Adds what is on screen to the draft, as a slide.
    pub(crate) fn add_as_slide(&mut self) {
        let snapshot = self.snapshot();
        // The list of lessons is no picture for a slide.
        let tab = if self.front().lists_lessons() { Tab::Step } else { snapshot.activity.tab };
        let activity = Activity { tab, lesson: None, is_presenting: false, ..snapshot.activity };
        let link = self.link_writer.borrow_mut().link(&Snapshot { activity, ..snapshot });
        let Some(link) = link else {
            return self.overlays.complain("This cannot be a slide", "The drawing is too large for a link.");
        };
        let player =
            self.playback.player().filter(|_| self.has_transport() && self.playback.rival().is_none());
        let step_id = player.map(|player| {
            let count = player.steps_with(player.id()).take_while(|&step| step <= player.position()).count();
            format!("{}.{count}", player.id())
        });
        self.drafts.open_mut().add_slide(&self.documents.current().title, &link, step_id);
        self.overlays.open_dialog(Dialog::Lesson(None));
    }

    pub(crate) fn write_new_lesson(&mut self) {
        self.drafts.begin(Draft::starter());
        self.overlays.open_dialog(Dialog::Lesson(None));
    }

    /// The user's own lesson that is on screen.
    pub(crate) fn edit_lesson(&mut self) {
        if let Some(lesson) = self.lesson.own() {
            self.drafts.choose_for_lesson(&lesson.text);
            self.overlays.open_dialog(Dialog::Lesson(None));
        }
    }

    pub(crate) fn edit_draft(&mut self, key: &str) {
        self.drafts.choose(key);
        self.overlays.open_dialog(Dialog::Lesson(None));
    }

    /// Opens the draft at its last slide, and so keeps it as the user's own lesson.
    pub(crate) fn show_draft(&mut self) {
        let work = self.work_replaced_by_draft().unwrap_or_else(|| self.documents.fresh_id());
        self.show_draft_as(work);
    }

    pub(crate) fn show_draft_as_new_lesson(&mut self) {
        let work = self.documents.fresh_id();
        self.show_draft_as(work);
    }

    fn show_draft_as(&mut self, work: WorkId) {
        let lesson = match staging::read_lesson(self.drafts.open().text()) {
            Ok(lesson) => lesson,
            Err(error) => return self.overlays.open_dialog(Dialog::Lesson(Some(error.to_string()))),
        };
        let last = lesson.slides.len() - 1;
        self.drafts.note_kept();
        self.start_lesson_at(lesson, last);
        self.set_lesson_work_id(work);
    }

    /// A draft knows its lesson by the text alone, so it never replaces one that has since been changed.
    fn work_replaced_by_draft(&mut self) -> Option<WorkId> {
        let text = self.drafts.open().replaced_lesson()?;
        if let Some(work) = self.autosave.find_lesson(text) {
            return Some(work);
        }
        let mut rows = self.saved_work()?.into_iter();
        let row = rows.find(|row| row.content.as_ref().is_ok_and(|summary| summary.lesson_text == text))?;
        let work = self.documents.fresh_id();
        self.autosave.adopt_lesson(work, row.key, text);
        Some(work)
    }

    pub(crate) fn discard_open_draft(&mut self) {
        let key = self.drafts.open_key().to_owned();
        self.drafts.discard(&key);
        self.overlays.close_dialog();
    }

    /// `records` has every draft that storage holds now.
    pub(crate) fn take_draft_records(&mut self, records: BTreeMap<String, DraftRecord>) {
        let had_text = !self.drafts.open().text().is_empty();
        self.drafts.take_records(records);
        let is_editing = matches!(self.overlays.dialog(), Some(Dialog::Lesson(_)));
        if is_editing && had_text && self.drafts.open().text().is_empty() {
            self.overlays.close_dialog();
            self.overlays.inform("The draft is closed", "You have kept or discarded it in another tab.");
        } else if !is_editing {
            self.drafts.resume();
        }
    }

    /// Says under which id the user's own lesson is stored, if one is open. New slides then go to it.
    pub(super) fn set_lesson_work_id(&mut self, work: WorkId) {
        self.lesson.set_work(work);
        if let Some(lesson) = self.lesson.own() {
            self.drafts.choose_for_lesson(&lesson.text);
        }
    }

    /// For when a lesson file has taken the place of this draft, and the user might fear for it.
    pub(super) fn mention_draft(&mut self, draft: &Draft) {
        if draft.has_changes() && self.overlays.notice().is_none() {
            let title = format!("Your draft “{}” is still there", draft.title());
            self.overlays.inform(title, "Find it under Lessons.");
        }
    }
}
