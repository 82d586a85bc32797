//! Carries out what the workspace asks for: workers, timers, storage and the address.

pub(super) mod address;
mod arranging;
mod autosaving;
pub(super) mod backing_up;
mod dismissing;
mod drafting;
pub(super) mod exporting;
pub(super) mod hosting;
pub(super) mod lesson_files;
pub(super) mod marking;
mod matching_copies;
pub(super) mod opening;
mod playing;
pub(super) mod preferences;
pub(super) mod presenter_overview;
mod presenter_previews;
mod presenter_window;
mod recovering;
pub(super) mod rehearsing;
mod repeating;
pub(super) mod saving;
mod solving;
pub(super) mod stored_work;
mod stressing;
mod studying;
pub(super) mod teaching;
pub(super) mod visiting;

use wasm_bindgen_futures::spawn_local;
use yew::Callback;

use super::{
    deferred::when_there,
    parts::{self, Part},
    store::Store,
};

pub(super) fn start(store: &Store) {
    solving::follow(store);
    dismissing::follow(store);
    playing::follow(store);
    opening::follow(store);
    autosaving::follow(store);
    stored_work::follow(store);
    hosting::follow(store);
    preferences::restore(store);
    let (store, redrawn) = (store.clone(), store.clone());
    parts::on_change(Callback::from(move |()| redrawn.redraw()));
    spawn_local(async move {
        // Asking for the tools now would slow the first step.
        parts::arrival_of(Part::Tools).await;
        when_there!(Tools, start_with_tools(store: Store)).await;
    });
}

async fn start_with_tools(store: Store) {
    studying::follow(&store);
    stressing::follow(&store);
    arranging::follow(&store);
    marking::follow(&store);
    drafting::follow(&store);
    matching_copies::follow(&store);
    presenter_window::follow(&store);
    teaching::follow_aspect(&store);
    preferences::follow_system(&store);
    // What the workspace has wanted in the meantime now finds its observer.
    store.update(|_| ());
}
