//! Among many channels, those that serve one request each stand together in one block. That says why such a
//! run is dear, and leaves the other lanes room for their names.

use super::tiles::Tiles;
use crate::{
    model::{ChannelId, Point, Problem, words},
    picture::{Anchor, Area, Key, Lanes, Look, Picture, Shape, Target},
};

/// So many lanes have room enough as they are.
const MOST_UNFOLDED: usize = 11;
const LEAST_FOLDED: usize = 4;
/// Of the lanes' height.
const MOST_SHARE: f32 = 0.4;
/// These three are in font sizes.
const TITLE: f32 = 2.0;
const NUMBER: f32 = 1.5;
const CELL: Point = Point::new(3.7, 1.5);

pub(super) struct Block {
    /// For as many channels as the run will end with.
    pub(super) height: f32,
    font: f32,
    columns: usize,
}

pub(super) fn is_lone(look: Look, channel: ChannelId) -> bool {
    look.scene.channels().get(channel.index()).is_some_and(|state| state.is_lone())
}

impl Block {
    /// None where each channel keeps a lane of its own.
    pub(super) fn fitting(look: Look, lanes: Lanes, size: Point) -> Option<Self> {
        let extent = lanes.extent;
        let is_wanted = lanes.problem == Problem::EdgePartitioning
            && !lanes.room.is_shared()
            && look.scene.channels().len() > MOST_UNFOLDED
            && (LEAST_FOLDED..extent.lanes).contains(&extent.lone);
        let font = (size.x / 30.0).min(size.y / 26.0).clamp(11.0, 17.0);
        let columns = ((size.x / (CELL.x * font)) as usize).max(1);
        let height = (TITLE + CELL.y * extent.lone.div_ceil(columns) as f32) * font;
        (is_wanted && height <= size.y * MOST_SHARE).then_some(Self { height, font, columns })
    }

    pub(super) fn draw(&self, look: Look, channels: &[ChannelId], area: Area, picture: &mut Picture) {
        if channels.is_empty() {
            return;
        }
        let (font, palette) = (self.font, look.palette);
        let loads = channels.iter().map(|channel| look.scene.channels()[channel.index()].topics.len());
        let (total, widest) = (words::whole(loads.clone().sum::<usize>()), loads.max().unwrap_or(1));
        let title =
            format!("{} with just one request: load {total}", words::count(channels.len(), "channel"));
        let at = area.min + Point::new(0.0, font * TITLE * 0.58);
        let title = Shape::text(Key("lane-lone", 0, 0), at, title, font * 1.08, palette.ink);
        picture.push(title.anchored(Anchor::Start));

        let size = Point::new(area.size().x / self.columns as f32, CELL.y * font);
        let tiles = Tiles::new(look, (size.x - font * (NUMBER + 0.3)) / widest.max(2) as f32);
        for (place, &channel) in channels.iter().enumerate() {
            let (column, row) = ((place % self.columns) as f32, (place / self.columns) as f32);
            let cell = Area::new(area.min + Point::new(column * size.x, font * TITLE + row * size.y), size);
            let ground = Shape::rect(Key("lane", channel.0, 0), cell, 4.0);
            picture.push(ground.standing_for(Target::Channel(channel)));
            let (number, track) = cell.cut_left(font * NUMBER);
            let colour =
                if look.is_channel_dimmed(channel) { palette.line } else { palette.channel_text(channel) };
            let at = Point::new(number.max.x - font * 0.25, number.centre().y);
            let name = Shape::text(
                Key("lane-name", channel.0, 0),
                at,
                channel.number().to_string(),
                font * 0.9,
                colour,
            );
            picture.push(name.bold().anchored(Anchor::End));
            tiles.draw(channel, track.grown(0.0, -font * 0.2), picture);
        }
    }
}
