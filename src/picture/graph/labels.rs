//! Finds room for each topic's label. It keeps its place from step to step.

use super::{
    Plan,
    label_search::{FOR_NEAR_DISC, Found, LEAST_TYPE, NEXT_LINE, Search},
    requests::Outlines,
};
use crate::{
    model::{Point, TopicId, sort_by_number, words},
    picture::{Area, Form, Shape, geometry::Taken, text_width},
};

#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) at: Point,
    pub(super) font: f32,
    /// In lines that cross it.
    fault: f32,
}

/// Among more lines, names over their own lines would hide much of the graph.
const MOST_TO_COVER: usize = 30;
/// Up to so many requests, a label keeps clear of every line. Beyond, only of its own topic's.
const MOST_TO_AVOID: usize = 80;
/// Of the usual gap between two names, in each attempt to place a few.
const SHARES_OF_GAP: [f32; 5] = [1.0, 1.0, 1.0, 0.5, 0.3];
/// A name that is left out, in lines that would cross it.
const FOR_NO_PLACE: f32 = 5.0;
/// Of a short name in the least type.
const USUAL_WIDTH: f32 = 40.0;

/// About half of a phone's width.
pub(super) fn is_narrow(frame: Area) -> bool {
    frame.size().x < 240.0
}

/// Around the topics' centres. Names have no room at the sides, and those of a crowded row take two lines.
pub(super) fn margin_in_narrow(positions: &[Point], frame: Area, radius: f32) -> Point {
    let drawing = Area::around(positions.iter().copied());
    let in_row = |y: f32| positions.iter().filter(|at| (at.y - y).abs() <= drawing.size().y * 0.05).count();
    let longest_row = in_row(drawing.min.y).max(in_row(drawing.max.y));
    let lines = if longest_row as f32 * USUAL_WIDTH > frame.size().x { 2.0 } else { 1.0 };
    let for_names = radius + 4.0 + lines * NEXT_LINE * LEAST_TYPE;
    Point::new(radius + 12.0, for_names.min(frame.size().y * 0.36))
}

pub(super) fn text(plan: &Plan, topic: TopicId) -> String {
    let name = words::shortened(plan.look.instance().label(topic), 22);
    match plan.copies.get(&topic) {
        Some(copies) => format!("{name} ×{}", copies.len()),
        None => name,
    }
}

/// One for each of the plan's topics; None if it would collide wherever it went. Busy topics choose first.
pub(super) fn place(plan: &Plan, outlines: &Outlines, title: Option<&Shape>) -> Vec<Option<Place>> {
    let attempt = Attempt { order: &busiest_first(plan), gap: gap_in_row(plan), is_required: false };
    place_in_order(plan, attempt, &lines_to_avoid(plan, outlines), outlines, title)
}

/// For a few topics and only these `lines`. Those that find no clear place choose first in the next attempt.
pub(super) fn place_few(plan: &Plan, lines: &[[Point; 2]], title: &Shape) -> Vec<Option<Place>> {
    let fault_of = |place: &Option<Place>| place.map_or(FOR_NO_PLACE, |place| place.fault);
    let mut order = busiest_first(plan);
    let (mut best, mut least_fault) = (Vec::new(), f32::MAX);
    for share in SHARES_OF_GAP {
        let attempt = Attempt { order: &order, gap: gap_in_row(plan) * share, is_required: true };
        let places = place_in_order(plan, attempt, lines, &Outlines::default(), Some(title));
        let is_clear = |index: usize| fault_of(&places[index]) < FOR_NEAR_DISC;
        order.sort_by_key(|&index| is_clear(index));
        let are_all_clear = order.first().is_none_or(|&index| is_clear(index));
        let fault: f32 = places.iter().map(fault_of).sum();
        if fault < least_fault {
            (best, least_fault) = (places, fault);
        }
        if are_all_clear {
            break;
        }
    }
    best
}

/// Indices into the plan's topics, of those that are to have labels.
fn busiest_first(plan: &Plan) -> Vec<usize> {
    let instance = plan.look.instance();
    let mut order: Vec<usize> = (0..plan.topics.len()).filter(|_| plan.look.has_labels).collect();
    sort_by_number(&mut order, |&index| -(instance.requests_of(plan.topics[index]).len() as f64));
    // Small discs are lost among many labels.
    if plan.radius < 7.0 {
        order.truncate(40);
    }
    order
}

struct Attempt<'a> {
    /// Indices into the plan's topics.
    order: &'a [usize],
    /// Between two names in a row.
    gap: f32,
    /// A name is left out only where no place is near its own disc.
    is_required: bool,
}

fn place_in_order(
    plan: &Plan,
    Attempt { order, gap, is_required }: Attempt,
    lines: &[[Point; 2]],
    outlines: &Outlines,
    title: Option<&Shape>,
) -> Vec<Option<Place>> {
    let mut taken = Taken::default();
    // A cross of two boxes follows a disc more closely than its square does.
    for &topic in &plan.topics {
        taken.add(Area::centred(plan.at(topic), Point::new(2.0, 1.4) * plan.reach(topic)));
        taken.add(Area::centred(plan.at(topic), Point::new(1.4, 2.0) * plan.reach(topic)));
    }
    if let Some(Form::Text { at, text, size, .. }) = title.map(|title| &title.form) {
        let end = *at + Point::new(text_width(text, *size), size * 0.7);
        taken.add(Area { min: plan.frame.min, max: end });
    }
    let mut places = vec![None; plan.topics.len()];

    let may_cover = (1..=MOST_TO_COVER).contains(&lines.len())
        && outlines.sides.is_empty()
        && plan.look.focus.traffic.is_none()
        && !is_narrow(plan.frame);
    for &index in order {
        let topic = plan.topics[index];
        let reach = plan.reach(topic).max(outlines.distances.get(topic.index()).map_or(0.0, |far| far - 1.0));
        let (name, is_cramped) = (&text(plan, topic), is_one_of_two_on_a_phone(plan));
        let search = Search { plan, topic, name, reach, lines, taken: &taken, is_cramped, is_required };
        let best = search.best();
        let is_doubtful = best.is_none_or(|found| found.fault >= FOR_NEAR_DISC);
        let level = (is_doubtful && may_cover).then(|| search.level_with_disc()).flatten();
        if let Some(Found { area, font, fault }) = level.or(best) {
            taken.add(area.grown(gap, 0.0));
            places[index] = Some(Place { at: area.centre(), font, fault });
        }
    }
    if is_one_of_two_on_a_phone(plan) && are_many_misplaced(&places) {
        places.fill(None);
    }
    if is_one_of_two_on_a_phone(plan) && plan.look.focus.traffic.is_none() {
        // In so small a graph, a name across a line would be taken for that line's.
        places.iter_mut().for_each(|place| *place = place.filter(|place| place.fault < 1.0));
    }
    places
}

/// For a label that must show though it has no place: the side on which it covers the fewest discs,
/// and then the fewest of its own lines.
pub(super) fn spot_among_discs(plan: &Plan, topic: TopicId) -> Point {
    let size = Point::new(text_width(&text(plan, topic), plan.font_size()), plan.font_size());
    let away = size * 0.5 + Point::new(1.0, 1.0) * (plan.radius + 5.0);
    let outwards = away.y.copysign(plan.at(topic).y - plan.frame.centre().y);
    let offsets = [(0.0, outwards), (0.0, -outwards), (away.x, 0.0), (-away.x, 0.0)];
    let areas =
        offsets.map(|(x, y)| Area::centred(plan.at(topic) + Point::new(x, y), size).moved_into(plan.frame));
    let instance = plan.look.instance();
    let neighbours = instance.requests_of(topic).iter().take(24).flat_map(|&it| instance.topics_of(it));
    let lines: Vec<[Point; 2]> =
        neighbours.filter(|&&it| it != topic).map(|&it| [plan.at(topic), plan.at(it)]).collect();
    let covered = |area: &Area| {
        let discs = plan.topics.iter().filter(|&&it| area.distance_to(plan.at(it)) < plan.radius);
        (discs.count(), area.crossings(&lines))
    };
    areas.into_iter().min_by_key(covered).unwrap_or(areas[0]).centre()
}

/// There the shapes of the two results are compared, and a tap still tells a name.
fn is_one_of_two_on_a_phone(plan: &Plan) -> bool {
    plan.look.lanes.is_some_and(|lanes| lanes.room.is_shared()) && is_narrow(plan.frame)
}

/// Two names with little between them read as one, and in a narrow graph they often meet.
fn gap_in_row(plan: &Plan) -> f32 {
    match () {
        _ if is_one_of_two_on_a_phone(plan) => 4.0,
        _ if is_narrow(plan.frame) => 11.0,
        _ => 2.0,
    }
}

fn are_many_misplaced(places: &[Option<Place>]) -> bool {
    let misplaced = places.iter().filter(|place| place.is_none_or(|place| place.fault >= FOR_NEAR_DISC));
    misplaced.count() * 5 > places.len()
}

fn lines_to_avoid(plan: &Plan, outlines: &Outlines) -> Vec<[Point; 2]> {
    let instance = plan.look.instance();
    if instance.request_count() > MOST_TO_AVOID {
        return Vec::new();
    }
    // The requests that will claim a seat are thick, and count three times.
    let thick = plan.look.focus.traffic.iter().flat_map(|it| &it.meetings).flat_map(|meeting| [meeting.0; 2]);
    let requests = instance.requests().chain(thick);
    let line = |request| {
        let ends = <[TopicId; 2]>::try_from(instance.topics_of(request)).ok()?;
        Some(ends.map(|end| plan.end(request, end)))
    };
    requests.filter_map(line).chain(outlines.sides.iter().copied()).collect()
}
