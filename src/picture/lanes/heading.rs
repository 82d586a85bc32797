//! The cost, as the sum or the maximum of the loads in their channels' colours.

use crate::{
    model::{ChannelId, Point, Problem, words},
    picture::{Anchor, Area, Colour, Key, Look, Picture, Shape, text_width},
};

/// More terms are not read.
const MOST_TERMS: usize = 9;
const SO_FAR: &str = " so far";

pub(in crate::picture) fn draw(look: Look, problem: Problem, area: Area, font: f32, picture: &mut Picture) {
    let palette = look.palette;
    let large = (area.size().y * 0.86).min(font * 2.7);
    let baseline = area.min.y + area.size().y * 0.47 + large * 0.35;
    let mut add = |key: Key, x: f32, text: &str, size: f32, colour: Colour, anchor: Anchor| {
        let text = Shape::text(key, Point::new(x, baseline - size * 0.35), text, size, colour);
        picture.push(if colour == palette.line { text } else { text.bold() }.anchored(anchor));
    };
    let working = |index: u32| Key("lane-working", index, 0);
    let (name, cost) = (problem.name_of_cost(), words::whole(look.scene.cost(problem)));
    add(Key("lane-total", 0, 0), area.max.x, &cost, large, palette.ink, Anchor::End);

    let mut right = area.max.x - text_width(&cost, large) - font * 0.3;
    let room = right - area.min.x - text_width(name, font * 1.15) - font * 0.5;
    let in_use = look.scene.loads().enumerate().filter(|&(_, load)| load > 0);
    let terms = terms(look, problem, in_use.clone().take(MOST_TERMS + 1).collect());
    // The figures of a slide's typeface are wider.
    let width_of = |term: &str| width_of(term) * if look.is_on_slide { 1.12 } else { 1.0 };
    let length: f32 = terms.iter().map(|(text, _)| width_of(text)).sum();
    let size = (room / length).min(large * 0.54);
    let has_working = in_use.clone().count() <= MOST_TERMS && size >= font * 0.95;
    let of_channels = format!(" of {}", words::count(in_use.count(), "channel"));
    let counts_channels = !has_working && !terms.is_empty() && text_width(&of_channels, font * 1.15) < room;
    let spare = if has_working { room - length * size } else { room };
    let name = match () {
        _ if look.scene.is_partial() && text_width(SO_FAR, font * 1.15) <= spare => format!("{name}{SO_FAR}"),
        _ if counts_channels => format!("{name}{of_channels}"),
        _ => name.into(),
    };
    add(working(0), area.min.x, &name, font * 1.15, palette.line, Anchor::Start);
    if !has_working {
        return;
    }
    for ((text, colour), index) in terms.iter().rev().zip(2..) {
        let width = width_of(text) * size;
        // A bracket or a comma stays by its number, however wide the font has it.
        let (x, anchor) = match text.as_str() {
            "max(" => (right, Anchor::End),
            "," | ")" => (right - width, Anchor::Start),
            _ => (right - width / 2.0, Anchor::Middle),
        };
        add(working(index), x, text, size, *colour, anchor);
        right -= width;
    }
}

/// In font sizes. Each term is centred in this, so the spacing is even in any font.
fn width_of(term: &str) -> f32 {
    match term {
        "+" | "=" => 1.05,
        "," => 0.6,
        _ => text_width(term, 0.98),
    }
}

/// Takes each load with its channel's index. A single load needs no working.
fn terms(look: Look, problem: Problem, loads: Vec<(usize, usize)>) -> Vec<(String, Colour)> {
    let (sign, is_sum) = (|text: &str| (text.into(), look.palette.ink), problem == Problem::EdgePartitioning);
    if loads.len() < 2 {
        return Vec::new();
    }
    let mut terms = Vec::from_iter((!is_sum).then(|| ("max(".into(), look.palette.line)));
    for (place, &(index, load)) in loads.iter().enumerate() {
        terms.extend((place > 0).then(|| sign(if is_sum { "+" } else { "," })));
        terms.push((words::whole(load), look.palette.channel_text(ChannelId::new(index))));
    }
    terms.extend((!is_sum).then(|| (")".into(), look.palette.line)));
    terms.push(sign("="));
    terms
}
