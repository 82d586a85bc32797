//! Finds room for the topics' names in one channel's small graph.

use crate::{
    model::Point,
    picture::{Area, geometry::Taken, text_width},
};

/// Beside a name, in each attempt to place them all. Two names with little between them read as one.
const GAPS: [f32; 5] = [9.0, 9.0, 9.0, 4.0, 0.0];

/// From a disc, the better ones first.
const WAYS: [(f32, f32); 12] = [
    (0.0, 1.0),
    (0.0, -1.0),
    (1.0, 0.0),
    (-1.0, 0.0),
    (0.8, 0.8),
    (-0.8, 0.8),
    (0.8, -0.8),
    (-0.8, -0.8),
    (1.0, 0.4),
    (-1.0, 0.4),
    (1.0, -0.4),
    (-1.0, -0.4),
];

pub(super) struct Graph<'a> {
    /// Each disc's centre and name.
    pub(super) discs: &'a [(Point, String)],
    pub(super) radius: f32,
    pub(super) font: f32,
    pub(super) lines: &'a [[Point; 2]],
    pub(super) frame: Area,
}

impl Graph<'_> {
    /// One for each disc, or None where its name has no room.
    pub(super) fn places(&self) -> Vec<Option<Point>> {
        let mut order: Vec<usize> = (0..self.discs.len()).collect();
        let mut best: Vec<Option<Point>> = Vec::new();
        for gap in GAPS {
            let places = self.places_in(&order, gap);
            if places.iter().all(Option::is_some) {
                return places;
            }
            // Those that found no room choose first next time.
            order.sort_by_key(|&index| places[index].is_some());
            if places.iter().flatten().count() >= best.iter().flatten().count() {
                best = places;
            }
        }
        best
    }

    fn places_in(&self, order: &[usize], gap: f32) -> Vec<Option<Point>> {
        let (mut taken, mut places) = (Taken::default(), vec![None; self.discs.len()]);
        for &(at, _) in self.discs {
            taken.add(Area::centred(at, Point::new(self.radius, self.radius) * 1.8));
        }
        for &index in order {
            if let Some(spot) = self.best_spot(index, &taken) {
                taken.add(spot.grown(gap, 0.0));
                places[index] = Some(spot.centre());
            }
        }
        places
    }

    fn best_spot(&self, index: usize, taken: &Taken) -> Option<Area> {
        let (at, size) =
            (self.discs[index].0, Point::new(text_width(&self.discs[index].1, self.font * 0.93), self.font));
        let beside = |(x, y): (f32, f32), reach: f32| {
            let offset = Point::new(x * (reach + 3.0 + size.x / 2.0), y * (reach + 2.0 + size.y / 2.0));
            Area::centred(at + offset, size).moved_into(self.frame)
        };
        // A little farther out, a name often clears its topic's lines.
        let reaches = [0.0, 5.0, 10.0].map(|farther| self.radius + farther);
        let spots = reaches.into_iter().flat_map(|reach| WAYS.map(|way| beside(way, reach)));
        let others_within = |spot: Area, margin: f32| {
            let others = self.discs.iter().map(|disc| disc.0).filter(|&other| other != at);
            others.filter(|&other| spot.distance_to(other) < spot.distance_to(at) + margin).count()
        };
        let free = spots.filter(|&spot| taken.is_free(spot) && others_within(spot, 1.0) == 0);
        free.min_by_key(|&spot| spot.crossings(self.lines) * 2 + others_within(spot, 12.0))
    }
}
