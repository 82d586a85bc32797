//! Carries out what the workspace asks for: workers, timers, storage and the address.

pub(super) mod address;
mod arranging;
mod autosaving;
mod dismissing;
pub(super) mod exporting;
pub(super) mod hosting;
pub(super) mod marking;
pub(super) mod opening;
mod playing;
pub(super) mod preferences;
mod recovering;
pub(super) mod saving;
mod solving;
pub(super) mod stored_work;
mod stressing;
mod studying;

use super::store::Store;

pub(super) fn start(store: &Store) {
    solving::follow(store);
    studying::follow(store);
    stressing::follow(store);
    arranging::follow(store);
    marking::follow(store);
    dismissing::follow(store);
    playing::follow(store);
    opening::follow(store);
    autosaving::follow(store);
    stored_work::follow(store);
    hosting::follow(store);
    preferences::restore(store);
}
