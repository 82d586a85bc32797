//! The one list of shapes that every output is made from.

use std::f32::consts::TAU;

use super::{Area, Colour, Scroll, geometry};
use crate::model::{ChannelId, Point, RequestId, TopicId, words};

/// What a shape stands for, when it is pointed at.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Target {
    Topic(TopicId),
    Request(RequestId),
    Channel(ChannelId),
    /// By its slot in the present step's traffic.
    Server(u32),
    /// By its place in the present step's traffic.
    Message(u32),
    /// One of set cover's candidates, by its place in the list.
    Set(u32),
    /// Of a chart: the series, and the place in it.
    Sample(u32, u32),
    /// The horizontal one, or the vertical.
    ScrollBar(bool),
}

impl Target {
    pub(crate) fn topic(self) -> Option<TopicId> {
        if let Self::Topic(topic) = self { Some(topic) } else { None }
    }

    pub(crate) fn request(self) -> Option<RequestId> {
        if let Self::Request(request) = self { Some(request) } else { None }
    }
}

/// A role and two numbers. The same key in the next picture is the same thing, so it can animate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Key(pub(crate) &'static str, pub(crate) u32, pub(crate) u32);

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Form {
    Circle {
        centre: Point,
        radius: f32,
    },
    Rect {
        area: Area,
        rounding: f32,
    },
    Path(Vec<Piece>),
    /// `at` is halfway up the line of text. A stroke is a halo behind the letters.
    Text {
        at: Point,
        text: String,
        size: f32,
        is_bold: bool,
        anchor: Anchor,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Piece {
    Move(Point),
    Line(Point),
    /// Clockwise on screen, by less than a full turn, from the pen's position at the angle `from`.
    Arc {
        centre: Point,
        radius: f32,
        from: f32,
        sweep: f32,
    },
    Close,
}

impl Piece {
    /// A small circle within a path.
    pub(crate) fn dot(centre: Point, radius: f32) -> [Self; 3] {
        let half = |from| Self::Arc { centre, radius, from, sweep: TAU / 2.0 };
        [Self::Move(centre + Point::new(radius, 0.0)), half(0.0), half(TAU / 2.0)]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Stroke {
    pub(crate) colour: Colour,
    pub(crate) width: f32,
    /// In line widths; empty for a solid line.
    pub(crate) dashes: &'static [f32],
}

impl Stroke {
    pub(crate) fn solid(colour: Colour, width: f32) -> Self {
        Self { colour, width, dashes: &[] }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Shape {
    pub(crate) key: Key,
    pub(crate) form: Form,
    /// With its own opacity.
    pub(crate) fill: Option<(Colour, f32)>,
    pub(crate) stroke: Option<Stroke>,
    pub(crate) opacity: f32,
    pub(crate) target: Option<Target>,
    /// The whole of a name that it may have no room for.
    pub(crate) tooltip: Option<String>,
    /// Where it glides in from when it appears, as an offset.
    pub(crate) arrival: Option<Point>,
    /// Where it glides on to before it is gone, as an offset. A picture that stands still keeps it.
    pub(crate) departure: Option<Point>,
    /// How many others set out before it does.
    pub(crate) turn: u8,
    /// Added to all its coordinates. The page animates a change in it.
    pub(crate) shift: Point,
}

impl Shape {
    fn new(key: Key, form: Form) -> Self {
        Self {
            key,
            form,
            fill: None,
            stroke: None,
            opacity: 1.0,
            target: None,
            tooltip: None,
            arrival: None,
            departure: None,
            turn: 0,
            shift: Point::default(),
        }
    }

    pub(crate) fn circle(key: Key, centre: Point, radius: f32) -> Self {
        Self::new(key, Form::Circle { centre, radius })
    }

    pub(crate) fn rect(key: Key, area: Area, rounding: f32) -> Self {
        Self::new(key, Form::Rect { area, rounding })
    }

    pub(crate) fn path(key: Key, pieces: Vec<Piece>) -> Self {
        Self::new(key, Form::Path(pieces))
    }

    pub(crate) fn line(key: Key, from: Point, to: Point) -> Self {
        Self::path(key, vec![Piece::Move(from), Piece::Line(to)])
    }

    pub(crate) fn text(key: Key, at: Point, text: impl Into<String>, size: f32, colour: Colour) -> Self {
        Self::new(key, Form::Text { at, text: text.into(), size, is_bold: false, anchor: Anchor::Middle })
            .filled(colour)
    }

    /// A slice of a disc, or all of it, whose middle is at `angle`.
    pub(crate) fn wedge(key: Key, centre: Point, radius: f32, angle: f32, sweep: f32) -> Self {
        if sweep >= TAU {
            return Self::circle(key, centre, radius);
        }
        let from = angle - sweep / 2.0;
        let rim = Piece::Line(centre + Point::polar(radius, from));
        // SVG finds an arc from its rounded ends, which flattens one of half a turn.
        let half = |from: f32| Piece::Arc { centre, radius, from, sweep: sweep / 2.0 };
        Self::path(key, vec![Piece::Move(centre), rim, half(from), half(angle), Piece::Close])
    }

    /// The outline at a fixed distance around a convex hull.
    pub(crate) fn rounded_hull(key: Key, corners: &[Point], radius: f32) -> Self {
        if let [centre] = *corners {
            return Self::circle(key, centre, radius);
        }
        let outwards: Vec<f32> =
            geometry::sides(corners).map(|(a, b)| (a - b).perpendicular().angle()).collect();
        let mut pieces = Vec::new();
        for (index, &centre) in corners.iter().enumerate() {
            let from = outwards[(index + corners.len() - 1) % corners.len()];
            let start = centre + Point::polar(radius, from);
            pieces.push(if index == 0 { Piece::Move(start) } else { Piece::Line(start) });
            // A nearly straight corner may round to a turn just below zero.
            let sweep = ((outwards[index] - from + 0.01).rem_euclid(TAU) - 0.01).max(0.0);
            pieces.push(Piece::Arc { centre, radius, from, sweep });
        }
        pieces.push(Piece::Close);
        Self::path(key, pieces)
    }

    pub(crate) fn filled(self, colour: Colour) -> Self {
        self.tinted(colour, 1.0)
    }

    pub(crate) fn tinted(self, colour: Colour, opacity: f32) -> Self {
        Self { fill: Some((colour, opacity)), ..self }
    }

    pub(crate) fn stroked(self, stroke: Stroke) -> Self {
        Self { stroke: Some(stroke), ..self }
    }

    pub(crate) fn outlined(self, colour: Colour, width: f32) -> Self {
        self.stroked(Stroke::solid(colour, width))
    }

    pub(crate) fn faded(self, opacity: f32) -> Self {
        Self { opacity: self.opacity * opacity, ..self }
    }

    pub(crate) fn arriving_from(self, offset: Point) -> Self {
        Self { arrival: Some(offset), ..self }
    }

    pub(crate) fn shifted(self, shift: Point) -> Self {
        Self { shift, ..self }
    }

    pub(crate) fn keyed(self, key: Key) -> Self {
        Self { key, ..self }
    }

    pub(crate) fn standing_for(self, target: Target) -> Self {
        Self { target: Some(target), ..self }
    }

    pub(crate) fn bold(mut self) -> Self {
        if let Form::Text { is_bold, .. } = &mut self.form {
            *is_bold = true;
        }
        self
    }

    pub(crate) fn anchored(mut self, to: Anchor) -> Self {
        if let Form::Text { anchor, .. } = &mut self.form {
            *anchor = to;
        }
        self
    }

    /// Whether the two are the same but for their fill, stroke and opacity.
    pub(crate) fn is_like_but_for_paint(&self, other: &Self) -> bool {
        let motion = |shape: &Self| (shape.arrival, shape.departure, shape.turn, shape.shift);
        (self.key, &self.form, self.target, &self.tooltip)
            == (other.key, &other.form, other.target, &other.tooltip)
            && motion(self) == motion(other)
    }

    pub(crate) fn is_of_lanes(&self) -> bool {
        self.key.0.starts_with("lane") || self.key.0.starts_with("tile")
    }

    /// How far a point is from the ink. Only an opaque fill counts as ink.
    fn distance(&self, point: Point) -> f32 {
        let is_solid = self.fill.is_some_and(|(_, opacity)| opacity == 1.0);
        match &self.form {
            &Form::Circle { centre, radius } => {
                let outside = (point - centre).length() - radius;
                if is_solid { outside.max(0.0) } else { outside.abs() }
            }
            Form::Rect { area, .. } if area.contains(point) => 0.0,
            Form::Rect { .. } | Form::Text { .. } => f32::INFINITY,
            Form::Path(pieces) => distance_to_path(point, pieces),
        }
    }
}

fn distance_to_path(point: Point, pieces: &[Piece]) -> f32 {
    let (mut start, mut pen, mut least) = (point, point, f32::INFINITY);
    let mut draw = |pen: &mut Point, to: Point| {
        least = least.min((geometry::nearest_on_segment(point, *pen, to) - point).length());
        *pen = to;
    };
    for &piece in pieces {
        match piece {
            Piece::Move(to) => (start, pen) = (to, to),
            Piece::Line(to) => draw(&mut pen, to),
            Piece::Arc { centre, radius, from, sweep } => {
                (1..=4).for_each(|part| {
                    draw(&mut pen, centre + Point::polar(radius, from + sweep * part as f32 / 4.0))
                });
            }
            Piece::Close => draw(&mut pen, start),
        }
    }
    least
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Picture {
    pub(crate) size: Point,
    /// Back to front.
    pub(crate) shapes: Vec<Shape>,
    /// Too much to keep as elements of a page.
    pub(crate) is_heavy: bool,
    pub(crate) scroll: Scroll,
    /// Where the lanes are. They hide what a zoomed graph has there.
    pub(crate) lanes: Option<Area>,
    /// They are not a broadcast's, and their last line says what a stripe is.
    pub(crate) has_plain_lanes: bool,
    pub(crate) working_servers: Vec<WorkingServer>,
    /// It has several small graphs, so nothing in it can be dragged or zoomed.
    pub(crate) ignores_camera: bool,
    /// The one channel in colour, where the graph has too many for all to be.
    pub(crate) featured: Option<ChannelId>,
    /// Of a graph of which the shapes have only a sample.
    pub(crate) all_requests: Option<std::rc::Rc<super::density::AllRequests>>,
}

/// A server that is not down, and whose small graph has filled topics.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct WorkingServer {
    pub(crate) slot: u32,
    pub(crate) colour: Colour,
    /// Otherwise it is going to fail or to refuse.
    pub(crate) becomes_channel: bool,
}

impl Picture {
    pub(crate) fn new(size: Point) -> Self {
        Self { size, ..Self::default() }
    }

    pub(crate) fn push(&mut self, shape: Shape) {
        self.shapes.push(shape);
    }

    pub(super) fn add_lanes(&mut self, area: Area, shapes: Vec<Shape>) {
        debug_assert!(shapes.iter().all(Shape::is_of_lanes));
        self.lanes = Some(area);
        self.shapes.extend(shapes);
    }

    pub(super) fn add_plain_lanes(&mut self, area: Area, shapes: Vec<Shape>) {
        self.has_plain_lanes = true;
        self.add_lanes(area, shapes);
    }

    /// As it is once all that leaves it has left.
    pub(crate) fn settled(mut self) -> Self {
        self.shapes.retain(|shape| shape.departure.is_none());
        self
    }

    pub(crate) fn in_role(&self, role: &str) -> impl Iterator<Item = &Shape> {
        self.shapes.iter().filter(move |shape| shape.key.0 == role)
    }

    /// What is at a point or within `reach` of it. Topics come first, since requests end under them.
    pub(crate) fn hit(&self, point: Point, reach: f32) -> Option<Target> {
        let is_on_lanes = self.lanes.is_some_and(|lanes| lanes.contains(point));
        let near = self
            .shapes
            .iter()
            .rev()
            .filter(|shape| !is_on_lanes || shape.is_of_lanes())
            .filter_map(|shape| Some((shape.target?, shape.distance(point - shape.shift))));
        let rank = |&(target, distance): &(Target, f32)| {
            distance
                + match target {
                    Target::Topic(_) | Target::Message(_) | Target::ScrollBar(_) => 0.0,
                    Target::Channel(_) => reach,
                    _ => reach / 2.0,
                }
        };
        near.filter(|&(_, distance)| distance <= reach)
            .min_by(|a, b| rank(a).total_cmp(&rank(b)))
            .map(|hit| hit.0)
    }

    /// The nearest, whatever else is nearer.
    pub(crate) fn request_near(&self, point: Point, reach: f32) -> Option<RequestId> {
        let requests = self.shapes.iter().filter_map(|shape| match shape.target? {
            Target::Request(request) => Some((request, shape.distance(point - shape.shift))),
            _ => None,
        });
        let near = requests.filter(|&(_, distance)| distance <= reach);
        near.min_by(|a, b| a.1.total_cmp(&b.1)).map(|nearest| nearest.0)
    }
}

/// Cuts text short to fit a width.
pub(crate) fn fitted_text(text: &str, size: f32, room: f32) -> String {
    let cuts = (1..=text.chars().take(80).count().max(1)).rev().map(|most| words::shortened(text, most));
    cuts.into_iter().find(|cut| text_width(cut, size) <= room + 0.5).unwrap_or_default()
}

/// An estimate that errs wide, since a picture is made without its font.
pub(crate) fn text_width(text: &str, size: f32) -> f32 {
    let width = |c: char| match c {
        'i' | 'j' | 'l' | 'I' | '.' | ',' | ':' | ';' | '\'' | '|' | ' ' => 0.3,
        'f' | 'r' | 't' | '-' | '(' | ')' => 0.4,
        'm' | 'w' | 'M' | 'W' | '@' | '%' | '…' => 0.92,
        '\u{1100}'.. => 1.05,
        _ if c.is_uppercase() => 0.72,
        _ => 0.6,
    };
    text.chars().map(width).sum::<f32>() * size
}
