//! Names each curve of a chart where it runs, so that no one has to look it up in a legend.

use super::{Area, Form, Key, Palette, Picture, Piece, Shape, geometry::Taken, text_width};
use crate::{
    model::{ChannelId, Point},
    trace::{Chart, Series},
};

/// How many places along a curve are tried, from its right end.
const PLACES: u8 = 24;

/// `drawn` has the curves, within `area`. None unless every name has room.
pub(super) fn place(
    chart: &Chart,
    drawn: &Picture,
    area: Area,
    font: f32,
    palette: &Palette,
) -> Option<Vec<Shape>> {
    let of_role = |role| drawn.shapes.iter().filter(move |shape| shape.key.0 == role);
    let curves: Vec<Vec<[Point; 2]>> = of_role("series").map(segments).collect();
    let lines: Vec<[Point; 2]> =
        curves.concat().into_iter().chain(of_role("marker").flat_map(segments)).collect();
    let mut taken = Taken::default();
    for shape in of_role("marker") {
        if let Form::Text { at, text, .. } = &shape.form {
            taken.add(Area::centred(*at, Point::new(2.0 * text_width(text, font), font * 1.2)));
        }
    }
    let name = |((series, curve), index): ((&Series, &Vec<[Point; 2]>), u32)| {
        let size = Point::new(text_width(&series.name, font) * 0.96, font);
        let is_clear = |spot: &Area| {
            let is_inside = area.contains(spot.min) && area.contains(spot.max);
            let is_nearest = |other: &Vec<[Point; 2]>| distance(*spot, other) >= distance(*spot, curve);
            is_inside
                && taken.is_free(*spot)
                && spot.grown(3.0, 3.0).crossings(&lines) == 0
                && curves.iter().all(is_nearest)
        };
        let spot = spots(curve, size).chain(spots_beside(curve, size)).find(is_clear)?;
        taken.add(spot.grown(font / 2.0, 2.0));
        let colour = match series.colour {
            Series::NEUTRAL => palette.line,
            colour => palette.channel_text(ChannelId::new(colour)),
        };
        Some(
            Shape::text(Key("legend", index, 1), spot.centre(), &series.name, font, colour)
                .outlined(palette.paper, 3.0)
                .bold(),
        )
    };
    chart.series.iter().zip(&curves).zip(0..).map(name).collect()
}

fn segments(shape: &Shape) -> Vec<[Point; 2]> {
    let Form::Path(pieces) = &shape.form else { return Vec::new() };
    let corner = |piece: &Piece| if let Piece::Move(at) | Piece::Line(at) = *piece { Some(at) } else { None };
    let corners: Vec<Point> = pieces.iter().filter_map(corner).collect();
    corners.windows(2).map(|pair| [pair[0], pair[1]]).collect()
}

/// From the middle of a spot.
fn distance(spot: Area, curve: &[[Point; 2]]) -> f32 {
    let nearest =
        curve.iter().map(|&[from, to]| super::geometry::nearest_on_segment(spot.centre(), from, to));
    nearest.map(|point| (point - spot.centre()).length()).fold(f32::INFINITY, f32::min)
}

/// Just above and just below the part of the curve that each spans.
fn spots(curve: &[[Point; 2]], size: Point) -> impl Iterator<Item = Area> {
    let whole = Area::around(curve.iter().flatten().copied());
    (0..PLACES).flat_map(move |place| {
        let right = whole.max.x - whole.size().x * f32::from(place) / f32::from(PLACES);
        let spanned = curve.iter().filter(|[from, to]| to.x >= right - size.x && from.x <= right);
        let span = Area::around(spanned.flatten().copied());
        [span.min.y - size.y - 7.0, span.max.y + 7.0]
            .map(|top| Area::new(Point::new(right - size.x, top), size))
    })
}

/// To the left and to the right of a curve that is too steep for those.
fn spots_beside(curve: &[[Point; 2]], size: Point) -> impl Iterator<Item = Area> {
    let corners = curve.iter().rev().step_by(curve.len().div_ceil(PLACES.into()).max(1));
    let away = Point::new(size.x / 2.0 + size.y * 1.2, 0.0);
    corners.flat_map(move |&[at, _]| [at - away, at + away].map(|middle| Area::centred(middle, size)))
}

#[cfg(test)]
mod tests {
    use crate::{
        model::Point,
        picture::{Form, Key, Theme, chart},
        trace::{Chart, Mark, Sample},
    };

    /// The height of each name, and how many samples of a line the legend has.
    fn names(heights: [f64; 3]) -> (Vec<f32>, usize) {
        let mut chart = Chart::new("", "x", "y", &["a", "b", "c"].map(|name| (name, Mark::Line)));
        for (series, y) in chart.series.iter_mut().zip(heights) {
            series.samples = [0.0, 5.0, 10.0].map(|x| Sample { x, y, step: 0, phase_start: 0 }).into();
        }
        let picture = chart::draw(&chart, u64::MAX, Point::new(600.0, 400.0), Theme::Light.palette());
        let height = |form: &Form| if let Form::Text { at, .. } = form { Some(at.y) } else { None };
        let of_legend = picture.shapes.iter().filter(|shape| shape.key.0 == "legend");
        let samples = of_legend.clone().filter(|shape| matches!(shape.key, Key(_, _, 0))).count();
        (of_legend.filter_map(|shape| height(&shape.form)).collect(), samples)
    }

    #[test]
    fn curves_are_named_where_they_run_unless_one_has_no_room() {
        let (heights, samples) = names([2.0, 9.0, 5.0]);
        assert!(heights[1] < heights[2] && heights[2] < heights[0] && samples == 0, "{heights:?}");
        assert_eq!(names([5.0, 5.1, 5.2]).1, 3);
    }
}
