//! A timer that runs for as long as the workspace wants it.

use std::cell::RefCell;

use gloo_timers::callback::Interval;

use crate::{
    web::{crash, store::Store},
    workspace::Workspace,
};

/// `wanted` gives the period in milliseconds, and a key whose change starts the timer afresh.
pub(super) fn follow<K: PartialEq + 'static>(
    store: &Store,
    wanted: fn(&Workspace) -> Option<(u32, K)>,
    tick: fn(&Store),
) {
    let running: RefCell<Option<(Interval, (u32, K))>> = RefCell::default();
    store.observe(move |store| {
        let wanted = wanted(&store.workspace());
        let mut running = running.borrow_mut();
        if running.as_ref().map(|timer| &timer.1) != wanted.as_ref() {
            let store = store.clone();
            let tick = move || {
                if !crash::has_happened() {
                    // The action may end this timer, and with it the store that it holds.
                    tick(&store.clone());
                }
            };
            *running = wanted.map(|wanted| (Interval::new(wanted.0, tick), wanted));
        }
    });
}
