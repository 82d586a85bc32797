//! A distributed run: the rack of servers beside the graph, and the messages on their way.

use super::Plan;
use crate::{
    model::{Point, words},
    picture::{Anchor, Area, Colour, Key, Look, Picture, Piece, Shape, Target, geometry::Taken, text_width},
    trace::{Actor, Message, ServerState, ServerView, Tone, Traffic, server_name},
};

const MOST_SERVERS: usize = 60;
const MOST_MESSAGES: usize = 300;
const HEADING: f32 = 24.0;

pub(super) struct Rack {
    area: Area,
    shown: usize,
    rows: usize,
    cell: Point,
}

impl Rack {
    pub(super) fn new(area: Area, servers: usize) -> Self {
        let (shown, room) = (servers.clamp(1, MOST_SERVERS), area.size() - Point::new(0.0, HEADING));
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
        };
        let is_red = colour == palette.danger;
        let (fill, ink) = if is_red { (colour, colour.for_text()) } else { (palette.paper, palette.ink) };
        let width = if look.pointing.includes(target) { 3.5 } else { 1.6 };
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

    /// Each message rests most of the way to where it is going, and glides there from its sender.
    pub(super) fn messages(&self, plan: &Plan, traffic: &Traffic, picture: &mut Picture) {
        let palette = plan.look.palette;
        let stride = traffic.messages.len().div_ceil(MOST_MESSAGES).max(1);
        let mut taken = Taken::default();
        plan.topics
            .iter()
            .for_each(|&topic| taken.add(Area::centred(plan.at(topic), Point::new(1.6, 1.6) * plan.radius)));
        let (mut trails, mut tokens) = (Vec::new(), Vec::new());
        for (message, index) in traffic.messages.iter().zip(0..).step_by(stride) {
            let Some((from, to)) = self.route(plan, message) else { continue };
            if message.along().is_none() {
                trails.extend([Piece::Move(from), Piece::Line(to)]);
            }
            let text = traffic.token(message);
            let colour = colour_of(plan.look, traffic, message);
            let size = (plan.font_size() * 0.72).min(plan.radius + 2.0);
            let (key, is_lettered) = (plan.look.step as u32, size >= 8.0 && !text.is_empty());
            let width = if is_lettered { text_width(&text, size) + size * 0.6 } else { 0.0 };
            let body = resting_place(
                from,
                to,
                plan.radius,
                Point::new(width.max(size * 1.3), size * 1.3),
                &mut taken,
            );
            let at = body.centre();
            tokens.push(
                Shape::rect(Key("message", index, key), body, size * 0.65)
                    .filled(colour)
                    .outlined(palette.ink, 1.0)
                    .arriving_from(from - at),
            );
            if is_lettered {
                tokens.push(
                    Shape::text(Key("wording", index, key), at, text, size, colour.for_text())
                        .bold()
                        .arriving_from(from - at),
                );
            }
        }
        picture.push(Shape::path(Key("trails", 0, 0), trails).outlined(palette.line, 1.0).faded(0.35));
        picture.shapes.extend(tokens);
    }

    fn route(&self, plan: &Plan, message: &Message) -> Option<(Point, Point)> {
        let place = |actor| match (actor, message.along()) {
            (Actor::Topic(topic), Some(request)) => Some(plan.end(request, topic)),
            (Actor::Topic(topic), _) => Some(plan.at(topic)),
            (Actor::Server(index), _) => ((index as usize) < self.shown).then(|| {
                let slot = self.slot(index as usize);
                let is_beside = self.area.min.x > plan.frame.centre().x;
                if is_beside {
                    Point::new(slot.min.x, slot.centre().y)
                } else {
                    Point::new(slot.centre().x, slot.min.y)
                }
            }),
        };
        Some((place(message.from)?, place(message.to)?))
    }
}

/// The free spot on a route that is nearest to its end.
fn resting_place(from: Point, to: Point, radius: f32, size: Point, taken: &mut Taken) -> Area {
    let (length, way) = ((to - from).length(), (to - from).unit());
    let shortfalls =
        (0..24).map(|step| radius + 12.0 + step as f32 * 7.0).filter(|&short| short < length - radius);
    let mut spots = shortfalls.map(|short| Area::centred(to - way * short, size));
    let spot = spots.find(|&spot| taken.is_free(spot)).unwrap_or(Area::centred(from.towards(to, 0.6), size));
    taken.add(spot.grown(-1.0, -1.0));
    spot
}

fn colour_of(look: Look, traffic: &Traffic, message: &Message) -> Colour {
    let palette = look.palette;
    match traffic.tone(message) {
        Tone::Neutral => palette.focus,
        Tone::Positive => traffic.channel(message).map_or(palette.paper, |channel| palette.channel(channel)),
        Tone::Negative => palette.danger,
    }
}
