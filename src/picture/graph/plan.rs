//! What every part of the graph view draws from.

use std::{cell::OnceCell, collections::BTreeMap};

use crate::{
    model::{Point, Problem, RequestId, TopicId},
    picture::{Anchor, Area, Camera, Form, Key, Look, Palette, Picture, Shape, geometry::Taken, text_width},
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
    /// Each disc asks, and the answer depends on all of them.
    pub(super) has_counts: OnceCell<bool>,
}

impl<'a> Plan<'a> {
    pub(super) fn new(
        look: Look<'a>,
        camera: Camera,
        frame: Area,
        topics: Vec<TopicId>,
        radius: f32,
    ) -> Self {
        Self { look, camera, frame, topics, radius, copies: BTreeMap::new(), has_counts: OnceCell::new() }
    }

    #[inline]
    pub(super) fn at(&self, topic: TopicId) -> Point {
        self.camera.to_screen(self.look.positions[topic.index()])
    }

    /// Where a request meets a topic, or the copy that holds it.
    pub(super) fn end(&self, request: RequestId, topic: TopicId) -> Point {
        let copy = || self.copies.get(&topic)?.get(self.look.scene.copy_holding(request, topic)?);
        copy().copied().unwrap_or_else(|| self.at(topic))
    }

    /// The direction in which a request leaves one of its topics.
    pub(super) fn pull(&self, request: RequestId, topic: TopicId) -> Point {
        let members = self.look.instance().topics_of(request).iter().map(|&member| self.at(member));
        (Point::mean(members) - self.at(topic)).unit()
    }

    /// How far a topic reaches from its centre: its disc, or the ring round its copies.
    pub(super) fn reach(&self, topic: TopicId) -> f32 {
        let first_copy = self.copies.get(&topic).and_then(|places| places.first());
        first_copy.map_or(self.radius, |&at| (at - self.at(topic)).length() + self.radius * 1.05)
    }

    /// The discs and the names that are drawn so far.
    pub(super) fn occupied(&self, picture: &Picture) -> Taken {
        let mut taken = Taken::default();
        for shape in &picture.shapes {
            match (&shape.form, shape.key.0) {
                (Form::Text { at, text, size, .. }, "label" | "copies") => {
                    taken.add(Area::centred(*at, Point::new(text_width(text, *size) + 4.0, size + 4.0)))
                }
                (&Form::Circle { centre, radius }, "topic" | "joined") if self.radius >= 4.0 => {
                    taken.add(Area::centred(centre, Point::new(1.6, 1.6) * radius))
                }
                _ => {}
            }
        }
        taken
    }

    /// It says that the graph shows only one of the channels. On a phone it would push names out of place,
    /// and is left to the key.
    pub(super) fn title(&self) -> Option<Shape> {
        let (look, featured) = (self.look, self.look.featured.filter(|_| self.frame.size().x >= 420.0)?);
        let (channel, size) = (look.isolated().unwrap_or(featured), self.font_size() * 0.9);
        let at = self.frame.min + Point::new(20.0, size * 0.65);
        // Where all loads are added up, the longest lane is not what makes the cost.
        let is_maximum = look.lanes.is_some_and(|lanes| lanes.problem == Problem::ChannelAllocation);
        let rank = match look.scene.longest_with(channel).filter(|_| is_maximum) {
            None => "",
            Some(1) => ", with the largest load",
            Some(_) => ", one with the largest load",
        };
        let text = format!("Channel {} of {}{rank}", channel.number(), look.scene.channels().len());
        let title = Shape::text(Key("featured", 0, 0), at, text, size, look.palette.channel_text(channel));
        Some(title.bold().anchored(Anchor::Start))
    }

    pub(super) fn line_width(&self) -> f32 {
        let crowding = self.look.instance().pin_count() as f32 / self.look.positions.len().max(1) as f32;
        let is_mixed =
            self.look.featured.or(self.look.tossing_channel()).is_none() && self.look.focus.traffic.is_none();
        let share = match () {
            // The lanes carry the point, and thick dashes of many colours would only be a tangle.
            _ if is_mixed && self.look.scene.channels().len() > Palette::CHANNELS => 0.16,
            _ if crowding > 5.0 => 0.22,
            _ => 0.28,
        };
        (self.radius * share).clamp(1.4, 5.2)
    }

    pub(super) fn font_size(&self) -> f32 {
        let usual = (self.radius * 0.5 + 7.5).clamp(11.0, 18.0);
        // In a narrow graph some names must shrink to fit, and on a slide they should all look alike.
        let for_width = self.frame.size().x / (self.topics.len() as f32 * 2.5);
        if self.look.is_on_slide { usual.min(for_width.max(11.5)) } else { usual }
    }
}
