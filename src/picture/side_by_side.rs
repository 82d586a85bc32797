//! Two pictures as one, for an export.

use super::{Anchor, Key, Palette, Picture, Shape};
use crate::model::Point;

/// The size of each. With their names, the two have the shape of an exported page.
pub(crate) const HALF: Point = Point::new(650.0, 562.0);
const NAME_HEIGHT: f32 = 38.0;
const NAME_FONT: f32 = 20.0;

/// Its keys are not unique, so it is not for the page.
pub(crate) fn join(pictures: [Picture; 2], names: [&str; 2], palette: &Palette) -> Picture {
    let mut whole = Picture::new(Point::new(2.0 * HALF.x, HALF.y + NAME_HEIGHT));
    for ((picture, name), left) in pictures.into_iter().zip(names).zip([0.0, HALF.x]) {
        whole.has_plain_lanes |= picture.has_plain_lanes;
        let corner = Point::new(left, NAME_HEIGHT);
        whole
            .shapes
            .extend(picture.shapes.into_iter().map(|shape| Shape { shift: shape.shift + corner, ..shape }));
        let at = Point::new(left + 12.0, NAME_HEIGHT / 2.0);
        let name = Shape::text(Key("run-name", 0, 0), at, name, NAME_FONT, palette.ink);
        whole.push(name.bold().anchored(Anchor::Start));
    }
    let divider =
        Shape::line(Key("divider", 0, 0), Point::new(HALF.x, 0.0), Point::new(HALF.x, whole.size.y));
    whole.push(divider.outlined(palette.grid, 1.0));
    whole
}
