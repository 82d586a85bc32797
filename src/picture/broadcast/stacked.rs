//! The broadcast in a narrow frame: each lane has the whole width, for the sake of its tiles' names, and its
//! listeners stand below it.

use super::{lane, listeners, rows::Row};
use crate::{
    model::{ChannelId, Point},
    picture::{Area, Look, Picture, lanes::tiles::Tiles},
};

/// The largest that fits is taken.
const FONTS: [f32; 3] = [16.0, 14.0, 12.0];
/// These five are in font sizes.
const TITLE: f32 = 1.5;
const LISTENER: f32 = 1.3;
const LEAST_LANE: f32 = 1.85;
const MOST_LANE: f32 = 3.2;
const MOST_GAP: f32 = 1.5;

/// False, with nothing drawn, unless all tiles and all listeners then have their names.
pub(super) fn draw(look: Look, area: Area, tiles: Tiles, padding: f32, picture: &mut Picture) -> bool {
    let (members, in_use) = (look.scene.requests_by_channel(), look.scene.rows_in_use());
    let columns_at = |font: f32| ((area.size().x / listeners::width_of_names(look, font)) as usize).max(1);
    let below = |row: usize, font: f32, columns: usize| {
        members.row(row).len().div_ceil(columns) as f32 * LISTENER * font + 4.0
    };
    let fitting = |font: f32| {
        let columns = columns_at(font);
        let heights = in_use.iter().map(|&row| (TITLE + LEAST_LANE) * font + below(row, font, columns));
        let spare = area.size().y - heights.sum::<f32>();
        (spare >= 0.0).then_some((font, columns, spare / in_use.len().max(1) as f32))
    };
    let Some((font, columns, spare)) = FONTS.into_iter().find_map(fitting).filter(|_| tiles.has_names())
    else {
        return false;
    };
    let height = (LEAST_LANE * font + spare * 0.35).min(MOST_LANE * font);
    let gap = (spare * 0.65).min(MOST_GAP * font);

    let (mut rest, mut lanes) = (area, Picture::default());
    for &index in &in_use {
        let (lane, after) = rest.cut_top(TITLE * font).1.cut_top(height);
        let (area, after) = after.cut_top(below(index, font, columns));
        rest = after.cut_top(gap).1;
        let channel = (index < look.scene.channels().len()).then(|| ChannelId::new(index));
        let row = Row { channel, listeners: members.row(index).to_vec(), area, has_words: true };
        if let Some(channel) = channel {
            lane::draw(look, channel, &row, lane, font + 1.0, &mut lanes);
            tiles.draw(channel, lane.grown(-padding, -(height * 0.14)), &mut lanes);
        } else {
            lane::draw_empty(look, &row, lane, font + 1.0, picture);
        }
        let cell = Point::new(area.size().x / columns as f32, LISTENER * font);
        listeners::draw_in_cells(look, &row, area.cut_top(4.0).1.min, (cell, columns), font, picture);
    }
    // No part of the picture is the lanes' alone.
    picture.add_lanes(Area::default(), lanes.shapes);
    true
}
