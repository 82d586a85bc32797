//! Shapes as SVG elements.

use std::f32::consts::PI;

use super::{Anchor, Form, Palette, Picture, Piece, Shape, Target};
use crate::{
    formats::write::escape_markup,
    model::{Point, words},
};

pub(crate) type Attributes = Vec<(&'static str, String)>;

/// Values and text are not escaped.
#[derive(PartialEq)]
pub(crate) struct Element<'a> {
    pub(crate) tag: &'static str,
    pub(crate) attributes: Attributes,
    pub(crate) text: Option<&'a str>,
}

pub(crate) const FONTS: &str =
    "Inter, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, 'Liberation Sans', sans-serif";
/// From the middle of a line of text down to its baseline, in font sizes.
pub(crate) const BASELINE: f32 = 0.35;

pub(crate) fn element(shape: &Shape) -> Element<'_> {
    let mut element = bare_element(&shape.form);
    element.attributes.extend(paint_attributes(shape));
    element.attributes.extend(page_attributes(shape));
    element
}

/// With only the attributes of its geometry.
fn bare_element(form: &Form) -> Element<'_> {
    let numbers =
        |pairs: &[(&'static str, f32)]| pairs.iter().map(|&(name, value)| (name, number(value))).collect();
    let (tag, attributes, text) = match form {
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
    Element { tag, attributes, text }
}

/// Those of its fill, its stroke and its opacity.
pub(crate) fn paint_attributes(shape: &Shape) -> Attributes {
    let mut attributes = vec![("fill", shape.fill.map_or("none".into(), |(colour, _)| colour.to_string()))];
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
    attributes
}

/// What turns one list into the other: names with their new values, or with None if they go.
pub(crate) fn changes<'a>(
    before: &'a Attributes,
    after: &'a Attributes,
) -> impl Iterator<Item = (&'static str, Option<&'a str>)> {
    let gone = before.iter().filter(|old| after.iter().all(|new| new.0 != old.0));
    let set = after.iter().filter(|new| !before.contains(new));
    gone.map(|old| (old.0, None)).chain(set.map(|new| (new.0, Some(new.1.as_str()))))
}

/// Those that say what it stands for and how it moves.
fn page_attributes(shape: &Shape) -> Attributes {
    let mut attributes = vec![("class", shape.key.0.into())];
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
    let departure =
        shape.departure.map(|to| format!("{}--turn: {};", offset("to", to), shape.turn)).unwrap_or_default();
    attributes.extend(shape.arrival.map(|from| ("style", offset("from", from) + &departure)));
    if shape.shift != Point::default() {
        attributes
            .push(("transform", format!("translate({} {})", number(shape.shift.x), number(shape.shift.y))));
    }
    attributes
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

fn number(value: f32) -> String {
    let mut text = String::new();
    write_number(value, &mut text);
    text
}

/// With one decimal. A step may write thousands, and `format!` takes several times as long.
fn write_number(value: f32, text: &mut String) {
    fn write_digits(number: u64, text: &mut String) {
        if number >= 10 {
            write_digits(number / 10, text);
        }
        text.push(char::from(b'0' + (number % 10) as u8));
    }
    let tenths = (value * 10.0).round() as i64;
    if tenths < 0 {
        text.push('-');
    }
    write_digits(tenths.unsigned_abs() / 10, text);
    text.push('.');
    write_digits(tenths.unsigned_abs() % 10, text);
}

fn path_data(pieces: &[Piece]) -> String {
    let mut data = String::new();
    let write = |command: &str, point: Point, data: &mut String| {
        data.push_str(command);
        write_number(point.x, data);
        data.push(' ');
        write_number(point.y, data);
    };
    for &piece in pieces {
        match piece {
            Piece::Move(to) => write("M", to, &mut data),
            Piece::Line(to) => write("L", to, &mut data),
            Piece::Arc { centre, radius, from, sweep } => {
                write("A", Point::new(radius, radius), &mut data);
                let flags = if sweep > PI + 0.01 { " 0 1 1 " } else { " 0 0 1 " };
                write(flags, centre + Point::polar(radius, from + sweep), &mut data);
            }
            Piece::Close => data.push('Z'),
        }
    }
    data
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_attributes_that_differ_are_changed() {
        let before = vec![("fill", "none".into()), ("stroke", "red".into()), ("opacity", "0.5".into())];
        let after = vec![("fill", "none".into()), ("stroke", "blue".into()), ("r", "2".into())];
        let expected = [("opacity", None), ("stroke", Some("blue")), ("r", Some("2"))];
        assert_eq!(changes(&before, &after).collect::<Vec<_>>(), expected);
    }

    #[test]
    fn a_path_has_its_numbers_to_one_decimal() {
        let arc = Piece::Arc { centre: Point::default(), radius: 2.0, from: 0.0, sweep: 1.5 * PI };
        let pieces =
            [Piece::Move(Point::new(-0.26, 1204.0)), Piece::Line(Point::new(0.04, 9.96)), arc, Piece::Close];
        assert_eq!(path_data(&pieces), "M-0.3 1204.0L0.0 10.0A2.0 2.0 0 1 1 0.0 -2.0Z");
    }
}
