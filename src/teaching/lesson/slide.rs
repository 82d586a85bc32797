//! One slide, however it was written.

use super::prose::{Figure, Inline};

#[derive(Clone, Debug, Default)]
pub(crate) struct Slide {
    pub(crate) title: String,
    pub(crate) blocks: Vec<Block>,
    /// None leaves the app as it is.
    pub(crate) set_up: Option<SetUp>,
    /// Figures that the words rely on, for the tests to hold against the run.
    #[cfg_attr(not(test), allow(dead_code))]
    pub(crate) checks: Vec<(Figure, usize)>,
    /// It fills the screen, with no picture.
    pub(crate) is_wide: bool,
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
#[derive(Clone, Debug)]
pub(crate) struct SetUp {
    pub(crate) line: usize,
    /// Without its `#`.
    pub(crate) fragment: String,
    /// Version 1 names steps by their words, and version 2 by their ids.
    pub(crate) cues_are_words: bool,
}

impl Slide {
    pub(crate) fn reveals(&self) -> usize {
        self.blocks.iter().map(|block| block.click).max().unwrap_or(0)
    }
}
