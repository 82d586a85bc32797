//! Makes the stills of slides that are not on screen, in workspaces that have workers of their own.

use std::{cell::RefCell, collections::VecDeque, rc::Rc};

use futures_channel::oneshot;
use gloo_timers::future::TimeoutFuture;

use super::{solving, studying};
use crate::{
    web::store::Store,
    workspace::{Clicks, Rehearsal, Rehearsed, Workspace},
};

/// Of stills. A lesson's thumbnails and those of the course fit.
const MOST_KEPT: usize = 400;

/// It takes one rehearsal at a time, in the order in which they are asked for.
struct Queue {
    store: Store,
    /// It ends when the last that was asked for has.
    last: RefCell<Option<oneshot::Receiver<()>>>,
}

impl Queue {
    fn new() -> Self {
        let store = Store::new(Workspace::new("rehearsal".into()));
        solving::follow(&store);
        studying::follow(&store);
        Self { store, last: RefCell::default() }
    }
}

thread_local! {
    /// Thumbnails come in dozens, and must not hold up a preview.
    static FOR_THUMBNAILS: Queue = Queue::new();
    static FOR_THE_REST: Queue = Queue::new();
    /// Each under its key, the oldest first.
    static KEPT: RefCell<VecDeque<(String, Rc<Rehearsed>)>> = RefCell::default();
}

pub(in crate::web) fn kept(key: &str) -> Option<Rc<Rehearsed>> {
    KEPT.with_borrow(|kept| kept.iter().find(|entry| entry.0 == key).map(|entry| entry.1.clone()))
}

fn keep(key: String, rehearsed: Rc<Rehearsed>) {
    KEPT.with_borrow_mut(|kept| {
        kept.push_back((key, rehearsed));
        while kept.iter().map(|entry| entry.1.stills.len()).sum::<usize>() > MOST_KEPT {
            kept.pop_front();
        }
    });
}

/// None if it is no longer wanted when its turn comes.
pub(in crate::web) async fn rehearse(
    rehearsal: Rehearsal,
    is_wanted: impl Fn() -> bool,
) -> Option<Rc<Rehearsed>> {
    let key = rehearsal.key();
    if let Some(rehearsed) = kept(&key) {
        return Some(rehearsed);
    }
    // The next one's turn comes when this sender is dropped.
    let (_turn, next) = oneshot::channel();
    let queue = if rehearsal.clicks == Clicks::BeforeAnswer { &FOR_THUMBNAILS } else { &FOR_THE_REST };
    let (store, before) = queue.with(|queue| (queue.store.clone(), queue.last.replace(Some(next))));
    if let Some(before) = before {
        _ = before.await;
    }
    if !is_wanted() {
        return None;
    }
    // One that was ahead in the queue may have been the same.
    if let Some(rehearsed) = kept(&key) {
        return Some(rehearsed);
    }
    // The page answers between two slides.
    TimeoutFuture::new(0).await;
    store.update(|workspace| workspace.begin_rehearsal(&rehearsal));
    let (mut stills, mut has_more) = (Vec::new(), true);
    while has_more {
        store.settled().await;
        store.update(Workspace::seek_optimum_if_shown);
        store.until(Workspace::is_rehearsal_ready).await;
        has_more = store.update(|workspace| workspace.take_still(rehearsal.clicks, &mut stills));
    }
    let rehearsed = Rc::new(store.workspace().finish_rehearsal(stills));
    // A fault has a line, which the key knows nothing of.
    if rehearsed.fault.is_none() && rehearsed.doubt.is_none() {
        keep(key, rehearsed.clone());
    }
    Some(rehearsed)
}
