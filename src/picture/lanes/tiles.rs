//! One channel's topics in a row: named tiles, then tiles without names, then a bar.

use std::f32::consts::PI;

use super::names::{Face, Names, Text};
use crate::{
    model::{ChannelId, Point, Problem, TopicId, words},
    picture::{Area, Camera, Key, Look, Picture, Piece, Shape, Stroke, Target, text_width},
};

/// Narrower tiles cannot be counted.
const LEAST_PITCH: f32 = 7.0;
/// Narrower outlines are a grating, and all of them change at every step.
const LEAST_OUTLINED_PITCH: f32 = 16.0;
const LEAST_HEIGHT: f32 = 6.0;
/// In a thinner bar, a pale end could not be told from its rim.
const LEAST_PALE_HEIGHT: f32 = 2.8;
/// What a bar needs is worked out at every step.
const MOST_PINS_FOR_PALE_BARS: usize = 4000;
/// On a lower tile the stripe would touch the name.
const LEAST_FOR_STRIPE: Point = Point::new(13.0, 15.5);
/// The width of the outline of a tile that has just been tossed. All other tiles have thinner ones.
pub(in crate::picture) const TOSSED_OUTLINE: f32 = 2.0;
/// With more topics than this in focus, yellow would be everywhere.
const MOST_LIT: usize = 3;

/// A lane has them in this order, so that what it wastes stands together.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// An earlier lane has its topic too, and the cost counts both.
    Repeated,
    Plain,
    /// It is sent, and counts, though none of the channel's requests has it.
    Unneeded,
    /// Its channel has just tossed its coins, and has no requests yet.
    Undecided,
}

struct Tile {
    channel: ChannelId,
    topic: TopicId,
    kind: Kind,
    area: Area,
}

impl Tile {
    fn key(&self, role: &'static str) -> Key {
        Key(role, self.channel.0, self.topic.0)
    }
}

#[derive(Clone, Copy)]
pub(in crate::picture) struct Tiles<'a> {
    look: Look<'a>,
    /// From the start of one tile to that of the next.
    pitch: f32,
    names: Names,
    /// Where all tiles count, a stripe marks each that repeats a topic of an earlier lane.
    pub(in crate::picture) marks_repeats: bool,
    /// In an upright lane, from one tile up to the next. `pitch` is then from one lane to the next.
    pub(super) rise: Option<f32>,
    /// So many tiles of each lane stand so far back, to let a line pass.
    pub(super) parted: (usize, f32),
    /// The topics whose tiles are ringed in yellow.
    pub(in crate::picture) lit: &'a [TopicId],
    /// A new tile comes from where this has its topic.
    pub(in crate::picture) camera: Option<Camera>,
}

impl<'a> Tiles<'a> {
    pub(in crate::picture) fn new(look: Look<'a>, pitch: f32) -> Self {
        let lit = if look.focus.topics.len() <= MOST_LIT { &look.focus.topics[..] } else { &[] };
        Self {
            look,
            pitch,
            names: Names::new(look, pitch),
            marks_repeats: false,
            rise: None,
            parted: (0, 0.0),
            lit,
            camera: None,
        }
    }

    pub(in crate::picture) fn has_names(&self) -> bool {
        self.names.are_shown()
    }

    /// Names, or their first letters.
    pub(super) fn has_text(&self) -> bool {
        self.names.are_shown_or_abbreviated()
    }

    pub(in crate::picture) fn draw(&self, channel: ChannelId, track: Area, picture: &mut Picture) {
        let Some(state) = self.look.scene.channels().get(channel.index()) else { return };
        if self.pitch < LEAST_PITCH || track.size().y < LEAST_HEIGHT {
            return self.draw_bar(channel, &state.topics, track, picture);
        }
        let kinds: Vec<Kind> = state.topics.iter().map(|&topic| self.kind(channel, topic)).collect();
        let (mut tiles, mut rings) = (Vec::new(), Vec::new());
        let in_order = [Kind::Repeated, Kind::Plain, Kind::Unneeded, Kind::Undecided]
            .into_iter()
            .flat_map(|kind| kinds.iter().zip(0..).filter(move |&(&other, _)| other == kind));
        let backwards = if self.rise.is_some() { Point::new(0.0, 1.0) } else { Point::new(-1.0, 0.0) };
        for (place, (&kind, index)) in in_order.enumerate() {
            // A tile that changes its kind glides to its new place, since only its shift changes.
            let aside = if place < self.parted.0 { self.parted.1 } else { 0.0 };
            let shift = self.area(track, place).min - self.area(track, index).min + backwards * aside;
            let tile = Tile { channel, topic: state.topics[index], kind, area: self.area(track, index) };
            let arrival = self.camera.map(|camera| {
                camera.to_screen(self.look.positions[tile.topic.index()]) - tile.area.centre() - shift
            });
            let placed = |shape| Shape { arrival, shift, ..shape };
            let stripe = self.stripe(&tile);
            let lift = if stripe.is_some() { height_of_stripe(tile.area.size().y) * 0.36 } else { 0.0 };
            let name = self.name(&tile, lift);
            tiles.extend([self.face(&tile)].into_iter().chain(stripe).chain(name).map(placed));
            // A ring on a tile that has been there for a while must not fly to it.
            let arrival = arrival.filter(|_| self.look.focus.channel == Some(channel));
            rings.extend(self.rings(&tile).into_iter().map(|ring| Shape { arrival, shift, ..ring }));
        }
        picture.shapes.append(&mut tiles);
        picture.shapes.append(&mut rings);
    }

    /// Its end is pale for the topics that it does not need.
    fn draw_bar(&self, channel: ChannelId, topics: &[TopicId], track: Area, picture: &mut Picture) {
        // It ends where its last tile would.
        let last_gap = if self.pitch < LEAST_PITCH { 0.0 } else { gap(self.pitch) };
        let bar = track.cut_left((self.pitch * topics.len() as f32 - last_gap).max(0.0)).0;
        let colour = self.look.channel_colour(channel);
        picture.push(Shape::rect(Key("lane-bar", channel.0, 0), bar, 1.5).filled(colour));
        if bar.size().y < LEAST_PALE_HEIGHT {
            return;
        }
        let needed = self.needed_by(channel);
        if needed < topics.len() {
            let waste = bar.cut_left(self.pitch * needed as f32).1;
            let waste = waste.grown(-(waste.size().x / 4.0).min(0.7), -0.7);
            let pale = self.look.palette.unneeded(channel);
            picture.push(Shape::rect(Key("lane-waste", channel.0, 0), waste, 1.0).filled(pale));
        }
    }

    /// How many of a channel's tiles are not pale. In a large instance, none is.
    pub(super) fn needed_by(&self, channel: ChannelId) -> usize {
        let topics = self.look.scene.channels().get(channel.index()).map_or(&[][..], |state| &state.topics);
        if self.look.instance().pin_count() > MOST_PINS_FOR_PALE_BARS {
            return topics.len();
        }
        topics.iter().filter(|&&topic| self.kind(channel, topic) != Kind::Unneeded).count()
    }

    /// The topics that a channel would send if it opened now. They look like the working copy's discs.
    pub(super) fn draw_prospect(
        &self,
        channel: ChannelId,
        topics: &[TopicId],
        track: Area,
        picture: &mut Picture,
    ) {
        let palette = self.look.palette;
        let outline = Stroke::solid(palette.ink, 1.2);
        if self.pitch < LEAST_OUTLINED_PITCH {
            let bar = track.cut_left(self.pitch * topics.len() as f32).0;
            picture.push(Shape::rect(Key("lane-prospect", channel.0, 0), bar, 2.0).stroked(outline));
            return picture.shapes.extend(self.count_of_prospect(topics.len(), bar));
        }
        for (place, &topic) in topics.iter().enumerate() {
            let tile = Tile { channel, topic, kind: Kind::Unneeded, area: self.area(track, place) };
            let is_lit = self.lit.contains(&topic);
            let face =
                Shape::rect(tile.key("tile-prospect"), tile.area, rounding(tile.area)).stroked(outline);
            let tooltip = Some(self.look.instance().label(topic).into());
            picture
                .push(Shape { tooltip, ..face.filled(if is_lit { palette.focus } else { palette.paper }) });
            let lines = self.name(&tile, 0.0).into_iter().zip(["tile-prospect-name", "tile-prospect-end"]);
            let name = lines.map(|(line, role)| line.keyed(tile.key(role)));
            picture
                .shapes
                .extend(name.map(|name| if is_lit { name.filled(palette.focus.for_text()) } else { name }));
        }
    }

    /// Without it, the outline of their bar would look like an empty lane.
    fn count_of_prospect(&self, count: usize, bar: Area) -> Option<Shape> {
        let (text, size) =
            (format!("{} still in", words::count(count, "topic")), (bar.size().y * 0.6).clamp(11.0, 15.0));
        let fits = size + 1.0 <= bar.size().y && text_width(&text, size) <= bar.size().x;
        fits.then(|| {
            Shape::text(Key("lane-candidates", 0, 0), bar.centre(), text, size, self.look.palette.ink)
        })
    }

    fn area(&self, track: Area, place: usize) -> Area {
        let Some(rise) = self.rise else {
            return track.cut_left(self.pitch * place as f32).1.cut_left(self.pitch - gap(self.pitch)).0;
        };
        let corner = Point::new(track.min.x, track.max.y - rise * (place + 1) as f32);
        Area::new(corner, Point::new(self.pitch, rise)).grown(-gap(self.pitch) / 2.0, -1.1)
    }

    fn kind(&self, channel: ChannelId, topic: TopicId) -> Kind {
        let scene = self.look.scene;
        // A broadcast with no cost beside it also has what is sent again at the start of a lane.
        let is_sum = self.look.lanes.is_none_or(|lanes| lanes.problem == Problem::EdgePartitioning);
        match () {
            _ if self.look.has_just_tossed(channel) => Kind::Undecided,
            _ if !scene.is_needed(channel, topic) => Kind::Unneeded,
            _ if is_sum && scene.carriers(topic).first() != Some(&channel) => Kind::Repeated,
            _ => Kind::Plain,
        }
    }

    fn face(&self, tile: &Tile) -> Shape {
        let (palette, name) = (self.look.palette, self.look.instance().label(tile.topic));
        let face = Shape::rect(tile.key("tile"), tile.area, rounding(tile.area));
        let (face, colour) = (Shape { tooltip: Some(name.into()), ..face }, palette.channel(tile.channel));
        match tile.kind {
            _ if self.look.is_channel_dimmed(tile.channel) => face.outlined(palette.faint, 1.0),
            // An empty one would look like a free seat.
            Kind::Unneeded => face.filled(palette.unneeded(tile.channel)).outlined(colour, 1.3),
            Kind::Undecided => face.outlined(colour, TOSSED_OUTLINE),
            Kind::Repeated | Kind::Plain => face.filled(colour),
        }
    }

    /// In no, one or two lines, which stand `lift` above the middle.
    fn name(&self, tile: &Tile, lift: f32) -> Vec<Shape> {
        let (palette, size) = (self.look.palette, tile.area.size());
        let share_of_height = if self.rise.is_some() { 0.86 } else { 0.72 };
        let above_stripe = self.marks_repeats.then(|| size.y - height_of_stripe(size.y));
        let face = Face { size, share_of_height, above_stripe, lift };
        let Some((text, font)) = self.names.text(self.look.instance().label(tile.topic), face) else {
            return Vec::new();
        };
        let ink = match tile.kind {
            _ if self.look.is_channel_dimmed(tile.channel) => palette.line,
            Kind::Unneeded | Kind::Undecided => palette.ink,
            Kind::Repeated | Kind::Plain => palette.channel(tile.channel).for_text(),
        };
        // The tiles with names in ink are those with rims.
        let is_light = ink == palette.ink && self.names.are_small_on(face);
        let line = |role, text: String, lines_down: f32| {
            let at = tile.area.centre() + Point::new(0.0, lines_down * font - lift);
            let line = Shape::text(tile.key(role), at, text, font, ink);
            if is_light { line } else { line.bold() }
        };
        match text {
            Text::Name(name) => vec![line("tile-name", name, 0.0)],
            Text::Letters(letters) => vec![line("tile-letters", letters, 0.0)],
            Text::TwoLines([start, end]) => {
                vec![line("tile-name", start, -0.53), line("tile-name-end", end, 0.53)]
            }
        }
    }

    fn rings(&self, tile: &Tile) -> Vec<Shape> {
        let palette = self.look.palette;
        let ring = |role, away: f32, colour, width| {
            let area = tile.area.grown(away, away);
            Shape::rect(tile.key(role), area, rounding(tile.area) + away).outlined(colour, width)
        };
        if self.lit.contains(&tile.topic) && !self.look.is_peeling() {
            let least = if self.look.is_on_slide { 4.0 } else { 3.0 };
            let width = (tile.area.size().y * 0.11).clamp(least, 5.0);
            let rim = ring("tile-halo-rim", width * 0.9, palette.focus_rim(), 2.0);
            let halo = ring("tile-halo", width * 0.4, palette.focus, width);
            // A slide's words name what is lit, so the ring need not be found without them.
            return if self.look.is_on_slide { vec![halo] } else { vec![rim, halo] };
        }
        let is_pointed_at = self.look.pointing.includes(Target::Topic(tile.topic));
        Vec::from_iter(is_pointed_at.then(|| ring("tile-mark", 1.0, palette.ink, 2.5)))
    }

    /// It runs below the name, in the colour of the first channel that sends the topic.
    fn stripe(&self, tile: &Tile) -> Option<Shape> {
        let (area, size) = (tile.area.grown(0.6, 0.6), tile.area.size());
        let is_marked = self.marks_repeats && tile.kind == Kind::Repeated;
        let first = *self.look.scene.carriers(tile.topic).first().filter(|_| is_marked)?;
        let height = height_of_stripe(size.y);
        let radius = (rounding(tile.area) + 0.6).min(height);
        let turn = |x: f32, from: f32| {
            let centre = Point::new(x, area.max.y - radius);
            [
                Piece::Line(centre + Point::polar(radius, from)),
                Piece::Arc { centre, radius, from, sweep: PI / 2.0 },
            ]
        };
        let [left, right] = [area.min.x, area.max.x].map(|x| Point::new(x, area.max.y - height));
        let mut pieces = vec![Piece::Move(left), Piece::Line(right)];
        pieces.extend([turn(area.max.x - radius, 0.0), turn(area.min.x + radius, PI / 2.0)].concat());
        pieces.push(Piece::Close);
        let palette = self.look.palette;
        let colour =
            if self.look.is_channel_dimmed(tile.channel) { palette.faint } else { palette.channel(first) };
        (size.x >= LEAST_FOR_STRIPE.x && size.y >= LEAST_FOR_STRIPE.y)
            .then(|| Shape::path(tile.key("tile-repeat"), pieces).filled(colour).outlined(palette.paper, 1.2))
    }
}

/// Between two tiles.
pub(super) fn gap(pitch: f32) -> f32 {
    (pitch * 0.075).clamp(1.5, 7.0)
}

fn height_of_stripe(tile_height: f32) -> f32 {
    (tile_height * 0.24).clamp(4.6, 12.0)
}

fn rounding(tile: Area) -> f32 {
    (tile.size().y.min(tile.size().x) * 0.16).min(7.0)
}
