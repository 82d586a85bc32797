//! One channel's topics in a row: named tiles, then tiles without names, then a bar.

use crate::{
    model::{ChannelId, Point, TopicId},
    picture::{Area, Camera, Key, Look, Picture, Shape, Target, fitted_text, text_width},
};

/// Narrower tiles cannot be counted.
const LEAST_PITCH: f32 = 7.0;
const LEAST_HEIGHT: f32 = 6.0;
const LEAST_FOR_DOT: f32 = 14.0;
const LEAST_FONT: f32 = 9.0;
const LEAST_PROJECTED_FONT: f32 = 11.0;
/// With more topics than this in focus, yellow would be everywhere.
const MOST_LIT: usize = 3;

#[derive(Clone, Copy)]
pub(in crate::picture) struct Tiles<'a> {
    look: Look<'a>,
    /// From the start of one tile to that of the next.
    pitch: f32,
    /// The largest at which the long names fit.
    font: f32,
    /// Either most tiles have names, or none has.
    has_names: bool,
    /// Where all tiles count, a dot marks each that repeats a topic of an earlier lane.
    pub(in crate::picture) marks_repeats: bool,
    /// The topics whose tiles are ringed in yellow.
    pub(in crate::picture) lit: &'a [TopicId],
    /// A new tile comes from where this has its topic.
    pub(in crate::picture) camera: Option<Camera>,
}

impl<'a> Tiles<'a> {
    pub(in crate::picture) fn new(look: Look<'a>, pitch: f32) -> Self {
        let is_projected = look.lanes.is_some_and(|lanes| lanes.is_projected);
        let least_font = if is_projected { LEAST_PROJECTED_FONT } else { LEAST_FONT };
        let widths = look.instance().labels().take(200).map(|name| text_width(name, 1.0));
        let font = (pitch * 0.9 / widths.fold(1.0, f32::max)).max(least_font);
        let names = look.instance().labels().take(30);
        let legible = names.filter(|name| is_legible(name, least_font, pitch - 1.5)).count();
        let has_names = legible * 4 >= look.instance().label_count().min(30) * 3;
        let lit = if look.focus.topics.len() <= MOST_LIT { &look.focus.topics[..] } else { &[] };
        Self { look, pitch, font, has_names, marks_repeats: false, lit, camera: None }
    }

    pub(in crate::picture) fn draw(&self, channel: ChannelId, track: Area, picture: &mut Picture) {
        let Some(state) = self.look.scene.channels().get(channel.index()) else { return };
        if self.pitch < LEAST_PITCH || track.size().y < LEAST_HEIGHT {
            let bar = track.cut_left(self.pitch * state.topics.len() as f32).0;
            let bar = Shape::rect(Key("lane-bar", channel.0, 0), bar, 1.5);
            return picture.push(bar.filled(self.look.channel_colour(channel)));
        }
        let area = |place: usize| {
            track.cut_left(self.pitch * place as f32).1.cut_left(self.pitch - gap(self.pitch)).0
        };
        let placed = state.topics.iter().enumerate().map(|(place, &topic)| (topic, area(place)));
        placed.clone().for_each(|(topic, area)| self.tile(channel, topic, area, picture));
        picture.shapes.extend(placed.filter_map(|(topic, area)| self.ring(channel, topic, area)));
    }

    /// It is sent, and counts, though none of the channel's requests has it. A channel that is still tossing
    /// its coins has no requests yet.
    fn is_unneeded(&self, channel: ChannelId, topic: TopicId) -> bool {
        let (look, scene) = (self.look, self.look.scene);
        let is_tossing =
            look.tossing_channel() == Some(channel) && scene.channels()[channel.index()].request_count == 0;
        !is_tossing && !scene.is_needed(channel, topic)
    }

    fn ring(&self, channel: ChannelId, topic: TopicId, tile: Area) -> Option<Shape> {
        let (role, colour, width) = match self.lit.contains(&topic) {
            true => ("tile-halo", self.look.palette.focus, (tile.size().y * 0.13).clamp(3.0, 6.0)),
            false if self.look.pointing.includes(Target::Topic(topic)) => {
                ("tile-mark", self.look.palette.ink, 2.5)
            }
            false => return None,
        };
        let area = tile.grown(width * 0.4, width * 0.4);
        Some(Shape::rect(Key(role, channel.0, topic.0), area, rounding(tile) + 2.0).outlined(colour, width))
    }

    fn tile(&self, channel: ChannelId, topic: TopicId, area: Area, picture: &mut Picture) {
        let (look, palette, key) = (self.look, self.look.palette, |role| Key(role, channel.0, topic.0));
        let (colour, name) = (palette.channel(channel), look.instance().label(topic));
        let tile = Shape { tooltip: Some(name.into()), ..Shape::rect(key("tile"), area, rounding(area)) };
        let (tile, ink) = match look.is_channel_dimmed(channel) {
            true => (tile.filled(palette.paper).outlined(palette.faint, 1.0), palette.line),
            false if self.is_unneeded(channel, topic) => {
                (tile.filled(palette.paper).outlined(colour, 1.3), palette.channel_text(channel))
            }
            false => (tile.filled(colour), colour.for_text()),
        };
        let arrival =
            self.camera.map(|camera| camera.to_screen(look.positions[topic.index()]) - area.centre());
        picture.push(Shape { arrival, ..tile });
        if self.marks_repeats
            && self.has_names
            && area.size().y >= LEAST_FOR_DOT
            && look.scene.carriers(topic).first() != Some(&channel)
        {
            let radius = (area.size().y * 0.12).clamp(3.2, 5.5);
            let at = Point::new(area.max.x, area.min.y) + Point::new(-0.9, 0.6) * radius;
            picture.push(Shape {
                arrival,
                ..Shape::circle(key("tile-repeat"), at, radius)
                    .filled(palette.ink)
                    .outlined(palette.paper, 1.5)
            });
        }
        let size = self.font.min(area.size().y * 0.46).max(self.font.min(LEAST_PROJECTED_FONT));
        if self.has_names && area.size().y >= size * 1.15 {
            let text = fitted_text(name, size, area.size().x);
            picture.push(Shape {
                arrival,
                ..Shape::text(key("tile-name"), area.centre(), text, size, ink).bold()
            });
        }
    }
}

/// Between two tiles.
pub(super) fn gap(pitch: f32) -> f32 {
    (pitch * 0.05).clamp(1.5, 8.0)
}

fn rounding(tile: Area) -> f32 {
    (tile.size().y.min(tile.size().x) * 0.16).min(7.0)
}

/// A name that is cut to fewer than three letters says nothing.
fn is_legible(name: &str, size: f32, room: f32) -> bool {
    let text = fitted_text(name, size, room);
    text == name || text.chars().count() > 3
}
