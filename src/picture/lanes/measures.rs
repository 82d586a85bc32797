//! Where the lanes stand, and how much of each there is room for.

use super::{names, tiles};
use crate::{
    model::{ChannelId, Point, Problem},
    picture::{Area, Lanes, Look, Room, text_width},
};

/// A thinner lane has no room for its number.
pub(super) const LEAST_NUMBERED: f32 = 13.0;
/// Thinner lanes are drawn several to a bar.
const LEAST_PITCH: f32 = 3.0;
/// The lane that a step is about has this, where the others have less.
const ENLARGED: f32 = 27.0;
/// A lane of this height has a title in small type. In a lower one the tiles need the room more.
const LEAST_WITH_TITLE: f32 = 43.0;
const SMALL_TITLE: f32 = 18.0;
const SMALL_TITLE_FONT: f32 = 12.0;
/// In narrower lanes the tiles' names need the width.
const LEAST_FOR_UNIT: f32 = 560.0;
const BEFORE_NUMBER: &str = "Ch. ";
const GAP_FOR_LINE: f32 = 6.5;
/// More tiles need the width for their names, so a full lane that is filled by hand does not say its load.
const MOST_BESIDE_TWO_FIGURES: usize = 5;
/// There is room for so many where it is not known how long the lanes will get.
const USUAL_TILES: usize = 4;

pub(super) struct Measures {
    pub(super) font: f32,
    pub(super) heading: Area,
    pub(super) body: Area,
    pub(super) footer: Area,
    /// The height of the line of words above each lane. At 0, its number and its load stand at its ends.
    pub(super) title: f32,
    /// Of the words on a lane.
    pub(super) lane_font: f32,
    /// A load at the end of its lane says that it counts topics, and not requests.
    pub(super) has_unit: bool,
    /// Where it does not, this goes before the lane's number, so that only one figure is bare.
    pub(super) before_number: &'static str,
    /// Some channels stand below the lanes.
    pub(super) has_block: bool,
    /// The most tiles that a lane has room for.
    pub(super) longest: usize,
    /// More than one only where the lanes are too many to have a bar each.
    pub(super) lanes_in_bar: usize,
    columns: usize,
    rows: usize,
    pitch: f32,
    /// The place of the lane that is enlarged.
    enlarged: Option<usize>,
    /// Beside the tiles, for the number and for the load.
    margins: (f32, f32),
}

fn font_size(size: Point, count: usize, room: Room) -> f32 {
    let with_titles = size.y / (count as f32 * 3.6 + 5.2);
    let for_height = match room.is_shared() {
        // With titles, the tiles have the whole width.
        true if with_titles >= 15.0 => with_titles,
        // The few lanes of half a frame take fewer lines of type.
        true => size.y / (count as f32 * 1.8 + 4.0).min(14.0),
        false => size.y / 14.0,
    };
    let letters_across = if room == Room::FewOnSlide && count <= 2 { 20.5 } else { 26.0 };
    (size.x / letters_across).min(for_height).clamp(11.5, 20.0)
}

impl Measures {
    /// `reserved` is a height that is kept free between the lanes and the footer.
    pub(super) fn new(look: Look, lanes: Lanes, channels: &[ChannelId], area: Area, reserved: f32) -> Self {
        let (size, is_sum) = (area.size(), lanes.problem == Problem::EdgePartitioning);
        let count = channels.len().max(lanes.extent.lanes).max(1);
        let font = font_size(size, count, lanes.room);
        let expected = match lanes.extent.longest {
            0 => USUAL_TILES,
            // Peeling's last lane is its longest, and should not make all names small from the start.
            longest if is_sum && !lanes.room.is_shared() => {
                (longest * 7).div_ceil(10).max(longest.clamp(2, USUAL_TILES))
            }
            longest => longest.max(2),
        };
        let loads = look.scene.loads().chain([expected]);
        let longest = loads.chain(lanes.lower_bound.filter(|_| !is_sum)).max().unwrap_or(1);

        let is_low = size.y < 220.0;
        let (heading, rest) = area.cut_top(font * if is_low { 2.6 } else { 3.3 });
        let for_footer = match () {
            // On a slide two sums need no note, and their lanes are short of height.
            _ if look.is_on_slide && is_sum && lanes.room.is_shared() => 0.0,
            _ if lanes.room == Room::FewOnSlide && !is_low => 0.4,
            _ if is_low => 1.5,
            _ => 1.9,
        };
        let (body, footer) = rest.cut_top(rest.size().y - font * for_footer);
        let height = (body.size().y - reserved).max(1.0);
        // Lanes that are compared by their length stand in one column.
        let most_columns =
            if is_sum { (size.x / (longest as f32 * 14.0 + 60.0).max(130.0)) as usize } else { 1 };
        let columns = ((count as f32 * 17.0 / height).ceil() as usize).clamp(1, most_columns.clamp(1, 4));
        let is_numbered = height / count.div_ceil(columns) as f32 >= LEAST_NUMBERED;
        let columns = if is_numbered { columns } else { 1 };
        let lanes_in_bar =
            if is_numbered { 1 } else { (count as f32 * LEAST_PITCH / height).ceil() as usize };
        let rows = count.div_ceil(columns).div_ceil(lanes_in_bar);
        let (title, lane_font) = match height / rows as f32 {
            _ if columns > 1 || size.x < font * 20.0 => (0.0, font),
            room if room >= font * 3.5 => (font * 1.7, font),
            room if room >= LEAST_WITH_TITLE && font <= 15.0 => (SMALL_TITLE, SMALL_TITLE_FONT.min(font)),
            _ => (0.0, font),
        };
        let has_titles = title > 0.0;
        let most_pitch = font * if has_titles { 4.9 } else { 3.1 };
        // On a slide the first title stands clear of the sum.
        let below_heading =
            if look.is_on_slide && has_titles && title != SMALL_TITLE { font * 0.7 } else { 0.0 };
        let pitch = ((height - below_heading) / rows as f32).min(most_pitch);

        // A few lanes stand level with the middle of the graph.
        let spare = (height - pitch * rows as f32).max(0.0);
        let lowered = Point::new(0.0, (spare * 0.4 - font).max(0.0));
        let heading = Area::new(heading.min + lowered, heading.size());
        let body = Area { min: body.min + lowered + Point::new(0.0, below_heading), ..body };

        let can_enlarge = columns == 1 && lanes_in_bar == 1 && pitch < ENLARGED && height > 2.5 * ENLARGED;
        let current = look.focus.channel.or(look.featured_channel()).filter(|_| can_enlarge && !is_sum);
        let enlarged = current.and_then(|channel| channels.binary_search(&channel).ok());
        let pitch = if enlarged.is_some() { (height - ENLARGED) / (rows - 1).max(1) as f32 } else { pitch };
        let could_have_unit = is_sum && lanes.brush.is_none() && columns == 1;
        let has_unit = could_have_unit && size.x >= LEAST_FOR_UNIT;
        let widest_figure = match lanes.brush {
            _ if has_unit => format!("{longest} topics"),
            Some(_) if is_sum && longest <= MOST_BESIDE_TWO_FIGURES => format!("{longest}({0}/{0})", lanes.k),
            Some(_) if is_sum => format!("{0}/{0}", lanes.k),
            _ => longest.to_string(),
        };
        // Where names are short of width, a number has no more than it needs.
        let least_number = if size.x < 420.0 { 0.0 } else { font * 1.1 };
        let number = text_width(&count.to_string(), font).max(least_number) + font * 0.7;
        let after = if size.x < 420.0 { font * 0.3 } else { font * 0.6 };
        let figure = text_width(&widest_figure, font) + after;
        let with_word = number + text_width(BEFORE_NUMBER, font * 0.9);
        let has_bare_figures = could_have_unit && is_numbered && !has_titles && !has_unit;
        let tile_pitch = (size.x - with_word - figure) / longest as f32;
        let has_word = has_bare_figures && names::are_whole_on(look, tile_pitch - tiles::gap(tile_pitch));
        let (before_number, number) = if has_word { (BEFORE_NUMBER, with_word) } else { ("", number) };
        let margins = if has_titles { (0.0, 0.0) } else { (number, figure) };
        Self {
            font,
            heading,
            body,
            footer,
            title,
            lane_font,
            has_unit,
            before_number,
            has_block: reserved > 0.0,
            longest,
            lanes_in_bar,
            columns,
            rows,
            pitch,
            enlarged,
            margins,
        }
    }

    pub(super) fn has_titles(&self) -> bool {
        self.title > 0.0
    }

    pub(super) fn is_one_column(&self) -> bool {
        self.columns == 1
    }

    pub(super) fn rows(&self) -> usize {
        self.rows
    }

    /// Where so many lanes end.
    pub(super) fn bottom(&self, count: usize) -> f32 {
        let places = 0..count.div_ceil(self.lanes_in_bar);
        places.map(|place| self.lane(place).max.y).fold(self.body.min.y, f32::max)
    }

    /// All that belongs to the lane, or the bar, in this place.
    pub(super) fn lane(&self, place: usize) -> Area {
        let (column, row, gap) = (place / self.rows, place % self.rows, self.font);
        let width = (self.body.size().x + gap) / self.columns as f32;
        let above =
            if self.enlarged.is_some_and(|enlarged| enlarged < place) { ENLARGED - self.pitch } else { 0.0 };
        let corner = self.body.min + Point::new(column as f32 * width, row as f32 * self.pitch + above);
        Area::new(
            corner,
            Point::new(width - gap, if self.enlarged == Some(place) { ENLARGED } else { self.pitch }),
        )
    }

    /// The part of a lane that its tiles can fill.
    pub(super) fn track(&self, lane: Area) -> Area {
        let height = lane.size().y;
        if self.has_titles() {
            let share = if self.title == SMALL_TITLE { 0.9 } else { 0.76 };
            return lane.cut_top(self.title).1.cut_top((height - self.title) * share).0;
        }
        let track = lane.cut_left(lane.size().x - self.margins.1).0.cut_left(self.margins.0).1;
        track.grown(0.0, -(height * 0.11).max(0.4))
    }

    /// How far the tiles before the lower bound stand aside, where the usual gap is too narrow for its line.
    pub(super) fn parting(&self) -> f32 {
        let has_tiles = self.tile_pitch() >= 14.0 && self.pitch >= LEAST_NUMBERED;
        if has_tiles && !self.has_titles() {
            (GAP_FOR_LINE - tiles::gap(self.tile_pitch())).max(0.0)
        } else {
            0.0
        }
    }

    /// From the start of one tile to that of the next.
    pub(super) fn tile_pitch(&self) -> f32 {
        (self.track(self.lane(0)).size().x / self.longest as f32).min(self.font * 9.0)
    }
}
