//! A lesson drives the app: its slides set up the document and the run.

use std::rc::Rc;

use crate::{
    formats::ReadError,
    teaching::{
        lesson::{self, Figure, Layout, Lesson, SidePanel},
        slides::{Knob, wording::Reading},
    },
    workspace::{
        Fold, LessonPlace, Panel, Snapshot, Tab, Workspace,
        activity::Activity,
        parts::lesson::{Arrival, StepNotFound},
        sliders, staging,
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
        self.overlays.set_unfolded(Fold::Lab, false);
        self.choose_tab(Tab::Step);
        self.jump_to_slide(LessonPlace::at_start_of(Rc::new(lesson), index));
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

    /// Opens any slide. One without a set-up shows what the nearest one before it ends on.
    pub(in crate::workspace) fn jump_to_slide(&mut self, place: LessonPlace) {
        if place.staged_index() == place.index { self.open_slide(place) } else { self.return_to_slide(place) }
    }

    /// Of the open lesson, by its index.
    pub(crate) fn go_to_slide(&mut self, index: usize) {
        if let Some(place) = self.lesson.place().filter(|place| index < place.lesson.slides.len()) {
            self.jump_to_slide(LessonPlace::at_start_of(place.lesson.clone(), index));
        }
    }

    /// As it was when the clicker left it.
    pub(super) fn return_to_slide(&mut self, place: LessonPlace) {
        if place.staged_index() < place.index {
            self.set_up_slide(LessonPlace::at_end_of(place.lesson.clone(), place.staged_index()));
        }
        self.set_up_slide(place);
        self.lesson.arrive(Arrival::Backwards);
        self.follow_step();
    }

    fn set_up_slide(&mut self, place: LessonPlace) {
        let has_changes = !place.slide().changes.is_empty();
        self.when_run_has_come.take_if(|_| place.slide().set_up.is_some());
        let staged = place.slide().set_up_at(place.revealed).map(staging::snapshot_of).transpose();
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
        if has_changes {
            self.when_run_has_come = Some(Self::make_next_change_of_slide);
        }
        if let Err(error) = staged {
            self.overlays.complain("This slide's set-up cannot be opened", error.to_string());
        }
    }

    /// Once the slide's run has come.
    pub(super) fn go_to_step_of_slide(&mut self) {
        if let Some(action) = self.when_run_has_come.take_if(|_| !self.playback.is_solving()) {
            action(self);
        }
        match self.lesson.find_steps(&self.playback) {
            Ok(Some(step)) => self.playback.seek(step),
            Ok(None) => {}
            Err(StepNotFound { line }) => self.report_fault_of_slide(
                "This slide's step was not found",
                line,
                "the run has no step such as is named in “from” or “to”.".into(),
            ),
        }
    }

    /// `line` is in the lesson's text.
    pub(super) fn report_fault_of_slide(&mut self, title: &str, line: usize, cause: String) {
        let fault = ReadError::at(line, cause);
        self.overlays.complain(title, fault.to_string());
        self.lesson.note_fault(fault);
    }

    /// Otherwise its words stand in a card, beside all the app's own controls.
    pub(crate) fn is_slide_in_front(&self) -> bool {
        let Some(slide) = self.lesson.slide() else { return false };
        // These panels are lists to be read from close by, and version 1 shows the bounds if it names them.
        let has_panel =
            self.lesson.slide_shows(SidePanel::Details).unwrap_or(self.tabs.panel() == Panel::Bounds);
        let has_list = has_panel && matches!(self.tabs.panel(), Panel::Bounds | Panel::Table);
        let has_layout = self.front().suits_a_slide(slide.layout == Some(Layout::Chart)) && !has_list;
        let is_statement = slide.is_statement() && !self.front().lists_lessons();
        is_statement || has_layout && !self.is_exploring()
    }

    /// The tab that is behind a slide leads to the lab there.
    pub(crate) fn press_tab(&mut self, tab: Tab) {
        if tab == self.tabs.chosen() && self.is_slide_in_front() {
            self.overlays.set_unfolded(Fold::Lab, true);
        }
        self.choose_tab(tab);
    }

    pub(crate) fn is_exploring(&self) -> bool {
        self.overlays.is_unfolded(Fold::Lab) && !self.projector.is_presenting()
    }

    pub(super) fn knob(&self) -> Option<Knob> {
        let place = self.lesson.place()?;
        let (slider, set_up) = place.slide().slider.as_ref().zip(place.set_up())?;
        let staged_k = staging::snapshot_of(set_up).ok()?.document.setup.k;
        sliders::knob(slider, self.document(), staged_k).ok()
    }

    /// A slide that has taken no step stays at its first. Any other shows what comes of the new value.
    pub(crate) fn move_knob(&mut self, value: f64) {
        let Some(knob) = self.knob().filter(|knob| knob.value != value) else { return };
        let shows_result = !self.has_step_left() || !self.lesson.is_at_opening(self.playback.position());
        self.adjust(|setup| sliders::set(setup, &knob.name, value.clamp(knob.least, knob.most)));
        self.lesson.arrive(if shows_result { Arrival::Backwards } else { Arrival::Forwards });
        self.follow_step();
    }

    /// To the nearest of its values. `share` is from 0 to 1.
    pub(crate) fn move_knob_to_share(&mut self, share: f64) {
        if let Some(Knob { least, most, step, .. }) = self.knob() {
            let value = least + (share * (most - least) / step).round() * step;
            // Three steps of 0.1 would be written as 0.30000000000000004.
            self.move_knob((value * 1e6).round() / 1e6);
        }
    }

    pub(super) fn reading(&self, figure: Figure) -> Reading {
        match (figure, self.figure(figure)) {
            (_, Some(value)) => Reading::Whole(value as u64),
            (Figure::Seed, _) => Reading::Whole(self.document().setup.seed),
            (Figure::Probability, _) => {
                sliders::value("p", self.document()).map_or(Reading::Lacking, Reading::Real)
            }
            (Figure::Final, _) if self.has_failed_run() => Reading::Lacking,
            _ => Reading::Awaited,
        }
    }

    pub(super) fn has_failed_run(&self) -> bool {
        self.playback.current_outcome().is_some_and(|outcome| outcome.cost.is_none())
    }

    /// Of those that count something. None until the run has supplied it.
    pub(crate) fn figure(&self, figure: Figure) -> Option<usize> {
        let outcome = self.playback.current_outcome();
        match figure {
            Figure::Topics => Some(self.instance().topic_count()),
            Figure::Requests => Some(self.instance().request_count()),
            Figure::K => Some(self.document().setup.k),
            Figure::Probability | Figure::Seed => None,
            Figure::Final => outcome?.cost,
            Figure::LowerBound => self.lower_bound(),
            Figure::Optimum => self.optimum().and_then(|(least, most)| most.filter(|&most| most == least)),
        }
    }
}
