//! Naming the document, and renaming saved work.

use crate::{
    model::words::{clean_label, shortened},
    teaching::lesson,
    workspace::{Workspace, storage::numbered},
};

pub(crate) const MOST_NAME_LETTERS: usize = 80;

impl Workspace {
    /// None if nothing is left of it.
    pub(crate) fn clean_name(name: &str) -> Option<String> {
        Some(shortened(&clean_label(name), MOST_NAME_LETTERS)).filter(|name| !name.is_empty())
    }

    /// The number that Saved work shows after the document's title.
    pub(crate) fn document_number(&self) -> Option<u32> {
        self.autosave.number_of(self.documents.work().id, &self.document().title)
    }

    /// As Saved work lists it.
    pub(crate) fn document_name(&self) -> String {
        numbered(&self.document().title, self.document_number())
    }

    /// The same for the lesson on screen; empty if there is none.
    pub(crate) fn lesson_name(&self) -> String {
        let title = self.lesson.place().map_or("", |place| &place.lesson.title);
        let number = self.lesson.own().and(self.autosave.number_of(self.lesson.work(), title));
        numbered(title, number)
    }

    /// Names the document, as a step to undo.
    pub(crate) fn rename(&mut self, name: &str) {
        if let Some(name) = Self::clean_name(name) {
            self.documents.rename(name);
        }
    }

    /// Renames a row of Saved work. Gives the name for storage to write, unless the work is on screen and is
    /// saved as any edit is.
    pub(crate) fn rename_entry(&mut self, key: &str, name: &str) -> Option<String> {
        let name = Self::clean_name(name)?;
        if self.document_key() == Some(key) {
            self.documents.rename(name);
            return None;
        }
        let shown = self.lesson.own().filter(|_| self.lesson_key() == Some(key));
        let Some(text) = shown.map(|lesson| lesson.text.clone()).or_else(|| self.listed_lesson(key)) else {
            return Some(name);
        };
        // A longer title can take a lesson past its limit.
        let renamed = lesson::parse(&lesson::retitled(&text, &name))
            .inspect_err(|error| self.overlays.complain("That lesson cannot be renamed", error.to_string()))
            .ok()?;
        if self.lesson_key() != Some(key) {
            return Some(name);
        }
        self.drafts.rename_lesson(&text, &name);
        self.lesson.take_renamed(renamed);
        None
    }

    /// Storage has renamed the entry, which the list still has as it was.
    pub(crate) fn note_entry_renamed(&mut self, key: &str, name: &str) {
        self.autosave.note_entry_changed(key);
        if let Some(text) = self.listed_lesson(key) {
            self.drafts.rename_lesson(&text, name);
        }
    }
}
