//! The graph from afar: an even sample of it in one path for each colour, which the page replaces with a
//! raster of all of it.

use std::{collections::BTreeMap, rc::Rc};

use super::{Plan, topics};
use crate::{
    model::{Point, RequestId, TopicId, words},
    picture::{
        Anchor, Colour, Key, Picture, Piece, Shape, Target,
        density::{AllRequests, DOT, Layer, SAMPLE},
    },
    trace::RequestState,
};

const MOST_LINES: usize = 9000;
const MOST_DOTS: usize = 6000;
/// Painting time goes with the length of the lines, in pixels.
const MOST_INK: f32 = 220_000.0;

pub(super) fn draw(plan: &Plan, picture: &mut Picture) {
    let (look, instance) = (plan.look, plan.look.instance());
    let drawn = lines(plan, picture);
    let focused = look.focus.requests.iter().take(300).flat_map(|&request| pieces(plan, request)).take(4000);
    picture.push(Shape::path(Key("glow", 0, 0), focused.collect()).outlined(look.palette.focus, 2.0));
    dots(plan, picture);
    let hovered = look.pointing.hover.and_then(Target::topic);
    for &topic in look.focus.topics.iter().take(3).chain(&hovered) {
        let halo = Shape::circle(Key("halo", topic.0, 0), plan.at(topic), plan.radius + 6.0);
        picture.push(halo.filled(look.palette.focus).outlined(look.palette.ink, 1.5));
        picture.push(topics::label_below(plan, topic));
    }
    if drawn < instance.request_count() {
        let note =
            format!("{} of {} drawn", words::whole(drawn), words::count(instance.request_count(), "request"));
        let at = Point::new(plan.frame.min.x + 12.0, plan.frame.max.y - 10.0);
        let note =
            Shape::text(Key(SAMPLE, u32::MAX, 0), at, note, 12.0, look.palette.line).anchored(Anchor::Start);
        picture.push(note.outlined(look.palette.paper, 4.0));
        picture.all_requests = Some(Rc::new(all_requests(plan)));
    }
}

fn all_requests(plan: &Plan) -> AllRequests {
    let look = plan.look;
    let isolated = look.isolated();
    let layer = |request| match look.scene.request(request) {
        state if isolated.is_some() && state.channel() != isolated => Layer::UNSEEN,
        RequestState::Placed(channel) => Layer::of(channel),
        RequestState::Waiting | RequestState::Missed => Layer::UNPLACED,
        RequestState::SetAside | RequestState::Hidden => Layer::UNSEEN,
    };
    AllRequests {
        instance: look.scene.instance().clone(),
        frame: plan.frame,
        points: look.positions.iter().map(|&point| plan.camera.to_screen(point)).collect(),
        layers: look.instance().requests().map(layer).collect(),
        palette: look.palette,
    }
}

fn pieces(plan: &Plan, request: RequestId) -> impl Iterator<Item = Piece> {
    let topics = plan.look.instance().topics_of(request);
    let points = topics.iter().take(16).map(|&topic| plan.at(topic));
    let hub = if topics.len() == 2 { plan.at(topics[0]) } else { Point::mean(points.clone()) };
    points.filter(move |&point| point != hub).flat_map(move |point| [Piece::Move(hub), Piece::Line(point)])
}

/// Every index below `count` once, in an order of which each beginning is spread evenly.
fn scattered(count: usize) -> impl Iterator<Item = usize> {
    let power = count.next_power_of_two() as u64;
    let stride = (power as f64 * 0.618) as u64 | 1;
    (0..power).map(move |index| (index * stride % power) as usize).filter(move |&index| index < count)
}

/// Gives the number of requests drawn.
fn lines(plan: &Plan, picture: &mut Picture) -> usize {
    let (look, instance) = (plan.look, plan.look.instance());
    let mut paths = BTreeMap::<(bool, Colour), Vec<Piece>>::new();
    let (mut drawn, mut count, mut ink) = (0, 0, 0.0);
    // The sample does not depend on the scene, so it stays the same from step to step.
    for request in scattered(instance.request_count()).take(20 * MOST_LINES).map(RequestId::new) {
        let topics = instance.topics_of(request);
        if !topics.iter().take(16).any(|&topic| plan.frame.contains(plan.at(topic))) {
            continue;
        }
        let state = look.scene.request(request);
        if !matches!(state, RequestState::SetAside | RequestState::Hidden) && !look.is_request_dimmed(request)
        {
            let colour = match state {
                RequestState::Placed(channel) => look.palette.channel(channel),
                RequestState::Missed => look.palette.danger,
                _ => look.palette.faint,
            };
            paths.entry((state != RequestState::Waiting, colour)).or_default().extend(pieces(plan, request));
        }
        let spokes = topics.len().min(16) - 1;
        ink += (plan.at(topics[0]) - plan.at(topics[spokes])).length().min(1500.0) * spokes as f32;
        (drawn, count) = (drawn + 1, count + spokes);
        if count > MOST_LINES || ink > MOST_INK {
            break;
        }
    }
    for ((is_placed, colour), pieces) in paths {
        picture.push(Shape::path(Key(SAMPLE, colour.0, is_placed.into()), pieces).outlined(colour, 1.0));
    }
    drawn
}

fn dots(plan: &Plan, picture: &mut Picture) {
    let look = plan.look;
    let colour = |topic: TopicId| match (look.sole_channel(), look.scene.carriers(topic)) {
        _ if look.pointing.selection.contains(&Target::Topic(topic)) => look.palette.ink,
        _ if look.is_topic_dimmed(topic) => look.palette.faint,
        (Some(channel), _) | (_, &[.., channel]) => look.palette.channel(channel),
        _ if look.scene.degree(topic) == 0 => look.palette.faint,
        _ => look.palette.line,
    };
    for index in scattered(plan.topics.len()).take(MOST_DOTS) {
        let topic = plan.topics[index];
        let dot = Shape::circle(Key(DOT, topic.0, 0), plan.at(topic), plan.radius.min(4.0));
        picture.push(dot.filled(colour(topic)).standing_for(Target::Topic(topic)));
    }
}
