//! The broadcast in a wide frame: the transmitter, the lanes and their listeners, from left to right.

use super::{
    figures, lane, listeners,
    rows::{Row, Rows},
};
use crate::{
    model::{Point, words},
    picture::{Area, Key, Look, Picture, Shape, Stroke, lanes::tiles::Tiles},
};

/// A narrower picture has its transmitter in a corner, unless the lanes are short.
const WIDTH_FOR_TRANSMITTER: f32 = 540.0;

pub(super) struct Columns {
    rows: Rows,
    font: f32,
    /// None if it stands in a corner, with cables down the lanes' margin.
    transmitter: Option<Area>,
    lanes: Area,
    listeners: Area,
}

impl Columns {
    pub(super) fn new(look: Look, area: Area, font: f32, longest: usize) -> Self {
        let (rows, width) = (Rows::new(look, area, font), area.size().x);
        let for_transmitter = match width >= WIDTH_FOR_TRANSMITTER {
            true => Some((width * 0.24 - 75.0).min(width * 0.17)),
            false => (longest <= 3).then_some(width * 0.15),
        };
        let (margin, rest) = area.cut_left(for_transmitter.unwrap_or(figures::FOR_CABLES));
        let wanted = listeners::width_of_words(look, rows.listener_font) + width * 0.06;
        // Long names get only their short form anyway, and the tiles need the room for the same names.
        let share = if width >= WIDTH_FOR_TRANSMITTER && wanted > rest.size().x * 0.54 { 0.42 } else { 0.5 };
        let for_listeners = wanted.clamp(width * 0.25, rest.size().x * share);
        let (lanes, listeners) = rest.cut_left(rest.size().x - for_listeners);
        Self { rows, font, transmitter: for_transmitter.map(|_| margin), lanes, listeners }
    }

    /// Between a lane's rim and its tiles.
    pub(super) fn padding(&self) -> f32 {
        (self.lanes.size().x * 0.018).min(9.0)
    }

    /// A lane's width, less the words at its ends.
    pub(super) fn width_for_tiles(&self) -> f32 {
        self.lanes.size().x - 2.0 * self.for_each_end()
    }

    /// None if the cost needs more width than the lanes have.
    pub(super) fn column_for_cost(&self) -> Option<Area> {
        (self.transmitter.is_some() && self.lanes.size().x >= self.font * 18.0).then_some(self.lanes)
    }

    pub(super) fn draw(&self, look: Look, tiles: Tiles, corner: Area, picture: &mut Picture) {
        let (rows, font, padding) = (&self.rows, self.font, self.padding());
        let aerial = match self.transmitter {
            Some(area) => figures::transmitter(&look.palette, area, picture),
            None => figures::small_transmitter(&look.palette, corner, picture),
        };
        let mut lanes = Picture::default();
        for (place, row) in rows.shown.iter().enumerate() {
            let lane = self.lane_of(row);
            let Some(channel) = row.channel else {
                let lane = Area::centred(Point::new(lane.centre().x, row.area.centre().y), lane.size());
                lane::draw_empty(look, row, lane, font, picture);
                listeners::draw(look, row, None, self.listeners, rows.listener_font, picture);
                continue;
            };
            let (inlet, count) = (Point::new(lane.min.x, lane.centre().y), rows.shown.len());
            if let Some(foot) = aerial.filter(|_| self.transmitter.is_none()) {
                picture.push(figures::cable(look, channel, (place, count), foot, inlet));
            } else if let Some(aerial) = aerial {
                let spread = (place as f32 - (count - 1) as f32 / 2.0) * (50.0 / count as f32).min(14.0);
                let wire = figures::wire(aerial + Point::new(0.0, spread), inlet);
                let width = (font * 0.2).min(lane.size().y * 0.14);
                let stroke = Stroke::solid(look.channel_colour(channel), width);
                picture.push(Shape::path(Key("wire", channel.0, 0), wire).stroked(stroke));
            }
            match rows.have_titles {
                true => lane::draw(look, channel, row, lane, font, &mut lanes),
                false => lane::draw_untitled(look, channel, lane, font, &mut lanes),
            }
            // A low lane leaves its tiles the height for a name and a stripe.
            let margin = (lane.size().y * 0.16).min(padding).min(((lane.size().y - 18.0) / 2.0).max(1.0));
            tiles.draw(channel, lane.grown(-padding - self.for_each_end(), -margin), &mut lanes);
            let outlet = Point::new(lane.max.x, lane.centre().y);
            listeners::draw(look, row, Some(outlet), self.listeners, rows.listener_font, picture);
        }
        if rows.left_out > 0 {
            let text = format!("and {}", words::count(rows.left_out, "more channel"));
            let at = Point::new(self.lanes.centre().x, self.lanes.max.y - font * 0.5);
            picture.push(Shape::text(Key("more", 0, 0), at, text, font * 0.9, look.palette.line));
        }
        picture.add_lanes(self.lanes, lanes.shapes);
    }

    fn for_each_end(&self) -> f32 {
        if self.rows.have_titles { 0.0 } else { self.font * lane::WIDTH_OF_END }
    }

    /// It leaves room above for the channel's name.
    fn lane_of(&self, row: &Row) -> Area {
        let for_title = if self.rows.have_titles { self.font * 1.3 } else { 0.0 };
        let lowest = self.rows.shown.iter().map(|row| row.area.size().y).fold(f32::MAX, f32::min);
        let height = ((lowest - for_title) * 0.9).clamp(1.0, self.font * 3.2);
        let middle = row.area.centre().y.max(row.area.min.y + for_title + height / 2.0);
        Area::centred(Point::new(self.lanes.centre().x, middle), Point::new(self.lanes.size().x, height))
    }
}
