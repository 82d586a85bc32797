//! Trials on one instance, and their results as they come in.

use std::rc::Rc;

use super::{
    experiment::{Measured, Trial},
    matching,
};
use crate::{
    algorithms::{Algorithm, Outcome},
    model::Instance,
    trace::Scene,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum StudyKind {
    Optimum,
    Comparison,
    Experiment,
}

pub(crate) struct Study<T> {
    pub(crate) instance: Rc<Instance>,
    /// Its address tells this study from any other.
    pub(crate) trials: Rc<Vec<Trial>>,
    /// In the order of the trials.
    pub(crate) results: Vec<T>,
    pub(crate) is_running: bool,
}

pub(crate) struct Compared {
    pub(crate) outcome: Outcome,
    pub(crate) scene: Rc<Scene>,
    pub(crate) milliseconds: f64,
}

impl Compared {
    /// Its scene, with its channels numbered after those of `other` where that can be done.
    pub(crate) fn scene_like(&self, other: &Self) -> Rc<Scene> {
        let matched =
            self.outcome.cost.and_then(|_| matching::scene_like(&self.outcome.allocation, &other.scene));
        matched.map_or_else(|| self.scene.clone(), Rc::new)
    }
}

/// An error where the algorithm does not take the input.
pub(crate) type Row = Result<Compared, String>;

/// What a worker has to tell of a study.
pub(crate) enum Finding {
    /// With the time in milliseconds.
    Row(Result<Box<Outcome>, String>, f64),
    Measures(Vec<Measured>),
    Finished,
}

#[derive(Default)]
pub(crate) struct Studies {
    pub(crate) optimum: Option<Study<Row>>,
    pub(crate) comparison: Option<Study<Row>>,
    pub(crate) experiment: Option<Study<Measured>>,
}

/// What a worker needs to carry out a study.
pub(crate) type Assignment<'a> = (&'a Rc<Instance>, &'a Rc<Vec<Trial>>);

impl<T> Study<T> {
    /// That of its first trial.
    pub(crate) fn result_of(&self, algorithm: &Algorithm) -> Option<&T> {
        self.results.get(self.trials.iter().position(|trial| trial.setup.algorithm == algorithm.id)?)
    }

    fn assignment(&self) -> Option<Assignment<'_>> {
        self.is_running.then_some((&self.instance, &self.trials))
    }
}

impl Studies {
    /// Starts a study afresh unless it is of these trials already. With no trials it stops, and what is
    /// unfinished is dropped.
    pub(crate) fn renew(&mut self, kind: StudyKind, instance: &Rc<Instance>, trials: Option<Vec<Trial>>) {
        match kind {
            StudyKind::Optimum => renew(&mut self.optimum, instance, trials),
            StudyKind::Comparison => renew(&mut self.comparison, instance, trials),
            StudyKind::Experiment => renew(&mut self.experiment, instance, trials),
        }
    }

    pub(crate) fn running(&self, kind: StudyKind) -> Option<Assignment<'_>> {
        match kind {
            StudyKind::Optimum => self.optimum.as_ref()?.assignment(),
            StudyKind::Comparison => self.comparison.as_ref()?.assignment(),
            StudyKind::Experiment => self.experiment.as_ref()?.assignment(),
        }
    }

    pub(crate) fn stop(&mut self, kind: StudyKind) {
        match kind {
            StudyKind::Optimum => self.optimum.iter_mut().for_each(|study| study.is_running = false),
            StudyKind::Comparison => self.comparison.iter_mut().for_each(|study| study.is_running = false),
            StudyKind::Experiment => self.experiment.iter_mut().for_each(|study| study.is_running = false),
        }
    }

    pub(crate) fn forget(&mut self, kind: StudyKind) {
        match kind {
            StudyKind::Optimum => self.optimum = None,
            StudyKind::Comparison => self.comparison = None,
            StudyKind::Experiment => self.experiment = None,
        }
    }

    /// A finding for a study that has been stopped or replaced is dropped.
    pub(crate) fn take(&mut self, kind: StudyKind, trials: &Rc<Vec<Trial>>, finding: Finding) {
        if !self.running(kind).is_some_and(|running| Rc::ptr_eq(running.1, trials)) {
            return;
        }
        let rows = if kind == StudyKind::Optimum { &mut self.optimum } else { &mut self.comparison };
        match (finding, rows, &mut self.experiment) {
            (Finding::Row(result, milliseconds), Some(study), _) => {
                study.results.push(result.map(|outcome| {
                    let scene = Rc::new(Scene::of(study.instance.clone(), &outcome.allocation));
                    Compared { outcome: *outcome, scene, milliseconds }
                }))
            }
            (Finding::Measures(batch), _, Some(study)) => study.results.extend(batch),
            _ => self.stop(kind),
        }
    }
}

fn renew<T>(study: &mut Option<Study<T>>, instance: &Rc<Instance>, trials: Option<Vec<Trial>>) {
    let Some(trials) = trials else {
        study.take_if(|study| study.is_running || !Rc::ptr_eq(&study.instance, instance));
        return;
    };
    if !study.as_ref().is_some_and(|study| Rc::ptr_eq(&study.instance, instance) && *study.trials == trials) {
        let trials = Rc::new(trials);
        *study = Some(Study { instance: instance.clone(), trials, results: Vec::new(), is_running: true });
    }
}
