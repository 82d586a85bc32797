//! The messages of one server or one topic. They travel and are gone, unless the user is pointing at the
//! picture: then they wait on their way, to be clicked.

use std::collections::BTreeSet;

use super::{
    server::{FEW_SERVERS, Round, Server},
    small_graph,
};
use crate::{
    model::Point,
    picture::{
        Area, Colour, Form, Key, Look, Picture, Piece, Shape, Target,
        geometry::Taken,
        graph::{Plan, labels},
        text_width,
    },
    trace::{Actor, Exchange, Message, Tone},
};

const MOST_WAITING: usize = 60;
/// More in flight would bury the graph, so an even sample stands for them.
const MOST_PASSING: usize = 14;
/// More would hide a graph on a phone. The list of messages has them all.
const MOST_IN_SMALL: usize = 6;
/// A graph of fewer square pixels is such a one.
const LEAST_AREA_FOR_MANY: f32 = 45_000.0;
/// Messages in flight set out at so many different moments.
const TURNS: u8 = 7;
/// Those of the next server wait so many, until the last has arrived.
const TURNS_OF_SERVER: u8 = 11;
const CROSS_SIZE: f32 = 16.0;

/// `whole` has the slots of the servers with a graph, and `heading` is where a message meets this one.
/// Tells whether some are left out.
pub(super) fn draw(
    plan: &Plan,
    round: &Round,
    server: &Server,
    whole: &[usize],
    heading: Area,
    picture: &mut Picture,
) -> bool {
    let (look, traffic) = (plan.look, round.traffic);
    let mut taken = plan.occupied(picture);
    taken.add(heading);
    let concerns = |message, slot| traffic.concerns(message, Actor::Server(slot));
    let is_first_here =
        |message| whole.iter().find(|&&slot| concerns(message, slot as u32)) == Some(&(server.slot as usize));
    let place_in_turn = place_in_turn(look, round, server, whole);
    let is_wanted = |message: &Message| match (round.told, round.followed) {
        _ if message.is_lost => true,
        (Some(told), _) => std::ptr::eq(told, message),
        (None, followed) if round.shows_needed_offers => {
            followed == Some(Actor::Server(server.slot)) && is_needed_by(server, message, round)
        }
        (None, Some(Actor::Server(slot))) => slot == server.slot || place_in_turn > 0,
        (None, followed) => followed.is_some_and(|actor| traffic.concerns(message, actor)),
    };
    let mut shown: Vec<(&Message, u32)> = round.sent.iter().zip(0..).collect();
    shown.retain(|&(message, _)| is_wanted(message) && concerns(message, server.slot));
    if let Some(Actor::Topic(_)) = round.followed {
        shown.retain(|&(message, _)| message.is_lost || is_first_here(message));
    }
    // Other messages would distract from a loss, and one on its line would seem to get through.
    if round.has_loss && !round.holds_messages && round.told.is_none() {
        shown.retain(|(message, _)| message.is_lost);
    }
    // A lost one chooses its place first, and is never left out.
    shown.sort_by_key(|(message, _)| !message.is_lost);
    if !round.holds_messages && traffic.exchange == Exchange::Answers {
        keep_one_for_each_request(&mut shown);
    }
    let lost = shown.iter().filter(|(message, _)| message.is_lost).count();
    let most = match (plan.frame.size().x * plan.frame.size().y < LEAST_AREA_FOR_MANY, round.holds_messages) {
        (true, _) if !round.shows_needed_offers => MOST_IN_SMALL,
        (_, true) => usize::MAX,
        (_, false) => MOST_PASSING,
    };
    let stride = (shown.len() - lost).div_ceil(most).max(1);
    let is_crowded = shown.len() / stride > MOST_PASSING;
    let drawn = shown[..lost].iter().chain(shown[lost..].iter().step_by(stride)).take(MOST_WAITING);
    // These stay, so they choose their places before the messages do, and are drawn above them.
    let mut unheard = Picture::default();
    label_unheard(plan, round, server, &mut taken, &mut unheard);
    // Messages that set out together would cover each other on their way.
    for (&(message, place), turn) in
        drawn.zip((0..TURNS).map(|turn| turn + place_in_turn * TURNS_OF_SERVER).cycle())
    {
        let mut route = Route::of(plan, message, seat_of(message, server, heading, picture));
        let (text, fill) = look_of(plan, round, message);
        let waits = round.holds_messages || message.is_lost || round.told.is_some();
        if message.is_lost
            && let Some(request) = message.request()
        {
            route = route.resting_halfway_along(small_graph::ends(plan, request));
        }
        if !waits && let (Exchange::Answers, Some(request)) = (traffic.exchange, message.request()) {
            route = route.ending_halfway_along(small_graph::ends(plan, request));
        }
        let height = match () {
            _ if round.told.is_some() || message.is_lost => plan.font_size() * 1.4,
            _ if text.is_empty() => (plan.radius * if is_crowded { 0.7 } else { 0.85 }).max(8.0),
            _ => plan.font_size().min(14.0),
        };
        let (text, body) = match message.is_lost {
            true => route.mark_of_loss(plan, server, text, height, &mut taken),
            false => {
                (text, route.resting_place(plan, Point::new(width_of(text, height), height), &mut taken))
            }
        };
        let role = if waits { "message" } else { "passing" };
        let key = |part: u32| Key(role, place * 2 + part, server.slot + ((look.step as u32) << 12));
        let [mut ground, face] = token(plan, [key(0), key(1)], body, text, fill);
        if look.pointing.includes(Target::Message(place)) {
            ground = ground.outlined(look.palette.ink, 2.5);
        }
        ground.target = Some(Target::Message(place));
        let departure = (!waits).then(|| route.to - body.centre());
        let travelling =
            |shape: Shape| Shape { departure, turn, ..shape.arriving_from(route.from - body.centre()) };
        picture.shapes.extend([ground, face].map(travelling));
    }
    picture.shapes.append(&mut unheard.shapes);
    stride > 1 || shown.len() > MOST_WAITING
}

fn is_needed_by(server: &Server, offer: &Message, round: &Round) -> bool {
    let meets_here = offer.request().is_some_and(|it| round.traffic.meetings.contains(&(it, server.slot)));
    meets_here && !round.traffic.is_without_effect(offer)
}

/// How many servers' messages travel before this one's. Zero also for a server whose messages do not.
fn place_in_turn(look: Look, round: &Round, server: &Server, whole: &[usize]) -> u8 {
    let takes_turns = look.is_animated && !round.holds_messages && round.servers.len() <= FEW_SERVERS;
    let others =
        whole.iter().map(|&slot| slot as u32).filter(|&it| round.followed != Some(Actor::Server(it)));
    let place = others.zip(1..).find(|&(slot, _)| slot == server.slot).filter(|_| takes_turns);
    place.map_or(0, |(_, place)| place)
}

/// Both ends of a request get the same answer, and in flight one stands for the two.
fn keep_one_for_each_request(answers: &mut Vec<(&Message, u32)>) {
    let mut answered = BTreeSet::new();
    answers.retain(|(answer, _)| answer.is_lost || answer.request().is_none_or(|it| answered.insert(it)));
}

/// Where a message meets the server: at the seat that it is about, or else at the server's name.
fn seat_of(message: &Message, server: &Server, heading: Area, picture: &Picture) -> Point {
    let place = server.claims.iter().position(|&claim| Some(claim) == message.request());
    let key = place.map(|place| Key("seat", server.slot, place as u32));
    match picture.shapes.iter().find(|shape| Some(shape.key) == key).map(|seat| &seat.form) {
        Some(Form::Rect { area, .. }) => area.centre(),
        _ => Point::new(heading.min.x + 40.0, heading.centre().y),
    }
}

fn label_unheard(plan: &Plan, round: &Round, server: &Server, taken: &mut Taken, picture: &mut Picture) {
    for request in round.unheard_at(server) {
        let [from, to] = small_graph::ends(plan, request);
        let route = Route { from, to, rest: [from.towards(to, 0.5), to], rests_at_disc: false };
        let height = plan.font_size() * 1.4;
        let words = if round.traffic.exchange == Exchange::Claims { "not told" } else { "no claim" };
        let (text, body) = route.mark_of_loss(plan, server, words, height, taken);
        let keys = [0, 1].map(|part| Key("unheard", request.0 * 2 + part, server.slot));
        picture.shapes.extend(token(plan, keys, body, text, plan.look.palette.danger));
    }
}

struct Route {
    from: Point,
    to: Point,
    /// It waits near the first of these, on the way to the second.
    rest: [Point; 2],
    /// That first point is a disc, which it must not cover.
    rests_at_disc: bool,
}

impl Route {
    fn of(plan: &Plan, message: &Message, server: Point) -> Self {
        let place = |actor| match (actor, message.request()) {
            (Actor::Topic(topic), Some(request)) => plan.end(request, topic),
            (Actor::Topic(topic), None) => plan.at(topic),
            (Actor::Server(_), _) => server,
        };
        let (from, to) = (place(message.from), place(message.to));
        let (own, other) = if matches!(message.from, Actor::Topic(_)) { (from, to) } else { (to, from) };
        // On its request one can see what it is about.
        let ends = message.request().map(|request| small_graph::ends(plan, request));
        let far_end = ends.into_iter().flatten().find(|&end| (end - own).length() > plan.radius);
        Self { from, to, rest: [own, far_end.unwrap_or(other)], rests_at_disc: true }
    }

    fn resting_halfway_along(self, [first, second]: [Point; 2]) -> Self {
        Self { rest: [first.towards(second, 0.5), second], rests_at_disc: false, ..self }
    }

    fn ending_halfway_along(self, [first, second]: [Point; 2]) -> Self {
        Self { to: first.towards(second, 0.5), ..self.resting_halfway_along([first, second]) }
    }

    /// It never leaves its request's line, where it would seem to be another's. If the words have no room
    /// there, it is a cross alone.
    fn mark_of_loss<'a>(
        &self,
        plan: &Plan,
        server: &Server,
        words: &'a str,
        height: f32,
        taken: &mut Taken,
    ) -> (&'a str, Area) {
        let [middle, end] = self.rest;
        let in_words = Point::new(width_of(words, height), height);
        if self.rests_at_disc {
            return (words, self.resting_place(plan, in_words, taken));
        }
        let crossed = Point::new(CROSS_SIZE, CROSS_SIZE);
        let along = |text, size| {
            [0.0, 0.15, -0.15, 0.3, -0.3].map(|share| (text, Area::centred(middle.towards(end, share), size)))
        };
        let first_free = |marks: [(&'a str, Area); 5], overlap: f32| {
            marks.into_iter().find(|(_, body)| taken.is_free(body.grown(-overlap, -overlap)))
        };
        let cross =
            || [3.0, 4.0, 5.0].into_iter().find_map(|overlap| first_free(along("×", crossed), overlap));
        // A claim that runs under the words would seem to be lost too.
        let claims: Vec<[Point; 2]> = server.claims.iter().map(|&it| small_graph::ends(plan, it)).collect();
        let is_clear =
            |body: Area| !labels::is_narrow(plan.frame) && body.grown(-4.0, -3.0).crossings(&claims) == 0;
        let worded = first_free(along(words, in_words), 3.0).filter(|&(_, body)| is_clear(body));
        let free = worded.or_else(cross);
        let (text, body) = free.unwrap_or(("×", Area::centred(middle, crossed)));
        taken.add(body);
        (text, body)
    }

    fn resting_place(&self, plan: &Plan, size: Point, taken: &mut Taken) -> Area {
        let [start, end] = self.rest;
        let (length, way) = ((end - start).length(), (end - start).unit());
        let nearest = if self.rests_at_disc { (plan.radius + size.y).min(length / 2.0) } else { 0.0 };
        let distances = (0..12u8).map(|step| nearest + f32::from(step) * 6.0).filter(|&far| far <= length);
        let along = |aside: f32| {
            let start = start + way.perpendicular() * (aside * size.y);
            distances.clone().map(move |distance| Area::centred(start + way * distance, size))
        };
        let free = [0.0, 0.9, -0.9, 1.8, -1.8]
            .into_iter()
            .flat_map(along)
            .find(|&spot| taken.is_free(spot.grown(2.0, 2.0)));
        let spot = free.unwrap_or(Area::centred(start + way * nearest, size));
        taken.add(spot);
        spot
    }
}

/// Its words, which an envelope does not have, and its colour.
fn look_of<'a>(plan: &Plan, round: &Round<'a>, message: &Message) -> (&'a str, Colour) {
    let (palette, text) = (plan.look.palette, round.traffic.token(message));
    match round.traffic.tone(message) {
        _ if message.is_lost => ("× lost", palette.danger),
        Tone::Neutral => (text, palette.focus),
        Tone::Positive => (text, palette.paper),
        Tone::Negative => (text, palette.ink),
    }
}

fn text_size(height: f32) -> f32 {
    (height * 0.7).max(11.0)
}

fn width_of(text: &str, height: f32) -> f32 {
    (text_width(text, text_size(height)) + height * 0.5).max(height * 1.4)
}

fn token(plan: &Plan, [ground, face]: [Key; 2], body: Area, text: &str, fill: Colour) -> [Shape; 2] {
    let ink = fill.for_text();
    if text.is_empty() {
        let corners = [
            Piece::Line(body.centre() + Point::new(0.0, 1.0)),
            Piece::Line(Point::new(body.max.x, body.min.y)),
        ];
        let flap = Shape::path(face, [Piece::Move(body.min)].into_iter().chain(corners).collect());
        return [Shape::rect(ground, body, 2.0).filled(fill).outlined(ink, 1.1), flap.outlined(ink, 1.1)];
    }
    let palette = plan.look.palette;
    let rim = if fill == palette.paper { palette.ink } else { palette.paper };
    let pill = Shape::rect(ground, body, body.size().y / 2.0).filled(fill).outlined(rim, 1.2);
    [pill, Shape::text(face, body.centre(), text, text_size(body.size().y), ink).bold()]
}
