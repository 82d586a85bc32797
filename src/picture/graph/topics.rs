//! Topics: a disc with a numbered wedge for each channel, and a label. While a channel tosses its coins,
//! the disc is the coin, and in a working copy it holds the topic's degree.

use std::{
    f32::consts::{PI, TAU},
    ops::Range,
};

use super::{Plan, degrees, label_search::LEAST_TYPE, labels, requests::Outlines};
use crate::{
    model::{ChannelId, Point, TopicId},
    picture::{Key, Palette, Picture, Piece, Shape, Stroke, Target, geometry, text_width},
    trace::RequestState,
};

/// More make a beach ball, so the disc gives their number and the lanes show them.
const MOST_WEDGES: usize = 4;
/// The same where their numbers would be tiny.
const MOST_SMALL_WEDGES: usize = 3;
/// The same where the channels are so many that their colours repeat, or where each has a pale shade too.
const MOST_AMONG_MANY: usize = 2;
/// Discs of this size have room for one figure, but not for four.
const SMALL_RADIUS: Range<f32> = 7.8..16.0;

/// A smaller disc grows towards this radius once it has wedges.
const FOR_WEDGES: f32 = 14.0;

/// Between a disc and the name beside it.
const USUAL_GAP: f32 = 5.0;

/// Behind the topics that the step is about.
pub(super) fn draw_halos(plan: &Plan, picture: &mut Picture) {
    let look = plan.look;
    for &topic in &look.focus.topics {
        let halo = match degrees::tag_area(plan, topic) {
            Some(tag) => Shape::rect(Key("halo", topic.0, 1), tag.grown(3.5, 3.5), tag.size().y / 2.0 + 3.5),
            None => {
                Shape::circle(Key("halo", topic.0, 0), plan.at(topic), radius_of(plan, topic) * 1.15 + 3.0)
            }
        };
        picture.push(halo.tinted(look.palette.focus, 0.9));
    }
}

pub(super) fn draw(plan: &Plan, outlines: &Outlines, title: Option<&Shape>, picture: &mut Picture) {
    let look = plan.look;
    let places = labels::place(plan, outlines, title);
    plan.topics.iter().for_each(|&topic| disc(plan, topic, picture));
    for (&topic, place) in plan.topics.iter().zip(&places) {
        if look.pinned.contains(&topic) {
            let way = Point::new(-0.7, -0.7);
            let (foot, head) =
                (plan.at(topic) + way * plan.radius, plan.at(topic) + way * (plan.radius + 9.0));
            let pieces =
                [Piece::Move(foot), Piece::Line(head)].into_iter().chain(Piece::dot(head, 3.0)).collect();
            picture.push(
                Shape::path(Key("pin", topic.0, 0), pieces)
                    .filled(look.palette.ink)
                    .outlined(look.palette.ink, 2.0),
            );
        }
        if let Some(place) = place {
            picture.push(label_clear_of_disc(plan, topic, place));
        }
    }
    // A label that found no room still shows while it matters.
    for (&topic, _) in plan.topics.iter().zip(&places).filter(|(_, place)| place.is_none() && look.has_labels)
    {
        if look.focus.topics.len() <= 8 && look.focus.topics.contains(&topic)
            || look.pointing.hover == Some(Target::Topic(topic))
            || look.pointing.selection.iter().eq([&Target::Topic(topic)])
        {
            picture.push(label(plan, topic, labels::spot_among_discs(plan, topic), plan.font_size()).bold());
        }
    }
}

/// Labels are placed round discs of the usual size, so that they keep their sides as discs grow and shrink.
fn label_clear_of_disc(plan: &Plan, topic: TopicId, place: &labels::Place) -> Shape {
    let has_halo = plan.look.is_on_slide && plan.look.focus.topics.contains(&topic);
    let radius = radius_of(plan, topic) + if has_halo { 3.5 } else { 0.0 };
    let reach = degrees::tag_area(plan, topic).map_or(Point::new(radius, radius), |tag| tag.size() * 0.5);
    let way = (place.at - plan.at(topic)).unit();
    // The usual gap takes up a little growth. A name follows a shrinking disc only a little, to avoid lines.
    let [x, y] = [reach.x, reach.y]
        .map(|reach| reach - plan.radius)
        .map(|more| (more - more.clamp(0.0, 2.0)).max(-2.5));
    let width = text_width(&labels::text(plan, topic), place.font) * 0.94;
    // A name that stands off from its disc has left some of that room already.
    let spare = ((place.at.x - plan.at(topic).x).abs() - width / 2.0 - plan.radius - USUAL_GAP).max(0.0);
    let x = x - spare.min(x.max(0.0));
    // Beside its disc it gives way by shrinking, since a line may pass just beyond its far end.
    let lost = if way.x.abs() > 0.9 { x.max(0.0) } else { 0.0 };
    let font =
        (place.font * (1.0 - lost / width.max(1.0))).max(place.font * 0.85).max(LEAST_TYPE.min(place.font));
    let x = x - width * (1.0 - font / place.font) / 2.0;
    label(plan, topic, place.at + Point::new(way.x * x, way.y * y), font)
}

fn label(plan: &Plan, topic: TopicId, at: Point, font: f32) -> Shape {
    let (palette, colour) = (plan.look.palette, plan.look.label_colour(topic));
    let text = Shape::text(Key("label", topic.0, 0), at, labels::text(plan, topic), font, colour);
    text.outlined(palette.paper, 3.0)
}

pub(super) fn label_below(plan: &Plan, topic: TopicId) -> Shape {
    label(plan, topic, plan.at(topic) + Point::new(0.0, plan.radius + plan.font_size()), plan.font_size())
        .bold()
}

fn most_wedges(plan: &Plan) -> usize {
    if has_counts(plan) { 1 } else { MOST_WEDGES }
}

/// The discs say how many channels send them, and not which.
pub(super) fn has_counts(plan: &Plan) -> bool {
    *plan.has_counts.get_or_init(|| needs_counts(plan))
}

/// If one topic has too many wedges, all give their count instead, so that a picture has one notation.
fn needs_counts(plan: &Plan) -> bool {
    let scene = plan.look.scene;
    let has_pale_wedge =
        |&topic: &TopicId| scene.carriers(topic).iter().any(|&it| !scene.is_needed(it, topic));
    let most = match () {
        _ if scene.channels().len() > Palette::CHANNELS => MOST_AMONG_MANY,
        _ if plan.radius >= SMALL_RADIUS.start && plan.topics.iter().any(has_pale_wedge) => MOST_AMONG_MANY,
        _ if SMALL_RADIUS.contains(&plan.radius) => MOST_SMALL_WEDGES,
        _ => MOST_WEDGES,
    };
    let has_too_many = plan.topics.iter().any(|&topic| scene.carriers(topic).len() > most);
    // A disc with no room for a count says more in colours.
    has_too_many && plan.radius >= SMALL_RADIUS.start
}

fn radius_of(plan: &Plan, topic: TopicId) -> f32 {
    let look = plan.look;
    let is_split =
        look.scene.carriers(topic).len() > 1 && look.sole_channel().is_none() && !look.is_peeling();
    let has_thirds = || look.scene.carriers(topic).len() > 2 && !has_counts(plan);
    match () {
        _ if look.is_peeled(topic) => plan.radius * 0.6,
        // The numbers on a small disc's wedges need the room.
        _ if is_split && SMALL_RADIUS.contains(&plan.radius) && has_thirds() => {
            (plan.radius + 5.5).min(FOR_WEDGES + 3.5)
        }
        _ if is_split && (SMALL_RADIUS.start..FOR_WEDGES).contains(&plan.radius) => {
            (plan.radius + 3.5).min(FOR_WEDGES)
        }
        _ => plan.radius,
    }
}

fn disc(plan: &Plan, topic: TopicId, picture: &mut Picture) {
    let (look, centre, radius) = (plan.look, plan.at(topic), radius_of(plan, topic));
    let palette = look.palette;
    let rim_colour = match () {
        _ if look.is_peeled(topic) || look.is_topic_dimmed(topic) => palette.faint,
        _ if look.is_peeling() || look.is_bare_on_slide() => palette.ink,
        _ => palette.line,
    };
    let share_of_rim = if look.is_bare_on_slide() { 0.16 } else { 0.1 };
    let mut rim = Stroke::solid(rim_colour, (radius * share_of_rim).max(0.8));
    if topic.index() >= look.instance().topic_count() {
        rim.dashes = &[2.0, 1.5];
    }
    if look.is_marked(topic) {
        picture.push(Shape::circle(Key("mark", topic.0, 1), centre, radius + 4.0).outlined(palette.ink, 2.5));
    }
    if is_set_aside(plan, topic) {
        let ring = Stroke { colour: palette.line, width: 1.3, dashes: &[2.0, 2.0] };
        picture.push(Shape::circle(Key("set-aside", topic.0, 0), centre, radius + 3.5).stroked(ring));
    }
    let has_degree = degrees::is_shown(plan, topic);
    let carriers = match look.sole_channel() {
        // Peeling pays no heed to what is sent already, and a number on a colour would be a channel's.
        _ if has_degree => &[][..],
        Some(_) if look.is_topic_dimmed(topic) => &[],
        Some(channel) => &[channel],
        None => look.scene.carriers(topic),
    };
    if !carriers.is_empty() {
        rim.colour = palette.paper;
    }
    let disc = Shape::circle(Key("topic", topic.0, 0), centre, radius).filled(palette.paper).stroked(rim);
    picture.push(disc.standing_for(Target::Topic(topic)));
    match look.tossing_channel().filter(|_| look.isolated().is_none()) {
        Some(channel) => coin(plan, topic, channel, picture),
        None if carriers.len() > most_wedges(plan) => count_of_channels(plan, topic, carriers.len(), picture),
        None => wedges(plan, topic, carriers, picture),
    }
    if has_degree {
        degrees::draw(plan, topic, picture);
    }
}

/// It is peeled off with requests that still need a channel, and must not look as if it were done.
fn is_set_aside(plan: &Plan, topic: TopicId) -> bool {
    let look = plan.look;
    let mut requests = look.instance().requests_of(topic).iter();
    plan.radius >= SMALL_RADIUS.start
        && look.is_peeled(topic)
        && requests.any(|&request| look.scene.request(request) == RequestState::SetAside)
}

/// Smaller letters on a disc are left out.
const LEAST_TEXT: f32 = 7.0;

fn coin(plan: &Plan, topic: TopicId, channel: ChannelId, picture: &mut Picture) {
    let (palette, centre) = (plan.look.palette, plan.at(topic));
    let colour = palette.channel(channel);
    let (side, fill, rim, ink) = match plan.look.is_topic_dimmed(topic) {
        true => ("T", palette.paper, palette.faint, palette.line),
        false => ("H", colour, colour, colour.for_text()),
    };
    // Each channel's coins have keys of their own, so that they are seen to be tossed.
    let coin = Shape::circle(Key("coin", topic.0, channel.0), centre, plan.radius);
    picture.push(coin.filled(fill).outlined(rim, plan.radius * 0.1));
    if plan.radius >= LEAST_TEXT {
        picture
            .push(Shape::text(Key("coin-side", topic.0, channel.0), centre, side, plan.radius, ink).bold());
    }
}

fn count_of_channels(plan: &Plan, topic: TopicId, count: usize, picture: &mut Picture) {
    let (palette, centre, radius) = (plan.look.palette, plan.at(topic), radius_of(plan, topic));
    let disc = Shape::circle(Key("on-many", topic.0, 0), centre, radius);
    picture.push(disc.filled(palette.grid).outlined(palette.faint, 1.2));
    let size = radius * if count > 9 { 0.75 } else { 0.9 };
    if size >= LEAST_TEXT && count < 100 && !plan.look.is_peeling() {
        picture.push(
            Shape::text(
                Key("on-many", topic.0, 1),
                centre,
                format!("×{count}"),
                size,
                palette.grid.for_text(),
            )
            .bold(),
        );
    }
}

/// Each faces its channel's requests.
fn wedges(plan: &Plan, topic: TopicId, carriers: &[ChannelId], picture: &mut Picture) {
    let (look, centre, radius, count) = (plan.look, plan.at(topic), radius_of(plan, topic), carriers.len());
    let mut pulls = vec![Point::default(); count];
    for &request in look.instance().requests_of(topic).iter().filter(|_| count > 1) {
        let channel = look.scene.request(request).channel();
        if let Some(index) = carriers.iter().position(|&carrier| Some(carrier) == channel) {
            pulls[index] += plan.pull(request, topic);
        }
    }
    let angles = match pulls[..] {
        // Two numbers about a slanting line would read as a fraction.
        [first, second] if first.unit().x <= second.unit().x => vec![PI, 0.0],
        [_, _] => vec![0.0, PI],
        _ => geometry::spread_evenly(&pulls),
    };
    for (&channel, angle) in carriers.iter().zip(angles) {
        let own = look.palette.channel(channel);
        let is_needed = look.scene.is_needed(channel, topic) || look.tossing_channel().is_some();
        let colour = if is_needed { own } else { look.palette.unneeded(channel) };
        let wedge = Shape::wedge(Key("wedge", topic.0, channel.0), centre, radius, angle, TAU / count as f32);
        let wedge = match () {
            _ if !is_needed => wedge.outlined(own, radius * 0.07),
            _ if count > 1 => wedge.outlined(look.palette.paper, radius * 0.07),
            _ => wedge,
        };
        picture.push(wedge.filled(colour));
        let (size, distance) = [(0.9, 0.0), (0.76, 0.5), (0.66, 0.55), (0.6, 0.58)][count - 1];
        // On a small disc a figure takes more of its wedge.
        let size = if radius <= FOR_WEDGES && count < 3 { size * 1.13 } else { size };
        let size = radius * size * if channel.number() > 9 && count > 1 { 0.85 } else { 1.0 };
        // During peeling the one number at a topic is its degree, and a title names a featured channel.
        if size >= LEAST_TEXT && look.has_channel_numbers && !look.is_peeling() && look.featured.is_none() {
            let (key, at) =
                (Key("number", topic.0, channel.0), centre + Point::polar(distance * radius, angle));
            picture.push(Shape::text(key, at, channel.number().to_string(), size, colour.for_text()).bold());
        }
    }
}
