//! Local storage, with the tab's session storage to fall back on. Either may be full or blocked.

use web_sys::Storage;

use super::browser;
use crate::workspace::storage::journal::{NOTE_PREFIX, Unsaved};

pub(super) fn storage() -> Option<Storage> {
    browser::window().local_storage().ok()?
}

pub(super) fn tab_storage() -> Option<Storage> {
    browser::window().session_storage().ok()?
}

fn both() -> impl Iterator<Item = Storage> {
    storage().into_iter().chain(tab_storage())
}

pub(super) fn keys() -> Vec<String> {
    let keys_of = |storage: Storage| {
        (0..storage.length().unwrap_or(0)).filter_map(move |index| storage.key(index).ok()?)
    };
    both().flat_map(keys_of).collect()
}

pub(super) fn get(key: &str) -> Option<String> {
    both().find_map(|storage| storage.get_item(key).ok()?)
}

pub(super) fn remove(key: &str) {
    both().for_each(|storage| _ = storage.remove_item(key));
}

/// Gives the note's key, if there was room for it.
pub(super) fn write_note(unsaved: &Unsaved) -> Option<String> {
    let note = unsaved.note(browser::now() as u64)?;
    let key = format!("{NOTE_PREFIX}{}", browser::unique_name());
    both().find_map(|storage| storage.set_item(&key, &note).ok())?;
    unsaved.older_copies.iter().for_each(|older| remove(older));
    Some(key)
}
