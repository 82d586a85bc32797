//! The order in which the page starts.

use std::{cell::Cell, rc::Rc};

use gloo_timers::future::TimeoutFuture;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;

use super::{
    api, browser, crash, effects, fonts, keyboard,
    parts::{self, Download, Part},
    store::Store,
    symbols, view, worker,
};
use crate::workspace::Workspace;

/// In milliseconds. Stored work usually arrives sooner, and then no example flashes up before it.
const WAIT_FOR_WORK: u32 = 150;
/// In milliseconds. The rest of the app is downloaded after this, unless it is asked for sooner.
const WAIT_FOR_FIRST_STEPS: u32 = 300;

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
    let (show_anyway, waiting) = (show.clone(), store.clone());
    spawn_local(async move {
        TimeoutFuture::new(WAIT_FOR_WORK).await;
        while parts::download() == Download::UnderWay && waiting.workspace().opener.opening().is_some() {
            TimeoutFuture::new(WAIT_FOR_WORK).await;
        }
        show_anyway();
    });
    spawn_local(async move {
        effects::address::open_first(&store).await;
        show();
        store.settled().await;
        api::install(&store);
        TimeoutFuture::new(WAIT_FOR_FIRST_STEPS).await;
        parts::wait_for(Part::Tools).await;
        fonts::load().await;
        parts::wait_for(Part::Readers).await;
        _ = browser::find("html").map(|root| root.set_attribute("data-parts", "all"));
        effects::hosting::keep_for_offline_use();
    });
}
