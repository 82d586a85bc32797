//! Keeps a worker on each study that is running.

use std::{cell::RefCell, rc::Rc};

use gloo_timers::future::TimeoutFuture;
use wasm_bindgen_futures::spawn_local;

use super::opening;
use crate::{
    studies::experiment::Trial,
    trace::Scene,
    web::{
        store::Store,
        worker::{Job, Lane, Reply, Shared, Stopped},
    },
    workspace::{Compared, Study, Workspace},
};

#[derive(Default)]
pub(super) struct Students([Student; 3]);

#[derive(Default)]
struct Student {
    lane: Rc<Lane>,
    trials: RefCell<Option<Rc<Vec<Trial>>>>,
}

/// How one kind of study is found in the state, asked of the worker, and given its replies.
struct Subject<T> {
    study: fn(&mut Workspace) -> &mut Option<Study<T>>,
    job: fn(Shared, Vec<Trial>) -> Job,
    take: fn(&mut Study<T>, Reply),
    /// In milliseconds. It lets the run on screen go first, and a burst of edits pass.
    delay: u32,
}

impl Students {
    pub(super) fn follow(&self, store: &Store) {
        let state = store.workspace();
        let studies = &state.studies;
        self.0[0].follow(
            store,
            &studies.optimum,
            Subject { study: |s| &mut s.studies.optimum, job: Job::Compare, take: take_row, delay: 250 },
        );
        self.0[1].follow(
            store,
            &studies.comparison,
            Subject { study: |s| &mut s.studies.comparison, job: Job::Compare, take: take_row, delay: 0 },
        );
        let take = |study: &mut Study<_>, reply| {
            if let Reply::Measured(batch) = reply {
                study.results.extend(batch);
            }
        };
        self.0[2].follow(
            store,
            &studies.experiment,
            Subject { study: |s| &mut s.studies.experiment, job: Job::Measure, take, delay: 60 },
        );
    }
}

fn take_row(study: &mut Study<Result<Compared, String>>, reply: Reply) {
    if let Reply::Compared(result, milliseconds) = reply {
        let row = result.map(|outcome| Compared {
            scene: Rc::new(Scene::of(study.instance.clone(), &outcome.allocation)),
            outcome: *outcome,
            milliseconds,
        });
        study.results.push(row);
    }
}

impl Student {
    fn follow<T: 'static>(&self, store: &Store, study: &Option<Study<T>>, subject: Subject<T>) {
        let running = study.as_ref().filter(|study| study.is_running);
        let before = self.trials.replace(running.map(|study| study.trials.clone()));
        if before.as_ref().map(Rc::as_ptr) == running.map(|study| Rc::as_ptr(&study.trials)) {
            return;
        }
        self.lane.cancel();
        let Some(Study { instance, trials, .. }) = running else { return };
        let (store, lane, instance, trials) =
            (store.clone(), self.lane.clone(), instance.clone(), trials.clone());
        let Subject { study, job, take, delay } = subject;
        let own = trials.clone();
        // Acts on the study only if it is still this one, and tells whether it is.
        let visit = Rc::new(move |act: &mut dyn FnMut(&mut Study<T>)| {
            store.update(|state| {
                study(state)
                    .as_mut()
                    .filter(|study| study.is_running && Rc::ptr_eq(&study.trials, &own))
                    .map(act)
                    .is_some()
            })
        });
        spawn_local(async move {
            TimeoutFuture::new(delay).await;
            if !visit(&mut |_| ()) {
                return;
            }
            let hear = visit.clone();
            let on_update = move |reply| {
                let mut reply = Some(reply);
                hear(&mut |study| reply.take().into_iter().for_each(|reply| take(study, reply)));
            };
            if !matches!(
                lane.run(job(Shared(instance), trials.to_vec()), on_update).await,
                Err(Stopped::Cancelled)
            ) {
                visit(&mut |study| study.is_running = false);
            }
        });
    }
}

/// Goes to the Step tab with one of an experiment's runs.
pub(in crate::web) fn open_trial(store: &Store, index: usize) {
    let trial =
        store.workspace().studies.experiment.as_ref().and_then(|study| study.trials.get(index).cloned());
    match trial {
        Some(Trial { setup, recipe: Some(recipe), .. }) => {
            opening::generate(store, "A random instance", recipe, Some(setup))
        }
        Some(Trial { setup, .. }) => store.update(|state| state.start_over(setup)),
        None => {}
    }
}
