//! The rack of servers beside the graph of a distributed run.

use crate::{
    model::{Point, words},
    picture::{Anchor, Area, Key, Look, Picture, Shape, Target, text_width},
    trace::{Actor, ServerState, ServerView, server_name},
};

const MOST_SERVERS: usize = 60;
const HEADING: f32 = 24.0;
const LINE: f32 = 17.0;

pub(super) struct Rack {
    area: Area,
    shown: usize,
    rows: usize,
    cell: Point,
}

fn footnote_lines(area: Area) -> usize {
    if area.size().x < 330.0 { 2 } else { 1 }
}

impl Rack {
    pub(super) fn new(area: Area, servers: usize) -> Self {
        let (shown, room) = (
            servers.clamp(1, MOST_SERVERS),
            area.size() - Point::new(0.0, HEADING + LINE * footnote_lines(area) as f32),
        );
        let cell = |columns: usize| {
            Point::new(room.x / columns as f32, (room.y / shown.div_ceil(columns) as f32).min(60.0))
        };
        let legibility = |columns: &usize| f32::min(cell(*columns).x / 3.6, cell(*columns).y);
        let columns = (1..=8).rev().max_by(|a, b| legibility(a).total_cmp(&legibility(b))).unwrap_or(1);
        Self { area, shown, rows: shown.div_ceil(columns), cell: cell(columns) }
    }

    fn slot(&self, index: usize) -> Area {
        let offset = Point::new(
            (index / self.rows) as f32 * self.cell.x,
            HEADING + (index % self.rows) as f32 * self.cell.y,
        );
        Area::new(self.area.min + offset, self.cell).grown(-2.0, -self.cell.y * 0.07)
    }

    pub(super) fn draw(&self, look: Look, picture: &mut Picture) {
        let servers = look.focus.traffic.as_ref().map_or(&[][..], |traffic| &traffic.servers);
        let heading = match servers.len() {
            0 => "No server is open".into(),
            all if all > self.shown => format!("{} of {} servers", self.shown, words::whole(all)),
            _ => "Servers: claims of k".into(),
        };
        let heading = Shape::text(
            Key("rack", 0, 0),
            self.area.min + Point::new(2.0, 10.0),
            heading,
            14.0,
            look.palette.line,
        );
        picture.push(heading.anchored(Anchor::Start));
        let seats = look.focus.traffic.as_ref().map_or(1, |traffic| traffic.seats);
        servers
            .iter()
            .take(self.shown)
            .zip(0..)
            .for_each(|(server, index)| self.server(look, server, index, seats, picture));
    }

    fn server(&self, look: Look, server: &ServerView, index: u32, seats: usize, picture: &mut Picture) {
        let (palette, area, target) = (look.palette, self.slot(index as usize), Target::Server(index));
        let (colour, word, opacity) = match server.state {
            ServerState::Open => (palette.line, String::new(), 1.0),
            ServerState::Channel(channel) => (
                palette.channel(channel),
                format!("→ channel {}", channel.number()),
                look.channel_opacity(channel),
            ),
            ServerState::Refused => (palette.danger, "says No".into(), 1.0),
            ServerState::Crashed => (palette.danger, "Failed".into(), 1.0),
            ServerState::Down => (palette.danger, "is down".into(), 1.0),
        };
        let is_red = colour == palette.danger;
        let (fill, ink) = if is_red { (colour, colour.for_text()) } else { (palette.paper, palette.ink) };
        let followed = look.following.map(|following| following.actor);
        let is_followed = followed == Some(Actor::Server(index));
        let is_faded = matches!(followed, Some(Actor::Server(_))) && !is_followed && !is_red;
        let opacity = if is_faded { opacity * 0.55 } else { opacity };
        let width = if look.pointing.includes(target) || is_followed { 3.5 } else { 1.6 };
        let mut add = |shape: Shape| picture.push(shape.faded(opacity));
        add(Shape::rect(Key("server", index, 0), area, 6.0)
            .filled(fill)
            .outlined(colour, width)
            .standing_for(target));

        let size = (area.size().y * 0.42).min(area.size().x / 5.0).clamp(8.0, 18.0);
        let inner = area.grown(-size * 0.45, -area.size().y * 0.13);
        let gauge = Area { min: Point::new(inner.min.x, inner.max.y - area.size().y * 0.17), ..inner };
        let filled =
            Point::new(gauge.size().x * (server.claims.len() as f32 / seats as f32).min(1.0), gauge.size().y);
        add(Shape::rect(Key("gauge", index, 0), gauge, 2.0).tinted(palette.faint, 0.55));
        add(Shape::rect(Key("gauge", index, 1), Area::new(gauge.min, filled), 2.0).filled(if is_red {
            ink
        } else {
            colour
        }));

        let (y, figure) =
            ((inner.min.y + gauge.min.y) / 2.0 - 1.0, format!("{}/{seats}", server.claims.len()));
        let short = format!("{} {}", server_name(index as usize), word.replace("channel ", ""));
        let long = format!("{} {word}", server_name(index as usize));
        let fits = |name: &String| text_width(name, size) + text_width(&figure, size) < inner.size().x;
        let name = if fits(&long) { long } else { short };
        if fits(&name) {
            add(Shape::text(Key("claims", index, 0), Point::new(inner.max.x, y), figure, size, ink)
                .anchored(Anchor::End));
        }
        add(Shape::text(Key("name", index, 0), Point::new(inner.min.x, y), name, size, ink)
            .bold()
            .anchored(Anchor::Start));
    }

    /// Where a message meets a server that is drawn.
    pub(super) fn door(&self, slot: u32, graph: Area) -> Option<Point> {
        let area = ((slot as usize) < self.shown).then(|| self.slot(slot as usize))?;
        Some(match self.area.min.x > graph.centre().x {
            true => Point::new(area.min.x, area.centre().y),
            false => Point::new(area.centre().x, area.min.y),
        })
    }

    /// Up to two phrases, below the servers.
    pub(super) fn footnote(&self, phrases: Vec<String>, look: Look) -> Vec<Shape> {
        let lines = if footnote_lines(self.area) == 1 { vec![phrases.join(" · ")] } else { phrases };
        let top = self.area.min.y + HEADING + self.rows as f32 * self.cell.y + LINE / 2.0;
        let line = |(text, index): (String, u32)| {
            let at = Point::new(self.area.min.x + 2.0, top + index as f32 * LINE);
            let size = 14.0 * (self.area.size().x / text_width(&text, 13.0)).min(1.0);
            Shape::text(Key("footnote", index, 0), at, text, size, look.palette.ink).anchored(Anchor::Start)
        };
        lines.into_iter().zip(0..).map(line).collect()
    }

    pub(super) fn area(&self) -> Area {
        self.area
    }
}
