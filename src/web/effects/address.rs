//! Keeps the address and the page in agreement.

use std::cell::{Cell, RefCell};

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsValue;
use web_sys::Event;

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
    open(store);
    let store = store.clone();
    browser::listen(&browser::window(), "hashchange", move |_: &Event| open(&store));
}

fn fragment() -> String {
    browser::window().location().hash().unwrap_or_default().trim_start_matches('#').into()
}

fn open(store: &Store) {
    if !fragment().is_empty() {
        store.update(|state| match link::read(&fragment()) {
            Ok(link) => state.open(link.document, link.step),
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
        let wanted = link::write(&state.document, state.position()).unwrap_or_default();
        if !state.is_solving() && wanted != fragment() {
            self.written_at.set(browser::now());
            _ = browser::window().history().and_then(|history| {
                history.replace_state_with_url(&JsValue::NULL, "", Some(&format!("#{wanted}")))
            });
        }
    }
}
