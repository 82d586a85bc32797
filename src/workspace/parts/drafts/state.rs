//! All drafts, the one that is open, and how they agree with the storage that every tab shares.

use std::{cmp::Reverse, collections::BTreeMap};

use super::draft::Draft;
use crate::{
    teaching::lesson,
    workspace::storage::{DRAFT_PREFIX, DraftRecord, Failure},
};

pub(crate) struct Drafts {
    /// Starts every key that this tab makes, and no other tab's.
    tab_name: String,
    keys_made: u32,
    /// The editor shows it, and a new slide goes to it.
    open: Slot,
    others: Vec<Slot>,
    /// Of the last write.
    failure: Option<Failure>,
}

#[derive(Default)]
struct Slot {
    key: String,
    draft: Draft,
    /// What storage had under the key when this tab last read or wrote it.
    stored: Option<Draft>,
    /// The time of that record.
    edited_at: u64,
}

/// A draft with changes, for a list.
pub(crate) struct ListedDraft<'a> {
    pub(crate) key: &'a str,
    pub(crate) draft: &'a Draft,
    /// None while storage lacks its last words.
    pub(crate) saved_at: Option<u64>,
}

impl Slot {
    /// What storage should have under the key.
    fn wanted(&self) -> Option<&Draft> {
        self.draft.has_changes().then_some(&self.draft)
    }

    fn needs_write(&self) -> bool {
        self.wanted() != self.stored.as_ref()
    }
}

impl Drafts {
    pub(in crate::workspace) fn new(tab_name: String) -> Self {
        let open = Slot { key: format!("{DRAFT_PREFIX}{tab_name}-0"), ..Slot::default() };
        Self { tab_name, keys_made: 0, open, others: Vec::new(), failure: None }
    }

    fn slots(&self) -> impl Iterator<Item = &Slot> {
        self.others.iter().chain([&self.open])
    }

    fn slots_mut(&mut self) -> impl Iterator<Item = &mut Slot> {
        self.others.iter_mut().chain([&mut self.open])
    }

    pub(crate) fn open(&self) -> &Draft {
        &self.open.draft
    }

    pub(crate) fn open_mut(&mut self) -> &mut Draft {
        &mut self.open.draft
    }

    pub(crate) fn open_key(&self) -> &str {
        &self.open.key
    }

    /// The latest edit first.
    pub(crate) fn list(&self) -> Vec<ListedDraft<'_>> {
        let listed = self.slots().filter_map(|slot| {
            let saved_at = (!slot.needs_write()).then_some(slot.edited_at);
            Some(ListedDraft { key: &slot.key, draft: slot.wanted()?, saved_at })
        });
        let mut list: Vec<ListedDraft> = listed.collect();
        list.sort_by_key(|listed| Reverse(listed.saved_at.unwrap_or(u64::MAX)));
        list
    }

    fn fresh_key(&mut self) -> String {
        self.keys_made += 1;
        format!("{DRAFT_PREFIX}{}-{}", self.tab_name, self.keys_made)
    }

    fn open_slot(&mut self, slot: Slot) {
        let left = std::mem::replace(&mut self.open, slot);
        if left.draft.has_changes() || left.stored.is_some() {
            self.others.push(left);
        }
    }

    pub(in crate::workspace) fn choose(&mut self, key: &str) {
        if let Some(index) = self.others.iter().position(|slot| slot.key == key) {
            let slot = self.others.remove(index);
            self.open_slot(slot);
        }
    }

    /// Opens the draft that goes on from this lesson, and begins one if there is none.
    pub(in crate::workspace) fn choose_for_lesson(&mut self, text: &str) {
        if self.open.draft.base == text && self.open.draft.has_changes() {
            return;
        }
        let begun = self.list().into_iter().find(|listed| listed.draft.base == text);
        match begun.map(|listed| listed.key.to_owned()) {
            Some(key) => self.choose(&key),
            None => self.begin(Draft::of_lesson(text)),
        }
    }

    pub(in crate::workspace) fn begin(&mut self, draft: Draft) {
        let key = self.fresh_key();
        self.open_slot(Slot { key, draft, ..Slot::default() });
    }

    /// The open draft has become a lesson.
    pub(in crate::workspace) fn note_kept(&mut self) {
        self.open.draft = Draft::of_lesson(&self.open.draft.text);
    }

    pub(crate) fn discard(&mut self, key: &str) {
        for slot in self.slots_mut().filter(|slot| slot.key == key) {
            slot.draft = Draft::of_lesson(&slot.draft.base);
        }
    }

    /// That lesson has been renamed, and its drafts go on being drafts of it.
    pub(in crate::workspace) fn rename_lesson(&mut self, text: &str, title: &str) {
        for Slot { draft, .. } in self.slots_mut().filter(|slot| slot.draft.base == text) {
            if draft.replaced_lesson().is_some() {
                draft.text = lesson::retitled(&draft.text, title);
            }
            draft.base = lesson::retitled(text, title);
        }
    }

    /// That lesson has been deleted. Changes to it stay, as a new lesson.
    pub(in crate::workspace) fn forget_lesson(&mut self, text: &str) {
        for slot in self.slots_mut().filter(|slot| slot.draft.base == text) {
            let text = slot.wanted().map(|draft| draft.text.clone()).unwrap_or_default();
            slot.draft = Draft { text, base: String::new() };
        }
    }

    /// Takes all that storage holds now. If another tab has changed a draft that has unwritten words here,
    /// both versions stay.
    pub(in crate::workspace) fn take_records(&mut self, mut records: BTreeMap<String, DraftRecord>) {
        for slot in self.others.iter_mut().chain([&mut self.open]) {
            let stored = records.get(&slot.key).map(Draft::from);
            let has_unwritten_words = slot.needs_write() && slot.draft.has_changes();
            let is_changed_elsewhere = stored != slot.stored;
            if has_unwritten_words && is_changed_elsewhere {
                slot.key = format!("{}+{}", slot.key, self.tab_name);
                slot.stored = None;
                continue;
            }
            if is_changed_elsewhere {
                slot.draft = stored.clone().unwrap_or_default();
                slot.stored = stored;
            }
            slot.edited_at = records.remove(&slot.key).map_or(0, |record| record.edited_at);
        }
        for (key, record) in records {
            let draft = Draft::from(&record);
            self.others.push(Slot { key, stored: Some(draft.clone()), draft, edited_at: record.edited_at });
        }
        self.others.retain(|slot| slot.draft.has_changes() || slot.stored.is_some());
    }

    /// If the open draft has no changes, opens the latest that has: of its lesson, or any if it has none.
    pub(in crate::workspace) fn resume(&mut self) {
        let Draft { text, base } = &self.open.draft;
        let suits = |listed: &ListedDraft| base.is_empty() || listed.draft.base == *base;
        let latest = self.list().into_iter().find(suits).filter(|_| text == base);
        if let Some(key) = latest.map(|listed| listed.key.to_owned()) {
            self.choose(&key);
        }
    }

    pub(crate) fn needs_write(&self) -> bool {
        self.slots().any(Slot::needs_write)
    }

    /// `write` puts a text under a key, or with None removes it.
    pub(crate) fn write_with(
        &mut self,
        now: u64,
        mut write: impl FnMut(&str, Option<String>) -> Result<(), Failure>,
    ) {
        let mut slots: Vec<&mut Slot> = self.slots_mut().filter(|slot| slot.needs_write()).collect();
        // Removals come first, since they make room.
        slots.sort_by_key(|slot| slot.wanted().is_some());
        let mut failure = None;
        for slot in slots {
            let record = slot.wanted().map(|draft| DraftRecord::new(&draft.text, &draft.base, now));
            match write(&slot.key, record.as_ref().map(DraftRecord::json)) {
                Ok(()) => {
                    slot.stored = slot.wanted().cloned();
                    slot.edited_at = now;
                }
                Err(cause) => failure = Some(cause),
            }
        }
        self.failure = failure;
    }

    /// For as long as some draft is unsaved because of it.
    pub(crate) fn failure(&self) -> Option<Failure> {
        self.failure.filter(|_| self.needs_write())
    }

    /// The drafts whose last words storage has refused.
    pub(crate) fn refused(&self) -> impl Iterator<Item = &Draft> {
        self.slots().filter(|slot| self.failure.is_some() && slot.needs_write()).filter_map(Slot::wanted)
    }
}
