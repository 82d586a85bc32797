//! The page has a key beside its picture. An export takes along what the picture does not say itself.

use super::{Anchor, Key, Palette, Picture, Shape, Sign, Signs, text_width};
use crate::model::Point;

const FONT: f32 = 14.0;
const LINE: f32 = 22.0;
const MARGIN: f32 = 12.0;

const NOTES: [(Sign, &str); 3] = [
    (Sign::Repeat, "A striped tile is also on an earlier channel."),
    (Sign::PaleTile, "A faded tile is sent, but serves no new request."),
    (Sign::Count, "The figure after × is how many channels send the topic."),
];

/// It gets higher by a line for each note.
pub(crate) fn added_to(mut picture: Picture, palette: &Palette) -> Picture {
    let signs = Signs::of(&picture);
    let has_plain_lanes = picture.has_plain_lanes;
    let is_needed = |sign| signs.has(sign) && !(matches!(sign, Sign::Repeat) && has_plain_lanes);
    for ((_, note), index) in NOTES.into_iter().filter(|&(sign, _)| is_needed(sign)).zip(0..) {
        let size = FONT.min((picture.size.x - 2.0 * MARGIN) / text_width(note, 1.0));
        let at = Point::new(MARGIN, picture.size.y + LINE / 2.0);
        picture
            .push(Shape::text(Key("note", index, 0), at, note, size, palette.line).anchored(Anchor::Start));
        picture.size.y += LINE;
    }
    picture
}
