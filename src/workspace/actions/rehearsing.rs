//! A slide that is not on screen is played through in a workspace of its own, which gives its stills.

use std::rc::Rc;

use crate::{
    formats::ReadError,
    picture::Theme,
    studies::StudyKind,
    teaching::{
        lesson::{BlockKind, Lesson, Slide},
        slides::{Aspect, Still, board},
    },
    workspace::{LessonPlace, Workspace},
};

pub(crate) const MOST_CLICKS: usize = 200;

/// Which of a slide's clicks are wanted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Clicks {
    First,
    /// The last that gives no answer away.
    BeforeAnswer,
    /// One still for all of them.
    Last,
    All,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Rehearsal {
    pub(crate) lesson: Rc<Lesson>,
    pub(crate) index: usize,
    pub(crate) clicks: Clicks,
    pub(crate) theme: Theme,
    pub(crate) aspect: Aspect,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Rehearsed {
    /// Of the slide.
    pub(crate) index: usize,
    /// Never empty.
    pub(crate) stills: Vec<Still>,
    pub(crate) fault: Option<ReadError>,
    /// The slide can be shown all the same.
    pub(crate) doubt: Option<ReadError>,
    /// Of a proof of ours, as far as the slide shows it, in the words of a lesson.
    pub(crate) proof_text: Option<String>,
}

impl Rehearsal {
    /// For a screen of 16:9.
    pub(crate) fn new(lesson: Rc<Lesson>, index: usize, clicks: Clicks, theme: Theme) -> Self {
        Self { lesson, index, clicks, theme, aspect: Aspect::Wide }
    }

    /// Two with the same key give the same stills, whatever else their lessons hold.
    pub(crate) fn key(&self) -> String {
        let Self { lesson, index, clicks, theme, aspect } = self;
        let place = LessonPlace::at_start_of(lesson.clone(), *index);
        let texts = [*index, place.staged_index()].map(|index| lesson.text_of_slide(index));
        let version = place.slide().version;
        format!(
            "{:?}",
            (
                lesson.built_in,
                &lesson.title,
                version,
                index,
                lesson.slides.len(),
                clicks,
                theme,
                aspect,
                texts
            )
        )
    }
}

impl Rehearsed {
    /// Of all the slide's clicks, the one after `now`. None if the lecturer has led the slide elsewhere.
    pub(crate) fn still_after(&self, now: &Still) -> Option<&Still> {
        let same = self.stills.iter().position(|still| still.looks_like(now));
        // Pointing changes the picture, but not the words.
        let place = same.or_else(|| self.stills.iter().position(|still| still.page == now.page));
        self.stills.get(place? + 1)
    }
}

impl Workspace {
    /// Only for a workspace that is not on screen. Its run is then wanted.
    pub(crate) fn begin_rehearsal(&mut self, rehearsal: &Rehearsal) {
        self.theme = rehearsal.theme;
        self.projector.start();
        self.projector.set_aspect(rehearsal.aspect);
        self.research.skip_optimum(true);
        self.lesson.end();
        let start = LessonPlace::at_start_of(rehearsal.lesson.clone(), rehearsal.index);
        let answer = start.slide().blocks.iter().find(|block| block.kind == BlockKind::Answer);
        let revealed = match (rehearsal.clicks, answer) {
            (Clicks::First | Clicks::All, _) => return self.jump_to_slide(start),
            (Clicks::BeforeAnswer, Some(answer)) => answer.click - 1,
            (Clicks::BeforeAnswer | Clicks::Last, _) => start.slide().reveals(),
        };
        self.return_to_slide(LessonPlace { revealed, ..start });
    }

    /// Once the run has come.
    pub(crate) fn seek_optimum_if_shown(&mut self) {
        self.research.skip_optimum(!self.slide_page().is_some_and(|page| page.awaits_optimum));
    }

    pub(crate) fn is_rehearsal_ready(&self) -> bool {
        let mut kinds = self.front().study().into_iter().chain([StudyKind::Optimum]);
        !self.playback.is_solving() && kinds.all(|kind| self.research.studies().running(kind).is_none())
    }

    /// Adds the slide as it stands, and clicks. True if there is more to add, once the click's run has come.
    pub(crate) fn take_still(&mut self, clicks: Clicks, stills: &mut Vec<Still>) -> bool {
        stills.extend(self.slide_still(clicks == Clicks::Last));
        clicks == Clicks::All && stills.len() < MOST_CLICKS && self.show_more_of_slide()
    }

    pub(crate) fn finish_rehearsal(&self, stills: Vec<Still>) -> Rehearsed {
        let has_own_board = self.lesson.slide().is_some_and(Slide::has_own_board);
        let proof = self.front().proof().filter(|_| !has_own_board);
        Rehearsed {
            index: self.lesson.place().map_or(0, |place| place.index),
            fault: self.lesson.fault().cloned(),
            doubt: self.doubt_about_slide(&stills),
            stills,
            proof_text: proof.map(|proof| board::as_lesson_text(proof.title, self.playback.proof_lines())),
        }
    }
}
