//! All drafts, the current one, and how they agree with the storage that every tab shares.

use std::{cmp::Reverse, collections::BTreeMap};

use super::draft::Draft;
use crate::{
    teaching::lesson,
    workspace::storage::{DRAFT_PREFIX, DraftRecord, Failure},
};

pub(crate) struct Drafts {
    keys: KeyMaker,
    /// The editor shows it, and a new slide goes to it.
    current: Slot,
    others: Vec<Slot>,
}

struct KeyMaker {
    /// Starts every key that this tab makes, and no other tab's.
    tab_name: String,
    made: u32,
}

impl KeyMaker {
    fn fresh(&mut self) -> String {
        self.made += 1;
        format!("{DRAFT_PREFIX}{}-{}", self.tab_name, self.made)
    }
}

#[derive(Default)]
struct Slot {
    key: String,
    draft: Draft,
    /// What storage had under the key when this tab last read or wrote it.
    stored: Option<Draft>,
    /// The time of that record.
    edited_at: u64,
    /// The draft as it was when storage last refused it, and why.
    refused: Option<(Draft, Failure)>,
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

    fn failure(&self) -> Option<Failure> {
        let (refused, failure) = self.refused.as_ref()?;
        (*refused == self.draft && self.needs_write()).then_some(*failure)
    }
}

impl Drafts {
    pub(in crate::workspace) fn new(tab_name: String) -> Self {
        let mut keys = KeyMaker { tab_name, made: 0 };
        Self { current: Slot { key: keys.fresh(), ..Slot::default() }, keys, others: Vec::new() }
    }

    fn slots(&self) -> impl Iterator<Item = &Slot> {
        self.others.iter().chain([&self.current])
    }

    fn slots_mut(&mut self) -> impl Iterator<Item = &mut Slot> {
        self.others.iter_mut().chain([&mut self.current])
    }

    pub(crate) fn current(&self) -> &Draft {
        &self.current.draft
    }

    pub(crate) fn current_mut(&mut self) -> &mut Draft {
        &mut self.current.draft
    }

    pub(crate) fn current_key(&self) -> &str {
        &self.current.key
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

    /// Among the drafts with changes that suit.
    fn key_of_latest(&self, suits: impl Fn(&Draft) -> bool) -> Option<String> {
        let suiting = self.slots().filter(|slot| slot.wanted().is_some_and(&suits));
        suiting.max_by_key(|slot| (slot.needs_write(), slot.edited_at)).map(|slot| slot.key.clone())
    }

    fn make_current(&mut self, slot: Slot) {
        let left = std::mem::replace(&mut self.current, slot);
        if left.draft.has_changes() || left.stored.is_some() {
            self.others.push(left);
        }
    }

    pub(in crate::workspace) fn choose(&mut self, key: &str) {
        if let Some(index) = self.others.iter().position(|slot| slot.key == key) {
            let slot = self.others.remove(index);
            self.make_current(slot);
        }
    }

    /// Opens the draft that goes on from this lesson, and begins one if there is none.
    pub(in crate::workspace) fn choose_for_lesson(&mut self, text: &str) {
        if self.current.draft.base == text && self.current.draft.has_changes() {
            return;
        }
        match self.key_of_latest(|draft| draft.base == text) {
            Some(key) => self.choose(&key),
            None => self.begin(Draft::of_lesson(text)),
        }
    }

    pub(in crate::workspace) fn begin(&mut self, draft: Draft) {
        let key = self.keys.fresh();
        self.make_current(Slot { key, draft, ..Slot::default() });
    }

    /// The current draft has become a lesson.
    pub(in crate::workspace) fn note_kept(&mut self) {
        self.current.draft = Draft::of_lesson(&self.current.draft.text);
    }

    pub(crate) fn discard(&mut self, key: &str) {
        for slot in self.slots_mut().filter(|slot| slot.key == key) {
            slot.draft = Draft::of_lesson(&slot.draft.base);
        }
    }

    /// That lesson has been renamed, and its drafts go on being drafts of it.
    pub(in crate::workspace) fn rename_lesson(&mut self, text: &str, title: &str) {
        for Slot { draft, .. } in self.slots_mut().filter(|slot| slot.draft.base == text) {
            if draft.lesson_to_update().is_some() {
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
        for slot in self.others.iter_mut().chain([&mut self.current]) {
            let stored = records.get(&slot.key).map(Draft::from);
            let has_unwritten_words = slot.needs_write() && slot.draft.has_changes();
            if stored == slot.stored || stored.as_ref() == slot.wanted() {
                slot.stored = stored;
            } else if has_unwritten_words {
                slot.key = self.keys.fresh();
                slot.stored = None;
            } else if let Some(stored) = stored {
                slot.draft = stored.clone();
                slot.stored = Some(stored);
            } else {
                // The other tab may use the key again.
                let draft = Draft::of_lesson(&slot.draft.base);
                *slot = Slot { key: self.keys.fresh(), draft, ..Slot::default() };
            }
            slot.edited_at = records.remove(&slot.key).map_or(0, |record| record.edited_at);
        }
        for (key, record) in records {
            let draft = Draft::from(&record);
            let stored = Some(draft.clone());
            self.others.push(Slot { key, draft, stored, edited_at: record.edited_at, refused: None });
        }
        self.others.retain(|slot| slot.draft.has_changes() || slot.stored.is_some());
    }

    /// If the current draft has no changes, opens the latest that has: of its lesson, or any if it has none.
    pub(in crate::workspace) fn resume(&mut self) {
        let Draft { text, base } = &self.current.draft;
        let latest = self.key_of_latest(|draft| base.is_empty() || draft.base == *base);
        if let Some(key) = latest.filter(|_| text == base) {
            self.choose(&key);
        }
    }

    pub(crate) fn needs_write(&self) -> bool {
        self.slots().any(Slot::needs_write)
    }

    /// Whether there is something to write that storage has not refused already.
    pub(crate) fn has_untried_write(&self) -> bool {
        self.slots().any(|slot| slot.needs_write() && slot.failure().is_none())
    }

    pub(crate) fn needs_removal(&self) -> bool {
        self.slots().any(|slot| slot.needs_write() && slot.wanted().is_none())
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
        for slot in slots {
            let record = slot.wanted().map(|draft| DraftRecord::new(&draft.text, &draft.base, now));
            let result = write(&slot.key, record.as_ref().map(DraftRecord::json));
            slot.refused = result.err().map(|failure| (slot.draft.clone(), failure));
            if result.is_ok() {
                slot.stored = slot.wanted().cloned();
                slot.edited_at = now;
            }
        }
    }

    /// For as long as some draft is unsaved because of it.
    pub(crate) fn failure(&self) -> Option<Failure> {
        self.slots().find_map(Slot::failure)
    }

    /// The drafts whose last words storage has refused.
    pub(crate) fn refused(&self) -> impl Iterator<Item = &Draft> {
        self.slots().filter(|slot| slot.failure().is_some()).filter_map(Slot::wanted)
    }
}
