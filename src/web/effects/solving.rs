//! Keeps the worker on the run that the state wants.

use std::{cell::RefCell, rc::Rc};

use gloo_timers::callback::Timeout;
use wasm_bindgen_futures::spawn_local;

use crate::{
    trace::Player,
    web::{
        store::Store,
        worker::{Job, Lane, Reply, Shared, Stopped},
    },
    workspace::{Construction, RunKind, RunRequest, RunResult, Solving, Workspace},
};

#[derive(Default)]
pub(super) struct Solver {
    lane: Lane,
    order: RefCell<Option<Rc<RunRequest>>>,
}

fn wanted(state: &Workspace) -> Option<&Rc<RunRequest>> {
    if let Solving::Wanted { order, .. } = &state.solving { Some(order) } else { None }
}

impl Solver {
    pub(super) fn follow(&self, store: &Store) {
        let order = wanted(&store.workspace()).cloned();
        let before = self.order.replace(order.clone());
        match order {
            Some(order) if before.is_none_or(|before| !Rc::ptr_eq(&before, &order)) => {
                spawn_local(solve(store.clone(), order))
            }
            Some(_) => {}
            None => self.lane.cancel(),
        }
    }
}

async fn solve(store: Store, order: Rc<RunRequest>) {
    let instance = Shared(order.drawing.instance.clone());
    let job = match order.kind {
        RunKind::Algorithm(ref setup) => Job::Record(instance, setup.clone(), order.detail),
        RunKind::Reduction(reduction) => Job::Reduce(instance, order.drawing.positions.to_vec(), reduction),
    };
    let is_wanted = {
        let store = store.clone();
        move || wanted(&store.workspace()).is_some_and(|wanted| Rc::ptr_eq(wanted, &order))
    };
    let advance = {
        let (store, is_wanted) = (store.clone(), is_wanted.clone());
        move |share: f64| {
            if is_wanted() {
                store.update(|state| state.advance(share));
            }
        }
    };
    if !is_wanted() {
        return;
    }
    // Cancel must appear even if the algorithm has no progress to tell yet.
    let begin = advance.clone();
    let _slow = Timeout::new(250, move || begin(0.0));
    let on_update = move |reply| {
        if let Reply::Progress(share) = reply {
            advance(share);
        }
    };
    let reply = store.effects().solver.lane.run(job, on_update).await;
    if is_wanted() {
        store.update(|state| match reply {
            Ok(Reply::Recorded(Ok(run))) => state.take_run(run.1, RunResult::Outcome(run.0)),
            Ok(Reply::Reduced(Ok(story))) => {
                let built = Construction {
                    player: Player::new(story.instance.0, story.built),
                    positions: Rc::new(story.positions),
                    k: story.k,
                };
                state.take_run(story.source, RunResult::Construction(Box::new(built)));
            }
            Ok(Reply::Recorded(Err(reason)) | Reply::Reduced(Err(reason))) => {
                state.give_up(Solving::Refused(reason))
            }
            _ => state.give_up(Solving::Stopped(Stopped::DEATH.into())),
        });
    }
}
