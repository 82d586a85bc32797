//! The small figure that a step puts on a topic's row of the matrix: its degree, or its coin.

use super::{Area, Key, Look, Palette, Shape, text_width};
use crate::{
    model::{Point, TopicId},
    trace::TopicMark,
};

pub(super) struct Tag {
    text: String,
    is_lit: bool,
    is_coin: bool,
}

impl Look<'_> {
    pub(super) fn tag(&self, topic: TopicId) -> Option<Tag> {
        let (text, is_lit, is_coin) = match (self.scene.mark(topic), self.scene.degree(topic)) {
            (TopicMark::Heads, _) => ("H".into(), true, true),
            (TopicMark::Tails, _) => ("T".into(), false, true),
            (_, degree @ 1..) if self.is_peeling() => {
                (degree.to_string(), self.focus.topics.contains(&topic), false)
            }
            _ => return None,
        };
        Some(Tag { text, is_lit, is_coin })
    }
}

impl Tag {
    pub(super) fn shapes(self, topic: TopicId, at: Point, height: f32, palette: &Palette) -> [Shape; 2] {
        let size = (height * 0.74).max(9.0);
        let area = Area::centred(at, Point::new(height.max(text_width(&self.text, size) + 5.0), height));
        let (fill, ink) = match (self.is_lit, self.is_coin) {
            (true, _) => (palette.focus, palette.focus.for_text()),
            (false, true) => (palette.paper, palette.line),
            (false, false) => (palette.paper, palette.ink),
        };
        let (role, rounding) = if self.is_coin { ("coin", height / 2.0) } else { ("tag", 2.0) };
        let frame = Shape::rect(Key(role, topic.0, 0), area, rounding)
            .filled(fill)
            .outlined(ink, (height / 16.0).min(1.2));
        [frame, Shape::text(Key("figure", topic.0, 0), at, self.text, size, ink).bold()]
    }
}
