//! Lanes that stand upright. Where they are too many for the height, each keeps its tiles,
//! and below them one lies flat with its topics' names. Where a few are too long for the width, all keep
//! their names.

use std::ops::RangeInclusive;

use super::{ground, heading, tiles::Tiles, waiting};
use crate::{
    model::{ChannelId, Point, Problem, words},
    picture::{Anchor, Area, Key, Lanes, Look, Picture, Shape, Stroke, Target, text_width},
};

/// These nine are in font sizes. First the rows' heights from the top down; the columns have the rest.
const HEADING: f32 = 2.85;
const LOW_HEADING: f32 = 2.3;
const NUMBERS: f32 = 1.4;
const TITLE: f32 = 1.6;
const LANE: f32 = 2.1;
/// What flat lanes lose to their heading and their footer.
const BESIDE_FLAT_LANES: f32 = 5.2;
/// Of the lines' names, and at most of the channels' numbers.
const SMALL_TYPE: f32 = 0.92;
/// At the right, for those names.
const MARGIN: f32 = 3.9;
/// From one column to the next, for a number of two digits.
const LEAST_PITCH: f32 = 1.17;
/// A lower flat lane has no room for names.
const LEAST_FLAT_LANE: f32 = 18.0;
/// So few stay flat, unless they are too long for names.
const FEW_LANES: usize = 8;
const LEAST_HEIGHT: f32 = 36.0;
const MOST_PITCH: f32 = 34.0;
/// In narrower columns, numbers of two digits would run together.
const LEAST_FOR_ALL_NUMBERS: f32 = 17.6;
/// From one named tile up to the next.
const RISE_WITH_NAME: RangeInclusive<f32> = 13.4..=30.0;
/// Between named tiles, for the line of the lower bound.
const PARTING: f32 = 3.0;
const MOST_NAMED_PITCH: f32 = 90.0;
/// Lower tiles cannot be counted, and become a bar.
const LEAST_TILE: f32 = 4.5;

struct Columns<'a> {
    look: Look<'a>,
    area: Area,
    font: f32,
    /// Across from one column to the next, and up from one tile to the next.
    pitch: Point,
    /// Those of the flat lane. Without one, those of the columns.
    tiles: Tiles<'a>,
}

/// False, with nothing drawn, if flat lanes have room for names, or upright ones would be no better.
pub(in crate::picture) fn draw(look: Look, lanes: Lanes, area: Area, picture: &mut Picture) -> bool {
    if lanes.problem != Problem::ChannelAllocation || lanes.brush.is_some() {
        return false;
    }
    let (mut drawn, inner) = ground(look, area, picture.size);
    let count = look.scene.channels().len().max(lanes.extent.lanes);
    let longest = look.scene.loads().chain(lanes.lower_bound).fold(lanes.extent.longest.max(2), usize::max);
    let font = (inner.size().x / 30.0).min(inner.size().y / 18.0).clamp(12.0, 18.0);
    let has_flat_lane = count > FEW_LANES;
    let (top, rest) = inner.cut_top(font * if has_flat_lane { HEADING } else { LOW_HEADING });
    // The name of the highest line stands clear of the cost.
    let rest = rest.cut_top(font * 0.45).1;
    let is_too_low = inner.size().y - BESIDE_FLAT_LANES * font < LEAST_FLAT_LANE * count as f32;
    let columns = match has_flat_lane {
        true => Columns::of_many(look, rest, font, [count, longest]).filter(|_| is_too_low),
        false => Columns::of_few(look, rest, font, [count, longest]),
    };
    let Some(mut columns) = columns else { return false };
    if !has_flat_lane {
        columns.tiles.parted = (lanes.lower_bound.unwrap_or(0), PARTING);
    }
    let shown = look.isolated().or(look.focus.channel).or(look.longest_channel().filter(|_| has_flat_lane));
    heading::draw(look, lanes.problem, top, font, &mut drawn);
    for channel in (0..count).map(ChannelId::new) {
        let track = columns.track(channel);
        columns.number(channel, track, shown, &mut drawn);
        match has_flat_lane {
            true => columns.plain_tiles(channel, track, &mut drawn),
            false => columns.named_tiles(channel, track, &mut drawn),
        }
    }
    columns.lines(lanes.lower_bound, &mut drawn);
    if has_flat_lane {
        let below = rest.cut_top(columns.area.size().y + NUMBERS * font).1;
        columns.flat_lane(shown, below, &mut drawn);
    }
    picture.add_plain_lanes(area, drawn.shapes);
    true
}

impl<'a> Columns<'a> {
    /// None if their numbers would have no room.
    fn of_many(look: Look<'a>, room: Area, font: f32, [count, longest]: [usize; 2]) -> Option<Self> {
        let width = ((room.size().x - MARGIN * font) / count as f32).min(MOST_PITCH);
        let body = room.cut_top(room.size().y - (NUMBERS + TITLE + LANE) * font).0;
        (width >= LEAST_PITCH * font && body.size().y >= LEAST_HEIGHT).then(|| Self {
            look,
            font,
            area: body.cut_left(width * count as f32).0,
            pitch: Point::new(width, body.size().y / longest as f32),
            tiles: Tiles::new(look, (room.size().x / longest as f32).min(font * 9.0)),
        })
    }

    /// None unless their tiles have names which flat lanes would not have.
    fn of_few(look: Look<'a>, room: Area, font: f32, [count, longest]: [usize; 2]) -> Option<Self> {
        let across = room.size().x - MARGIN * font;
        let rise = ((room.size().y - NUMBERS * font) / longest as f32).min(*RISE_WITH_NAME.end());
        if !RISE_WITH_NAME.contains(&rise) || Tiles::new(look, across / longest as f32).has_names() {
            return None;
        }
        let pitch = Point::new((across / count.max(1) as f32).min(MOST_NAMED_PITCH), rise);
        let mut tiles = Tiles::new(look, pitch.x);
        tiles.rise = Some(rise);
        let area = Area::new(room.min, Point::new(pitch.x * count as f32, rise * longest as f32));
        tiles.has_names().then_some(Self { look, font, area, pitch, tiles })
    }

    fn load(&self, channel: ChannelId) -> usize {
        self.look.scene.channels().get(channel.index()).map_or(0, |state| state.topics.len())
    }

    /// Narrow columns are numbered in fives, as on a chart's axis.
    fn has_number(&self, channel: ChannelId, shown: Option<ChannelId>) -> bool {
        let is_beside_shown = shown.is_some_and(|it| it.number().abs_diff(channel.number()) == 1);
        let is_on_axis = channel.number() == 1 || channel.number().is_multiple_of(5);
        self.pitch.x >= LEAST_FOR_ALL_NUMBERS || shown == Some(channel) || is_on_axis && !is_beside_shown
    }

    fn height_of(&self, load: usize) -> f32 {
        self.area.max.y - self.pitch.y * load as f32
    }

    fn track(&self, channel: ChannelId) -> Area {
        self.area.cut_left(self.pitch.x * channel.index() as f32).1.cut_left(self.pitch.x).0
    }

    fn number(&self, channel: ChannelId, track: Area, shown: Option<ChannelId>, picture: &mut Picture) {
        let (palette, is_shown) = (self.look.palette, shown == Some(channel));
        let small = (self.pitch.x * 0.6).clamp(11.0, self.font * SMALL_TYPE);
        let for_number = Area::new(
            Point::new(track.min.x, track.max.y + self.tiles.parted.1 / 2.0),
            Point::new(self.pitch.x, NUMBERS * self.font),
        );
        let band = Shape::rect(Key("lane", channel.0, 0), Area { max: for_number.max, ..track }, 3.0);
        picture.push(band.standing_for(Target::Channel(channel)));
        if !self.has_number(channel, shown) {
            return;
        }
        let mut ink = palette.channel_text(channel);
        if is_shown && self.tiles.rise.is_some() {
            // A badge would look like one more named tile.
            let line = for_number.grown(-self.pitch.x * 0.22, 0.0).cut_top(for_number.size().y - 2.0).1;
            picture.push(Shape::rect(Key("lane-chosen", 0, 0), line, 1.0).filled(palette.channel(channel)));
        } else if is_shown {
            let badge = Shape::rect(Key("lane-chosen", 0, 0), for_number.grown(0.5, -1.5), 4.0);
            picture.push(badge.filled(palette.channel(channel)));
            ink = palette.channel(channel).for_text();
        }
        let text = format!("{}{}", if self.tiles.rise.is_some() { "Ch. " } else { "" }, channel.number());
        let number = Shape::text(Key("lane-name", channel.0, 0), for_number.centre(), text, small, ink);
        picture.push(if is_shown || self.tiles.rise.is_some() { number.bold() } else { number });
    }

    fn named_tiles(&self, channel: ChannelId, track: Area, picture: &mut Picture) {
        if self.load(channel) > 0 {
            return self.tiles.draw(channel, track, picture);
        }
        let empty = Shape::rect(Key("lane-empty", channel.0, 0), track.grown(-2.0, -1.0), 5.0);
        picture.push(empty.filled(self.look.palette.panel));
    }

    fn plain_tiles(&self, channel: ChannelId, track: Area, picture: &mut Picture) {
        let (look, palette) = (self.look, self.look.palette);
        let (load, needed) = (self.load(channel), self.tiles.needed_by(channel));
        let parts: Vec<[usize; 2]> = match self.pitch.y >= LEAST_TILE {
            true => (0..load).map(|place| [place, place + 1]).collect(),
            false => [[0, needed], [needed, load]].into_iter().filter(|[from, to]| from < to).collect(),
        };
        let colour = look.channel_colour(channel);
        for [from, to] in parts {
            let corner = |x: f32, load: usize| Point::new(x, self.height_of(load));
            let area = Area { min: corner(track.min.x, to), max: corner(track.max.x, from) };
            let part = |role| Shape::rect(Key(role, channel.0, from as u32), area.grown(-1.8, -1.0), 1.5);
            picture.push(match () {
                _ if look.has_just_tossed(channel) => part("lane-bar").outlined(colour, 1.8),
                _ if from < needed => part("lane-bar").filled(colour),
                _ if look.is_channel_dimmed(channel) => part("lane-waste").outlined(colour, 1.0),
                _ => part("lane-waste").filled(palette.unneeded(channel)).outlined(colour, 1.0),
            });
        }
    }

    /// Across the columns, with their names in the margin.
    fn lines(&self, lower_bound: Option<usize>, picture: &mut Picture) {
        let (ink, longest) = (self.look.palette.ink, self.look.scene.cost(Problem::ChannelAllocation));
        let largest = if lower_bound == Some(longest) { "largest =" } else { "largest" };
        let mut marks =
            Vec::from_iter((longest > 0).then(|| ("lane-longest", longest, vec![largest.into()])));
        if let Some(bound) = lower_bound {
            let name = vec!["lower".into(), format!("bound {}", words::whole(bound))];
            marks.insert(if bound > longest { 0 } else { marks.len() }, ("lane-bound", bound, name));
        }
        let small = self.font * SMALL_TYPE;
        let mut free_from = self.area.min.y;
        for (role, load, name) in marks {
            let y = self.height_of(load)
                + if lower_bound == Some(load) { self.tiles.parted.1 / 2.0 } else { 0.0 };
            let dashes: &[f32] = if role == "lane-bound" { &[2.0, 1.6] } else { &[] };
            let ends = [self.area.min.x, self.area.max.x + 2.0].map(|x| Point::new(x, y));
            let line = Shape::line(Key(role, 0, 0), ends[0], ends[1]);
            picture.push(line.stroked(Stroke { colour: ink, width: 1.5, dashes }));
            free_from = free_from.max(y - small * (name.len() - 1) as f32 / 2.0);
            for (words, row) in name.into_iter().zip(2..) {
                let at = Point::new(self.area.max.x + 5.0, free_from);
                picture.push(Shape::text(Key(role, 0, row), at, words, small, ink).anchored(Anchor::Start));
                free_from += small;
            }
            free_from += 2.0;
        }
    }

    fn flat_lane(&self, channel: Option<ChannelId>, area: Area, picture: &mut Picture) {
        let (look, palette) = (self.look, self.look.palette);
        let waiting = waiting::texts(look).map(|[in_full, _]| in_full);
        let Some(channel) = channel else {
            let (area, key) = (area.grown(0.0, -4.0), |part| Key("lane-rest", 0, part));
            picture.push(waiting::dashed_box(look, key(0), area));
            let note = waiting.map(|text| Shape::text(key(1), area.centre(), text, self.font, palette.line));
            return picture.shapes.extend(note);
        };
        let (title, track) = area.cut_top(TITLE * self.font);
        let load = self.load(channel);
        let rank = match look.scene.longest_with(channel) {
            None => "",
            Some(1) => ", the largest",
            Some(_) => ", tied for largest",
        };
        let name = format!("Channel {}: load {}{rank}", channel.number(), words::whole(load));
        let requests = look.scene.channels().get(channel.index()).map_or(0, |state| state.request_count);
        let note = waiting.unwrap_or_else(|| format!("serves {}", words::count(requests, "request")));
        let text = |role, x: f32, text, colour| {
            Shape::text(Key(role, 0, 0), Point::new(x, title.centre().y), text, self.font, colour)
        };
        if text_width(&name, self.font) + text_width(&note, self.font) <= title.size().x * 1.1 {
            picture.push(text("lane-figures", title.max.x, note, palette.line).anchored(Anchor::End));
        }
        let name = text("lane-state", title.min.x, name, palette.channel_text(channel));
        picture.push(name.bold().anchored(Anchor::Start));
        self.tiles.draw(channel, track.grown(0.0, -1.0), picture);
    }
}
