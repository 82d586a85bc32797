//! Handing files to the user.

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{HtmlAnchorElement, Url};

use crate::{
    files::Output,
    solution::Solution,
    web::{browser, store::Store},
    workspace::saved,
};

pub(in crate::web) fn save_document(store: &Store) {
    let text = saved::write(&store.workspace().snapshot(), None);
    download(store, "channel-lab.json", "application/json", text.as_bytes());
}

pub(in crate::web) fn export(store: &Store, output: &Output) {
    let written = {
        let state = store.workspace();
        let outcome = state.outcome().filter(|_| state.is_run_current());
        let solution = outcome.map(|outcome| Solution::new(state.instance(), &state.document.setup, outcome));
        output.write_placed(state.instance(), Some(&state.document.drawing.positions), solution.as_ref())
    };
    match written {
        Ok(text) => download(store, output.extension, "application/octet-stream", text.as_bytes()),
        Err(cause) => store.update(|state| state.complain("Could not export", cause.to_string())),
    }
}

pub(in crate::web) fn download(store: &Store, extension: &str, media_type: &str, bytes: &[u8]) {
    offer_url(store, extension, browser::blob_url(bytes, media_type));
}

/// The file is named after the document.
pub(super) fn offer_url(store: &Store, extension: &str, url: Result<String, JsValue>) {
    let title = store.workspace().document.title.to_lowercase();
    let words: Vec<&str> = title
        .split('.')
        .take(1)
        .flat_map(|stem| stem.split(|c: char| !c.is_alphanumeric()))
        .filter(|w| !w.is_empty())
        .collect();
    let name = format!("{}.{extension}", if words.is_empty() { "instance".into() } else { words.join("-") });
    let offered = url.and_then(|url| offer(&name, url));
    store.update(|state| {
        state.menu = None;
        if offered.is_err() {
            state.complain(format!("Could not save {name}"), "The browser refused to make the file.");
        }
    });
}

fn offer(name: &str, url: String) -> Result<(), JsValue> {
    let anchor: HtmlAnchorElement = browser::document().create_element("a")?.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    gloo_timers::callback::Timeout::new(60_000, move || _ = Url::revoke_object_url(&url)).forget();
    Ok(())
}
