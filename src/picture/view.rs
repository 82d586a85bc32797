//! The three views of a scene.

use serde::{Deserialize, Serialize};

use super::{Area, Camera, Look, Picture, Regions, Viewport, by_channel, graph, matrix};
use crate::model::{Instance, Point};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum View {
    #[default]
    Graph,
    Matrix,
    ByChannel,
}

impl View {
    /// Each with its word in links, and its name.
    pub(crate) const ALL: [(Self, &str, &str); 3] = [
        (Self::Graph, "graph", "Graph"),
        (Self::Matrix, "matrix", "Matrix"),
        (Self::ByChannel, "by-channel", "By channel"),
    ];

    /// Hulls mislead once many overlap, so a dense hypergraph opens as a matrix.
    pub(crate) fn suiting(instance: &Instance) -> Self {
        let wide =
            instance.requests().map(|request| instance.topics_of(request).len()).filter(|&size| size > 2);
        if wide.sum::<usize>() > 6 * instance.topic_count() { Self::Matrix } else { Self::Graph }
    }

    pub(crate) fn is_whole_matrix(self, instance: &Instance, viewport: Viewport) -> bool {
        self == Self::Matrix && matrix::is_whole(instance, viewport.is_zoomed)
    }

    pub(crate) fn draw(self, look: Look, viewport: Viewport, size: Point) -> Picture {
        let (mut picture, frame) = (Picture::new(size), Area::new(Point::default(), size));
        if self == Self::Graph && graph::rounds::draw(look, frame, &mut picture) {
            return picture;
        }
        let Regions { main, set_system } = Regions::of(frame, look.inset);
        match self {
            Self::Graph => graph::draw(look, camera(look, viewport, main), main, &mut picture),
            Self::Matrix => matrix::draw(look, viewport, main, &mut picture),
            Self::ByChannel => by_channel::draw(look, viewport.scroll, main, &mut picture),
        }
        if let Some(area) = set_system {
            graph::set_system::draw(look, area, &mut picture);
        }
        picture
    }

    /// The same from a small part of the code. None unless the picture is a graph of topics and requests
    /// alone.
    pub(crate) fn draw_plain(self, look: Look, viewport: Viewport, size: Point) -> Option<Picture> {
        let (mut picture, frame) = (Picture::new(size), Area::new(Point::default(), size));
        let is_plain = self == Self::Graph && look.inset.is_none() && look.prices.is_empty();
        (is_plain && graph::draw_plain(look, camera(look, viewport, frame), frame, &mut picture))
            .then_some(picture)
    }
}

fn camera(look: Look, viewport: Viewport, frame: Area) -> Camera {
    viewport.camera.unwrap_or_else(|| graph::fitted(look.positions, frame))
}
