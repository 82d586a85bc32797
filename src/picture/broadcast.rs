//! One channel on the air: who listens, and how much of what they receive they did not ask for.

use super::{Anchor, Area, Key, Look, Picture, Shape, Target, fitted_text};
use crate::model::{ChannelId, Point, RequestId, words};

pub(super) fn draw(look: Look, on_air: Option<(ChannelId, &[RequestId])>, area: Area, picture: &mut Picture) {
    let (instance, palette, width) = (look.instance(), look.palette, area.size().x);
    let line = |index: u32, y: f32, text: &str, size: f32| {
        let at = area.min + Point::new(0.0, y);
        Shape::text(Key("broadcast", index, 0), at, fitted_text(text, size, width * 1.1), size, palette.ink)
            .anchored(Anchor::Start)
    };
    let Some((channel, listeners)) = on_air else {
        return picture.push(line(0, 16.0, "Nothing is on the air yet.", 15.0));
    };
    let (topics, colour) = (&look.scene.channels()[channel.index()].topics, palette.channel(channel));
    let wanted: u64 = listeners.iter().map(|&request| instance.topics_of(request).len() as u64).sum();
    let received = listeners.len() as u64 * topics.len() as u64;
    let title = format!(
        "Channel {}: {}, {}",
        channel.number(),
        words::count(topics.len(), "topic"),
        words::count(listeners.len(), "listener")
    );
    picture.push(line(0, 14.0, &title, 16.0).bold());
    if received == 0 {
        return picture.push(line(1, 36.0, "No one listens to it.", 14.0));
    }
    let waste = (received.saturating_sub(wanted) * 100 + received / 2) / received;
    let waste = if waste == 100 { "Over 99".into() } else { waste.to_string() };
    picture.push(line(1, 36.0, &format!("{waste}% of what they receive is unwanted."), 14.0));
    picture.push(line(2, 56.0, "■ asked for   □ received anyway", 13.0).filled(palette.line));

    let room = area.size().y - 70.0;
    let height = (room / listeners.len() as f32).clamp(15.0, 30.0);
    let fitting = (room / height + 0.01) as usize;
    let shown = if listeners.len() > fitting { fitting.saturating_sub(1) } else { fitting };
    let (size, left, length) = ((height * 0.6).clamp(12.0, 15.0), area.min.x + width * 0.46, width * 0.36);
    for (row, &request) in listeners.iter().take(shown).enumerate() {
        let (y, asked) = (area.min.y + 70.0 + (row as f32 + 0.5) * height, instance.topics_of(request));
        let strip = Area::centred(Point::new(area.centre().x, y), Point::new(width + 4.0, height));
        let tint = if look.pointing.includes(Target::Request(request)) { 0.14 } else { 0.0 };
        picture.push(
            Shape::rect(Key("listener", request.0, 0), strip, 3.0)
                .tinted(palette.ink, tint)
                .standing_for(Target::Request(request)),
        );
        let name = fitted_text(&instance.request_name(request), size, width * 0.47);
        picture.push(
            Shape::text(Key("listener", request.0, 1), Point::new(area.min.x, y), name, size, palette.ink)
                .anchored(Anchor::Start),
        );
        let share = format!("{} of {}", asked.len(), words::whole(topics.len()));
        picture.push(
            Shape::text(Key("listener", request.0, 2), Point::new(area.max.x, y), share, 12.0, palette.line)
                .anchored(Anchor::End),
        );
        let block = |index: u32, from: f32, to: f32, is_asked: bool| {
            let block = Area {
                min: Point::new(left + length * from, y - height * 0.28),
                max: Point::new(left + length * to, y + height * 0.28),
            };
            let shape = Shape::rect(Key("received", request.0, index), block, 2.0).outlined(colour, 1.2);
            if is_asked { shape.filled(colour) } else { shape }
        };
        let part = 1.0 / topics.len() as f32;
        if topics.len() <= 12 {
            let blocks = topics
                .iter()
                .zip(0..)
                .map(|(topic, i)| block(i, i as f32 * part, (i as f32 + 0.78) * part, asked.contains(topic)));
            picture.shapes.extend(blocks);
        } else {
            picture
                .shapes
                .extend([block(0, 0.0, 0.95, false), block(1, 0.0, asked.len() as f32 * part * 0.95, true)]);
        }
    }
    if listeners.len() > shown {
        let more = format!("and {} more", words::whole(listeners.len() - shown));
        picture.push(line(3, 70.0 + (shown as f32 + 0.5) * height, &more, 13.0).filled(palette.line));
    }
}
