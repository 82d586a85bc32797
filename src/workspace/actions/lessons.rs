//! Going through a lesson.

use std::rc::Rc;

use crate::{
    teaching::{
        lesson::{self, BlockKind, Lesson},
        prose::Figure,
    },
    workspace::{LessonPlace, Snapshot, Tab, Workspace, activity::Activity, display::Cue, staging::Staging},
};

impl Workspace {
    pub(crate) fn lesson(&self) -> Option<&LessonPlace> {
        self.activity.lesson.as_ref()
    }

    /// Its number is from 1.
    pub(crate) fn start_built_in_lesson(&mut self, number: usize) {
        if let Some(lesson) = lesson::built_in(number) {
            self.start_lesson(lesson);
        }
    }

    pub(super) fn start_lesson(&mut self, lesson: Lesson) {
        self.choose_tab(Tab::Step);
        self.show_slide(LessonPlace { lesson: Rc::new(lesson), index: 0, shows_answer: false });
    }

    pub(crate) fn end_lesson(&mut self) {
        self.activity.lesson = None;
    }

    pub(crate) fn finish_lesson(&mut self) {
        self.end_lesson();
        self.stop_presenting();
        self.choose_tab(Tab::Lessons);
    }

    fn go_to_slide(&mut self, index: usize) {
        if let Some(place) = self.lesson().filter(|place| index < place.lesson.slides.len()) {
            self.show_slide(LessonPlace { lesson: place.lesson.clone(), index, shows_answer: false });
        }
    }

    pub(super) fn show_slide(&mut self, place: LessonPlace) {
        let staging = place.slide().set_up.as_ref().map(Staging::of).transpose();
        let in_lesson = |snapshot: Snapshot| {
            let Activity { is_presenting, shows_code, .. } = self.activity;
            let activity = Activity { lesson: Some(place), is_presenting, shows_code, ..snapshot.activity };
            Snapshot { activity, ..snapshot }
        };
        match staging {
            Ok(Some(staging)) => self.restore(in_lesson(staging.snapshot), false),
            Ok(None) => self.show_as(in_lesson(self.snapshot())),
            Err(error) => {
                self.show_as(in_lesson(self.snapshot()));
                self.complain("This slide's set-up cannot be opened", error.to_string());
            }
        }
        self.cue = Cue::Opening;
    }

    /// Finds the slide's steps once its run is there. It runs after every action.
    pub(in crate::workspace) fn cue_slide(&mut self) {
        let is_waiting = !matches!(self.cue, Cue::Span(..)) && !self.is_solving();
        let Some(place) = self.lesson().filter(|_| is_waiting) else { return };
        let staging = place.slide().set_up.as_ref().and_then(|set_up| Staging::of(set_up).ok());
        let span = staging.zip(self.player()).map(|(staging, player)| staging.span(player));
        let span = span.map(|span| span.map(|steps| steps.map(|step| self.on_timeline(step))));
        match span {
            Some(Some([first, _])) if self.cue == Cue::Opening => self.seek(first),
            Some(None) if self.cue == Cue::Opening => self.complain(
                "This slide's step was not found",
                "No sentence of its run has the words given in “from” or “to”.",
            ),
            _ => {}
        }
        let [first, last] = span.flatten().unwrap_or([self.position(); 2]);
        self.cue = Cue::Span(first, last);
    }

    /// Whether the lesson has anything after this moment.
    pub(crate) fn has_more(&self, place: &LessonPlace) -> bool {
        self.last_step_left().is_some() || hides_answer(place) || place.index + 1 < place.lesson.slides.len()
    }

    /// The slide's last step, unless the clicker has reached it.
    fn last_step_left(&self) -> Option<u64> {
        let Cue::Span(_, last) = self.cue else { return None };
        (self.position() < last.min(self.steps()) && self.tab() != Tab::Try).then_some(last)
    }

    fn show_answer(&mut self, is_shown: bool) {
        self.activity.lesson.iter_mut().for_each(|place| place.shows_answer = is_shown);
    }

    /// The clicker's forward button: the slide's steps, then its answer, then the next slide.
    pub(crate) fn click_forward(&mut self) {
        if self.projector.is_blank {
            return self.toggle_blank();
        }
        match (self.lesson(), self.last_step_left()) {
            (None, _) => self.step_forward(),
            _ if !matches!(self.cue, Cue::Span(..)) => {}
            (_, Some(last)) => {
                if !self.tell_next_message() {
                    self.seek(self.next_position().unwrap_or(0).min(last));
                }
            }
            (Some(place), None) if hides_answer(place) => self.show_answer(true),
            (Some(place), None) => self.go_to_slide(place.index + 1),
        }
    }

    pub(crate) fn click_back(&mut self) {
        self.projector.is_blank = false;
        match (self.lesson(), self.cue) {
            (None, _) => self.step_back(),
            (Some(place), _) if place.shows_answer => self.show_answer(false),
            _ if self.told().is_some() => _ = self.tell_previous_message(),
            (_, Cue::Span(first, _)) if self.position() > first => {
                self.seek(self.previous_position().max(first));
                self.tell_last_message();
            }
            (Some(place), _) => self.go_to_slide(place.index.saturating_sub(1)),
        }
    }

    /// None until the run has supplied it.
    pub(crate) fn figure(&self, figure: Figure) -> Option<usize> {
        let outcome = self.outcome().filter(|_| self.is_run_current());
        match figure {
            Figure::Topics => Some(self.instance().topic_count()),
            Figure::Requests => Some(self.instance().request_count()),
            Figure::K => Some(self.document.setup.k),
            Figure::Final => outcome?.cost,
            Figure::LowerBound => self.lower_bound(),
            Figure::Optimum => self.optimum().and_then(|(least, most)| most.filter(|&most| most == least)),
        }
    }
}

fn hides_answer(place: &LessonPlace) -> bool {
    !place.shows_answer && place.slide().blocks.iter().any(|block| block.kind == BlockKind::Answer)
}
