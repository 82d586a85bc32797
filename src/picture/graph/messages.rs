//! A batch of messages. Each token glides from its sender and rests on a free spot near its receiver.

use super::{Plan, badges, rack::Rack};
use crate::{
    model::{Point, words},
    picture::{
        Area, Colour, Form, Key, Look, Picture, Piece, Shape, Target, following::MOST_MESSAGES,
        geometry::Taken, text_width,
    },
    trace::{Actor, Message, Tone, Traffic},
};

const MOST_TOKENS: usize = 300;

pub(super) fn draw(plan: &Plan, rack: &Rack, traffic: &Traffic, picture: &mut Picture) {
    let look = plan.look;
    let mut taken = occupied(plan, picture);
    badges::draw(plan, traffic, &mut taken, picture);
    taken.add(rack.area());
    let concerns = |message: &Message| look.following.is_none_or(|f| traffic.concerns(message, f.actor));
    let is_crowded = traffic.messages.iter().filter(|message| concerns(message)).count() > MOST_MESSAGES;
    let is_wanted = |&(message, place): &(&Message, u32)| match (look.told, look.following) {
        (Some(told), _) => told == place as usize,
        _ if message.is_lost => true,
        // Of many offers, those that lead to a claim tell the story.
        (_, Some(following)) => {
            let is_idle = message.along().is_some_and(|request| !following.requests.contains(&request));
            concerns(message) && !(is_crowded && is_idle)
        }
        _ => true,
    };
    let (mut trails, mut tokens, mut shown) = (Vec::new(), Vec::new(), 0);
    for (message, place) in traffic.messages.iter().zip(0..).filter(is_wanted).take(MOST_TOKENS) {
        let Some((from, to)) = route(plan, rack, message) else { continue };
        let text = if message.is_lost { "lost".into() } else { traffic.token(message) };
        let size = (plan.font_size() * if look.told.is_some() { 1.0 } else { 0.76 }).min(plan.radius + 2.0);
        let text = if size >= 8.0 { text } else { String::new() };
        let extent = Point::new((text_width(&text, size) + size * 0.6).max(size * 1.3), size * 1.3);
        let goal = if message.is_lost { from.towards(to, 0.6) } else { to };
        let Some(body) = resting_place(from, goal, plan.radius, extent, &mut taken) else { continue };
        if message.along().is_none() {
            trails.extend([Piece::Move(from), Piece::Line(goal)]);
        }
        let (colour, step, at) = (colour_of(look, traffic, message), look.step as u32, body.centre());
        let target = Target::Message(place);
        let rim = if look.pointing.includes(target) { 3.0 } else { 1.0 };
        let token = Shape::rect(Key("message", place, step), body, size * 0.65).filled(colour);
        tokens.push(token.outlined(look.palette.ink, rim).standing_for(target).arriving_from(from - at));
        let wording = Shape::text(Key("wording", place, step), at, text, size, colour.for_text());
        tokens.extend((size >= 8.0).then(|| wording.bold().arriving_from(from - at)));
        shown += 1;
    }
    // Trails run beneath the names.
    let opacity = if look.told.is_some() { 1.0 } else { 0.45 };
    picture
        .shapes
        .insert(0, Shape::path(Key("trails", 0, 0), trails).outlined(look.palette.line, 1.2).faded(opacity));
    picture.shapes.extend(tokens);
    picture.shapes.extend(rack.footnote(caption(look, traffic, shown), look));
}

/// The discs, and all the text that is drawn so far.
pub(super) fn occupied(plan: &Plan, picture: &Picture) -> Taken {
    let mut taken = Taken::default();
    for shape in &picture.shapes {
        match (&shape.form, shape.key.0) {
            (Form::Text { at, text, size, .. }, "label" | "copies") => {
                taken.add(Area::centred(*at, Point::new(text_width(text, *size) + 4.0, size + 4.0)))
            }
            (&Form::Circle { centre, radius }, "topic" | "copy") if plan.radius >= 4.0 => {
                taken.add(Area::centred(centre, Point::new(1.45, 1.45) * radius))
            }
            _ => {}
        }
    }
    taken
}

/// Says what is left out.
fn caption(look: Look, traffic: &Traffic, shown: usize) -> Vec<String> {
    let all = traffic.messages.len();
    let followed =
        look.following.map(|following| words::shortened(&following.actor.name(look.instance()), 14));
    let left_out = (shown < all && look.told.is_none())
        .then(|| format!("{} of {} not shown", words::whole(all - shown), words::count(all, "message")));
    followed.map(|name| format!("Following {name}")).into_iter().chain(left_out).collect()
}

fn route(plan: &Plan, rack: &Rack, message: &Message) -> Option<(Point, Point)> {
    let place = |actor| match (actor, message.along()) {
        (Actor::Topic(topic), Some(request)) => Some(plan.end(request, topic)),
        (Actor::Topic(topic), _) => Some(plan.at(topic)),
        (Actor::Server(slot), _) => rack.door(slot, plan.frame),
    };
    Some((place(message.from)?, place(message.to)?))
}

/// The free spot on a route, or just beside it, that is nearest to its end.
fn resting_place(from: Point, to: Point, radius: f32, size: Point, taken: &mut Taken) -> Option<Area> {
    let (length, way) = ((to - from).length(), (to - from).unit());
    let shortfalls = (0..60).map(|step| radius + 12.0 + step as f32 * 7.0);
    let shortfalls = shortfalls.filter(|&short| short < length - radius).chain([length / 2.0]);
    let mut spots = [0.0, 0.8, -0.8].into_iter().flat_map(|side: f32| {
        let aside = way.perpendicular() * (side * size.y);
        shortfalls.clone().map(move |short| Area::centred(to - way * short + aside, size))
    });
    let spot = spots.find(|&spot| taken.is_free(spot))?;
    taken.add(spot);
    Some(spot)
}

fn colour_of(look: Look, traffic: &Traffic, message: &Message) -> Colour {
    let palette = look.palette;
    match traffic.tone(message) {
        _ if message.is_lost => palette.danger,
        Tone::Neutral => palette.focus,
        Tone::Positive => traffic.channel(message).map_or(palette.paper, |channel| palette.channel(channel)),
        Tone::Negative => palette.danger,
    }
}
