//! How many servers can be drawn whole, and where they and the meters stand.

use super::panel::Panel;
use crate::{model::Point, picture::Area};

pub(super) const GAP: f32 = 12.0;
const MOST_WHOLE: usize = 4;
/// A dense graph needs half the frame, or its names lie on its lines.
const MOST_WHOLE_IF_DENSE: usize = 2;
const MOST_REQUESTS_OF_SPARSE: usize = 24;
/// Of more servers, the meters stand beside the panels and not below them.
const MOST_IN_A_ROW: usize = 7;
/// A drawing still looks like itself with one axis stretched so much.
const MOST_STRETCH: f32 = 1.4;

pub(super) struct Arrangement {
    /// At least one, and all of one size.
    pub(super) panels: Vec<Area>,
    pub(super) meters: Area,
}

impl Arrangement {
    /// `discs` counts the topics' copies.
    pub(super) fn new(
        frame: Area,
        servers: usize,
        positions: &[Point],
        discs: usize,
        requests: usize,
    ) -> Self {
        let is_dense = requests > MOST_REQUESTS_OF_SPARSE && requests > 2 * positions.len();
        let most_whole = if is_dense { MOST_WHOLE_IF_DENSE } else { MOST_WHOLE };
        let drawing = Area::around(positions.iter().copied()).size();
        // Rings of copies on most topics need a wide panel.
        let may_be_narrow = discs * 2 < positions.len() * 3;
        let aspect = (drawing.x.max(1.0) / drawing.y.max(1.0)).clamp(0.5, 2.0);
        let frame = frame.grown(-8.0, -4.0);
        let least_side = 60.0 * (discs.min(20) as f32).sqrt();
        let fitting = |area, count| {
            // Narrower panels are worth it if no server is then left as a meter.
            let least_width = least_side * if count == servers && may_be_narrow { 0.92 } else { 1.25 };
            let fits = |cells: &Vec<Area>| {
                let room = Panel::room_for_graph(cells[0].size());
                // In a low frame one graph alone would be no higher.
                let has_whole_height = cells[0].size().y >= frame.size().y - 1.0;
                room.x >= least_width && (room.y >= least_side * 0.85 || has_whole_height)
            };
            // A grid with an empty cell looks as if a server were missing.
            let columns = (1..=count).filter(|columns| count % columns == 0);
            let grids = columns.map(|columns| grid(area, count, columns)).filter(fits);
            grids.max_by(|a, b| size_of_graph(a[0], aspect).total_cmp(&size_of_graph(b[0], aspect)))
        };
        if let Some(panels) = (servers <= most_whole).then(|| fitting(frame, servers)).flatten() {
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
        let beside_meters = (servers.min(MOST_WHOLE) - 1).min(most_whole);
        let several = (2..=beside_meters).rev().find_map(|count| fitting(whole, count));
        let panels = several.unwrap_or(vec![whole]);
        // A single meter lines up with the panel above it.
        let is_single = servers == panels.len() + 1 && meters.min.x == whole.min.x;
        let meters = if is_single { meters.cut_left(panels[0].size().x).0 } else { meters };
        Self { panels, meters }
    }
}

/// The area that a drawing covers in a panel, where `aspect` is its width over its height.
fn size_of_graph(panel: Area, aspect: f32) -> f32 {
    // Names take the rest.
    let room = Panel::room_for_graph(panel.size());
    let (width, height) = (room.x * 0.72 - 30.0, room.y - 42.0);
    width.min(height * aspect * MOST_STRETCH) * height.min(width / aspect * MOST_STRETCH)
}

fn grid(area: Area, count: usize, columns: usize) -> Vec<Area> {
    let room = area.size() + Point::new(GAP, GAP);
    let pitch = Point::new(room.x / columns as f32, room.y / count.div_ceil(columns) as f32);
    let corner = |index| Point::new((index % columns) as f32 * pitch.x, (index / columns) as f32 * pitch.y);
    (0..count).map(|index| Area::new(area.min + corner(index), pitch - Point::new(GAP, GAP))).collect()
}
