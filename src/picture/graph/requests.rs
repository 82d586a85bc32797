//! Requests: a line for two topics, a ring for one, and a rounded hull or a hub for more.

use super::{Plan, repeats::Repeats};
use crate::{
    model::{Point, RequestId, TopicId},
    picture::{Area, Key, Picture, Piece, Shape, Stroke, Target, geometry},
    trace::RequestState,
};

/// Hulls around one topic stand at this many different distances from it.
const RINGS: usize = 4;

/// Where hulls and spokes are drawn, so that labels can keep clear of them.
#[derive(Default)]
pub(super) struct Outlines {
    /// How far the outermost stands from each topic. Zero past its end.
    pub(super) distances: Vec<f32>,
    pub(super) sides: Vec<[Point; 2]>,
}

pub(super) fn draw(plan: &Plan, requests: &[RequestId], picture: &mut Picture) -> Outlines {
    let (look, instance) = (plan.look, plan.look.instance());
    let repeats = Repeats::among(instance, requests);
    let sizes = requests.iter().map(|&request| instance.topics_of(request).len());
    let as_hubs = look.wide.has_hubs(sizes, plan.topics.len());
    let focused = look.focused_requests();
    let carried = look.lanes.and_then(|lanes| lanes.carried).map(|(request, _)| request);
    let (mut hulls_around, mut outlines) = (Vec::new(), Outlines::default());
    let (mut glows, mut hulls, mut lines, mut counts) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());

    let has_pale_ink = look.palette.ink.contrast(look.palette.focus) < 3.0;
    for &request in requests {
        let topics = instance.topics_of(request);
        let points: Vec<Point> = topics.iter().map(|&topic| plan.end(request, topic)).collect();
        let (copy, copies) = repeats.place_of(request);
        // Copies lie side by side, since each may be on another channel.
        let aside = (copy as f32 - (copies - 1) as f32 / 2.0)
            * (plan.line_width() * 1.5).min(plan.radius * 1.4 / copies as f32);
        let is_focused = focused.binary_search(&request).is_ok() || carried == Some(request);
        let mut stroke = match look.scene.request(request) {
            // Pale ink would blur into the yellow round it.
            RequestState::Waiting if is_focused && look.is_on_slide && has_pale_ink => {
                Stroke::solid(look.palette.focus, plan.line_width() * 0.3)
            }
            RequestState::Waiting if is_focused => Stroke::solid(look.palette.ink, plan.line_width()),
            RequestState::SetAside if is_focused => {
                Stroke { colour: look.palette.ink, width: plan.line_width() * 0.5, dashes: &[1.5, 2.2] }
            }
            _ => look.request_stroke(request, plan.line_width()),
        };
        let (body, trim, tag) = match points[..] {
            [from, to] => {
                let shift = (to - from).unit().perpendicular() * aside;
                (
                    Shape::line(Key("request", request.0, 0), from + shift, to + shift),
                    None,
                    from.towards(to, 0.5),
                )
            }
            [_, _, _, ..] if as_hubs => {
                let centre = Point::mean(points.iter().copied()) + Point::new(aside, aside) * 2.0;
                outlines.sides.extend(points.iter().map(|&point| [centre, point]));
                hub(plan, request, &points, centre, stroke)
            }
            _ => {
                stroke.width = (stroke.width * 0.75).max(plan.line_width() * 0.4);
                let ring = free_ring(topics, &mut hulls_around);
                let distance = plan.radius * (1.3 + 0.24 * ring as f32) + 1.0;
                let corners = geometry::convex_hull(points.clone());
                outlines.add(topics, &corners, distance);
                hull(plan, request, &points, (&corners, distance), stroke)
            }
        };

        let glow = |role, colour, extra: f32| {
            Shape { fill: None, ..body.clone() }
                .keyed(Key(role, request.0, 0))
                .outlined(colour, stroke.width + extra)
        };
        glows.extend(is_focused.then(|| glow("glow", look.palette.focus, plan.radius * 0.4 + 2.0)));
        if look.pointing.includes(Target::Request(request)) {
            glows.push(glow("mark", look.palette.ink, 8.0).faded(0.3));
        }
        let layer = if body.fill.is_some() { &mut hulls } else { &mut lines };
        layer.push(body.stroked(stroke).standing_for(Target::Request(request)));
        layer.extend(trim);
        if copy == 0 && copies > 1 && plan.radius > 7.0 {
            let size = plan.font_size() * 0.85;
            let text =
                Shape::text(Key("copies", request.0, 0), tag, format!("×{}", copies), size, look.palette.ink);
            counts.push(text.bold().outlined(look.palette.paper, 5.0));
        }
    }
    picture.shapes.extend([glows, hulls, lines, counts].into_iter().flatten());
    outlines
}

impl Outlines {
    fn add(&mut self, topics: &[TopicId], corners: &[Point], distance: f32) {
        for &topic in topics {
            self.distances.resize(self.distances.len().max(topic.index() + 1), 0.0);
            self.distances[topic.index()] = self.distances[topic.index()].max(distance);
        }
        for (from, to) in geometry::sides(corners).filter(|_| corners.len() > 1) {
            let outwards = (from - to).unit().perpendicular() * distance;
            self.sides.push([from + outwards, to + outwards]);
        }
    }
}

/// The ring that the hulls around these topics have used least. `used` is by topic, and grows on demand.
fn free_ring(topics: &[TopicId], used: &mut Vec<[u32; RINGS]>) -> usize {
    used.resize(used.len().max(topics[topics.len() - 1].index() + 1), [0; RINGS]);
    let uses = |ring: usize| topics.iter().map(|topic| used[topic.index()][ring]).sum::<u32>();
    let ring = (0..RINGS).min_by_key(|&ring| uses(ring)).unwrap_or(0);
    topics.iter().for_each(|topic| used[topic.index()][ring] += 1);
    ring
}

/// Gives the outline, a bead on a stalk for each member, and a place for a tag.
fn hull(
    plan: &Plan,
    request: RequestId,
    points: &[Point],
    (corners, distance): (&[Point], f32),
    stroke: Stroke,
) -> (Shape, Option<Shape>, Point) {
    let tint = match plan.look.scene.request(request) {
        _ if points.len() == 1 => 0.0,
        RequestState::SetAside | RequestState::Hidden => 0.0,
        RequestState::Waiting => 0.05,
        RequestState::Missed | RequestState::Placed(_) => 0.11,
    };
    let outline =
        Shape::rounded_hull(Key("request", request.0, 0), corners, distance).tinted(stroke.colour, tint);
    let middle = Point::mean(corners.iter().copied());
    let mut pieces = Vec::new();
    for &point in points.iter().filter(|_| points.len() > 1 && plan.radius > 7.0) {
        let bead = match corners.iter().position(|&corner| corner == point) {
            Some(index) => {
                let away = |step: usize| (point - corners[(index + step) % corners.len()]).unit();
                point + (away(1) + away(corners.len() - 1)).unit() * distance
            }
            None => {
                let (foot, outwards) = geometry::nearest_on_outline(point, corners);
                foot + outwards * distance
            }
        };
        pieces.extend([Piece::Move(point), Piece::Line(bead)]);
        pieces.extend(Piece::dot(bead, plan.radius * 0.15));
    }
    let beads = (!pieces.is_empty()).then(|| {
        Shape::path(Key("members", request.0, 0), pieces)
            .filled(stroke.colour)
            .outlined(stroke.colour, stroke.width)
    });
    let tag = if points.len() == 1 { middle + Point::polar(distance + 6.0, -2.4) } else { middle };
    (outline, beads, tag)
}

/// Gives the spokes, the hub, and a place for a tag.
fn hub(
    plan: &Plan,
    request: RequestId,
    points: &[Point],
    centre: Point,
    stroke: Stroke,
) -> (Shape, Option<Shape>, Point) {
    let spokes = points.iter().flat_map(|&point| [Piece::Move(centre), Piece::Line(point)]).collect();
    let side = plan.radius * 0.55 + 2.0;
    let hub =
        Shape::rect(Key("hub", request.0, 0), Area::centred(centre, Point::new(side, side)), side * 0.2);
    let hub = hub
        .filled(stroke.colour)
        .outlined(plan.look.palette.paper, 1.0)
        .standing_for(Target::Request(request));
    (Shape::path(Key("request", request.0, 0), spokes), Some(hub), centre - Point::new(0.0, side + 4.0))
}
