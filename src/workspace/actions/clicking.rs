//! The clicker. In a lesson no click is idle: it goes on until the room can see a change.

use std::rc::Rc;

use crate::{
    teaching::{lesson, slides::Still},
    workspace::{LessonPlace, Workspace, parts::lesson::Click},
};

/// With more requests, drawing each step to compare it would be felt.
const MOST_REQUESTS_TO_COMPARE: usize = 300;
const MOST_SKIPPED: usize = 100;

impl Workspace {
    /// The run's position and its last step, unless the user is to find the steps.
    fn run_for_clicker(&self) -> Option<(u64, u64)> {
        (!self.front().is_practice()).then(|| (self.playback.position(), self.playback.steps()))
    }

    pub(crate) fn lesson_has_more(&self) -> bool {
        self.lesson.has_more(self.run_for_clicker())
    }

    /// Whether a click would step the run.
    pub(crate) fn has_step_left(&self) -> bool {
        match self.lesson.is_open() {
            true => self.lesson.last_step_left(self.run_for_clicker()).is_some(),
            false => self.playback.position() < self.playback.steps(),
        }
    }

    /// Whether a click would stay on this slide.
    pub(crate) fn slide_has_more(&self) -> bool {
        self.has_step_left() || self.lesson.place().is_some_and(|it| it.revealed < it.slide().reveals())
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
        match self.forward_within_slide() {
            Click::Slide(place) => self.open_slide(place),
            Click::Lesson(name) => self.start_built_in_lesson(name),
            Click::Nothing | Click::Moved | Click::StepTowards(_) => {}
        }
    }

    /// False if the slide has nothing more to show.
    pub(in crate::workspace) fn show_more_of_slide(&mut self) -> bool {
        self.forward_within_slide() == Click::Moved
    }

    pub(crate) fn click_back(&mut self) {
        if self.projector.is_blank() || !self.lesson.is_open() {
            return self.click_without_lesson(Self::step_back);
        }
        match self.back_within_slide() {
            Click::Slide(place) => self.return_to_slide(place),
            Click::Lesson(name) => {
                let Some(lesson) = lesson::built_in(name) else { return };
                let last = lesson.slides.len() - 1;
                self.return_to_slide(LessonPlace::at_end_of(Rc::new(lesson), last));
            }
            Click::Nothing | Click::Moved | Click::StepTowards(_) => {}
        }
    }

    /// A step that only has a new sentence is passed over, unless it is the slide's last.
    fn forward_within_slide(&mut self) -> Click {
        self.move_until_changed(Self::move_forward, |workspace, before, now| {
            now.looks_like(before) || workspace.has_step_left() && now.looks_like_but_for_sentence(before)
        })
    }

    /// Of several steps with one picture, it stops at the first, as a click forward does.
    fn back_within_slide(&mut self) -> Click {
        let click = self.move_until_changed(Self::move_back, |_, before, now| now.looks_like(before));
        let is_among_steps = self.has_step_left() && self.lesson.place().is_some_and(|it| it.revealed == 0);
        let Some(landed) = self.appearance().filter(|_| click == Click::Moved && is_among_steps) else {
            return click;
        };
        for _ in 0..MOST_SKIPPED {
            if self.move_back() != Click::Moved {
                break;
            }
            if !self.appearance().is_some_and(|now| now.looks_like_but_for_sentence(&landed)) {
                self.move_forward();
                break;
            }
        }
        click
    }

    /// Or until the next move would leave the slide. `is_same` is given the slide before and after.
    fn move_until_changed(
        &mut self,
        one_move: fn(&mut Self) -> Click,
        is_same: fn(&Self, &Still, &Still) -> bool,
    ) -> Click {
        let before = self.appearance();
        for _ in 0..MOST_SKIPPED {
            let set_up = self.lesson.place().and_then(LessonPlace::set_up).cloned();
            let click = one_move(self);
            if let Some(place) = self.lesson.place().filter(|place| place.set_up() != set_up.as_ref()) {
                self.return_to_slide(place.clone());
            }
            let is_idle = || {
                before.as_ref().is_some_and(|it| self.appearance().is_some_and(|now| is_same(self, it, &now)))
            };
            if click != Click::Moved || !is_idle() {
                return click;
            }
        }
        Click::Moved
    }

    /// None where every step counts as a change.
    fn appearance(&self) -> Option<Still> {
        let is_small = self.instance().request_count() <= MOST_REQUESTS_TO_COMPARE;
        (is_small && self.is_slide_in_front() && !self.playback.is_solving())
            .then(|| self.slide_still(false))?
    }

    fn move_forward(&mut self) -> Click {
        let click = self.lesson.click_forward(self.run_for_clicker());
        let Click::StepTowards(last) = click else { return click };
        self.move_run(|playback| playback.step_up_to(last));
        Click::Moved
    }

    fn move_back(&mut self) -> Click {
        let click = self.lesson.click_back(self.playback.position(), self.playback.told().is_some());
        let Click::StepTowards(first) = click else { return click };
        self.move_run(|playback| playback.step_down_to(first));
        Click::Moved
    }
}
