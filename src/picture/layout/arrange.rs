//! Laying a drawing out again, around its pinned topics.

use std::{collections::BTreeSet, f32::consts::TAU};

use serde::{Deserialize, Serialize};

use super::{ASPECT, MOST_FOR_PAIRS, UNIT, force, spiral, tidy};
use crate::{
    model::{Instance, Point, TopicId},
    picture::Area,
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Arrangement {
    Force,
    Ring,
    /// The topics of each channel.
    Grouped(Vec<Vec<TopicId>>),
}

pub(crate) fn arrange(
    arrangement: &Arrangement,
    instance: &Instance,
    old: &[Point],
    pinned: &BTreeSet<TopicId>,
    settling: &mut dyn FnMut(&[Point]),
) -> Vec<Point> {
    let mut positions = match arrangement {
        Arrangement::Force if pinned.is_empty() => return force(instance, settling),
        Arrangement::Force => force(instance, &mut |_| ()),
        Arrangement::Ring => ring(old),
        Arrangement::Grouped(channels) => grouped(channels, old.len()),
    };
    if !pinned.is_empty() {
        let (from, to) = (Area::around(positions.iter().copied()), Area::around(old.iter().copied()));
        let scale = to.size().length().max(UNIT) / from.size().length().max(UNIT);
        positions.iter_mut().for_each(|point| *point = to.centre() + (*point - from.centre()) * scale);
        pinned.iter().for_each(|topic| positions[topic.index()] = old[topic.index()]);
    }
    if positions.len() <= MOST_FOR_PAIRS && (*arrangement != Arrangement::Ring || !pinned.is_empty()) {
        tidy::run(instance, &mut positions, &|topic| pinned.contains(&TopicId::new(topic)));
    }
    positions
}

/// Keeps the order in which the topics already stand around their middle.
fn ring(old: &[Point]) -> Vec<Point> {
    let middle = Point::mean(old.iter().copied());
    let mut order: Vec<(f32, usize)> = old.iter().map(|&point| (point - middle).angle()).zip(0..).collect();
    order.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut positions = old.to_vec();
    for (rank, (_, topic)) in order.into_iter().enumerate() {
        positions[topic] = Point::polar(
            UNIT * (1.0 + old.len() as f32 / TAU),
            TAU * ((rank as f32 + 0.5) / old.len() as f32 - 0.5),
        );
    }
    positions
}

/// Each channel has a place on an oval. A topic on several stands between them.
fn grouped(channels: &[Vec<TopicId>], count: usize) -> Vec<Point> {
    let mut carriers = vec![Vec::new(); count];
    channels
        .iter()
        .enumerate()
        .for_each(|(channel, topics)| topics.iter().for_each(|topic| carriers[topic.index()].push(channel)));
    let radius = UNIT * 0.62 * (count as f32).sqrt();
    let home = |&channel: &usize| {
        let way = Point::polar(radius, TAU * (channel as f32 / channels.len() as f32 - 0.5));
        Point::new(way.x * ASPECT.sqrt(), way.y / ASPECT.sqrt())
    };
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by_key(|&topic| &carriers[topic]);
    let mut positions = vec![Point::default(); count];
    for alike in order.chunk_by(|&a, &b| carriers[a] == carriers[b]) {
        let centre = Point::mean(carriers[alike[0]].iter().map(home));
        alike
            .iter()
            .zip(spiral(alike.len()))
            .for_each(|(&topic, offset)| positions[topic] = centre + offset * 0.8);
    }
    positions
}

/// A place in the area for a new topic: clear of the others, and near its neighbours.
pub(crate) fn free_spot(
    taken: &[Point],
    neighbours: impl Iterator<Item = Point> + Clone,
    area: Area,
) -> Point {
    let wish = if neighbours.clone().next().is_some() { Point::mean(neighbours) } else { area.centre() };
    let enough = (area.size().x * area.size().y / (taken.len() + 8) as f32).sqrt() * 0.75;
    // Points that fill the area evenly, and differently for each count.
    let spots = (taken.len()..taken.len() + 150).map(|index| {
        area.min
            + Point::new(
                (index as f32 * 0.754_877_7).fract() * area.size().x,
                (index as f32 * 0.569_840_3).fract() * area.size().y,
            )
    });
    let merit = |spot: Point| {
        taken.iter().map(|&other| (other - spot).length()).fold(enough, f32::min)
            - 0.1 * (spot - wish).length()
    };
    spots.map(|spot| (merit(spot), spot)).max_by(|a, b| a.0.total_cmp(&b.0)).map_or(wish, |best| best.1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing;

    #[test]
    fn pinned_topics_stay_and_the_others_move() {
        let (instance, old, pinned) = (testing::complete(6, 2), spiral(6), BTreeSet::from([TopicId(2)]));
        for arrangement in [
            Arrangement::Force,
            Arrangement::Ring,
            Arrangement::Grouped(vec![instance.topics().collect(), vec![TopicId(0)]]),
        ] {
            let new = arrange(&arrangement, &instance, &old, &pinned, &mut |_| ());
            assert!((0..6).all(|topic| (new[topic] == old[topic]) == (topic == 2)), "{arrangement:?}");
        }
    }
}
