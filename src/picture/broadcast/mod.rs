//! The problem itself: a transmitter, a lane for each channel, and the listeners who tune to it.

mod columns;
pub(super) mod compact;
mod figures;
mod lane;
mod listeners;
mod rows;
mod stacked;
mod tiling;

pub(super) use self::listeners::Wishes;
use self::{columns::Columns, stacked::Source};
use super::{Area, Look, Picture, lanes::heading};
use crate::model::Point;

/// Where the listeners stand below their lanes, a narrower picture has its transmitter in a corner.
const WIDTH_FOR_SMALL_TRANSMITTER: f32 = 480.0;

/// In columns if the tiles then have names, and else stacked if that fits.
pub(super) fn draw(look: Look, wishes: Wishes, frame: Area, picture: &mut Picture) {
    // Many lanes would reach up to a slide's title.
    let is_tall = look.is_on_slide && rows::prefers_untitled(look, frame);
    let area = frame.grown(-12.0, -6.0).cut_top(if is_tall { 12.0 } else { 0.0 }).1;
    let count = look.scene.channels().len().max(look.lanes.map_or(0, |lanes| lanes.extent.lanes));
    let lines = (count as f32 * if rows::prefers_untitled(look, area) { 3.1 } else { 4.6 }).max(19.0);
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
    let longest = tiling::longest(look);
    let columns = Columns::new(look, area, font, longest);
    let padding = columns.padding();
    let sole_repeat = tiling::sole_repeated_topic(look);
    let tiles_in = |width: f32| tiling::tiles(look, (width - padding * 1.4) / longest as f32, &sole_repeat);
    let tiles = tiles_in(columns.width_for_tiles());
    // On a phone held upright, a few short lanes are largest with their listeners below them.
    let is_upright = area.size().x < WIDTH_FOR_SMALL_TRANSMITTER
        && (longest.max(count) <= 3 || look.is_on_slide && count <= 3);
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
    draw_cost(columns.column_for_cost().unwrap_or(after_corner), picture);
    columns.draw(look, tiles, corner, picture);
}
