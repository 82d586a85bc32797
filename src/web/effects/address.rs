//! Keeps the browser's history and the workspace in agreement, through bookmarks.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use gloo_timers::callback::Timeout;
use web_sys::Event;

use super::visiting;
use crate::{
    web::{browser, crash, local, store::Store},
    workspace::{Bookmark, Page},
};

/// Browsers refuse an address that changes more often than this, in milliseconds.
const PAUSE: f64 = 120.0;
/// Changing the address costs as much as drawing a step, so the step goes first.
const AFTER_PAINT: f64 = 25.0;
/// Changes that follow each other within so many milliseconds are written as one. A new address costs the
/// browser's own process several times as much as a step costs the page.
const REST: f64 = 300.0;
/// In milliseconds. The address follows even a run that never rests.
const LONGEST_LAG: f64 = 3000.0;
/// In milliseconds, after the browser has refused an address.
const RETRY_AFTER: f64 = 1000.0;
const LAST_BOOKMARK: &str = "channel-lab/bookmark";

#[derive(Default)]
struct Address {
    /// What the present entry of the history shows, or is about to; None for whatever comes next.
    page: RefCell<Option<Page>>,
    /// Set while the entry lags behind `page`.
    timer: RefCell<Option<Timeout>>,
    /// What the present entry holds.
    written: RefCell<Bookmark>,
    /// Entries that were left while they lagged: what each holds, and what it should.
    outdated: RefCell<Vec<(Bookmark, Bookmark)>>,
    changed_at: Cell<f64>,
    written_at: Cell<f64>,
    /// The next write adds an entry. It stays set for as long as the browser refuses that.
    must_push_entry: Cell<bool>,
    /// The present entry names work that could not be read.
    is_unread: Cell<bool>,
}

/// Opens what the address stands for, or else the latest work, and follows the workspace from then on.
pub(in crate::web) async fn open_first(store: &Store) {
    let bookmark = bookmark_before_reload().unwrap_or_else(present_bookmark);
    follow(store);
    visiting::open_first(store, bookmark).await;
    store.update(|workspace| workspace.documents.finish_starting());
}

fn follow(store: &Store) {
    let address = Rc::new(Address::default());
    let following = address.clone();
    store.observe(move |store| following.follow(store));
    let leaving = store.clone();
    browser::listen(&browser::window(), "pagehide", move |_: &Event| keep_for_reload(&leaving));
    let store = store.clone();
    browser::listen(&browser::window(), "popstate", move |_: &Event| {
        let bookmark = address.brought_up_to_date(present_bookmark());
        address.leave_entry(&store);
        visiting::open(&store, bookmark);
    });
}

fn present_bookmark() -> Bookmark {
    let window = browser::window();
    let state = window.history().and_then(|history| history.state()).ok().and_then(|state| state.as_string());
    Bookmark::new(
        window.location().hash().unwrap_or_default().trim_start_matches('#'),
        &state.unwrap_or_default(),
    )
}

/// Frames share one session storage with their siblings, so they go by the history alone.
fn own_tab_storage() -> Option<web_sys::Storage> {
    local::tab_storage().filter(|_| browser::window().top() == Ok(Some(browser::window())))
}

/// A reload can outrun the address, and Chromium then drops the entry's state as well.
fn keep_for_reload(store: &Store) {
    let Some(storage) = own_tab_storage() else { return };
    _ = storage.remove_item(LAST_BOOKMARK);
    if !crash::has_happened()
        && let Some(page) = store.workspace().page()
    {
        _ = storage.set_item(LAST_BOOKMARK, &store.workspace().bookmark(&page).text());
    }
}

fn bookmark_before_reload() -> Option<Bookmark> {
    let visit = browser::window().performance()?.get_entries_by_type("navigation").get(0);
    let is_reload = js_sys::Reflect::get(&visit, &"type".into()).ok()? == "reload";
    Bookmark::read(&own_tab_storage().filter(|_| is_reload)?.get_item(LAST_BOOKMARK).ok()??)
}

impl Address {
    fn brought_up_to_date(&self, bookmark: Bookmark) -> Bookmark {
        let mut outdated = self.outdated.borrow_mut();
        let place = outdated.iter().rposition(|(held, _)| *held == bookmark);
        place.map_or(bookmark, |place| outdated.remove(place).1)
    }

    /// The browser has moved to another entry, so it is too late to write this one.
    fn leave_entry(&self, store: &Store) {
        let is_lagging = self.timer.take().is_some() && !self.must_push_entry.get();
        if let Some(page) = self.page.take().filter(|_| is_lagging) {
            self.outdated.borrow_mut().push((self.written.take(), store.workspace().bookmark(&page)));
        }
        self.must_push_entry.set(false);
        self.is_unread.set(false);
    }

    fn follow(self: &Rc<Self>, store: &Store) {
        let Some(page) = store.workspace().page() else {
            self.is_unread.set(store.workspace().opener.failure().is_some());
            return;
        };
        // If the user has gone on without that work, Back must still lead to it.
        if self.is_unread.take() {
            let unread = present_bookmark().with_keys_of_address().keys;
            self.must_push_entry.set(unread.iter().any(|key| !page.keys.contains(key)));
        }
        match self.page.replace(Some(page.clone())) {
            Some(before) if before == page => {}
            Some(before) if before.destination != page.destination => {
                if self.timer.borrow().is_some() {
                    self.write(store, &before);
                }
                self.must_push_entry.set(true);
                self.write(store, &page);
            }
            Some(before) if before.keys == page.keys => self.write_at_rest(store),
            _ => self.write(store, &page),
        }
    }

    /// A change that comes alone does not wait.
    fn write_at_rest(self: &Rc<Self>, store: &Store) {
        let now = browser::now();
        let is_alone = now - self.changed_at.replace(now) > REST;
        match is_alone || now - self.written_at.get() > LONGEST_LAG {
            true => self.write_soon(store),
            false => self.write_after(store, REST),
        }
    }

    fn write_soon(self: &Rc<Self>, store: &Store) {
        self.write_after(store, (self.written_at.get() + PAUSE - browser::now()).max(AFTER_PAINT));
    }

    fn write_after(self: &Rc<Self>, store: &Store, milliseconds: f64) {
        let (address, store) = (self.clone(), store.clone());
        let write = move || match address.page.borrow().as_ref().filter(|_| !crash::has_happened()) {
            // Compressing a drawing that is being dragged would cost frames.
            Some(_) if store.workspace().editor.is_busy() => address.write_soon(&store),
            Some(page) => address.write(&store, page),
            None => {}
        };
        self.timer.replace(Some(Timeout::new(milliseconds as u32 + 1, write)));
    }

    fn write(self: &Rc<Self>, store: &Store, page: &Page) {
        self.timer.take();
        let bookmark = store.workspace().bookmark(page);
        let Ok(history) = browser::window().history() else { return };
        self.written.replace(bookmark.clone());
        if !self.must_push_entry.get() && bookmark == present_bookmark() {
            return;
        }
        self.written_at.set(browser::now());
        let state = Some(bookmark.state()).filter(|state| !state.is_empty()).into();
        let url = format!("#{}", bookmark.fragment);
        let result = match self.must_push_entry.get() {
            true => history.push_state_with_url(&state, "", Some(&url)),
            false => history.replace_state_with_url(&state, "", Some(&url)),
        };
        // Safari and Firefox throw when addresses change too often, and Chromium silently ignores them.
        match result.is_ok() && bookmark == present_bookmark() {
            true => self.must_push_entry.set(false),
            false => self.write_after(store, RETRY_AFTER),
        }
    }
}
