//! The timer that plays a run.

use std::cell::RefCell;

use gloo_timers::callback::Interval;

use crate::{
    web::{crash, store::Store},
    workspace::Workspace,
};

/// Milliseconds for one step at 1×.
const PACE: f64 = 1100.0;

pub(super) fn follow(store: &Store) {
    let timer_with_speed: RefCell<Option<(Interval, f64)>> = RefCell::default();
    store.observe(move |store| {
        let speed =
            Some(store.workspace().playback().speed).filter(|_| store.workspace().playback().is_playing);
        let mut timer = timer_with_speed.borrow_mut();
        if timer.as_ref().map(|timer| timer.1) != speed {
            let store = store.clone();
            let tick = move || {
                if !crash::has_happened() {
                    store.clone().update(Workspace::tick);
                }
            };
            *timer = speed.map(|speed| (Interval::new((PACE / speed) as u32, tick), speed));
        }
    });
}
