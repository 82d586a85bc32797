//! Charts, with labelled axes and a legend.

use super::{Anchor, Area, Key, Palette, Picture, Piece, Shape, Stroke, Target, curve_names, text_width};
use crate::{
    model::{ChannelId, Point, words},
    trace::{Chart, Mark, Sample, Series},
};

/// Round ends and ticks for a range of values.
struct Axis {
    least: f64,
    most: f64,
    step: f64,
}

impl Axis {
    fn covering(values: impl Iterator<Item = f64> + Clone, ticks: f32) -> Self {
        let least = values.clone().fold(f64::INFINITY, f64::min).min(f64::MAX);
        let most = values.clone().fold(least, f64::max);
        let (least, most) = if least == f64::MAX {
            (0.0, 1.0)
        } else if least == most {
            (least, most + 1.0)
        } else {
            (least, most)
        };
        let rough = (most - least) / f64::from(ticks.max(2.0));
        let rough = if values.into_iter().all(|value| value.fract() == 0.0) { rough.max(1.0) } else { rough };
        let power = libm::pow(10.0, libm::log10(rough).floor());
        let step = power * [1.0, 2.0, 5.0].into_iter().find(|factor| factor * power >= rough).unwrap_or(10.0);
        Self { least: (least / step).floor() * step, most: (most / step).ceil() * step, step }
    }

    fn ticks(&self) -> impl Iterator<Item = (u32, f64)> {
        (0..=((self.most - self.least) / self.step).round() as u32)
            .map(|tick| (tick, self.least + f64::from(tick) * self.step))
    }

    fn share(&self, value: f64) -> f32 {
        ((value - self.least) / (self.most - self.least)) as f32
    }
}

struct Plot {
    area: Area,
    x: Axis,
    y: Axis,
    font: f32,
    palette: &'static Palette,
}

/// Shows the samples up to the step `now`, on axes that fit them all.
pub(crate) fn draw(chart: &Chart, now: u64, size: Point, palette: &'static Palette) -> Picture {
    // Names on curves that are still growing would not stay in place.
    let is_whole = now == u64::MAX && chart.series.iter().all(|series| series.mark != Mark::Bars);
    if is_whole {
        let (mut picture, plot) = draw_curves(chart, now, false, size, palette);
        if let Some(names) = curve_names::place(chart, &picture, plot.area, plot.font, palette) {
            picture.shapes.extend(names);
            return picture;
        }
    }
    // The axis has the name of a lone series already.
    let has_legend = !matches!(&chart.series[..], [only] if only.name == chart.y_name);
    draw_curves(chart, now, has_legend, size, palette).0
}

fn draw_curves(
    chart: &Chart,
    now: u64,
    has_legend: bool,
    size: Point,
    palette: &'static Palette,
) -> (Picture, Plot) {
    let mut picture = Picture::new(size);
    let font = (size.y / 24.0).min(size.x / 30.0).clamp(12.0, 16.0);
    let top = legend(chart, has_legend, font, palette, &mut picture) + font * 0.6;
    let ceiling = chart.ceiling.unwrap_or(f64::INFINITY);
    let samples = chart.series.iter().flat_map(|series| &series.samples).filter(|sample| sample.y <= ceiling);
    let has_bars = chart.series.iter().any(|series| series.mark == Mark::Bars);
    // The markers' names stand above the bars.
    let stretch = if has_bars { 1.0 + 0.11 * chart.markers.len() as f64 } else { 1.0 };
    let stretched = move |y: f64| if y.fract() == 0.0 { (y * stretch).ceil() } else { y * stretch };
    let y = Axis::covering(
        samples.clone().map(|sample| stretched(sample.y)).chain((!chart.hides_zero).then_some(0.0)),
        (size.y - top) / (font * 3.2),
    );
    // A bar reaches to either side of its value.
    let reach = if has_bars { 1.0 } else { 0.0 };
    let places = samples.map(|sample| sample.x).chain(chart.markers.iter().map(|marker| marker.1));
    let x = Axis::covering(places.flat_map(|x| [(x - reach).max(0.0), x + reach]), size.x / (font * 5.0));
    let widest = y.ticks().map(|(_, value)| text_width(&words::real(value), font)).fold(0.0, f32::max);
    let area = Area { min: Point::new(widest + 10.0, top), max: size - Point::new(font * 1.2, font * 2.7) };
    let plot = Plot { area, x, y, font, palette };
    picture.shapes.extend(chart.floor.and_then(|floor| plot.ground_below(chart.series.get(floor)?)));
    plot.axes(&chart.x_name, &mut picture);
    for (sample, index) in chart.series.iter().take(1).flat_map(|series| &series.samples).zip(0..) {
        if chart.is_navigable && sample.step > now {
            let fill = if sample.phase_start <= now { palette.focus } else { palette.paper };
            let dot =
                Shape::circle(Key("sample", 0, index), plot.at(sample.x, sample.y), font * 0.3).filled(fill);
            picture.push(dot.outlined(palette.line, 1.2).standing_for(Target::Sample(0, index)));
        }
    }
    chart.series.iter().zip(0..).for_each(|(series, index)| plot.series(series, index, now, &mut picture));
    // A curve that is cut off or runs high would cross a marker's name at the top.
    let is_near_top = |sample: &Sample, x: f64| {
        plot.y.share(sample.y) > 0.85 && (plot.x.share(sample.x) - plot.x.share(x)).abs() < 0.25
    };
    let all_samples = || chart.series.iter().flat_map(|series| &series.samples);
    let is_top_taken = chart.markers.iter().any(|marker| all_samples().any(|it| is_near_top(it, marker.1)));
    let is_at_top = has_bars || chart.ceiling.is_none() && !is_top_taken;
    chart
        .markers
        .iter()
        .zip(0..)
        .for_each(|((name, x), index)| plot.marker(name, *x, index, is_at_top, &mut picture));
    // One marker's line must not cross another's name.
    picture.shapes.sort_by_key(|shape| matches!(shape.key, Key("marker", _, 1)));
    (picture, plot)
}

fn stroke(series: &Series, palette: &Palette) -> Stroke {
    let dashes: &[f32] = if series.mark == Mark::Dashed { &[2.5, 1.5] } else { &[] };
    let colour = if series.colour == Series::NEUTRAL {
        palette.line
    } else {
        palette.channel(ChannelId::new(series.colour))
    };
    Stroke { colour, width: if series.mark == Mark::Bars { 9.0 } else { 2.2 }, dashes }
}

/// The name of the y axis stands above it, and the series follow. Gives the height used.
fn legend(chart: &Chart, has_series: bool, font: f32, palette: &Palette, picture: &mut Picture) -> f32 {
    let mut at = Point::new(0.0, font * 0.7);
    picture.push(
        Shape::text(Key("axis", 1, 0), at, format!("↑ {}", chart.y_name), font, palette.line)
            .anchored(Anchor::Start),
    );
    at.x += text_width(&chart.y_name, font) + font * 1.8;
    for (series, index) in chart.series.iter().zip(0..).filter(|_| has_series) {
        let width = text_width(&series.name, font) + font * 2.4;
        if at.x + width - font > picture.size.x {
            at = Point::new(0.0, at.y + font * 1.3);
        }
        picture.push(
            Shape::line(Key("legend", index, 0), at, at + Point::new(font * 1.4, 0.0))
                .stroked(stroke(series, palette)),
        );
        let name = Shape::text(
            Key("legend", index, 1),
            at + Point::new(font * 1.7, 0.0),
            &series.name,
            font,
            palette.ink,
        );
        picture.push(name.anchored(Anchor::Start));
        at.x += width;
    }
    at.y + font * 0.7
}

impl Plot {
    fn at(&self, x: f64, y: f64) -> Point {
        let size = self.area.size();
        Point::new(self.area.min.x + self.x.share(x) * size.x, self.area.max.y - self.y.share(y) * size.y)
    }

    fn axes(&self, x_name: &str, picture: &mut Picture) {
        let label = |key, at, text| Shape::text(key, at, text, self.font, self.palette.line);
        let axis = Stroke::solid(self.palette.faint, 1.2);
        for (tick, value) in self.y.ticks() {
            let (left, right) = (self.at(self.x.least, value), self.at(self.x.most, value));
            picture.push(Shape::line(Key("grid", tick, 0), left, right).stroked(if tick == 0 {
                axis
            } else {
                Stroke::solid(self.palette.grid, 0.5)
            }));
            picture.push(
                label(Key("tick", tick, 1), left - Point::new(7.0, 0.0), words::real(value))
                    .anchored(Anchor::End),
            );
        }
        for (tick, value) in self.x.ticks() {
            picture.push(label(
                Key("tick", tick, 0),
                self.at(value, self.y.least) + Point::new(0.0, self.font * 0.9),
                words::real(value),
            ));
        }
        picture.push(label(
            Key("axis", 0, 0),
            Point::new(self.area.centre().x, self.area.max.y + self.font * 2.05),
            x_name.into(),
        ));
    }

    fn ground_below(&self, series: &Series) -> Option<Shape> {
        let ends = [series.samples.last()?, series.samples.first()?].map(|end| self.at(end.x, self.y.least));
        let curve = series.samples.iter().map(|sample| Piece::Line(self.at(sample.x, sample.y)));
        let pieces =
            [Piece::Move(ends[0]), Piece::Line(ends[1])].into_iter().chain(curve).chain([Piece::Close]);
        Some(
            Shape::path(Key("floor", 0, 0), pieces.collect())
                .tinted(stroke(series, self.palette).colour, 0.11),
        )
    }

    fn marker(&self, name: &str, x: f64, index: u32, is_at_top: bool, picture: &mut Picture) {
        let (top, text) = (self.at(x, self.y.most), format!("{name} = {}", words::real(x)));
        // It starts beside its own name, so that it does not run into an earlier one.
        let drop = if is_at_top { self.font * 1.3 * index as f32 } else { 0.0 };
        picture.push(
            Shape::line(Key("marker", index, 0), top + Point::new(0.0, drop), self.at(x, self.y.least))
                .outlined(self.palette.ink, 1.8),
        );
        let is_late = top.x + text_width(&text, self.font) > self.area.max.x;
        let inwards = self.font * (0.7 + 1.3 * index as f32);
        let y = if is_at_top { top.y + inwards } else { self.area.max.y - inwards };
        let at = Point::new(top.x + if is_late { -5.0 } else { 5.0 }, y);
        let label = Shape::text(Key("marker", index, 1), at, text, self.font, self.palette.ink)
            .outlined(self.palette.paper, 4.0);
        picture.push(label.bold().anchored(if is_late { Anchor::End } else { Anchor::Start }));
    }

    /// Where a curve that comes from above the chart crosses its top, on the way to the first sample shown.
    fn entry(&self, series: &Series, first: Option<&Sample>) -> Option<Point> {
        let first = first?;
        let earlier = series.samples.iter().filter(|sample| sample.x < first.x);
        let above = earlier.max_by(|a, b| a.x.total_cmp(&b.x)).filter(|sample| sample.y > self.y.most)?;
        let share = (self.y.most - first.y) / (above.y - first.y);
        Some(self.at(first.x + (above.x - first.x) * share, self.y.most))
    }

    fn series(&self, series: &Series, index: u32, now: u64, picture: &mut Picture) {
        let stroke = stroke(series, self.palette);
        let mut shown: Vec<(&Sample, u32)> =
            series.samples.iter().zip(0..).filter(|(sample, _)| sample.step <= now).collect();
        shown.retain(|(sample, _)| sample.y <= self.y.most + self.y.step / 100.0);
        shown.sort_by(|a, b| a.0.x.total_cmp(&b.0.x));
        if series.mark == Mark::Bars {
            for (bar, sample) in shown {
                let area = Area::around([self.at(bar.x - 0.42, bar.y), self.at(bar.x + 0.42, self.y.least)])
                    .grown(0.3, 0.0);
                // A low bar is too thin to click.
                let reach = Shape::rect(Key("bar-reach", index, sample), area.grown(0.0, 6.0), 0.0);
                picture.push(reach.standing_for(Target::Sample(index, sample)));
                picture.push(
                    Shape::rect(Key("sample", index, sample), area, 0.0)
                        .filled(stroke.colour)
                        .standing_for(Target::Sample(index, sample)),
                );
            }
            return;
        }
        let points = shown.iter().map(|(sample, _)| self.at(sample.x, sample.y));
        let pieces = self
            .entry(series, shown.first().map(|first| first.0))
            .into_iter()
            .chain(points.clone())
            .enumerate()
            .map(|(order, at)| if order == 0 { Piece::Move(at) } else { Piece::Line(at) });
        picture.push(Shape::path(Key("series", index, 0), pieces.collect()).stroked(stroke));
        if series.mark == Mark::Line || shown.len() == 1 {
            let radius = (self.area.size().x / series.samples.len() as f32 / 2.0).clamp(1.2, self.font * 0.3);
            for (at, &(_, sample)) in points.zip(&shown) {
                let dot = Shape::circle(Key("sample", index, sample), at, radius).filled(stroke.colour);
                picture.push(dot.standing_for(Target::Sample(index, sample)));
            }
        }
    }
}
