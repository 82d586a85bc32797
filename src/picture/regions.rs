//! How a frame is shared among a view and what stands beside it. It does not depend on the run, so the graph
//! keeps its place from step to step.

use super::{Area, Room};
use crate::{model::Point, trace::Inset};

/// Of a wider frame, all the rest goes to the view.
const WIDEST_SHARED: f32 = 1480.0;
/// In so wide a frame, each of two results has a whole row.
const LEAST_IN_ROWS: f32 = 900.0;
const CAPTION: f32 = 32.0;

/// In a narrow frame, lanes below the view have more room for their names.
fn has_room_beside(size: Point, room: Room) -> bool {
    match room {
        Room::FewOnSlide if size.x >= (size.y * 1.3).max(560.0) => true,
        Room::Little | Room::Usual | Room::Few | Room::FewOnSlide | Room::Long => {
            size.x >= (size.y * 1.5).max(740.0) || size.x >= (size.y * 1.85).max(340.0)
        }
        // So low a frame would leave a graph above the lanes no height.
        Room::Paired | Room::PairedLong | Room::Compared if size.y < 220.0 => size.x >= 290.0,
        Room::Paired | Room::PairedLong | Room::Compared => size.x >= size.y * 2.15,
    }
}

fn share_beside(size: Point, room: Room) -> f32 {
    match room {
        // The graph can spare it, and long lanes keep their names.
        Room::Paired | Room::PairedLong if size.x >= LEAST_IN_ROWS => 0.57,
        Room::PairedLong if size.x >= 700.0 => 0.63,
        // As at 200% zoom. The graph keeps its names in less width than the tiles do.
        Room::Usual | Room::Few if size.x < 740.0 => 0.53,
        Room::Compared if (560.0..740.0).contains(&size.x) && size.y < 220.0 => 0.53,
        Room::FewOnSlide if size.x < 740.0 => 0.44,
        Room::Little | Room::Usual | Room::Few | Room::FewOnSlide => 0.46,
        Room::Paired | Room::PairedLong | Room::Compared => 0.5,
        Room::Long => 0.54,
    }
}

/// Of the height, where the lanes are below the view.
fn share_below(size: Point, room: Room) -> f32 {
    match room {
        Room::Little => 0.3,
        // On an upright phone, that gives four lanes tiles with large names.
        Room::Few | Room::FewOnSlide if size.x < 420.0 && size.y >= 340.0 => {
            (212.0 / size.y).clamp(0.47, 0.56)
        }
        // The same lets eleven tiles stand upright with their names.
        Room::Long if size.x < 420.0 && size.y >= 340.0 => (210.0 / size.y).clamp(0.47, 0.55),
        Room::Usual | Room::Few | Room::FewOnSlide | Room::Long | Room::Compared => 0.47,
        Room::PairedLong if (300.0..420.0).contains(&size.x) => 0.66,
        Room::Paired | Room::PairedLong => 0.58,
    }
}

pub(crate) struct Regions {
    pub(crate) main: Area,
    pub(super) set_system: Option<Area>,
    pub(super) lanes: Option<Area>,
}

impl Regions {
    /// With None for `lanes_room`, they are left out.
    pub(crate) fn of(frame: Area, inset: Option<Inset>, lanes_room: Option<Room>) -> Self {
        let mut regions = Self { main: frame, set_system: None, lanes: None };
        if inset == Some(Inset::SetSystem) {
            let (main, beside) = frame.parted((frame.size().x * 0.44).min(520.0), frame.size().y * 0.5);
            regions.main = main;
            regions.set_system = Some(beside.grown(-8.0, -3.0));
        }
        let size = regions.main.size();
        // Three pictures are too many for a phone.
        if let Some(room) = lanes_room
            && (regions.set_system.is_none() || size.y >= 300.0)
        {
            let (main, lanes) = match has_room_beside(size, room) {
                true => regions.main.cut_left(size.x - size.x.min(WIDEST_SHARED) * share_beside(size, room)),
                false => regions.main.cut_top(size.y * (1.0 - share_below(size, room))),
            };
            regions.main = main;
            regions.lanes = Some(lanes);
        }
        regions
    }

    /// Where a result has a whole row, the page writes its name above its graph.
    pub(super) fn leave_room_for_caption(&mut self) {
        let is_row = |lanes: Area| lanes.max.x >= LEAST_IN_ROWS && lanes.min.x >= self.main.max.x;
        if self.lanes.is_some_and(is_row) {
            self.main = self.main.cut_top(CAPTION).1;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn in_a_low_pane_of_a_pair_the_graph_has_the_whole_height() {
        for size in [Point::new(335.0, 165.0), Point::new(300.0, 150.0), Point::new(415.0, 172.0)] {
            let regions = Regions::of(Area::new(Point::default(), size), None, Some(Room::Paired));
            assert_eq!(regions.main.size().y, size.y);
        }
    }
}
