//! Takes a notice away once there has been time to read it.

use std::cell::RefCell;

use gloo_timers::callback::Interval;

use crate::{
    web::{browser, crash, store::Store},
    workspace::{Notice, Workspace},
};

pub(super) fn follow(store: &Store) {
    let timer_with_title: RefCell<Option<(Interval, String)>> = RefCell::default();
    store.observe(move |store| {
        let timed = |notice: &Notice| Some((notice.reading_time()?, notice.title.clone()));
        let wanted = store.workspace().overlays().notice.as_ref().and_then(timed);
        let mut timer = timer_with_title.borrow_mut();
        if timer.as_ref().map(|timer| &timer.1) != wanted.as_ref().map(|wanted| &wanted.1) {
            let store = store.clone();
            let dismiss = move || {
                let is_in_use = browser::find(".notice:hover, .notice:focus-within").is_some();
                if !is_in_use && !crash::has_happened() {
                    store.clone().update(Workspace::close_notice);
                }
            };
            *timer = wanted.map(|(milliseconds, title)| (Interval::new(milliseconds, dismiss), title));
        }
    });
}
