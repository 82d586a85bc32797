//! Tools, pointers and gestures.

use crate::{
    model::{Point, RequestId, TopicId},
    picture::Target,
};

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Tool {
    #[default]
    Move,
    Draw,
    Erase,
    Pan,
}

#[derive(Clone, Copy)]
pub(crate) struct Touch {
    pub(crate) id: i32,
    pub(crate) at: Point,
    pub(crate) is_finger: bool,
    /// Shift or Ctrl is down: add to the selection.
    pub(crate) adds: bool,
    /// The middle button.
    pub(crate) pans: bool,
}

impl Touch {
    /// How far from a shape it still hits it, in pixels.
    pub(super) fn reach(self) -> f32 {
        if self.is_finger { 16.0 } else { 8.0 }
    }
}

/// What a drag may do.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::workspace) enum Dragging {
    Edits,
    PlacesRequests,
    Pans,
}

pub(super) enum Gesture {
    /// Not yet a drag.
    Press(Touch, Option<Target>),
    /// With where each topic stood when the drag began.
    Carry {
        from: Point,
        topics: Vec<(TopicId, Point)>,
    },
    Link(TopicId, Point),
    /// A request on its way to a lane.
    Place(RequestId, Point),
    Lasso(Vec<Point>),
    Box(Point, Point),
    Pan,
    /// A drag that began where there is nothing to move.
    Idle,
    /// On the horizontal bar, or the vertical.
    ScrollBar(bool),
}
