//! How many tiles a broadcast's lanes hold, and how they mark a topic that is sent again.

use crate::{
    model::{Problem, TopicId},
    picture::{Look, lanes::tiles::Tiles},
};

/// The most tiles that a lane has room for.
pub(super) fn longest(look: Look) -> usize {
    let of_run = look.lanes.map_or(0, |lanes| lanes.extent.longest);
    // Lanes that will never have a third tile keep no room for it.
    let is_known = of_run > 0 || look.scene.is_complete();
    look.scene.loads().fold(of_run.max(if is_known { 2 } else { 3 }), usize::max)
}

pub(super) fn tiles<'a>(look: Look<'a>, pitch: f32, sole_repeat: &'a Option<TopicId>) -> Tiles<'a> {
    let mut tiles = Tiles::new(look, pitch);
    let is_sum = look.lanes.is_some_and(|lanes| lanes.problem == Problem::EdgePartitioning);
    tiles.marks_repeats = is_sum && sole_repeat.is_none() && !look.is_on_slide;
    if tiles.lit.is_empty() && look.lights.is_none() {
        tiles.lit = sole_repeat.as_slice();
    }
    tiles
}

/// If just one topic is sent twice, that is the point of the picture.
pub(super) fn sole_repeated_topic(look: Look) -> Option<TopicId> {
    let mut repeated = look.instance().topics().filter(|&topic| look.scene.carriers(topic).len() > 1);
    repeated.next().filter(|_| repeated.next().is_none() && look.scene.is_complete())
}
