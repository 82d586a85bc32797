//! Scrolling, for the views that can be larger than their frame.

use super::Area;
use crate::model::Point;

/// Where a view stands, and how far it can go.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Scroll {
    pub(crate) at: Point,
    pub(crate) most: Point,
    /// The bars run along its right and lower sides.
    pub(super) track: Area,
}

impl Scroll {
    pub(crate) fn new(wanted: Point, most: Point) -> Self {
        let most = Point::new(most.x.max(0.0), most.y.max(0.0));
        Self {
            at: Point::new(wanted.x.clamp(0.0, most.x), wanted.y.clamp(0.0, most.y)),
            most,
            track: Area::default(),
        }
    }
}
