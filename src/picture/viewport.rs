//! Which part of a view is on screen.

use super::Camera;
use crate::model::Point;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Viewport {
    /// None shows the whole graph.
    pub(crate) camera: Option<Camera>,
    /// Of the other views, in pixels. None follows the step's focus.
    pub(crate) scroll: Option<Point>,
    /// A large matrix shows its cells, and not the whole.
    pub(crate) is_zoomed: bool,
    /// Where the whole matrix was zoomed into. Until it is scrolled, the entries nearest to that are in view.
    pub(crate) zoomed_at: Option<Point>,
}
