//! Topics: a disc with a numbered wedge for each channel, a label, and a tag for the step's figure.

use std::f32::consts::TAU;

use super::{Plan, labels};
use crate::{
    model::{Point, TopicId},
    picture::{Key, Picture, Piece, Shape, Stroke, Target},
};

/// Behind the topics that the step is about.
pub(super) fn draw_halos(plan: &Plan, picture: &mut Picture) {
    let look = plan.look;
    for &topic in &look.focus.topics {
        let halo = Shape::circle(Key("halo", topic.0, 0), plan.at(topic), plan.radius * 1.35 + 4.0);
        picture.push(halo.tinted(look.palette.focus, 0.9));
    }
}

pub(super) fn draw(plan: &Plan, picture: &mut Picture) {
    let look = plan.look;
    plan.topics.iter().for_each(|&topic| disc(plan, topic, picture));
    let places = labels::place(plan);
    for (&topic, place) in plan.topics.iter().zip(&places) {
        if let Some(tag) = look.tag(topic).filter(|_| plan.radius >= 8.0) {
            picture.shapes.extend(tag.shapes(topic, place.tag, labels::tag_size(plan), look.palette));
        }
        if look.pinned.contains(&topic) {
            let way = Point::new(-0.7, -0.7);
            let (foot, head) =
                (plan.at(topic) + way * plan.radius, plan.at(topic) + way * (plan.radius + 9.0));
            let pieces =
                [Piece::Move(foot), Piece::Line(head)].into_iter().chain(Piece::dot(head, 3.0)).collect();
            picture.push(
                Shape::path(Key("pin", topic.0, 0), pieces)
                    .filled(look.palette.ink)
                    .outlined(look.palette.ink, 2.0),
            );
        }
        if let Some(at) = place.label {
            picture.push(label(plan, topic, at));
        }
    }
    // A label that found no room still shows while it matters.
    for (&topic, _) in
        plan.topics.iter().zip(&places).filter(|(_, place)| place.label.is_none() && look.has_labels)
    {
        if look.focus.topics.len() <= 8 && look.focus.topics.contains(&topic)
            || look.pointing.hover == Some(Target::Topic(topic))
        {
            picture.push(label_below(plan, topic));
        }
    }
}

fn label(plan: &Plan, topic: TopicId, at: Point) -> Shape {
    let (palette, colour) = (plan.look.palette, plan.look.label_colour(topic));
    let text = Shape::text(Key("label", topic.0, 0), at, labels::text(plan, topic), plan.font_size(), colour);
    text.outlined(palette.paper, 4.0)
}

pub(super) fn label_below(plan: &Plan, topic: TopicId) -> Shape {
    label(plan, topic, plan.at(topic) + Point::new(0.0, plan.radius + plan.font_size())).bold()
}

fn disc(plan: &Plan, topic: TopicId, picture: &mut Picture) {
    let (look, centre, radius) = (plan.look, plan.at(topic), plan.radius);
    let palette = look.palette;
    let carriers = look.scene.carriers(topic);
    let is_peeled = look.aside.working_copy.is_some() && look.scene.degree(topic) == 0;
    let is_dim = is_peeled || look.is_topic_dimmed(topic);
    let mut rim = Stroke::solid(if is_dim { palette.faint } else { palette.line }, (radius * 0.1).max(0.8));
    if topic.index() >= look.instance().topic_count() {
        rim.dashes = &[2.0, 1.5];
    }
    if look.is_marked(topic) {
        picture.push(Shape::circle(Key("mark", topic.0, 1), centre, radius + 4.0).outlined(palette.ink, 2.5));
    }
    let disc = Shape::circle(Key("topic", topic.0, 0), centre, radius).filled(palette.paper).stroked(rim);
    picture.push(disc.standing_for(Target::Topic(topic)));

    let count = carriers.len();
    let size = radius * [0.9, 0.72, 0.62, 0.56, 0.5, 0.46, 0.42, 0.4].get(count.max(1) - 1).unwrap_or(&0.0);
    // Slices thinner than a pixel cannot be seen, so an even sample stands for them.
    let slices = count.min((radius * 3.0) as usize);
    for slice in 0..slices {
        let channel = carriers[slice * count / slices];
        let colour = look.channel_colour(channel);
        let wedge =
            Shape::wedge(Key("wedge", topic.0, channel.0), centre, radius - rim.width / 2.0, slice, slices);
        let gap = if slices > 1 && slices < 13 { radius * 0.06 } else { 0.0 };
        let wedge = if gap > 0.0 { wedge.outlined(palette.paper, gap) } else { wedge };
        picture.push(wedge.filled(colour));
        let size = if channel.number() > 9 && count > 1 { size * 0.85 } else { size };
        if size >= 7.0 {
            let distance = [0.0, 0.48, 0.53].get(count - 1).unwrap_or(&0.62) * radius;
            let at = centre + Point::polar(distance, (slice as f32 + 0.5) / count as f32 * TAU - TAU / 4.0);
            let key = Key("number", topic.0, channel.0);
            picture.push(Shape::text(key, at, channel.number().to_string(), size, colour.for_text()).bold());
        }
    }
}
