//! What the user is doing with the document, and its one encoding as keys. Links, saved files and the
//! autosave all hold those keys, so what is added here is carried by all three.

use std::rc::Rc;

use super::{
    homework::Homework,
    keys::{Keys, word_for},
};
use crate::{
    algorithms::{catalogue, reductions::Reduction},
    generate::triangles::MOST_WIDTH,
    studies::{CaseSize, MOST_IN_RANGE, Plan, RUN_COUNTS, experiment::Variable},
    teaching::{
        lesson::{self, Lesson, SetUp, Slide},
        proofs,
    },
    trace::Depth,
};

/// It holds a whole lesson file, so a link compresses it.
pub(super) const LESSON_TEXT: &str = "lesson-text";
pub(super) const SLIDE: &str = "slide";
pub(super) const SCORE: &str = "score";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Tab {
    Step,
    Compare,
    Experiment,
    Hardness,
    Try,
    Lessons,
}

impl Tab {
    /// Each with its word in links, and its name.
    pub(crate) const ALL: [(Self, &str, &str); 6] = [
        (Self::Step, "step", "Step"),
        (Self::Compare, "compare", "Compare"),
        (Self::Experiment, "experiment", "Experiment"),
        (Self::Hardness, "hardness", "Hardness"),
        (Self::Try, "try", "Try it"),
        (Self::Lessons, "lessons", "Lessons"),
    ];

    pub(crate) fn word(self) -> &'static str {
        word_for(self, Self::ALL.map(|tab| (tab.0, tab.1)))
    }
}

/// The one that is preferred; the channels show where it has nothing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Panel {
    Channels,
    Chart,
    Bounds,
    Table,
}

const PANELS: [(Panel, &str); 4] = [
    (Panel::Channels, "channels"),
    (Panel::Chart, "chart"),
    (Panel::Bounds, "bounds"),
    (Panel::Table, "table"),
];
const STRIDES: [(Depth, &str); 5] = [
    (Depth::Message, "message"),
    (Depth::Line, "line"),
    (Depth::Round, "round"),
    (Depth::Iteration, "channel"),
    (Depth::Phase, "phase"),
];

/// What is stepped beside the run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Versus {
    /// The same run without the user's changes.
    Unchanged,
    /// The best allocation that the exact solver finds. It stands still.
    Optimum,
    /// By its id.
    Algorithm(&'static str),
}

impl Versus {
    fn all() -> impl Iterator<Item = (Self, &'static str)> {
        let algorithms = catalogue::ALL.iter().map(|algorithm| (Self::Algorithm(algorithm.id), algorithm.id));
        algorithms.chain([(Self::Unchanged, "unchanged"), (Self::Optimum, "optimum")])
    }
}

/// Every tab keeps its settings while another is in front.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Activity {
    pub(crate) tab: Tab,
    pub(crate) panel: Panel,
    /// The picture has the prices behind the lower bound.
    pub(crate) shows_prices: bool,
    /// The size of step that was chosen. An algorithm may not have it.
    pub(crate) stride: Depth,
    /// A step, and the message of its batch that is being told, from 0.
    pub(crate) told: Option<(u64, usize)>,
    pub(crate) versus: Option<Versus>,
    /// The id of the proof that the Step tab shows in place of the run.
    pub(crate) proof: Option<&'static str>,
    /// The two algorithms whose results Compare draws, the later choice last; None for the usual two.
    pub(crate) pictured: Option<[&'static str; 2]>,
    pub(crate) experiment: Plan,
    pub(crate) reduction: Reduction,
    pub(crate) is_predicting: bool,
    /// Right predictions, and all of them.
    pub(crate) score: (usize, usize),
    pub(crate) lesson: Option<LessonPlace>,
    pub(crate) homework: Option<Homework>,
    pub(crate) is_presenting: bool,
    /// In Present.
    pub(crate) shows_code: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct LessonPlace {
    pub(crate) lesson: Rc<Lesson>,
    /// Of one of its slides.
    pub(crate) index: usize,
    /// How many of its clicks have revealed something.
    pub(crate) revealed: usize,
}

impl LessonPlace {
    pub(super) fn at_start_of(lesson: Rc<Lesson>, index: usize) -> Self {
        Self { lesson, index, revealed: 0 }
    }

    /// With all its hidden lines shown.
    pub(super) fn at_end_of(lesson: Rc<Lesson>, index: usize) -> Self {
        Self { revealed: lesson.slides[index].reveals(), lesson, index }
    }

    /// In this lesson or the course's next.
    pub(crate) fn next_slide(&self) -> Option<Self> {
        if self.index + 1 < self.lesson.slides.len() {
            return Some(Self::at_start_of(self.lesson.clone(), self.index + 1));
        }
        let next = lesson::built_in(&(self.lesson.number()? + 1).to_string())?;
        Some(Self::at_start_of(Rc::new(next), 0))
    }

    /// Of the last slide up to this one that has a set-up, or else of this one.
    pub(super) fn staged_index(&self) -> usize {
        (0..=self.index).rfind(|&index| self.lesson.slides[index].set_up.is_some()).unwrap_or(self.index)
    }

    /// The one that is in force: this slide's, or the last of the nearest slide before it that has any.
    pub(super) fn set_up(&self) -> Option<&SetUp> {
        let staged = self.staged_index();
        self.lesson.slides[staged].set_up_at(if staged == self.index { self.revealed } else { usize::MAX })
    }

    pub(crate) fn slide(&self) -> &Slide {
        &self.lesson.slides[self.index]
    }
}

pub(super) fn parse_score(text: &str) -> Option<(usize, usize)> {
    let (right, all) = text.split_once('-')?;
    let score: (u16, u16) = (right.parse().ok()?, all.parse().ok()?);
    (score.0 <= score.1).then_some((score.0.into(), score.1.into()))
}

impl Default for Activity {
    fn default() -> Self {
        Self {
            tab: Tab::Step,
            panel: Panel::Chart,
            shows_prices: false,
            stride: Depth::Line,
            told: None,
            versus: None,
            proof: None,
            pictured: None,
            experiment: Plan::default(),
            reduction: Reduction::Triangles { width: 2 },
            is_predicting: false,
            score: (0, 0),
            lesson: None,
            homework: None,
            is_presenting: false,
            shows_code: false,
        }
    }
}

type Pairs = Vec<(&'static str, String)>;

impl Activity {
    /// The lesson under way, if it is the user's own.
    pub(crate) fn own_lesson(&self) -> Option<&Rc<Lesson>> {
        self.lesson.as_ref().map(|place| &place.lesson).filter(|lesson| lesson.is_own())
    }

    /// The keys whose values are not the usual ones.
    pub(super) fn pairs(&self) -> Pairs {
        let usual = Self::default().all_pairs();
        self.all_pairs().into_iter().filter(|pair| !usual.contains(pair)).collect()
    }

    fn all_pairs(&self) -> Pairs {
        let flag = |is_on: bool| u8::from(is_on).to_string();
        let plan = &self.experiment;
        let mut pairs = vec![
            ("tab", self.tab.word().into()),
            ("panel", word_for(self.panel, PANELS).into()),
            ("by", word_for(self.stride, STRIDES).into()),
            ("prices", flag(self.shows_prices)),
            ("runs", plan.runs.to_string()),
            ("predict", flag(self.is_predicting)),
            (SCORE, format!("{}-{}", self.score.0, self.score.1)),
            ("present", flag(self.is_presenting)),
            ("code", flag(self.shows_code)),
        ];
        pairs.extend(self.told.map(|(step, message)| ("message", format!("{step}-{}", message + 1))));
        pairs.extend(self.versus.map(|versus| ("versus", word_for(versus, Versus::all()).into())));
        pairs.extend(self.proof.map(|id| ("proof", id.into())));
        pairs.extend(self.pictured.map(|ids| ("pictured", ids.join("."))));
        pairs.extend(plan.bad_case.map(|size| ("stress", format!("{}-{}", size.requests, size.width))));
        pairs.extend(plan.variable.map(|name| ("sweep", name.into())));
        pairs.extend(plan.from.map(|from| ("sweep-from", from.to_string())));
        pairs.extend(plan.to.map(|to| ("sweep-to", to.to_string())));
        pairs.extend(plan.rivals.as_ref().map(|ids| ("rivals", ids.join("."))));
        pairs.push(match self.reduction {
            Reduction::Triangles { width } => ("w", width.to_string()),
            Reduction::Bisection => ("reduction", "bisection".into()),
        });
        pairs.extend(self.homework.iter().flat_map(Homework::pairs));
        if let Some(LessonPlace { lesson, index, revealed }) = &self.lesson {
            pairs.push(("lesson", lesson.built_in.unwrap_or("own").into()));
            // Saved files have always had a number here. A link has the id in its place.
            let number = (index + 1).to_string();
            let is_its_own = lesson.index_of(&number) == Some(*index);
            pairs.push((SLIDE, if is_its_own { number } else { lesson.slides[*index].id.clone() }));
            pairs.extend((*revealed > 0).then(|| ("answer", revealed.to_string())));
            pairs.extend(lesson.is_own().then(|| (LESSON_TEXT, lesson.text.clone())));
        }
        pairs
    }

    pub(super) fn read(keys: &Keys) -> Result<Self, String> {
        Self::read_without_lesson(keys)?.with_lesson_of(keys)
    }

    pub(super) fn with_lesson_of(self, keys: &Keys) -> Result<Self, String> {
        Ok(Self { lesson: lesson_place(keys)?, ..self })
    }

    /// It needs none of the code that reads lessons, which is large.
    pub(super) fn read_without_lesson(keys: &Keys) -> Result<Self, String> {
        let usual = Self::default();
        let pair = |text: &str| algorithms(text)?.try_into().ok();
        let told = |text: &str| {
            let (step, message) = text.split_once('-')?;
            Some((step.parse().ok()?, message.parse::<usize>().ok()?.checked_sub(1)?))
        };
        Ok(Self {
            tab: keys.choice("tab", Tab::ALL.map(|tab| (tab.0, tab.1)))?.unwrap_or(usual.tab),
            panel: keys.choice("panel", PANELS)?.unwrap_or(usual.panel),
            shows_prices: keys.is_on("prices"),
            stride: keys.choice("by", STRIDES)?.unwrap_or(usual.stride),
            told: keys.parsed("message", "a step and one of its messages, as in 7-2", told)?,
            versus: keys.choice("versus", Versus::all())?,
            proof: keys.choice("proof", proofs::ALL.iter().map(|proof| (proof.id, proof.id)))?,
            pictured: keys.parsed("pictured", "two algorithms with a dot between them", pair)?,
            experiment: plan(keys)?,
            reduction: reduction(keys)?,
            is_predicting: keys.is_on("predict"),
            score: keys
                .parsed(SCORE, "right answers and all answers, as in 3-5", parse_score)?
                .unwrap_or_default(),
            lesson: None,
            homework: Homework::read(keys)?,
            is_presenting: keys.is_on("present"),
            shows_code: keys.is_on("code"),
        })
    }
}

fn algorithms(text: &str) -> Option<Vec<&'static str>> {
    text.split_terminator('.').map(|id| Some(catalogue::find(id)?.id)).collect()
}

fn plan(keys: &Keys) -> Result<Plan, String> {
    let variables = catalogue::ALL.iter().flat_map(|&algorithm| Variable::all_for(algorithm));
    let end = |key: &str| {
        keys.parsed(key, "a number from 0 to 1,000,000", |text| {
            text.parse().ok().filter(|value| (0.0..=MOST_IN_RANGE).contains(value))
        })
    };
    let runs = |text: &str| text.parse().ok().filter(|runs| RUN_COUNTS.contains(runs));
    let size = |text: &str| {
        let (requests, width) = text.split_once('-')?;
        Some(CaseSize {
            requests: requests.parse::<u8>().ok()?.into(),
            width: width.parse::<u8>().ok()?.into(),
        })
    };
    Ok(Plan {
        bad_case: keys.parsed("stress", "a number of requests and their size, as in 12-2", size)?,
        variable: keys.choice("sweep", variables.map(|variable| (variable.name(), variable.name())))?,
        from: end("sweep-from")?,
        to: end("sweep-to")?,
        runs: keys.parsed("runs", "100, 300 or 1000", runs)?.unwrap_or(Plan::default().runs),
        rivals: keys.parsed("rivals", "algorithms with dots between them", algorithms)?,
    })
}

fn reduction(keys: &Keys) -> Result<Reduction, String> {
    let width = |text: &str| text.parse().ok().filter(|width| (2..=MOST_WIDTH).contains(width));
    let width = keys.parsed("w", &format!("a whole number from 2 to {MOST_WIDTH}"), width)?;
    let triangles = Reduction::Triangles { width: width.unwrap_or(2) };
    let choices = [(triangles, "triangles"), (Reduction::Bisection, "bisection")];
    Ok(keys.choice("reduction", choices)?.unwrap_or(triangles))
}

fn lesson_place(keys: &Keys) -> Result<Option<LessonPlace>, String> {
    let lesson = if keys.get("lesson") == Some("own") {
        let text = keys.get(LESSON_TEXT).ok_or("The lesson's text is missing. Ask for the saved file.")?;
        Some(lesson::parse(text).map_err(|error| format!("The lesson is damaged. {error}"))?)
    } else {
        let last = lesson::BUILT_IN.iter().filter_map(|(name, _)| name.parse::<usize>().ok()).max();
        keys.parsed("lesson", &format!("a number from 1 to {} or tour", last.unwrap_or(1)), lesson::built_in)?
    };
    let Some(lesson) = lesson else { return Ok(None) };
    let count = (1..).take_while(|number| lesson.index_of(&format!("{number}")).is_some()).count();
    let wanted = format!("a number from 1 to {count} in this lesson, or a slide’s id");
    let index = keys.parsed(SLIDE, &wanted, |name| lesson.index_of(name))?.unwrap_or(0);
    let revealed = keys.whole("answer")?.unwrap_or(0).min(lesson.slides[index].reveals());
    Ok(Some(LessonPlace { lesson: Rc::new(lesson), index, revealed }))
}
