//! Asking for a run, and moving through it.

use std::rc::Rc;

use super::{State, Tab};
use crate::{
    algorithms::{
        Outcome, Setup,
        reductions::{self, Reduction},
    },
    document::Drawing,
    model::Point,
    trace::{Depth, Detail, Player, Trace},
};

/// What the transport moves through.
#[derive(Clone, PartialEq)]
pub(in crate::web) enum Subject {
    Algorithm(Setup),
    Reduction(Reduction),
}

pub(in crate::web) struct Run {
    pub(in crate::web) subject: Subject,
    pub(in crate::web) player: Player,
    pub(in crate::web) product: Product,
}

pub(in crate::web) enum Product {
    Outcome(Outcome),
    Built(Box<Built>),
}

/// The instance that a reduction builds. Its player keeps step with the run's.
pub(in crate::web) struct Built {
    pub(in crate::web) player: Player,
    pub(in crate::web) positions: Rc<Vec<Point>>,
    pub(in crate::web) k: usize,
}

impl Run {
    fn seek(&mut self, position: u64) -> bool {
        if let Product::Built(built) = &mut self.product {
            built.player.seek(position);
        }
        self.player.seek(position)
    }
}

/// A run that the page wants from the worker.
pub(in crate::web) struct Order {
    pub(in crate::web) drawing: Drawing,
    pub(in crate::web) subject: Subject,
    pub(in crate::web) detail: Detail,
}

pub(in crate::web) enum Solving {
    Done,
    /// `progress` is unknown for the first moment, in which most runs end.
    Wanted {
        order: Rc<Order>,
        step: u64,
        progress: Option<f64>,
    },
    /// The algorithm does not take this input.
    Refused(String),
    /// Cancelled, or the worker died.
    Stopped(String),
}

pub(in crate::web) struct Playback {
    pub(in crate::web) is_playing: bool,
    pub(in crate::web) speed: f64,
    stride: Depth,
}

impl Default for Playback {
    fn default() -> Self {
        Self { is_playing: false, speed: 1.0, stride: Depth::Line }
    }
}

const END: u64 = u64::MAX;

impl State {
    pub(in crate::web) fn is_solving(&self) -> bool {
        matches!(self.solving, Solving::Wanted { .. })
    }

    pub(in crate::web) fn subject(&self) -> Subject {
        match self.tab {
            Tab::Hardness => Subject::Reduction(self.reduction),
            _ => Subject::Algorithm(self.document.setup.clone()),
        }
    }

    pub(in crate::web) fn has_transport(&self) -> bool {
        matches!(self.tab, Tab::Step | Tab::Hardness) || self.is_predicting()
    }

    pub(in crate::web) fn has_side(&self) -> bool {
        matches!(self.tab, Tab::Step | Tab::Hardness | Tab::Try)
    }

    pub(in crate::web) fn step_range(&self) -> [u64; 2] {
        [self.range[0].unwrap_or(0).min(self.steps()), self.range[1].unwrap_or(u64::MAX).min(self.steps())]
    }

    fn repeats(&self) -> Option<(u64, u64)> {
        self.embedding.as_ref()?.repeats
    }

    pub(in crate::web) fn is_run_current(&self) -> bool {
        self.run.as_ref().is_some_and(|run| run.subject == self.subject())
    }

    pub(in crate::web) fn outcome(&self) -> Option<&Outcome> {
        if let Product::Outcome(outcome) = &self.run.as_ref()?.product { Some(outcome) } else { None }
    }

    pub(in crate::web) fn built(&self) -> Option<&Built> {
        if let Product::Built(built) = &self.run.as_ref()?.product { Some(built) } else { None }
    }

    pub(in crate::web) fn strides(&self) -> &'static [(Depth, &'static str)] {
        match self.tab {
            Tab::Hardness => reductions::STRIDES,
            // A longer step would jump over the questions.
            Tab::Try => &self.algorithm().strides[..1],
            _ => self.algorithm().strides,
        }
    }

    pub(in crate::web) fn player(&self) -> Option<&Player> {
        self.run.as_ref().filter(|_| self.attempt().is_none()).map(|run| &run.player)
    }

    pub(in crate::web) fn position(&self) -> u64 {
        self.player().map_or(0, Player::position)
    }

    pub(in crate::web) fn steps(&self) -> u64 {
        self.player().map_or(0, Player::steps)
    }

    /// Where to stand after a change: at the end if that is where we are, or else at the same step.
    pub(in crate::web) fn step_to_keep(&self) -> u64 {
        match self.solving {
            Solving::Wanted { step, .. } => step,
            _ if self.position() == self.steps() && self.steps() > 0 => END,
            _ => self.position(),
        }
    }

    pub(in crate::web) fn rerun(&mut self, step: u64) {
        let detail = Detail { around: if step == END { 0 } else { step }, ..Detail::default() };
        let order = Order { drawing: self.document.drawing.clone(), subject: self.subject(), detail };
        self.solving = Solving::Wanted { order: Rc::new(order), step, progress: None };
    }

    pub(in crate::web) fn advance(&mut self, share: f64) {
        if let Solving::Wanted { progress, .. } = &mut self.solving {
            *progress = Some(if share > 0.0 { share } else { progress.unwrap_or(0.0) });
        }
    }

    pub(in crate::web) fn take_run(&mut self, trace: Trace, product: Product) {
        let Solving::Wanted { order, step, .. } = std::mem::replace(&mut self.solving, Solving::Done) else {
            return;
        };
        let player = Player::new(order.drawing.instance.clone(), trace);
        self.run = Some(Run { subject: order.subject.clone(), player, product });
        self.move_to(step);
    }

    pub(in crate::web) fn give_up(&mut self, reason: Solving) {
        self.playback.is_playing = false;
        // If only a replay of its details was under way, the run itself is still good.
        if self.is_run_current() {
            self.solving = Solving::Done;
        } else {
            (self.run, self.solving) = (None, reason);
        }
    }

    fn move_to(&mut self, position: u64) {
        let is_current = self.is_run_current();
        let is_shown = match &mut self.run {
            Some(run) if is_current => run.seek(position),
            _ => {
                if let Solving::Wanted { step, .. } = &mut self.solving {
                    *step = position;
                }
                return;
            }
        };
        if is_shown {
            self.solving = Solving::Done
        } else {
            self.rerun(position)
        }
        self.stage.viewport.scroll = None;
        self.playback.is_playing &= self.position() < self.steps() || self.repeats().is_some();
        self.practice.remark = None;
    }

    pub(in crate::web) fn seek(&mut self, position: u64) {
        self.playback.is_playing = false;
        self.move_to(position);
    }

    /// Goes to the nearest step at hand, so that dragging along the timeline never waits for a replay.
    pub(in crate::web) fn scrub(&mut self, position: u64) {
        let kept = self.run.as_mut().map(|run| (run.seek(position), run.player.position()));
        self.seek(kept.map_or(position, |(_, kept)| kept));
    }

    /// The chosen stride, or the algorithm's nearest to it.
    pub(in crate::web) fn stride(&self) -> Depth {
        let depths = self.strides().iter().map(|stride| stride.0);
        depths.filter(|&depth| depth >= self.playback.stride).min().unwrap_or(Depth::Line)
    }

    pub(in crate::web) fn set_stride(&mut self, depth: Depth) {
        self.playback.stride = depth;
    }

    pub(in crate::web) fn step_forward(&mut self) {
        self.retire_report();
        if self.pending_question().is_some() {
            return self.practice.remark =
                Some(("Make your prediction first, or choose Show me.".into(), true));
        }
        self.seek(
            self.player().map_or(self.step_to_keep().saturating_add(1), |player| player.next(self.stride())),
        );
    }

    pub(in crate::web) fn step_back(&mut self) {
        self.seek(self.player().map_or(0, |player| player.previous(self.stride())));
    }

    pub(in crate::web) fn go_to_start(&mut self) {
        self.seek(0);
    }

    pub(in crate::web) fn go_to_end(&mut self) {
        self.retire_report();
        self.seek(END);
    }

    /// A file's report has been seen by the time the user starts the run, and would hide it.
    fn retire_report(&mut self) {
        self.notice.take_if(|notice| !notice.is_error);
    }

    pub(in crate::web) fn toggle_play(&mut self) {
        self.retire_report();
        self.playback.is_playing = !self.playback.is_playing && (self.steps() > 0 || self.is_solving());
        if self.playback.is_playing && self.player().is_some_and(Player::is_at_end) {
            self.move_to(0);
        } else {
            self.tick();
        }
    }

    pub(in crate::web) fn tick(&mut self) {
        if let Some(player) = self
            .player()
            .filter(|_| self.playback.is_playing && !self.is_solving() && self.pending_question().is_none())
        {
            let again = self.repeats().filter(|&(_, last)| player.position() >= last || player.is_at_end());
            self.move_to(again.map_or(player.next(self.stride()), |(first, _)| first));
        }
    }
}
