//! Listing, reading, renaming and deleting the work that the browser keeps.

use std::cell::RefCell;

use wasm_bindgen_futures::spawn_local;

use super::repeating;
use crate::{
    web::{
        crash, database,
        deferred::when_there,
        local, other_tabs,
        store::Store,
        worker::{Job, Lane, Packed, Reply},
    },
    workspace::{
        Snapshot, Workspace,
        storage::{
            Entry, Failure, Listed, Stored,
            columns::{self, Columns},
        },
        work_file,
    },
};

/// In milliseconds, after storage has failed to answer.
pub(super) const RETRY_AFTER: u32 = 3000;
/// A larger drawing is rebuilt by a worker.
const MOST_BYTES_ON_PAGE: usize = 300_000;

thread_local! {
    /// What local storage holds and could not be recovered.
    static DAMAGED: RefCell<Vec<Listed>> = const { RefCell::new(Vec::new()) };
}

/// Lists the work whenever the screen comes to need it, and goes on trying while that fails.
pub(super) fn follow(store: &Store) {
    let last_need = RefCell::new(None);
    store.observe(move |store| {
        let workspace = store.workspace();
        let need = workspace.needs_saved_work().then(|| {
            (
                workspace.tabs.chosen(),
                workspace.overlays.dialog().is_some(),
                workspace.overlays.menu().is_some(),
                workspace.document_key().map(String::from),
            )
        });
        if last_need.replace(need.clone()) != need && need.is_some() {
            refresh_soon(store);
        }
    });
    let told = store.clone();
    other_tabs::on_change(move || {
        let is_affected =
            |workspace: &Workspace| workspace.listing.has_been_read() || !workspace.entry_keys().is_empty();
        if !crash::has_happened() && is_affected(&told.workspace()) {
            refresh_soon(&told);
        }
    });
    let period = |workspace: &Workspace| {
        (workspace.needs_saved_work() && workspace.listing.failure().is_some()).then_some((RETRY_AFTER, ()))
    };
    repeating::follow(store, period, refresh_soon);
}

pub(super) fn refresh_soon(store: &Store) {
    let store = store.clone();
    spawn_local(async move { refresh_list(&store).await });
}

pub(super) fn list_as_damaged(local_key: String, cause: String, text: String) {
    DAMAGED.with_borrow_mut(|damaged| {
        damaged.retain(|row| row.key != local_key);
        damaged.push(Listed { key: local_key, content: Err((cause, text)) });
    });
}

pub(super) async fn refresh_list(store: &Store) {
    let store = store.clone();
    when_there!(Tools, read_list(store: Store)).await;
}

async fn read_list(store: Store) {
    let entries = database::list().await;
    let failure = entries.as_ref().err().copied();
    let mut rows: Vec<Listed> =
        entries.into_iter().flatten().map(|(key, text)| Listed::of(key, text)).collect();
    rows.extend(DAMAGED.with_borrow(Clone::clone));
    store.update(|workspace| workspace.listing.take(rows, failure));
}

pub(super) async fn refresh_open_list(store: &Store) {
    if store.workspace().needs_saved_work() {
        refresh_list(store).await;
    }
}

pub(in crate::web) async fn load(key: &str) -> Result<Stored, Failure> {
    let Some((text, columns)) = database::read(key).await? else { return Ok(Stored::Absent) };
    when_there!(Tools, open_entry(text: String, columns: Columns) -> Result<Stored, Failure>).await
}

async fn open_entry(text: String, columns: Columns) -> Result<Stored, Failure> {
    let entry = match Entry::read(&text) {
        Ok(entry) => entry,
        Err(cause) => return Ok(Stored::Damaged(cause)),
    };
    if columns.iter().map(Vec::len).sum::<usize>() <= MOST_BYTES_ON_PAGE {
        let drawing = columns::drawing(&columns, &entry.columns);
        return Ok(entry.loaded(drawing).into());
    }
    let lane = Lane::default();
    let reply = lane.run(Job::Rebuild(columns.map(Packed), entry.columns), |_| ()).await;
    lane.close();
    match reply {
        Ok(Reply::Rebuilt(drawing)) => Ok(entry.loaded(drawing.map(Into::into)).into()),
        // A worker that dies says nothing of the entry.
        _ => Err(Failure::Interrupted),
    }
}

/// With any edit that has yet to reach storage, and whether it is a lesson. An error has the cause.
pub(in crate::web) async fn latest(store: &Store, key: &str) -> Result<(Snapshot, bool), String> {
    let unsaved = store.workspace().autosave().find_unsaved(key);
    if let Some(unsaved) = unsaved {
        return Ok((unsaved.snapshot, unsaved.is_lesson));
    }
    match load(key).await {
        Ok(Stored::Found(loaded)) => Ok((loaded.snapshot, loaded.entry.is_lesson)),
        Ok(Stored::Damaged(cause)) => Err(cause),
        Ok(Stored::Absent) => Err("This browser no longer holds it.".into()),
        Err(_) => Err("The browser’s storage did not answer. Try again in a moment.".into()),
    }
}

/// The name and the text of the file for a piece of work, or why there is none.
pub(super) async fn file_of(store: &Store, key: &str) -> Result<(String, String), String> {
    let (snapshot, is_lesson) = latest(store, key).await?;
    Ok(work_file(&snapshot, is_lesson))
}

pub(in crate::web) fn rename(store: &Store, key: String, name: &str) {
    if let Some(name) = store.update(|workspace| workspace.rename_entry(&key, name)) {
        change(store, "renamed", async move |store| {
            database::rename(&key, &name).await?;
            store.update(|workspace| workspace.note_entry_renamed(&key, &name));
            Ok(())
        });
    }
}

pub(in crate::web) fn delete(store: &Store, key: String) {
    let local_copies = store.update(|workspace| workspace.forget_entry(&key));
    local_copies.iter().chain([&key]).for_each(|local_key| local::remove(local_key));
    DAMAGED.with_borrow_mut(|damaged| damaged.retain(|row| row.key != key));
    change(store, "deleted", async move |store| {
        match database::delete(&key).await {
            // Then it was only ever in local storage.
            Ok(()) | Err(Failure::Blocked) => store.update(|workspace| workspace.note_entry_deleted(&key)),
            Err(failure) => return Err(failure),
        }
        Ok(())
    });
}

fn change(
    store: &Store,
    what: &'static str,
    work: impl AsyncFnOnce(&Store) -> Result<(), Failure> + 'static,
) {
    let store = store.clone();
    spawn_local(async move {
        if work(&store).await.is_err() {
            let title = format!("That work could not be {what}");
            store.update(|workspace| {
                workspace.overlays.complain(title, "The browser’s storage refused the change.")
            });
        }
        other_tabs::tell_of_change();
        refresh_list(&store).await;
    });
}
