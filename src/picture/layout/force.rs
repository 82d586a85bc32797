//! The layout of a whole instance: each component by itself, then packed and settled together.

use std::f32::consts::TAU;

use super::{ASPECT, MOST_FOR_PAIRS, UNIT, barnes_hut, distances::Search, stress, tidy};
use crate::{
    model::{Instance, Point, TopicId},
    picture::Area,
};

/// Something to show until `force` has answered.
pub(crate) fn spiral(count: usize) -> Vec<Point> {
    (0..count)
        .map(|index| Point::polar(UNIT * 0.6 * (index as f32).sqrt(), index as f32 * TAU * 0.381_966))
        .collect()
}

/// A force layout, the same on every run. A large one calls `settling` with each draft.
pub(crate) fn force(instance: &Instance, settling: &mut dyn FnMut(&[Point])) -> Vec<Point> {
    let mut search = Search::new(instance);
    let parts = search.components();
    let mut positions = vec![Point::default(); instance.label_count()];
    for part in &parts {
        let is_small = part.len() <= MOST_FOR_PAIRS;
        let points = match is_small {
            true if is_nearly_complete(part, instance) => circle(part.len()),
            true => evened_out(lying_flat(stress::by_pairs(part, &mut search)).collect()),
            false => lying_flat(stress::by_pivots(part, &mut search)).collect(),
        };
        part.iter().zip(points).for_each(|(topic, point)| positions[topic.index()] = point * UNIT);
    }
    pack(&parts, &mut positions);
    if positions.len() <= MOST_FOR_PAIRS {
        tidy::run(instance, &mut positions, &|_| false);
    } else {
        barnes_hut::run(instance, &mut positions, settling);
    }
    positions
}

/// Such a graph has no shape to find, and on a circle no line runs through a topic.
fn is_nearly_complete(part: &[TopicId], instance: &Instance) -> bool {
    part.len() <= 24
        && part.iter().all(|&topic| instance.union_of(instance.requests_of(topic)).len() * 5 > part.len() * 4)
}

fn circle(count: usize) -> Vec<Point> {
    (0..count)
        .map(|index| Point::polar(0.45 + 0.09 * count as f32, TAU * (index as f32 / count as f32 - 0.25)))
        .collect()
}

/// Moves each coordinate part of the way to where its rank would put it, which opens up a dense core.
fn evened_out(mut points: Vec<Point>) -> Vec<Point> {
    let (area, count) = (Area::around(points.iter().copied()), points.len() as f32);
    let share = ((count - 10.0) / 60.0).clamp(0.0, 0.55);
    for axis in [Point::new(1.0, 0.0), Point::new(0.0, 1.0)] {
        let mut order: Vec<usize> = (0..points.len()).collect();
        order.sort_by(|&a, &b| points[a].dot(axis).total_cmp(&points[b].dot(axis)));
        for (rank, index) in order.into_iter().enumerate() {
            let even = area.min.dot(axis) + area.size().dot(axis) * (rank as f32 + 0.5) / count;
            points[index] = points[index] + axis * ((even - points[index].dot(axis)) * share);
        }
    }
    points
}

/// Turns points so that they spread the most from left to right.
fn lying_flat(points: Vec<Point>) -> impl Iterator<Item = Point> {
    let centre = Point::mean(points.iter().copied());
    let doubled =
        points.iter().map(|&p| p - centre).map(|p| Point::new(p.x * p.x - p.y * p.y, 2.0 * p.x * p.y));
    let axis = Point::polar(1.0, Point::mean(doubled).angle() / 2.0);
    points.into_iter().map(move |point| Point::new(axis.dot(point - centre), axis.cross(point - centre)))
}

/// Sets the components in columns, the largest first.
fn pack(parts: &[Vec<TopicId>], positions: &mut [Point]) {
    let frame = |part: &Vec<TopicId>| {
        Area::around(part.iter().map(|t| positions[t.index()])).grown(UNIT * 0.4, UNIT * 0.4)
    };
    let mut boxes: Vec<_> = parts.iter().map(|part| (frame(part), part)).collect();
    boxes.sort_by(|a, b| b.0.size().x.total_cmp(&a.0.size().x));
    let surface: f32 = boxes.iter().map(|(area, _)| area.size().x * area.size().y).sum();
    let height = boxes.iter().map(|(area, _)| area.size().y).fold((surface / ASPECT).sqrt() * 1.1, f32::max);
    let (mut corner, mut right) = (Point::default(), 0.0);
    for (area, part) in boxes {
        if corner.y + area.size().y > height + 1.0 {
            corner = Point::new(right, 0.0);
        }
        part.iter().for_each(|topic| positions[topic.index()] += corner - area.min);
        right = f32::max(right, corner.x + area.size().x);
        corner.y += area.size().y;
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing;

    proptest! {
        #![proptest_config(testing::seeded(60))]

        #[test]
        fn topics_stand_apart(instance in testing::instances(30, 50, 4)) {
            let positions = force(&instance, &mut |_| ());
            for (index, &a) in positions.iter().enumerate() {
                prop_assert!(positions[..index].iter().all(|&b| (a - b).length() > UNIT * 0.2));
            }
        }
    }

    #[test]
    fn a_large_grid_unfolds() {
        let cell = |index: usize| [[index, index + 1], [index, index + 41]];
        let grid = testing::numbered((0..40 * 41).filter(|index| index % 41 < 40).flat_map(cell));
        let positions = force(&grid, &mut |_| ());
        let length = |request| {
            positions[grid.topics_of(request)[0].index()] - positions[grid.topics_of(request)[1].index()]
        };
        let longest = grid.requests().map(|request| length(request).length()).fold(0.0, f32::max);
        let size = Area::around(positions.iter().copied()).size();
        assert!(longest * 12.0 < size.x.min(size.y), "{longest} in {size:?}");
    }
}
