//! A slide, a task and a link each hold a copy of a drawing. This leads from a copy to the saved original.

use crate::{
    document::{Document, WorkId},
    workspace::{
        Workspace, link,
        storage::{Kind, Loaded, Summary},
    },
};

impl Workspace {
    /// For just after a document's first edit.
    pub(super) fn is_edit_of_copy(&self) -> bool {
        let Some((before, _)) = self.documents.previous() else { return false };
        let is_from_task = is_drawn(before) && !self.task.is_open() && self.listing.has_task(&before.title);
        is_from_task || self.original_of(before).is_some()
    }

    /// For a document that is not the user's own.
    fn original_of(&self, document: &Document) -> Option<&str> {
        (is_drawn(document) && !self.task.is_open()).then(|| self.listing.key_of_drawing(&document.title))?
    }

    /// The key of the saved drawing whose name the document bears, if the document is only a copy.
    pub(crate) fn original_of_copy(&self) -> Option<&str> {
        (!self.documents.work().is_own).then(|| self.original_of(self.document()))?
    }

    /// The work on screen, if it may be saved work that has come as a link, such as an address that was
    /// pasted into a second tab. A slide's drawing stays a copy, and so does an answer that is being marked.
    pub(crate) fn possible_copy(&self) -> Option<WorkId> {
        let work = self.documents.work();
        let can_be_saved = match self.task.homework() {
            Some(homework) => homework.student.is_some() && self.mark_table().is_none(),
            None => is_drawn(self.document()) && !self.lesson.is_open(),
        };
        (can_be_saved && !work.is_own && !self.is_embedded).then_some(work.id)
    }

    /// Whether the screen has a drawing that is not the user's own, but may have a saved original.
    pub(crate) fn shows_drawing_from_link(&self) -> bool {
        is_drawn(self.document()) && !self.documents.work().is_own && !self.is_embedded
    }

    /// Of the entries that may hold just what is on screen.
    pub(crate) fn keys_of_possible_originals(&self) -> Vec<String> {
        let is_alike = |summary: &Summary| {
            matches!(summary.kind, Kind::Drawing | Kind::Answer { .. })
                && summary.title == self.document().title
                && summary.requests == self.instance().request_count()
        };
        let rows = self.saved_work().into_iter().flatten();
        rows.filter(|row| row.content.as_ref().is_ok_and(is_alike)).map(|row| row.key).collect()
    }

    /// If the entry holds just what `copy` shows, edits go to that entry from now on.
    pub(crate) fn take_as_original(&mut self, copy: WorkId, key: &str, loaded: &Loaded) {
        let is_possible = self.possible_copy() == Some(copy) && self.autosave.find_unsaved(key).is_none();
        if !is_possible || !link::holds_same_work(&self.snapshot(), &loaded.snapshot) {
            return;
        }
        self.documents.make_own(loaded.snapshot.document.drawing.positions.clone());
        self.autosave.adopt(copy, key, loaded);
        self.follow_document(self.playback.step_to_keep());
    }
}

/// An example and a blank drawing are copies of nothing.
fn is_drawn(document: &Document) -> bool {
    document.example.is_none() && !document.drawing.positions.is_empty()
}
