//! How many servers can be drawn whole, and where they and the meters stand.

use crate::{model::Point, picture::Area};

const GAP: f32 = 12.0;
const MOST_WHOLE: usize = 4;
/// Of more servers, the meters stand beside the panels and not below them.
const MOST_IN_A_ROW: usize = 7;
/// Of a panel's height, for its seats and its verdict.
const TRIMMINGS: f32 = 70.0;

pub(super) struct Arrangement {
    /// At least one, and all of one size.
    pub(super) panels: Vec<Area>,
    pub(super) meters: Area,
}

impl Arrangement {
    pub(super) fn new(frame: Area, servers: usize, topics: usize) -> Self {
        let frame = frame.grown(-8.0, -4.0);
        let least_side = 60.0 * (topics.min(20) as f32).sqrt();
        // In a low frame one graph alone would be no higher.
        let least = Point::new(least_side * 1.25, (least_side + TRIMMINGS).min(frame.size().y - 1.0));
        let fits = |cells: &Vec<Area>| cells[0].size().x >= least.x && cells[0].size().y >= least.y;
        let fitting = |area, count| Some(grid(area, count)).filter(fits);
        if let Some(panels) = (servers <= MOST_WHOLE).then(|| fitting(frame, servers)).flatten() {
            return Self { panels, meters: Area::default() };
        }
        if servers == 1 {
            return Self { panels: vec![frame], meters: Area::default() };
        }
        let size = frame.size();
        let (whole, meters) = if size.x > size.y * 1.5 && (servers > MOST_IN_A_ROW || size.y < 260.0) {
            let width = if servers > 14 { size.x * 0.3 } else { (size.x * 0.22).max(130.0) };
            let (whole, rest) = frame.cut_left(size.x - width - GAP);
            (whole, rest.cut_left(GAP).1)
        } else {
            let rows = (servers - 1).div_ceil(((size.x / 150.0) as usize).max(1));
            let height = (rows as f32 * 32.0).min(size.y * 0.3);
            let (whole, rest) = frame.cut_top(size.y - height - GAP / 2.0);
            (whole, rest.cut_top(GAP / 2.0).1)
        };
        let several = (2..servers.min(MOST_WHOLE)).rev().find_map(|count| fitting(whole, count));
        Self { panels: several.unwrap_or(vec![whole]), meters }
    }
}

/// Of the square that a panel has for its graph. Names need some of the width.
fn side(panel: Area) -> f32 {
    (panel.size().x / 1.25).min(panel.size().y - TRIMMINGS)
}

/// The rows and columns that give the largest graphs.
fn grid(area: Area, count: usize) -> Vec<Area> {
    let cells = |columns: usize| -> Vec<Area> {
        let room = area.size() + Point::new(GAP, GAP);
        let pitch = Point::new(room.x / columns as f32, room.y / count.div_ceil(columns) as f32);
        let corner =
            |index| Point::new((index % columns) as f32 * pitch.x, (index / columns) as f32 * pitch.y);
        (0..count).map(|index| Area::new(area.min + corner(index), pitch - Point::new(GAP, GAP))).collect()
    };
    (1..=count).map(cells).max_by(|a, b| side(a[0]).total_cmp(&side(b[0]))).unwrap_or_default()
}
