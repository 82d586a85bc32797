//! Handing files to the user.

use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::spawn_local;
use web_sys::{HtmlAnchorElement, Url};

use super::stored_work;
use crate::{
    files::Output,
    web::{browser, store::Store},
    workspace::{Draft, Exportable, file_stem, lesson_file, work_file},
};

pub(in crate::web) fn save_document(store: &Store) {
    let (name, text) = work_file(&store.workspace().snapshot(), false);
    store.update(|workspace| workspace.explain_saved_file(&name));
    offer_text(store, (name, text));
}

/// For a row of Saved work.
pub(in crate::web) fn save_entry(store: &Store, key: String) {
    let store = store.clone();
    spawn_local(async move {
        match stored_work::file_of(&store, &key).await {
            Ok(file) => offer_text(&store, file),
            Err(cause) => report_unread(&store, cause),
        }
    });
}

pub(super) fn report_unread(store: &Store, cause: String) {
    store.update(|workspace| {
        workspace.overlays.close_dialog();
        workspace.overlays.complain("The file could not be made", cause);
    });
}

/// A file for each piece of work that storage has refused, whether or not it is on screen.
pub(in crate::web) fn save_refused_work(store: &Store) {
    let files = store.workspace().refused_work_as_files();
    files.into_iter().for_each(|file| offer_text(store, file));
}

pub(in crate::web) fn save_draft(store: &Store, draft: &Draft) {
    offer_text(store, lesson_file(draft.text()));
}

fn offer_text(store: &Store, (name, text): (String, String)) {
    let media_type = if name.ends_with(".md") { "text/markdown" } else { "application/json" };
    offer_as(store, name, browser::blob_url(text.as_bytes(), media_type));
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

pub(super) fn offer_as(store: &Store, name: String, url: Result<String, JsValue>) {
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
