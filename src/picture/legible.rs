//! For the projector: text that is too small, cut off or in another's way is left out, not shrunk.

use super::{Anchor, Area, Form, Picture, geometry::Taken, text_width};
use crate::model::Point;

/// The projector's pictures are 540 high at full screen, and this is 2% of that.
const LEAST_SIZE: f32 = 11.0;
/// Text that is this close to it is raised instead.
const LEAST_RAISED: f32 = 8.0;

impl Picture {
    pub(crate) fn legible(mut self) -> Self {
        let (frame, mut taken) = (Area::new(Point::default(), self.size).grown(1.0, 1.0), Taken::default());
        self.shapes.retain_mut(|shape| {
            let Form::Text { at, text, size, anchor, .. } = &mut shape.form else { return true };
            if *size < LEAST_RAISED {
                return false;
            }
            *size = size.max(LEAST_SIZE);
            // The estimate errs wide.
            let width = 0.9 * text_width(text, *size);
            let offset = match anchor {
                Anchor::Start => width / 2.0,
                Anchor::Middle => 0.0,
                Anchor::End => -width / 2.0,
            };
            let area =
                Area::centred(*at + shape.shift + Point::new(offset, 0.0), Point::new(width, 0.75 * *size));
            let fits = frame.contains(area.min) && frame.contains(area.max) && taken.is_free(area);
            if fits {
                taken.add(area);
            }
            fits
        });
        self
    }
}
