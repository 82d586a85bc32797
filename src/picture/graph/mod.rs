//! The graph view: topics as discs with a wedge for each channel, and requests as lines and hulls.

mod copies;
mod degrees;
mod label_search;
mod labels;
mod other_channels;
mod overview;
mod plan;
mod prices;
mod repeats;
mod requests;
pub(crate) mod rounds;
pub(super) mod set_system;
mod topics;

use self::plan::Plan;
use super::{Area, Camera, Key, Look, Picture, Shape};
use crate::{
    model::{Instance, Point, RequestId, TopicId},
    trace::{RequestState, TopicMark},
};

/// With more than this on screen, single shapes give way to the overview.
const MOST_TOPICS: usize = 700;
const MOST_PINS: usize = 5000;
/// A picture with more is painted on a canvas.
const MOST_LIGHT_SHAPES: usize = 3500;

fn disc_radius(topics: usize, size: Point) -> f32 {
    let radius = (0.135 * (size.x * size.y / topics.max(1) as f32).sqrt()).clamp(1.2, 21.0);
    // A few discs can be a little larger, for the sake of the figures on them.
    if topics <= 16 && radius > 5.4 { radius.max(9.0) } else { radius }
}

/// The camera that shows all topics, with room for their discs and labels.
pub(crate) fn fitted(instance: &Instance, positions: &[Point], frame: Area) -> Camera {
    let radius = disc_radius(positions.len(), frame.size());
    let for_hulls = if instance.width() > 2 { radius * 0.7 } else { 0.0 };
    let frame = frame.grown(-for_hulls, -for_hulls);
    // In a slim frame the outer names go above or below their discs, and the inner ones get the room.
    let beside = radius * if frame.size().x < 340.0 { 1.3 } else { 2.6 } + 10.0;
    let margin = match labels::is_narrow(frame) {
        true => labels::margin_in_narrow(positions, frame, radius),
        // A low frame has just the room for one line of names.
        false if frame.size().y < 140.0 => Point::new(beside, radius + 21.0),
        false => Point::new(beside, radius * 2.1 + 13.0),
    };
    Camera::fitting(positions, unflattened(positions, frame.grown(-margin.x, -margin.y)))
}

/// A few topics in a ring do not need the whole width, and their lines run together if it is flattened.
fn unflattened(positions: &[Point], frame: Area) -> Area {
    let (drawing, room) = (Area::around(positions.iter().copied()).size(), frame.size());
    let is_round = positions.len() <= 10 && drawing.x < drawing.y * 1.6;
    let width = if is_round { room.x.min(room.y * 1.9) } else { room.x };
    Area::centred(frame.centre(), Point::new(width, room.y))
}

/// Draws what falls in `frame`.
pub(super) fn draw(look: Look, camera: Camera, frame: Area, picture: &mut Picture) {
    let (plan, is_large) = plan(look, camera, frame);
    if is_large {
        picture.is_heavy = true;
        return overview::draw(&plan, picture);
    }
    let shown = draw_single_shapes(&plan, picture);
    if !look.prices.is_empty() {
        prices::draw(&plan, &shown, picture);
    }
}

/// Only the topics and the requests. False, with nothing drawn, if there are too many for single shapes.
pub(super) fn draw_plain(look: Look, camera: Camera, frame: Area, picture: &mut Picture) -> bool {
    let (plan, is_large) = plan(look, camera, frame);
    if !is_large {
        draw_single_shapes(&plan, picture);
    }
    !is_large
}

/// A small graph that another view has drawn.
pub(super) struct Drawn<'a> {
    pub(super) camera: Camera,
    pub(super) frame: Area,
    pub(super) topics: &'a [TopicId],
    pub(super) radius: f32,
    pub(super) lines: &'a [[Point; 2]],
    pub(super) title: &'a Shape,
}

/// The names of its topics, clear of its lines and its title.
pub(super) fn names(look: Look, drawn: Drawn, key: impl Fn(TopicId) -> Key) -> Vec<Shape> {
    let Drawn { camera, frame, topics, radius, lines, title } = drawn;
    let plan = Plan::new(look, camera, frame, topics.into(), radius);
    let places = labels::place_few(&plan, lines, title);
    let name = |(&topic, place): (&TopicId, Option<labels::Place>)| {
        let name =
            Shape::text(key(topic), place?.at, labels::text(&plan, topic), place?.font, look.palette.ink);
        Some(name.outlined(look.palette.paper, 3.0))
    };
    topics.iter().zip(places).filter_map(name).collect()
}

/// Gives the requests that it has drawn.
fn draw_single_shapes(plan: &Plan, picture: &mut Picture) -> Vec<RequestId> {
    let shown = shown_requests(plan);
    let outlines = requests::draw(plan, &shown, picture);
    other_channels::draw(plan, picture);
    topics::draw_halos(plan, picture);
    let title = plan.title();
    topics::draw(plan, &outlines, title.as_ref(), picture);
    picture.shapes.extend(title);
    picture.featured = plan.look.featured;
    picture.is_heavy = picture.shapes.len() > MOST_LIGHT_SHAPES;
    shown
}

/// Also tells whether so much is in sight that it needs the overview.
fn plan(look: Look, camera: Camera, frame: Area) -> (Plan, bool) {
    let instance = look.instance();
    let near = frame.grown(30.0, 30.0);
    let is_shown = |topic: &TopicId| near.contains(camera.to_screen(look.positions[topic.index()]));
    let topics: Vec<TopicId> = (0..instance.label_count()).map(TopicId::new).filter(is_shown).collect();
    let pins: usize = topics.iter().map(|&topic| instance.requests_of(topic).len()).sum();
    let radius = disc_radius(topics.len(), frame.size());
    let mut plan =
        Plan::new(Look { featured: look.featured_channel(), ..look }, camera, frame, topics, radius);
    let is_large = plan.topics.len() > MOST_TOPICS || pins > MOST_PINS;
    plan.topics.retain(|&topic| look.scene.mark(topic) != TopicMark::Hidden);
    (plan, is_large)
}

fn shown_requests(plan: &Plan) -> Vec<RequestId> {
    let (look, instance) = (plan.look, plan.look.instance());
    let mut shown: Vec<RequestId> = match instance.pin_count() <= MOST_PINS {
        true => instance.requests().collect(),
        false => plan.topics.iter().flat_map(|&topic| instance.requests_of(topic)).copied().collect(),
    };
    shown.retain(|&request| look.scene.request(request) != RequestState::Hidden);
    shown.sort_unstable();
    shown.dedup();
    shown
}
