//! Keeps a worker on each study that is running.

use std::rc::Rc;

use gloo_timers::future::TimeoutFuture;
use wasm_bindgen_futures::spawn_local;

use crate::{
    studies::{Finding, StudyKind, experiment::Trial},
    web::{
        store::Store,
        worker::{Follower, Job, Lane, Reply, Shared, Stopped},
    },
};

/// In milliseconds. No step for so long means that the user has stopped to look.
const REST: u32 = 1000;

pub(super) fn follow(store: &Store) {
    // The delays are in milliseconds. They let the run on screen go first, and a burst of edits pass.
    for (kind, delay) in [(StudyKind::Optimum, 250), (StudyKind::Comparison, 0), (StudyKind::Experiment, 60)]
    {
        let follower = Follower::default();
        store.observe(move |store| {
            let workspace = store.workspace();
            if let Some((lane, trials)) =
                follower.follow(workspace.research.studies().running(kind).map(|study| study.1))
            {
                // The earlier study must not keep a core busy through the delay.
                lane.cancel();
                spawn_local(study(store.clone(), lane, kind, trials, delay));
            }
        });
    }
}

async fn study(store: Store, lane: Lane, kind: StudyKind, trials: Rc<Vec<Trial>>, delay: u32) {
    TimeoutFuture::new(delay).await;
    if kind == StudyKind::Optimum && !store.workspace().is_optimum_awaited() {
        until_run_rests(&store).await;
    }
    let instance = match store.workspace().research.studies().running(kind) {
        Some((instance, running)) if Rc::ptr_eq(running, &trials) => Shared(instance.clone()),
        _ => return,
    };
    let job = match kind {
        StudyKind::Experiment => Job::Measure(instance, trials.to_vec()),
        StudyKind::Optimum | StudyKind::Comparison => Job::Compare(instance, trials.to_vec()),
    };
    let tell =
        move |finding| store.update(|workspace| workspace.research.take_finding(kind, &trials, finding));
    let hear = tell.clone();
    let on_update = move |reply| match reply {
        Reply::Compared(result, milliseconds) => hear(Finding::Row(result, milliseconds)),
        Reply::Measured(batch) => hear(Finding::Measures(batch)),
        _ => {}
    };
    if !matches!(lane.run(job, on_update).await, Err(Stopped::Cancelled)) {
        tell(Finding::Finished);
    }
}

/// A long search keeps a core busy, and on a machine with two that doubles the time of a step.
async fn until_run_rests(store: &Store) {
    loop {
        let before = store.workspace().playback.position();
        TimeoutFuture::new(REST).await;
        if store.workspace().playback.position() == before {
            return;
        }
    }
}
