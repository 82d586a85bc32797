//! What each server has at the moment that is shown, and which of them tell the most.

use std::cmp::Reverse;

use crate::{
    model::{ChannelId, RequestId, TopicId},
    picture::{Colour, Look, Palette, following},
    trace::{Actor, Exchange, Inset, Message, ServerState, ServerView, Traffic},
};

/// The messages of more cannot all be followed, even in turn.
pub(super) const FEW_SERVERS: usize = 3;

pub(super) struct Round<'a> {
    pub(super) traffic: &'a Traffic,
    /// The step's messages, as far as they have been told.
    pub(super) sent: &'a [Message],
    /// By slot.
    pub(super) servers: Vec<Server>,
    /// Whose messages are drawn.
    pub(super) followed: Option<Actor>,
    /// The user is pointing at the picture, has selected something, or is choosing a message.
    pub(super) holds_messages: bool,
    /// The list of offers to lose is open, and the picture has those that a claim at one server needs.
    pub(super) shows_needed_offers: bool,
    /// A message is lost in this step, or a request goes without its claim for one that was.
    pub(super) has_loss: bool,
    /// The message that is being told.
    pub(super) told: Option<&'a Message>,
}

pub(super) struct Server {
    pub(super) slot: u32,
    /// Which letter names it, from 0.
    pub(super) letter: usize,
    pub(super) state: ServerState,
    pub(super) seats: usize,
    /// With more claims than seats it ends the run. Otherwise it only refuses them.
    fails_if_overloaded: bool,
    /// The requests that are lit. Each has a seat, or stands past the last one.
    pub(super) claims: Vec<RequestId>,
    /// Each a topic and one of its copies, sorted.
    pub(super) joined: Vec<(TopicId, u32)>,
    /// That of the channel which it is going to be, so that it keeps its colour.
    pub(super) colour: Colour,
    pub(super) text_colour: Colour,
    pub(super) becomes_channel: bool,
}

impl Server {
    pub(super) fn is_overloaded(&self) -> bool {
        self.claims.len() > self.seats && self.state != ServerState::Down
    }

    /// It has ended the run, or will at the next step.
    pub(super) fn is_failing(&self) -> bool {
        self.is_overloaded() && self.fails_if_overloaded
    }

    /// Of its panel.
    pub(super) fn ground_colour(&self, palette: &Palette) -> Colour {
        match self.state {
            ServerState::Down => palette.paper,
            _ if self.is_failing() => palette.danger_ground(),
            _ => palette.panel,
        }
    }

    pub(super) fn is_in_trouble(&self) -> bool {
        self.is_overloaded() || self.state == ServerState::Down
    }

    /// Whatever claims it has, no one gets a seat.
    pub(super) fn seats_no_one(&self) -> bool {
        matches!(self.state, ServerState::Down | ServerState::Refused | ServerState::Crashed)
    }

    pub(super) fn has(&self, topic: TopicId, copy: u32) -> bool {
        self.joined.binary_search(&(topic, copy)).is_ok()
    }
}

impl<'a> Round<'a> {
    /// None unless the look is of servers, and the step has some.
    pub(super) fn of(look: Look<'a>) -> Option<Self> {
        let traffic = look.focus.traffic.as_ref().filter(|_| look.inset == Some(Inset::Servers));
        let traffic = traffic.filter(|it| !it.servers.is_empty())?;
        let mut round = Self {
            traffic,
            sent: look.told.and_then(|told| traffic.messages.get(..=told)).unwrap_or(&traffic.messages),
            servers: Vec::new(),
            followed: following::with_messages_shown(traffic, &look.pointing.selection),
            holds_messages: look.is_choosing
                || look.pointing.hover.is_some()
                || !look.pointing.selection.is_empty(),
            shows_needed_offers: look.is_choosing
                && look.pointing.selection.is_empty()
                && traffic.exchange == Exchange::Offers
                && traffic.servers.len() <= FEW_SERVERS,
            has_loss: false,
            told: look.told.and_then(|told| traffic.messages.get(told)),
        };
        let server = |((view, channel), slot): ((&ServerView, Option<ChannelId>), u32)| {
            // One with no channel to come is down, fails, or at most refuses, which is routine.
            let (plain, plain_text) = match view.state {
                ServerState::Down => (look.palette.faint, look.palette.line),
                _ if traffic.overload_ends_run => (look.palette.danger, look.palette.danger),
                _ => (look.palette.ink, look.palette.ink),
            };
            Server {
                slot,
                letter: traffic.earlier_channels + slot as usize,
                state: view.state,
                seats: traffic.seats,
                fails_if_overloaded: traffic.overload_ends_run,
                claims: round.claims(look, view),
                joined: Vec::new(),
                colour: channel.map_or(plain, |channel| look.palette.channel(channel)),
                text_colour: channel.map_or(plain_text, |channel| look.palette.channel_text(channel)),
                becomes_channel: channel.is_some(),
            }
        };
        round.servers = traffic.servers.iter().zip(round.channels_to_be()).zip(0..).map(server).collect();
        round.add_joins();
        round.has_loss = round.sent.iter().any(|message| message.is_lost)
            || round.servers.iter().any(|server| !round.unheard_at(server).is_empty());
        Some(round)
    }

    /// No earlier stage has placed it.
    pub(super) fn takes_part(&self, look: Look, request: RequestId) -> bool {
        let channel = look.scene.request(request).channel();
        channel.is_none_or(|channel| channel.index() >= self.traffic.earlier_channels)
    }

    fn claims(&self, look: Look, view: &ServerView) -> Vec<RequestId> {
        let is_lit = |&request: &RequestId| match (self.traffic.exchange, view.state) {
            (Exchange::Claims, _) if self.told.is_some() => {
                self.sent.iter().any(|message| message.request() == Some(request))
            }
            // After a lost Yes a request claims again, but it keeps its first seat.
            (Exchange::Answers, ServerState::Channel(_) | ServerState::Open) => {
                self.takes_part(look, request)
            }
            _ => true,
        };
        view.claims.iter().copied().filter(is_lit).collect()
    }

    /// Servers that seat a request become the next channels, in order. The others come
    /// after them, and one that is down or has too many has none. One that is down or will fail holds
    /// its place until the answers, and from then on the palette leaves its colour out.
    fn channels_to_be(&self) -> Vec<Option<ChannelId>> {
        let traffic = self.traffic;
        let mut claims: Vec<usize> = traffic.servers.iter().map(|view| view.claims.len()).collect();
        if traffic.exchange < Exchange::Claims {
            claims.iter_mut().zip(traffic.meetings_by_slot()).for_each(|(claims, met)| *claims += met);
        }
        let most_claims = if traffic.overload_ends_run { usize::MAX } else { traffic.seats };
        let has_place = |&slot: &usize| (1..=most_claims).contains(&claims[slot]);
        let drops_out =
            |slot: usize| traffic.servers[slot].state == ServerState::Down || claims[slot] > traffic.seats;
        let (mut seating, others): (Vec<usize>, Vec<usize>) = (0..claims.len()).partition(has_place);
        seating.retain(|&slot| traffic.exchange < Exchange::Answers || !drops_out(slot));
        let mut channels = vec![None; claims.len()];
        for (slot, index) in seating.into_iter().chain(others).zip(traffic.earlier_channels..) {
            let view = &traffic.servers[slot];
            channels[slot] = match view.state {
                ServerState::Channel(channel) => Some(channel),
                ServerState::Down => None,
                _ => Some(ChannelId::new(index)).filter(|_| view.claims.len() <= traffic.seats),
            };
        }
        channels
    }

    fn add_joins(&mut self) {
        let traffic = self.traffic;
        let count = if traffic.exchange == Exchange::Joins { self.sent.len() } else { usize::MAX };
        let joins = traffic.joined.iter().flat_map(|copy| copy.servers.iter().map(move |&slot| (copy, slot)));
        for (copy, slot) in joins.take(count) {
            self.servers[slot as usize].joined.push((copy.topic, copy.copy));
        }
    }

    /// So many slots, in order: of the server whose messages are drawn, of those in trouble, and of the busy.
    pub(super) fn most_telling(&self, count: usize) -> Vec<usize> {
        let meetings = self.traffic.meetings_by_slot();
        let mut has_lost = vec![false; self.servers.len()];
        for message in self.traffic.messages.iter().filter(|message| message.is_lost) {
            if let Some(slot) = self.server_of(message) {
                has_lost[slot as usize] = true;
            }
        }
        let wanted = match (self.told, self.followed) {
            (Some(message), _) => self.server_of(message),
            (_, Some(Actor::Server(slot))) => Some(slot),
            _ => None,
        };
        let rank = |&slot: &usize| {
            let (server, view) = (&self.servers[slot], &self.traffic.servers[slot]);
            let has_followed_topic =
                matches!(self.followed, Some(Actor::Topic(topic)) if view.tried_by.contains(&topic));
            let is_wanted = wanted == Some(server.slot) || has_followed_topic;
            // Joins do not count, since the panels would then change places when the coins fall.
            let business = meetings[slot].max(view.claims.len());
            Reverse((is_wanted, server.is_in_trouble() || has_lost[slot], business))
        };
        let mut slots: Vec<usize> = (0..self.servers.len()).collect();
        slots.sort_by_key(rank);
        slots.truncate(count);
        slots.sort_unstable();
        slots
    }

    /// The messages that wait in the picture are this server's, and other servers have theirs too.
    pub(super) fn shows_only_messages_of(&self, server: &Server) -> bool {
        let is_followed = self.followed == Some(Actor::Server(server.slot));
        is_followed && self.holds_messages && self.told.is_none() && self.servers.len() > 1
    }

    /// The requests whose ends meet at a server, and which do not claim since the offer that would have told
    /// them was lost. Once it answers, also those whose claim was lost.
    pub(super) fn unheard_at(&self, server: &Server) -> Vec<RequestId> {
        let is_unheard = |&request: &RequestId| match self.traffic.exchange {
            Exchange::Claims => {
                self.told.is_none() && self.sent.iter().all(|claim| claim.request() != Some(request))
            }
            Exchange::Answers => !self.traffic.servers[server.slot as usize].claims.contains(&request),
            Exchange::Nothing | Exchange::Joins | Exchange::Offers => false,
        };
        let here = self.traffic.meetings.iter().filter(|meeting| meeting.1 == server.slot);
        here.map(|meeting| meeting.0).filter(is_unheard).collect()
    }

    /// The first that a message concerns.
    pub(super) fn server_of(&self, message: &Message) -> Option<u32> {
        let mut slots = 0..self.servers.len() as u32;
        message.server().or_else(|| slots.find(|&slot| self.traffic.concerns(message, Actor::Server(slot))))
    }
}
