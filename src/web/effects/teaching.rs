//! The ways into a lesson from the first screen, and the clicker. Lessons need the tools.

use wasm_bindgen_futures::spawn_local;

use crate::{
    teaching::slides::Aspect,
    web::{browser, deferred::when_there, store::Store},
    workspace::{Ticket, Workspace},
};

pub(in crate::web) fn start_first_lesson(store: &Store) {
    let (store, ticket) = (store.clone(), store.update(|workspace| workspace.opener.begin("lesson 1")));
    spawn_local(when_there!(Tools, start(store: Store, ticket: Ticket)));
}

async fn start(store: Store, ticket: Ticket) {
    if store.workspace().opener.is_waiting_for(ticket) {
        store.update(|workspace| workspace.start_built_in_lesson("1"));
    }
}

pub(in crate::web) fn click(store: &Store, is_forwards: bool) {
    if store.workspace().lesson.is_open() {
        let store = store.clone();
        return spawn_local(when_there!(Tools, click_in_lesson(store: Store, is_forwards: bool)));
    }
    let step = if is_forwards { Workspace::step_forward } else { Workspace::step_back };
    store.update(|workspace| workspace.click_without_lesson(step));
}

/// To the one that the overview has chosen.
pub(in crate::web) fn go_to_chosen_slide(store: &Store) {
    let store = store.clone();
    spawn_local(when_there!(Tools, go_to_slide(store: Store)));
}

async fn go_to_slide(store: Store) {
    store.update(|workspace| workspace.overview.chosen().map(|index| workspace.go_to_slide(index)));
}

async fn click_in_lesson(store: Store, is_forwards: bool) {
    store.update(if is_forwards { Workspace::click_forward } else { Workspace::click_back });
}

/// A slide is laid out for the nearer of two shapes. An upright window has a layout of its own.
pub(super) fn follow_aspect(store: &Store) {
    const NARROW: &str = "(min-aspect-ratio: 1/1) and (max-aspect-ratio: 3/2)";
    let store = store.clone();
    let note = move || {
        let aspect = if browser::matches(NARROW) { Aspect::Narrow } else { Aspect::Wide };
        store.update(|workspace| workspace.projector.set_aspect(aspect));
    };
    note();
    browser::on_media_change(NARROW, note);
}
