//! The views of a scene.

use serde::{Deserialize, Serialize};

use super::{Area, Camera, Look, Picture, Regions, Viewport, broadcast, by_channel, graph, lanes, matrix};
use crate::{
    model::{Instance, Point},
    trace::Focus,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum View {
    #[default]
    Graph,
    Matrix,
    ByChannel,
    Broadcast,
}

impl View {
    /// Each with its word in links, and its name.
    pub(crate) const ALL: [(Self, &str, &str); 4] = [
        (Self::Graph, "graph", "Graph"),
        (Self::Matrix, "matrix", "Matrix"),
        (Self::ByChannel, "by-channel", "By channel"),
        (Self::Broadcast, "broadcast", "Broadcast"),
    ];

    /// Hulls mislead once many overlap, so a dense hypergraph opens as a matrix.
    pub(crate) fn suiting(instance: &Instance) -> Self {
        let wide =
            instance.requests().map(|request| instance.topics_of(request).len()).filter(|&size| size > 2);
        if wide.sum::<usize>() > 6 * instance.topic_count() { Self::Matrix } else { Self::Graph }
    }

    /// The others have lanes of their own.
    pub(crate) fn has_lanes_beside(self) -> bool {
        matches!(self, Self::Graph | Self::Matrix)
    }

    pub(crate) fn is_whole_matrix(self, instance: &Instance, viewport: Viewport) -> bool {
        self == Self::Matrix && matrix::is_whole(instance, viewport.is_zoomed)
    }

    pub(crate) fn draw(self, look: Look, viewport: Viewport, size: Point) -> Picture {
        let lit = look.lights.map(|lights| Focus {
            topics: lights.topics.clone(),
            requests: lights.requests.clone(),
            ..look.focus.clone()
        });
        let look = Look { focus: lit.as_ref().unwrap_or(look.focus), ..look };
        let (mut picture, frame) = (Picture::new(size), Area::new(Point::default(), size));
        if self == Self::Graph && graph::rounds::draw(look, frame, &mut picture) {
            return picture;
        }
        let lanes_room = look.lanes.filter(|_| self.has_lanes_beside()).map(|lanes| lanes.room);
        let mut regions = Regions::of(frame, look.inset.filter(|_| self != Self::Broadcast), lanes_room);
        if look.lanes.is_some_and(|lanes| lanes.has_caption) {
            regions.leave_room_for_caption();
        }
        let camera = camera(look, viewport, regions.main);
        match self {
            Self::Graph => graph::draw(look, camera, regions.main, &mut picture),
            Self::Matrix => matrix::draw(look, viewport, regions.main, &mut picture),
            Self::ByChannel => by_channel::draw(look, viewport.scroll, regions.main, &mut picture),
            Self::Broadcast => broadcast::draw(look, broadcast::Wishes::OfAll, regions.main, &mut picture),
        }
        if let Some(area) = regions.set_system {
            graph::set_system::draw(look, area, &mut picture);
        }
        if let Some((area, lanes)) = regions.lanes.zip(look.lanes)
            && !graph::rounds::draw_meters_alone(look, area, &mut picture)
            && !graph::rounds::briefing::draw(look, area, &mut picture)
            && !lanes::columns::draw(look, lanes, area, &mut picture)
        {
            lanes::draw(look, lanes, (self == Self::Graph).then_some(camera), area, &mut picture);
        }
        picture
    }

    /// The same from a small part of the code. None unless the picture is a graph of topics and requests
    /// with its lanes.
    pub(crate) fn draw_plain(self, look: Look, viewport: Viewport, size: Point) -> Option<Picture> {
        let (mut picture, frame) = (Picture::new(size), Area::new(Point::default(), size));
        let is_plain = self == Self::Graph && look.inset.is_none() && look.prices.is_empty();
        let regions = Regions::of(frame, None, look.lanes.map(|lanes| lanes.room));
        let camera = camera(look, viewport, regions.main);
        if !is_plain || !graph::draw_plain(look, camera, regions.main, &mut picture) {
            return None;
        }
        if let Some((area, lanes)) = regions.lanes.zip(look.lanes) {
            lanes::draw(look, lanes, Some(camera), area, &mut picture);
        }
        Some(picture)
    }
}

fn camera(look: Look, viewport: Viewport, frame: Area) -> Camera {
    viewport.camera.unwrap_or_else(|| graph::fitted(look.instance(), look.positions, frame))
}
