//! The problem itself: a transmitter, a lane for each channel, and the listeners who tune to it.

pub(super) mod compact;
mod figures;
mod lane;
mod listeners;
mod rows;
mod stacked;
mod tiling;

pub(super) use self::listeners::Wishes;
use self::{
    rows::{Row, Rows},
    stacked::Source,
};
use super::{Area, Key, Look, Picture, Shape, Stroke, lanes::heading};
use crate::model::{Point, words};

/// A narrower picture has its transmitter in a corner, unless the lanes are short.
const WIDTH_FOR_TRANSMITTER: f32 = 540.0;
/// The same where the listeners stand below their lanes.
const WIDTH_FOR_SMALL_TRANSMITTER: f32 = 480.0;

/// Where the three parts of each row stand, from left to right.
struct Columns {
    transmitter: Area,
    lanes: Area,
    listeners: Area,
}

pub(super) fn draw(look: Look, wishes: Wishes, frame: Area, picture: &mut Picture) {
    let area = frame.grown(-12.0, -6.0);
    let count = look.scene.channels().len().max(look.lanes.map_or(0, |lanes| lanes.extent.lanes));
    let lines = (count as f32 * 4.6).max(19.0);
    let font = (area.size().x / 44.0).min(area.size().y / lines).clamp(12.0, 21.0);
    let share_of_cost = if count <= 3 { 0.13 } else { 0.085 };
    let for_cost = look.lanes.map_or(0.0, |_| (area.size().y * share_of_cost).min(font * 3.2).max(26.0));
    let (above, area) = area.cut_top(for_cost);
    let draw_cost = |column: Area, picture: &mut Picture| {
        let place = Area::new(Point::new(column.min.x, above.min.y), Point::new(column.size().x, for_cost));
        if let Some(lanes) = look.lanes {
            heading::draw(look, lanes.problem, place, (font * 0.9).min(for_cost * 0.46), picture);
        }
    };
    let rows = Rows::new(look, area, font);
    let longest = tiling::longest(look);
    let columns = columns(area, listeners::width_of_words(look, rows.listener_font), longest);
    let lowest = rows.shown.iter().map(|row| row.area.size().y).fold(f32::MAX, f32::min);
    let for_title = if rows.have_titles { font * 1.3 } else { 0.0 };
    let lane_height = ((lowest - for_title) * 0.9).clamp(1.0, font * 3.2);
    let for_each_end = if rows.have_titles { 0.0 } else { font * lane::WIDTH_OF_END };
    let padding = (columns.lanes.size().x * 0.018).min(9.0);
    let sole_repeat = tiling::sole_repeated_topic(look);
    let tiles_in = |width: f32| tiling::tiles(look, (width - padding * 1.4) / longest as f32, &sole_repeat);
    let tiles = tiles_in(columns.lanes.size().x - 2.0 * for_each_end);
    // On a phone held upright, a few short lanes are largest with their listeners below them.
    let is_upright = area.size().x < WIDTH_FOR_SMALL_TRANSMITTER && longest.max(count) <= 3;
    let has_transmitter =
        is_upright || wishes == Wishes::OfChosenChannel && area.size().x >= WIDTH_FOR_SMALL_TRANSMITTER;
    let for_transmitter = area.size().x * if is_upright { 0.2 } else { 0.14 };
    let (beside, rest) = area.cut_left(if has_transmitter { for_transmitter } else { figures::FOR_CABLES });
    let (corner, after_corner) = above.cut_left(stacked::FOR_SMALL_MAST);
    let source = match has_transmitter {
        true => Source::Beside(beside),
        false => Source::InCorner(corner),
    };
    let is_stacked = is_upright || wishes == Wishes::OfChosenChannel || !tiles.has_names();
    if is_stacked && stacked::draw(look, wishes, (source, rest), tiles_in(rest.size().x), padding, picture) {
        return draw_cost(if has_transmitter { rest } else { after_corner }, picture);
    }
    let is_in_corner = columns.transmitter.size().x <= figures::FOR_CABLES + 0.5;
    let is_narrow = is_in_corner || columns.lanes.size().x < font * 18.0;
    draw_cost(if is_narrow { after_corner } else { columns.lanes }, picture);

    let aerial = match is_in_corner {
        true => figures::small_transmitter(&look.palette, corner, picture),
        false => figures::transmitter(&look.palette, columns.transmitter, picture),
    };
    let mut lanes = Picture::default();
    for (place, row) in rows.shown.iter().enumerate() {
        let lane = lane_area(row, columns.lanes, lane_height, for_title);
        let Some(channel) = row.channel else {
            let lane = Area::centred(Point::new(lane.centre().x, row.area.centre().y), lane.size());
            lane::draw_empty(look, row, lane, font, picture);
            listeners::draw(look, row, None, columns.listeners, rows.listener_font, picture);
            continue;
        };
        let inlet = Point::new(lane.min.x, lane.centre().y);
        if let Some(foot) = aerial.filter(|_| is_in_corner) {
            picture.push(figures::cable(look, channel, (place, rows.shown.len()), foot, inlet));
        } else if let Some(aerial) = aerial {
            let spread = (place as f32 - (rows.shown.len() - 1) as f32 / 2.0)
                * (50.0 / rows.shown.len() as f32).min(14.0);
            let wire = figures::wire(aerial + Point::new(0.0, spread), inlet);
            let stroke = Stroke::solid(look.channel_colour(channel), (font * 0.2).min(lane.size().y * 0.14));
            picture.push(Shape::path(Key("wire", channel.0, 0), wire).stroked(stroke));
        }
        match rows.have_titles {
            true => lane::draw(look, channel, row, lane, font, &mut lanes),
            false => lane::draw_untitled(look, channel, lane, font, &mut lanes),
        }
        // A low lane leaves its tiles the height for a name and a stripe.
        let margin = (lane.size().y * 0.16).min(padding).min(((lane.size().y - 18.0) / 2.0).max(1.0));
        let track = lane.grown(-padding - for_each_end, -margin);
        tiles.draw(channel, track, &mut lanes);
        let outlet = Point::new(lane.max.x, lane.centre().y);
        listeners::draw(look, row, Some(outlet), columns.listeners, rows.listener_font, picture);
    }
    if rows.left_out > 0 {
        let text = format!("and {}", words::count(rows.left_out, "more channel"));
        let at = Point::new(columns.lanes.centre().x, area.max.y - font * 0.5);
        picture.push(Shape::text(Key("more", 0, 0), at, text, font * 0.9, look.palette.line));
    }
    picture.add_lanes(columns.lanes, lanes.shapes);
}

fn columns(area: Area, width_of_words: f32, longest: usize) -> Columns {
    let width = area.size().x;
    let for_transmitter = match width >= WIDTH_FOR_TRANSMITTER {
        true => (width * 0.24 - 75.0).min(width * 0.17),
        false if longest <= 3 => width * 0.15,
        false => figures::FOR_CABLES,
    };
    let (transmitter, rest) = area.cut_left(for_transmitter);
    let wanted = width_of_words + width * 0.06;
    // Long names get only their short form anyway, and the tiles need the room for the same names.
    let share = if width >= WIDTH_FOR_TRANSMITTER && wanted > rest.size().x * 0.54 { 0.42 } else { 0.5 };
    let for_listeners = wanted.clamp(width * 0.25, rest.size().x * share);
    let (lanes, listeners) = rest.cut_left(rest.size().x - for_listeners);
    Columns { transmitter, lanes, listeners }
}

/// It leaves room above for the channel's name.
fn lane_area(row: &Row, column: Area, height: f32, for_title: f32) -> Area {
    let middle = row.area.centre().y.max(row.area.min.y + for_title + height / 2.0);
    Area::centred(Point::new(column.centre().x, middle), Point::new(column.size().x, height))
}
