//! The last touches to a small layout: topics stand apart, off the lines and out of the hulls of
//! requests that they are not in.

use super::UNIT;
use crate::{
    model::{Instance, Point, TopicId},
    picture::{Area, geometry},
};

const ROUNDS: usize = 60;

pub(super) fn run(instance: &Instance, positions: &mut [Point], is_pinned: &dyn Fn(usize) -> bool) {
    let size = Area::around(positions.iter().copied()).size();
    let gap =
        ((size.x + UNIT) * (size.y + UNIT) / positions.len().max(1) as f32).sqrt().min(UNIT * 1.3) * 0.7;
    // Where requests crowd, there is no outside to move to.
    let clears_requests =
        instance.pin_count() <= 9 * positions.len() && positions.len() * instance.request_count() < 500_000;
    for round in 0..ROUNDS {
        let mut pushes = vec![Point::default(); positions.len()];
        if clears_requests && round < ROUNDS * 3 / 4 {
            for request in instance.requests() {
                push_out(instance.topics_of(request), positions, gap, &mut pushes);
            }
        }
        for a in 0..positions.len() {
            for b in 0..a {
                let between = positions[a] - positions[b];
                if between.dot(between) < gap * gap {
                    let push = between.unit() * ((gap - between.length()) * 0.4);
                    pushes[a] += push;
                    pushes[b] -= push;
                }
            }
        }
        for (index, push) in pushes.into_iter().enumerate().filter(|&(index, _)| !is_pinned(index)) {
            positions[index] += push.unit() * push.length().min(gap * 0.3);
        }
    }
}

fn push_out(members: &[TopicId], positions: &[Point], gap: f32, pushes: &mut [Point]) {
    if members.len() < 2 {
        return;
    }
    let hull = geometry::convex_hull(members.iter().map(|topic| positions[topic.index()]).collect());
    let (clearance, strength) = if members.len() == 2 { (gap * 0.35, 0.15) } else { (gap * 0.7, 0.35) };
    let reach = Area::around(hull.iter().copied()).grown(clearance, clearance);
    for (index, &point) in positions.iter().enumerate() {
        if !reach.contains(point) || members.binary_search(&TopicId::new(index)).is_ok() {
            continue;
        }
        let away = point - geometry::nearest_on_outline(point, &hull).0;
        let side = if geometry::is_inside(point, &hull) { -1.0 } else { 1.0 };
        let push = away.unit() * (side * (clearance - side * away.length()).max(0.0) * strength);
        pushes[index] += push;
        members.iter().for_each(|member| pushes[member.index()] -= push * (0.5 / members.len() as f32));
    }
}
