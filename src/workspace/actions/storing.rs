//! The autosave, and the list of saved work.

use super::exporting::file_stem;
use crate::{
    document::WorkId,
    teaching::lesson,
    workspace::{
        Dialog, Menu, Notice, Offer, Snapshot, Workspace, saved,
        storage::{
            Failure, Listed, Origin, OwnWork, Save, SavePlan, Summary, Write,
            journal::{Recovered, Unsaved},
        },
    },
};

#[derive(Debug, PartialEq)]
pub(crate) struct LaterVersion<'a> {
    pub(crate) key: &'a str,
    pub(crate) summary: &'a Summary,
    pub(crate) is_from_other_tab: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum SaveState {
    Saved,
    /// Storage has refused an edit.
    Refused,
    /// The next edit saves it again.
    Deleted,
}

/// The name and the content of a lesson's file.
pub(crate) fn lesson_file(text: &str) -> (String, String) {
    (format!("{}.lesson.md", file_stem(lesson::heading(text).0)), text.into())
}

/// The same for any piece of work.
pub(crate) fn work_file(snapshot: &Snapshot, is_lesson: bool) -> (String, String) {
    match snapshot.activity.own_lesson().filter(|_| is_lesson) {
        Some(lesson) => lesson_file(&lesson.text),
        None => (format!("{}.channel-lab.json", file_stem(&snapshot.document.title)), saved::write(snapshot)),
    }
}

impl Workspace {
    /// Of the document on screen, if it is the user's own.
    pub(crate) fn document_key(&self) -> Option<&str> {
        let work = self.documents.work();
        self.autosave.key_of(work.id).filter(|_| work.is_own)
    }

    /// Of the lesson on screen, if it is the user's own.
    pub(super) fn lesson_key(&self) -> Option<&str> {
        self.lesson.own().and_then(|_| self.autosave.key_of(self.lesson.work()))
    }

    /// Of the user's own document and their own lesson, as far as these are on screen.
    pub(crate) fn entry_keys(&self) -> Vec<String> {
        self.document_key().into_iter().chain(self.lesson_key()).map(String::from).collect()
    }

    /// The document and the lesson each go to an entry of their own, and neither entry holds the other.
    pub(in crate::workspace) fn note_for_autosave(&mut self) {
        let (work, has_own_lesson) = (self.documents.work(), self.lesson.own().is_some());
        let mut on_screen = Vec::new();
        if work.is_edited && self.autosave.key_of(work.id).is_none() && self.is_edit_of_copy() {
            self.autosave.begin_work(work.id, false, Some(Origin::Copy));
        }
        if work.is_own {
            on_screen.push(OwnWork {
                work: work.id,
                snapshot: self.snapshot().without_own_lesson(),
                is_lesson: false,
                is_edited: work.is_edited,
            });
        }
        if has_own_lesson && !self.is_embedded {
            let is_kept_elsewhere = work.is_own || self.task.is_open();
            let snapshot = if is_kept_elsewhere { self.snapshot().lesson_alone() } else { self.snapshot() };
            on_screen.push(OwnWork::unedited(self.lesson.work(), snapshot, true));
        }
        self.autosave.note(on_screen);
    }

    pub(crate) fn begin_save(&mut self, work: WorkId) -> Option<Save> {
        self.autosave.begin(work)
    }

    pub(crate) fn finish_save(&mut self, save: Save, result: Result<Write, Failure>, now: u64) {
        if let Ok(write) = &result {
            self.mention_new_entry(&save, write);
        }
        if result.as_ref().is_ok_and(Write::is_edit) {
            self.listing.note_outdated();
        }
        self.autosave.finish(save, result, now);
    }

    /// If an edit has gone to another entry than the user may expect.
    fn mention_new_entry(&mut self, save: &Save, write: &Write) {
        let is_from_file = matches!(save.origin, Some(Origin::File(_)));
        let is_numbered_lesson = write.entry.is_lesson && write.entry.provenance.number.is_some();
        let is_second_lesson = is_from_file && is_numbered_lesson && self.overlays.notice().is_none();
        let cause = match write.plan {
            SavePlan::Fork if self.autosave.is_changed_by_this_tab(save.work) => {
                "You changed an earlier version, so both versions are kept."
            }
            SavePlan::Fork => "Another tab had changed it too, so both versions are kept.",
            _ if save.origin == Some(Origin::Copy) => {
                "Your edits are in a new drawing. The task, slide or drawing that it came from is unchanged."
            }
            _ if is_second_lesson => "It is from the file. Your lesson of that title stays as it is.",
            _ => return,
        };
        let notice =
            Notice::new(format!("Now saved separately, as “{}”", write.entry.name()), vec![cause.into()]);
        self.overlays.show_notice(Notice { offer: Some(Offer::SavedWork("Show both")), ..notice });
    }

    pub(crate) fn journalled(&mut self, work: WorkId, local_key: String) {
        self.autosave.journalled(work, local_key);
    }

    /// Queues recovered work for saving, and gives its new id.
    pub(crate) fn recover(&mut self, recovered: Recovered) -> WorkId {
        let work = self.documents.fresh_id();
        self.autosave.recover(work, recovered);
        work
    }

    pub(crate) fn report_damage(&mut self, cause: &str) {
        let advice = format!("{cause} It is kept as it is, under More → Saved work.");
        self.overlays.complain("Some saved work cannot be opened", advice);
    }

    /// Whether the screen shows something from the list of saved work, or offers to title a new lesson.
    pub(crate) fn needs_saved_work(&self) -> bool {
        matches!(self.overlays.dialog(), Some(Dialog::SavedWork | Dialog::Lesson(_) | Dialog::HandIn))
            || self.overlays.menu() == Some(Menu::More)
            || matches!(self.overlays.offer(), Some(Offer::HandedInAnswer(_)))
            || self.front().lists_lessons()
            || self.task.is_open() && self.task.student().is_none()
            || self.practice.attempt().is_some() && self.document().placement.is_empty()
    }

    /// None until storage has answered.
    pub(crate) fn saved_work(&self) -> Option<Vec<Listed>> {
        self.listing.rows(&self.autosave)
    }

    /// Of the document or the lesson on screen, if its entry has been changed since it was opened.
    pub(crate) fn later_version(&self) -> Option<LaterVersion<'_>> {
        let shown =
            [(self.documents.work().id, self.document_key()), (self.lesson.work(), self.lesson_key())];
        shown.into_iter().find_map(|(work, key)| {
            let summary = self.listing.find(key?).filter(|summary| self.autosave.is_behind(work, summary))?;
            let is_from_other_tab = !self.autosave.is_changed_by_this_tab(work);
            Some(LaterVersion { key: key?, summary, is_from_other_tab })
        })
    }

    /// Why stored work that the screen needs cannot be read, for as long as that lasts.
    pub(crate) fn read_failure(&self) -> Option<Failure> {
        self.opener.failure().or(self.listing.failure().filter(|_| self.needs_saved_work()))
    }

    /// None if there is nothing to say: the document is not the user's own, or its entry is yet to be made or
    /// has a later version.
    pub(crate) fn document_state(&self) -> Option<SaveState> {
        let (work, key) = (self.documents.work().id, self.document_key()?);
        match (self.autosave.is_saved(work)?, self.listing.find(key)) {
            (false, _) => Some(SaveState::Refused),
            (true, Some(summary)) if self.autosave.is_behind(work, summary) => None,
            // A list that is current lacks only what has been deleted.
            (true, None) if self.listing.is_current() => Some(SaveState::Deleted),
            (true, _) => Some(SaveState::Saved),
        }
    }

    /// Whether the lesson on screen is the user's own, and is what its entry holds.
    pub(crate) fn is_lesson_saved(&self) -> bool {
        let Some(key) = self.lesson_key() else { return false };
        let is_deleted = self.listing.is_current() && self.listing.find(key).is_none();
        self.autosave.is_saved(self.lesson.work()) == Some(true)
            && !is_deleted
            && self.later_version().is_none()
    }

    /// Why some work is not saved, for as long as that lasts.
    pub(crate) fn write_failure(&self) -> Option<Failure> {
        self.autosave.failure().filter(|_| self.autosave.has_refused_edit()).or(self.drafts.failure())
    }

    /// Of all that storage has refused, each as in: the drawing “Week 3”.
    pub(crate) fn unsaved_names(&self) -> Vec<String> {
        let drafts = self.drafts.refused().map(|draft| ("draft", draft.title().into()));
        let names = self.autosave.refused_names().chain(drafts);
        names.map(|(noun, title)| format!("the {noun} “{title}”")).collect()
    }

    /// The entry is being deleted. Gives the keys of local storage that hold it too.
    pub(crate) fn forget_entry(&mut self, key: &str) -> Vec<String> {
        self.autosave.forget(key)
    }

    /// Storage has deleted the entry, which the list still has.
    pub(crate) fn note_entry_deleted(&mut self, key: &str) {
        if let Some(text) = self.listed_lesson(key) {
            self.drafts.forget_lesson(&text);
        }
    }

    /// The text of the entry, if it is a lesson.
    pub(super) fn listed_lesson(&self, key: &str) -> Option<String> {
        let row = self.saved_work()?.into_iter().find(|row| row.key == key)?;
        Some(row.content.ok()?.lesson_text).filter(|text| !text.is_empty())
    }

    pub(crate) fn explain_saved_file(&mut self, name: &str) {
        if self.overlays.notice().is_none() && !self.projector.is_presenting() {
            let lesson = if self.lesson.own().is_some() { " and the lesson as it is shown" } else { "" };
            let detail = format!(
                "It has the drawing “{}”{lesson}. For your other work, see More\u{a0}→\u{a0}Saved work.",
                self.document_name()
            );
            self.overlays.show_notice(Notice::hint(format!("Saved as the file {name}"), &detail));
        }
    }

    /// Each with its name.
    pub(crate) fn refused_work_as_files(&self) -> Vec<(String, String)> {
        let file = |unsaved: Unsaved| work_file(&unsaved.snapshot, unsaved.is_lesson);
        let drafts = self.drafts.refused().map(|draft| lesson_file(draft.text()));
        self.autosave.unsaved().into_iter().map(file).chain(drafts).collect()
    }
}
