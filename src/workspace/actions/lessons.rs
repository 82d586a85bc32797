//! A lesson drives the app: its slides set up the document, and its clicks step the run.

use std::rc::Rc;

use crate::{
    teaching::lesson::{self, Figure, Lesson},
    workspace::{
        LessonPlace, Snapshot, Tab, Workspace,
        activity::Activity,
        parts::lesson::{Arrival, Click, StepNotFound},
        staging,
    },
};

impl Workspace {
    /// By its name in links.
    pub(crate) fn start_built_in_lesson(&mut self, name: &str) {
        if let Some(lesson) = lesson::built_in(name) {
            self.start_lesson_at(lesson, 0);
        }
    }

    pub(super) fn start_lesson_at(&mut self, lesson: Lesson, index: usize) {
        self.leave_task();
        self.choose_tab(Tab::Step);
        self.open_slide(LessonPlace::at_start_of(Rc::new(lesson), index));
    }

    pub(crate) fn finish_lesson(&mut self) {
        self.lesson.end();
        self.projector.stop();
        self.choose_tab(Tab::Lessons);
    }

    /// At its first step.
    pub(super) fn open_slide(&mut self, place: LessonPlace) {
        self.set_up_slide(place);
        self.lesson.arrive(Arrival::Forwards);
        self.follow_step();
    }

    /// Opens any slide, after the nearest set-up before it.
    pub(super) fn jump_to_slide(&mut self, place: LessonPlace) {
        self.set_up_slide(LessonPlace::at_start_of(place.lesson.clone(), place.staged_index()));
        self.open_slide(place);
    }

    /// As it was when the clicker left it.
    fn return_to_slide(&mut self, place: LessonPlace) {
        self.set_up_slide(LessonPlace::at_end_of(place.lesson.clone(), place.staged_index()));
        self.set_up_slide(place);
        self.lesson.arrive(Arrival::Backwards);
        self.follow_step();
    }

    fn set_up_slide(&mut self, place: LessonPlace) {
        let staged = place.slide().set_up.as_ref().map(staging::snapshot_of).transpose();
        let mut snapshot = staged.clone().ok().flatten().unwrap_or_else(|| self.snapshot());
        // A slide has the drawing's name, number and all.
        let linked = self.document_number().map(|_| self.document().drawing.with_rounded_positions());
        if snapshot.document.title == self.document_name()
            && linked.as_ref() == Some(&snapshot.document.drawing)
        {
            snapshot.document.title = self.document().title.clone();
        }
        let (is_presenting, shows_code) = (self.projector.is_presenting(), self.projector.shows_code());
        let activity = Activity { lesson: Some(place), is_presenting, shows_code, ..snapshot.activity };
        self.show_snapshot(Snapshot { activity, ..snapshot });
        if let Err(error) = staged {
            self.overlays.complain("This slide's set-up cannot be opened", error.to_string());
        }
    }

    /// Once the slide's run has come.
    pub(super) fn go_to_step_of_slide(&mut self) {
        match self.lesson.find_steps(&self.playback) {
            Ok(Some(step)) => self.playback.seek(step),
            Ok(None) => {}
            Err(StepNotFound) => self.overlays.complain(
                "This slide's step was not found",
                "Its run has no step such as is named in “from” or “to”.",
            ),
        }
    }

    /// The run's position and its last step, unless the user is to find the steps.
    fn run_for_clicker(&self) -> Option<(u64, u64)> {
        (!self.front().is_practice()).then(|| (self.playback.position(), self.playback.steps()))
    }

    pub(crate) fn lesson_has_more(&self) -> bool {
        self.lesson.has_more(self.run_for_clicker())
    }

    /// A click wakes a blank screen, and otherwise takes this step.
    pub(crate) fn click_without_lesson(&mut self, step: fn(&mut Self)) {
        if self.projector.is_blank() { self.projector.toggle_blank() } else { step(self) }
    }

    /// The clicker's forward button.
    pub(crate) fn click_forward(&mut self) {
        if self.projector.is_blank() || !self.lesson.is_open() {
            return self.click_without_lesson(Self::step_forward);
        }
        match self.lesson.click_forward(self.run_for_clicker()) {
            Click::Done => {}
            Click::StepTowards(last) => self.move_run(|playback| playback.step_up_to(last)),
            Click::Slide(place) => self.open_slide(place),
            Click::Lesson(name) => self.start_built_in_lesson(name),
        }
    }

    pub(crate) fn click_back(&mut self) {
        if self.projector.is_blank() || !self.lesson.is_open() {
            return self.click_without_lesson(Self::step_back);
        }
        match self.lesson.click_back(self.playback.position(), self.playback.told().is_some()) {
            Click::Done => {}
            Click::StepTowards(first) => self.move_run(|playback| playback.step_down_to(first)),
            Click::Slide(place) => self.return_to_slide(place),
            Click::Lesson(name) => {
                let Some(lesson) = lesson::built_in(name) else { return };
                let last = lesson.slides.len() - 1;
                self.return_to_slide(LessonPlace::at_end_of(Rc::new(lesson), last));
            }
        }
    }

    /// None until the run has supplied it.
    pub(crate) fn figure(&self, figure: Figure) -> Option<usize> {
        let outcome = self.playback.current_outcome();
        match figure {
            Figure::Topics => Some(self.instance().topic_count()),
            Figure::Requests => Some(self.instance().request_count()),
            Figure::K => Some(self.document().setup.k),
            Figure::Final => outcome?.cost,
            Figure::LowerBound => self.lower_bound(),
            Figure::Optimum => self.optimum().and_then(|(least, most)| most.filter(|&most| most == least)),
        }
    }
}
