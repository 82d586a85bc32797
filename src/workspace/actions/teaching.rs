//! Presenting, embedding, and going through a lesson.

use std::rc::Rc;

use crate::{
    model::Point,
    teaching::{
        lesson::{BlockKind, Lesson, Place, Slide},
        prose::Figure,
    },
    workspace::{Panel, Tab, Tool, Workspace},
};

#[derive(Default)]
pub(crate) struct Presenting {
    pub(crate) is_blank: bool,
    pub(crate) shows_code: bool,
    /// Where the spotlight is, while it is on.
    pub(crate) spotlight: Option<Point>,
}

impl Presenting {
    pub(crate) fn toggle_blank(&mut self) {
        self.is_blank ^= true;
    }

    pub(crate) fn toggle_code(&mut self) {
        self.shows_code ^= true;
    }

    pub(crate) fn toggle_spotlight(&mut self) {
        self.spotlight = self.spotlight.xor(Some(Point::new(400.0, 300.0)));
    }
}

/// The page inside another's frame.
pub(crate) struct Embedding {
    /// The steps to play over and over.
    pub(crate) repeats: Option<(u64, u64)>,
}

pub(crate) struct Teaching {
    pub(crate) lesson: Rc<Lesson>,
    pub(crate) index: usize,
    pub(crate) shows_answer: bool,
    /// The steps that the clicker walks on this slide, once its run has come.
    span: Option<[u64; 2]>,
}

impl Teaching {
    pub(crate) fn slide(&self) -> &Slide {
        &self.lesson.slides[self.index]
    }

    fn hides_answer(&self) -> bool {
        !self.shows_answer && self.slide().blocks.iter().any(|block| block.kind == BlockKind::Answer)
    }
}

impl Workspace {
    pub(crate) fn start_presenting(&mut self) {
        if self.tab == Tab::Lessons {
            self.choose_tab(Tab::Step);
        }
        (self.presenting, self.menu, self.notice, self.editor.tool) =
            (Some(Presenting::default()), None, None, Tool::Move);
    }

    pub(crate) fn adjust_presenting(&mut self, change: fn(&mut Presenting)) {
        self.presenting.iter_mut().for_each(change);
    }

    pub(crate) fn embed(&mut self, embedding: Option<Embedding>) {
        if let Some((first, _)) = embedding.as_ref().and_then(|embedding| embedding.repeats) {
            self.seek(first);
            self.playback.is_playing = true;
        }
        self.embedding = embedding;
    }

    pub(crate) fn finish_lesson(&mut self) {
        (self.teaching, self.presenting) = (None, None);
        self.choose_tab(Tab::Lessons);
    }

    pub(crate) fn teach(&mut self, lesson: Lesson) {
        self.teaching = Some(Teaching { lesson: Rc::new(lesson), index: 0, shows_answer: false, span: None });
        self.choose_tab(Tab::Step);
        self.go_to_slide(0);
    }

    pub(crate) fn go_to_slide(&mut self, index: usize) {
        let Some(teaching) = self.teaching.as_mut().filter(|teaching| index < teaching.lesson.slides.len())
        else {
            return;
        };
        (teaching.index, teaching.shows_answer, teaching.span) = (index, false, None);
        let Some(staging) = teaching.slide().scene.clone() else { return };
        self.open(staging.snapshot, false);
        self.set_stride(staging.stride);
        self.panel = if staging.place == Place::Bounds { Panel::Bounds } else { Panel::Chart };
        self.studies.plan = Default::default();
        self.choose_tab(match staging.place {
            Place::Step | Place::Bounds => Tab::Step,
            Place::Compare => Tab::Compare,
            Place::Experiment => Tab::Experiment,
            Place::Reduction(_) => Tab::Hardness,
        });
        if let Place::Reduction(reduction) = staging.place {
            self.choose_reduction(reduction);
        }
    }

    /// Goes to the slide's first step once its run is there. It runs after every action.
    pub(crate) fn cue_slide(&mut self) {
        let Some(teaching) =
            self.teaching.as_ref().filter(|teaching| teaching.span.is_none() && !self.is_solving())
        else {
            return;
        };
        let span =
            teaching.slide().scene.as_ref().zip(self.player()).map(|(staging, player)| staging.span(player));
        match span {
            Some(Some([first, _])) => self.seek(first),
            Some(None) => self.complain(
                "This slide's step was not found",
                "No sentence of its run has the words given in “from” or “to”.",
            ),
            None => {}
        }
        let span = span.flatten().unwrap_or([self.position(); 2]);
        self.teaching.iter_mut().for_each(|teaching| teaching.span = Some(span));
    }

    /// Whether the lesson has anything after this moment.
    pub(crate) fn has_more(&self, teaching: &Teaching) -> bool {
        self.has_steps_left(teaching)
            || teaching.hides_answer()
            || teaching.index + 1 < teaching.lesson.slides.len()
    }

    fn has_steps_left(&self, teaching: &Teaching) -> bool {
        teaching.span.is_some_and(|[_, last]| self.position() < last.min(self.steps()))
            && self.tab != Tab::Try
    }

    /// The clicker's forward button: the slide's steps, then its answer, then the next slide.
    pub(crate) fn click_forward(&mut self) {
        if self.presenting.as_mut().is_some_and(|presenting| std::mem::take(&mut presenting.is_blank)) {
            return;
        }
        match &self.teaching {
            None => self.step_forward(),
            Some(Teaching { span: None, .. }) => {}
            Some(teaching @ Teaching { span: Some([_, last]), .. }) if self.has_steps_left(teaching) => {
                self.seek(self.player().map_or(0, |player| player.next(self.stride())).min(*last));
            }
            Some(teaching) if teaching.hides_answer() => {
                self.teaching.iter_mut().for_each(|teaching| teaching.shows_answer = true)
            }
            Some(teaching) => self.go_to_slide(teaching.index + 1),
        }
    }

    pub(crate) fn click_back(&mut self) {
        self.adjust_presenting(|presenting| presenting.is_blank = false);
        match &self.teaching {
            None => self.step_back(),
            Some(Teaching { shows_answer: true, .. }) => {
                self.teaching.iter_mut().for_each(|teaching| teaching.shows_answer = false)
            }
            Some(Teaching { span: Some([first, _]), .. }) if self.position() > *first => {
                self.seek(self.player().map_or(0, |player| player.previous(self.stride())).max(*first));
            }
            Some(teaching) => self.go_to_slide(teaching.index.saturating_sub(1)),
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
            Figure::LowerBound => Some(outcome?.lower_bound()),
            Figure::Optimum => self.optimum().and_then(|(least, most)| most.filter(|&most| most == least)),
        }
    }
}
