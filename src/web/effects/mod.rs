//! What follows from the state outside the page's elements: the worker, timers and the address.

mod address;
pub(super) mod arranging;
pub(super) mod exporting;
pub(super) mod hosting;
pub(super) mod opening;
pub(super) mod preferences;
pub(super) mod saving;
mod solving;
pub(super) mod storage;
pub(super) mod studying;

use std::cell::RefCell;

use gloo_timers::callback::Interval;

use super::{store::Store, worker::Lane};
use crate::workspace::Workspace;

/// Milliseconds for one step at 1×.
const PACE: f64 = 1100.0;

#[derive(Default)]
pub(super) struct Effects {
    solver: solving::Solver,
    students: studying::Students,
    reader: Lane,
    layout: Lane,
    pub(super) address: address::Address,
    autosave: storage::Autosave,
    /// With its speed.
    metronome: RefCell<Option<(f64, Interval)>>,
}

pub(super) fn start(store: &Store) {
    address::start(store);
    preferences::restore(store);
    opening::listen(store);
    storage::listen(store);
    hosting::listen(store);
    store.update(|state| state.history.forget());
}

impl Effects {
    /// Runs after each action, and makes none itself.
    pub(super) fn follow(&self, store: &Store) {
        self.solver.follow(store);
        self.students.follow(store);
        self.autosave.follow(store);
        self.address.follow(store);
        self.keep_time(store);
        hosting::follow(store);
        if !store.workspace().is_laying_out {
            self.layout.cancel();
        }
    }

    fn keep_time(&self, store: &Store) {
        let speed = store.workspace().playback.is_playing.then(|| store.workspace().playback.speed);
        let mut metronome = self.metronome.borrow_mut();
        if metronome.as_ref().map(|running| running.0) != speed {
            let store = store.clone();
            *metronome = speed.map(|speed| {
                (speed, Interval::new((PACE / speed) as u32, move || store.clone().update(Workspace::tick)))
            });
        }
    }
}
