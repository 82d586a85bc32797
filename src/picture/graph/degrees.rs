//! How many of a working copy's requests a topic has. A bare number on a disc is elsewhere a channel's, so
//! the word "left" goes with it wherever there is room.

use super::{Plan, labels};
use crate::{
    model::{Point, TopicId},
    picture::{Anchor, Area, Key, Picture, Shape},
};

/// A smaller disc has no room for a figure.
const LEAST_RADIUS: f32 = 7.0;
/// A smaller disc has no room for a word below its figure, and gives way to a tag with the two in a row.
const LEAST_FOR_TWO_LINES: f32 = 16.5;
/// Among smaller discs, tags would run into each other.
const LEAST_FOR_TAG: f32 = 9.0;
const FIGURE_FONT: f32 = 13.5;
const UNIT_FONT: f32 = 11.0;
/// Of a tag with a figure of one digit, and what each further digit adds.
const TAG_WIDTH: f32 = 34.0;
const DIGIT_WIDTH: f32 = 7.5;
/// From the start of the word to the end of its margin.
const FOR_UNIT: f32 = 19.5;

/// The topic that has just left shows its 0, and not yet the colours of earlier channels.
pub(super) fn is_shown(plan: &Plan, topic: TopicId) -> bool {
    plan.look.is_peeling() && !plan.look.is_peeled(topic) && plan.radius >= LEAST_RADIUS
}

/// None where the degree is on the disc, or is not shown.
pub(super) fn tag_area(plan: &Plan, topic: TopicId) -> Option<Area> {
    let has_tags =
        (LEAST_FOR_TAG..LEAST_FOR_TWO_LINES).contains(&plan.radius) && !labels::is_narrow(plan.frame);
    (has_tags && is_shown(plan, topic)).then(|| {
        let height = plan.radius * 2.0 + 1.0;
        let width = width_of_words(plan.look.scene.degree(topic)).max(height * 1.25);
        Area::centred(plan.at(topic), Point::new(width, height))
    })
}

/// With their margins.
fn width_of_words(degree: usize) -> f32 {
    TAG_WIDTH + degree.max(1).ilog10() as f32 * DIGIT_WIDTH
}

pub(super) fn draw(plan: &Plan, topic: TopicId, picture: &mut Picture) {
    let (look, centre, degree) = (plan.look, plan.at(topic), plan.look.scene.degree(topic));
    let is_lit = look.focus.topics.contains(&topic);
    let fill = if is_lit { look.palette.focus } else { look.palette.paper };
    let ink = if is_lit { fill.for_text() } else { look.palette.ink };
    let figure = |at, size| Shape::text(Key("figure", topic.0, 0), at, degree.to_string(), size, ink).bold();
    let unit = |at, size| Shape::text(Key("unit", topic.0, 0), at, "left", size, ink);
    if let Some(area) = tag_area(plan, topic) {
        let tag = Shape::rect(Key("tag", topic.0, 1), area, area.size().y / 2.0);
        picture.push(tag.filled(fill).outlined(look.palette.ink, 1.2));
        let between = centre + Point::new(width_of_words(degree) / 2.0 - FOR_UNIT, 0.0);
        picture.push(figure(between - Point::new(2.0, 0.0), FIGURE_FONT).anchored(Anchor::End));
        return picture.push(unit(between + Point::new(0.0, 0.8), UNIT_FONT).anchored(Anchor::Start));
    }
    picture.push(Shape::circle(Key("tag", topic.0, 0), centre, plan.radius * 0.93).filled(fill));
    if plan.radius < LEAST_FOR_TWO_LINES {
        return picture.push(figure(centre, plan.radius * if degree > 9 { 0.85 } else { 1.0 }));
    }
    picture.push(figure(centre - Point::new(0.0, plan.radius * 0.3), plan.radius * 0.9));
    picture.push(unit(centre + Point::new(0.0, plan.radius * 0.43), plan.radius * 0.58));
}
