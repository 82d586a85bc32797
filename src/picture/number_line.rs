//! A few named values on one line.

use super::{Area, Key, Palette, Picture, Shape, text_width};
use crate::model::{Point, words};

/// `cost` is drawn above the line, and the bounds below it.
pub(crate) fn draw(
    lower: f64,
    cost: Option<f64>,
    (name, upper): (&str, f64),
    size: Point,
    palette: &Palette,
) -> Picture {
    let mut picture = Picture::new(size);
    let y = size.y / 2.0;
    let x = |value: f64| 8.0 + (size.x - 16.0) * (value / upper.max(1.0)) as f32;
    picture.push(
        Shape::line(Key("line", 0, 0), Point::new(8.0, y), Point::new(size.x - 8.0, y))
            .outlined(palette.faint, 2.0),
    );
    let possible = Area { min: Point::new(x(lower), y - 4.0), max: Point::new(x(upper), y + 4.0) };
    picture.push(Shape::rect(Key("range", 0, 0), possible, 0.0).filled(palette.faint));
    let mut right = size.x;
    for ((name, value), index) in
        [(name, Some(upper)), ("lower bound", Some(lower)), ("final cost", cost)].into_iter().zip(0..)
    {
        let Some(value) = value else { continue };
        let (text, is_cost) = (format!("{name} {}", words::real(value)), index == 2);
        let half = text_width(&text, 13.0) / 2.0;
        let centre = x(value).min(if is_cost { size.x } else { right } - half).max(half);
        right = centre - half - 4.0;
        let label = Shape::text(
            Key("name", index, 0),
            Point::new(centre, y + if is_cost { -17.0 } else { 17.0 }),
            text,
            13.0,
            palette.ink,
        );
        let at = Point::new(x(value), y);
        picture.shapes.extend(match is_cost {
            true => [
                label.bold(),
                Shape::circle(Key("value", index, 0), at, 6.5)
                    .filled(palette.focus)
                    .outlined(palette.ink, 2.0),
            ],
            false => [
                label,
                Shape::rect(Key("value", index, 0), Area::centred(at, Point::new(2.5, 18.0)), 0.0)
                    .filled(palette.ink),
            ],
        });
    }
    picture
}
