//! The lesson under way: its slide, and what the clicker does next.

use std::rc::Rc;

use super::playback::Playback;
use crate::{
    document::WorkId,
    formats::ReadError,
    teaching::lesson::{self, Counter, Lesson, SidePanel, Slide},
    workspace::{activity::LessonPlace, cues::Cues},
};

#[derive(Default)]
pub(crate) struct OpenLesson {
    place: Option<LessonPlace>,
    steps: SlideSteps,
    /// Under this the user's own lesson is stored.
    work: WorkId,
    /// What is wrong with this slide, that only its run could show.
    fault: Option<ReadError>,
}

/// The steps of the run that the clicker walks on this slide.
#[derive(Clone, Copy)]
enum SlideSteps {
    /// They are found when the run has come.
    Unknown(Arrival),
    Between(u64, u64),
}

impl Default for SlideSteps {
    fn default() -> Self {
        Self::Unknown(Arrival::Resuming)
    }
}

/// How a slide was reached, which decides the step that it opens at.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::workspace) enum Arrival {
    /// At its first step.
    Forwards,
    /// At its last.
    Backwards,
    /// At the step that a link or a file names.
    Resuming,
}

/// What a click leaves for others to do.
#[derive(Debug, PartialEq)]
pub(in crate::workspace) enum Click {
    /// There is nowhere to go, or the slide's run has yet to come.
    Nothing,
    /// Within the slide.
    Moved,
    /// Step the run, but not beyond this step.
    StepTowards(u64),
    Slide(LessonPlace),
    /// The built-in lesson of this name.
    Lesson(&'static str),
}

/// A slide's set-up names a step that its run lacks.
#[derive(Debug)]
pub(in crate::workspace) struct StepNotFound {
    /// Of the set-up.
    pub(in crate::workspace) line: usize,
}

impl OpenLesson {
    pub(crate) fn place(&self) -> Option<&LessonPlace> {
        self.place.as_ref()
    }

    pub(crate) fn is_open(&self) -> bool {
        self.place.is_some()
    }

    /// The lesson, if it is the user's own.
    pub(in crate::workspace) fn own(&self) -> Option<&Rc<Lesson>> {
        self.place().map(|place| &place.lesson).filter(|lesson| lesson.is_own())
    }

    pub(in crate::workspace) fn work(&self) -> WorkId {
        self.work
    }

    pub(in crate::workspace) fn set_work(&mut self, work: WorkId) {
        self.work = work;
    }

    pub(crate) fn slide(&self) -> Option<&Slide> {
        self.place().map(LessonPlace::slide)
    }

    pub(crate) fn shows_counter(&self, counter: Counter) -> bool {
        self.slide().and_then(|slide| slide.counters.as_ref()).is_none_or(|shown| shown.contains(&counter))
    }

    /// None unless a slide decides it.
    pub(crate) fn slide_shows(&self, panel: SidePanel) -> Option<bool> {
        Some(self.slide()?.panels.as_ref()?.contains(&panel))
    }

    /// The name and the text of the course's lesson after this one, or before it.
    pub(crate) fn neighbour(&self, by: isize) -> Option<(&'static str, &'static str)> {
        let number = self.place()?.lesson.number()?.checked_add_signed(by)?;
        lesson::BUILT_IN.iter().copied().find(|(name, _)| name.parse() == Ok(number))
    }

    pub(in crate::workspace) fn restore(&mut self, place: Option<LessonPlace>) {
        if place != self.place {
            self.place = place;
            self.fault = None;
            self.arrive(Arrival::Resuming);
        }
    }

    /// The lesson must have the same slides as the one that is open.
    pub(in crate::workspace) fn take_renamed(&mut self, lesson: Lesson) {
        if let Some(place) = &mut self.place {
            place.lesson = Rc::new(lesson);
        }
    }

    pub(in crate::workspace) fn arrive(&mut self, arrival: Arrival) {
        self.steps = SlideSteps::Unknown(arrival);
    }

    pub(in crate::workspace) fn note_fault(&mut self, fault: ReadError) {
        self.fault.get_or_insert(fault);
    }

    pub(in crate::workspace) fn fault(&self) -> Option<&ReadError> {
        self.fault.as_ref()
    }

    pub(crate) fn end(&mut self) {
        self.place = None;
    }

    /// Finds the slide's steps, if its run has come since the last call. Gives the step to go to, if any.
    pub(in crate::workspace) fn find_steps(
        &mut self,
        playback: &Playback,
    ) -> Result<Option<u64>, StepNotFound> {
        let (Some(place), SlideSteps::Unknown(arrival)) = (&self.place, self.steps) else { return Ok(None) };
        if playback.is_solving() {
            return Ok(None);
        }
        // Going back, a slide with no set-up shows what the last one with a set-up ended on.
        let staged = if arrival == Arrival::Backwards { place.staged_index() } else { place.index };
        let set_up = place.set_up().filter(|_| place.lesson.slides[staged].set_up.is_some());
        let (cues, line) = (set_up.and_then(Cues::of), set_up.map_or(0, |set_up| set_up.line));
        let found = cues.zip(playback.player()).map(|(cues, player)| cues.steps_in(player));
        let span = found.flatten().map(|steps| steps.map(|step| playback.on_timeline(step)));
        let step = span.and_then(|[first, last]| match arrival {
            Arrival::Forwards => Some(first),
            Arrival::Backwards => Some(last),
            Arrival::Resuming => None,
        });
        let standing = step.unwrap_or(playback.position());
        let [first, last] = span.filter(|_| staged == place.index).unwrap_or([standing; 2]);
        self.steps = SlideSteps::Between(first, last);
        match found {
            Some(None) if arrival == Arrival::Forwards => Err(StepNotFound { line }),
            _ => Ok(step),
        }
    }

    /// `run` is the position and the last step of the run, if the clicker may step it.
    pub(in crate::workspace) fn last_step_left(&self, run: Option<(u64, u64)>) -> Option<u64> {
        let (SlideSteps::Between(_, last), Some((position, steps))) = (self.steps, run) else { return None };
        (position < last.min(steps)).then_some(last)
    }

    pub(in crate::workspace) fn steps_left(&self, position: u64) -> u64 {
        if let SlideSteps::Between(_, last) = self.steps { last.saturating_sub(position) } else { 0 }
    }

    /// Whether the slide has had no click yet.
    pub(in crate::workspace) fn is_at_opening(&self, position: u64) -> bool {
        let has_stepped = matches!(self.steps, SlideSteps::Between(first, _) if position != first);
        self.place().is_some_and(|place| place.revealed == 0) && !has_stepped
    }

    pub(in crate::workspace) fn is_at_last_step(&self, position: u64) -> bool {
        matches!(self.steps, SlideSteps::Between(_, last) if position == last)
    }

    /// Whether the lesson has anything after this moment.
    pub(in crate::workspace) fn has_more(&self, run: Option<(u64, u64)>) -> bool {
        self.place().is_some_and(|place| {
            self.last_step_left(run).is_some()
                || place.revealed < place.slide().reveals()
                || place.index + 1 < place.lesson.slides.len()
        })
    }

    /// The slide's steps, then its hidden lines, then the next slide, then the next lesson.
    pub(in crate::workspace) fn click_forward(&mut self, run: Option<(u64, u64)>) -> Click {
        let (last_step, next_lesson) = (self.last_step_left(run), self.neighbour(1));
        let (Some(place), SlideSteps::Between(..)) = (&mut self.place, self.steps) else {
            return Click::Nothing;
        };
        if let Some(last) = last_step {
            Click::StepTowards(last)
        } else if place.revealed < place.slide().reveals() {
            place.revealed += 1;
            Click::Moved
        } else if place.index + 1 < place.lesson.slides.len() {
            Click::Slide(LessonPlace::at_start_of(place.lesson.clone(), place.index + 1))
        } else {
            next_lesson.map_or(Click::Nothing, |(name, _)| Click::Lesson(name))
        }
    }

    /// Undoes one `click_forward`. `is_telling` says that one of the step's messages is on screen.
    pub(in crate::workspace) fn click_back(&mut self, position: u64, is_telling: bool) -> Click {
        let previous_lesson = self.neighbour(-1);
        let Some(place) = &mut self.place else { return Click::Nothing };
        match self.steps {
            _ if place.revealed > 0 => {
                place.revealed -= 1;
                Click::Moved
            }
            SlideSteps::Unknown(_) => Click::Nothing,
            SlideSteps::Between(first, _) if is_telling || position > first => Click::StepTowards(first),
            _ if place.index > 0 => {
                Click::Slide(LessonPlace::at_end_of(place.lesson.clone(), place.index - 1))
            }
            _ => previous_lesson.map_or(Click::Nothing, |(name, _)| Click::Lesson(name)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "% channel-lab lesson 2\n# Mine\n## One\n? Why\n! Because\n## Two\nWords\n";

    #[test]
    fn the_clicker_takes_the_steps_then_the_answer_then_the_next_slide_and_back() {
        let lesson = Rc::new(lesson::parse(TEXT).unwrap());
        let mut open = OpenLesson::default();
        open.restore(Some(LessonPlace::at_start_of(lesson.clone(), 0)));
        assert_eq!((open.click_forward(Some((2, 9))), open.place().unwrap().revealed), (Click::Nothing, 0));
        open.steps = SlideSteps::Between(2, 4);
        assert_eq!(open.click_forward(Some((3, 9))), Click::StepTowards(4));
        assert_eq!((open.click_forward(Some((4, 9))), open.place().unwrap().revealed), (Click::Moved, 1));
        assert_eq!(open.click_forward(Some((4, 9))), Click::Slide(LessonPlace::at_start_of(lesson, 1)));
        assert_eq!(
            [4, 4, 2].map(|position| open.click_back(position, false)),
            [Click::Moved, Click::StepTowards(2), Click::Nothing]
        );
    }

    #[test]
    fn a_built_in_lesson_leads_on_to_the_next_and_the_last_one_ends() {
        for (name, click) in [("1", Click::Lesson("2")), ("9", Click::Nothing), ("tour", Click::Nothing)] {
            let lesson = Rc::new(lesson::built_in(name).unwrap());
            let place = Some(LessonPlace::at_end_of(lesson.clone(), lesson.slides.len() - 1));
            let mut open = OpenLesson { place, steps: SlideSteps::Between(0, 0), ..OpenLesson::default() };
            assert!(!open.has_more(None));
            assert_eq!(open.click_forward(None), click);
        }
    }
}
