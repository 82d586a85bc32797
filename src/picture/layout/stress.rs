//! Places one component so that distances on the page follow distances in the graph.

use super::distances::Search;
use crate::model::{Point, Random, TopicId};

/// A spring between every two topics, relaxed in random order by ever smaller steps.
pub(super) fn by_pairs(topics: &[TopicId], search: &mut Search) -> Vec<Point> {
    const ROUNDS: i32 = 30;
    let mut springs = Vec::new();
    for (a, &topic) in topics.iter().enumerate() {
        search.run(topic);
        springs.extend((0..a).map(|b| (a as u16, b as u16, search.distance(topics[b]))));
    }
    let mut random = Random::new(1);
    let mut points: Vec<_> =
        topics.iter().map(|_| Point::new(random.fraction() as f32, random.fraction() as f32)).collect();
    let longest = springs.iter().map(|spring| spring.2).fold(1.0, f32::max);
    for round in 0..ROUNDS {
        let rate =
            longest * longest * libm::powf(0.03 / (longest * longest), round as f32 / (ROUNDS - 1) as f32);
        random.shuffle(&mut springs);
        for &(a, b, length) in &springs {
            let gap = points[usize::from(a)] - points[usize::from(b)];
            let pull = gap.unit() * ((gap.length() - length) / 2.0 * (rate / (length * length)).min(1.0));
            points[usize::from(a)] -= pull;
            points[usize::from(b)] += pull;
        }
    }
    points
}

/// For large components: the two main axes of the distances to a few far-flung topics.
pub(super) fn by_pivots(topics: &[TopicId], search: &mut Search) -> Vec<Point> {
    let pivots = if topics.len() > 50_000 { 8 } else { 24 };
    let mut nearest = vec![f32::MAX; topics.len()];
    let mut columns: Vec<Vec<f32>> = Vec::new();
    for _ in 0..pivots {
        let farthest = (0..topics.len()).max_by(|&a, &b| nearest[a].total_cmp(&nearest[b])).unwrap_or(0);
        search.run(topics[farthest]);
        let column: Vec<f32> = topics.iter().map(|&topic| search.distance(topic)).collect();
        nearest.iter_mut().zip(&column).for_each(|(nearest, &distance)| *nearest = nearest.min(distance));
        let mean = column.iter().map(|&distance| f64::from(distance)).sum::<f64>() / topics.len() as f64;
        columns.push(column.into_iter().map(|distance| distance - mean as f32).collect());
    }
    let mut random = Random::new(1);
    let x = main_axis(&columns, &[], &mut random);
    let y = main_axis(&columns, &x, &mut random);
    // Scaled to about one unit of area for each topic. The jitter parts topics with equal distances.
    let scale = topics.len() as f32 * 0.35;
    x.iter()
        .zip(&y)
        .map(|(x, y)| Point::new(x * scale + random.fraction() as f32, y * scale + random.fraction() as f32))
        .collect()
}

/// Power iteration for the unit vector that the columns share the most, at right angles to `other`.
fn main_axis(columns: &[Vec<f32>], other: &[f32], random: &mut Random) -> Vec<f32> {
    let dot = |a: &[f32], b: &[f32]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f32>();
    let mut axis: Vec<f32> = columns[0].iter().map(|_| random.fraction() as f32 - 0.5).collect();
    for _ in 0..20 {
        let weights: Vec<f32> = columns.iter().map(|column| dot(column, &axis)).collect();
        axis.fill(0.0);
        for (column, weight) in columns.iter().zip(weights) {
            axis.iter_mut().zip(column).for_each(|(entry, value)| *entry += weight * value);
        }
        let shared = dot(&axis, other);
        axis.iter_mut().zip(other).for_each(|(entry, value)| *entry -= shared * value);
        let length = dot(&axis, &axis).sqrt().max(1e-12);
        axis.iter_mut().for_each(|entry| *entry /= length);
    }
    axis
}
