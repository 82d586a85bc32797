//! Finds room for each topic's label and tag. They keep their places from step to step.

use std::f32::consts::TAU;

use super::{Plan, requests::Outlines};
use crate::{
    model::{Point, TopicId, sort_by_number, words},
    picture::{Area, geometry::Taken, text_width},
};

pub(super) struct Place {
    /// None if it would collide wherever it went.
    pub(super) label: Option<Point>,
    pub(super) tag: Point,
}

/// Eighths of a turn, clockwise from the right, each with a handicap.
const FOR_LABEL: [(f32, f32); 8] =
    [(2.0, 0.0), (6.0, 0.05), (0.0, 0.1), (4.0, 0.1), (1.0, 0.3), (3.0, 0.3), (7.0, 0.3), (5.0, 0.3)];
/// Where lines are avoided, the gap may lie between two of those.
const BETWEEN: [(f32, f32); 8] =
    [(0.4, 0.0), (1.6, 0.0), (2.4, 0.0), (3.6, 0.0), (4.4, 0.0), (5.6, 0.0), (6.4, 0.0), (7.6, 0.0)];
const FOR_TAG: [(f32, f32); 8] =
    [(7.0, 0.0), (5.0, 0.1), (1.0, 0.2), (3.0, 0.3), (0.0, 0.4), (4.0, 0.4), (6.0, 0.5), (2.0, 0.5)];
/// Up to so many requests, a label keeps clear of every line. Beyond, only of its own topic's.
const MOST_TO_AVOID: usize = 80;
/// Smaller discs have no tags.
pub(super) const LEAST_FOR_TAGS: f32 = 8.0;

pub(super) fn text(plan: &Plan, topic: TopicId) -> String {
    let name = words::shortened(plan.look.instance().label(topic), 22);
    match plan.copies.get(&topic) {
        Some(copies) => format!("{name} ×{}", copies.len()),
        None => name,
    }
}

pub(super) fn tag_size(plan: &Plan) -> f32 {
    (plan.radius * 0.8 + 4.0).min(20.0)
}

/// One place for each of the plan's topics. Busy topics choose first.
pub(super) fn place(plan: &Plan, outlines: &Outlines) -> Vec<Place> {
    let instance = plan.look.instance();
    let mut taken = Taken::default();
    // A cross of two boxes follows a disc more closely than its square does.
    for &topic in &plan.topics {
        taken.add(Area::centred(plan.at(topic), Point::new(2.0, 1.4) * plan.reach(topic)));
        taken.add(Area::centred(plan.at(topic), Point::new(1.4, 2.0) * plan.reach(topic)));
    }
    if plan.look.featured.is_some() {
        taken.add(Area::new(plan.frame.min, Point::new(9.0, 1.6) * plan.font_size()));
    }
    let mut places: Vec<Place> =
        plan.topics.iter().map(|_| Place { label: None, tag: Point::default() }).collect();
    let lines = lines_to_avoid(plan, outlines);

    let mut order: Vec<usize> = (0..plan.topics.len()).collect();
    sort_by_number(&mut order, |&index| -(instance.requests_of(plan.topics[index]).len() as f64));
    // Small discs are lost among many labels.
    order.truncate(if !plan.look.has_labels {
        0
    } else if plan.radius < 7.0 {
        40
    } else {
        usize::MAX
    });
    for index in order {
        let topic = plan.topics[index];
        let size = Point::new(text_width(&text(plan, topic), plan.font_size()), plan.font_size() * 1.05);
        let reach = plan.reach(topic).max(outlines.distances.get(topic.index()).map_or(0.0, |far| far - 1.0));
        let areas_at = |ways: &[(f32, f32)], farther: f32| {
            let side = |component: f32| (component * 1.45).clamp(-1.0, 1.0);
            let offset = |way: Point| {
                way * (reach + plan.radius * 0.25 + 2.5 + farther)
                    + Point::new(side(way.x) * size.x, side(way.y) * size.y) * 0.5
            };
            let within = move |spot| Area::centred(spot, size).moved_into(plan.frame);
            spots(plan, topic, ways, offset).into_iter().map(within)
        };
        let mut areas: Vec<Area> = areas_at(&FOR_LABEL, 0.0).collect();
        // Two lines leave a wider gap farther from their topic.
        let farther = if lines.is_empty() { 0.0 } else { size.y * 0.6 };
        if !lines.is_empty() {
            areas.extend(areas_at(&BETWEEN, 0.0));
            areas.extend(areas_at(&FOR_LABEL, farther));
            areas.extend(areas_at(&BETWEEN, farther));
            sort_by_number(&mut areas, |area| area.grown(2.0, 1.0).crossings(&lines) as f64);
        }
        let is_beside = |area: &Area| {
            let most = reach + farther + 8.0;
            area.grown(most, most).contains(plan.at(topic))
        };
        if let Some(area) = areas.into_iter().find(|area| is_beside(area) && taken.is_free(*area)) {
            taken.add(area.grown(2.0, 0.0));
            places[index].label = Some(area.centre());
        }
    }

    let tag = Point::new(tag_size(plan), tag_size(plan));
    for (&topic, place) in plan.topics.iter().zip(&mut places).filter(|_| plan.radius >= LEAST_FOR_TAGS) {
        let spots = spots(plan, topic, &FOR_TAG, |way| way * (plan.radius + tag.x * 0.42));
        let is_free = |&&spot: &&Point| {
            taken.is_free(Area::centred(spot + (spot - plan.at(topic)).unit() * (tag.x * 0.2), tag * 0.55))
        };
        place.tag = *spots.iter().find(is_free).unwrap_or(&spots[0]);
        taken.add(Area::centred(place.tag, tag));
    }
    places
}

fn lines_to_avoid(plan: &Plan, outlines: &Outlines) -> Vec<[Point; 2]> {
    let instance = plan.look.instance();
    if instance.request_count() > MOST_TO_AVOID {
        return Vec::new();
    }
    let pairs = instance.requests().filter_map(|it| <[TopicId; 2]>::try_from(instance.topics_of(it)).ok());
    pairs.map(|ends| ends.map(|end| plan.at(end))).chain(outlines.sides.iter().copied()).collect()
}

/// Spots around a topic, those that cover the fewest of its lines first.
fn spots(plan: &Plan, topic: TopicId, ways: &[(f32, f32)], offset: impl Fn(Point) -> Point) -> Vec<Point> {
    let (instance, centre) = (plan.look.instance(), plan.at(topic));
    let neighbours = instance.requests_of(topic).iter().flat_map(|&request| instance.topics_of(request));
    let lines: Vec<Point> =
        neighbours.filter(|&&t| t != topic).take(24).map(|&t| (plan.at(t) - centre).unit()).collect();
    let rate = |&(eighths, handicap): &(f32, f32)| {
        let way = Point::polar(1.0, eighths * TAU / 8.0);
        let covered: f32 = lines.iter().map(|line| (line.dot(way) - 0.6).max(0.0) * 2.5).sum();
        (covered + handicap, centre + offset(way))
    };
    let mut rated: Vec<_> = ways.iter().map(rate).collect();
    sort_by_number(&mut rated, |rated| rated.0.into());
    rated.into_iter().map(|(_, spot)| spot).collect()
}
