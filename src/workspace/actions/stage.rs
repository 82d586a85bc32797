//! The picture of the document, the run and the pointer together.

use std::rc::Rc;

use crate::{
    model::{Allocation, ChannelId, Point, Problem},
    picture::{Extent, Lanes, Look, Palette, Picture, Room, View, Viewport, following, graph},
    teaching::lesson::{Counter, SidePanel},
    trace::{Actor, Focus, Inset, Player},
    workspace::{Menu, Panel, Tool, Workspace},
};

/// So many lanes can have titles on a phone, and in a pair of runs leave the graph half of the height.
const FEW_LANES: usize = 4;

impl Workspace {
    pub(crate) fn choose_view(&mut self, view: View) {
        if view != self.stage.view() {
            self.stage.choose_view(view);
            self.editor.hover(None);
        }
    }

    /// A slide that does not count the cost has no lanes, unless it asks for the channels.
    pub(in crate::workspace) fn plan_lanes(&mut self) {
        let has_details = self.lesson.slide_shows(SidePanel::Details) == Some(true);
        let asks_for_channels = has_details && self.tabs.panel() == Panel::Channels;
        let has_few_lanes =
            self.playback.outcomes().all(|outcome| outcome.allocation.channels.len() <= FEW_LANES);
        let has_long_lanes = self.problem() == Problem::ChannelAllocation
            && Extent::of(self.playback.outcomes().map(|outcome| &outcome.allocation)).is_few_and_long();
        let room = match () {
            _ if self.playback.rival().is_some() && has_few_lanes => Room::Compared,
            _ if self.playback.rival().is_some() && has_long_lanes => Room::PairedLong,
            _ if self.playback.rival().is_some() => Room::Paired,
            // On a phone the statement of the problem has taken much of the height.
            _ if self.is_first_screen() && self.stage.size().x < 480.0 => Room::Little,
            _ if self.problem() == Problem::ChannelAllocation && self.stage.view() == View::Graph => {
                Room::Long
            }
            _ if has_few_lanes && self.is_slide_in_front() => Room::FewOnSlide,
            _ if has_few_lanes => Room::Few,
            _ => Room::Usual,
        };
        let has_lanes = self.lesson.shows_counter(Counter::Cost) || asks_for_channels;
        self.stage.set_lanes_room(has_lanes.then_some(room));
        self.stage.follow_end(self.playback.player().is_some_and(Player::is_at_end));
    }

    /// Those of a pair of runs are to one scale.
    pub(crate) fn lanes(&self) -> Option<Lanes> {
        let outcomes = self.playback.outcomes();
        let is_by_hand = self.practice.attempt().is_some();
        self.stage.lanes_room().map(|room| Lanes {
            room,
            problem: self.problem(),
            k: self.document().setup.k,
            has_proved_bounds: self.tabs.panel() == Panel::Bounds,
            lower_bound: self.shown_lower_bound(),
            // In practice the room for them would tell how the run ends.
            extent: Extent::of(
                outcomes.filter(|_| !self.front().is_practice()).map(|outcome| &outcome.allocation),
            ),
            has_caption: false,
            is_projected: self.projector.is_for_a_room(),
            has_travelling_tiles: !self.lesson.is_at_opening(self.playback.position()),
            states_rule: self.is_first_screen(),
            brush: is_by_hand.then(|| self.practice.brush()),
            carried: self.editor.carried_request(),
        })
    }

    /// For two results that are shown side by side, without their runs.
    pub(crate) fn lanes_of_pair<'a>(&self, results: impl Iterator<Item = &'a Allocation>) -> Option<Lanes> {
        let (extent, lanes) = (Extent::of(results), self.lanes()?);
        let room = if lanes.problem == Problem::ChannelAllocation { Room::Paired } else { Room::Compared };
        Some(Lanes { extent, room, has_caption: true, has_proved_bounds: false, ..lanes })
    }

    /// With the colours that the channels on screen have.
    pub(crate) fn palette(&self) -> Palette {
        let palette = self.theme.palette();
        self.playback.player().map_or(*palette, |player| palette.at_step(player.aside()))
    }

    /// How the document looks at a player's step.
    pub(crate) fn look<'a>(&'a self, player: Option<&'a Player>) -> Look<'a> {
        let drawing = &self.document().drawing;
        let plain =
            Look::plain(player.map_or(self.scene(), Player::scene), &drawing.positions, self.theme.palette());
        // One cannot draw in the small graphs of a round.
        let is_editing = matches!(self.editor.tool(), Tool::Draw | Tool::Erase);
        let inset = self.stage.inset_at(player.is_some_and(Player::is_at_end));
        let look = Look {
            pointing: self.editor.pointing(),
            pinned: &drawing.pinned,
            inset: inset.filter(|&inset| inset != Inset::Servers || !is_editing),
            lanes: self.lanes(),
            wide: self.stage.wide(),
            told: self.playback.told(),
            is_on_slide: self.is_slide_in_front(),
            is_choosing: self.overlays.menu() == Some(Menu::Choices),
            ..plain
        };
        player.map_or(
            Look {
                focus: if self.practice.attempt().is_some() { self.practice.focus() } else { look.focus },
                ..look
            },
            |player| look.at_step_of(player),
        )
    }

    /// Of a server of the step on screen.
    pub(crate) fn server_name(&self, slot: u32) -> String {
        self.playback.traffic().map(|traffic| traffic.server_name(slot)).unwrap_or_default()
    }

    /// Where the graph shows only one of many channels, that one.
    pub(crate) fn channel_in_colour(&self) -> Option<ChannelId> {
        let featured = self.stage.featured_channel()?;
        Some(self.editor.pointing().isolated().unwrap_or(featured))
    }

    /// The one after that, since so many lanes are too thin for a finger.
    pub(crate) fn next_channel(&self) -> Option<ChannelId> {
        let next = self.channel_in_colour()?.number().checked_rem(self.scene().channels().len());
        next.map(ChannelId::new)
    }

    pub(crate) fn picture(&self) -> Rc<Picture> {
        let draw = |view: View, look: Look, viewport, size| Some(view.draw(look, viewport, size));
        self.draw_picture(self.lights().as_ref(), draw).unwrap_or_default()
    }

    /// For a page that has only its first download. None where that cannot draw the picture.
    pub(crate) fn plain_picture(&self) -> Option<Rc<Picture>> {
        self.draw_picture(None, View::draw_plain)
    }

    fn draw_picture(
        &self,
        lights: Option<&Focus>,
        draw: fn(View, Look, Viewport, Point) -> Option<Picture>,
    ) -> Option<Rc<Picture>> {
        if self.stage.size().x <= 0.0 {
            return Some(self.stage.show(Picture::default()));
        }
        let requests = self.collected_by_selection().map(|(_, dearest)| dearest);
        let collected = Focus { requests: requests.unwrap_or_default(), ..Focus::default() };
        let look = match self.shown_prices() {
            Some(prices) => Look {
                scene: self.playback.blank_scene(),
                focus: &collected,
                prices: &prices.of_requests,
                ..self.look(None)
            },
            None => Look { is_animated: true, lights, ..self.look(self.playback.player()) },
        };
        let Some(mut picture) = draw(self.stage.view(), look, self.stage.viewport(), self.stage.size())
        else {
            // The pointer must not find the shapes of the picture before.
            self.stage.show(Picture::default());
            return None;
        };
        picture.shapes.extend(self.editor.gesture_shape(&self.stage, self.theme.palette()));
        Some(self.stage.show(if self.projector.is_for_a_room() { picture.legible() } else { picture }))
    }

    pub(crate) fn followed(&self) -> Option<Actor> {
        self.editor.pointing().followed(self.playback.traffic()?)
    }

    /// Whose messages the picture shows, where several servers have some.
    fn actor_with_messages_shown(&self) -> Option<Actor> {
        let traffic = self.playback.traffic().filter(|traffic| traffic.servers.len() > 1)?;
        let are_drawn = self.stage.view() == View::Graph && graph::rounds::has_small_graphs(self.instance());
        let is_batch = are_drawn && self.playback.told().is_none();
        following::with_messages_shown(traffic, &self.editor.pointing().selection).filter(|_| is_batch)
    }

    pub(crate) fn server_with_messages_shown(&self) -> Option<u32> {
        if let Actor::Server(slot) = self.actor_with_messages_shown()? { Some(slot) } else { None }
    }

    /// That one, while its messages only pass. Once they wait to be read, the one after it.
    pub(crate) fn next_server(&self) -> Option<u32> {
        Some(match self.actor_with_messages_shown()? {
            Actor::Server(slot) if self.editor.pointing().selection.is_empty() => slot,
            Actor::Server(slot) => (slot + 1) % self.playback.traffic()?.servers.len() as u32,
            Actor::Topic(_) => 0,
        })
    }
}
