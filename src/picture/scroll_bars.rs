//! Drawing and dragging the scroll bars.

use super::{Area, Key, Palette, Picture, Scroll, Shape, Target};
use crate::model::Point;

const THICKNESS: f32 = 7.0;

fn thumb_length(room: f32, most: f32) -> f32 {
    (room * room / (room + most)).max(30.0)
}

impl Picture {
    pub(super) fn add_scroll_bars(&mut self, track: Area, palette: &Palette) {
        self.scroll.track = track.grown(-2.0, -2.0);
        let Scroll { at, most, track } = self.scroll;
        for (is_horizontal, along) in [(true, Point::new(1.0, 0.0)), (false, Point::new(0.0, 1.0))] {
            let (room, most, across) =
                (track.size().dot(along), most.dot(along), Point::new(along.y, along.x) * THICKNESS);
            if most > 0.0 {
                let (start, length) = (track.max - along * room - across, thumb_length(room, most));
                let groove = Shape::rect(
                    Key("bar", is_horizontal.into(), 0),
                    Area::new(start, along * room + across),
                    3.5,
                );
                self.push(groove.tinted(palette.grid, 0.4).standing_for(Target::ScrollBar(is_horizontal)));
                let thumb = Area::new(
                    start + along * (at.dot(along) / most * (room - length)),
                    along * length + across,
                );
                self.push(Shape::rect(Key("bar", is_horizontal.into(), 1), thumb, 3.5).filled(palette.line));
            }
        }
    }

    /// Where the view stands once a bar's thumb is dragged to a point.
    pub(crate) fn scroll_to(&self, is_horizontal: bool, point: Point) -> Point {
        let Scroll { at, most, track } = self.scroll;
        let along = if is_horizontal { Point::new(1.0, 0.0) } else { Point::new(0.0, 1.0) };
        let (room, farthest) = (track.size().dot(along), most.dot(along));
        let length = thumb_length(room, farthest);
        let share = ((point - track.min).dot(along) - length / 2.0) / (room - length).max(1.0);
        Scroll::new(at + along * (share * farthest - at.dot(along)), most).at
    }
}
