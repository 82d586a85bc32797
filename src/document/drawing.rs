//! An instance with a place for each topic, and the run to show on it.

use std::{collections::BTreeSet, rc::Rc};

use super::Placement;
use crate::{
    algorithms::{Algorithm, Setup, catalogue},
    model::{Instance, Point, Problem, TopicId},
    trace::Overrides,
};

/// Cheap to clone; an edit replaces only the part that it changes.
#[derive(Clone, Debug, Default)]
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

    /// About how much memory it holds.
    pub(crate) fn bytes(&self) -> usize {
        let instance = &self.instance;
        8 * instance.pin_count() + 4 * instance.request_count() + 24 * instance.label_count()
    }

    /// As a link holds it.
    pub(crate) fn with_rounded_positions(&self) -> Self {
        let rounded = |at: &Point| Point::new((at.x * 10.0).round() / 10.0, (at.y * 10.0).round() / 10.0);
        Self { positions: Rc::new(self.positions.iter().map(rounded).collect()), ..self.clone() }
    }
}

/// It is asked after every action, so parts that are shared are not compared.
impl PartialEq for Drawing {
    fn eq(&self, other: &Self) -> bool {
        self.instance == other.instance
            && (Rc::ptr_eq(&self.positions, &other.positions) || self.positions == other.positions)
            && self.pinned == other.pinned
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Document {
    pub(crate) title: String,
    /// The example that this is, for as long as its drawing is untouched.
    pub(crate) example: Option<&'static str>,
    pub(crate) drawing: Drawing,
    /// It always passes `Setup::check`.
    pub(crate) setup: Setup,
    /// The user's changes to the run of this setup on this instance.
    pub(crate) overrides: Overrides,
    pub(crate) placement: Placement,
}

impl Document {
    pub(crate) fn new(title: &str, drawing: Drawing, setup: Setup) -> Self {
        Self {
            title: title.into(),
            example: None,
            drawing,
            setup,
            overrides: Overrides::default(),
            placement: Placement::default(),
        }
    }

    pub(crate) fn algorithm(&self) -> &'static Algorithm {
        catalogue::find(&self.setup.algorithm).expect("the setup has been checked")
    }

    pub(crate) fn is_same_but_for_setup(&self, other: &Self) -> bool {
        *self == Self { setup: self.setup.clone(), ..other.clone() }
    }

    pub(crate) fn problem(&self) -> Problem {
        self.algorithm().problem
    }

    /// Its own settings for its own algorithm, and for any other the defaults with its k and seed.
    pub(crate) fn setup_of(&self, algorithm: &Algorithm) -> Setup {
        match algorithm.id == self.setup.algorithm {
            true => self.setup.clone(),
            false => Setup { seed: self.setup.seed, ..Setup::new(algorithm.id, self.setup.k) },
        }
    }
}
