//! The graph as one server has it: a topic that joined is filled, and a request that claims a seat is lit.

use super::{
    seats,
    server::{Round, Server},
};
use crate::{
    model::{Point, RequestId, TopicId},
    picture::{
        Area, Key, Picture, Piece, Shape, Stroke, Target,
        geometry::nearest_on_segment,
        graph::{Plan, copies, labels},
        text_width,
    },
    trace::{Actor, Exchange, Message, ServerState},
};

/// A smaller disc has no room to say how its coin fell.
const LEAST_COIN: f32 = 10.0;
/// Along a request, with the best last.
const PLACES_OF_CROSS: [f32; 9] = [0.22, 0.78, 0.29, 0.71, 0.36, 0.64, 0.43, 0.57, 0.5];
/// Among more claims a cross has no clear place anyway.
const MOST_AVOIDED: usize = 40;

pub(super) fn draw(
    plan: &Plan,
    places: &[Option<labels::Place>],
    round: &Round,
    server: &Server,
    picture: &mut Picture,
) {
    let (look, first) = (plan.look, picture.shapes.len());
    rings_of_copies(plan, server, picture);
    let open = look.instance().requests().filter(|&request| round.takes_part(look, request));
    let idle = open.filter(|request| !server.claims.contains(request));
    let lines = Shape::path(Key("idle", server.slot, 0), idle.flat_map(|it| pieces(plan, it)).collect());
    picture.push(lines.stroked(look.hairline((plan.line_width() * 0.2).max(0.55))));
    match round.traffic.exchange {
        Exchange::Offers => offers(plan, round, server, picture),
        Exchange::Claims => claimed_elsewhere(plan, round, server, picture),
        Exchange::Nothing => shared_out(plan, round, server, picture),
        Exchange::Joins | Exchange::Answers => {}
    }
    claims(plan, server, picture);
    losses(plan, round, server, picture);
    for (&topic, place) in plan.topics.iter().zip(places) {
        let has_joined = discs(plan, round, server, topic, picture);
        let Some(place) = place else { continue };
        let is_split = plan.copies.contains_key(&topic);
        let colour = if has_joined || is_split { look.palette.ink } else { look.palette.line };
        let name = Shape::text(
            Key("label", server.slot, topic.0),
            place.at,
            labels::text(plan, topic),
            place.font,
            colour,
        );
        let ground = server.ground_colour(&look.palette);
        // A topic with copies has lines all round it, so some must pass its name.
        if is_split {
            let size = Point::new(text_width(&labels::text(plan, topic), place.font), place.font * 1.15);
            let key = Key("label-ground", server.slot, topic.0);
            picture.push(Shape::rect(key, Area::centred(place.at, size), 4.0).filled(ground));
        }
        picture.push(name.outlined(ground, 4.0));
    }
    picture.shapes[first..].sort_by_key(layer);
}

/// A claim passes over all that it does not end at, or it would look like two.
fn layer(shape: &Shape) -> u8 {
    match shape.key.0 {
        "label-ground" => 1,
        "topic" => 2,
        "claimed" | "refusal" => 3,
        "joined" | "toss" | "mark" | "label" => 4,
        _ => 0,
    }
}

/// A line, or a ring if it has one topic.
fn pieces(plan: &Plan, request: RequestId) -> Vec<Piece> {
    match ends(plan, request) {
        [from, to] if from == to => Piece::dot(from, plan.radius * 1.45).into(),
        [from, to] => vec![Piece::Move(from), Piece::Line(to)],
    }
}

/// Repeats of a request lie side by side, so that each can be counted.
pub(super) fn ends(plan: &Plan, request: RequestId) -> [Point; 2] {
    let instance = plan.look.instance();
    let topics = instance.topics_of(request);
    let [from, to] = [topics[0], topics[topics.len() - 1]].map(|topic| plan.end(request, topic));
    let repeats =
        instance.requests_of(topics[0]).iter().filter(|&&other| instance.topics_of(other) == topics);
    let (before, all) = (repeats.clone().filter(|&&other| other < request).count(), repeats.count());
    if from == to {
        return [from, to];
    }
    let pitch = (plan.line_width() * 1.4).min(plan.radius * 1.4 / all as f32);
    let aside = (to - from).unit().perpendicular() * ((before as f32 - (all - 1) as f32 / 2.0) * pitch);
    [from + aside, to + aside]
}

pub(super) fn copy_with(plan: &Plan, request: RequestId, topic: TopicId) -> u32 {
    let is_split = plan.copies.contains_key(&topic);
    plan.look.scene.copy_holding(request, topic).filter(|_| is_split).unwrap_or(0) as u32
}

/// The requests of the topics that have just split, so that one sees which copy has which.
fn shared_out(plan: &Plan, round: &Round, server: &Server, picture: &mut Picture) {
    let look = plan.look;
    let split = look.focus.topics.iter().filter(|topic| plan.copies.contains_key(topic));
    let requests = split.flat_map(|&topic| look.instance().requests_of(topic)).copied();
    let open = requests.filter(|&request| round.takes_part(look, request));
    let lines: Vec<Piece> = open.flat_map(|request| pieces(plan, request)).collect();
    if !lines.is_empty() {
        let lines = Shape::path(Key("shared-out", server.slot, 0), lines);
        picture.push(lines.outlined(look.palette.ink, plan.line_width() * 0.5));
    }
}

/// A topic that has told a neighbour colours its end of their request. A gap stays between two such ends,
/// since a whole line is a claim.
fn offers(plan: &Plan, round: &Round, server: &Server, picture: &mut Picture) {
    for (message, place) in round.sent.iter().zip(0..).filter(|(message, _)| !message.is_lost) {
        let (Actor::Topic(sender), Some(request)) = (message.from, message.along()) else { continue };
        if server.has(sender, copy_with(plan, request, sender)) {
            let Some([own, other]) = route_of(plan, message) else { continue };
            let topics = plan.look.instance().topics_of(request);
            // Towards a topic that has not joined it is only a stub, or it would meet others as if linked.
            let is_mutual = topics.iter().all(|&topic| server.has(topic, copy_with(plan, request, topic)));
            let stub = (plan.radius * 2.6 / (other - own).length()).min(0.4);
            let length = if is_mutual { 0.4 } else { stub };
            let part = Shape::line(Key("offer", server.slot, place), own, own.towards(other, length));
            picture.push(part.outlined(server.colour, (plan.line_width() * 0.55).max(2.8)));
        }
    }
}

/// Both of its ends are filled here too, but it claims only at the first server where they meet.
fn claimed_elsewhere(plan: &Plan, round: &Round, server: &Server, picture: &mut Picture) {
    let look = plan.look;
    for &(request, slot) in round.traffic.meetings.iter().filter(|meeting| meeting.1 != server.slot) {
        let mut topics = look.instance().topics_of(request).iter();
        if topics.all(|&topic| server.has(topic, copy_with(plan, request, topic))) {
            let stroke =
                Stroke { colour: server.colour, width: plan.line_width() * 0.45, dashes: &[2.0, 2.0] };
            picture.push(
                Shape::path(Key("elsewhere", server.slot, request.0), pieces(plan, request)).stroked(stroke),
            );
            let ([from, to], text) = (ends(plan, request), format!("at {}", round.traffic.server_name(slot)));
            let (key, colour) =
                (Key("elsewhere-name", server.slot, request.0), round.servers[slot as usize].text_colour);
            let name =
                Shape::text(key, from.towards(to, 0.5), text, (plan.font_size() * 0.8).max(11.0), colour);
            picture
                .shapes
                .extend((plan.radius >= 8.0).then(|| name.bold().outlined(look.palette.panel, 5.0)));
        }
    }
}

fn claims(plan: &Plan, server: &Server, picture: &mut Picture) {
    let width = (plan.line_width() * 1.1).max(plan.radius * 0.42).min(6.0);
    let is_refused = server.state == ServerState::Refused;
    let refused = Stroke::solid(plan.look.palette.line, width * 0.5);
    let stroke = if is_refused { refused } else { Stroke::solid(server.colour, width) };
    for &request in &server.claims {
        picture
            .push(Shape::path(Key("claimed", server.slot, request.0), pieces(plan, request)).stroked(stroke));
    }
    if is_refused {
        cross_out_claims(plan, server, picture);
    }
}

/// As their seats are. Each cross stands as far from the other claims as it can.
fn cross_out_claims(plan: &Plan, server: &Server, picture: &mut Picture) {
    let side = (plan.radius * 1.7).clamp(12.0, 26.0);
    let lines: Vec<[Point; 2]> = server.claims.iter().map(|&request| ends(plan, request)).collect();
    let cross = |line: &[Point; 2]| {
        let clearance = |&spot: &Point| {
            let others = lines.iter().take(MOST_AVOIDED).filter(|&other| other != line);
            let distances = others.map(|&[from, to]| (nearest_on_segment(spot, from, to) - spot).length());
            distances.fold(side, f32::min)
        };
        let spots = PLACES_OF_CROSS.map(|share| line[0].towards(line[1], share));
        let spot = spots.into_iter().max_by(|a, b| clearance(a).total_cmp(&clearance(b))).unwrap_or(line[0]);
        seats::cross(Area::centred(spot, Point::new(side, side)))
    };
    let crosses: Vec<Piece> = lines.iter().flat_map(cross).collect();
    let palette = plan.look.palette;
    let path = |part| Shape::path(Key("refusal", server.slot, part), crosses.clone());
    picture.push(path(0).outlined(palette.panel, side * 0.3));
    picture.push(path(1).outlined(palette.ink, side * 0.15));
}

/// A request that a lost message was about is red, unless the loss changes nothing.
fn losses(plan: &Plan, round: &Round, server: &Server, picture: &mut Picture) {
    let is_here = |message: &&Message| round.traffic.concerns(message, Actor::Server(server.slot));
    let lost = round.sent.iter().filter(|message| message.is_lost).filter(is_here);
    let lost = lost.filter(|message| !round.traffic.is_without_effect(message));
    let (offers, others): (Vec<&Message>, _) = lost.partition(|message| message.along().is_some());
    let requests = others.into_iter().filter_map(Message::request).chain(round.unheard_at(server));
    let whole = requests.filter(|request| !server.claims.contains(request)).flat_map(|it| pieces(plan, it));
    // A message between topics is lost in one direction, so its line is an arrow.
    let routes: Vec<[Point; 2]> = offers.into_iter().filter_map(|offer| route_of(plan, offer)).collect();
    let shafts = routes.iter().flat_map(|&[from, to]| [Piece::Move(from), Piece::Line(to)]);
    let lines: Vec<Piece> = whole.chain(shafts).collect();
    if !lines.is_empty() {
        let stroke =
            Stroke { colour: plan.look.palette.danger, width: plan.line_width() * 0.7, dashes: &[1.6, 1.2] };
        // Red dashes on a server's own orange could not be told from it.
        let ground = Shape::path(Key("loss-ground", server.slot, 0), lines.clone());
        picture.push(ground.outlined(plan.look.palette.panel, plan.line_width()));
        picture.push(Shape::path(Key("loss", server.slot, 0), lines).stroked(stroke));
    }
    for (route, place) in routes.into_iter().zip(0..) {
        let head = Shape::path(Key("loss-head", server.slot, place), arrowhead(plan, route));
        picture.push(head.filled(plan.look.palette.danger).outlined(plan.look.palette.panel, 0.8));
    }
}

/// From the sender's end of its request to the other.
fn route_of(plan: &Plan, message: &Message) -> Option<[Point; 2]> {
    let request = message.along()?;
    let [first, second] = ends(plan, request);
    let is_from_first = message.from == Actor::Topic(plan.look.instance().topics_of(request)[0]);
    Some(if is_from_first { [first, second] } else { [second, first] })
}

/// Its tip is at the rim of the disc that the route ends on.
fn arrowhead(plan: &Plan, [from, to]: [Point; 2]) -> Vec<Piece> {
    let (way, length) = ((to - from).unit(), (plan.radius * 1.05).max(10.0));
    let tip = to - way * (plan.radius - 1.0);
    let [left, right] = [-0.5, 0.5].map(|side| tip - way * length + way.perpendicular() * (side * length));
    vec![Piece::Move(tip), Piece::Line(left), Piece::Line(right), Piece::Close]
}

/// It holds a topic's copies together.
fn rings_of_copies(plan: &Plan, server: &Server, picture: &mut Picture) {
    let palette = plan.look.palette;
    for &topic in plan.copies.keys() {
        // Yellow stays outside, where it hides no line on its way to a copy.
        if plan.look.focus.topics.contains(&topic) {
            let halo =
                Shape::circle(Key("halo", server.slot, topic.0), plan.at(topic), plan.reach(topic) + 5.0);
            picture.push(halo.filled(palette.focus));
        }
        let ring = Shape::circle(Key("split", server.slot, topic.0), plan.at(topic), plan.reach(topic));
        let rim = Stroke { colour: palette.line, width: 1.5, dashes: &[2.5, 2.0] };
        picture.push(ring.filled(palette.paper).stroked(rim).standing_for(Target::Topic(topic)));
    }
}

/// The topic's own, or one for each copy. Tells whether any is filled.
fn discs(plan: &Plan, round: &Round, server: &Server, topic: TopicId, picture: &mut Picture) -> bool {
    let (look, palette, alone) = (plan.look, plan.look.palette, [plan.at(topic)]);
    let places = plan.copies.get(&topic).map_or(&alone[..], Vec::as_slice);
    let radius = plan.radius * if places.len() > 1 { copies::RADIUS } else { 1.0 };
    // Once the server is a channel, its filled topics are its load. Outside Phase I nobody joins.
    let needs_claim = matches!(server.state, ServerState::Channel(_)) || round.traffic.joined.is_empty();
    let claims = server.claims.iter().filter(|&&claim| look.instance().topics_of(claim).contains(&topic));
    let is_claimed = |copy: u32| claims.clone().any(|&claim| copy_with(plan, claim, topic) == copy);
    let mut has_filled = false;
    for (&at, copy) in places.iter().zip(0..) {
        let is_filled = if needs_claim { is_claimed(copy) } else { server.has(topic, copy) };
        let item = copy * plan.topics.len() as u32 + topic.0;
        let disc = match is_filled {
            true => Shape::circle(Key("joined", server.slot, item), at, radius)
                .filled(server.colour)
                .outlined(palette.paper, 1.2),
            false => Shape::circle(Key("topic", server.slot, item), at, radius * 0.72)
                .filled(palette.paper)
                .outlined(palette.line, 1.3),
        };
        picture.push(disc.standing_for(Target::Topic(topic)));
        if round.traffic.exchange == Exchange::Joins && round.told.is_none() && radius >= LEAST_COIN {
            let (side, size, ink) = match is_filled {
                true => ("H", radius * 1.05, server.colour.for_text()),
                false => ("T", radius * 0.85, palette.line),
            };
            picture.push(Shape::text(Key("toss", server.slot, item), at, side, size, ink).bold());
        }
        has_filled |= is_filled;
    }
    if look.pointing.includes(Target::Topic(topic)) {
        let mark = Shape::circle(Key("mark", server.slot, topic.0), plan.at(topic), plan.reach(topic) + 3.0);
        picture.push(mark.outlined(palette.ink, 2.5));
    }
    has_filled
}
