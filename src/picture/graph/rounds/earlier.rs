//! The channels so far, in one row above a later stage's servers, so that what they cost stays in sight.

use super::server::Round;
use crate::{
    model::{ChannelId, Point, words},
    picture::{Anchor, Area, Key, Look, Picture, Shape, text_width},
    trace::ServerState,
};

/// A lower frame needs all its height for the servers.
const LEAST_FRAME: f32 = 280.0;
const HEIGHT: f32 = 30.0;
const FONT: f32 = 14.0;
const TOTAL_FONT: f32 = 22.0;
const BAR_FONT: f32 = 12.0;
const MOST_PITCH: f32 = 24.0;

/// Draws them if there is room, and gives what is left of `frame`.
pub(super) fn draw(look: Look, round: &Round, frame: Area, picture: &mut Picture) -> Area {
    let earlier = round.traffic.earlier_channels;
    if earlier == 0 || frame.size().y < LEAST_FRAME {
        return frame;
    }
    // The stage at which a run fails has no channels.
    let has_failed = round.servers.iter().any(|server| server.state == ServerState::Crashed);
    let loads: Vec<usize> = look.scene.loads().take(if has_failed { earlier } else { usize::MAX }).collect();
    let total: usize = loads.iter().sum();
    let (row, rest) = frame.cut_top(HEIGHT);
    let row = row.grown(-18.0, -6.0);
    let name = if look.scene.is_partial() { "Total load so far" } else { "Total load" };
    let figure = format!("{} =", words::whole(total));
    let (for_name, after) = row.cut_left(text_width(name, FONT * 0.9) + 4.0);
    let (for_figure, bars) = after.cut_left(text_width(&figure, TOTAL_FONT) + 5.0);
    let text = |part, area: Area, text, size, colour| {
        let at = Point::new(area.min.x, area.centre().y);
        Shape::text(Key("earlier-words", part, 0), at, text, size, colour).anchored(Anchor::Start)
    };
    picture.push(text(0, for_name, name.into(), FONT, look.palette.line));
    picture.push(text(1, for_figure, figure, TOTAL_FONT, look.palette.ink).bold());
    draw_bars(look, round, &loads, bars, picture);
    rest
}

/// Each is as long as its load.
fn draw_bars(look: Look, round: &Round, loads: &[usize], area: Area, picture: &mut Picture) {
    let (palette, earlier) = (look.palette, round.traffic.earlier_channels);
    let pitch = (area.size().x / loads.iter().sum::<usize>().max(1) as f32).min(MOST_PITCH);
    // A server in a channel's colour would seem to be that channel.
    let is_taken = |colour| round.servers.iter().any(|server| server.colour == colour);
    let are_earlier_grey = (0..earlier).any(|index| is_taken(palette.channel(ChannelId::new(index))));
    let labels = labels(loads, pitch);
    let mut free = area;
    for (channel, &load) in (0..).map(ChannelId).zip(loads) {
        let (bar, after) = free.cut_left(pitch * load as f32);
        free = after;
        let bar = bar.grown(-(pitch * 0.1), 0.0);
        let is_grey = are_earlier_grey && channel.index() < earlier;
        let colour = if is_grey { palette.line } else { palette.channel(channel) };
        picture.push(Shape::rect(Key("earlier", channel.0, 0), bar, 3.0).filled(colour));
        if let Some(label) = labels.get(channel.index()) {
            let key = Key("earlier-load", channel.0, 0);
            picture.push(Shape::text(key, bar.centre(), label, BAR_FONT, colour.for_text()).bold());
        }
    }
}

/// All in one form, or none. A bare figure is a load, since that is what it is taken for.
fn labels(loads: &[usize], pitch: f32) -> Vec<String> {
    let named = loads.iter().zip(1..).map(|(load, number)| format!("Ch. {number}: {load}")).collect();
    let bare = loads.iter().map(usize::to_string).collect();
    let fit = |labels: &Vec<String>| {
        labels
            .iter()
            .zip(loads)
            .all(|(text, &load)| text_width(text, BAR_FONT) <= pitch * (load as f32 - 0.2))
    };
    [named, bare].into_iter().find(fit).unwrap_or_default()
}
