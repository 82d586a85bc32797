//! The working copy's topics, on the lane that is being built: what that channel would send if it opened now.

use std::cmp::Ordering;

use super::tiles::{self, Tiles};
use crate::{
    model::{ChannelId, Point, TopicId, words},
    picture::{Area, Key, Look, Picture, Shape},
};

/// From one row to the next. Lower rows have no room for names.
const LEAST_ROW: f32 = 19.0;

/// They are as large as tiles, in as many rows as that takes down to `bottom`, and else narrower. Where that
/// loses their names they keep to one row. Gives the height that they take below `track`.
pub(super) fn draw(
    look: Look,
    channel: ChannelId,
    track: Area,
    bottom: f32,
    tile_pitch: f32,
    picture: &mut Picture,
) -> f32 {
    let topics: Vec<TopicId> = look.working_topics().collect();
    let (size, gap) = (track.size(), tiles::gap(tile_pitch));
    let in_rows_of = |length: usize| Tiles::new(look, tile_pitch.min(size.x / length as f32));
    let height = bottom - track.min.y + gap;
    let most_rows = ((height / LEAST_ROW) as usize).max(1);
    let length = ((size.x / tile_pitch + 0.01) as usize).max(topics.len().div_ceil(most_rows)).max(1);
    let length = if in_rows_of(length).has_text() { length } else { topics.len().max(1) };
    let rows = topics.len().div_ceil(length).max(1) as f32;
    let pitch = (height / rows).min(size.y + gap);
    let tiles = in_rows_of(length);
    // One ground holds the rows together, or the first would pass for the whole lane.
    if rows > 1.0 {
        let ground = Area::new(track.min, Point::new(size.x - gap, pitch * rows - gap + 1.0)).grown(3.0, 2.0);
        let ground = Shape::rect(Key("lane-rows", channel.0, 0), ground, 8.0);
        picture.push(ground.tinted(look.channel_colour(channel), 0.14));
    }
    for (topics, row) in topics.chunks(length).zip(0u16..) {
        let corner = track.min + Point::new(0.0, pitch * f32::from(row) + 1.0);
        tiles.draw_prospect(
            channel,
            topics,
            Area::new(corner, Point::new(size.x, pitch - gap - 1.0)),
            picture,
        );
    }
    (pitch * rows - gap - size.y).max(0.0)
}

/// What they would cost, in its forms from the longest. Peeling is there to bring it down.
pub(super) fn loads(look: Look) -> [String; 3] {
    let count = look.working_topics().count();
    let (load, topics) = (words::whole(count), words::count(count, "topic"));
    [format!("load {load} if it opened now"), format!("would send {topics}"), format!("would send {load}")]
}

/// How many requests the working copy has, against the k that a channel takes.
pub(super) fn verdict(look: Look, k: usize) -> String {
    let left = look.scene.waiting();
    let verdict = match left.cmp(&k) {
        Ordering::Greater => format!("{} too many", words::whole(left - k)),
        Ordering::Equal => "just enough".into(),
        Ordering::Less => format!("room for {} more", words::whole(k - left)),
    };
    format!("{}: {verdict}", words::count(left, "request"))
}
