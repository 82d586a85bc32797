//! An instance with a place for each topic, and the run to show on it.

use std::rc::Rc;

use crate::{
    algorithms::Setup,
    model::{Instance, Point},
};

/// Cheap to clone; an edit replaces only the part that it changes.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Drawing {
    pub(crate) instance: Rc<Instance>,
    /// One for each topic.
    pub(crate) positions: Rc<Vec<Point>>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Document {
    pub(crate) title: String,
    /// The example that this is, for as long as its drawing is untouched.
    pub(crate) example: Option<&'static str>,
    pub(crate) drawing: Drawing,
    pub(crate) setup: Setup,
}
