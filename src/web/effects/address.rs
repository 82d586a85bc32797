//! Keeps the address and the page in agreement.

use std::cell::{Cell, RefCell};

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsValue;
use web_sys::Event;

use super::storage;
use crate::{
    document::link,
    web::{browser, store::Store},
};

/// Browsers refuse an address that changes more often than this, in milliseconds.
const PAUSE: f64 = 120.0;

#[derive(Default)]
pub(super) struct Address {
    written_at: Cell<f64>,
    later: RefCell<Option<Timeout>>,
}

pub(super) fn start(store: &Store) {
    // The history entry names the saved work that it showed, which is fresher than its address.
    let key = browser::window()
        .history()
        .and_then(|history| history.state())
        .ok()
        .and_then(|state| state.as_string());
    if !key.is_some_and(|key| storage::reopen(store, &key)) {
        if fragment().is_empty() { storage::restore_latest(store) } else { open(store) }
    }
    let store = store.clone();
    browser::listen(&browser::window(), "hashchange", move |_: &Event| open(&store));
}

fn fragment() -> String {
    browser::window().location().hash().unwrap_or_default().trim_start_matches('#').into()
}

fn open(store: &Store) {
    if !fragment().is_empty() {
        store.update(|state| match link::read(&fragment()) {
            Ok(snapshot) => state.open(snapshot, false),
            Err(cause) => state.complain("This link cannot be opened", cause),
        });
    }
}

impl Address {
    pub(super) fn follow(&self, store: &Store) {
        let wait = self.written_at.get() + PAUSE - browser::now();
        if wait > 0.0 {
            let store = store.clone();
            self.later
                .replace(Some(Timeout::new(wait as u32 + 1, move || store.effects().address.write(&store))));
        } else {
            self.write(store);
        }
    }

    fn write(&self, store: &Store) {
        let state = store.state();
        let wanted = link::write(&state.snapshot()).unwrap_or_default();
        let key = JsValue::from(store.effects().autosave.key(store));
        let Ok(history) = browser::window().history() else { return };
        if !state.is_solving()
            && (wanted != fragment() || history.state().ok().and_then(|k| k.as_string()) != key.as_string())
        {
            self.written_at.set(browser::now());
            _ = history.replace_state_with_url(&key, "", Some(&format!("#{wanted}")));
        }
    }
}
