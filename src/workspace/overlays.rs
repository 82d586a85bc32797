//! What stands over the page for a while: a menu, a dialog, a notice.

use std::rc::Rc;

use crate::{
    document::Drawing,
    formats::{Choice, Preview, ReadOptions},
    generate::GenerateOptions,
    model::{Instance, words::whole},
    picture::layout,
    teaching::homework::Task,
};

pub(crate) struct Overlays {
    pub(crate) menu: Option<Menu>,
    pub(crate) dialog: Option<Dialog>,
    pub(crate) notice: Option<Notice>,
    /// What the Generate dialog holds.
    pub(crate) recipe: GenerateOptions,
    /// The first and last step to export or to loop, where the user has set them.
    pub(super) first_step: Option<u64>,
    pub(super) last_step: Option<u64>,
    pub(crate) range_loops: bool,
    pub(crate) lesson_draft: String,
    /// The draft has words that are in no lesson and no file.
    pub(crate) is_draft_unsaved: bool,
}

impl Default for Overlays {
    fn default() -> Self {
        Self {
            menu: None,
            dialog: None,
            notice: None,
            recipe: GenerateOptions::new("planted"),
            first_step: None,
            last_step: None,
            range_loops: false,
            lesson_draft: String::new(),
            is_draft_unsaved: false,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Menu {
    Examples,
    Export,
    More,
    Arrange,
    Bounds,
    Choices,
    Changes,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Dialog {
    /// With the reason why the last try failed.
    Generate(Option<String>),
    Name,
    Share,
    Steps,
    Shortcuts,
    SavedWork,
    /// With the task as it stands.
    Task(Task),
    HandIn,
    /// The draft of a lesson, with the reason why it cannot be shown.
    Lesson(Option<String>),
    Worksheet,
}

/// Of a range.
#[derive(Clone, Copy)]
pub(crate) enum End {
    From,
    To,
}

pub(crate) struct Notice {
    pub(crate) is_error: bool,
    pub(crate) title: String,
    pub(crate) details: Vec<String>,
    /// The k that a file was given, for as long as it is still k.
    pub(super) new_k: Option<usize>,
    pub(crate) table: Option<OpenedTable>,
}

/// A file that was just opened, kept so that it can be read another way.
#[derive(Clone)]
pub(crate) struct OpenedTable {
    pub(crate) bytes: Rc<Vec<u8>>,
    pub(crate) options: ReadOptions,
    pub(crate) format: String,
    pub(crate) preview: Preview,
    /// A small drawing for each of the preview's choices.
    pub(crate) sketches: Rc<Vec<Drawing>>,
    /// The controls for reading it another way are open.
    pub(crate) is_shown: bool,
}

impl OpenedTable {
    pub(crate) fn new(bytes: Rc<Vec<u8>>, options: ReadOptions, format: String, preview: Preview) -> Self {
        let sketch = |choice: &Choice| {
            let instance = Instance::from_requests(&choice.first_requests);
            let positions = layout::force(&instance, &mut |_| ());
            Drawing::new(Rc::new(instance), positions)
        };
        let sketches = Rc::new(preview.choices.iter().map(sketch).collect());
        Self { bytes, options, format, preview, sketches, is_shown: false }
    }

    /// The file can be read in several fair ways, and the user has yet to say which.
    pub(crate) fn asks(&self) -> bool {
        !self.preview.choices.is_empty() && !self.is_shown
    }
}

impl Notice {
    pub(crate) fn text(&self) -> String {
        let new_k = self.new_k.map(|k| format!("Set k to {} to suit its size.", whole(k)));
        self.details.iter().cloned().chain(new_k).collect::<Vec<_>>().join(" ")
    }

    /// In milliseconds. None for an error or a question, which stay until they are dealt with.
    pub(crate) fn reading_time(&self) -> Option<u32> {
        let asks = self.table.as_ref().is_some_and(|table| table.asks() || table.is_shown);
        let letters = self.title.len() + self.text().len();
        (!self.is_error && !asks).then_some(8000 + 60 * letters as u32)
    }

    pub(super) fn new(title: impl Into<String>, details: Vec<String>) -> Self {
        Self { is_error: false, title: title.into(), details, new_k: None, table: None }
    }
}
