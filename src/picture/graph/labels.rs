//! Finds room for each topic's label. It keeps its place from step to step.

use std::f32::consts::TAU;

use super::{Plan, requests::Outlines};
use crate::{
    model::{Point, TopicId, sort_by_number, words},
    picture::{
        Area, Form, Shape,
        geometry::{self, Taken},
        text_width,
    },
};

#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) at: Point,
    pub(super) font: f32,
    /// It has found no clear place, and stands on a plate that ties it to its disc.
    pub(super) has_plate: bool,
    /// In lines that cross it.
    fault: f32,
}

/// Eighths of a turn, clockwise from the right, each with a handicap.
const FOR_LABEL: [(f32, f32); 8] =
    [(2.0, 0.0), (6.0, 0.05), (0.0, 0.1), (4.0, 0.1), (1.0, 0.3), (3.0, 0.3), (7.0, 0.3), (5.0, 0.3)];
/// So many of those come first, and the rest are corners.
const SIDES: usize = 4;
/// Where lines are avoided, the gap may lie between two of those.
const BETWEEN: [(f32, f32); 8] =
    [(0.4, 0.0), (1.6, 0.0), (2.4, 0.0), (3.6, 0.0), (4.4, 0.0), (5.6, 0.0), (6.4, 0.0), (7.6, 0.0)];
/// The last resort, for a narrow gap: so many ways, evenly spread.
const FINE_WAYS: usize = 40;
/// Among more lines, most labels would need that search, and it would slow each step.
const MOST_FOR_FINE_WAYS: usize = 40;
/// Among more lines, plates would hide much of the graph.
const MOST_FOR_PLATES: usize = 30;
/// Up to so many requests, a label keeps clear of every line. Beyond, only of its own topic's.
const MOST_TO_AVOID: usize = 80;
/// What is wrong with a place, in lines that cross the label.
const FOR_STANDING_OFF: f32 = 0.4;
const FOR_SMALLER_TYPE: f32 = 0.45;
/// A name that only its corner ties to its disc seems to float.
const FOR_CORNER: f32 = 0.5;
const FOR_LINE_BETWEEN: f32 = 1.0;
/// In a server's graph most lines are faint.
const FOR_FAINT_LINE: f32 = 0.45;
const FOR_NEAR_DISC: f32 = 0.6;
/// Of the usual size, where that finds no clear place.
const SMALLER_TYPE: f32 = 0.8;
const LEAST_TYPE: f32 = 11.0;
/// From one line of names to the next, in sizes of type.
const NEXT_LINE: f32 = 1.15;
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
    let instance = plan.look.instance();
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
    let lines = lines_to_avoid(plan, outlines);

    let has_plates = (1..=MOST_FOR_PLATES).contains(&lines.len())
        && outlines.sides.is_empty()
        && plan.look.focus.traffic.is_none()
        && !is_narrow(plan.frame);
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
        let reach = plan.reach(topic).max(outlines.distances.get(topic.index()).map_or(0.0, |far| far - 1.0));
        let best = best_area(plan, topic, reach, &lines, &taken);
        let is_doubtful = best.is_none_or(|(_, _, fault)| fault >= FOR_NEAR_DISC);
        let plate = (is_doubtful && has_plates).then(|| plate(plan, topic, reach, &lines, &taken)).flatten();
        if let Some((area, font, fault)) = plate.or(best) {
            taken.add(area.grown(gap_in_row(plan), 0.0));
            places[index] = Some(Place { at: area.centre(), font, has_plate: plate.is_some(), fault });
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

/// With the size of type and the fault. Without lines to avoid, the first free place will do.
fn best_area(
    plan: &Plan,
    topic: TopicId,
    reach: f32,
    lines: &[[Point; 2]],
    taken: &Taken,
) -> Option<(Area, f32, f32)> {
    let width = text_width(&text(plan, topic), 1.0);
    let (usual, for_smaller) = match is_one_of_two_on_a_phone(plan) {
        true => (LEAST_TYPE, 0.0),
        false => (plan.font_size(), FOR_SMALLER_TYPE),
    };
    let smaller = (usual * SMALLER_TYPE).max(LEAST_TYPE);
    let fine: [_; FINE_WAYS] = std::array::from_fn(|way| (way as f32 * 8.0 / FINE_WAYS as f32, 0.0));
    let fine = if lines.len() <= MOST_FOR_FINE_WAYS { &fine[..] } else { &[] };
    // Two lines leave a wider gap farther from their topic.
    let attempts: [(&[_], _, _, _); 13] = [
        (if lines.is_empty() { &FOR_LABEL } else { &FOR_LABEL[..SIDES] }, usual, 0.0, 0.0),
        (&BETWEEN, usual, 0.0, 0.0),
        (&FOR_LABEL[..SIDES], usual, usual * 0.5, FOR_STANDING_OFF),
        (&FOR_LABEL[..SIDES], smaller, 0.0, for_smaller),
        (&BETWEEN, smaller, 0.0, for_smaller),
        (&FOR_LABEL[..SIDES], smaller, smaller * 0.5, for_smaller.max(FOR_STANDING_OFF)),
        (&FOR_LABEL[SIDES..], usual, 0.0, FOR_CORNER),
        (&BETWEEN, usual, usual * 0.6, FOR_CORNER),
        (&FOR_LABEL[SIDES..], smaller, 0.0, FOR_CORNER),
        (&FOR_LABEL, smaller, smaller * NEXT_LINE, for_smaller + FOR_STANDING_OFF),
        (fine, smaller, 0.0, for_smaller + FOR_STANDING_OFF),
        (fine, smaller, smaller * 0.35, for_smaller + FOR_STANDING_OFF),
        (fine, smaller, smaller * 0.7, for_smaller + FOR_STANDING_OFF),
    ];
    let (mut best, mut least_fault) = (None, f32::MAX);
    for (ways, font, farther, handicap) in
        attempts.into_iter().take(if lines.is_empty() { 1 } else { attempts.len() })
    {
        if least_fault <= handicap {
            continue;
        }
        let (size, gap) = (Point::new(width * 0.94, 1.05) * font, font * 0.25 + 2.0 + farther);
        let side = |component: f32| (component * 1.45).clamp(-1.0, 1.0);
        let offset =
            |way: Point| way * (reach + gap) + Point::new(side(way.x) * size.x, side(way.y) * size.y) * 0.5;
        for spot in spots(plan, topic, ways, offset) {
            let area = Area::centred(spot, size).moved_into(plan.frame.grown(-5.0, 0.0));
            if area.distance_to(plan.at(topic)) > reach + gap + 8.0 || !taken.is_free(area) {
                continue;
            }
            // Behind another name, it would seem to be that one's first word.
            let between = plan.at(topic) + (spot - plan.at(topic)).unit() * (reach + gap * 0.6);
            if farther > 0.0 && !taken.is_free(Area::centred(between, Point::new(2.0, 2.0))) {
                continue;
            }
            let fault = if lines.is_empty() { 0.0 } else { handicap + fault_of(plan, topic, area, lines) };
            if fault < least_fault {
                (best, least_fault) = (Some((area, font, fault)), fault);
            }
            if fault == handicap {
                break;
            }
        }
    }
    best
}

/// As `best_area`, but level with the disc, on a side where it covers only its own topic's lines.
fn plate(
    plan: &Plan,
    topic: TopicId,
    reach: f32,
    lines: &[[Point; 2]],
    taken: &Taken,
) -> Option<(Area, f32, f32)> {
    let (centre, font) = (plan.at(topic), (plan.font_size() * SMALLER_TYPE).max(LEAST_TYPE));
    let size = Point::new(text_width(&text(plan, topic), font) * 0.94, font * 1.05);
    let others: Vec<[Point; 2]> = lines.iter().copied().filter(|line| !line.contains(&centre)).collect();
    let sides = [-1.0, 1.0]
        .map(|side| Area::centred(centre + Point::new(side * (reach + 3.0 + size.x / 2.0), 0.0), size));
    let clear = sides.into_iter().filter(|&area| taken.is_free(area) && area.crossings(&others) == 0);
    let area = clear
        .filter(|area| plan.frame.contains(area.min) && plan.frame.contains(area.max))
        .min_by_key(|area| area.crossings(lines))?;
    Some((area, font, 0.0))
}

/// Infinite where it would be taken for another disc's name.
fn fault_of(plan: &Plan, topic: TopicId, label: Area, lines: &[[Point; 2]]) -> f32 {
    let from_middle = |topic: TopicId| (plan.at(topic) - label.centre()).length() - plan.reach(topic);
    let from_edge = |topic: TopicId| label.distance_to(plan.at(topic)) - plan.reach(topic);
    let own = from_edge(topic);
    let (covered, way) = (label.grown(1.0, 0.0), [plan.at(topic), label.centre()]);
    let for_crossing = if plan.look.focus.traffic.is_some() { FOR_FAINT_LINE } else { 1.0 };
    let mut fault = covered.crossings(lines) as f32 * for_crossing;
    let is_between = |&&line: &&[Point; 2]| {
        !line.contains(&way[0]) && covered.crossings(&[line]) == 0 && geometry::do_cross(line, way)
    };
    fault += lines.iter().filter(is_between).count() as f32 * FOR_LINE_BETWEEN;
    // Straight above or below its disc, a name may reach over the next one.
    let is_in_column = is_one_of_two_on_a_phone(plan) && (way[0].x - way[1].x).abs() < 4.0;
    let for_near_disc = if is_in_column { 0.0 } else { FOR_NEAR_DISC };
    for &other in plan.topics.iter().filter(|&&other| other != topic) {
        if from_edge(other) < own + 4.0 {
            // The name of a topic with copies counts them, so it cannot be mistaken.
            let misleads = from_middle(other) < from_middle(topic) && !plan.copies.contains_key(&topic);
            fault += if misleads { f32::INFINITY } else { for_near_disc };
        }
    }
    fault
}

fn lines_to_avoid(plan: &Plan, outlines: &Outlines) -> Vec<[Point; 2]> {
    let instance = plan.look.instance();
    if instance.request_count() > MOST_TO_AVOID {
        return Vec::new();
    }
    // The requests that will claim a seat are thick, and count three times.
    let thick = plan.look.focus.traffic.iter().flat_map(|it| &it.meetings).flat_map(|meeting| [meeting.0; 2]);
    let requests = instance.requests().chain(thick);
    let pairs = requests.filter_map(|it| <[TopicId; 2]>::try_from(instance.topics_of(it)).ok());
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
