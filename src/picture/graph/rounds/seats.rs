//! A server's name and its seats.

use super::server::Server;
use crate::{
    model::{Point, words},
    picture::{Anchor, Area, Key, Look, Picture, Piece, Shape, text_width},
    trace::{ServerState, server_name},
};

/// Narrower seats cannot be counted, and become a bar.
const LEAST_SEAT: f32 = 6.0;
/// In lines of the heading. A narrower one has its seats on a second line.
const WIDTH_OF_ONE_LINE: f32 = 12.5;

pub(super) fn heading_height(width: f32, line: f32) -> f32 {
    if width < line * WIDTH_OF_ONE_LINE { line.min((width / 14.0).max(26.0)) * 1.8 } else { line }
}

pub(super) fn draw_heading(look: Look, server: &Server, area: Area, picture: &mut Picture) {
    let is_one_line = area.size().x >= area.size().y * WIDTH_OF_ONE_LINE;
    let (first, second) = area.cut_top(if is_one_line { area.size().y } else { area.size().y / 1.8 });
    let (size, y) = (first.size().y * 0.62, first.centre().y);
    let count_size = (size * 0.76).max(11.0);
    let fits =
        |name: &str, count: &str| text_width(name, size) + text_width(count, count_size) <= area.size().x;
    let (name, count) = name_and_count(server, fits);
    let seats = words::count(server.seats, "seat");
    // The room does not depend on the count, so the seats stay in place as they fill.
    let count_width = text_width(&format!("{} claims, {seats}", words::whole(server.seats)), count_size);
    let between =
        first.cut_left(first.size().x - count_width - 2.0).0.cut_left(text_width(&name, size) + 14.0).1;
    picture.push(name_text(server, name, Point::new(area.min.x, y), size));
    picture
        .push(count_text(look, server, count, Point::new(area.max.x, y), count_size).anchored(Anchor::End));
    let row = if is_one_line { between.grown(0.0, -size * 0.25) } else { second.grown(0.0, -2.0) };
    draw_row(look, server, row, if is_one_line { Anchor::End } else { Anchor::Start }, picture);
}

/// Beside the graph.
pub(super) fn draw_heading_in_three_lines(look: Look, server: &Server, area: Area, picture: &mut Picture) {
    let line = area.size().y / 3.0;
    let (name, count) = name_and_count(server, |_, count| text_width(count, line * 0.55) <= area.size().x);
    let start_of = |row: f32| area.min + Point::new(0.0, line * (row + 0.5));
    picture.push(name_text(server, name, start_of(0.0), line * 0.76));
    draw_row(look, server, area.grown(0.0, -line - 2.0), Anchor::Start, picture);
    picture.push(count_text(look, server, count, start_of(2.0), line * 0.6).anchored(Anchor::Start));
}

fn name_text(server: &Server, name: String, at: Point, size: f32) -> Shape {
    Shape::text(Key("name", server.slot, 0), at, name, size, server.text_colour)
        .bold()
        .anchored(Anchor::Start)
}

fn count_text(look: Look, server: &Server, count: String, at: Point, size: f32) -> Shape {
    let text = Shape::text(Key("seat-count", server.slot, 0), at, count, size, look.palette.ink);
    if server.is_overloaded() { text.filled(server.text_colour).bold() } else { text }
}

/// The fullest wording of a heading that `fits`.
fn name_and_count(server: &Server, fits: impl Fn(&str, &str) -> bool) -> (String, String) {
    let letter = server_name(server.letter);
    let name = format!("Server {letter}");
    let claims = words::whole(server.claims.len());
    let (seats, number) = (words::count(server.seats, "seat"), words::whole(server.seats));
    let (long, short) = match server.is_overloaded() {
        true => (format!("{claims} claims, {seats}"), format!("{claims} for {number}")),
        false if server.seats_no_one() => (format!("{claims} unanswered"), format!("{claims} waiting")),
        false => (format!("{claims} of {seats}"), format!("{claims} of {number}")),
    };
    if fits(&name, &long) {
        (name, long)
    } else if fits(&name, &short) {
        (name, short)
    } else {
        (letter, short)
    }
}

/// A square for each seat, and one past a gap for each claim too many. Those are red only if the run ends.
pub(super) fn draw_row(look: Look, server: &Server, area: Area, anchor: Anchor, picture: &mut Picture) {
    let (palette, claims, seats) = (look.palette, server.claims.len(), server.seats);
    let (places, gap) = (claims.max(seats), if claims > seats { 5.0 } else { 0.0 });
    let pitch = ((area.size().x - gap) / places as f32).min(area.size().y * 1.16);
    let left = if anchor == Anchor::End { area.max.x - gap - pitch * places as f32 } else { area.min.x };
    let span = |from: usize, to: usize| {
        let left = left + if from >= seats { gap } else { 0.0 };
        let height = area.size().y.min((pitch * 1.5).max(12.0));
        let corner = Point::new(left + from as f32 * pitch, area.centre().y - height / 2.0);
        Area::new(corner, Point::new((to - from) as f32 * pitch, height))
    };
    let mut add = |role, from: usize, area: Area, fill, rim| {
        let seat = Shape::rect(Key(role, server.slot, from as u32), area, (pitch * 0.16).min(4.0));
        picture.push(seat.filled(fill).outlined(rim, 1.2));
    };
    let excess = if server.is_failing() { palette.danger } else { palette.faint };
    if pitch < LEAST_SEAT {
        add("free-seat", 0, span(0, seats), palette.paper, server.colour);
        if claims > 0 {
            add("seat", 0, span(0, claims.min(seats)), server.colour, server.colour);
        }
        if claims > seats {
            add("seat", seats, span(seats, claims), excess, excess);
        }
        return;
    }
    let denied = if server.is_overloaded() { palette.ink } else { palette.line };
    let (mut crosses, mut crosses_on_red, mut ticks) = (Vec::new(), Vec::new(), Vec::new());
    for place in 0..places {
        let area = span(place, place + 1).grown(-pitch * 0.07 - 0.6, 0.0);
        match place {
            // One that fails has refused no one.
            _ if place < seats && server.state == ServerState::Crashed => {
                add("seat", place, area, server.colour, server.colour)
            }
            _ if place < claims.min(seats) && server.seats_no_one() => {
                add("seat", place, area, palette.paper, denied);
                crosses.extend(cross(area));
            }
            // A claim with no seat has no square round its cross.
            _ if place >= seats && !server.is_failing() && server.seats_no_one() => {
                add("seat", place, area, palette.panel, palette.panel);
                crosses.extend(cross(area));
            }
            _ if place >= seats && !server.is_failing() => add("seat", place, area, excess, excess),
            _ if place >= seats => {
                add("seat", place, area, palette.danger, palette.danger);
                crosses_on_red.extend(cross(area));
            }
            _ if place < claims => {
                add("seat", place, area, server.colour, server.colour);
                if matches!(server.state, ServerState::Channel(_)) {
                    ticks.extend(tick(area));
                }
            }
            _ => add("free-seat", place, area, palette.paper, server.colour),
        }
    }
    if !ticks.is_empty() {
        let ticks = Shape::path(Key("granted", server.slot, 0), ticks);
        picture.push(ticks.outlined(server.colour.for_text(), (pitch * 0.11).max(1.2)));
    }
    if !crosses.is_empty() {
        picture.push(Shape::path(Key("denied", server.slot, 0), crosses).outlined(denied, 1.8));
    }
    if !crosses_on_red.is_empty() {
        let crosses = Shape::path(Key("seatless", server.slot, 0), crosses_on_red);
        picture.push(crosses.outlined(palette.danger.for_text(), 1.8));
    }
}

fn tick(seat: Area) -> [Piece; 3] {
    let arm = seat.size().x.min(seat.size().y) * 0.26;
    let corner = |x: f32, y: f32| seat.centre() + Point::new(x, y) * arm;
    [Piece::Move(corner(-1.0, 0.0)), Piece::Line(corner(-0.3, 0.8)), Piece::Line(corner(1.1, -0.8))]
}

pub(super) fn cross(seat: Area) -> [Piece; 4] {
    let arm = seat.size().x.min(seat.size().y) * 0.26;
    let end = |x: f32, y: f32| seat.centre() + Point::new(x, y) * arm;
    [
        Piece::Move(end(-1.0, -1.0)),
        Piece::Line(end(1.0, 1.0)),
        Piece::Move(end(1.0, -1.0)),
        Piece::Line(end(-1.0, 1.0)),
    ]
}
