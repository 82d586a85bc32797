//! The three views of a scene.

use serde::{Deserialize, Serialize};

use super::{Area, Look, Picture, Viewport, by_channel, following::Following, graph, matrix};
use crate::{
    deferred::deferred,
    model::{Instance, Point},
    trace::{Actor, Traffic},
};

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

    /// Until the page has its tools, all but a plain graph is left out.
    pub(crate) fn draw(self, look: Look, viewport: Viewport, size: Point) -> Picture {
        let (mut picture, frame) = (Picture::new(size), Area::new(Point::default(), size));
        let (main, beside) = graph::parted(frame, look.inset);
        let traffic = look.focus.traffic.as_ref().filter(|_| look.told.is_none() && self == Self::Graph);
        let following = traffic.and_then(|traffic| {
            let follow =
                deferred!(Tools, fn(Actor, &Traffic, &Instance) -> Following, Following::new).get()?;
            Some(follow(look.pointing.followed(traffic)?, traffic, look.instance()))
        });
        let look = Look { following: following.as_ref(), ..look };
        match self {
            Self::Graph => {
                let camera =
                    viewport.camera.unwrap_or_else(|| graph::fitted(look.positions, frame, look.inset));
                graph::draw(look, camera, main, beside, &mut picture);
            }
            Self::Matrix | Self::ByChannel => {
                let draw =
                    deferred!(Tools, fn(View, Look, Viewport, Area, &mut Picture), View::draw_scrolling);
                draw.get().inspect(|draw| draw(self, look, viewport, main, &mut picture));
            }
        }
        let draw_inset = deferred!(Tools, fn(Look, Area, &mut Picture), graph::draw_inset);
        draw_inset.get().inspect(|draw| draw(look, beside, &mut picture));
        picture
    }

    fn draw_scrolling(self, look: Look, viewport: Viewport, frame: Area, picture: &mut Picture) {
        match self {
            Self::Matrix => matrix::draw(look, viewport, frame, picture),
            _ => by_channel::draw(look, viewport.scroll, frame, picture),
        }
    }
}
