//! What every view is drawn from, and the rules that they share.

use std::{collections::BTreeSet, sync::LazyLock};

use super::{
    Palette, Stroke, Target,
    following::{self, Following},
};
use crate::{
    model::{ChannelId, Instance, Point, RequestId, TopicId},
    trace::{Actor, Aside, Focus, Inset, Player, RequestState, Scene, Traffic},
};

/// What the user points at and has selected. It is the same in every view.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Pointing {
    pub(crate) hover: Option<Target>,
    pub(crate) selection: BTreeSet<Target>,
    /// Even in a crowded batch.
    pub(crate) shows_every_message: bool,
}

impl Pointing {
    pub(crate) fn followed(&self, traffic: &Traffic) -> Option<Actor> {
        following::actor(traffic, &self.selection, self.shows_every_message)
    }

    /// The channel that is shown alone.
    pub(crate) fn isolated(&self) -> Option<ChannelId> {
        let channel =
            |target: &Target| if let Target::Channel(channel) = target { Some(*channel) } else { None };
        self.hover.iter().chain(self.selection.last()).find_map(channel)
    }

    pub(crate) fn toggle(&mut self, target: Target) {
        self.selection.retain(|other| other.topic().is_some() || other.request().is_some());
        if !self.selection.remove(&target) {
            self.selection.insert(target);
        }
    }

    /// Selects just this, or nothing if it was selected.
    pub(crate) fn toggle_alone(&mut self, target: Target) {
        if !std::mem::take(&mut self.selection).into_iter().eq([target]) {
            self.selection.insert(target);
        }
    }

    pub(crate) fn includes(&self, target: Target) -> bool {
        self.hover == Some(target) || self.selection.contains(&target)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Look<'a> {
    pub(crate) scene: &'a Scene,
    pub(crate) focus: &'a Focus,
    pub(crate) aside: &'a Aside,
    pub(crate) step: u64,
    /// The message that is being told, while a batch is told one by one.
    pub(crate) told: Option<usize>,
    /// `View::draw` sets it.
    pub(crate) following: Option<&'a Following>,
    pub(crate) has_labels: bool,
    /// One for each request, or none.
    pub(crate) prices: &'a [f64],
    /// It has its room whether or not this step has anything to put there.
    pub(crate) inset: Option<Inset>,
    /// One for each topic.
    pub(crate) positions: &'a [Point],
    pub(crate) pointing: &'a Pointing,
    pub(crate) pinned: &'a BTreeSet<TopicId>,
    pub(crate) wide: Wide,
    pub(crate) palette: &'static Palette,
}

/// How the graph view draws a request of three or more topics.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Wide {
    /// Hulls until they crowd.
    #[default]
    Automatic,
    Hulls,
    Hubs,
}

/// The opacity of what is not being pointed at.
const DIMMED: f32 = 0.13;

impl<'a> Look<'a> {
    /// A scene with nothing in focus and no one pointing.
    pub(crate) fn plain(scene: &'a Scene, positions: &'a [Point], palette: &'static Palette) -> Self {
        static FOCUS: LazyLock<Focus> = LazyLock::new(Focus::default);
        static ASIDE: LazyLock<Aside> = LazyLock::new(Aside::default);
        static POINTING: Pointing =
            Pointing { hover: None, selection: BTreeSet::new(), shows_every_message: false };
        static PINNED: BTreeSet<TopicId> = BTreeSet::new();
        let (focus, aside, pointing, pinned) = (&*FOCUS, &*ASIDE, &POINTING, &PINNED);
        Self {
            scene,
            focus,
            aside,
            step: 0,
            told: None,
            following: None,
            has_labels: true,
            prices: &[],
            inset: None,
            positions,
            pointing,
            pinned,
            wide: Wide::Automatic,
            palette,
        }
    }

    pub(crate) fn at_step_of(self, player: &'a Player) -> Self {
        Self {
            scene: player.scene(),
            focus: player.focus(),
            aside: player.aside(),
            step: player.position(),
            ..self
        }
    }

    pub(super) fn instance(&self) -> &'a Instance {
        self.scene.instance()
    }

    pub(super) fn channel_stroke(&self, channel: ChannelId, width: f32) -> Stroke {
        Stroke { colour: self.palette.channel(channel), width, dashes: self.palette.dashes(channel) }
    }

    /// `width` is that of a placed request.
    pub(super) fn request_stroke(&self, request: RequestId, width: f32) -> Stroke {
        let thin = (width * 0.45).max(0.7);
        match self.scene.request(request) {
            RequestState::Waiting => Stroke::solid(self.palette.line, thin),
            RequestState::SetAside | RequestState::Hidden => {
                Stroke { colour: self.palette.faint, width: thin, dashes: &[2.5, 2.5] }
            }
            RequestState::Missed => {
                Stroke { colour: self.palette.danger, width: width * 1.2, dashes: &[1.2, 0.8] }
            }
            RequestState::Placed(channel) => self.channel_stroke(channel, width),
        }
    }

    pub(super) fn channel_opacity(&self, channel: ChannelId) -> f32 {
        if self.pointing.isolated().is_none_or(|isolated| isolated == channel) { 1.0 } else { DIMMED }
    }

    pub(super) fn request_opacity(&self, request: RequestId) -> f32 {
        match (self.pointing.isolated(), self.pointing.hover) {
            (Some(channel), _) if self.scene.request(request).channel() != Some(channel) => DIMMED,
            _ if self.following.is_some_and(|following| !following.requests.contains(&request)) => 0.22,
            (_, Some(Target::Topic(topic))) if !self.instance().topics_of(request).contains(&topic) => 0.35,
            _ => 1.0,
        }
    }

    pub(super) fn topic_opacity(&self, topic: TopicId) -> f32 {
        match self.pointing.isolated() {
            Some(channel) if self.scene.carriers(topic).binary_search(&channel).is_err() => 0.25,
            _ if self.following.is_some_and(|following| !following.topics.contains(&topic)) => 0.4,
            _ => 1.0,
        }
    }

    /// Pointed at, or a member of a request that is.
    pub(super) fn is_marked(&self, topic: TopicId) -> bool {
        let holds = |target: &Target| match *target {
            Target::Request(request) => self.instance().topics_of(request).contains(&topic),
            _ => false,
        };
        self.pointing.includes(Target::Topic(topic))
            || self.pointing.hover.iter().chain(self.pointing.selection.last()).any(holds)
    }

    /// How many joins have been told, while a batch of them is told one by one.
    pub(super) fn joins_told(&self) -> Option<usize> {
        let told = self.told?;
        let message = self.focus.traffic.as_ref()?.messages.get(told)?;
        (message.request().is_none() && matches!(message.from, Actor::Topic(_))).then_some(told + 1)
    }

    /// The requests whose ends share a server, each with its slot.
    pub(super) fn meetings(&self) -> &'a [(RequestId, u32)] {
        let traffic = self.focus.traffic.as_ref().filter(|_| self.joins_told().is_none());
        traffic.filter(|traffic| !traffic.messages.is_empty()).map_or(&[], |traffic| &traffic.meetings)
    }

    /// The requests in focus, sorted.
    pub(super) fn focused_requests(&self) -> Vec<RequestId> {
        let mut requests = self.focus.requests.clone();
        requests.extend(self.meetings().iter().map(|meeting| meeting.0));
        if let Some(message) = self.told.and_then(|told| self.focus.traffic.as_ref()?.messages.get(told)) {
            requests = message.request().into_iter().collect();
        }
        requests
            .retain(|request| self.following.is_none_or(|following| following.requests.contains(request)));
        requests.sort_unstable();
        requests
    }
}
