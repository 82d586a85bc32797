//! Looks round one disc for the best place for its name.

use std::f32::consts::TAU;

use super::Plan;
use crate::{
    model::{Point, TopicId, sort_by_number},
    picture::{
        Area,
        geometry::{self, Taken},
        text_width,
    },
};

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
/// What is wrong with a place, in lines that cross the label.
const FOR_STANDING_OFF: f32 = 0.4;
const FOR_SMALLER_TYPE: f32 = 0.45;
/// A name that only its corner ties to its disc seems to float.
const FOR_CORNER: f32 = 0.5;
/// A line grows thicker when it is lit, and would then touch the name.
const FOR_NEAR_LINE: f32 = 0.12;
const FOR_LINE_BETWEEN: f32 = 1.0;
/// In a server's graph most lines are faint.
const FOR_FAINT_LINE: f32 = 0.45;
pub(super) const FOR_NEAR_DISC: f32 = 0.6;
const FOR_LAST_RESORT: f32 = 1.5;
/// Between a disc and a name that is level with it.
const GAPS_WHEN_LEVEL: [f32; 3] = [3.0, 7.0, 11.0];
/// Of the usual size, where that finds no clear place.
const SMALLER_TYPE: f32 = 0.8;
pub(super) const LEAST_TYPE: f32 = 11.0;
/// From one line of names to the next, in sizes of type.
pub(super) const NEXT_LINE: f32 = 1.15;

#[derive(Clone, Copy)]
pub(super) struct Found {
    pub(super) area: Area,
    pub(super) font: f32,
    /// In lines that cross it.
    pub(super) fault: f32,
}

pub(super) struct Search<'a> {
    pub(super) plan: &'a Plan<'a>,
    pub(super) topic: TopicId,
    pub(super) name: &'a str,
    /// From the disc's centre to where a name may begin.
    pub(super) reach: f32,
    pub(super) lines: &'a [[Point; 2]],
    pub(super) taken: &'a Taken,
    /// All names then have the least type, and one may reach over the next disc.
    pub(super) is_cramped: bool,
    /// As a last resort its middle may be nearer to another disc, if its edge is nearest to its own.
    pub(super) is_required: bool,
}

impl Search<'_> {
    /// Without lines to avoid, the first free place will do.
    pub(super) fn best(&self) -> Option<Found> {
        let Self { plan, topic, reach, lines, taken, .. } = *self;
        let width = text_width(self.name, 1.0);
        let (usual, for_smaller) = match self.is_cramped {
            true => (LEAST_TYPE, 0.0),
            false => (plan.font_size(), FOR_SMALLER_TYPE),
        };
        let smaller = (usual * SMALLER_TYPE).max(LEAST_TYPE);
        let fine: [_; FINE_WAYS] = std::array::from_fn(|way| (way as f32 * 8.0 / FINE_WAYS as f32, 0.0));
        let fine = if lines.len() <= MOST_FOR_FINE_WAYS { &fine[..] } else { &[] };
        // Two lines leave a wider gap farther from their topic.
        let far = if plan.copies.contains_key(&topic) { fine } else { &[] };
        let attempts: [(&[_], _, _, _); 15] = [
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
            (far, usual, usual, FOR_STANDING_OFF),
            (far, usual, usual * 2.0, FOR_STANDING_OFF),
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
            let offset = |way: Point| {
                way * (reach + gap) + Point::new(side(way.x) * size.x, side(way.y) * size.y) * 0.5
            };
            for spot in self.spots(ways, offset) {
                let area = Area::centred(spot, size).moved_into(plan.frame.grown(-5.0, 0.0));
                if area.distance_to(plan.at(topic)) > reach + gap + 8.0 || !taken.is_free(area) {
                    continue;
                }
                // Behind another name, it would seem to be that one's first word.
                let between = plan.at(topic) + (spot - plan.at(topic)).unit() * (reach + gap * 0.6);
                if farther > 0.0 && !taken.is_free(Area::centred(between, Point::new(2.0, 2.0))) {
                    continue;
                }
                let fault = if lines.is_empty() { 0.0 } else { handicap + self.fault_of(area) };
                if fault < least_fault {
                    (best, least_fault) = (Some(Found { area, font, fault }), fault);
                }
                if fault == handicap {
                    break;
                }
            }
        }
        best
    }

    /// On a side where it touches only its own topic's lines.
    pub(super) fn level_with_disc(&self) -> Option<Found> {
        let Self { plan, topic, reach, lines, taken, .. } = *self;
        let (centre, font) = (plan.at(topic), (plan.font_size() * SMALLER_TYPE).max(LEAST_TYPE));
        let size = Point::new(text_width(self.name, font) * 0.94, font * 1.05);
        let others: Vec<[Point; 2]> = lines.iter().copied().filter(|line| !line.contains(&centre)).collect();
        let beside = |gap: f32, down: f32| {
            [-1.0, 1.0].map(|side| {
                Area::centred(centre + Point::new(side * (reach + gap + size.x / 2.0), down), size)
            })
        };
        // Two of its own lines leave more room farther from the disc.
        let sides = GAPS_WHEN_LEVEL
            .into_iter()
            .flat_map(|gap| [0.0, -1.5, 1.5, -3.0, 3.0].map(|down| beside(gap, down)))
            .flatten();
        let clear = sides.filter(|&area| taken.is_free(area) && area.crossings(&others) == 0);
        let area = clear
            .filter(|area| plan.frame.contains(area.min) && plan.frame.contains(area.max))
            .min_by_key(|area| (area.grown(-1.0, -1.7).crossings(lines), area.crossings(lines)))?;
        Some(Found { area, font, fault: 0.0 })
    }

    /// Infinite where it would be taken for another disc's name.
    fn fault_of(&self, label: Area) -> f32 {
        let Self { plan, topic, lines, .. } = *self;
        let from_middle = |topic: TopicId| (plan.at(topic) - label.centre()).length() - plan.reach(topic);
        let from_edge = |topic: TopicId| label.distance_to(plan.at(topic)) - plan.reach(topic);
        let own = from_edge(topic);
        let (covered, way) = (label.grown(1.0, 0.0), [plan.at(topic), label.centre()]);
        let for_crossing = if plan.look.focus.traffic.is_some() { FOR_FAINT_LINE } else { 1.0 };
        let mut fault = covered.crossings(lines) as f32 * for_crossing;
        let is_close = fault == 0.0 && !self.is_cramped && label.grown(6.0, 2.0).crossings(lines) > 0;
        fault += if is_close { FOR_NEAR_LINE } else { 0.0 };
        // The lines within a ring of copies are the topic's own, and do not part it from its name.
        let ring = if plan.copies.contains_key(&topic) { plan.reach(topic) } else { 0.0 };
        let outside = [way[0] + (way[1] - way[0]).unit() * ring, way[1]];
        let is_between = |&&line: &&[Point; 2]| {
            !line.contains(&way[0]) && covered.crossings(&[line]) == 0 && geometry::do_cross(line, outside)
        };
        fault += lines.iter().filter(is_between).count() as f32 * FOR_LINE_BETWEEN;
        // Straight above or below its disc, a name may reach over the next one.
        let is_in_column = self.is_cramped && (way[0].x - way[1].x).abs() < 4.0;
        let for_near_disc = if is_in_column { 0.0 } else { FOR_NEAR_DISC };
        for &other in plan.topics.iter().filter(|&&other| other != topic) {
            if from_edge(other) < own + 4.0 {
                // The name of a topic with copies counts them, so it cannot be mistaken.
                let misleads = from_middle(other) < from_middle(topic) && !plan.copies.contains_key(&topic);
                fault += match misleads {
                    true if self.is_required && own < from_edge(other) => FOR_LAST_RESORT,
                    true => f32::INFINITY,
                    false => for_near_disc,
                };
            }
        }
        fault
    }

    /// Spots around a topic, those that cover the fewest of its lines first.
    fn spots(&self, ways: &[(f32, f32)], offset: impl Fn(Point) -> Point) -> Vec<Point> {
        let Self { plan, topic, .. } = *self;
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
}
