//! One slide, however it was written.

use super::{figure::Figure, prose::Inline, version::Version};

#[derive(Clone, Debug, Default)]
pub(crate) struct Slide {
    /// Links name it by this, which is never a number.
    pub(crate) id: String,
    /// As it is written.
    pub(crate) title: String,
    /// The title as it is shown.
    pub(crate) heading: Vec<Inline>,
    pub(crate) version: Version,
    pub(crate) blocks: Vec<Block>,
    /// None leaves the app as it is.
    pub(crate) set_up: Option<SetUp>,
    /// Each with the click from which it takes that one's place. They have no steps to click through.
    pub(crate) later_set_ups: Vec<(usize, SetUp)>,
    /// Figures that the words rely on, for the tests to hold against the run.
    #[cfg_attr(not(test), allow(dead_code))]
    pub(crate) checks: Vec<(Figure, usize)>,
    /// None leaves the choice to what the slide holds.
    pub(crate) layout: Option<Layout>,
    /// Where it is named.
    pub(crate) layout_line: usize,
    /// The words of each click take the place of those before, though an answer stands with its question.
    pub(crate) replaces_words: bool,
    /// In the order of their clicks. Each takes the place of the one before.
    pub(crate) lights: Vec<Light>,
    /// To the set-up's run, in the order of their steps.
    pub(crate) changes: Vec<Change>,
    pub(crate) slider: Option<Slider>,
    /// The names of the things whose colours its words have, each with its line.
    pub(crate) things: Vec<(usize, String)>,
    /// In place of the run's sentence. If it is empty, there is none.
    pub(crate) caption: Option<String>,
    /// None shows the usual ones.
    pub(crate) counters: Option<Vec<Counter>>,
    /// Of the side's panels. None shows the usual ones.
    pub(crate) panels: Option<Vec<SidePanel>>,
    /// For the speaker.
    pub(crate) notes: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Layout {
    /// One picture with its lanes, across the whole width.
    Picture,
    /// Two runs, a reduction's two graphs, or a run and its chart.
    Two,
    /// The words stand beside the picture.
    Text,
    /// The words stand beside a chart.
    Chart,
    /// Numbered lines beside a picture, of which the latest is lit.
    Board,
    /// Large words, and no picture.
    Statement,
}

#[derive(Clone, Debug)]
pub(crate) struct Light {
    pub(crate) line: usize,
    /// How many clicks reveal it.
    pub(crate) click: usize,
    /// Topics and requests, as written. Empty lights nothing.
    pub(crate) names: String,
}

#[derive(Clone, Debug)]
pub(crate) struct Change {
    pub(crate) line: usize,
    /// As in "take Flights".
    pub(crate) words: String,
    /// Its step, as `from` would name it. None is the first from the slide's own on that allows the change.
    pub(crate) cue: Option<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct Slider {
    pub(crate) line: usize,
    /// `k`, `seed` or a parameter of the algorithm.
    pub(crate) name: String,
    pub(crate) range: Option<(f64, f64)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Counter {
    Cost,
    Placed,
    Bound,
    Optimum,
    Rounds,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum SidePanel {
    Code,
    /// The channels, the chart, the bounds or the table, as the set-up's `panel` says.
    Details,
}

#[derive(Clone, Debug)]
pub(crate) struct Block {
    pub(crate) kind: BlockKind,
    pub(crate) text: Vec<Inline>,
    /// How many clicks reveal it.
    pub(crate) click: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum BlockKind {
    Paragraph,
    Heading,
    Bullet,
    Numbered(u64),
    /// A bullet or a number within another's item.
    Nested(Option<u64>),
    Quote,
    Question,
    Answer,
}

/// A link, which `workspace::staging` reads.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SetUp {
    pub(crate) line: usize,
    /// Without its `#`.
    pub(crate) fragment: String,
    /// Version 1 names steps by their words, and version 2 by their ids.
    pub(crate) cues_are_words: bool,
}

impl Slide {
    pub(crate) fn reveals(&self) -> usize {
        let clicks = self.blocks.iter().map(|block| block.click);
        let of_picture =
            self.lights.iter().map(|light| light.click).chain(self.later_set_ups.iter().map(|it| it.0));
        clicks.chain(of_picture).max().unwrap_or(0)
    }

    /// After so many clicks that reveal something.
    pub(crate) fn set_up_at(&self, click: usize) -> Option<&SetUp> {
        self.later_set_ups
            .iter()
            .rfind(|later| later.0 <= click)
            .map(|later| &later.1)
            .or(self.set_up.as_ref())
    }

    /// Its words take the place of a proof's own lines.
    pub(crate) fn has_own_board(&self) -> bool {
        self.layout == Some(Layout::Board) && !self.blocks.is_empty()
    }

    /// It has no picture.
    pub(crate) fn is_statement(&self) -> bool {
        self.layout == Some(Layout::Statement)
    }
}
