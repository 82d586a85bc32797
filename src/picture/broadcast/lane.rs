//! A row's lane with its name and load, or the empty box of the listeners who wait.

use super::rows::Row;
use crate::{
    model::{ChannelId, Point, words},
    picture::{Anchor, Area, Key, Look, Picture, Shape, Stroke, Target, text_width},
};

/// In font sizes: the room for a name or a load within a lane.
pub(super) const WIDTH_OF_END: f32 = 3.3;

/// Its name and its load stand at the height `y`, and so far in from its ends.
fn ground_and_words(
    look: Look,
    channel: ChannelId,
    lane: Area,
    name: &str,
    (inset, y): (f32, f32),
    font: f32,
) -> [Shape; 3] {
    let ground = Shape::rect(Key("lane", channel.0, 0), lane, (lane.size().y * 0.2).min(12.0));
    let colour =
        if look.is_channel_dimmed(channel) { look.palette.line } else { look.palette.channel_text(channel) };
    let load = look.scene.channels()[channel.index()].topics.len();
    let word =
        |role, x, text| Shape::text(Key(role, channel.0, 0), Point::new(x, y), text, font, colour).bold();
    [
        ground.tinted(look.channel_colour(channel), 0.13).standing_for(Target::Channel(channel)),
        word("lane-name", lane.min.x + inset, format!("{name} {}", channel.number())).anchored(Anchor::Start),
        word("lane-figures", lane.max.x - inset, format!("load {}", words::whole(load)))
            .anchored(Anchor::End),
    ]
}

pub(super) fn draw_untitled(look: Look, channel: ChannelId, lane: Area, font: f32, picture: &mut Picture) {
    picture.shapes.extend(ground_and_words(look, channel, lane, "Ch.", (6.0, lane.centre().y), font));
}

pub(super) fn draw(look: Look, channel: ChannelId, row: &Row, lane: Area, font: f32, picture: &mut Picture) {
    let (y, load) = (lane.min.y - font * 0.7, look.scene.channels()[channel.index()].topics.len());
    picture.shapes.extend(ground_and_words(look, channel, lane, "Channel", (3.0, y), font));

    let wanted: usize = row.listeners.iter().map(|&request| look.instance().topics_of(request).len()).sum();
    let received = row.listeners.len() as u64 * load as u64;
    if look.pointing.isolated() == Some(channel) && received > 0 {
        let share = (received.saturating_sub(wanted as u64) * 100 + received / 2) / received;
        let short = format!("{}% unwanted", if share == 100 { "over 99".into() } else { share.to_string() });
        let fits = |text: &String| text_width(text, font * 0.9) + font * 9.5 < lane.size().x;
        let Some(text) = [format!("{short} per listener"), short].into_iter().find(fits) else { return };
        let at = Point::new(lane.centre().x + font, y);
        picture.push(Shape::text(Key("lane-note", channel.0, 0), at, text, font * 0.9, look.palette.line));
    }
}

pub(super) fn draw_empty(look: Look, row: &Row, lane: Area, font: f32, picture: &mut Picture) {
    let outline = Stroke { colour: look.palette.faint, width: 1.2, dashes: &[4.0, 4.0] };
    picture.push(Shape::rect(Key("no-channel", 0, 0), lane, 8.0).stroked(outline));
    let [long, short] = words_on_waiting(look, row.listeners.len());
    let text = if text_width(&long, font) < lane.size().x { long } else { short };
    picture.push(Shape::text(Key("no-channel", 0, 1), lane.centre(), text, font, look.palette.line));
}

/// In full and in short.
fn words_on_waiting(look: Look, count: usize) -> [String; 2] {
    if look.is_peeling() {
        let (left, next) = (look.scene.waiting(), look.scene.channels().len() + 1);
        let (left, all) = (words::whole(left), words::whole(count));
        return [
            format!("{left} of {all} listeners still in line for channel {next}"),
            format!("{left} of {all} in line for channel {next}"),
        ];
    }
    let verb = if count == 1 { "has" } else { "have" };
    [
        format!("{} {verb} no channel yet", words::count(count, "listener")),
        format!("{} without a channel", words::whole(count)),
    ]
}
