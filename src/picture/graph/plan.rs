//! What every part of the graph view draws from.

use std::collections::BTreeMap;

use crate::{
    model::{Point, RequestId, TopicId},
    picture::{Area, Camera, Look},
};

/// The part of the graph that is on screen, and the sizes to draw it at.
pub(super) struct Plan<'a> {
    pub(super) look: Look<'a>,
    pub(super) camera: Camera,
    pub(super) frame: Area,
    pub(super) topics: Vec<TopicId>,
    pub(super) radius: f32,
    /// Where the copies of each split topic stand.
    pub(super) copies: BTreeMap<TopicId, Vec<Point>>,
}

impl Plan<'_> {
    #[inline]
    pub(super) fn at(&self, topic: TopicId) -> Point {
        self.camera.to_screen(self.look.positions[topic.index()])
    }

    /// Where a request meets a topic, or the copy that holds it.
    pub(super) fn end(&self, request: RequestId, topic: TopicId) -> Point {
        let copy = || self.copies.get(&topic)?.get(self.look.scene.copy_holding(request, topic)?);
        copy().copied().unwrap_or_else(|| self.at(topic))
    }

    pub(super) fn line_width(&self) -> f32 {
        let crowding = self.look.instance().pin_count() as f32 / self.look.positions.len().max(1) as f32;
        (self.radius * if crowding > 5.0 { 0.18 } else { 0.22 }).clamp(1.4, 4.6)
    }

    pub(super) fn font_size(&self) -> f32 {
        (self.radius * 0.5 + 7.5).clamp(11.0, 18.0)
    }
}
