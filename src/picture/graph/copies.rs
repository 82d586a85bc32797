//! Where the virtual copies of a topic stand once it has split: in a ring, each towards its requests.

use std::collections::BTreeMap;

use super::Plan;
use crate::{
    model::{Point, TopicId},
    picture::geometry,
};

/// Of a topic's own.
pub(super) const RADIUS: f32 = 0.8;

/// Smaller copies could not be told apart.
const LEAST_SHARE: f32 = 0.6;
const GAP: f32 = 3.0;

/// Of the plan's radius: the most at which no ring of copies meets another topic.
pub(super) fn share_that_fits(plan: &Plan) -> f32 {
    let pairs = plan.copies.keys().flat_map(|&split| plan.topics.iter().map(move |&other| (split, other)));
    let share = |(split, other)| {
        ((plan.at(split) - plan.at(other)).length() - GAP) / (plan.reach(split) + plan.reach(other))
    };
    pairs.filter(|(split, other)| split != other).map(share).fold(1.0, f32::min).max(LEAST_SHARE)
}

pub(super) fn place(plan: &Plan) -> BTreeMap<TopicId, Vec<Point>> {
    let (scene, instance) = (plan.look.scene, plan.look.instance());
    let around = |topic: TopicId| {
        let mut pulls = vec![Point::default(); scene.copies(topic)];
        for &request in instance.requests_of(topic) {
            if let Some(pull) = scene.copy_holding(request, topic).and_then(|copy| pulls.get_mut(copy)) {
                *pull += plan.pull(request, topic);
            }
        }
        let distance = plan.radius * (0.5 + 0.22 * pulls.len() as f32).min(2.6);
        let place = |angle| plan.at(topic) + Point::polar(distance, angle);
        (topic, geometry::spread_evenly(&pulls).into_iter().map(place).collect())
    };
    plan.topics.iter().copied().filter(|&topic| scene.copies(topic) > 1).map(around).collect()
}
