//! Where the virtual copies of a topic stand once it has split: in a ring, each towards its requests.

use std::collections::BTreeMap;

use super::Plan;
use crate::{
    model::{Point, TopicId},
    picture::geometry,
};

/// Of a topic's own.
pub(super) const RADIUS: f32 = 0.8;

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
