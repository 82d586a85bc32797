//! The order in which the page starts.

use std::{cell::Cell, rc::Rc};

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;

use super::{api, browser, crash, effects, keyboard, store::Store, symbols, view, worker};
use crate::workspace::Workspace;

/// In milliseconds. Stored work usually arrives sooner, and then no example flashes up before it.
const WAIT_FOR_WORK: u32 = 150;

/// Starts the page, or the worker if that is where the module finds itself.
pub fn start() {
    if web_sys::window().is_none() {
        std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
        return worker::serve(js_sys::global().unchecked_into());
    }
    let store = Store::new(Workspace::new(browser::unique_name()));
    crash::watch(&store);
    effects::start(&store);
    keyboard::listen(&store);
    symbols::listen(&store);
    let unshown = Rc::new(Cell::new(Some(store.clone())));
    let show = move || {
        if let Some(store) = unshown.take() {
            yew::Renderer::<view::App>::with_props(view::AppProps { store }).render();
        }
    };
    Timeout::new(WAIT_FOR_WORK, show.clone()).forget();
    spawn_local(async move {
        effects::address::open_first(&store).await;
        show();
        store.settled().await;
        api::install(&store);
        effects::hosting::keep_for_offline_use();
    });
}
