//! The cost as a thing that one sees: each channel is a lane of tiles, under the sum or the maximum.

pub(super) mod columns;
pub(super) mod heading;
mod lane;
mod lone;
mod marks;
mod measures;
mod names;
mod prospect;
pub(super) mod tiles;
mod waiting;
mod wrapping;

use self::{lone::Block, measures::Measures};
use super::{Area, Camera, Key, Lanes, Look, Picture, Shape};
use crate::model::{ChannelId, Point, Problem};

/// In a lower space, empty lanes would be slivers, so one box stands for them.
const LEAST_FOR_EMPTY_LANES: f32 = 56.0;
/// The same where they have the rule of sharing to state.
const LEAST_FOR_RULE: f32 = 120.0;
const LEAST_ROWS: usize = 8;

/// Tiles come from where `camera` has their topics.
pub(super) fn draw(look: Look, mut lanes: Lanes, camera: Option<Camera>, area: Area, picture: &mut Picture) {
    let (mut drawn, inner) = ground(look, area, picture.size);
    let is_unused = look.scene.channels().is_empty() && lanes.brush.is_none() && !look.is_peeling();
    let has_lone =
        || (0..look.scene.channels().len()).any(|index| lone::is_lone(look, ChannelId::new(index)));
    let block = Block::fitting(look, lanes, inner.size()).filter(|_| lanes.room.is_shared() || has_lone());
    if block.is_some() {
        lanes.extent.lanes -= lanes.extent.lone;
    }
    let to_come = channels_to_come(look, lanes);
    if to_come > 0 {
        lanes.k -= to_come;
        lanes.extent.lanes = lanes.k;
    }
    let (lone, mut channels): (Vec<ChannelId>, Vec<ChannelId>) = match block {
        Some(_) => {
            (0..look.scene.channels().len()).map(ChannelId::new).partition(|&it| lone::is_lone(look, it))
        }
        None => (Vec::new(), channels_shown(look, lanes)),
    };
    // Room for all that a wasteful run will open would leave its first lanes tiny.
    if lanes.problem == Problem::EdgePartitioning && block.is_none() && !lanes.room.is_shared() {
        channels.truncate(waiting::places_wanted(look, lanes, inner.size()));
        lanes.extent.lanes = channels.len();
    }
    let for_block = block.as_ref().map_or(0.0, |block| block.height);
    let measures = Measures::new(look, lanes, &channels, inner, for_block);
    heading::draw(look, lanes.problem, measures.heading, measures.font, &mut drawn);
    let least = if lanes.states_rule && look.step == 0 { LEAST_FOR_RULE } else { LEAST_FOR_EMPTY_LANES };
    if is_unused && measures.body.size().y < least {
        marks::draw_all_empty(look, lanes, &measures, channels.len() + to_come, &mut drawn);
    } else {
        let kept = waiting::lanes_kept(look, lanes, &measures, &channels);
        let end = lane::draw_all(look, lanes, &measures, &channels[..kept], camera, &mut drawn);
        marks::draw_to_come(look, &measures, to_come, &mut drawn);
        let below = inner.cut_top(end - inner.min.y).1;
        block.iter().for_each(|block| block.draw(look, &lone, below, &mut drawn));
        let bottom = below.min.y + if lone.is_empty() { 0.0 } else { for_block };
        marks::draw(look, lanes, &measures, bottom, kept < channels.len(), &mut drawn);
    }
    picture.add_plain_lanes(area, drawn.shapes);
}

/// A picture of `size` that is blank in `area`, and the room within its margins.
fn ground(look: Look, area: Area, size: Point) -> (Picture, Area) {
    let mut picture = Picture { size, ..Picture::default() };
    picture.push(Shape::rect(Key("lane-ground", 0, 0), area, 11.0).filled(look.palette.paper));
    (picture, area.grown(if size.x < 420.0 { -9.0 } else { -12.0 }, -3.0))
}

/// How many empty lanes are left out while many channels are filled one by one. The last that is drawn stands
/// for them, and the full ones have the room.
fn channels_to_come(look: Look, lanes: Lanes) -> usize {
    let is_filling = lanes.problem == Problem::ChannelAllocation
        && lanes.extent.lanes == lanes.k
        && !lanes.room.is_shared()
        && (look.scene.channels().is_empty() || look.tossing_channel().is_some());
    let reached = look.tossing_channel().map_or(0, ChannelId::number);
    let drawn = (reached + 1).max(LEAST_ROWS);
    if is_filling && lanes.k > LEAST_ROWS + 2 { lanes.k.saturating_sub(drawn) } else { 0 }
}

/// Those in use, the one that is being built, and as few empty ones as could take the requests that wait.
fn channels_shown(look: Look, lanes: Lanes) -> Vec<ChannelId> {
    let (scene, requests) = (look.scene, look.instance().request_count());
    let has_next = look.is_peeling() || lanes.brush.is_some();
    let next = if has_next { scene.channels().len() + 1 } else { 0 };
    let needed = match lanes.problem {
        _ if lanes.brush.is_none() && scene.is_complete() && look.tossing_channel().is_none() => 0,
        Problem::EdgePartitioning => {
            let if_all_are_closed = scene.channels().len() + (requests - scene.placed()).div_ceil(lanes.k);
            requests.div_ceil(lanes.k).max(next).max(if_all_are_closed.min(lanes.extent.lanes))
        }
        Problem::ChannelAllocation => lanes.k.min(requests.max(lanes.extent.lanes)),
    };
    let is_shown = |&index: &usize| {
        index < needed || scene.channels().get(index).is_some_and(|channel| !channel.topics.is_empty())
    };
    (0..needed.max(scene.channels().len())).filter(is_shown).map(ChannelId::new).collect()
}
