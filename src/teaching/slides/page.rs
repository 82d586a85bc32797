//! All that a slide shows at one click, with its figures and colours filled in. Every form of a slide is made
//! from this: the live one, a thumbnail, the presenter's, a printed page and a Beamer frame.

use super::Aspect;
use crate::{
    picture::{Colour, Picture},
    teaching::lesson::{BlockKind, Layout},
    trace::Chart,
};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Page {
    /// The lesson's name, above the title.
    pub(crate) lesson: String,
    pub(crate) title: Vec<Word>,
    pub(crate) layout: Layout,
    pub(crate) aspect: Aspect,
    /// Each name with its value, for those that the picture does not show.
    pub(crate) counters: Vec<(String, String)>,
    /// Between the title and the picture.
    pub(crate) lead: Vec<Paragraph>,
    pub(crate) panes: Vec<Pane>,
    /// Beside the picture, or in its place.
    pub(crate) side: Vec<Paragraph>,
    /// Later clicks add lines to the side that have no room kept for them, so its type must stay small.
    pub(crate) has_growing_side: bool,
    /// Below the picture.
    pub(crate) foot: Vec<Paragraph>,
    /// The foot is the run's own sentence or a caption, and not the slide's words.
    pub(crate) is_narrated: bool,
    /// The foot changes from click to click, so it keeps the room for two lines and the picture does not
    /// move.
    pub(crate) has_changing_foot: bool,
    pub(crate) knob: Option<Knob>,
    /// From 1, and of how many.
    pub(crate) number: (usize, usize),
    /// Some figure on it is final only once the search for the optimum has ended.
    pub(crate) awaits_optimum: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Word {
    Text(String),
    Strong(Vec<Word>),
    Emphasis(Vec<Word>),
    Ink(Colour, Vec<Word>),
    /// On yellow.
    Lit(Vec<Word>),
    /// They take half a line, or a whole one, so that several stand in two columns.
    Cell(Vec<Word>),
    /// LaTeX.
    Maths(String),
    /// The same on a line of its own.
    Display(String),
    Code(String),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Paragraph {
    pub(crate) kind: BlockKind,
    pub(crate) words: Vec<Word>,
    pub(crate) prominence: Prominence,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Prominence {
    /// A later click reveals it. It has its room already, so that nothing moves then.
    Hidden,
    Usual,
    /// The line of a board that is being spoken of.
    Current,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Pane {
    /// It stands above the picture, unless it is empty.
    pub(crate) name: String,
    pub(crate) subject: Subject,
}

/// What a pane is a picture of.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Subject {
    /// The run, in which the lecturer can click.
    Run,
    /// The graph alone, as a proof or a reduction has it.
    Graph,
    /// The instance that a reduction builds.
    Built,
    /// The left one of two runs, or the right.
    Side(usize),
    /// The same for Compare's two results.
    Result(usize),
    /// With the last step whose samples are shown.
    Chart(Chart, u64),
}

/// A slider as it stands.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Knob {
    pub(crate) name: String,
    pub(crate) least: f64,
    pub(crate) most: f64,
    pub(crate) step: f64,
    pub(crate) value: f64,
}

impl Knob {
    /// How far along it is, from 0 to 1.
    pub(crate) fn share(&self) -> f64 {
        ((self.value - self.least) / (self.most - self.least)).clamp(0.0, 1.0)
    }
}

/// A page with a picture for each of its panes, so that it needs no workspace any more.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Still {
    pub(crate) page: Page,
    pub(crate) pictures: Vec<Picture>,
}

impl Page {
    /// More words than these are a slide like the others, with a title of the same size.
    pub(super) fn is_large_statement(&self) -> bool {
        self.panes.is_empty() && self.side.len() <= 2
    }
}

impl Paragraph {
    pub(crate) fn plain(words: Vec<Word>) -> Self {
        Self { kind: BlockKind::Paragraph, words, prominence: Prominence::Usual }
    }
}

impl Word {
    pub(crate) fn text(text: impl Into<String>) -> Self {
        Self::Text(text.into())
    }

    /// With a formula as its letters and signs alone, which is about as wide.
    pub(crate) fn as_text(words: &[Self]) -> String {
        let one = |word: &Self| match word {
            Self::Text(text) | Self::Code(text) => text.clone(),
            Self::Strong(inner)
            | Self::Emphasis(inner)
            | Self::Ink(_, inner)
            | Self::Lit(inner)
            | Self::Cell(inner) => Self::as_text(inner),
            Self::Maths(latex) | Self::Display(latex) => {
                let mut pieces = latex.split('\\');
                let first = pieces.next().unwrap_or_default().to_owned();
                let rest = pieces.map(|it| format!("·{}", it.trim_start_matches(char::is_alphabetic)));
                (first + &rest.collect::<String>()).replace(['{', '}', '^', '_'], "")
            }
        };
        words.iter().map(one).collect()
    }
}

impl Still {
    pub(crate) fn looks_like(&self, other: &Self) -> bool {
        self.page.foot == other.page.foot && self.looks_like_but_for_sentence(other)
    }

    /// A shape's key may change from step to step, though the eye sees no change.
    pub(crate) fn looks_like_but_for_sentence(&self, other: &Self) -> bool {
        let paint = |still: &Self| -> Vec<_> {
            let shapes = still.pictures.iter().flat_map(|picture| &picture.shapes);
            shapes.map(|it| (it.form.clone(), it.fill, it.stroke, it.opacity, it.shift)).collect()
        };
        // A chart's pane names the step, and its picture shows what has come of that.
        let words = |Self { page, .. }: &Self| {
            let foot = if page.is_narrated { Vec::new() } else { page.foot.clone() };
            Page { panes: Vec::new(), foot, ..page.clone() }
        };
        let names =
            |still: &Self| -> Vec<_> { still.page.panes.iter().map(|pane| pane.name.clone()).collect() };
        words(self) == words(other) && names(self) == names(other) && paint(self) == paint(other)
    }
}
