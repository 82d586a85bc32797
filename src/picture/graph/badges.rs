//! Server letters in a round: on each topic for the servers that it has joined, and on each request whose
//! ends share one.

use std::f32::consts::TAU;

use super::Plan;
use crate::{
    model::Point,
    picture::{Area, Key, Picture, Shape, geometry::Taken, text_width},
    trace::{Actor, Traffic, server_name},
};

const MOST_BADGES: usize = 400;

pub(super) fn draw(plan: &Plan, traffic: &Traffic, taken: &mut Taken, picture: &mut Picture) {
    if plan.radius < 8.0 {
        return;
    }
    let look = plan.look;
    let followed = look.following.map(|following| following.actor);
    let joins =
        traffic.joined.iter().flat_map(|joined| joined.servers.iter().map(move |&slot| (joined, slot)));
    for ((joined, slot), index) in joins.take(look.joins_told().unwrap_or(MOST_BADGES)).zip(0..) {
        let copy = plan.copies.get(&joined.topic).and_then(|places| places.get(joined.copy as usize));
        let (centre, radius) =
            copy.map_or((plan.at(joined.topic), plan.radius), |&at| (at, plan.radius * 0.48));
        let around = (0..36).map(|turn: u8| {
            let distance = radius + size(plan) * (0.4 + f32::from(turn / 18));
            centre + Point::polar(distance, (f32::from(turn) - 2.0) * TAU / 18.0)
        });
        let is_lit = match followed {
            Some(Actor::Server(other)) => other == slot,
            _ => look.topic_opacity(joined.topic) == 1.0,
        };
        picture.shapes.extend(badge(plan, ("joined", index), slot, around, is_lit, taken));
    }
    for &(request, slot) in look.meetings().iter().take(MOST_BADGES) {
        let ends = look.instance().topics_of(request);
        let [from, to] = [ends[0], ends[ends.len() - 1]].map(|topic| plan.end(request, topic));
        let along = [0.5, 0.42, 0.58, 0.34, 0.66].into_iter().map(|share| from.towards(to, share));
        let is_lit = look.request_opacity(request) == 1.0;
        picture.shapes.extend(badge(plan, ("meeting", request.0), slot, along, is_lit, taken));
    }
}

fn size(plan: &Plan) -> f32 {
    plan.font_size() * 1.05
}

/// At the first of `spots` that is free.
fn badge(
    plan: &Plan,
    (role, index): (&'static str, u32),
    slot: u32,
    spots: impl Iterator<Item = Point> + Clone,
    is_lit: bool,
    taken: &mut Taken,
) -> [Shape; 2] {
    let (palette, name, height) = (plan.look.palette, server_name(slot as usize), size(plan));
    let extent = Point::new(height.max(text_width(&name, height * 0.75) + 4.0), height);
    let mut areas = spots.map(|spot| Area::centred(spot, extent));
    let area =
        areas.clone().find(|area| taken.is_free(area.grown(-3.0, -3.0))).or(areas.next()).unwrap_or_default();
    taken.add(area.grown(2.0, 2.0));
    let (fill, ink) = if is_lit { (palette.ink, palette.paper) } else { (palette.paper, palette.faint) };
    [
        Shape::rect(Key(role, index, 0), area, 3.0).filled(fill).outlined(ink, 1.0),
        Shape::text(
            Key("server-letter", index, u32::from(role == "joined")),
            area.centre(),
            name,
            height * 0.75,
            ink,
        )
        .bold(),
    ]
}
