//! The channels of earlier stages, in one row above the servers, so that what they cost stays in sight.

use super::server::Round;
use crate::{
    model::{ChannelId, Point, words},
    picture::{Anchor, Area, Key, Look, Picture, Shape, text_width},
};

/// A lower frame needs all its height for the servers.
const LEAST_FRAME: f32 = 280.0;
const HEIGHT: f32 = 28.0;
const FONT: f32 = 14.0;
const MOST_PITCH: f32 = 20.0;

/// Draws them if there is room, and gives what is left of `frame`.
pub(super) fn draw(look: Look, round: &Round, frame: Area, picture: &mut Picture) -> Area {
    let count = round.traffic.earlier_channels;
    let loads: Vec<usize> = look.scene.loads().take(count).collect();
    let total: usize = loads.iter().sum();
    if total == 0 || frame.size().y < LEAST_FRAME {
        return frame;
    }
    let (row, rest) = frame.cut_top(HEIGHT);
    let row = row.grown(-18.0, -5.0);
    let opening = if row.size().x >= 600.0 { "The earlier servers are now" } else { "Opened earlier:" };
    let text = format!("{opening} {}, load {}", words::count(count, "channel"), words::whole(total));
    let (words, bars) = row.cut_left(text_width(&text, FONT));
    let at = Point::new(words.min.x, words.centre().y);
    picture.push(
        Shape::text(Key("earlier-words", 0, 0), at, text, FONT, look.palette.ink).anchored(Anchor::Start),
    );

    let pitch = (bars.size().x / total as f32).min(MOST_PITCH);
    // A server in a channel's colour would seem to be that channel.
    let is_taken = |colour| round.servers.iter().any(|server| server.colour == colour);
    let is_grey = (0..count).any(|index| is_taken(look.palette.channel(ChannelId::new(index))));
    let mut free = bars;
    for (channel, &load) in (0..).map(ChannelId).zip(&loads) {
        let (bar, after) = free.cut_left(pitch * load as f32);
        free = after;
        let bar = bar.grown(-(pitch * 0.1), 0.0);
        let colour = if is_grey { look.palette.line } else { look.palette.channel(channel) };
        picture.push(Shape::rect(Key("earlier", channel.0, 0), bar, 3.0).filled(colour));
        // A bare number could be taken for its load.
        let names = ["Channel ", "Ch. ", ""].map(|word| format!("{word}{}", channel.number()));
        if let Some(name) = names.into_iter().find(|name| text_width(name, 12.0) + 4.0 < bar.size().x) {
            picture.push(
                Shape::text(Key("earlier", channel.0, 1), bar.centre(), name, 12.0, colour.for_text()).bold(),
            );
        }
    }
    rest
}
