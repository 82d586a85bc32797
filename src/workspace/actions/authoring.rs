//! Opening a draft, and keeping it as a lesson.

use std::collections::BTreeMap;

use crate::{
    document::WorkId,
    teaching::lesson,
    workspace::{
        Dialog, Draft, Frame, ListedDraft, Notice, Offer, Workspace,
        parts::drafts::USUAL_TITLE,
        staging,
        storage::{DraftRecord, free_number, numbered},
    },
};

/// In milliseconds.
const RECENT: u64 = 120_000;

/// Where keeping the draft would put it.
#[derive(Debug, PartialEq)]
pub(crate) enum DraftTarget {
    NewLesson,
    /// Over its lesson, which this tab has had open.
    Work(WorkId),
    /// Over its lesson, which has this key in storage.
    Entry(String),
    /// In a new lesson, since its own has been changed or deleted.
    Outdated,
    /// Storage has not said whether its lesson is there.
    Unread,
}

impl Workspace {
    pub(crate) fn write_new_lesson(&mut self) {
        self.drafts.begin(Draft::starter(&self.unused_lesson_title(USUAL_TITLE)));
        self.open_editor(None);
    }

    /// `wanted`, with a number after it if it is taken.
    pub(super) fn unused_lesson_title(&self, wanted: &str) -> String {
        let rows = self.saved_work().unwrap_or_default();
        let stored = rows.iter().filter_map(|row| Some(row.content.as_ref().ok()?.name()));
        let drafts = self.drafts.list().into_iter().map(|listed| listed.draft.title());
        let written = drafts.chain(self.drafts.current().base_title()).map(String::from);
        let taken: Vec<String> = stored.chain(written).collect();
        numbered(wanted, free_number(wanted, &taken))
    }

    /// The user's own lesson that is on screen, or its later version if another tab has made one. Of a
    /// built-in lesson it makes a copy.
    pub(crate) fn edit_lesson(&mut self) {
        let Some(place) = self.lesson.place().cloned() else { return };
        match self.latest_lesson_text().map(String::from) {
            Some(text) => self.edit_lesson_with_text(&text),
            None => self.edit_copy_of(&place.lesson.text),
        }
        self.lesson_editor.choose_slide(place.index);
    }

    /// For a built-in lesson. It goes on with the draft of an earlier copy, if there is one.
    pub(crate) fn edit_copy_of(&mut self, text: &str) {
        let title = format!("{} (my copy)", lesson::heading(text).0);
        let earlier = self.drafts.list().into_iter().find(|listed| listed.draft.title() == title);
        match earlier.map(|listed| listed.key.to_owned()) {
            Some(key) => self.drafts.choose(&key),
            None => {
                let copy = lesson::rewriting::without_checks(&lesson::with_slides_written_out(text));
                self.drafts.begin(Draft::new(lesson::retitled(&copy, &self.unused_lesson_title(&title))));
            }
        }
        self.open_editor(None);
    }

    fn latest_lesson_text(&self) -> Option<&str> {
        let later = self.later_version().map(|later| later.summary.lesson_text.as_str());
        later.filter(|text| !text.is_empty()).or(self.lesson.own().map(|lesson| lesson.text.as_str()))
    }

    /// For a page that has just loaded, and may have taken an open editor with it.
    pub(crate) fn mention_recent_draft(&mut self, now: u64) {
        let can_show_notice = match self.frame() {
            Frame::Full => {
                self.overlays.notice().is_none_or(|notice| notice.is_hint) && !self.front().lists_lessons()
            }
            Frame::Presenting | Frame::Embedded | Frame::Task(_) => false,
        };
        let is_recent = |listed: &ListedDraft| listed.saved_at.is_some_and(|at| now.abs_diff(at) < RECENT);
        let recent = self.drafts.list().into_iter().find(is_recent).filter(|_| can_show_notice);
        let Some(ListedDraft { key, draft, .. }) = recent else { return };
        let notice = Notice::new(format!("Your draft “{}” is saved", draft.title()), Vec::new());
        self.overlays.show_notice(Notice {
            offer: Some(Offer::Draft(key.into())),
            is_lasting: true,
            ..notice
        });
    }

    /// Whether a draft has changes to the user's own lesson on screen.
    pub(crate) fn has_draft_of_lesson(&self) -> bool {
        let text = self.latest_lesson_text();
        text.is_some() && self.drafts.list().iter().any(|listed| listed.draft.lesson_to_update() == text)
    }

    pub(crate) fn edit_lesson_with_text(&mut self, text: &str) {
        self.drafts.choose_for_lesson(text);
        self.open_editor(None);
    }

    pub(crate) fn edit_draft(&mut self, key: &str) {
        self.drafts.choose(key);
        self.open_editor(None);
    }

    /// Makes the draft the user's own lesson, and opens that at the editor's slide.
    pub(crate) fn keep_draft(&mut self) {
        self.keep_draft_showing(self.slide_in_editor());
    }

    /// None unless the editor shows the draft as it is.
    fn slide_in_editor(&self) -> Option<usize> {
        (self.lesson_editor.text() == self.drafts.current().text()).then(|| self.lesson_editor.slide())
    }

    /// `slide` is an index; None is the last.
    pub(super) fn keep_draft_showing(&mut self, slide: Option<usize>) {
        let text = self.drafts.current().lesson_to_update().unwrap_or_default().to_owned();
        let work = match self.draft_target() {
            DraftTarget::Work(work) => work,
            DraftTarget::Entry(key) => {
                let work = self.documents.fresh_id();
                self.autosave.adopt_lesson(work, key, &text);
                work
            }
            DraftTarget::NewLesson | DraftTarget::Outdated => self.documents.fresh_id(),
            DraftTarget::Unread => {
                let problem = "Its lesson cannot be read just now. Try again, or keep it as a new lesson.";
                return self.overlays.open_dialog(Dialog::Lesson(Some(problem.into())));
            }
        };
        self.keep_draft_as(work, slide);
    }

    pub(crate) fn keep_draft_as_new_lesson(&mut self) {
        let (draft, slide) = (self.drafts.current(), self.slide_in_editor());
        // A draft with an error stays as it is, and so goes on being a draft of its lesson.
        if staging::read_lesson(draft.text()).is_ok() {
            let text = lesson::retitled(draft.text(), &self.unused_lesson_title(draft.title()));
            self.drafts.current_mut().edit(text);
        }
        let work = self.documents.fresh_id();
        self.keep_draft_as(work, slide);
    }

    fn keep_draft_as(&mut self, work: WorkId, slide: Option<usize>) {
        let lesson = match staging::read_lesson(self.drafts.current().text()) {
            Ok(lesson) => lesson,
            Err(error) => return self.overlays.open_dialog(Dialog::Lesson(Some(error.to_string()))),
        };
        let index = slide.unwrap_or(usize::MAX).min(lesson.slides.len() - 1);
        self.drafts.note_kept();
        self.start_lesson_at(lesson, index);
        self.follow_own_lesson(work);
    }

    /// A draft knows its lesson by the text alone, so it never replaces one that has since been changed.
    pub(crate) fn draft_target(&self) -> DraftTarget {
        let Some(text) = self.drafts.current().lesson_to_update() else { return DraftTarget::NewLesson };
        let (work, key) = (self.autosave.find_lesson(text), self.listing.key_of_lesson(text));
        match (work, key) {
            (Some(work), _) if self.autosave.has_unwritten_changes(work) || !self.listing.is_current() => {
                DraftTarget::Work(work)
            }
            (Some(work), Some(key)) if self.autosave.key_of(work) == Some(key) => DraftTarget::Work(work),
            (_, Some(key)) => DraftTarget::Entry(key.into()),
            (_, None) if self.listing.is_current() => DraftTarget::Outdated,
            (_, None) => DraftTarget::Unread,
        }
    }

    pub(crate) fn discard_current_draft(&mut self) {
        let key = self.drafts.current_key().to_owned();
        self.drafts.discard(&key);
        self.overlays.close_dialog();
    }

    /// `records` has every draft that storage holds now.
    pub(crate) fn take_draft_records(&mut self, records: BTreeMap<String, DraftRecord>) {
        let before = self.drafts.current().clone();
        self.drafts.take_records(records);
        let is_listed = |key: &str| self.drafts.list().iter().any(|listed| listed.key == key);
        if matches!(self.overlays.offer(), Some(Offer::Draft(key)) if !is_listed(key)) {
            self.overlays.close_notice();
        }
        let is_editing = matches!(self.overlays.dialog(), Some(Dialog::Lesson(_)));
        let is_gone = before.has_changes() && !self.drafts.current().has_changes();
        if is_editing && is_gone {
            self.overlays.close_dialog();
            let notice = Notice::new("You finished with this draft in another tab", Vec::new());
            // The user is in the other tab just now.
            self.overlays.show_notice(Notice {
                offer: Some(Offer::FinishedDraft(before)),
                is_lasting: true,
                ..notice
            });
        } else if is_editing {
            self.show_draft_in_editor(None);
        } else if !self.is_setting_up_slide() {
            self.drafts.resume();
        }
    }

    /// The saved lesson that has just these words, under any title: its key and its name.
    pub(crate) fn lesson_kept_from(&self, draft: &Draft) -> Option<(String, String)> {
        self.saved_work()?.into_iter().find_map(|row| {
            let summary = row.content.ok()?;
            let [kept, written] =
                [&*summary.lesson_text, draft.text()].map(|text| lesson::retitled(text, ""));
            (kept == written).then(|| (row.key, summary.name()))
        })
    }

    /// For one that another tab has discarded.
    pub(crate) fn restore_draft(&mut self, draft: Draft) {
        self.drafts.begin(draft);
        self.open_editor(None);
    }

    /// Says under which id the user's own lesson is stored, if one is open. New slides then go to it.
    pub(super) fn follow_own_lesson(&mut self, work: WorkId) {
        self.lesson.set_work(work);
        if let Some(lesson) = self.lesson.own() {
            self.drafts.choose_for_lesson(&lesson.text);
        }
    }

    /// A lesson file takes this draft's place in the editor, which could look like a loss.
    pub(super) fn mention_draft(&mut self, draft: &Draft) {
        if draft.has_changes() && self.overlays.notice().is_none() {
            let title = format!("Your draft “{}” is still there", draft.title());
            self.overlays.inform(title, "Find it under Lessons, with the lesson from the file.");
        }
    }
}
