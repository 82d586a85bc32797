//! Handing files to the user.

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{HtmlAnchorElement, Url};

use crate::{
    files::Output,
    web::{browser, store::Store},
    workspace::{Exportable, file_stem, lesson_file, saved},
};

pub(in crate::web) fn save_document(store: &Store) {
    let text = saved::write(&store.workspace().snapshot());
    download(store, "channel-lab.json", "application/json", text.as_bytes());
}

/// A file for each piece of work that storage has refused, whether or not it is on screen.
pub(in crate::web) fn save_refused_work(store: &Store) {
    let files = store.workspace().refused_work_as_files();
    for (name, text) in files {
        offer_as(store, name, browser::blob_url(text.as_bytes(), "application/octet-stream"));
    }
}

pub(in crate::web) fn save_draft(store: &Store) {
    let (name, text) = lesson_file(store.workspace().drafts.current().text());
    offer_as(store, name, browser::blob_url(text.as_bytes(), "text/markdown"));
}

pub(in crate::web) fn export(store: &Store, output: &Output, result: Option<&Exportable>) {
    let caveat = output.caveat(store.workspace().instance_on_screen().0);
    let written = {
        let workspace = store.workspace();
        let (instance, positions) = workspace.instance_on_screen();
        output.write_placed(
            instance,
            Some(positions),
            result.map(|result| result.solution(instance)).as_ref(),
        )
    };
    match written {
        Ok(text) => download(store, output.extension, "application/octet-stream", text.as_bytes()),
        Err(cause) => {
            return store
                .update(|workspace| workspace.overlays.complain("Could not export", cause.to_string()));
        }
    }
    if let Some(caveat) = caveat {
        store.update(|workspace| workspace.overlays.inform(format!("Exported as {}", output.title), caveat));
    }
}

pub(in crate::web) fn download(store: &Store, extension: &str, media_type: &str, bytes: &[u8]) {
    offer_url(store, extension, browser::blob_url(bytes, media_type));
}

/// The file is named after the document.
pub(super) fn offer_url(store: &Store, extension: &str, url: Result<String, JsValue>) {
    let name = format!("{}.{extension}", file_stem(&store.workspace().document().title));
    offer_as(store, name, url);
}

fn offer_as(store: &Store, name: String, url: Result<String, JsValue>) {
    let offered = url.and_then(|url| offer(&name, url));
    store.update(|workspace| {
        workspace.overlays.close_menu();
        if offered.is_err() {
            workspace
                .overlays
                .complain(format!("Could not save {name}"), "The browser refused to make the file.");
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
