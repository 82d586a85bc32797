//! Keeps the address and the page in agreement. Each document that is opened gets an entry in the
//! browser's history; steps and settings only rewrite the present one.

use std::{
    cell::{Cell, RefCell},
    collections::BTreeMap,
    rc::Rc,
};

use gloo_timers::callback::Timeout;
use web_sys::Event;

use super::storage;
use crate::{
    document::{Document, Snapshot},
    web::{browser, store::Store},
    workspace::{
        Embedding,
        link::{self, Keys},
    },
};

/// Browsers refuse an address that changes more often than this, in milliseconds.
const PAUSE: f64 = 120.0;
/// Changing the address costs as much as drawing a step, so the step goes first.
const AFTER_PAINT: f64 = 25.0;
const LAST_KEY: &str = "channel-lab/last-key";

#[derive(Default)]
pub(in crate::web) struct Address {
    written_at: Cell<f64>,
    later: RefCell<Option<Timeout>>,
    /// The work that the present entry shows; None for whichever comes next.
    work: Cell<Option<u32>>,
    /// Work that is too large for a link or for storage, for Back and Forward.
    unlinked: RefCell<BTreeMap<String, Snapshot>>,
    packed: RefCell<Option<(Document, Option<String>)>>,
}

pub(super) fn start(store: &Store) {
    if !key_before_reload().is_some_and(|key| storage::reopen(store, &key)) && !open(store) {
        storage::restore_latest(store);
    }
    let leaving = store.clone();
    browser::listen(&browser::window(), "pagehide", move |_: &Event| {
        let key = leaving.effects().autosave.key(&leaving).unwrap_or_default();
        _ = tab_storage().map(|storage| storage.set_item(LAST_KEY, &key));
    });
    let store = store.clone();
    browser::listen(&browser::window(), "popstate", move |_: &Event| _ = open(&store));
}

fn tab_storage() -> Option<web_sys::Storage> {
    browser::window().session_storage().ok()?
}

/// Chromium drops an entry's state if the address changes while a reload is under way.
fn key_before_reload() -> Option<String> {
    let visit = browser::window().performance()?.get_entries_by_type("navigation").get(0);
    let is_reload = js_sys::Reflect::get(&visit, &"type".into()).ok()? == "reload";
    tab_storage().filter(|_| is_reload)?.get_item(LAST_KEY).ok()?
}

fn fragment() -> String {
    browser::window().location().hash().unwrap_or_default().trim_start_matches('#').into()
}

fn entry_key() -> Option<String> {
    browser::window().history().ok()?.state().ok()?.as_string()
}

/// Shows what the present entry stands for, if anything.
fn open(store: &Store) -> bool {
    let (address, fragment) = (&store.effects().address, fragment());
    address.work.set(None);
    // The entry names the saved work that it showed, which can be fresher than its address.
    let remembered = entry_key().and_then(|key| address.unlinked.borrow().get(&key).cloned());
    if let Some(snapshot) = remembered {
        store.update(|state| state.open(snapshot, true));
    } else if !entry_key().is_some_and(|key| storage::reopen(store, &key)) {
        if fragment.is_empty() {
            return false;
        }
        store.update(|state| {
            match link::read(&fragment).and_then(|snapshot| Ok((snapshot, embedding(&Keys::of(&fragment))?)))
            {
                Ok((snapshot, embedding)) => {
                    state.open(snapshot, false);
                    state.embed(embedding);
                }
                Err(cause) => state.complain("This link cannot be opened", cause),
            }
        });
    }
    true
}

fn embedding(keys: &Keys) -> Result<Option<Embedding>, String> {
    let range = |text: &str| {
        text.split_once('-')
            .and_then(|(first, last)| Some((first.parse().ok()?, last.parse().ok()?)))
            .filter(|(first, last)| first < last)
    };
    let repeats = keys
        .get("loop")
        .map(|text| range(text).ok_or("loop must be two rising step numbers, as in loop=3-12."))
        .transpose()?;
    Ok(keys.get("embed").filter(|&value| value != "0").map(|_| Embedding { repeats }))
}

impl Address {
    /// The fragment for what is on screen, unless it is too long.
    pub(in crate::web) fn link(&self, snapshot: &Snapshot) -> Option<String> {
        let (document, mut packed) = (&snapshot.document, self.packed.borrow_mut());
        let is_same = |known: &Document| {
            let (a, b) = (&known.drawing, &document.drawing);
            Rc::ptr_eq(&a.instance, &b.instance)
                && Rc::ptr_eq(&a.positions, &b.positions)
                && a.pinned == b.pinned
                && known.title == document.title
        };
        packed.take_if(|(known, _)| !is_same(known));
        link::write(snapshot, || {
            packed.get_or_insert_with(|| (document.clone(), link::pack(document))).1.clone()
        })
    }

    pub(super) fn follow(&self, store: &Store) {
        let wait = (self.written_at.get() + PAUSE - browser::now()).max(AFTER_PAINT);
        let is_named = store.effects().autosave.key(store).is_none_or(|key| Some(key) == entry_key());
        if is_named && self.work.get() == Some(store.workspace().history.work().id) {
            let store = store.clone();
            self.later
                .replace(Some(Timeout::new(wait as u32 + 1, move || store.effects().address.write(&store))));
        } else {
            self.write(store);
        }
    }

    fn write(&self, store: &Store) {
        let state = store.workspace();
        if state.embedding.is_some()
            || state.editor.is_busy()
            || state.is_solving() && self.work.get().is_some()
        {
            return;
        }
        let (work, snapshot) = (state.history.work().id, state.snapshot());
        let is_new =
            self.work.replace(Some(work)).is_some_and(|before| before != work) && state.teaching.is_none();
        let (wanted, mut key) = (self.link(&snapshot), store.effects().autosave.key(store));
        if wanted.is_none() && key.is_none() {
            let name = format!(
                "{}/{work}",
                browser::window().performance().map_or(0.0, |clock| clock.time_origin())
            );
            self.unlinked.borrow_mut().insert(name.clone(), snapshot);
            key = Some(name);
        }
        let wanted = wanted.unwrap_or_default();
        if let Ok(history) = browser::window().history()
            && !state.is_solving()
            && (is_new || wanted != fragment() || key != entry_key())
        {
            self.written_at.set(browser::now());
            let (key, url) = (key.into(), format!("#{wanted}"));
            _ = if is_new {
                history.push_state_with_url(&key, "", Some(&url))
            } else {
                history.replace_state_with_url(&key, "", Some(&url))
            };
        }
    }
}
