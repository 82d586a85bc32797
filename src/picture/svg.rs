//! Shapes as SVG elements.

use std::{f32::consts::PI, fmt::Write};

use super::{Anchor, Form, Palette, Picture, Piece, Shape, Target};
use crate::{
    formats::write::escape_markup,
    model::{Point, words},
};

/// Values and text are not escaped.
#[derive(PartialEq)]
pub(crate) struct Element<'a> {
    pub(crate) tag: &'static str,
    pub(crate) attributes: Vec<(&'static str, String)>,
    pub(crate) text: Option<&'a str>,
}

pub(crate) const FONTS: &str =
    "Inter, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, 'Liberation Sans', sans-serif";
/// From the middle of a line of text down to its baseline, in font sizes.
pub(crate) const BASELINE: f32 = 0.35;

pub(crate) fn element(shape: &Shape) -> Element<'_> {
    let numbers =
        |pairs: &[(&'static str, f32)]| pairs.iter().map(|&(name, value)| (name, number(value))).collect();
    let (tag, mut attributes, text): (_, Vec<_>, _) = match &shape.form {
        Form::Circle { centre, radius } => {
            ("circle", numbers(&[("cx", centre.x), ("cy", centre.y), ("r", *radius)]), None)
        }
        Form::Rect { area, rounding } => {
            let (Point { x, y }, size) = (area.min, area.size());
            (
                "rect",
                numbers(&[("x", x), ("y", y), ("width", size.x), ("height", size.y), ("rx", *rounding)]),
                None,
            )
        }
        Form::Path(pieces) => ("path", vec![("d", path_data(pieces))], None),
        Form::Text { at, text, size, is_bold, anchor } => {
            let mut attributes: Vec<_> =
                numbers(&[("x", at.x), ("y", at.y + size * BASELINE), ("font-size", *size)]);
            attributes.push(("font-weight", if *is_bold { "700" } else { "500" }.into()));
            attributes.push(("text-anchor", anchor.name().into()));
            attributes.push(("paint-order", "stroke".into()));
            ("text", attributes, Some(text.as_str()))
        }
    };
    attributes.push(("fill", shape.fill.map_or("none".into(), |(colour, _)| colour.to_string())));
    attributes
        .extend(shape.fill.filter(|fill| fill.1 < 1.0).map(|fill| ("fill-opacity", fill.1.to_string())));
    if let Some(stroke) = shape.stroke {
        attributes.push(("stroke", stroke.colour.to_string()));
        attributes.push(("stroke-width", number(stroke.width)));
        if !stroke.dashes.is_empty() {
            let lengths: Vec<_> = stroke.dashes.iter().map(|dash| number(dash * stroke.width)).collect();
            attributes.push(("stroke-dasharray", lengths.join(" ")));
        }
    }
    attributes.extend((shape.opacity < 1.0).then(|| ("opacity", format!("{:.2}", shape.opacity))));
    attributes.push(("class", shape.key.0.into()));
    attributes.extend((shape.key.0 == "tile").then(|| ("data-testid", "tile".into())));
    attributes.extend(shape.target.map(|target| match target {
        Target::Topic(topic) => ("data-topic", topic.0.to_string()),
        Target::Request(request) => ("data-request", request.0.to_string()),
        Target::Channel(channel) => ("data-channel", channel.number().to_string()),
        Target::Server(slot) => ("data-server", slot.to_string()),
        Target::Message(place) => ("data-message", place.to_string()),
        Target::Set(place) => ("data-set", place.to_string()),
        Target::ScrollBar(is_horizontal) => ("data-horizontal", is_horizontal.to_string()),
        Target::Sample(_, sample) => ("data-sample", sample.to_string()),
    }));
    let offset = |name: &str, by: Point| format!("--{name}: {}px {}px;", number(by.x), number(by.y));
    let departure = shape.departure.map(|to| offset("to", to)).unwrap_or_default();
    attributes.extend(shape.arrival.map(|from| ("style", offset("from", from) + &departure)));
    if shape.shift != Point::default() {
        attributes
            .push(("transform", format!("translate({} {})", number(shape.shift.x), number(shape.shift.y))));
    }
    Element { tag, attributes, text }
}

/// A file that stands alone.
pub(crate) fn document(picture: &Picture, title: &str, palette: &Palette) -> String {
    let (width, height) = (picture.size.x, picture.size.y);
    let mut text = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 \
         {width} {height}\" font-family=\"{FONTS}\" stroke-linejoin=\"round\">\n<title>{}</title>\n\
         <rect width=\"100%\" height=\"100%\" fill=\"{}\"/>\n",
        escape_markup(&words::clean_label(title)),
        palette.paper
    );
    for Element { tag, attributes, text: content } in picture.shapes.iter().map(element) {
        let kept = attributes
            .iter()
            .filter(|(name, _)| !matches!(*name, "class" | "style") && !name.starts_with("data-"));
        let attributes: String = kept.map(|(name, value)| format!(" {name}=\"{value}\"")).collect();
        text += &format!("<{tag}{attributes}>{}</{tag}>\n", escape_markup(content.unwrap_or_default()));
    }
    text + "</svg>\n"
}

impl Anchor {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Middle => "middle",
            Self::End => "end",
        }
    }
}

/// One decimal, by way of integers, which format much faster than floats.
fn number(value: f32) -> String {
    let tenths = (value * 10.0).round() as i64;
    format!(
        "{}{}.{}",
        if tenths < 0 { "-" } else { "" },
        tenths.unsigned_abs() / 10,
        tenths.unsigned_abs() % 10
    )
}

fn path_data(pieces: &[Piece]) -> String {
    let pair = |point: Point| format!("{} {}", number(point.x), number(point.y));
    let mut data = String::new();
    for &piece in pieces {
        // Writing to a string cannot fail.
        _ = match piece {
            Piece::Move(to) => write!(data, "M{}", pair(to)),
            Piece::Line(to) => write!(data, "L{}", pair(to)),
            Piece::Arc { centre, radius, from, sweep } => {
                let (end, is_long) =
                    (centre + Point::polar(radius, from + sweep), u8::from(sweep > PI + 0.01));
                write!(data, "A{} 0 {is_long} 1 {}", pair(Point::new(radius, radius)), pair(end))
            }
            Piece::Close => write!(data, "Z"),
        };
    }
    data
}
