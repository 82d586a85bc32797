//! A transmitter, a person and a wire.

use std::f32::consts::PI;

use crate::{
    model::{ChannelId, Point},
    picture::{Area, Key, Look, Palette, Picture, Piece, Shape},
};

/// The width of the margin that the cables run in.
pub(super) const FOR_CABLES: f32 = 12.0;

/// Gives where its wires start. None if `area` has no width.
pub(super) fn transmitter(palette: &Palette, area: Area, picture: &mut Picture) -> Option<Point> {
    let unit = (area.size().x * 0.33).min(area.size().y * 0.2);
    if unit <= 0.0 {
        return None;
    }
    let top = Point::new(area.min.x + unit, area.centre().y - unit * 1.5);
    mast(palette, top, unit, picture);
    Some(top + Point::new(1.25, 0.5) * unit)
}

/// It stands on the bottom left corner of `area`. Gives the middle of its foot. None if `area` has no height.
pub(super) fn small_transmitter(palette: &Palette, area: Area, picture: &mut Picture) -> Option<Point> {
    let unit = Some((area.size().y + 4.0) / 4.2).filter(|_| area.size().y > 0.0)?.min(9.0);
    let foot = Point::new(area.min.x + 3.0, area.max.y + 2.0);
    mast(palette, foot - Point::new(0.0, 3.6 * unit), unit, picture);
    Some(foot)
}

fn mast(palette: &Palette, top: Point, unit: f32, picture: &mut Picture) {
    let leg = |side: f32, down: f32| top + Point::new(side * 0.72 * down, 3.6 * down) * unit;
    let mut mast =
        vec![Piece::Move(top), Piece::Line(leg(-1.0, 1.0)), Piece::Line(leg(1.0, 1.0)), Piece::Close];
    mast.extend(
        [0.52, 0.77].into_iter().flat_map(|down| [Piece::Move(leg(-1.0, down)), Piece::Line(leg(1.0, down))]),
    );
    picture.push(Shape::path(Key("transmitter", 0, 0), mast).outlined(palette.ink, (unit * 0.085).max(1.3)));
    picture.push(Shape::circle(Key("transmitter", 1, 0), top, unit * 0.2).filled(palette.ink));
    let wave = |(radius, middle): (f32, f32)| {
        let (radius, from) = (radius * unit, middle - 0.7);
        [Piece::Move(top + Point::polar(radius, from)), Piece::Arc { centre: top, radius, from, sweep: 1.4 }]
    };
    let waves = [(0.56, 0.0), (0.96, 0.0), (0.56, PI), (0.96, PI)].into_iter().flat_map(wave).collect();
    picture
        .push(Shape::path(Key("transmitter", 2, 0), waves).outlined(palette.line, (unit * 0.075).max(1.1)));
}

pub(super) fn person(centre: Point, height: f32) -> Vec<Piece> {
    let (base, radius) = (centre + Point::new(0.0, height / 2.0), height * 0.42);
    let shoulders = Piece::Arc { centre: base, radius, from: PI, sweep: PI };
    let mut pieces = vec![Piece::Move(base - Point::new(radius, 0.0)), shoulders, Piece::Close];
    pieces.extend(Piece::dot(centre - Point::new(0.0, height * 0.25), height * 0.25));
    pieces
}

/// From the foot of a transmitter in the corner. The lower its lane's `place` among `count`, the farther out
/// it lies, so that none crosses another.
pub(super) fn cable(
    look: Look,
    channel: ChannelId,
    (place, count): (usize, usize),
    foot: Point,
    inlet: Point,
) -> Shape {
    let outwards = (place as f32 + 0.5) / count.max(4) as f32;
    let pieces = down_and_right(Point::new(inlet.x - 3.0 - outwards * FOR_CABLES, foot.y), inlet);
    Shape::path(Key("wire", channel.0, 0), pieces).outlined(look.channel_colour(channel), 2.2)
}

fn down_and_right(from: Point, to: Point) -> Vec<Piece> {
    let radius = (to.x - from.x).min(6.0);
    let centre = Point::new(from.x + radius, to.y - radius);
    // An arc goes clockwise, so the path starts from the far end.
    let turn = Piece::Arc { centre, radius, from: PI / 2.0, sweep: PI / 2.0 };
    vec![Piece::Move(to), Piece::Line(Point::new(centre.x, to.y)), turn, Piece::Line(from)]
}

/// It leaves and arrives level.
pub(super) fn wire(from: Point, to: Point) -> Vec<Piece> {
    const STEPS: u8 = 24;
    let point = |step: u8| {
        let (share, span) = (f32::from(step) / f32::from(STEPS), to - from);
        // A cubic Bézier curve with both of its handles halfway across.
        let across = 1.5 * share * (1.0 - share) + share.powi(3);
        from + Point::new(span.x * across, span.y * share * share * (3.0 - 2.0 * share))
    };
    [Piece::Move(from)].into_iter().chain((1..=STEPS).map(|step| Piece::Line(point(step)))).collect()
}
