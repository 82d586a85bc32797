//! The broadcast in a narrow frame: each lane has the whole width, for the sake of its tiles' names, and its
//! listeners stand below it. Beside small graphs that show their requests, they are only figures.

use super::{
    figures, lane,
    listeners::{self, Wishes},
    rows::Row,
};
use crate::{
    model::{ChannelId, Point},
    picture::{Area, Key, Look, Picture, Shape, lanes::tiles::Tiles},
};

/// The largest that fits is taken.
const FONTS: [f32; 3] = [16.0, 14.0, 12.0];
/// These five are in font sizes.
const TITLE: f32 = 1.5;
const LISTENER: f32 = 1.3;
const LEAST_LANE: f32 = 1.85;
const MOST_LANE: f32 = 3.2;
const MOST_GAP: f32 = 1.5;
/// In lines of listeners.
const CROWD: f32 = 1.15;

/// The width of the corner above the cables.
pub(super) const FOR_SMALL_MAST: f32 = 26.0;

/// Where the transmitter stands.
#[derive(Clone, Copy)]
pub(super) enum Source {
    Beside(Area),
    /// Above the lanes, with cables down their margin.
    InCorner(Area),
}

/// False, with nothing drawn, unless the tiles and the wishes then have room for their names.
pub(super) fn draw(
    look: Look,
    wishes: Wishes,
    (source, area): (Source, Area),
    tiles: Tiles,
    padding: f32,
    picture: &mut Picture,
) -> bool {
    if !tiles.has_names() {
        return false;
    }
    let has_words =
        |row: usize| wishes == Wishes::OfAll || look.pointing.chosen_channel() == Some(ChannelId::new(row));
    let (members, in_use) = (look.scene.requests_by_channel(), look.scene.rows_in_use());
    // The names' width has room to spare, so the cables need not cost a column.
    let width = area.size().x + figures::FOR_CABLES;
    let with_wishes = |font: f32| (area.size().x / listeners::width_of_words(look, font)) as usize;
    let with_names = |font: f32| ((width / listeners::width_of_names(look, font)) as usize).max(1);
    let layouts = FONTS.into_iter().flat_map(|font| [(font, with_wishes(font)), (font, with_names(font))]);
    let below = |row: usize, font: f32, columns: usize| {
        let lines = if has_words(row) { members.row(row).len().div_ceil(columns) as f32 } else { CROWD };
        lines * LISTENER * font + 4.0
    };
    let fitting = |(font, columns): (f32, usize)| {
        let heights = in_use.iter().map(|&row| (TITLE + LEAST_LANE) * font + below(row, font, columns));
        let spare = area.size().y - heights.sum::<f32>();
        (spare >= 0.0).then_some((font, columns, spare / in_use.len().max(1) as f32))
    };
    let Some((font, columns, spare)) = layouts.filter(|&(_, columns)| columns > 0).find_map(fitting) else {
        return false;
    };
    let height = (LEAST_LANE * font + spare * 0.35).min(MOST_LANE * font);
    let gap = (spare * 0.65).min(MOST_GAP * font);

    let aerial = match source {
        Source::Beside(beside) => figures::transmitter(&look.palette, beside, picture),
        Source::InCorner(corner) => figures::small_transmitter(&look.palette, corner, picture),
    };
    // The transmitter beside them is in the middle, so the lanes are too.
    let is_centred = wishes == Wishes::OfAll && matches!(source, Source::Beside(_));
    let unused = (spare + LEAST_LANE * font - height - gap) * in_use.len() as f32 + gap;
    let above = if is_centred { unused / 2.0 } else { 0.0 };
    let (mut rest, mut lanes) = (area.cut_top(above).1, Picture::default());
    for &index in &in_use {
        let (lane, after) = rest.cut_top(TITLE * font).1.cut_top(height);
        let (area, after) = after.cut_top(below(index, font, columns));
        rest = after.cut_top(gap).1;
        let channel = (index < look.scene.channels().len()).then(|| ChannelId::new(index));
        let listeners = Row::in_order(look, members.row(index));
        let row = Row { channel, listeners, area, has_words: has_words(index) };
        if let Some(channel) = channel {
            let inlet = Point::new(lane.min.x, lane.centre().y);
            picture.shapes.extend(aerial.map(|aerial| {
                match source {
                    Source::Beside(_) => Shape::path(Key("wire", channel.0, 0), figures::wire(aerial, inlet))
                        .outlined(look.channel_colour(channel), 2.2),
                    Source::InCorner(_) => {
                        figures::cable(look, channel, (index, look.scene.channels().len()), aerial, inlet)
                    }
                }
            }));
            lane::draw(look, channel, &row, lane, font + 1.0, &mut lanes);
            tiles.draw(channel, lane.grown(-padding, -(height * 0.14)), &mut lanes);
        } else {
            lane::draw_empty(look, &row, lane, font + 1.0, picture);
        }
        if !row.has_words {
            listeners::draw_counted(look, &row, area.cut_top(4.0).1.grown(-padding, 0.0), font, picture);
            continue;
        }
        let cell = Point::new(area.size().x / columns as f32, LISTENER * font);
        listeners::draw_in_cells(look, &row, area.cut_top(4.0).1.min, (cell, columns), font, picture);
    }
    // No part of the picture is the lanes' alone.
    picture.add_lanes(Area::default(), lanes.shapes);
    true
}
