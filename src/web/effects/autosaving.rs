//! Stores the user's work as it changes, and notes what is still unsaved when the page goes.

use std::{cell::Cell, rc::Rc};

use gloo_timers::future::TimeoutFuture;
use wasm_bindgen_futures::spawn_local;
use web_sys::Event;

use super::stored_work;
use crate::{
    document::WorkId,
    web::{browser, crash, database, local, other_tabs, store::Store},
    workspace::storage::{Failure, Save, SavePlan, Stored, Write, columns, journal},
};

/// In milliseconds. Changes do not prolong it, so a run that plays cannot hold up a save.
const PAUSE: u32 = 400;
const LOOK_EVERY: u32 = 20;

pub(super) fn follow(store: &Store) {
    let is_running = Rc::new(Cell::new(false));
    store.observe(move |store| {
        if store.workspace().autosave().has_waiting() && !is_running.replace(true) {
            let (store, is_running) = (store.clone(), is_running.clone());
            spawn_local(async move {
                while !crash::has_happened() && store.workspace().autosave().has_waiting() {
                    pause(&store).await;
                    save_due(&store).await;
                }
                is_running.set(false);
            });
        }
    });
    let leaving = store.clone();
    browser::listen(&browser::window(), "beforeunload", move |event: &Event| {
        // This makes the browser ask before it leaves.
        if !write_journal(&leaving) || !crash::has_happened() && leaving.workspace().drafts.needs_write() {
            event.prevent_default();
        }
    });
    for (target, name) in [(&*browser::window(), "pagehide"), (&**browser::document(), "visibilitychange")] {
        let store = store.clone();
        browser::listen(target, name, move |_: &Event| _ = write_journal(&store));
    }
}

async fn pause(store: &Store) {
    let start = browser::now();
    loop {
        TimeoutFuture::new(LOOK_EVERY).await;
        if crash::has_happened()
            || (browser::now() - start).abs() >= PAUSE.into()
            || store.workspace().autosave().has_urgent()
        {
            return;
        }
    }
}

/// Tells whether all work is sure to outlast the page.
pub(super) fn write_journal(store: &Store) -> bool {
    if crash::has_happened() {
        return true;
    }
    let all = store.workspace().autosave().unsaved();
    let mut is_safe = true;
    for unsaved in all {
        let key = local::write_note(&unsaved);
        is_safe &= key.is_some() && unsaved.has_sure_base();
        if let Some(key) = key {
            store.update_unseen(|workspace| workspace.journalled(unsaved.work, key));
        }
    }
    is_safe
}

async fn save_due(store: &Store) {
    if crash::has_happened() {
        return;
    }
    let due = store.workspace().autosave().due(browser::now() as u64);
    for work in due {
        save(store, work).await;
    }
}

pub(super) async fn save(store: &Store, work: WorkId) {
    let Some(mut save) = store.update_unseen(|workspace| workspace.begin_save(work)) else { return };
    let result = write_and_verify(&mut save).await;
    if crash::has_happened() {
        return;
    }
    if result.is_ok() {
        save.local_copies.iter().for_each(|key| local::remove(key));
        database::ask_to_keep_storage();
    }
    if result.as_ref().is_ok_and(Write::is_edit) {
        other_tabs::tell_of_change();
    }
    // A run that plays is saved again and again, and then nothing that the page shows changes.
    let is_routine = result.as_ref().is_ok_and(|write| !write.is_edit()) && !save.is_awaited();
    store.update_unseen(|workspace| workspace.finish_save(save, result, browser::now() as u64));
    if !is_routine {
        store.redraw();
    }
    stored_work::refresh_open_list(store).await;
}

async fn write_and_verify(save: &mut Save) -> Result<Write, Failure> {
    for column in columns::ALL {
        let start = browser::now();
        save.stamp(column);
        if browser::now() - start > 5.0 {
            TimeoutFuture::new(0).await;
        }
    }
    let write = database::write(save).await?;
    if write.plan != SavePlan::Skip && save.local_copies.iter().any(|key| journal::is_version_1(key)) {
        let stored = stored_work::load(&write.key).await?;
        if !matches!(stored, Stored::Found(loaded) if loaded.snapshot == save.snapshot) {
            return Err(Failure::Interrupted);
        }
    }
    Ok(write)
}
