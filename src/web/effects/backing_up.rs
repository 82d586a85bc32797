//! All saved work in one zip file, each piece as the file that Open reads.

use wasm_bindgen_futures::spawn_local;

use super::{saving, stored_work};
use crate::{
    web::{browser, deferred::when_there, store::Store},
    workspace::{archive, lesson_file},
};

pub(in crate::web) fn save_all(store: &Store) {
    let store = store.clone();
    spawn_local(async move {
        match files(&store).await {
            Ok(files) => {
                let bytes = when_there!(Readers, pack(files: Vec<(String, String)>) -> Vec<u8>).await;
                saving::offer_as(
                    &store,
                    "channel-lab-work.zip".into(),
                    browser::blob_url(&bytes, "application/zip"),
                );
            }
            Err(cause) => saving::report_unread(&store, cause),
        }
    });
}

/// A backup that silently lacked something would be worse than none. Damaged rows have their own button.
async fn files(store: &Store) -> Result<Vec<(String, String)>, String> {
    if store.workspace().listing.failure().is_some() {
        return Err("Some saved work cannot be read just now. Try again in a moment.".into());
    }
    let rows = store.workspace().saved_work().unwrap_or_default();
    let mut files = Vec::new();
    for row in rows {
        let Ok(summary) = row.content else { continue };
        let file = stored_work::file_of(store, &row.key).await;
        files.push(file.map_err(|cause| format!("“{}”: {cause}", summary.name()))?);
    }
    for listed in store.workspace().drafts.list() {
        let (name, text) = lesson_file(listed.draft.text());
        files.push((format!("draft-{name}"), text));
    }
    Ok(files)
}

async fn pack(files: Vec<(String, String)>) -> Vec<u8> {
    archive::zip(&files)
}
