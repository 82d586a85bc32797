//! Layout in the worker, shown as it settles.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;

use crate::{
    model::Point,
    picture::layout::Arrangement,
    web::{
        store::Store,
        worker::{Job, Reply, Shared, Stopped},
    },
};

/// `is_edit` makes it a step to undo; the first layout of a file is part of opening it.
pub(in crate::web) fn start(store: &Store, arrangement: Arrangement, is_edit: bool) {
    let drawing = store.update(|state| {
        if is_edit {
            state.begin_edit();
            state.fit();
        }
        (state.menu, state.is_laying_out) = (None, true);
        state.document.drawing.clone()
    });
    let job = Job::LayOut(
        Shared(drawing.instance),
        drawing.positions.to_vec(),
        (*drawing.pinned).clone(),
        arrangement,
    );
    let store = store.clone();
    spawn_local(async move {
        let drafts = store.clone();
        let on_update = move |reply| {
            if let Reply::Draft(positions) = reply {
                place(&drafts, positions);
            }
        };
        match store.effects().layout.run(job, on_update).await {
            Ok(Reply::LaidOut(positions)) => place(&store, positions),
            Err(Stopped::Cancelled) => return,
            _ => store.update(|state| state.complain("The layout did not finish", Stopped::DEATH)),
        }
        store.update(|state| state.is_laying_out = false);
    });
}

/// Any edit, undo or load ends the layout, so the positions always fit the drawing.
fn place(store: &Store, positions: Vec<Point>) {
    store.update(|state| {
        if state.is_laying_out && positions.len() == state.document.drawing.positions.len() {
            state.document.drawing.positions = Rc::new(positions);
        }
    });
}
