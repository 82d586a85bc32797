//! One lane: its tiles, with a title above them or a number and a load at their ends.

use super::{
    measures::{LEAST_NUMBERED, Measures},
    prospect,
    tiles::Tiles,
};
use crate::{
    model::{ChannelId, Point, Problem, words},
    picture::{Anchor, Area, Camera, Key, Lanes, Look, Picture, Shape, Stroke, Target, text_width},
};

/// From one lane to the next. Thinner lanes are numbered in tens.
const LEAST_FOR_FIVES: f32 = 5.0;

struct Lane<'a> {
    look: Look<'a>,
    lanes: Lanes,
    channel: ChannelId,
    featured: Option<ChannelId>,
    area: Area,
    track: Area,
    font: f32,
    load: usize,
    requests: usize,
}

/// Gives the height at which they end.
pub(super) fn draw_all(
    look: Look,
    lanes: Lanes,
    measures: &Measures,
    channels: &[ChannelId],
    camera: Option<Camera>,
    picture: &mut Picture,
) -> f32 {
    let mut tiles = Tiles::new(look, measures.tile_pitch());
    tiles.camera = camera.filter(|_| lanes.has_travelling_tiles);
    tiles.marks_repeats =
        lanes.problem == Problem::EdgePartitioning && !measures.has_block && !look.is_on_slide;
    let bound = lanes.lower_bound.filter(|_| lanes.problem == Problem::ChannelAllocation);
    tiles.parted = (bound.unwrap_or(0), measures.parting());
    let featured = look.featured_channel();
    let state = |channel: ChannelId| look.scene.channels().get(channel.index());
    let load = |channel| state(channel).map_or(0, |state| state.topics.len());
    let mut end = measures.bottom(channels.len());
    for (place, together) in channels.chunks(measures.lanes_in_bar).enumerate() {
        let channel = together.iter().copied().max_by_key(|&channel| load(channel)).unwrap_or(together[0]);
        let area = measures.lane(place);
        let lane = Lane {
            look,
            lanes,
            channel,
            featured,
            area,
            track: measures.track(area),
            font: measures.lane_font.min(area.size().y * 0.7).max(11.0),
            load: load(channel),
            requests: state(channel).map_or(0, |state| state.request_count),
        };
        lane.ground(picture);
        if measures.lanes_in_bar > 1 {
            let bar = lane.track.cut_left(measures.tile_pitch() * lane.load as f32).0;
            picture.push(Shape::rect(Key("lane-bar", place as u32, 1), bar, 0.0).filled(look.palette.line));
            continue;
        }
        tiles.draw(channel, lane.track, picture);
        if lane.is_being_built() {
            let limit = if measures.is_one_column() { measures.bottom(measures.rows()) - 4.0 } else { 0.0 };
            let limit = limit.max(lane.track.max.y);
            end += prospect::draw(look, channel, lane.track, limit, measures.tile_pitch(), picture);
        }
        if measures.has_titles() {
            lane.title(measures.title, picture);
        } else if area.size().y >= LEAST_NUMBERED {
            lane.ends(measures, picture);
        } else if is_on_axis(channel, area.size().y) {
            let at = Point::new(lane.track.min.x - 5.0, lane.track.centre().y);
            let number = lane.text("lane-name", at, channel.number().to_string(), true);
            picture.push(number.anchored(Anchor::End));
        }
    }
    end
}

/// Lanes that are too thin for a number each are numbered as a chart's axis is.
fn is_on_axis(channel: ChannelId, pitch: f32) -> bool {
    let step = if pitch >= LEAST_FOR_FIVES { 5 } else { 10 };
    channel.number() == 1 || channel.number().is_multiple_of(step)
}

impl Lane<'_> {
    fn key(&self, role: &'static str) -> Key {
        Key(role, self.channel.0, 0)
    }

    fn ground(&self, picture: &mut Picture) {
        let (look, palette, target) = (self.look, self.look.palette, Target::Channel(self.channel));
        let (colour, is_brush) = (palette.channel(self.channel), self.lanes.brush == Some(self.channel));
        let is_drop = self.lanes.carried.is_some() && look.pointing.hover == Some(target);
        let is_current = look.focus.channel.or(self.featured) == Some(self.channel)
            || is_brush && self.lanes.carried.is_none();
        let band = Area { max: Point::new(self.area.max.x, self.track.max.y + 5.0), ..self.area };
        let band = if band.max.y < self.area.max.y { band.grown(0.0, 1.0) } else { self.area };
        let band = Shape::rect(self.key("lane"), band.grown(6.0, 0.0), 7.0).standing_for(target);
        picture.push(match () {
            _ if is_drop => band.tinted(colour, 0.16).outlined(colour, 2.5),
            // An outline would touch a small title, and the next lane's.
            _ if is_current && is_brush && self.font <= 12.0 => band.tinted(colour, 0.16),
            _ if is_current && is_brush => band.filled(palette.panel).outlined(colour, 1.5),
            _ if is_current && !look.is_on_slide => band.filled(palette.panel),
            _ => band,
        });
        if self.load > 0 || self.is_being_built() {
            return;
        }
        // It ends with the last tile of a full lane, short of the line for the largest load.
        let end = if self.lanes.problem == Problem::ChannelAllocation { 7.0 } else { 0.0 };
        let empty = self.track.cut_left((self.track.size().x - end).max(0.0)).0;
        // Dashed boxes would run into each other if thin, and would compete with a working copy.
        if self.track.size().y < 16.0 || look.is_peeling() {
            let rounding = (self.track.size().y * 0.15).min(5.0);
            return picture.push(Shape::rect(self.key("lane-empty"), empty, rounding).filled(palette.panel));
        }
        let outline = Stroke { colour: look.channel_colour(self.channel), width: 1.0, dashes: &[4.0, 4.0] };
        picture.push(
            Shape::rect(self.key("lane-empty"), empty, 5.0).tinted(outline.colour, 0.04).stroked(outline),
        );
        let states_rule = self.lanes.states_rule && look.step == 0;
        let text = match self.channel.index() {
            _ if is_brush && self.lanes.carried.is_none() => "Drag a request here",
            0 if states_rule && self.lanes.problem == Problem::ChannelAllocation => {
                "A request needs all its topics on one channel."
            }
            0 if states_rule => "Each channel will send what its requests want.",
            1 if states_rule => "On any one channel, a topic is sent only once.",
            _ => return,
        };
        let size = (self.track.size().x / text_width(text, 1.0)).min(self.font);
        // A rule is about all lanes, and must not look like what this one holds.
        let ink = if is_brush { palette.ink } else { palette.line };
        if size >= 11.5 {
            picture.push(Shape::text(self.key("lane-note"), self.track.centre(), text, size, ink));
        }
    }

    fn is_being_built(&self) -> bool {
        self.look.is_peeling() && self.channel.index() == self.look.scene.channels().len()
    }

    fn text(&self, role: &'static str, at: Point, text: String, is_strong: bool) -> Shape {
        let colour = match is_strong && !self.look.is_channel_dimmed(self.channel) {
            true => self.look.palette.channel_text(self.channel),
            false => self.look.palette.line,
        };
        let text = Shape::text(self.key(role), at, text, self.font, colour);
        if is_strong { text.bold() } else { text }
    }

    fn warned_if_overfull(&self, text: Shape) -> Shape {
        let is_overfull = self.lanes.problem == Problem::EdgePartitioning && self.requests > self.lanes.k;
        if is_overfull { text.filled(self.look.palette.danger).bold() } else { text }
    }

    /// A bound of n or more says nothing. The Bounds panel has it all the same.
    fn load_with_bound(&self) -> Option<String> {
        let topics = self.look.instance().topic_count() as f32;
        let bound = self.look.scene.load_bound(self.channel).filter(|&bound| bound < topics);
        let bound = bound.filter(|_| self.lanes.has_proved_bounds)?;
        Some(format!("{} ≤ {}", words::whole(self.load), words::whole(bound as u64)))
    }

    fn title(&self, height: f32, picture: &mut Picture) {
        let (y, font) = (self.area.min.y + height * if height < 20.0 { 0.53 } else { 0.47 }, self.font);
        let name = format!("Channel {}", self.channel.number());
        let after_name = self.area.min.x + text_width(&name, font) + font * 0.7;
        let name = self.text("lane-name", Point::new(self.area.min.x, y), name, true);
        picture.push(name.anchored(Anchor::Start));
        let (state, seats) = self.words_of_title();
        let seats_width = seats.as_deref().map_or(0.0, |seats| text_width(seats, font * 0.92));
        let has_room = |text: &String| after_name + text_width(text, font) + seats_width < self.area.max.x;
        if let Some(state) = state.into_iter().find(has_room) {
            let state = self.text("lane-state", Point::new(after_name, y), state, false);
            picture.push(state.filled(self.look.palette.ink).anchored(Anchor::Start));
        }
        if let Some(seats) = seats {
            let seats = self.text("lane-figures", Point::new(self.area.max.x, y), seats, false);
            picture.push(self.warned_if_overfull(seats).anchored(Anchor::End));
        }
    }

    /// What follows the name, in its forms from the longest, and what stands at the right end.
    fn words_of_title(&self) -> (Vec<String>, Option<String>) {
        let k = self.lanes.k;
        if self.is_being_built() {
            return (prospect::loads(self.look).into(), Some(prospect::verdict(self.look, k)));
        }
        if self.load == 0 {
            return (Vec::new(), None);
        }
        let load = format!("load {}", self.load_with_bound().unwrap_or_else(|| words::whole(self.load)));
        let origin = self.look.aside.origins.iter().find(|origin| origin.0 == self.channel);
        let mut forms = Vec::from_iter(origin.map(|origin| format!("{}, {load}", origin.1)));
        // On a slide the sum above is enough, with the same figure in the same colour.
        if !self.look.is_on_slide || self.load_with_bound().is_some() {
            forms.push(load);
        }
        // For channel allocation, the lines that cross the lanes have the right end.
        let is_limited = self.lanes.problem == Problem::EdgePartitioning;
        (
            forms,
            is_limited.then(|| format!("{} of {}", words::whole(self.requests), words::count(k, "request"))),
        )
    }

    fn ends(&self, measures: &Measures, picture: &mut Picture) {
        let tile_pitch = measures.tile_pitch();
        let y = self.track.centre().y;
        let number = format!("{}{}", measures.before_number, self.channel.number());
        let at = Point::new(self.track.min.x - self.font * 0.6, y);
        picture.push(self.text("lane-name", at, number, true).anchored(Anchor::End));
        if self.load == 0 {
            return;
        }
        // Past the palette's end, the number is underlined as its requests are drawn.
        let has_dashes = self.featured.is_none() && !self.look.palette.dashes(self.channel).is_empty();
        if has_dashes && self.area.size().y > self.font * 1.45 {
            let end = at + Point::new(0.0, self.font * 0.64);
            let line = Shape::line(self.key("lane-dashes"), Point::new(self.area.min.x, end.y), end);
            picture.push(line.stroked(self.look.channel_stroke(self.channel, 1.8)));
        }
        let end = Point::new(self.track.min.x + tile_pitch * self.load as f32 + self.font * 0.35, y);
        let has_room = |text: &String| end.x + text_width(text, self.font * 0.92) < self.area.max.x;
        let is_limited = self.lanes.problem == Problem::EdgePartitioning;
        let figures = match self.words_at_end().into_iter().find(has_room) {
            Some(words) => self.text("lane-figures", end, words, false).anchored(Anchor::Start),
            None if measures.has_unit => self
                .text("lane-figures", end, words::count(self.load, "topic"), false)
                .anchored(Anchor::Start),
            None if self.lanes.brush.is_some() && is_limited => {
                // Alone, the fraction could be read as the load.
                let (load, seats) = (words::whole(self.load), format!("{}/{}", self.requests, self.lanes.k));
                let has_load = has_room(&format!("{load}({seats})"));
                let load = has_load.then(|| self.text("lane-load", end, load, true).anchored(Anchor::Start));
                picture.shapes.extend(load);
                let seats = if has_load { format!("({seats})") } else { seats };
                self.text("lane-figures", Point::new(self.area.max.x, y), seats, false).anchored(Anchor::End)
            }
            // In its channel's colour, as the same figure is in the sum above.
            None => self.text("lane-figures", end, words::whole(self.load), true).anchored(Anchor::Start),
        };
        picture.push(self.warned_if_overfull(figures));
    }

    /// What may follow the tiles in place of a bare figure, from the longest form.
    fn words_at_end(&self) -> Vec<String> {
        if self.lanes.brush.is_none() || self.lanes.problem == Problem::ChannelAllocation {
            return Vec::from_iter(self.load_with_bound());
        }
        let seats = format!("{} of {}", words::whole(self.requests), words::count(self.lanes.k, "request"));
        vec![format!("load {} · {seats}", words::whole(self.load)), seats]
    }
}
