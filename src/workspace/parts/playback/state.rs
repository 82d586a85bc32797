//! What is being played, and what can be asked about it.

use std::rc::Rc;

use super::run::{Construction, Run, RunKind, RunRequest, RunResult, Solving};
use crate::{
    algorithms::Outcome,
    document::Drawing,
    model::Instance,
    studies::Rival,
    teaching::proofs::{Line, Written},
    trace::{Depth, Detail, Followed, Player, Scene},
    workspace::activity::Versus,
};

/// As a step: the last one, however many the run turns out to have.
pub(super) const END: u64 = u64::MAX;

/// What there is to be a run of.
pub(in crate::workspace) struct Subject {
    pub(in crate::workspace) drawing: Drawing,
    pub(in crate::workspace) kind: RunKind,
    pub(in crate::workspace) stepping: Stepping,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::workspace) enum Stepping {
    /// In any size of step that the run has.
    Free,
    /// A longer step would jump over a question.
    ByLine,
    /// The screen shows something else in the run's place.
    Hidden,
}

pub(crate) struct Playback {
    pub(super) subject: Subject,
    /// Always of the subject's instance. It is of the subject's kind too, unless a new run is under way.
    pub(super) run: Option<Run>,
    pub(super) solving: Solving,
    /// The instance with nothing placed.
    blank: Scene,
    pub(super) is_playing: bool,
    speed: f64,
    /// The first and last of the steps to play over and over.
    pub(super) repeats: Option<(u64, u64)>,
    /// The size of step that was chosen. An algorithm may not have it.
    pub(super) chosen_stride: Depth,
    /// A step, and the message of its batch that is being told, from 0.
    pub(super) told: Option<(u64, usize)>,
    pub(super) versus: Option<Versus>,
}

impl Playback {
    pub(in crate::workspace) fn new(subject: Subject) -> Self {
        let mut playback = Self {
            blank: Scene::new(subject.drawing.instance.clone()),
            subject,
            run: None,
            solving: Solving::Done,
            is_playing: false,
            speed: 1.0,
            repeats: None,
            chosen_stride: Depth::Line,
            told: None,
            versus: None,
        };
        playback.rerun(0);
        playback
    }

    /// Asks for a new run, at this step, if the subject needs one. Until it comes the old one stays on
    /// screen, if it is the same algorithm's on the same instance.
    pub(in crate::workspace) fn follow(&mut self, subject: Subject, step: u64) {
        let old = std::mem::replace(&mut self.subject, subject);
        let is_same_instance = Rc::ptr_eq(&old.drawing.instance, self.instance());
        if !is_same_instance {
            self.blank = Scene::new(self.instance().clone());
        }
        if !is_same_instance || old.kind.id() != self.subject.kind.id() {
            self.run = None;
        }
        if !is_same_instance || old.kind != self.subject.kind {
            self.rerun(step);
        }
    }

    /// For when a run of other settings must not stay on screen even for a moment.
    pub(in crate::workspace) fn drop_outdated_run(&mut self) {
        self.run.take_if(|run| run.kind != self.subject.kind);
    }

    pub(crate) fn rerun(&mut self, step: u64) {
        let detail = Detail { around: if step == END { 0 } else { step }, ..Detail::default() };
        let request = RunRequest { drawing: self.subject.drawing.clone(), kind: self.kind().clone(), detail };
        self.solving = Solving::Wanted { request: Rc::new(request), step, progress: None };
    }

    /// Asks again for a run that was cancelled or refused.
    pub(in crate::workspace) fn ensure_run(&mut self) {
        if self.run.is_none() && !self.is_solving() {
            self.rerun(0);
        }
    }

    /// Takes the settings that links and files hold.
    pub(in crate::workspace) fn restore(
        &mut self,
        stride: Depth,
        told: Option<(u64, usize)>,
        versus: Option<Versus>,
    ) {
        self.chosen_stride = stride;
        self.told = told;
        self.versus = versus;
    }

    /// What `restore` takes.
    pub(in crate::workspace) fn settings(&self) -> (Depth, Option<(u64, usize)>, Option<Versus>) {
        (self.chosen_stride, self.told, self.versus)
    }

    pub(crate) fn versus(&self) -> Option<Versus> {
        self.versus
    }

    /// The next subject has the second run that this stands for.
    pub(in crate::workspace) fn set_versus(&mut self, versus: Option<Versus>) {
        self.versus = versus;
    }

    pub(crate) fn speed(&self) -> f64 {
        self.speed
    }

    pub(crate) fn set_speed(&mut self, speed: f64) {
        self.speed = speed;
    }

    pub(in crate::workspace) fn instance(&self) -> &Rc<Instance> {
        &self.subject.drawing.instance
    }

    pub(crate) fn kind(&self) -> &RunKind {
        &self.subject.kind
    }

    pub(crate) fn solving(&self) -> &Solving {
        &self.solving
    }

    pub(crate) fn is_solving(&self) -> bool {
        matches!(self.solving, Solving::Wanted { .. })
    }

    /// The whole run of the subject is there.
    pub(crate) fn is_run_current(&self) -> bool {
        self.run.as_ref().is_some_and(|run| run.kind == self.subject.kind) && !self.is_run_unfinished()
    }

    /// The run that is wanted can be stepped, though its end is still being computed.
    pub(crate) fn is_run_unfinished(&self) -> bool {
        let run = self.run.as_ref().filter(|run| run.kind == self.subject.kind);
        run.is_some_and(|run| matches!(run.result, RunResult::Unfinished))
    }

    pub(super) fn shown_run(&self) -> Option<&Run> {
        self.run.as_ref().filter(|_| self.subject.stepping != Stepping::Hidden)
    }

    pub(crate) fn player(&self) -> Option<&Player> {
        self.shown_run().map(|run| &run.player)
    }

    pub(in crate::workspace) fn blank_scene(&self) -> &Scene {
        &self.blank
    }

    pub(crate) fn rival(&self) -> Option<&Rival> {
        self.run.as_ref()?.rival.as_ref()
    }

    /// Of the run on screen and of its rival.
    pub(crate) fn players(&self) -> impl Iterator<Item = &Player> {
        self.player().into_iter().chain(self.rival().map(|rival| &rival.player))
    }

    /// Of the run on screen and of its rival.
    pub(crate) fn outcomes(&self) -> impl Iterator<Item = &Outcome> {
        self.outcome().into_iter().chain(self.rival().map(|rival| &rival.outcome))
    }

    /// Of the run on screen, which may be outdated.
    pub(crate) fn outcome(&self) -> Option<&Outcome> {
        match &self.run.as_ref()?.result {
            RunResult::Outcome(outcome) | RunResult::Proof(Written { outcome, .. }) => Some(outcome),
            RunResult::Construction(_) | RunResult::Unfinished => None,
        }
    }

    pub(crate) fn current_outcome(&self) -> Option<&Outcome> {
        self.outcome().filter(|_| self.is_run_current())
    }

    pub(crate) fn construction(&self) -> Option<&Construction> {
        let RunResult::Construction(construction) = &self.run.as_ref()?.result else { return None };
        Some(construction)
    }

    /// Those that have been shown. The first is the statement.
    pub(crate) fn proof_lines(&self) -> &[Line] {
        match self.run.as_ref().map(|run| &run.result) {
            Some(RunResult::Proof(written)) => &written.lines[..=self.position() as usize],
            _ => &[],
        }
    }

    /// The user's changes that the run on screen has followed.
    pub(crate) fn changes(&self) -> &[Followed] {
        let steering = self.outcome().and_then(|outcome| outcome.steering.as_ref());
        steering.map_or(&[], |steering| &steering.followed)
    }

    pub(crate) fn position(&self) -> u64 {
        self.shown_run().map_or(0, Run::position)
    }

    pub(crate) fn steps(&self) -> u64 {
        self.shown_run().map_or(0, Run::steps)
    }

    /// The step that a link names: the one that is waited for, if any.
    pub(in crate::workspace) fn linked_step(&self) -> u64 {
        match self.solving {
            Solving::Wanted { step, .. } => step,
            _ => self.run.as_ref().map_or(0, Run::position),
        }
    }

    /// Where to stand after a change: at the end if that is where we are, or else at the same step.
    pub(crate) fn step_to_keep(&self) -> u64 {
        match self.solving {
            Solving::Wanted { step, .. } => step,
            _ if self.position() == self.steps() && self.steps() > 0 => END,
            _ => self.position(),
        }
    }

    /// Where one of the main run's steps stands on the transport's timeline.
    pub(crate) fn on_timeline(&self, step: u64) -> u64 {
        match self.rival() {
            Some(rival) if step >= self.player().map_or(0, |player| player.steps()) => {
                rival.alignment.steps()
            }
            Some(rival) => rival.alignment.joint(step),
            None => step,
        }
    }
}
