//! The page's surroundings: the full screen, and the service worker that keeps it for offline use.

use web_sys::Event;

use crate::web::{browser, store::Store};

/// Whether the service worker and the single file lie beside this page. Only `scripts/build` writes them.
pub(in crate::web) fn is_hosted() -> bool {
    browser::window().location().protocol().is_ok_and(|protocol| protocol.starts_with("http"))
        && browser::find("meta[name=hosted]").is_some()
}

pub(in crate::web) fn keep_for_offline_use() {
    let navigator = browser::window().navigator();
    if is_hosted() && js_sys::Reflect::has(&navigator, &"serviceWorker".into()) == Ok(true) {
        let registration =
            wasm_bindgen_futures::JsFuture::from(navigator.service_worker().register("offline.js"));
        // Without it the page only needs the network again next time.
        wasm_bindgen_futures::spawn_local(async move { _ = registration.await });
    }
}

pub(in crate::web) fn present(store: &Store) {
    store.update(|workspace| workspace.start_presenting());
    // Where the browser refuses, the presentation fills the window.
    if browser::document().fullscreen_enabled() {
        _ = browser::find("html").map(|root| root.request_fullscreen());
    }
}

pub(super) fn follow(store: &Store) {
    store.observe(|store| {
        if !store.workspace().projector.is_presenting() && browser::document().fullscreen_element().is_some()
        {
            browser::document().exit_fullscreen();
        }
    });
    let store = store.clone();
    browser::listen(&browser::document(), "fullscreenchange", move |_: &Event| {
        // Opening the presenter's window takes this one out of the full screen.
        let has_presenter = store.workspace().projector.calls_for_presenter() > 0;
        if browser::document().fullscreen_element().is_none() && !has_presenter {
            store.update(|workspace| workspace.projector.stop());
        }
    });
}
