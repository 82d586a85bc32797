//! Looks in storage for the work that a link has brought, so that editing it makes no second entry.

use std::cell::Cell;

use wasm_bindgen_futures::spawn_local;

use super::stored_work;
use crate::{
    document::WorkId,
    web::{crash, store::Store},
    workspace::storage::Stored,
};

pub(super) fn follow(store: &Store) {
    let last = Cell::new((None, false));
    store.observe(move |store| {
        let (copy, needs_list) =
            (store.workspace().possible_copy(), store.workspace().shows_drawing_from_link());
        let before = last.replace((copy, needs_list));
        if before == (copy, needs_list) {
            return;
        }
        match copy {
            Some(copy) => spawn_local(look_for_original(store.clone(), copy)),
            // An edit of a slide's drawing is known as a copy's only from the list.
            None if needs_list => stored_work::refresh_soon(store),
            None => {}
        }
    });
}

/// If storage cannot be read, the copy stays a copy.
async fn look_for_original(store: Store, copy: WorkId) {
    stored_work::refresh_list(&store).await;
    let keys = store.workspace().keys_of_possible_originals();
    for key in keys {
        if let Ok(Stored::Found(loaded)) = stored_work::load(&key).await
            && !crash::has_happened()
        {
            store.update(|workspace| workspace.take_as_original(copy, &key, &loaded));
        }
    }
}
