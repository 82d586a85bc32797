//! Keeps the user's work in the browser. Each piece of work has an entry of its own, and an entry is
//! only ever replaced by a tab that has seen what it holds.

use std::{cell::RefCell, collections::BTreeMap};

use gloo_timers::callback::Timeout;
use web_sys::{Event, Storage};

use crate::{
    document::{Drawing, Snapshot},
    web::{browser, store::Store},
    workspace::{Notice, saved},
};

const PREFIX: &str = "channel-lab/work/";
/// Browsers allow about five megabytes in all.
const MOST_PINS: usize = 120_000;

pub(in crate::web) struct Entry {
    pub(in crate::web) key: String,
    pub(in crate::web) text: String,
    /// With the time of saving, or why it cannot be opened.
    pub(in crate::web) content: Result<(Snapshot, Option<u64>), String>,
}

#[derive(Default)]
pub(super) struct Autosave {
    /// By work: its entry, and what this tab last read from it or wrote to it.
    slots: RefCell<BTreeMap<u32, (String, Snapshot)>>,
    /// The work and state that are due to be saved.
    due: RefCell<Option<(u32, Snapshot)>>,
    timer: RefCell<Option<Timeout>>,
    /// Each trouble is told once for a piece of work.
    told: RefCell<Vec<(u32, &'static str)>>,
}

pub(super) fn storage() -> Option<Storage> {
    browser::window().local_storage().ok()?
}

fn entry(key: String) -> Option<Entry> {
    let text = storage()?.get_item(&key).ok()??;
    Some(Entry { content: saved::read(&text), key, text })
}

/// Newest first; those that cannot be opened come last.
pub(in crate::web) fn entries() -> Vec<Entry> {
    let Some(storage) = storage() else { return Vec::new() };
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    let mut entries: Vec<Entry> = keys.filter(|key| key.starts_with(PREFIX)).filter_map(entry).collect();
    entries.sort_by_key(|entry| std::cmp::Reverse(entry.content.as_ref().ok().map(|content| content.1)));
    entries
}

pub(in crate::web) fn remove(store: &Store, key: &str) {
    _ = storage().map(|storage| storage.remove_item(key));
    store.update(|_| ());
}

pub(in crate::web) fn reopen(store: &Store, key: &str) -> bool {
    let Some(Entry { key, content: Ok((snapshot, _)), .. }) = entry(key.into()) else { return false };
    store.update(|state| {
        state.open(snapshot.clone(), true);
        store.effects().autosave.slots.borrow_mut().insert(state.history.work().id, (key, snapshot));
    });
    true
}

/// Opens the latest work, and says so if some cannot be opened.
pub(super) fn restore_latest(store: &Store) {
    let entries = entries();
    entries.first().map(|latest| reopen(store, &latest.key));
    if let Some(cause) = entries.iter().find_map(|entry| entry.content.as_ref().err()) {
        let advice = format!("{cause} It is kept as it is, under More → Saved work.");
        store.update(|state| state.complain("Some saved work cannot be opened", advice));
    }
}

pub(super) fn listen(store: &Store) {
    for (target, name) in [(&*browser::window(), "pagehide"), (&**browser::document(), "visibilitychange")] {
        let store = store.clone();
        browser::listen(target, name, move |_: &Event| store.effects().autosave.flush(&store));
    }
}

impl Autosave {
    /// The entry of the work on screen.
    pub(super) fn key(&self, store: &Store) -> Option<String> {
        self.slots
            .borrow()
            .get(&store.workspace().history.work().id)
            .map(|slot| slot.0.clone())
            .filter(|key| !key.is_empty())
    }

    pub(super) fn follow(&self, store: &Store) {
        let (work, snapshot) = (store.workspace().history.work(), store.workspace().snapshot());
        let earlier = self.due.replace(work.is_own.then_some((work.id, snapshot)));
        // New work gets its entry at once, so that the address can name it before any reload.
        if work.is_own && earlier.as_ref().is_none_or(|(id, _)| *id != work.id) && self.key(store).is_none() {
            _ = self.save(work.id, store.workspace().snapshot());
        }
        // Work that has just been left must not wait for the timer.
        let left = earlier.filter(|(id, _)| *id != work.id);
        if let Some((id, snapshot)) = left {
            _ = self.save(id, snapshot);
        }
        if work.is_own {
            let store = store.clone();
            self.timer
                .replace(Some(Timeout::new(200, move || store.clone().effects().autosave.flush(&store))));
        }
    }

    fn flush(&self, store: &Store) {
        let Some((id, snapshot)) = self.due.take() else { return };
        if let Err((title, advice)) = self.save(id, snapshot)
            && !self.told.borrow().contains(&(id, title))
        {
            self.told.borrow_mut().push((id, title));
            store.update(|state| state.notice = Some(Notice::new(title, vec![advice.into()])));
        }
        store.effects().address.follow(store);
    }

    /// An error is something to tell the user: a title and advice.
    fn save(&self, id: u32, snapshot: Snapshot) -> Result<(), (&'static str, &'static str)> {
        let slot = self.slots.borrow().get(&id).cloned();
        if slot.as_ref().is_some_and(|slot| slot.1 == snapshot) {
            return Ok(());
        }
        let drawing = &snapshot.document.drawing;
        if drawing.instance.pin_count() + 10 * drawing.positions.len() > MOST_PINS {
            // An unedited file is still where the user keeps it, so only an edit has anything to lose.
            let is_edited = self
                .slots
                .borrow_mut()
                .entry(id)
                .or_insert((String::new(), snapshot.clone()))
                .1
                .document
                .drawing
                .instance
                != drawing.instance;
            return if is_edited {
                Err(("This work is too large for the browser to keep", "Use Save to keep it as a file."))
            } else {
                Ok(())
            };
        }
        let storage = storage().ok_or((
            "This browser blocks storage, so your work is not saved",
            "Use Save to keep it as a file.",
        ))?;
        let holds = |entry: &Entry, drawing: &Drawing| {
            entry.content.as_ref().is_ok_and(|content| content.0.document.drawing == *drawing)
        };
        let fresh_key = || format!("{PREFIX}{}-{}", browser::now(), browser::fresh_seed());
        let (key, news) = match slot.filter(|slot| !slot.0.is_empty()) {
            None => (
                entries()
                    .into_iter()
                    .find(|entry| holds(entry, drawing))
                    .map_or_else(fresh_key, |entry| entry.key),
                Ok(()),
            ),
            Some((key, seen))
                if entry(key.clone()).is_none_or(|entry| holds(&entry, &seen.document.drawing)) =>
            {
                (key, Ok(()))
            }
            Some(_) => (
                fresh_key(),
                Err((
                    "Another tab has changed this work",
                    "This tab’s version is now saved separately. Both are under More → Saved work.",
                )),
            ),
        };
        storage.set_item(&key, &saved::write(&snapshot, Some(browser::now() as u64))).map_err(|_| {
            (
                "The browser’s storage is full, so your latest changes are not saved",
                "Use Save to keep them as a file, or make room under More → Saved work.",
            )
        })?;
        self.slots.borrow_mut().insert(id, (key, snapshot));
        news
    }
}
