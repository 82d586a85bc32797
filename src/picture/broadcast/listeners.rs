//! A row's listeners: one below the other with what each wants, or side by side as a crowd.

use super::{
    figures,
    rows::{LEAST_FONT, LINE, Row, is_lit, is_peeled_off},
};
use crate::{
    model::{Point, RequestId, words},
    picture::{Anchor, Area, Colour, Key, Look, Picture, Shape, Target, fitted_text, text_width},
    trace::RequestState,
};

const MOST_NAMED: usize = 8;

/// Whose are written out, where there is room.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::picture) enum Wishes {
    OfAll,
    OfChosenChannel,
}

fn wish(look: Look, request: RequestId) -> String {
    let topics = look.instance().topics_of(request);
    let named = if topics.len() > MOST_NAMED { &topics[..MOST_NAMED - 1] } else { topics };
    let mut names: Vec<String> = named.iter().map(|&topic| look.instance().label(topic).into()).collect();
    let more = topics.len() - named.len();
    names.extend((more > 0).then(|| format!("{} more", words::whole(more))));
    format!("wants {}", words::in_a_list(&names))
}

/// Of a figure and the longest wish among the first few.
pub(super) fn width_of_words(look: Look, font: f32) -> f32 {
    let widths = look.instance().requests().take(40).map(|request| text_width(&wish(look, request), font));
    widths.fold(0.0, f32::max) * 0.93 + font * 2.0
}

/// Of a figure and the longest name of a request among the first few.
pub(super) fn width_of_names(look: Look, font: f32) -> f32 {
    let names = look.instance().requests().take(40).map(|request| look.instance().request_name(request));
    names.map(|name| text_width(&name, font)).fold(0.0, f32::max) * 0.88 + font * 1.4
}

fn colour_of(look: Look, row: &Row) -> Colour {
    row.channel.map_or(look.palette.faint, |channel| look.channel_colour(channel))
}

/// In the largest type that has room for all. If none has, the last cell counts those who are left out.
pub(super) fn draw_in_columns(look: Look, row: &Row, area: Area, picture: &mut Picture) {
    let grid = |(font, width): (f32, f32)| {
        let (columns, lines) = ((area.size().x / width) as usize, (area.size().y / (font * LINE)) as usize);
        (font, columns.max(1), lines.max(1))
    };
    let with_wishes = [14.0, 13.0, LEAST_FONT].map(|font| (font, width_of_words(look, font)));
    let with_names = grid((LEAST_FONT, width_of_names(look, LEAST_FONT)));
    let count = row.listeners.len();
    let fitting = with_wishes.into_iter().map(grid).find(|&(_, columns, lines)| columns * lines >= count);
    let (font, columns, lines) = fitting.unwrap_or(with_names);
    let pitch = area.size().y / count.div_ceil(columns).clamp(1, lines) as f32;
    let cell = Point::new(area.size().x / columns as f32, pitch.min(font * 1.7));
    let shown = if count > columns * lines { columns * lines - 1 } else { count };
    let first = Row { listeners: row.listeners[..shown].to_vec(), ..*row };
    draw_in_cells(look, &first, area.min, (cell, columns), font, picture);
    if shown < count || count == 0 {
        let place = Point::new((shown % columns) as f32, (shown / columns) as f32 + 0.5);
        let at = area.min + Point::new(place.x * cell.x, place.y * cell.y);
        let text = match count {
            0 => "No listener tunes to it.".into(),
            _ => words_on_rest(look, &row.listeners[shown..]),
        };
        picture
            .push(Shape::text(Key("more", 0, 1), at, text, font, look.palette.line).anchored(Anchor::Start));
    }
}

/// Each with its wish or else the name of its request, in so many columns from `corner`.
pub(super) fn draw_in_cells(
    look: Look,
    row: &Row,
    corner: Point,
    (cell, columns): (Point, usize),
    font: f32,
    picture: &mut Picture,
) {
    let has_room = width_of_words(look, font) <= cell.x;
    for (place, &request) in row.listeners.iter().enumerate() {
        let offset = Point::new((place % columns) as f32 * cell.x, (place / columns) as f32 * cell.y);
        let area = Area::new(corner + offset, cell);
        figure(look, request, area, (cell.y * 0.78).min(font * 1.1), colour_of(look, row), picture);
        let at = Point::new(area.min.x + font * 1.3, area.centre().y);
        let text = if has_room { wish(look, request) } else { look.instance().request_name(request) };
        picture.push(words_of(look, request, at, fitted_text(&text, font, (area.max.x - at.x) / 0.88), font));
    }
}

/// Side by side in one line, and then their number.
pub(super) fn draw_counted(look: Look, row: &Row, line: Area, font: f32, picture: &mut Picture) {
    let (height, count) = (line.size().y, row.listeners.len());
    let text = words::count(count, "listener");
    let room = line.size().x - text_width(&text, font) - font;
    // They get smaller before any is left out.
    let pitch = (room / count as f32).clamp(height * 0.55, height);
    let places = (room / pitch + 0.01) as usize;
    let text = if count > places { format!("and {} more", words::whole(count - places)) } else { text };
    let mut rest = line;
    for &request in row.listeners.iter().take(places) {
        let (square, after) = rest.cut_left(pitch);
        figure(look, request, square, (pitch * 1.05).min(height * 0.85), colour_of(look, row), picture);
        rest = after;
    }
    let (key, at) =
        (row.channel.map_or(u32::MAX, |it| it.0), Point::new(rest.min.x + font * 0.3, rest.centre().y));
    picture.push(Shape::text(Key("more", key, 1), at, text, font, look.palette.line).anchored(Anchor::Start));
}

fn words_of(look: Look, request: RequestId, at: Point, text: String, font: f32) -> Shape {
    let ink = match () {
        _ if is_lit(look, request) => look.palette.focus.for_text(),
        _ if look.is_request_dimmed(request) || is_peeled_off(look, request) => look.palette.line,
        _ => look.palette.ink,
    };
    Shape::text(Key("wish", request.0, 0), at, text, font, ink).anchored(Anchor::Start)
}

/// `outlet` is where their wires leave the lane.
pub(super) fn draw(
    look: Look,
    row: &Row,
    outlet: Option<Point>,
    column: Area,
    font: f32,
    picture: &mut Picture,
) {
    let area =
        Area { min: Point::new(column.min.x, row.area.min.y), max: Point::new(column.max.x, row.area.max.y) };
    let area = area.cut_left((column.size().x * 0.16).min(60.0)).1;
    let colour = colour_of(look, row);
    let key = row.channel.map_or(u32::MAX, |channel| channel.0);
    let (ends, rest) = match row.has_words {
        true => with_words(look, row, area, (font, colour), picture),
        false => crowd(look, row, outlet.map_or(area.centre().y, |at| at.y), area, colour, picture),
    };
    if let Some(outlet) = outlet {
        let wires = ends.into_iter().flat_map(|end| figures::wire(outlet, end)).collect();
        picture.push(Shape::path(Key("wire", key, 1), wires).outlined(colour, (font * 0.1).max(1.2)));
    }
    if let Some((at, text)) = rest {
        picture.push(
            Shape::text(Key("more", key, 1), at, text, font, look.palette.line).anchored(Anchor::Start),
        );
    }
}

/// Where the wires end, and the words on those who have no room.
type Drawn = (Vec<Point>, Option<(Point, String)>);

fn with_words(
    look: Look,
    row: &Row,
    area: Area,
    (font, colour): (f32, Colour),
    picture: &mut Picture,
) -> Drawn {
    let count = row.listeners.len();
    let lines = count.min(((area.size().y / (font * LINE)) as usize).max(2));
    let shown = if lines < count { lines - 1 } else { count };
    let pitch = (area.size().y / (lines as f32 + 0.5)).clamp(font * LINE, font * 2.5);
    let height = (pitch * 0.8).min(font * 1.9);
    let place = |line: usize| {
        Point::new(area.min.x, area.centre().y + (line as f32 - (lines - 1) as f32 / 2.0) * pitch)
    };
    let indent = Point::new(height * 0.85 + font * 0.6, 0.0);
    let room = area.size().x - indent.x + 10.0;
    let has_room = width_of_words(look, font) - font * 2.0 <= room;
    for (line, &request) in row.listeners[..shown].iter().enumerate() {
        let strip = Area::new(place(line) - Point::new(0.0, pitch / 2.0), Point::new(area.size().x, pitch));
        figure(look, request, strip, height, colour, picture);
        let text = if has_room { wish(look, request) } else { look.instance().request_name(request) };
        // A long one gets smaller before it is cut short.
        let size = (room / text_width(&text, 0.95)).clamp(LEAST_FONT.min(font), font);
        picture.push(words_of(
            look,
            request,
            place(line) + indent,
            fitted_text(&text, size, room / 0.93),
            size,
        ));
    }
    let rest = (shown < count).then(|| (place(shown) + indent, words_on_rest(look, &row.listeners[shown..])));
    ((0..shown).map(|line| place(line) - Point::new(3.0, 0.0)).collect(), rest)
}

fn words_on_rest(look: Look, listeners: &[RequestId]) -> String {
    let peeled = listeners.iter().filter(|&&request| is_peeled_off(look, request)).count();
    match (listeners.len() - peeled, peeled) {
        (others, 0) => format!("and {} more", words::whole(others)),
        (0, _) => format!("and {} peeled off", words::whole(peeled)),
        (others, _) => format!("{} more, and {} peeled off", words::whole(others), words::whole(peeled)),
    }
}

fn crowd(look: Look, row: &Row, y: f32, area: Area, colour: Colour, picture: &mut Picture) -> Drawn {
    let (count, height) = (row.listeners.len(), (area.size().y * 0.5).min(22.0));
    let places = (area.size().x / height) as usize;
    let shown = if count > places { places.saturating_sub(3) } else { count };
    let place = |index: usize| Point::new(area.min.x + index as f32 * height, y);
    for (index, &request) in row.listeners[..shown].iter().enumerate() {
        let square = Area::new(place(index) - Point::new(0.0, height / 2.0), Point::new(height, height));
        figure(look, request, square, height * 0.9, colour, picture);
    }
    let rest = (shown < count).then(|| (place(shown), format!("+{}", words::whole(count - shown))));
    (Vec::from_iter((count > 0).then(|| place(0) - Point::new(3.0, 0.0))), rest)
}

/// At the left of `area`, all of which stands for its request.
fn figure(look: Look, request: RequestId, area: Area, height: f32, colour: Colour, picture: &mut Picture) {
    let target = Target::Request(request);
    let tint = if look.pointing.includes(target) { 0.12 } else { 0.0 };
    let ground = Shape::rect(Key("listener", request.0, 0), area, 4.0);
    let is_candidate = look.is_peeling() && look.scene.request(request) == RequestState::Waiting;
    let (ground, colour) = match is_lit(look, request) {
        // The figure keeps its channel's colour, and only the words are on yellow, as in a slide's sentence.
        true if look.lights.is_some() && area.size().x > 3.0 * height => {
            let words = area.cut_left(height * 0.98).1.grown(0.0, -(area.size().y - height * 0.9) / 2.0);
            picture.push(
                Shape::rect(Key("listener-light", request.0, 0), words, 5.0).filled(look.palette.focus),
            );
            (ground, colour)
        }
        true => (ground.filled(look.palette.focus), look.palette.focus.for_text()),
        false => {
            (ground.tinted(look.palette.ink, tint), if is_candidate { look.palette.ink } else { colour })
        }
    };
    picture.push(Shape { tooltip: Some(wish(look, request)), ..ground.standing_for(target) });
    let centre = Point::new(area.min.x + height * 0.45, area.centre().y);
    let person = |role| Shape::path(Key(role, request.0, 0), figures::person(centre, height));
    picture.push(match is_peeled_off(look, request) {
        true => person("hollow-person").outlined(colour, 1.0),
        false => person("person").filled(colour),
    });
}
