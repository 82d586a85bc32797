//! Showing stored work again: for an address, for a row of Saved work, or as the latest of all.

use crate::workspace::{
    Bookmark, Notice, Offer, Snapshot, Tab, Ticket, Workspace,
    activity::LESSON_TEXT,
    keys::Keys,
    link,
    storage::{Failure, OwnWork, Stored, Summary},
};

const SAVED_WORK: &str = "your saved work";

/// What cannot be shown at once, since it needs entries from storage or the code that reads lessons.
pub(crate) struct Visit {
    ticket: Ticket,
    /// Its fragment is empty if no address asked for it.
    bookmark: Bookmark,
    /// The bookmark's keys, or those that their work has been moved to.
    keys: Vec<String>,
    /// Its key is known only once storage has been listed.
    wants_latest: bool,
    /// A note has been recovered for one of its keys.
    has_note: bool,
    /// What was on screen when a read first failed.
    fallback: Option<Snapshot>,
}

impl Visit {
    fn new(ticket: Ticket, bookmark: Bookmark) -> Self {
        Self {
            ticket,
            keys: bookmark.keys.clone(),
            bookmark,
            wants_latest: false,
            has_note: false,
            fallback: None,
        }
    }

    pub(crate) fn ticket(&self) -> Ticket {
        self.ticket
    }

    pub(crate) fn keys(&self) -> &[String] {
        &self.keys
    }

    pub(crate) fn wants_latest(&self) -> bool {
        self.wants_latest
    }

    /// Recovery has saved a note under a new key, since another tab had changed its entry. The last note on
    /// an entry counts, as it is that of the tab which has just been reloaded.
    pub(crate) fn follow_move(&mut self, old: &str, new: &str) {
        if let Some(index) = self.bookmark.keys.iter().position(|key| key == old) {
            self.keys[index] = new.into();
            self.has_note = true;
        }
    }
}

impl Workspace {
    /// Shows what a bookmark stands for, or asks for what it needs.
    pub(crate) fn visit(&mut self, bookmark: Bookmark) -> Option<Visit> {
        let bookmark = bookmark.with_keys_of_address();
        self.opener.cancel();
        if bookmark.keys.is_empty() && !bookmark.names_lesson() {
            self.open_plain_link(&bookmark.fragment);
            return None;
        }
        let ticket =
            self.opener.begin_visit(if bookmark.keys.is_empty() { "the lesson" } else { SAVED_WORK });
        Some(Visit::new(ticket, bookmark))
    }

    /// For a visit with no address.
    pub(crate) fn visit_latest(&mut self) -> Visit {
        let ticket = self.opener.begin_visit(SAVED_WORK);
        Visit { wants_latest: true, ..Visit::new(ticket, Bookmark::default()) }
    }

    /// There is no latest work to wait for in a browser that allows no storage.
    pub(crate) fn go_on_without_storage(&mut self, ticket: Ticket) {
        if self.opener.end(ticket).is_some() {
            let advice =
                "Earlier work cannot be read here, and new work is kept only if you save it as a file.";
            self.overlays.inform("This browser blocks storage", advice);
        }
    }

    /// For a row of Saved work.
    pub(crate) fn reopen(&mut self, key: &str) -> Visit {
        self.overlays.close_dialog();
        let bookmark = Bookmark::new("", key);
        Visit::new(self.opener.begin(SAVED_WORK), bookmark)
    }

    /// Fills in the key of the latest work, from the list as storage has just given it.
    pub(crate) fn choose_latest(&self, visit: &mut Visit) -> Result<(), Failure> {
        let rows = self.saved_work().unwrap_or_default();
        let summaries = || rows.iter().filter_map(|row| row.content.as_ref().ok());
        // A task is saved when its link is copied, while the user stays with the drawing that it is set on.
        let is_passed_over = |summary: &Summary| summaries().any(|other| summary.is_task_on(other));
        let latest =
            rows.iter().find(|row| row.content.as_ref().is_ok_and(|summary| !is_passed_over(summary)));
        visit.keys = Vec::from_iter(latest.map(|row| row.key.clone()));
        self.listing.failure().filter(|_| visit.keys().is_empty()).map_or(Ok(()), Err)
    }

    /// Unsaved work for this key. For an address also the document on screen, which is slow to read again.
    fn work_in_memory(&self, visit: &Visit, key: &str) -> Option<OwnWork> {
        if visit.bookmark.fragment.is_empty() || self.document_key() != Some(key) {
            return self.autosave.find_unsaved(key);
        }
        Some(OwnWork::unedited(self.documents.work().id, self.snapshot().without_own_lesson(), false))
    }

    /// Whether there is no need to read it.
    pub(crate) fn holds(&self, visit: &Visit, key: &str) -> bool {
        self.work_in_memory(visit, key).is_some()
    }

    /// `entries` has storage's answer for each key that the tab did not hold. Gives the visit back if it is
    /// to be tried again.
    pub(crate) fn take_entries(
        &mut self,
        visit: Visit,
        entries: Result<Vec<(String, Stored)>, Failure>,
    ) -> Option<Visit> {
        if !self.opener.is_waiting_for(visit.ticket) {
            return None;
        }
        // A user who has begun to work on what was shown meanwhile is not torn away from it.
        if visit.fallback.as_ref().is_some_and(|shown| !self.snapshot().is_same_work(shown, false)) {
            self.opener.cancel();
            return None;
        }
        match entries {
            Ok(entries) => self.show_entries(visit, entries),
            Err(failure) => return self.report_unread(visit, failure),
        }
        None
    }

    fn report_unread(&mut self, mut visit: Visit, failure: Failure) -> Option<Visit> {
        if !self.opener.is_visiting() {
            self.opener.cancel();
            let advice = "The browser’s storage did not answer. The work is not lost: try again in a moment.";
            self.overlays.complain("That work could not be read", advice);
            return None;
        }
        let has_copy = link::names_document(&Keys::of(&visit.bookmark.fragment));
        if visit.fallback.is_none() {
            // The address may hold the work itself, though in an older state.
            if has_copy {
                self.open_link(&visit.bookmark.fragment);
            }
            visit.fallback = Some(self.snapshot());
            visit.ticket = self.opener.begin_visit(SAVED_WORK);
        }
        self.opener.note_failure(failure, has_copy);
        Some(visit)
    }

    fn show_entries(&mut self, visit: Visit, entries: Vec<(String, Stored)>) {
        self.opener.cancel();
        let mut found: Vec<OwnWork> =
            visit.keys().iter().filter_map(|key| self.work_in_memory(&visit, key)).collect();
        // Work that this tab has had open has its edits still, or has saved them since.
        let is_new_here = visit.has_note || !visit.keys.first().is_some_and(|key| self.autosave.has_had(key));
        let mut damage = None;
        for (key, stored) in entries {
            match stored {
                _ if self.holds(&visit, &key) => {}
                Stored::Found(loaded) => {
                    let work = self.documents.fresh_id();
                    self.autosave.adopt(work, &key, &loaded);
                    found.push(OwnWork::unedited(work, loaded.snapshot, loaded.entry.is_lesson));
                }
                Stored::Damaged(cause) => damage = Some(cause),
                Stored::Absent => {}
            }
        }
        let fragment = &visit.bookmark.fragment;
        if !found.is_empty() {
            self.show_own(fragment, found);
            // The work may have been left on the list of lessons, which would not show it.
            if fragment.is_empty() && !visit.wants_latest && self.front().lists_lessons() {
                self.choose_tab(Tab::Step);
            }
        } else if !fragment.is_empty() {
            self.open_link(fragment);
        } else if !visit.wants_latest {
            self.overlays.complain("That work cannot be opened", "This browser no longer holds it.");
        }
        if visit.bookmark.has_unsaved_edit && is_new_here {
            self.restore_unsaved_edit(fragment, visit.has_note);
        }
        if visit.wants_latest {
            damage =
                damage.or(self.saved_work().into_iter().flatten().find_map(|row| Some(row.content.err()?.0)));
        }
        if let Some(cause) = damage {
            self.report_damage(&cause);
        } else if visit.wants_latest {
            self.explain_latest();
        }
    }

    /// For an address from before a reload, which may be all that has an edit that storage refused.
    fn restore_unsaved_edit(&mut self, fragment: &str, has_note: bool) {
        let Ok(mut linked) = link::keys(fragment).and_then(|keys| link::read(&keys)) else {
            if !has_note {
                let cause = "Storage refused them before the reload. This is the last version that it has.";
                self.overlays.complain("Your last changes are missing", cause);
            }
            return;
        };
        if self.documents.work().is_own && link::holds_same_work(&linked, &self.snapshot()) {
            return;
        }
        linked.activity.lesson = self.lesson.place().cloned();
        self.load(linked, true);
        let detail = "Storage had refused them. Other work that it refused may be lost.";
        self.overlays.inform(format!("Your last changes to “{}” are back", self.document().title), detail);
    }

    /// The latest edit need not be what the user last looked at.
    fn explain_latest(&mut self) {
        let has_other_work = self.saved_work().is_some_and(|rows| rows.len() > 1);
        if has_other_work && !self.projector.is_presenting() {
            let hint = Notice::hint("Welcome back", "This is what you edited last.");
            self.overlays.show_notice(Notice { offer: Some(Offer::SavedWork("See all your work")), ..hint });
        }
    }

    /// `found` has a document, a lesson or both.
    fn show_own(&mut self, fragment: &str, mut found: Vec<OwnWork>) {
        self.is_embedded = false;
        self.playback.repeat(None);
        let lesson = found.iter().position(|own| own.is_lesson).map(|index| found.remove(index));
        let mut keys = link::keys(fragment).unwrap_or_default();
        let is_lesson_newer =
            lesson.as_ref().is_some_and(|lesson| take_stored_lesson(&mut keys, &lesson.snapshot));
        match (found.pop(), &lesson) {
            (Some(document), _) => self.show_own_document(document, &keys),
            (None, Some(lesson)) if is_lesson_newer => {
                self.show_own_lesson(&lesson.snapshot, &Keys::default())
            }
            (None, Some(lesson)) => self.show_own_lesson(&lesson.snapshot, &keys),
            (None, None) => {}
        }
        if let Some(lesson) =
            lesson.filter(|lesson| lesson.snapshot.activity.own_lesson() == self.lesson.own())
        {
            self.follow_own_lesson(lesson.work);
        }
    }

    fn show_own_document(&mut self, OwnWork { work, snapshot: stored, .. }: OwnWork, keys: &Keys) {
        let seen = link::read_onto(&stored, keys).unwrap_or_else(|_| stored.clone());
        if work == self.documents.work().id {
            self.show_settings_of(seen);
        } else {
            self.load(seen, true);
            self.documents.resume(work);
        }
        // An entry may hold a lesson beside its drawing, and will be written again without it.
        if stored.activity.own_lesson().is_some_and(|held| Some(held) != self.lesson.own()) {
            let work = self.documents.fresh_id();
            self.autosave.keep(OwnWork::unedited(work, stored.lesson_alone(), true));
        }
    }

    fn show_own_lesson(&mut self, stored: &Snapshot, keys: &Keys) {
        let seen = if link::names_document(keys) { link::read(keys) } else { link::read_onto(stored, keys) };
        let seen = seen.unwrap_or_else(|_| stored.clone());
        match seen.activity.lesson.clone().filter(|_| seen.is_lesson_alone()) {
            Some(place) => {
                self.leave_task();
                self.apply_activity(seen.activity, 0, self.stage.view());
                self.jump_to_slide(place);
            }
            None => {
                self.show_snapshot(seen);
                self.resume_stand_in(keys);
            }
        }
    }
}

/// Puts the stored text of a lesson in place of the address's. True if they differ: the address is then the
/// older, and its slide means nothing.
fn take_stored_lesson(keys: &mut Keys, stored: &Snapshot) -> bool {
    let Some(place) = &stored.activity.lesson else { return false };
    let is_newer = keys.get(LESSON_TEXT).is_some_and(|text| text != place.lesson.text);
    if is_newer {
        keys.set("slide", place.slide().id.clone());
        keys.remove("answer");
    }
    keys.set(LESSON_TEXT, place.lesson.text.clone());
    is_newer
}
