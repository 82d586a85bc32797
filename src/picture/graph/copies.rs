//! The virtual copies of a topic that has split: small discs around it, each with its share of requests.

use std::{collections::BTreeMap, f32::consts::TAU};

use super::Plan;
use crate::{
    model::{Point, TopicId},
    picture::{Key, Picture, Shape},
};

/// Spaces each topic's copies evenly, in the order of the directions in which their requests lie.
pub(super) fn place(plan: &Plan) -> BTreeMap<TopicId, Vec<Point>> {
    let (scene, instance) = (plan.look.scene, plan.look.instance());
    let around = |topic: TopicId| {
        let mut pulls = vec![Point::default(); scene.copies(topic)];
        for &request in instance.requests_of(topic) {
            if let Some(pull) = scene.copy_holding(request, topic).and_then(|copy| pulls.get_mut(copy)) {
                instance
                    .topics_of(request)
                    .iter()
                    .for_each(|&other| *pull += plan.at(other) - plan.at(topic));
            }
        }
        let mut order: Vec<usize> = (0..pulls.len()).collect();
        order.sort_by(|&a, &b| pulls[a].angle().total_cmp(&pulls[b].angle()));
        let turn = |rank: usize| rank as f32 * (TAU / order.len() as f32).min(1.5);
        let start = Point::mean(
            order.iter().enumerate().map(|(rank, &c)| Point::polar(1.0, pulls[c].angle() - turn(rank))),
        )
        .angle();
        order.iter().enumerate().for_each(|(rank, &c)| {
            pulls[c] = plan.at(topic) + Point::polar(plan.radius * 2.2, start + turn(rank))
        });
        (topic, pulls)
    };
    plan.topics.iter().copied().filter(|&topic| scene.copies(topic) > 1).map(around).collect()
}

pub(super) fn draw(plan: &Plan, picture: &mut Picture) {
    let palette = plan.look.palette;
    for (&topic, places) in &plan.copies {
        for (&at, copy) in places.iter().zip(0..).take(24) {
            picture.push(
                Shape::line(Key("tether", topic.0, copy), plan.at(topic), at)
                    .outlined(palette.faint, plan.radius * 0.5),
            );
            let disc =
                Shape::circle(Key("copy", topic.0, copy), at, plan.radius * 0.48).filled(palette.paper);
            picture.push(disc.outlined(palette.ink, plan.radius * 0.12).arriving_from(plan.at(topic) - at));
        }
    }
}
