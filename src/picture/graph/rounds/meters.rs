//! The servers that are not drawn whole: each its letter, its seats and their count.

use super::{arrangement::GAP, seats, server::Server};
use crate::{
    model::{Point, words},
    picture::{Anchor, Area, Key, Look, Picture, Shape, Target, text_width},
    trace::{ServerState, server_name},
};

const LEAST_CELL: Point = Point::new(120.0, 22.0);
const MOST_CELL: Point = Point::new(520.0, 46.0);

pub(super) fn draw(look: Look, servers: &[&Server], area: Area, picture: &mut Picture) {
    if servers.is_empty() {
        return;
    }
    let most_rows = ((area.size().y / LEAST_CELL.y) as usize).max(1);
    let most_columns = ((area.size().x / LEAST_CELL.x) as usize).max(1);
    let columns = servers.len().div_ceil(most_rows).min(most_columns);
    let rows = servers.len().div_ceil(columns).min(most_rows);
    // Wide ones have the gap of the panels, and line up with them.
    let gap = if area.size().x / columns as f32 > 250.0 { GAP } else { 4.0 };
    let size = Point::new(
        ((area.size().x + gap) / columns as f32).min(MOST_CELL.x),
        (area.size().y / rows as f32).min(MOST_CELL.y),
    );
    let cell = |place: usize| {
        let offset = Point::new((place % columns) as f32 * size.x, (place / columns) as f32 * size.y);
        Area::new(area.min + offset, size).cut_top(size.y * 0.9).0.cut_left(size.x - gap).0
    };
    let shown = if servers.len() > rows * columns { rows * columns - 1 } else { servers.len() };
    for (place, server) in servers[..shown].iter().enumerate() {
        meter(look, server, cell(place), picture);
    }
    if shown < servers.len() {
        let claims: usize = servers[shown..].iter().map(|server| server.claims.len()).sum();
        let text =
            format!("{} at {} more", words::count(claims, "claim"), words::whole(servers.len() - shown));
        let size = (size.x / text_width(&text, 1.0)).clamp(11.0, 14.0);
        let at = cell(shown).centre();
        picture.push(Shape::text(Key("seat-count", u32::MAX, 0), at, text, size, look.palette.line));
    }
}

fn meter(look: Look, server: &Server, area: Area, picture: &mut Picture) {
    let (palette, slot) = (look.palette, server.slot);
    let trouble = match server.state {
        ServerState::Down => Some(("is down", palette.ink, palette.ink.for_text())),
        ServerState::Refused => Some(("says No", palette.panel, palette.ink)),
        ServerState::Crashed => Some(("fails", palette.danger, palette.danger.for_text())),
        ServerState::Open | ServerState::Channel(_) => None,
    };
    let ground = Shape::rect(Key("server", slot, 0), area, 7.0).standing_for(Target::Server(slot));
    let ground = ground.filled(trouble.map_or(palette.panel, |(_, fill, _)| fill));
    let is_marked = look.pointing.includes(Target::Server(slot));
    picture.push(if is_marked { ground.outlined(palette.line, 1.5) } else { ground });

    let (inner, y) = (area.grown(-7.0, 0.0), area.centre().y);
    let size = (area.size().y * 0.5).clamp(12.0, 18.0);
    let ink = trouble.map(|(_, _, ink)| ink);
    let letter = server_name(server.letter);
    let name = trouble.map_or(letter.clone(), |(words, ..)| format!("{letter} {words}"));
    let name = Shape::text(
        Key("name", slot, 0),
        Point::new(inner.min.x, y),
        name,
        size,
        ink.unwrap_or(server.text_colour),
    );
    picture.push(name.bold().anchored(Anchor::Start));
    let count = format!("{}/{}", words::whole(server.claims.len()), words::whole(server.seats));
    let count_size = (size * 0.8).max(11.0);
    let count_width = text_width(&format!("{0}/{0}", words::whole(server.seats)), count_size);
    let colour = ink.unwrap_or(if server.is_failing() { palette.danger } else { palette.ink });
    let count =
        Shape::text(Key("seat-count", slot, 0), Point::new(inner.max.x, y), count, count_size, colour);
    picture.push(count.anchored(Anchor::End));
    if trouble.is_none() {
        let row = inner
            .cut_left(inner.size().x - count_width - 4.0)
            .0
            .cut_left(size * (0.5 + 0.7 * letter.len() as f32))
            .1;
        seats::draw_row(look, server, row.grown(0.0, -area.size().y * 0.24), Anchor::Start, picture);
    }
}
