//! Forces for large layouts. Requests pull their topics together; all topics push each other apart,
//! far groups of them as one.

use super::{ASPECT, UNIT};
use crate::{
    model::{Instance, Point, TopicId},
    picture::Area,
};

/// A cell acts as one body from farther away than its side divided by this.
const OPENING: f32 = 1.2;
const LEAF: usize = 8;

/// Cells in depth-first order.
struct Cell {
    centre: Point,
    side: f32,
    /// Its bodies, in the sorted list.
    start: u32,
    end: u32,
    /// The next cell that is not inside this one.
    after: u32,
}

pub(super) fn run(instance: &Instance, positions: &mut [Point], settling: &mut dyn FnMut(&[Point])) {
    let count = positions.len();
    let rounds = (4_000_000 / (count + instance.pin_count() / 20)).clamp(8, 150);
    let mut bodies: Vec<(Point, u32)> = Vec::new();
    let mut cells = Vec::new();
    for round in 0..rounds {
        settling(&opened_up(positions));
        bodies.clear();
        bodies.extend(positions.iter().copied().zip(0..));
        cells.clear();
        split(&mut bodies, 0, &mut cells);
        let mut forces = vec![Point::default(); count];
        let middle = cells[0].centre;
        for &(point, topic) in &bodies {
            // The pull to the middle keeps small components from drifting off.
            forces[topic as usize] =
                repulsion(point, &bodies, &cells) * (UNIT * UNIT * 0.1) - (point - middle) * 0.04;
        }
        for topics in instance.requests().map(|request| instance.topics_of(request)) {
            let centre = Point::mean(topics.iter().map(|topic| positions[topic.index()]));
            topics.iter().for_each(|t| forces[t.index()] += (centre - positions[t.index()]) * 2.0);
        }
        let cooling = 1.0 - round as f32 / rounds as f32;
        let farthest = UNIT * (0.1 + 0.05 * (count as f32).sqrt() * cooling * cooling);
        for (index, force) in forces.into_iter().enumerate() {
            let stiffness = 1.0 + instance.requests_of(TopicId::new(index)).len() as f32;
            positions[index] += force.unit() * (force.length() * 0.8 / stiffness).min(farthest);
        }
    }
    positions.copy_from_slice(&opened_up(positions));
}

/// Hubs pull a network into a speck inside a wide halo. This spreads such a layout over an oval,
/// and leaves an even one, such as a mesh, as it is.
fn opened_up(positions: &[Point]) -> Vec<Point> {
    let middle = Point::mean(positions.iter().copied());
    let mut order: Vec<(f32, usize)> = positions.iter().map(|&p| (p - middle).length()).zip(0..).collect();
    order.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
    let (median, farthest) = (order[order.len() / 2].0, order[order.len() - 1].0.max(UNIT));
    let share = ((0.4 - median / farthest) * 5.0).clamp(0.0, 0.9);
    let mut opened = positions.to_vec();
    for (rank, &(radius, index)) in order.iter().enumerate().filter(|_| share > 0.0) {
        let even = farthest * (rank as f32 / order.len() as f32).sqrt();
        let way = (positions[index] - middle).unit() * (radius + (even - radius) * share);
        opened[index] = middle + Point::new(way.x * (1.0 + (ASPECT - 1.0) * share), way.y);
    }
    opened
}

/// Halves the bodies along their longer side, again and again.
fn split(bodies: &mut [(Point, u32)], start: usize, cells: &mut Vec<Cell>) {
    let points = bodies.iter().map(|body| body.0);
    let (centre, size) = (Point::mean(points.clone()), Area::around(points).size());
    let index = cells.len();
    cells.push(Cell {
        centre,
        side: size.x.max(size.y),
        start: start as u32,
        end: (start + bodies.len()) as u32,
        after: 0,
    });
    if bodies.len() > LEAF {
        let half = bodies.len() / 2;
        let along = |body: &(Point, u32)| if size.x > size.y { body.0.x } else { body.0.y };
        bodies.select_nth_unstable_by(half, |a, b| along(a).total_cmp(&along(b)).then(a.1.cmp(&b.1)));
        split(&mut bodies[..half], start, cells);
        split(&mut bodies[half..], start + half, cells);
    }
    cells[index].after = cells.len() as u32;
}

fn repulsion(point: Point, bodies: &[(Point, u32)], cells: &[Cell]) -> Point {
    let push = |away: Point, mass: f32| away * (mass / (away.dot(away) + 25.0));
    let (mut force, mut index) = (Point::default(), 0);
    while let Some(cell) = cells.get(index) {
        let away = point - cell.centre;
        if cell.side * cell.side < OPENING * OPENING * away.dot(away) {
            force += push(away, (cell.end - cell.start) as f32);
            index = cell.after as usize;
            continue;
        }
        index += 1;
        if cell.after as usize == index {
            bodies[cell.start as usize..cell.end as usize]
                .iter()
                .for_each(|body| force += push(point - body.0, 1.0));
        }
    }
    force
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::picture::layout::spiral;

    #[test]
    fn a_speck_with_outliers_opens_up_and_an_even_disc_stays() {
        let even = spiral(1000);
        assert_eq!(opened_up(&even), even);
        let mut speck: Vec<Point> = even.iter().map(|&point| point * 0.02).collect();
        speck[990..].copy_from_slice(&even[990..]);
        let opened = opened_up(&speck);
        assert!(
            Area::around(opened[..500].iter().copied()).size().y
                > Area::around(even.into_iter()).size().y / 2.0
        );
    }
}
