//! From a drawing's coordinates to a picture's.

use super::Area;
use crate::model::Point;

/// How much more one axis may be stretched than the other, to fill a frame of another shape.
const MOST_STRETCH: f32 = 2.0;
/// So that a drawing of two topics does not fill the frame.
const MOST_SCALE: f32 = 2.6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Camera {
    scale: Point,
    offset: Point,
}

impl Camera {
    pub(crate) fn fitting(positions: &[Point], frame: Area) -> Self {
        let (content, room) = (Area::around(positions.iter().copied()), frame.size());
        let fit = |room: f32, size: f32| (room.max(20.0) / size.max(1e-3)).min(MOST_SCALE);
        let (x, y) = (fit(room.x, content.size().x), fit(room.y, content.size().y));
        let scale = match positions.len() {
            0 | 1 => Point::new(1.0, 1.0),
            _ => Point::new(x.min(y * MOST_STRETCH), y.min(x * MOST_STRETCH)),
        };
        Self {
            scale,
            offset: frame.centre() - Self { scale, offset: Point::default() }.to_screen(content.centre()),
        }
    }

    pub(crate) fn panned(self, by: Point) -> Self {
        Self { offset: self.offset + by, ..self }
    }

    /// Keeps the point `around` in place, and the scale within reach of that of `fitted`.
    pub(crate) fn zoomed(self, around: Point, factor: f32, fitted: Self) -> Self {
        let relative = self.scale.x / fitted.scale.x;
        let factor = (relative * factor).clamp(relative.min(0.2), relative.max(300.0)) / relative;
        Self { scale: self.scale * factor, offset: around + (self.offset - around) * factor }
    }

    #[inline]
    pub(crate) fn to_screen(self, point: Point) -> Point {
        Point::new(point.x * self.scale.x, point.y * self.scale.y) + self.offset
    }

    pub(crate) fn to_world(self, point: Point) -> Point {
        Point::new((point.x - self.offset.x) / self.scale.x, (point.y - self.offset.y) / self.scale.y)
    }
}
