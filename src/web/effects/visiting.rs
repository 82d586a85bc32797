//! Fetches what a visit needs from storage, and goes on trying while the workspace waits for it.

use gloo_timers::future::TimeoutFuture;
use wasm_bindgen_futures::spawn_local;

use super::{recovering, stored_work};
use crate::{
    web::{database, deferred::when_there, store::Store},
    workspace::{
        Bookmark, Visit,
        storage::{Failure, Stored},
    },
};

/// Ends when the page has something to show for its first address, or the user has asked for something else.
pub(super) async fn open_first(store: &Store, bookmark: Bookmark) {
    let has_local_work = recovering::look_for_work();
    let visit = store.update(|workspace| match bookmark == Bookmark::default() {
        true => Some(workspace.visit_latest()),
        false => workspace.visit(bookmark),
    });
    let Some(visit) = visit else {
        if has_local_work {
            let store = store.clone();
            when_there!(Tools, recover(store: Store)).await;
        }
        return;
    };
    let ticket = visit.ticket();
    // A first visit must not wait for the code that opens stored work.
    if visit.wants_latest() && !has_local_work {
        match database::is_empty().await {
            Ok(true) => {
                return store.update(|workspace| _ = workspace.opener.end(ticket));
            }
            Err(Failure::Blocked) => {
                return store.update(|workspace| workspace.go_on_without_storage(ticket));
            }
            _ => {}
        }
    }
    begin(store, visit);
    store.until(|workspace| !workspace.opener.is_waiting_for(ticket)).await;
}

/// For Back, Forward and an address that was typed.
pub(super) fn open(store: &Store, bookmark: Bookmark) {
    if let Some(visit) = store.update(|workspace| workspace.visit(bookmark)) {
        begin(store, visit);
    }
}

/// For a row of Saved work.
pub(in crate::web) fn reopen(store: &Store, key: &str) {
    begin(store, store.update(|workspace| workspace.reopen(key)));
}

fn begin(store: &Store, visit: Visit) {
    let store = store.clone();
    spawn_local(when_there!(Tools, carry_out(store: Store, visit: Visit)));
}

/// What cannot be recovered now is left for the next read.
async fn recover(store: Store) {
    _ = recovering::recover(&store, None).await;
}

async fn carry_out(store: Store, mut visit: Visit) {
    loop {
        let entries = read(&store, &mut visit).await;
        match store.update(|workspace| workspace.take_entries(visit, entries)) {
            Some(again) => visit = again,
            None => return,
        }
        TimeoutFuture::new(stored_work::RETRY_AFTER).await;
    }
}

async fn read(store: &Store, visit: &mut Visit) -> Result<Vec<(String, Stored)>, Failure> {
    let recovery = recovering::recover(store, Some(visit)).await;
    if visit.wants_latest() {
        stored_work::refresh_list(store).await;
        store.workspace().choose_latest(visit)?;
    }
    let mut entries = Vec::new();
    // Reading takes a while, in which the tab may save what it held. Then that is read too.
    while let Some(key) = next_to_read(store, visit, &entries) {
        // A note that is left holds edits which the entry lacks.
        recovery?;
        let stored = stored_work::load(&key).await?;
        entries.push((key, stored));
    }
    Ok(entries)
}

fn next_to_read(store: &Store, visit: &Visit, entries: &[(String, Stored)]) -> Option<String> {
    let is_needed =
        |key: &&String| entries.iter().all(|entry| entry.0 != **key) && !store.workspace().holds(visit, key);
    visit.keys().iter().find(is_needed).cloned()
}
