//! The broadcast in part of a phone's picture. The listeners are figures in their lane's title. A channel
//! that is clicked has the room alone, and its listeners say what they want.

use super::{
    figures::{self, FOR_CABLES},
    lane, listeners,
    rows::Row,
    tiling,
};
use crate::{
    model::{ChannelId, Point},
    picture::{
        Area, Look, Picture,
        lanes::{heading, tiles::Tiles},
    },
};

const FOR_COST: f32 = 26.0;
const FOR_MAST: f32 = 24.0;
/// A title, and a lane whose tiles have names.
const LEAST_ROW: f32 = 30.5;
/// In a lower one the names would touch them.
const LEAST_ROW_WITH_STRIPES: f32 = 37.0;
const MOST_ROW: f32 = 54.0;
const PADDING: f32 = 3.0;
/// In font sizes: the title's height, and the widths of its name and its load.
const TITLE: f32 = 1.3;
const FOR_NAME: f32 = 5.9;
const FOR_LOAD: f32 = 3.9;

/// For so many rows, that of the listeners who wait among them.
pub(in crate::picture) fn least_height(rows: usize) -> f32 {
    FOR_COST + LEAST_ROW * rows as f32
}

/// The same with room for the tiles' stripes.
pub(in crate::picture) fn wanted_height(rows: usize) -> f32 {
    FOR_COST + LEAST_ROW_WITH_STRIPES * rows as f32
}

/// False, with nothing drawn, if its rows have no room.
pub(in crate::picture) fn draw(look: Look, frame: Area, picture: &mut Picture) -> bool {
    let chosen = look.pointing.chosen_channel().filter(|it| it.index() < look.scene.channels().len());
    let shown = chosen.map_or_else(|| look.scene.rows_in_use(), |channel| vec![channel.index()]);
    if frame.size().y < least_height(shown.len()) {
        return false;
    }
    let (above, below) = frame.cut_left(2.0).1.cut_top(FOR_COST);
    let (corner, for_cost) = above.cut_left(FOR_MAST);
    let foot = figures::small_transmitter(&look.palette, corner.cut_top(5.0).1, picture);
    if let Some(lanes) = look.lanes {
        heading::draw(look, lanes.problem, for_cost, 11.5, picture);
    }
    let mut rest = below.cut_left(FOR_CABLES).1;
    // The wishes below a lane have the height of two more rows.
    let places = if chosen.is_some() { 3 } else { shown.len().max(1) };
    let height = (rest.size().y / places as f32).clamp(LEAST_ROW, MOST_ROW);
    let font = (height * 0.3).clamp(11.5, 14.0);
    let sole_repeat = tiling::sole_repeated_topic(look);
    let tiles_for = |count: usize| -> Tiles {
        tiling::tiles(look, (below.size().x - FOR_CABLES - PADDING) / count as f32, &sole_repeat)
    };
    let mut tiles = match (tiles_for(tiling::longest(look)), chosen) {
        (tiles, Some(channel)) if !tiles.has_names() => {
            tiles_for(look.scene.channels()[channel.index()].topics.len().max(3))
        }
        (tiles, _) => tiles,
    };
    tiles.marks_repeats &= height >= LEAST_ROW_WITH_STRIPES;

    let count = look.scene.channels().len();
    let (members, mut lanes) = (look.scene.requests_by_channel(), Picture::default());
    for index in shown {
        let (area, after) = rest.cut_top(height);
        rest = after;
        let (title, under_title) = area.cut_top(font * TITLE + (height - LEAST_ROW) * 0.15);
        let channel = (index < look.scene.channels().len()).then(|| ChannelId::new(index));
        let listeners = Row::in_order(look, members.row(index));
        let row = Row { channel, listeners, area, has_words: chosen.is_some() };
        let line = title.cut_top(title.size().y - font * TITLE).1;
        let Some(channel) = channel else {
            lane::draw_empty(look, &row, under_title.cut_top(2.0).1, font, picture);
            listeners::draw_counted(look, &row, line, font, picture);
            continue;
        };
        let inlet = Point::new(under_title.min.x, under_title.centre().y);
        picture.shapes.extend(foot.map(|foot| figures::cable(look, channel, (index, count), foot, inlet)));
        lane::draw(look, channel, &row, under_title, font, &mut lanes);
        let margin = ((under_title.size().y - 16.0) / 4.0).clamp(0.0, PADDING);
        tiles.draw(channel, under_title.grown(-PADDING, -margin), &mut lanes);
        if row.has_words {
            listeners::draw_in_columns(look, &row, rest.cut_top(6.0).1.grown(-PADDING, 0.0), picture);
        } else if look.pointing.isolated() != Some(channel) {
            // The title of a lane that is pointed at has a note in this place.
            let between = line.cut_left(line.size().x - font * FOR_LOAD).0.cut_left(font * FOR_NAME).1;
            listeners::draw_counted(look, &row, between.cut_top(2.5).1, font, picture);
        }
    }
    // No part of the picture is the lanes' alone.
    picture.add_lanes(Area::default(), lanes.shapes);
    true
}
