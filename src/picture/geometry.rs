//! Boxes, segments and convex hulls.

use std::f32::consts::TAU;

use rustc_hash::FxHashMap;

use crate::model::{Point, sort_by_number};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Area {
    pub(crate) min: Point,
    pub(crate) max: Point,
}

impl Area {
    pub(crate) fn new(corner: Point, size: Point) -> Self {
        Self { min: corner, max: corner + size }
    }

    pub(crate) fn centred(centre: Point, size: Point) -> Self {
        Self::new(centre - size * 0.5, size)
    }

    pub(crate) fn around(points: impl IntoIterator<Item = Point>) -> Self {
        let grow = |a: Self, b: Self| Self {
            min: Point::new(a.min.x.min(b.min.x), a.min.y.min(b.min.y)),
            max: Point::new(a.max.x.max(b.max.x), a.max.y.max(b.max.y)),
        };
        points.into_iter().map(|point| Self { min: point, max: point }).reduce(grow).unwrap_or_default()
    }

    pub(crate) fn size(self) -> Point {
        self.max - self.min
    }

    pub(crate) fn centre(self) -> Point {
        self.min.towards(self.max, 0.5)
    }

    pub(crate) fn grown(self, x: f32, y: f32) -> Self {
        Self { min: self.min - Point::new(x, y), max: self.max + Point::new(x, y) }
    }

    /// Parts off `width` at the right of a wide area, or `height` at the bottom of a tall one.
    pub(crate) fn parted(self, width: f32, height: f32) -> (Self, Self) {
        let (first_end, second_start) = match self.size().x > (self.size().y * 1.15).max(480.0) {
            true => (self.max - Point::new(width + 16.0, 0.0), Point::new(self.max.x - width, self.min.y)),
            false => (self.max - Point::new(0.0, height), Point::new(self.min.x, self.max.y - height)),
        };
        (Self { max: first_end, ..self }, Self { min: second_start, ..self })
    }

    /// The top `height` of it, and the rest.
    pub(crate) fn cut_top(self, height: f32) -> (Self, Self) {
        let y = self.min.y + height;
        (Self { max: Point::new(self.max.x, y), ..self }, Self { min: Point::new(self.min.x, y), ..self })
    }

    /// The left `width` of it, and the rest.
    pub(crate) fn cut_left(self, width: f32) -> (Self, Self) {
        let x = self.min.x + width;
        (Self { max: Point::new(x, self.max.y), ..self }, Self { min: Point::new(x, self.min.y), ..self })
    }

    pub(crate) fn contains(self, point: Point) -> bool {
        (self.min.x..=self.max.x).contains(&point.x) && (self.min.y..=self.max.y).contains(&point.y)
    }

    /// Zero for a point within it.
    pub(super) fn distance_to(self, point: Point) -> f32 {
        let (under, over) = (self.min - point, point - self.max);
        Point::new(under.x.max(over.x).max(0.0), under.y.max(over.y).max(0.0)).length()
    }

    /// By the shortest way.
    pub(super) fn moved_into(self, frame: Self) -> Self {
        let (under, over) = (frame.min - self.min, self.max - frame.max);
        let by = Point::new(under.x.max(0.0) - over.x.max(0.0), under.y.max(0.0) - over.y.max(0.0));
        Self::new(self.min + by, self.size())
    }

    /// How many of the segments cross it.
    pub(super) fn crossings(self, segments: &[[Point; 2]]) -> usize {
        segments.iter().filter(|&&[from, to]| self.is_crossed_by(from, to)).count()
    }

    fn is_crossed_by(self, from: Point, to: Point) -> bool {
        let (along, half) = (to - from, self.size() * 0.5);
        let reach = half.x * along.y.abs() + half.y * along.x.abs();
        self.overlaps(Self::around([from, to])) && along.cross(self.centre() - from).abs() <= reach
    }

    pub(crate) fn overlaps(self, other: Self) -> bool {
        self.min.x < other.max.x
            && other.min.x < self.max.x
            && self.min.y < other.max.y
            && other.min.y < self.max.y
    }
}

pub(crate) fn nearest_on_segment(point: Point, from: Point, to: Point) -> Point {
    let along = to - from;
    from.towards(to, ((point - from).dot(along) / along.dot(along).max(1e-9)).clamp(0.0, 1.0))
}

/// Each segment has the other's ends on its two sides.
pub(super) fn do_cross(first: [Point; 2], second: [Point; 2]) -> bool {
    let parts = |[from, to]: [Point; 2], [one, other]: [Point; 2]| {
        (to - from).cross(one - from) * (to - from).cross(other - from) < 0.0
    };
    parts(first, second) && parts(second, first)
}

/// The sides of a closed polygon.
pub(crate) fn sides(corners: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    corners.iter().copied().zip(corners.iter().copied().cycle().skip(1))
}

/// The nearest point on a polygon's outline, with the direction that is outwards there for a hull.
pub(crate) fn nearest_on_outline(point: Point, corners: &[Point]) -> (Point, Point) {
    let candidates =
        sides(corners).map(|(a, b)| (nearest_on_segment(point, a, b), (a - b).unit().perpendicular()));
    candidates.min_by(|a, b| (a.0 - point).length().total_cmp(&(b.0 - point).length())).unwrap_or_default()
}

pub(crate) fn is_inside(point: Point, corners: &[Point]) -> bool {
    let crosses = |&(a, b): &(Point, Point)| {
        (a.y > point.y) != (b.y > point.y) && point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x)
    };
    sides(corners).filter(crosses).count() % 2 == 1
}

/// The corners, clockwise on screen. Points in a line give two, and equal points one.
pub(crate) fn convex_hull(mut points: Vec<Point>) -> Vec<Point> {
    sort_by_number(&mut points, |point| point.y.into());
    sort_by_number(&mut points, |point| point.x.into());
    points.dedup();
    if points.len() < 3 {
        return points;
    }
    let half = |points: &mut dyn Iterator<Item = &Point>| {
        let mut chain: Vec<Point> = Vec::new();
        for &point in points {
            while matches!(chain[..], [.., a, b] if (b - a).cross(point - a) <= 0.0) {
                chain.pop();
            }
            chain.push(point);
        }
        chain.pop();
        chain
    };
    [half(&mut points.iter()), half(&mut points.iter().rev())].concat()
}

/// An angle for each direction. They are evenly spaced, and as near to the directions as that allows.
pub(super) fn spread_evenly(directions: &[Point]) -> Vec<f32> {
    let turn = TAU / directions.len() as f32;
    let angles: Vec<f32> = directions.iter().map(|way| way.angle()).collect();
    let order = |index: usize| (angles[index], index);
    let rank = |index: usize| (0..directions.len()).filter(|&other| order(other) < order(index)).count();
    let turns: Vec<f32> = (0..directions.len()).map(|index| rank(index) as f32 * turn).collect();
    let starts = directions.iter().zip(&turns).map(|(way, turn)| Point::polar(1.0, way.angle() - turn));
    let start = Point::mean(starts).angle();
    turns.iter().map(|turn| start + turn).collect()
}

/// Boxes in use, filed by the cells of a grid.
#[derive(Default)]
pub(super) struct Taken(FxHashMap<(i32, i32), Vec<Area>>);

impl Taken {
    fn cells(area: Area) -> impl Iterator<Item = (i32, i32)> {
        let cell = |coordinate: f32| (coordinate / 64.0).floor() as i32;
        (cell(area.min.x)..=cell(area.max.x))
            .flat_map(move |x| (cell(area.min.y)..=cell(area.max.y)).map(move |y| (x, y)))
    }

    pub(super) fn add(&mut self, area: Area) {
        Self::cells(area).for_each(|cell| self.0.entry(cell).or_default().push(area));
    }

    pub(super) fn is_free(&self, area: Area) -> bool {
        !Self::cells(area).filter_map(|cell| self.0.get(&cell)).flatten().any(|other| other.overlaps(area))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_hull_drops_inner_points_and_knows_its_outside() {
        let points =
            [(0.0, 0.0), (4.0, 0.0), (2.0, 1.0), (4.0, 4.0), (0.0, 4.0)].map(|(x, y)| Point::new(x, y));
        let hull = convex_hull(points.to_vec());
        assert_eq!(hull.len(), 4);
        assert!(is_inside(points[2], &hull) && !is_inside(Point::new(5.0, 1.0), &hull));
        assert_eq!(nearest_on_outline(points[2], &hull), (Point::new(2.0, 0.0), Point::new(0.0, -1.0)));
    }
}
