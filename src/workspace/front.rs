//! Which part is in front, and what the page offers with it. Every question is an exhaustive match, so the
//! compiler lists all that a new part must decide.

#![deny(clippy::wildcard_enum_match_arm)]

use crate::{algorithms::reductions::Reduction, studies::StudyKind, teaching::proofs::Proof};

/// What fills the page.
#[derive(Clone, Copy)]
pub(crate) enum Front {
    Run,
    /// Two runs side by side.
    Pair,
    Proof(&'static Proof),
    Compare,
    Experiment,
    Reduction(Reduction),
    /// Requests are placed by hand.
    Placing,
    /// The run waits for the user to predict each choice.
    Predicting,
    LessonList,
}

/// What stands around it.
#[derive(Clone, Copy)]
pub(crate) enum Frame {
    /// The header with its tabs and settings.
    Full,
    Presenting,
    /// The page is inside another's frame.
    Embedded,
    /// A task's goal, and nothing that would give the answer away.
    Task(TaskScreen),
}

#[derive(Clone, Copy)]
pub(crate) enum TaskScreen {
    /// It asks for the student's name.
    Start,
    /// The front shows a student's work.
    Work,
    Marks,
}

impl Front {
    /// One run of the chosen algorithm, whose decisions can be taken over.
    pub(crate) fn is_single_run(self) -> bool {
        match self {
            Self::Run => true,
            Self::Pair
            | Self::Proof(_)
            | Self::Compare
            | Self::Experiment
            | Self::Reduction(_)
            | Self::Placing
            | Self::Predicting
            | Self::LessonList => false,
        }
    }

    /// The chosen algorithm runs on a drawing that can be edited, alone or beside another.
    pub(crate) fn shows_algorithm(self) -> bool {
        match self {
            Self::Run | Self::Pair => true,
            Self::Proof(_)
            | Self::Compare
            | Self::Experiment
            | Self::Reduction(_)
            | Self::Placing
            | Self::Predicting
            | Self::LessonList => false,
        }
    }

    /// A lesson's arrows and the export of steps work here.
    pub(crate) fn is_on_step_tab(self) -> bool {
        match self {
            Self::Run | Self::Pair | Self::Proof(_) => true,
            Self::Compare
            | Self::Experiment
            | Self::Reduction(_)
            | Self::Placing
            | Self::Predicting
            | Self::LessonList => false,
        }
    }

    /// A click in the picture is the user's answer.
    pub(crate) fn is_practice(self) -> bool {
        match self {
            Self::Placing | Self::Predicting => true,
            Self::Run
            | Self::Pair
            | Self::Proof(_)
            | Self::Compare
            | Self::Experiment
            | Self::Reduction(_)
            | Self::LessonList => false,
        }
    }

    /// There are steps for a transport to move through.
    pub(crate) fn is_stepped(self) -> bool {
        match self {
            Self::Run | Self::Pair | Self::Proof(_) | Self::Reduction(_) | Self::Predicting => true,
            Self::Compare | Self::Experiment | Self::Placing | Self::LessonList => false,
        }
    }

    /// The counters and their cards stand beside the picture.
    pub(crate) fn has_side(self) -> bool {
        match self {
            Self::Run | Self::Reduction(_) | Self::Placing | Self::Predicting => true,
            Self::Pair | Self::Proof(_) | Self::Compare | Self::Experiment | Self::LessonList => false,
        }
    }

    /// A slide must stand above it, not beside it.
    pub(crate) fn needs_width(self) -> bool {
        match self {
            Self::Pair | Self::Proof(_) | Self::Reduction(_) => true,
            Self::Run
            | Self::Compare
            | Self::Experiment
            | Self::Placing
            | Self::Predicting
            | Self::LessonList => false,
        }
    }

    /// A slide's layouts can show it. An experiment has controls too, unless a slide asks for its chart
    /// alone.
    pub(crate) fn suits_a_slide(self, asks_for_chart: bool) -> bool {
        match self {
            Self::Run | Self::Pair | Self::Proof(_) | Self::Reduction(_) => true,
            Self::Experiment => asks_for_chart,
            Self::Compare | Self::Placing | Self::Predicting | Self::LessonList => false,
        }
    }

    /// It shows no document.
    pub(crate) fn lists_lessons(self) -> bool {
        match self {
            Self::LessonList => true,
            Self::Run
            | Self::Pair
            | Self::Proof(_)
            | Self::Compare
            | Self::Experiment
            | Self::Reduction(_)
            | Self::Placing
            | Self::Predicting => false,
        }
    }

    pub(crate) fn proof(self) -> Option<&'static Proof> {
        match self {
            Self::Proof(proof) => Some(proof),
            Self::Run
            | Self::Pair
            | Self::Compare
            | Self::Experiment
            | Self::Reduction(_)
            | Self::Placing
            | Self::Predicting
            | Self::LessonList => None,
        }
    }

    pub(crate) fn reduction(self) -> Option<Reduction> {
        match self {
            Self::Reduction(reduction) => Some(reduction),
            Self::Run
            | Self::Pair
            | Self::Proof(_)
            | Self::Compare
            | Self::Experiment
            | Self::Placing
            | Self::Predicting
            | Self::LessonList => None,
        }
    }

    /// The one whose results it shows.
    pub(crate) fn study(self) -> Option<StudyKind> {
        match self {
            Self::Compare => Some(StudyKind::Comparison),
            Self::Experiment => Some(StudyKind::Experiment),
            Self::Run
            | Self::Pair
            | Self::Proof(_)
            | Self::Reduction(_)
            | Self::Placing
            | Self::Predicting
            | Self::LessonList => None,
        }
    }
}
