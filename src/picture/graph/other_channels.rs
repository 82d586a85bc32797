//! Requests name their channels where the discs do not. While one channel is shown, that says why it may send
//! both of a request's topics and need neither.

use super::{Plan, label_search::LEAST_TYPE, topics};
use crate::{
    model::{Point, Problem, RequestId, TopicId},
    picture::{Area, Key, Picture, Shape, geometry::Taken, text_width},
};

/// Among more requests, the names would bury the graph.
const MOST_REQUESTS: usize = 14;
/// Of the topics' names: the size to try first, and the one for where that finds no room.
const SHARES_OF_FONT: [f32; 2] = [0.97, 0.8];
/// Of a line that has its name on it, in what the name covers.
const LEAST_LENGTH: f32 = 3.2;

/// All or none, since a few names would make their requests seem special.
pub(super) fn draw(plan: &Plan, picture: &mut Picture) {
    let sizes = SHARES_OF_FONT.map(|share| (plan.font_size() * share).max(LEAST_TYPE));
    picture.shapes.extend(sizes.into_iter().find_map(|size| names(plan, size)).unwrap_or_default());
}

/// On the line if enough of it is left to see, and else beside it.
fn places(plan: &Plan, [from, to]: [Point; 2], extent: Point) -> Vec<Area> {
    let [top, bottom] = if from.y < to.y { [from, to] } else { [to, from] };
    let way = (bottom - top).unit();
    let covered = way.x.abs() * extent.x + way.y.abs() * extent.y;
    if (bottom - top).length() - 2.0 * plan.radius >= covered * LEAST_LENGTH {
        return [0.4, 0.6].map(|share| Area::centred(top.towards(bottom, share), extent)).into();
    }
    let across = way.perpendicular();
    let distance =
        (across.x.abs() * extent.x + across.y.abs() * extent.y) / 2.0 + plan.line_width() / 2.0 + 1.0;
    [-1.0, 1.0]
        .map(|side| Area::centred(top.towards(bottom, 0.5) + across * (side * distance), extent))
        .into()
}

fn names(plan: &Plan, size: f32) -> Option<Vec<Shape>> {
    let (look, instance) = (plan.look, plan.look.instance());
    let is_allocation = look.lanes.is_some_and(|lanes| lanes.problem == Problem::ChannelAllocation);
    let shown = look.sole_channel();
    let is_small = instance.request_count() <= MOST_REQUESTS;
    if !is_allocation || !is_small || shown.is_none() && !topics::has_counts(plan) {
        return None;
    }
    let line_of = |request: RequestId| {
        <[TopicId; 2]>::try_from(instance.topics_of(request)).ok().map(|ends| ends.map(|end| plan.at(end)))
    };
    let lines: Vec<[Point; 2]> = instance.requests().map(line_of).collect::<Option<_>>()?;
    let (mut taken, mut names) = (Taken::default(), Vec::new());
    for (request, [from, to]) in instance.requests().zip(&lines) {
        let Some(own) = look.scene.request(request).channel().filter(|&own| Some(own) != shown) else {
            continue;
        };
        let text = format!("ch. {}", own.number());
        let extent = Point::new(text_width(&text, size) * 0.9, size);
        let is_clear = |&area: &Area| {
            let meets_disc = plan.topics.iter().any(|&topic| area.distance_to(plan.at(topic)) <= plan.radius);
            // Names in one row would read as a line of text.
            let has_row = taken.is_free(area.grown(size, 0.0));
            !meets_disc && has_row && area.crossings(&lines) == area.crossings(&[[*from, *to]])
        };
        let area = places(plan, [*from, *to], extent).into_iter().find(is_clear)?;
        taken.add(area);
        names.push(Shape::rect(Key("other-ground", request.0, 0), area, 3.0).filled(look.palette.paper));
        let key = Key("other-channel", request.0, 0);
        let ink = if look.looks_like_sole(own) { look.palette.line } else { look.palette.channel_text(own) };
        names.push(Shape::text(key, area.centre(), text, size, ink));
    }
    Some(names)
}
