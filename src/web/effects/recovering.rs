//! Moves into the database what earlier visits left in local storage.

use super::{autosaving, stored_work};
use crate::{
    deferred::deferred,
    web::{
        local,
        parts::{self, Pending},
        store::Store,
    },
    workspace::storage::journal::{self, Note, Recovered},
};

/// Gives each entry's key as the work knew it, and as it is now: work that met another's gets a new one.
pub(super) async fn recover_all(store: &Store) -> Vec<(String, String)> {
    let mut moved = Vec::new();
    for local_key in journal::work_keys(local::keys()) {
        let Some(text) = local::get(&local_key) else { continue };
        let read = deferred!(
            Tools,
            for<'a> fn(&'a str, &'a str) -> Pending<'a, Result<Recovered, String>>,
            |key, text| Box::pin(read(key, text))
        );
        match parts::wait_for_function(read).await(&local_key, &text).await {
            Ok(recovered) => {
                let work = store.update_unseen(|workspace| workspace.recover(recovered));
                let key = || store.workspace().autosave().key_of(work).map(String::from);
                let before = key();
                autosaving::save(store, work).await;
                moved.extend(before.zip(key()));
            }
            Err(cause) => stored_work::list_as_damaged(local_key, cause, text),
        }
    }
    moved
}

async fn read(local_key: &str, text: &str) -> Result<Recovered, String> {
    if journal::is_version_1(local_key) {
        return journal::recover_version_1(local_key, text);
    }
    let note = Note::read(text)?;
    let stored = stored_work::load(note.key()).await.and_then(Result::ok);
    note.recover(local_key, stored.as_ref())
}
