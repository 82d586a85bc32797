//! The Try it tab: placing requests by hand, and predicting a run.

use std::rc::Rc;

use crate::{
    model::{ChannelId, words::count},
    picture::Target,
    teaching::practice::{self, Attempt, MOST_REQUESTS},
    trace::{Focus, Question, Say},
    workspace::{Tab, Workspace},
};

pub(crate) struct Practice {
    pub(crate) is_predicting: bool,
    attempt: Option<Attempt>,
    /// The channel that a click puts a request on.
    pub(crate) brush: ChannelId,
    /// What a hint points at.
    pub(in crate::workspace) focus: Focus,
    /// A hint or a verdict, and whether it is good news.
    pub(crate) remark: Option<(String, bool)>,
    /// Right answers, and all answers.
    pub(crate) score: (usize, usize),
}

impl Default for Practice {
    fn default() -> Self {
        Self {
            is_predicting: false,
            attempt: None,
            brush: ChannelId(0),
            focus: Focus::default(),
            remark: None,
            score: (0, 0),
        }
    }
}

impl Workspace {
    pub(crate) fn is_predicting(&self) -> bool {
        self.tab == Tab::Try && self.practice.is_predicting
    }

    /// The student's own allocation, while that is what the picture shows.
    pub(crate) fn attempt(&self) -> Option<&Attempt> {
        self.practice.attempt.as_ref().filter(|_| self.tab == Tab::Try && !self.practice.is_predicting)
    }

    /// Starts a new attempt when the task has changed. It runs after every action.
    pub(crate) fn set_task(&mut self) {
        let (instance, problem, k) = (self.instance(), self.problem(), self.document.setup.k);
        let fits = |attempt: &Attempt| {
            Rc::ptr_eq(attempt.scene.instance(), instance) && (attempt.problem, attempt.k) == (problem, k)
        };
        if self.tab == Tab::Try
            && !self.practice.attempt.as_ref().map_or(instance.request_count() > MOST_REQUESTS, fits)
        {
            let attempt = (instance.request_count() <= MOST_REQUESTS)
                .then(|| Attempt::new(instance.clone(), problem, k));
            self.practice =
                Practice { attempt, is_predicting: self.practice.is_predicting, ..Practice::default() };
        }
    }

    pub(crate) fn choose_practice(&mut self, is_predicting: bool) {
        (self.practice.is_predicting, self.practice.remark, self.practice.score) =
            (is_predicting, None, (0, 0));
        self.pointing = Default::default();
        self.seek(0);
    }

    pub(crate) fn change_attempt(&mut self, change: impl FnOnce(&mut Attempt)) {
        let Some(attempt) = &mut self.practice.attempt else { return };
        change(attempt);
        self.practice.brush = self.practice.brush.min(ChannelId::new(attempt.channels_on_offer() - 1));
        (self.practice.remark, self.practice.focus) = (None, Focus::default());
    }

    pub(crate) fn show_hint(&mut self) {
        let Some((request, channel, added)) = self.attempt().and_then(Attempt::hint) else { return };
        let (name, added) = (self.instance().request_name(request), count(added, "topic"));
        self.practice.remark = Some((
            format!(
                "Try {name} on channel {}: it adds {added}, and no move is cheaper right now.",
                channel.number()
            ),
            true,
        ));
        (self.practice.brush, self.practice.focus) =
            (channel, Focus { requests: vec![request], ..Focus::default() });
    }

    /// The next step, while the run waits for the student to predict it.
    pub(crate) fn pending_question(&self) -> Option<(Question, Say)> {
        let next = self.player().filter(|_| self.is_predicting() && self.is_run_current())?.upcoming()?;
        Some((next.question?, next))
    }

    /// A click, or X, on something in the picture.
    pub(crate) fn try_target(&mut self, target: Target) {
        match (target, self.pending_question()) {
            (Target::Topic(_), Some((Question::LeastDegree, _))) => {
                self.pointing.selection = [target].into();
                self.check_guess();
            }
            (Target::Topic(_), Some(_)) => self.pointing.toggle(target),
            (Target::Request(request), _) if self.attempt().is_some() => {
                let brush = self.practice.brush;
                self.change_attempt(|attempt| attempt.toggle(request, brush));
            }
            (Target::Channel(channel), _) => self.practice.brush = channel,
            _ => {}
        }
    }

    pub(crate) fn check_guess(&mut self) {
        let Some((question, next)) = self.pending_question() else { return };
        let verdict = practice::judge(question, &self.selected_topics(), self.scene(), &next);
        let is_right = verdict.is_ok();
        if is_right {
            self.reveal();
        }
        self.practice.score = (self.practice.score.0 + usize::from(is_right), self.practice.score.1 + 1);
        self.practice.remark = Some((verdict.unwrap_or_else(|why| why), is_right));
    }

    pub(crate) fn reveal(&mut self) {
        self.pointing = Default::default();
        self.seek(self.position() + 1);
    }
}
