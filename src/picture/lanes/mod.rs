//! The cost as a thing that one sees: each channel is a lane of tiles, under the sum or the maximum.

pub(super) mod heading;
mod lane;
mod marks;
mod measures;
mod prospect;
pub(super) mod tiles;

use self::measures::Measures;
use super::{Area, Camera, Key, Lanes, Look, Picture, Shape};
use crate::model::{ChannelId, Problem};

/// In a lower space, empty lanes would be slivers, so one box stands for them.
const LEAST_FOR_EMPTY_LANES: f32 = 56.0;

/// Tiles come from where `camera` has their topics.
pub(super) fn draw(look: Look, lanes: Lanes, camera: Option<Camera>, area: Area, picture: &mut Picture) {
    let mut drawn = Picture::default();
    drawn.push(Shape::rect(Key("lane-ground", 0, 0), area, 0.0).filled(look.palette.paper));
    let channels = channels_shown(look, lanes);
    let measures = Measures::new(look, lanes, &channels, area.grown(-12.0, -3.0));
    heading::draw(look, lanes.problem, measures.heading, measures.font, &mut drawn);
    let is_unused = look.scene.channels().is_empty() && lanes.brush.is_none() && !look.is_peeling();
    if is_unused && measures.body.size().y < LEAST_FOR_EMPTY_LANES {
        marks::draw_all_empty(look, lanes, &measures, channels.len(), &mut drawn);
    } else {
        lane::draw_all(look, lanes, &measures, &channels, camera, &mut drawn);
        marks::draw(look, lanes, &measures, channels.len(), &mut drawn);
    }
    picture.add_lanes(area, drawn.shapes);
}

/// Those in use, the one that is being built, and empty ones for as many as the run will need.
fn channels_shown(look: Look, lanes: Lanes) -> Vec<ChannelId> {
    let (scene, requests) = (look.scene, look.instance().request_count());
    let has_next = look.is_peeling() || lanes.brush.is_some();
    let next = if has_next { scene.channels().len() + 1 } else { 0 };
    let needed = match lanes.problem {
        _ if lanes.brush.is_none() && scene.placed() == requests && look.tossing_channel().is_none() => 0,
        Problem::EdgePartitioning => requests.div_ceil(lanes.k).max(next).max(lanes.extent.lanes),
        Problem::ChannelAllocation => lanes.k.min(requests.max(lanes.extent.lanes)),
    };
    let is_shown = |&index: &usize| {
        index < needed || scene.channels().get(index).is_some_and(|channel| !channel.topics.is_empty())
    };
    (0..needed.max(scene.channels().len())).filter(is_shown).map(ChannelId::new).collect()
}
