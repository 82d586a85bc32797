//! The view by channel: one small picture for each, in the same positions if they fit, and the broadcast.

use std::borrow::Cow;

use super::{
    Anchor, Area, Camera, Key, Look, Picture, Piece, Scroll, Shape, Target, broadcast, geometry, graph, lanes,
};
use crate::{
    model::{ChannelId, Point, RequestId, TopicId, words},
    trace::RequestState,
};

const TITLE: f32 = 22.0;
/// A smaller frame has the compact broadcast, or plain lanes if even that has no room.
const LEAST_FOR_BROADCAST: Point = Point::new(480.0, 280.0);
/// The height of a small picture.
const LEAST_HEIGHT: f32 = 92.0;
/// In a lower space, two rows of them lose some names.
const TWO_ROWS_WITH_NAMES: f32 = 196.0;
/// The width of a small picture that names its channel and its topics.
const LEAST_FOR_NAMES: f32 = 132.0;
/// The size of one that also has dots for the other topics.
const LEAST_FOR_CONTEXT: Point = Point::new(300.0, 200.0);
/// A small picture shows an even sample of more than this.
const MOST_DRAWN: usize = 250;

pub(super) fn draw(look: Look, scroll: Option<Point>, frame: Area, picture: &mut Picture) {
    let channels = look.scene.channels();
    let (members, tiles) = (look.scene.requests_by_channel(), look.scene.rows_in_use());
    // A result is read from its first channel.
    let latest = tiles.iter().rfind(|&&row| row < channels.len()).filter(|_| look.scene.is_partial());
    let latest = latest.map(|&row| ChannelId::new(row));
    let on_air = look.isolated().or(look.focus.channel);

    let is_small = frame.size().x < LEAST_FOR_BROADCAST.x || frame.size().y < LEAST_FOR_BROADCAST.y;
    let (grid, rest) = shares(frame, is_small, tiles.len());
    match look.lanes.filter(|_| is_small) {
        Some(lanes) => {
            if !broadcast::compact::draw(look, rest.grown(-3.0, 0.0), picture) {
                lanes::draw(look, lanes, None, rest.grown(8.0, 0.0), picture);
            }
        }
        None => broadcast::draw(look, broadcast::Wishes::OfChosenChannel, rest.grown(4.0, 0.0), picture),
    }
    let beside_scroll_bar = grid.size() - Point::new(8.0, 0.0);
    let (columns, rows) = columns_and_rows(beside_scroll_bar, tiles.len());
    let room = if columns * rows < tiles.len() { beside_scroll_bar } else { grid.size() };
    let cell = Point::new(room.x / columns as f32, room.y / rows as f32);
    let followed =
        tiles.iter().position(|&row| Some(ChannelId::new(row)) == look.focus.channel.or(latest)).unwrap_or(0);
    let wanted =
        scroll.unwrap_or(Point::new(0.0, (followed / columns + 1).saturating_sub(rows) as f32 * cell.y));
    picture.scroll = Scroll::new(
        wanted,
        Point::new(0.0, tiles.len().div_ceil(columns).saturating_sub(rows) as f32 * cell.y),
    );
    let first = (picture.scroll.at.y / cell.y).round() as usize * columns;

    let for_names = if cell.x > LEAST_FOR_NAMES { 18.0 } else { 4.0 };
    let drawing = Area { min: Point::new(0.0, TITLE), max: cell };
    let drawing = drawing.grown(-cell.x * 0.13 - for_names, -cell.y * 0.09 - 9.0);
    let camera = Camera::fitting(look.positions, drawing);
    for (place, &row) in tiles.iter().skip(first).take(rows * columns).enumerate() {
        let corner =
            grid.min + Point::new((place % columns) as f32 * cell.x, (place / columns) as f32 * cell.y);
        let channel = (row < channels.len()).then(|| ChannelId::new(row));
        let area = Area::new(corner, cell).grown(-3.0, -3.0);
        let topics = match channel {
            Some(_) => Cow::from(&channels[row].topics),
            None if members.row(row).len() <= MOST_DRAWN => look.instance().union_of(members.row(row)).into(),
            None => Cow::default(),
        };
        let mut tile = Tile { look, channel, topics: &topics, area, camera: camera.panned(corner) };
        if tile.is_close_up() {
            let own: Vec<Point> = tile.topics.iter().map(|topic| look.positions[topic.index()]).collect();
            // The requests that wait come last and are the most, so they take the rest of their row.
            let spare = if channel.is_none() { (columns - 1 - place % columns) as f32 * cell.x } else { 0.0 };
            tile.area.max.x += spare;
            let mut room = room_of_close_up(cell, drawing);
            room.max.x += spare;
            // An outline round several topics would cross the title.
            room.min.y += if look.instance().width() > 2 { 7.0 } else { 0.0 };
            tile.camera = Camera::fitting(&own, room).panned(corner);
        }
        tile.draw(members.row(row), channel.is_some() && channel == on_air, picture);
    }
    picture.add_scroll_bars(grid, &look.palette);
    picture.is_heavy = picture.shapes.len() > 3500;
}

/// The room for `count` small pictures, and that for the broadcast.
fn shares(frame: Area, is_small: bool, count: usize) -> (Area, Area) {
    let (inner, size) = (frame.grown(-8.0, -2.0), frame.size());
    if size.x >= (size.y * 1.7).max(if is_small { 600.0 } else { 800.0 }) {
        return inner.cut_left(size.x * if is_small { 0.52 } else { 0.45 });
    }
    let two_rows = 2.0 * LEAST_HEIGHT + 1.0;
    let beside_broadcast = inner.size().y - broadcast::compact::least_height(count) - 0.5;
    inner.cut_top(match is_small {
        true if beside_broadcast >= two_rows => {
            let beside_stripes = inner.size().y - broadcast::compact::wanted_height(count) - 0.5;
            beside_stripes.min(size.y * 0.6).max(beside_broadcast.min(TWO_ROWS_WITH_NAMES))
        }
        true if count <= 6 && size.y >= 370.0 => size.y * 0.5,
        _ if size.y < 420.0 => size.y * 0.38,
        true => size.y * 0.55,
        false => size.y * 0.42,
    })
}

/// For the centres of its discs, with room for names below the last row. `usual` is that of the whole graph.
fn room_of_close_up(cell: Point, usual: Area) -> Area {
    let is_beside_title = cell.y < 110.0 && cell.x >= 200.0;
    // From 11 on, a name can stand beside a disc of the top row and clear the title.
    let below_title = (cell.y * 0.25 - 19.0).clamp(if cell.y >= 102.0 { 11.0 } else { 7.0 }, 24.0);
    let min = match is_beside_title {
        true => Point::new(cell.x * 0.38, 24.0),
        false => Point::new(usual.min.x - 10.0, TITLE + below_title),
    };
    Area { min, max: Point::new(usual.max.x + 10.0, cell.y - (cell.y * 0.16).max(26.0)) }
}

/// Those that make the small graphs largest. If not all have room, the rest are scrolled to.
fn columns_and_rows(room: Point, count: usize) -> (usize, usize) {
    let most_rows = ((room.y / LEAST_HEIGHT) as usize).max(1);
    let most_columns = ((room.x / 84.0) as usize).max(1);
    let least_columns = ((room.x / room.y.max(1.0) / 1.7).round() as usize).clamp(1, most_columns);
    let rows_with = |columns: usize| count.div_ceil(columns).max(1);
    let size_with =
        |columns: usize| (room.x / columns as f32 / 1.5).min(room.y / rows_with(columns) as f32 - TITLE);
    let fitting = (least_columns..=most_columns).filter(|&columns| rows_with(columns) <= most_rows);
    let columns =
        fitting.rev().max_by(|&a, &b| size_with(a).total_cmp(&size_with(b))).unwrap_or(most_columns);
    (columns, rows_with(columns).min(most_rows))
}

struct Tile<'a> {
    look: Look<'a>,
    /// None for the unplaced requests.
    channel: Option<ChannelId>,
    topics: &'a [TopicId],
    area: Area,
    camera: Camera,
}

fn sample<T: Copy>(items: &[T]) -> impl Iterator<Item = T> {
    items.iter().copied().step_by(items.len().div_ceil(MOST_DRAWN).max(1))
}

impl Tile<'_> {
    fn at(&self, topic: TopicId) -> Point {
        self.camera.to_screen(self.look.positions[topic.index()])
    }

    fn has_names(&self) -> bool {
        self.area.size().x > LEAST_FOR_NAMES && (1..=12).contains(&self.topics.len())
    }

    /// It is too small for names among all the topics, so its own fill it.
    fn is_close_up(&self) -> bool {
        self.has_names()
            && (self.area.size().y < LEAST_FOR_CONTEXT.y || self.area.size().x < LEAST_FOR_CONTEXT.x)
    }

    fn key(&self, role: &'static str, item: u32) -> Key {
        Key(role, self.channel.map_or(u32::MAX, |channel| channel.0), item)
    }

    fn draw(&self, requests: &[RequestId], is_on_air: bool, picture: &mut Picture) {
        let (look, palette, size) = (self.look, self.look.palette, self.area.size());
        let colour = self.channel.map_or(palette.line, |channel| look.channel_colour(channel));
        let topics = self.topics;
        let border = Shape::rect(self.key("border", 0), self.area, 8.0)
            .outlined(if is_on_air { colour } else { palette.grid }, if is_on_air { 3.0 } else { 1.0 });
        picture.push(Shape { target: self.channel.map(Target::Channel), ..border });
        let title = match self.channel.map(ChannelId::number) {
            Some(number) if size.x > LEAST_FOR_NAMES => {
                format!("Channel {number}")
            }
            Some(number) => format!("{number} · load {}", words::whole(topics.len())),
            None => format!("Unplaced: {}", words::whole(requests.len())),
        };
        let ink = self.channel.map_or(palette.ink, |channel| palette.channel_text(channel));
        let title =
            Shape::text(self.key("title", 0), self.area.min + Point::new(9.0, 13.0), title, 14.0, ink);
        let title = title.bold().anchored(Anchor::Start);
        picture.push(title.clone());

        let count = look.instance().topic_count();
        let in_sight = if self.is_close_up() { topics.len().max(8) } else { count.max(1) };
        let radius = (0.125 * (size.x * size.y / in_sight as f32).sqrt()).clamp(1.5, 14.0);
        let count = if self.is_close_up() { 0 } else { count };
        let context =
            (0..count).step_by(count.div_ceil(MOST_DRAWN).max(1)).map(|topic| self.at(TopicId::new(topic)));
        picture.push(
            Shape::path(
                self.key("context", 0),
                context.flat_map(|at| Piece::dot(at, radius * 0.6)).collect(),
            )
            .filled(palette.grid),
        );
        let focused = look.focused_requests();
        sample(requests).for_each(|request| {
            self.request(request, radius, focused.binary_search(&request).is_ok(), picture)
        });
        for topic in look.focus.topics.iter().copied().take(20).filter(|_| self.channel.is_none()) {
            picture.push(
                Shape::circle(self.key("halo", topic.0), self.at(topic), radius + 3.0)
                    .filled(palette.focus)
                    .outlined(palette.ink, 1.0),
            );
        }
        for topic in sample(topics) {
            let dot = |role| Shape::circle(self.key(role, topic.0), self.at(topic), radius);
            let dot = match self.channel {
                Some(_) => dot("wedge").filled(colour),
                None if look.focus.topics.contains(&topic) => dot("unsent").filled(palette.focus),
                None => dot("unsent").filled(palette.paper).outlined(colour, 1.3),
            };
            let dot = dot.standing_for(Target::Topic(topic));
            picture.push(if look.is_marked(topic) { dot.outlined(palette.ink, 3.0) } else { dot });
        }
        if self.has_names() {
            self.labels(requests, radius, &title, picture);
        }
    }

    fn request(&self, request: RequestId, radius: f32, is_focused: bool, picture: &mut Picture) {
        let look = self.look;
        let corners = geometry::convex_hull(
            look.instance().topics_of(request).iter().map(|&topic| self.at(topic)).collect(),
        );
        let stroke = look.request_stroke(request, (radius * 0.45).max(1.0));
        let key = self.key("link", request.0);
        let shape = match (&corners[..], look.instance().topics_of(request).len()) {
            (&[from, to], 2) => Shape::line(key, from, to),
            _ if look.scene.request(request) == RequestState::SetAside => {
                Shape::rounded_hull(key, &corners, radius * 1.6)
            }
            _ => Shape::rounded_hull(key, &corners, radius * 1.6).tinted(stroke.colour, 0.08),
        };
        if is_focused || look.pointing.includes(Target::Request(request)) {
            let colour = if is_focused { look.palette.focus } else { look.palette.faint };
            picture.push(
                Shape { fill: None, ..shape.clone() }
                    .keyed(self.key("glow", request.0))
                    .outlined(colour, stroke.width + 4.0),
            );
        }
        picture.push(shape.stroked(stroke).standing_for(Target::Request(request)));
    }

    fn labels(&self, requests: &[RequestId], radius: f32, title: &Shape, picture: &mut Picture) {
        let instance = self.look.instance();
        let ends = |request| <[TopicId; 2]>::try_from(instance.topics_of(request)).ok();
        let lines: Vec<[Point; 2]> =
            sample(requests).filter_map(ends).map(|ends| ends.map(|end| self.at(end))).collect();
        let frame = self.area.grown(0.0, -2.0);
        let key = |topic: TopicId| self.key("caption", topic.0);
        let drawn =
            graph::Drawn { camera: self.camera, frame, topics: self.topics, radius, lines: &lines, title };
        picture.shapes.extend(graph::names(self.look, drawn, key));
    }
}
