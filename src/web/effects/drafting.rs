//! Keeps the drafts of lessons in local storage, and follows what other tabs do to them.

use std::{cell::Cell, collections::BTreeMap, rc::Rc};

use wasm_bindgen_futures::spawn_local;
use web_sys::StorageEvent;

use super::{autosaving, repeating, stored_work};
use crate::{
    web::{browser, crash, database, local, other_tabs, store::Store},
    workspace::{
        Workspace,
        storage::{DRAFT_PREFIX, DraftRecord, Failure},
    },
};

pub(super) fn follow(store: &Store) {
    let is_due = Rc::new(Cell::new(false));
    store.observe(move |store| {
        if store.workspace().drafts.has_untried_write() && !is_due.replace(true) {
            let (store, is_due) = (store.clone(), is_due.clone());
            spawn_local(async move {
                is_due.set(false);
                read_and_write(&store);
            });
        }
    });
    let period = |workspace: &Workspace| workspace.drafts.failure().map(|_| (stored_work::RETRY_AFTER, ()));
    repeating::follow(store, period, read_and_write);
    let listening = store.clone();
    browser::listen(&browser::window(), "storage", move |event: &StorageEvent| {
        // It has no key when all of local storage has been cleared.
        if event.key().is_none_or(|key| key.starts_with(DRAFT_PREFIX)) {
            read_and_write(&listening);
        }
    });
    let told = store.clone();
    other_tabs::on_change(move || read_and_write(&told));
    read_and_write(store);
    // Keeping a draft needs the key of its lesson.
    if !store.workspace().drafts.list().is_empty() {
        stored_work::refresh_soon(store);
        let store = store.clone();
        spawn_local(async move {
            // Opening stored work would close the notice.
            store.until(|workspace| workspace.opener.opening().is_none()).await;
            store.update(|workspace| workspace.mention_recent_draft(browser::now() as u64));
        });
    }
}

fn read_and_write(store: &Store) {
    if crash::has_happened() {
        return;
    }
    // A draft that has been kept must not leave local storage before its lesson is safe.
    if store.workspace().drafts.needs_removal() {
        autosaving::write_journal(store);
    }
    let records = local::storage().map(|_| read_records());
    store.update(|workspace| {
        if let Some(records) = records {
            workspace.take_draft_records(records);
        }
        workspace.drafts.write_with(browser::now() as u64, write);
    });
}

fn read_records() -> BTreeMap<String, DraftRecord> {
    let mut records = BTreeMap::new();
    for key in local::keys().into_iter().filter(|key| key.starts_with(DRAFT_PREFIX)) {
        let Some(json) = local::get(&key) else { continue };
        match DraftRecord::read(&json) {
            Ok(record) => _ = records.insert(key, record),
            Err(cause) => stored_work::list_as_damaged(key, cause, json),
        }
    }
    records
}

fn write(key: &str, json: Option<String>) -> Result<(), Failure> {
    let storage = local::storage().ok_or(Failure::Blocked)?;
    let Some(json) = json else { return storage.remove_item(key).map_err(|_| Failure::Interrupted) };
    database::ask_to_keep_storage();
    storage.set_item(key, &json).map_err(|_| Failure::Full)
}
