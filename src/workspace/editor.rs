//! The tool in hand, and what is half done with it.

use crate::{
    formats::ReadError,
    model::{Point, TopicId},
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

#[derive(Default)]
pub(crate) struct Editor {
    pub(crate) tool: Tool,
    pub(super) gesture: Option<Gesture>,
    /// The pointers that are down.
    pub(super) touches: Vec<Touch>,
    pub(crate) renaming: Option<TopicId>,
    pub(crate) shows_text: bool,
    /// The text as typed, for as long as the instance is the one that typing left.
    pub(crate) typed: Option<Typed>,
    /// The hover was moved by a key, so the hint says where it is.
    pub(crate) has_cursor: bool,
}

pub(crate) struct Typed {
    pub(crate) text: String,
    pub(crate) mistake: Option<ReadError>,
    /// The line count at the last undo step; typing within a line adds no other.
    pub(super) lines_at_step: Option<usize>,
}

impl Editor {
    pub(super) fn drop_gesture(&mut self) {
        self.gesture = None;
        self.touches.clear();
    }

    pub(crate) fn is_carrying(&self) -> bool {
        matches!(self.gesture, Some(Gesture::Carry { .. }))
    }

    pub(crate) fn is_busy(&self) -> bool {
        self.gesture.is_some()
    }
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
    pub(crate) fn reach(self) -> f32 {
        if self.is_finger { 16.0 } else { 8.0 }
    }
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
    Lasso(Vec<Point>),
    Box(Point, Point),
    Pan,
    /// On the horizontal bar, or the vertical.
    ScrollBar(bool),
}
