//! Everything that touches the browser.

mod api;
mod browser;
mod effects;
mod keyboard;
mod paint;
mod store;
mod view;
mod worker;

use wasm_bindgen::JsCast;

/// Starts the page, or the worker if that is where the module finds itself.
pub fn start() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
    if web_sys::window().is_none() {
        return worker::serve(js_sys::global().unchecked_into());
    }
    let store = store::Store::new();
    effects::start(&store);
    keyboard::listen(&store);
    yew::Renderer::<view::App>::with_props(view::AppProps { store: store.clone() }).render();
    wasm_bindgen_futures::spawn_local(async move {
        store.settled().await;
        api::install(&store);
        effects::hosting::keep_for_offline_use();
    });
}
