//! What every view is drawn from, and the rules that they share.

use std::{cmp::Reverse, collections::BTreeSet, sync::LazyLock};

use super::{Colour, Lanes, Palette, Stroke, Target, following};
use crate::{
    model::{ChannelId, Instance, Point, Problem, RequestId, TopicId},
    trace::{Actor, Aside, Focus, Inset, Player, RequestState, Scene, Traffic},
};

/// With more channels, each colour comes three times.
const MOST_COLOURED: usize = 2 * Palette::CHANNELS;
/// Among more requests no one follows a single line, and colours still show where the channels lie.
const MOST_TRACED: usize = 150;
/// Among more requests, the colours of the other channels would drown the one that is shown.
const MOST_IN_OWN_COLOURS: usize = 40;

/// What the user points at and has selected. It is the same in every view.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Pointing {
    pub(crate) hover: Option<Target>,
    pub(crate) selection: BTreeSet<Target>,
}

impl Pointing {
    pub(crate) fn followed(&self, traffic: &Traffic) -> Option<Actor> {
        following::actor(traffic, &self.selection)
    }

    /// The channel that is shown alone.
    pub(crate) fn isolated(&self) -> Option<ChannelId> {
        if let Some(Target::Channel(channel)) = self.hover { Some(channel) } else { self.chosen_channel() }
    }

    /// The one that has been clicked.
    pub(crate) fn chosen_channel(&self) -> Option<ChannelId> {
        if let Some(&Target::Channel(channel)) = self.selection.last() { Some(channel) } else { None }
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
    /// What a slide's author has lit. `View::draw` puts it in the place of the step's own topics and
    /// requests.
    pub(crate) lights: Option<&'a Focus>,
    /// The step makes a choice, and what follows from that is still to come.
    pub(crate) is_deciding: bool,
    pub(crate) aside: &'a Aside,
    pub(crate) step: u64,
    /// The message that is being told, while a batch is told one by one.
    pub(crate) told: Option<usize>,
    /// The list of the step's choices is open.
    pub(crate) is_choosing: bool,
    /// It is on the stage, where shapes can follow each other in time.
    pub(crate) is_animated: bool,
    /// A slide has one point to make, so marks that would need a key are left out.
    pub(crate) is_on_slide: bool,
    pub(crate) has_labels: bool,
    /// Beside a run whose discs have bare degrees, they would be taken for those.
    pub(crate) has_channel_numbers: bool,
    /// One for each request, or none.
    pub(crate) prices: &'a [f64],
    /// It has its room whether or not this step has anything to put there.
    pub(crate) inset: Option<Inset>,
    /// None leaves their room to the view.
    pub(crate) lanes: Option<Lanes>,
    /// One for each topic.
    pub(crate) positions: &'a [Point],
    pub(crate) pointing: &'a Pointing,
    pub(crate) pinned: &'a BTreeSet<TopicId>,
    pub(crate) wide: Wide,
    /// The graph view sets it to `featured_channel`.
    pub(crate) featured: Option<ChannelId>,
    pub(crate) palette: Palette,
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

impl Wide {
    /// Takes the sizes of the requests in sight, and how many topics are.
    pub(crate) fn has_hubs(self, sizes: impl Iterator<Item = usize>, topics: usize) -> bool {
        // With more than two hulls round the average topic, no one can follow a single one.
        let is_crowded = sizes.filter(|&size| size > 2).sum::<usize>() > 2 * topics;
        self == Self::Hubs || self == Self::Automatic && is_crowded
    }
}

impl<'a> Look<'a> {
    /// A scene with nothing in focus and no one pointing.
    pub(crate) fn plain(scene: &'a Scene, positions: &'a [Point], palette: &Palette) -> Self {
        static FOCUS: LazyLock<Focus> = LazyLock::new(Focus::default);
        static ASIDE: LazyLock<Aside> = LazyLock::new(Aside::default);
        static POINTING: Pointing = Pointing { hover: None, selection: BTreeSet::new() };
        static PINNED: BTreeSet<TopicId> = BTreeSet::new();
        let (focus, aside, pointing, pinned) = (&*FOCUS, &*ASIDE, &POINTING, &PINNED);
        Self {
            scene,
            focus,
            aside,
            lights: None,
            is_deciding: false,
            step: 0,
            told: None,
            is_choosing: false,
            is_animated: false,
            is_on_slide: false,
            has_labels: true,
            has_channel_numbers: true,
            prices: &[],
            inset: None,
            lanes: None,
            positions,
            pointing,
            pinned,
            wide: Wide::Automatic,
            featured: None,
            palette: *palette,
        }
    }

    pub(crate) fn at_step_of(self, player: &'a Player) -> Self {
        Self {
            scene: player.scene(),
            focus: player.focus(),
            is_deciding: player.decision().is_some(),
            aside: player.aside(),
            step: player.position(),
            palette: self.palette.at_step(player.aside()),
            ..self
        }
    }

    /// For an export, which may be in another theme than the page.
    pub(crate) fn in_palette(self, palette: &Palette) -> Self {
        Self { palette: palette.at_step(self.aside), ..self }
    }

    /// As a picture of cliques would be.
    pub(crate) fn is_buried_by_labels(&self) -> bool {
        self.positions.len() > 30 && self.instance().pin_count() >= 12 * self.positions.len()
    }

    pub(super) fn instance(&self) -> &'a Instance {
        self.scene.instance()
    }

    pub(super) fn channel_stroke(&self, channel: ChannelId, width: f32) -> Stroke {
        Stroke { colour: self.palette.channel(channel), width, dashes: self.palette.dashes(channel) }
    }

    /// While requests are placed by hand, pointing at a lane only chooses it.
    pub(super) fn isolated(&self) -> Option<ChannelId> {
        self.pointing.isolated().filter(|_| self.lanes.is_none_or(|lanes| lanes.brush.is_none()))
    }

    /// The channel whose coins the topics show.
    pub(super) fn tossing_channel(&self) -> Option<ChannelId> {
        self.focus.channel.filter(|_| self.scene.has_coins())
    }

    /// It takes its requests at the next step, so it is not known yet which of its topics they need.
    pub(super) fn has_just_tossed(&self, channel: ChannelId) -> bool {
        self.tossing_channel() == Some(channel) && self.is_deciding
    }

    /// Where a small graph has so many channels that their lines would be a tangle, the one that keeps its
    /// colour: the step's own, or else the longest.
    pub(crate) fn featured_channel(&self) -> Option<ChannelId> {
        let is_tangled = self.scene.channels().len() > MOST_COLOURED
            && self.instance().request_count() <= MOST_TRACED
            && self.tossing_channel().is_none()
            && !self.is_peeling()
            // Two results side by side have no key to say which it is.
            && self.lanes.is_none_or(|lanes| !lanes.room.is_shared());
        let brush = self.lanes.and_then(|lanes| lanes.brush);
        is_tangled.then(|| brush.or(self.focus.channel).or_else(|| self.longest_channel()))?
    }

    /// The first, if several are.
    pub(super) fn longest_channel(&self) -> Option<ChannelId> {
        let longest = self.scene.loads().enumerate().min_by_key(|&(_, load)| Reverse(load));
        longest.map(|(index, _)| ChannelId::new(index))
    }

    /// A working copy is being peeled. It stands out, and all else stands back.
    pub(super) fn is_peeling(&self) -> bool {
        self.aside.has_working_copy
    }

    /// The graph itself is what the slide shows, so its requests have nothing to stand back from.
    pub(super) fn is_bare_on_slide(&self) -> bool {
        self.is_on_slide && self.lanes.is_none() && self.scene.channels().is_empty() && !self.is_peeling()
    }

    /// Those that the working copy's requests have.
    pub(super) fn working_topics(&self) -> impl Iterator<Item = TopicId> {
        self.instance().topics().filter(|&topic| self.scene.degree(topic) > 0)
    }

    /// It has no request in the working copy, and the step is not about it.
    pub(super) fn is_peeled(&self, topic: TopicId) -> bool {
        self.is_peeling() && self.scene.degree(topic) == 0 && !self.focus.topics.contains(&topic)
    }

    /// The one channel that has its colour in the graph, if the others stand back.
    pub(super) fn sole_channel(&self) -> Option<ChannelId> {
        self.isolated().or(self.tossing_channel()).or(self.featured)
    }

    /// For a request that stands back. Smoothing pales a thin line, so one that is to be followed has a whole
    /// pixel, and a colour with contrast to spare.
    pub(super) fn hairline(&self, width: f32) -> Stroke {
        match self.instance().request_count() <= MOST_TRACED {
            true => Stroke::solid(self.palette.line, width.max(1.0)),
            false => Stroke::solid(self.palette.faint, width),
        }
    }

    /// `width` is that of a placed request. What stands back gets thinner, and never too pale to see.
    pub(super) fn request_stroke(&self, request: RequestId, width: f32) -> Stroke {
        let thin = (width * 0.36).max(0.7);
        let refused = Stroke { colour: self.palette.danger, width, dashes: &[1.6, 0.9] };
        let stroke = match self.scene.request(request) {
            _ if self.is_request_dimmed(request) => self.hairline(thin * 0.6),
            _ if self.is_on_overfull_channel(request) => refused,
            RequestState::Waiting if self.is_peeling() => {
                Stroke::solid(self.palette.ink, (width * 0.6).max(thin))
            }
            RequestState::Waiting if self.is_bare_on_slide() => {
                Stroke::solid(self.palette.line, (width * 0.66).max(thin))
            }
            RequestState::Waiting => Stroke { colour: self.palette.line, ..self.hairline(thin) },
            RequestState::Placed(channel) if self.is_peeling() && self.isolated().is_none() => {
                self.channel_stroke(channel, thin)
            }
            RequestState::Placed(channel) if self.sole_channel().is_none_or(|sole| sole == channel) => {
                self.channel_stroke(channel, width)
            }
            RequestState::Placed(channel) if self.is_grey_in_result(channel) => self.hairline(thin * 0.8),
            // Among requests that wait, grey lines would look unserved.
            RequestState::Placed(channel)
                if Self::keeps_own_colours(self.instance()) && !self.looks_like_sole(channel) =>
            {
                Stroke::solid(self.palette.channel(channel), thin)
            }
            RequestState::Placed(channel)
                if Self::keeps_own_colours(self.instance()) && self.featured.is_some() =>
            {
                Stroke { colour: self.palette.channel(channel), width: thin, dashes: &[4.0, 2.0] }
            }
            RequestState::SetAside | RequestState::Hidden | RequestState::Placed(_) => {
                Stroke { dashes: &[2.0, 3.0], ..self.hairline(thin * 0.8) }
            }
            RequestState::Missed => refused,
        };
        let hovered = self.pointing.hover.and_then(Target::topic);
        let is_elsewhere = hovered.is_some_and(|topic| !self.instance().topics_of(request).contains(&topic));
        if is_elsewhere { Stroke { width: stroke.width.min(thin), ..stroke } } else { stroke }
    }

    /// In a result of many channels, colours are left to those whose requests share them, if to any.
    fn is_grey_in_result(&self, channel: ChannelId) -> bool {
        let is_sum = self.lanes.is_some_and(|lanes| lanes.problem == Problem::EdgePartitioning);
        let is_lone = || is_sum && self.scene.channels()[channel.index()].is_lone();
        self.featured.is_some()
            && self.scene.is_complete()
            && (is_lone() || !Self::keeps_own_colours(self.instance()))
    }

    /// Past the palette's end, it has the colour of the channel that is shown.
    pub(super) fn looks_like_sole(&self, channel: ChannelId) -> bool {
        self.sole_channel().is_some_and(|sole| self.palette.channel(sole) == self.palette.channel(channel))
    }

    /// While one channel is shown, the others' requests are thin lines in their colours, and not dotted.
    pub(crate) fn keeps_own_colours(instance: &Instance) -> bool {
        instance.request_count() <= MOST_IN_OWN_COLOURS
    }

    pub(super) fn is_channel_dimmed(&self, channel: ChannelId) -> bool {
        self.isolated().is_some_and(|isolated| isolated != channel)
    }

    /// Grey while another is isolated.
    pub(super) fn channel_colour(&self, channel: ChannelId) -> Colour {
        if self.is_channel_dimmed(channel) { self.palette.faint } else { self.palette.channel(channel) }
    }

    /// Only a placement by hand can put more than k on a channel.
    fn is_on_overfull_channel(&self, request: RequestId) -> bool {
        let limited = self.lanes.filter(|it| it.brush.is_some() && it.problem == Problem::EdgePartitioning);
        let channel = self.scene.request(request).channel();
        let count = |channel: ChannelId| self.scene.channels()[channel.index()].request_count;
        limited.zip(channel).is_some_and(|(lanes, channel)| count(channel) > lanes.k)
    }

    pub(super) fn is_request_dimmed(&self, request: RequestId) -> bool {
        self.isolated().is_some_and(|channel| self.scene.request(request).channel() != Some(channel))
    }

    pub(super) fn is_topic_dimmed(&self, topic: TopicId) -> bool {
        self.sole_channel().is_some_and(|channel| self.scene.carriers(topic).binary_search(&channel).is_err())
    }

    pub(super) fn label_colour(&self, topic: TopicId) -> Colour {
        if self.is_topic_dimmed(topic) || self.is_peeled(topic) {
            self.palette.line
        } else {
            self.palette.ink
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

    /// The requests in focus, sorted.
    pub(super) fn focused_requests(&self) -> Vec<RequestId> {
        let mut requests = self.focus.requests.clone();
        if let Some(message) = self.told.and_then(|told| self.focus.traffic.as_ref()?.messages.get(told)) {
            requests = message.request().into_iter().collect();
        }
        requests.sort_unstable();
        requests
    }
}
