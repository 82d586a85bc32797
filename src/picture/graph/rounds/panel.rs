//! How one server's panel is shared among its heading, its graph and its verdict.

use super::seats;
use crate::{model::Point, picture::Area};

/// Of a panel's height, for a heading above the graph and a verdict below it.
const TRIMMINGS: f32 = 70.0;
/// Of its width, where the two stand beside the graph.
const SIDE: f32 = 112.0;
const SIDE_HEADING: f32 = 60.0;

/// With its corner at the origin.
pub(super) struct Panel {
    pub(super) whole: Area,
    pub(super) heading: Area,
    pub(super) graph: Area,
    pub(super) verdict: Area,
    /// The heading and the verdict are a narrow column beside the graph.
    pub(super) has_side: bool,
}

/// On a phone, a wide and low panel would leave a graph below its heading too flat.
fn has_heading_beside(size: Point) -> bool {
    (300.0..430.0).contains(&size.x) && size.x >= size.y * 1.55
}

impl Panel {
    pub(super) fn new(size: Point) -> Self {
        let whole = Area::new(Point::default(), size);
        if has_heading_beside(size) {
            let (side, graph) = whole.cut_left(SIDE);
            let (heading, verdict) = side.cut_left(10.0).1.grown(0.0, -8.0).cut_top(SIDE_HEADING);
            return Self { whole, heading, graph: graph.grown(-1.0, -4.0), verdict, has_side: true };
        }
        let line = (size.y * 0.085).clamp(22.0, 38.0);
        let (heading, rest) = whole.grown(-10.0, -7.0).cut_top(seats::heading_height(size.x - 20.0, line));
        let (graph, verdict) = rest.cut_top(rest.size().y - line * 0.85);
        let graph = graph.cut_top(graph.size().y - 4.0).0.grown(6.0, 0.0);
        Self { whole, heading, graph, verdict, has_side: false }
    }

    /// About what a panel of this size leaves its graph.
    pub(super) fn room_for_graph(size: Point) -> Point {
        size - if has_heading_beside(size) { Point::new(SIDE, 8.0) } else { Point::new(0.0, TRIMMINGS) }
    }
}
