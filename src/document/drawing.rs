//! An instance with a place for each topic, and the run to show on it.

use std::{collections::BTreeSet, rc::Rc};

use crate::{
    algorithms::Setup,
    model::{Instance, Point, TopicId},
    picture::View,
};

/// Cheap to clone; an edit replaces only the part that it changes.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Drawing {
    pub(crate) instance: Rc<Instance>,
    /// One for each topic.
    pub(crate) positions: Rc<Vec<Point>>,
    /// A new layout leaves these where they are.
    pub(crate) pinned: Rc<BTreeSet<TopicId>>,
}

impl Drawing {
    pub(crate) fn new(instance: Rc<Instance>, positions: Vec<Point>) -> Self {
        Self { instance, positions: Rc::new(positions), pinned: Rc::default() }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Document {
    pub(crate) title: String,
    /// The example that this is, for as long as its drawing is untouched.
    pub(crate) example: Option<&'static str>,
    pub(crate) drawing: Drawing,
    pub(crate) setup: Setup,
}

impl Document {
    pub(crate) fn new(title: &str, drawing: Drawing, setup: Setup) -> Self {
        Self { title: title.into(), example: None, drawing, setup }
    }
}

/// All that a saved file or a link holds.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Snapshot {
    pub(crate) document: Document,
    pub(crate) step: u64,
    pub(crate) view: View,
}

impl From<Document> for Snapshot {
    fn from(document: Document) -> Self {
        Self { view: View::suiting(&document.drawing.instance), document, step: 0 }
    }
}
