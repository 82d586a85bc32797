//! The one value that says what is on screen. The link, the saved file and the autosave encode it.

use serde::{Deserialize, Serialize};

use super::{activity::Activity, keys::Keys};
use crate::{
    algorithms::Setup,
    document::{Document, Drawing, Placement, examples},
    picture::View,
    trace::Overrides,
};

pub(super) const PLACED: &str = "placed";
pub(super) const CHANGES: &str = "changes";

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Snapshot {
    pub(crate) document: Document,
    pub(crate) step: u64,
    pub(crate) view: View,
    pub(crate) activity: Activity,
}

impl From<Document> for Snapshot {
    fn from(document: Document) -> Self {
        let view = View::suiting(&document.drawing.instance);
        Self { document, step: 0, view, activity: Activity::default() }
    }
}

/// All of a snapshot but its drawing, in plain values.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Description {
    pub(crate) title: String,
    pub(super) setup: Setup,
    pub(super) step: u64,
    pub(super) view: View,
    pub(super) activity: Keys,
}

impl Snapshot {
    /// The activity, the changes and the placement, without what is as usual.
    pub(super) fn pairs(&self) -> Vec<(&'static str, String)> {
        let Document { placement, drawing, .. } = &self.document;
        let mut pairs = self.activity.pairs();
        pairs.extend(self.changes());
        pairs.extend((!placement.is_empty()).then(|| (PLACED, placement.text(&drawing.instance))));
        pairs
    }

    pub(super) fn changes(&self) -> Option<(&'static str, String)> {
        let overrides = &self.document.overrides;
        (!overrides.is_empty()).then(|| (CHANGES, overrides.text()))
    }

    /// Whether they differ only in how the lesson, or else the document, is looked at.
    pub(super) fn is_same_work(&self, other: &Self, is_lesson: bool) -> bool {
        match is_lesson {
            true => self.activity.own_lesson() == other.activity.own_lesson(),
            false => {
                self.activity.homework == other.activity.homework
                    && self.document.is_same_but_for_setup(&other.document)
            }
        }
    }

    pub(super) fn without_own_lesson(mut self) -> Self {
        self.activity.lesson.take_if(|place| place.lesson.is_own());
        self
    }

    /// The lesson at its slide, with no document: whoever opens it lets the slide set one up.
    pub(super) fn lesson_alone(self) -> Self {
        let Activity { lesson, is_presenting, shows_code, .. } = self.activity;
        let activity = Activity { lesson, is_presenting, shows_code, ..Activity::default() };
        Self { activity, ..Document::new("", Drawing::default(), self.document.setup).into() }
    }

    /// Whether it comes from `lesson_alone`.
    pub(super) fn is_lesson_alone(&self) -> bool {
        self.document.title.is_empty() && self.document.drawing.positions.is_empty()
    }

    pub(crate) fn description(&self) -> Description {
        Description {
            title: self.document.title.clone(),
            setup: self.document.setup.clone(),
            step: self.step,
            view: self.view,
            activity: Keys::from_pairs(self.pairs()),
        }
    }
}

impl Description {
    /// Checks all that it holds, since it may come from anywhere.
    pub(crate) fn with(self, drawing: Drawing) -> Result<Snapshot, String> {
        let document = self.document(drawing)?;
        Ok(Snapshot { document, step: self.step, view: self.view, activity: Activity::read(&self.activity)? })
    }

    pub(super) fn document(&self, drawing: Drawing) -> Result<Document, String> {
        self.setup.check().map_err(|error| error.to_string())?;
        let placement = self.activity.get(PLACED).map(|text| Placement::parse(text, &drawing.instance));
        Ok(Document {
            example: examples::matching(&self.title, &drawing),
            placement: placement.transpose()?.unwrap_or_default(),
            overrides: Overrides::read(self.activity.get(CHANGES)),
            title: self.title.clone(),
            setup: self.setup.clone(),
            drawing,
        })
    }
}
