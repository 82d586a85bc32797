//! A message over the page, with the file that it may be about.

use std::rc::Rc;

use super::drafts::Draft;
use crate::{
    document::{Drawing, WorkId},
    formats::{Choice, Preview, ReadOptions},
    model::{Instance, words::whole},
    picture::layout,
    teaching::homework::Submitted,
};

pub(crate) struct Notice {
    pub(crate) is_error: bool,
    pub(crate) title: String,
    pub(crate) details: Vec<String>,
    /// The k that a file was given, for as long as it is still k.
    pub(in crate::workspace) new_k: Option<usize>,
    pub(crate) table: Option<OpenedTable>,
    pub(crate) offer: Option<Offer>,
    /// It stays until it is dismissed, though it is no error.
    pub(in crate::workspace) is_lasting: bool,
    /// It only explains what the user expects, so scripts that look for a notice do not find it.
    pub(crate) is_hint: bool,
}

/// What a button in a notice leads to.
pub(crate) enum Offer {
    /// The task or the answer that the user has just left.
    LeftTask(WorkId),
    /// The student's answer with this key in storage.
    EarlierAnswer(String),
    /// The list of saved work, by a button with these words.
    SavedWork(&'static str),
    /// The answer that this hand-in was made of, if this browser has it.
    HandedInAnswer(Submitted),
    /// The draft with this key.
    Draft(String),
    /// What has become of this draft, which another tab has kept or discarded.
    FinishedDraft(Draft),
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
        (!self.is_error && !self.is_lasting && !asks).then_some(8000 + 60 * letters as u32)
    }

    pub(in crate::workspace) fn hint(title: impl Into<String>, detail: &str) -> Self {
        Self { is_hint: true, ..Self::new(title, vec![detail.into()]) }
    }

    pub(in crate::workspace) fn new(title: impl Into<String>, details: Vec<String>) -> Self {
        Self {
            is_error: false,
            title: title.into(),
            details,
            new_k: None,
            table: None,
            offer: None,
            is_lasting: false,
            is_hint: false,
        }
    }
}
