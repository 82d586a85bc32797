//! Knows, for each piece of this tab's work, its entry in storage and what has yet to reach it.

use std::collections::BTreeMap;

use super::{
    columns::{self, Stamps},
    entry::{Entry, Listed, Loaded, Revision, Summary, lesson_revision},
    journal::{self, Recovered, Unsaved},
    provenance::Origin,
    save::{Save, SavePlan, Write},
};
use crate::{document::WorkId, workspace::snapshot::Snapshot};

/// In milliseconds.
const RETRY_AFTER: u64 = 3000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Failure {
    Full,
    /// The browser's settings allow this site no storage.
    Blocked,
    /// Anything else, such as a connection that has closed. It may pass.
    Interrupted,
}

/// One thing of the user's, which has an entry to itself.
pub(crate) struct OwnWork {
    pub(crate) work: WorkId,
    pub(crate) snapshot: Snapshot,
    pub(crate) is_lesson: bool,
    /// It was made here, so an entry with the same content is other work that only looks alike.
    pub(crate) is_edited: bool,
}

impl OwnWork {
    /// For work that has come from a file, a link or storage.
    pub(crate) fn unedited(work: WorkId, snapshot: Snapshot, is_lesson: bool) -> Self {
        Self { work, snapshot, is_lesson, is_edited: false }
    }
}

pub(crate) struct Autosave {
    /// Starts every key that this tab makes, and no other tab's.
    tab_name: String,
    keys_made: u32,
    slots: BTreeMap<WorkId, Slot>,
}

#[derive(Default)]
struct Slot {
    key: String,
    is_lesson: bool,
    seen: Option<Revision>,
    /// The time of the edit that `seen` stands for, if it is known.
    seen_at: Option<u64>,
    /// As last read or written. It is let go once the work is off the screen.
    saved: Option<(Snapshot, Stamps)>,
    /// On its way into storage.
    writing: Option<Snapshot>,
    /// Fresher than both.
    waiting: Option<Snapshot>,
    edited_at: Option<u64>,
    /// With its time.
    failure: Option<(Failure, u64)>,
    local_copies: Vec<String>,
    /// Another tab may have stored the note, so the work must be saved even if that edit was undone.
    is_edited_since_note: bool,
    is_edited: bool,
    is_changed_by_this_tab: bool,
    /// These three are as the entry last said.
    is_changed_since_hand_in: Option<bool>,
    title: String,
    number: Option<u32>,
    /// Both are for the next save to record.
    origin: Option<Origin>,
    hand_in_made_at: Option<u64>,
}

impl Slot {
    /// Whether it differs from the entry in more than the step, the tab and the settings.
    fn is_edit(&self, snapshot: &Snapshot) -> bool {
        self.is_edited_since_note
            || self.saved.as_ref().is_none_or(|(saved, _)| !snapshot.is_same_work(saved, self.is_lesson))
    }

    fn has_note(&self) -> bool {
        self.local_copies.iter().any(|key| journal::is_note(key))
    }

    fn number_after(&self, title: &str) -> Option<u32> {
        self.number.filter(|_| self.title == title)
    }

    /// The work, if storage has refused an edit of it.
    fn refused_edit(&self) -> Option<&Snapshot> {
        self.failure.and(self.unsaved()).filter(|unsaved| self.is_edit(unsaved))
    }

    fn unsaved(&self) -> Option<&Snapshot> {
        self.waiting.as_ref().or(self.writing.as_ref())
    }
}

impl Autosave {
    pub(crate) fn new(tab_name: String) -> Self {
        Self { tab_name, keys_made: 0, slots: BTreeMap::new() }
    }

    fn fresh_key(&mut self) -> String {
        self.keys_made += 1;
        format!("{}-{}", self.tab_name, self.keys_made)
    }

    /// Whether the work's entry has been edited elsewhere since this tab last read or wrote it.
    pub(crate) fn is_behind(&self, work: WorkId, stored: &Summary) -> bool {
        let Some(slot) = self.slots.get(&work).filter(|slot| slot.failure.is_none()) else { return false };
        // The list may be older than this tab's last write. Renaming in the list leaves the time as it is.
        let differs = Some(stored.edited_at) >= slot.seen_at && Some(stored.revision) != slot.seen;
        differs && !slot.writing.as_ref().is_some_and(|writing| slot.is_edit(writing))
    }

    /// Whether it was this tab that last changed the work's entry, but not as this work: Undo has led back to
    /// work that was renamed or opened again.
    pub(crate) fn is_changed_by_this_tab(&self, work: WorkId) -> bool {
        self.slots.get(&work).is_some_and(|slot| slot.is_changed_by_this_tab)
    }

    pub(crate) fn note_entry_changed(&mut self, key: &str) {
        for slot in self.slots.values_mut().filter(|slot| slot.key == key) {
            slot.is_changed_by_this_tab = true;
        }
    }

    /// None until its first save has ended.
    pub(crate) fn is_saved(&self, work: WorkId) -> Option<bool> {
        let slot = self.slots.get(&work)?;
        let has_failed = slot.refused_edit().is_some();
        (has_failed || slot.seen.is_some()).then_some(!has_failed)
    }

    pub(crate) fn has_unwritten_changes(&self, work: WorkId) -> bool {
        self.slots.get(&work).is_some_and(|slot| slot.unsaved().is_some())
    }

    pub(crate) fn has_had(&self, key: &str) -> bool {
        self.slots.values().any(|slot| slot.key == key)
    }

    pub(crate) fn key_of(&self, work: WorkId) -> Option<&str> {
        self.slots.get(&work).map(|slot| slot.key.as_str())
    }

    /// Hears, after every action, what of the user's own is on screen: a document, a lesson, both or neither.
    pub(crate) fn note(&mut self, on_screen: Vec<OwnWork>) {
        for (&work, slot) in &mut self.slots {
            if slot.unsaved().is_none() && on_screen.iter().all(|shown| shown.work != work) {
                slot.saved = None;
            }
        }
        on_screen.into_iter().for_each(|own| self.keep(own));
    }

    /// Gives the work a key, unless it has one.
    pub(crate) fn begin_work(&mut self, work: WorkId, is_lesson: bool, origin: Option<Origin>) {
        if !self.slots.contains_key(&work) {
            let key = self.fresh_key();
            self.slots.insert(work, Slot { key, is_lesson, origin, ..Slot::default() });
        }
    }

    pub(crate) fn is_changed_since_hand_in(&self, work: WorkId) -> Option<bool> {
        self.slots.get(&work)?.is_changed_since_hand_in
    }

    /// The number that its entry has after this title.
    pub(crate) fn number_of(&self, work: WorkId, title: &str) -> Option<u32> {
        self.slots.get(&work)?.number_after(title)
    }

    pub(crate) fn note_hand_in_made(&mut self, work: WorkId, now: u64) {
        if let Some(slot) = self.slots.get_mut(&work) {
            slot.hand_in_made_at = Some(now);
        }
    }

    /// Sees to it that this reaches storage, unless it is there already.
    pub(crate) fn keep(&mut self, OwnWork { work, snapshot, is_lesson, is_edited }: OwnWork) {
        self.begin_work(work, is_lesson, None);
        let Some(slot) = self.slots.get_mut(&work) else { return };
        slot.is_edited |= is_edited;
        if slot.unsaved().is_some_and(|unsaved| unsaved.document.drawing != snapshot.document.drawing) {
            slot.edited_at = None;
        }
        slot.is_edited_since_note |= slot.has_note()
            && slot.unsaved().is_some_and(|unsaved| !unsaved.is_same_work(&snapshot, is_lesson));
        let known = slot.writing.as_ref().or(slot.saved.as_ref().map(|saved| &saved.0));
        // A copy in local storage is removed only by a save, and would otherwise come back.
        let is_known =
            known == Some(&snapshot) && slot.local_copies.is_empty() && slot.hand_in_made_at.is_none();
        slot.waiting = (!is_known).then_some(snapshot);
    }

    /// An entry has been opened as this work.
    pub(crate) fn adopt(&mut self, work: WorkId, key: &str, Loaded { entry, snapshot }: &Loaded) {
        let slot = Slot {
            key: key.into(),
            is_lesson: entry.is_lesson,
            seen: Some(entry.revision()),
            seen_at: Some(entry.edited_at),
            is_changed_since_hand_in: entry.is_changed_since_hand_in(),
            title: entry.title().into(),
            number: entry.provenance.number,
            saved: Some((snapshot.clone(), entry.columns)),
            ..Slot::default()
        };
        self.slots.insert(work, slot);
    }

    pub(crate) fn recover(&mut self, work: WorkId, recovered: Recovered) {
        let Recovered { local_key, key, seen, seen_at, is_lesson, edited_at, snapshot } = recovered;
        let slot = Slot {
            key,
            is_lesson,
            seen,
            seen_at,
            waiting: Some(snapshot),
            edited_at: Some(edited_at),
            local_copies: vec![local_key],
            ..Slot::default()
        };
        self.slots.insert(work, slot);
    }

    /// Work that is fresher here than in its entry.
    pub(crate) fn find_unsaved(&self, key: &str) -> Option<OwnWork> {
        let mut slots = self.slots.iter().rev().filter(|(_, slot)| slot.key == key);
        slots.find_map(|(&work, slot)| Some(OwnWork::unedited(work, slot.unsaved()?.clone(), slot.is_lesson)))
    }

    /// The lesson that had this text when this tab last read or changed it.
    pub(crate) fn find_lesson(&self, text: &str) -> Option<WorkId> {
        let revision = lesson_revision(text);
        let has_text = |slot: &Slot| match slot.unsaved() {
            Some(unsaved) => unsaved.activity.own_lesson().is_some_and(|lesson| lesson.text == text),
            None => slot.seen == Some(revision),
        };
        self.slots.iter().rev().find(|(_, slot)| slot.is_lesson && has_text(slot)).map(|(&work, _)| work)
    }

    /// The entry, which is listed with this text, is to be saved over as this work without being opened.
    pub(crate) fn adopt_lesson(&mut self, work: WorkId, key: String, text: &str) {
        let seen = Some(lesson_revision(text));
        self.slots.insert(work, Slot { key, is_lesson: true, seen, ..Slot::default() });
    }

    /// The entry has been deleted. Gives the keys of local storage that hold it too.
    pub(crate) fn forget(&mut self, key: &str) -> Vec<String> {
        let mut local_copies = Vec::new();
        for slot in self.slots.values_mut() {
            // There may be room now.
            slot.failure.iter_mut().for_each(|failure| failure.1 = 0);
            if let Some(unsaved) = slot.unsaved().filter(|_| slot.key == key).cloned() {
                let stamps = columns::stamps(&unsaved.document.drawing);
                slot.seen = Some(Entry::new(&unsaved, slot.is_lesson, stamps, 0).revision());
                slot.saved = Some((unsaved, stamps));
                slot.waiting = None;
                slot.failure = None;
                local_copies.append(&mut slot.local_copies);
            }
        }
        local_copies
    }

    pub(crate) fn has_waiting(&self) -> bool {
        self.slots.values().any(|slot| slot.waiting.is_some())
    }

    /// Work that has no entry yet is stored at once.
    pub(crate) fn has_urgent(&self) -> bool {
        self.slots
            .values()
            .any(|slot| slot.waiting.is_some() && slot.seen.is_none() && slot.failure.is_none())
    }

    /// For as long as some work is unsaved because of it.
    pub(crate) fn failure(&self) -> Option<Failure> {
        self.slots.values().filter(|slot| slot.unsaved().is_some()).find_map(|slot| Some(slot.failure?.0))
    }

    /// The work to store now, oldest first.
    pub(crate) fn due(&self, now: u64) -> Vec<WorkId> {
        let is_due = |slot: &Slot| slot.failure.is_none_or(|(_, at)| now.abs_diff(at) >= RETRY_AFTER);
        let waiting = self.slots.iter().filter(|(_, slot)| slot.waiting.is_some() && is_due(slot));
        waiting.map(|(&work, _)| work).collect()
    }

    /// None if nothing waits, or a save of this work is under way.
    pub(crate) fn begin(&mut self, work: WorkId) -> Option<Save> {
        let spare_key = self.fresh_key();
        let slot = self.slots.get_mut(&work).filter(|slot| slot.writing.is_none())?;
        let snapshot = slot.waiting.take()?;
        slot.writing = Some(snapshot.clone());
        let stamps = columns::ALL.map(|column| {
            let (saved, stamps) = slot.saved.as_ref()?;
            let is_shared = column.is_shared(&saved.document.drawing, &snapshot.document.drawing);
            is_shared.then_some(stamps[column as usize])
        });
        Some(Save {
            work,
            snapshot,
            is_lesson: slot.is_lesson,
            key: slot.key.clone(),
            spare_key,
            seen: slot.seen,
            seen_at: slot.seen_at.filter(|_| slot.has_note()),
            edited_at: slot.edited_at,
            is_edited: slot.is_edited,
            is_edited_since_note: slot.is_edited_since_note,
            is_retry: slot.failure.is_some(),
            origin: slot.origin.clone(),
            hand_in_made_at: slot.hand_in_made_at,
            stamps,
            local_copies: slot.local_copies.clone(),
        })
    }

    pub(crate) fn finish(&mut self, save: Save, result: Result<Write, Failure>, now: u64) {
        if let Ok(Write { plan: SavePlan::Edit, key, .. }) = &result {
            self.note_entry_changed(key);
        }
        let Some(slot) = self.slots.get_mut(&save.work) else { return };
        slot.writing = None;
        match result {
            Ok(write) => {
                if write.plan != SavePlan::Skip {
                    slot.key = write.key;
                    slot.seen = Some(write.entry.revision());
                    slot.seen_at = Some(write.entry.edited_at);
                    slot.is_changed_by_this_tab = false;
                    slot.is_changed_since_hand_in = write.entry.is_changed_since_hand_in();
                    slot.title = write.entry.title().into();
                    slot.number = write.entry.provenance.number;
                }
                slot.saved = Some((save.snapshot, write.entry.columns));
                slot.origin = None;
                slot.hand_in_made_at.take_if(|at| Some(*at) == save.hand_in_made_at);
                slot.edited_at = None;
                slot.is_edited_since_note &= slot.waiting.is_some();
                slot.failure = None;
                slot.local_copies.retain(|key| !save.local_copies.contains(key));
            }
            Err(failure) => {
                slot.waiting.get_or_insert(save.snapshot);
                slot.failure = Some((failure, now));
            }
        }
    }

    pub(crate) fn has_refused_edit(&self) -> bool {
        self.slots.values().any(|slot| slot.refused_edit().is_some())
    }

    /// The work that storage has refused, each with its key.
    fn refused_entries(&self) -> impl Iterator<Item = (&str, Entry)> {
        self.slots.values().filter_map(|slot| {
            let edited_at = slot.edited_at.unwrap_or(slot.failure?.1);
            let mut entry = Entry::new(slot.refused_edit()?, slot.is_lesson, Stamps::default(), edited_at);
            entry.provenance.number = slot.number_after(entry.title());
            Some((slot.key.as_str(), entry))
        })
    }

    pub(crate) fn refused_rows(&self) -> impl Iterator<Item = Listed> {
        self.refused_entries().map(|(key, entry)| Listed {
            key: key.into(),
            content: Ok(Summary { bytes: None, ..entry.summary() }),
        })
    }

    /// What kind of work each is, and its name.
    pub(crate) fn refused_names(&self) -> impl Iterator<Item = (&'static str, String)> {
        self.refused_entries().map(|(_, entry)| (entry.kind().noun(), entry.name()))
    }

    /// All that has yet to reach storage, for the journal.
    pub(crate) fn unsaved(&self) -> Vec<Unsaved> {
        let unsaved = |(&work, slot): (&WorkId, &Slot)| {
            Some(Unsaved {
                work,
                snapshot: slot.unsaved()?.clone(),
                key: slot.key.clone(),
                is_lesson: slot.is_lesson,
                seen: slot.seen,
                seen_at: slot.seen_at,
                edited_at: slot.edited_at,
                is_edited_since_note: slot.is_edited_since_note,
                saved: slot.saved.as_ref().map(|saved| (saved.0.document.drawing.clone(), saved.1)),
                writing: slot.writing.clone(),
                older_copies: slot.local_copies.iter().filter(|key| journal::is_note(key)).cloned().collect(),
            })
        };
        self.slots.iter().filter_map(unsaved).collect()
    }

    /// A note of the journal now holds this work, in place of any earlier one.
    pub(crate) fn journalled(&mut self, work: WorkId, local_key: String) {
        if let Some(slot) = self.slots.get_mut(&work) {
            slot.local_copies.retain(|key| !journal::is_note(key));
            slot.local_copies.push(local_key);
            // The save under way does not know of this copy, so another must follow it.
            slot.waiting = slot.unsaved().cloned();
        }
    }
}
