//! One dashed box for the requests that wait, in place of the empty lanes that will take them.

use super::measures::Measures;
use crate::{
    model::{ChannelId, Point, Problem, words},
    picture::{Area, Key, Lanes, Look, Picture, Shape, Stroke, text_width},
};

/// These two are in font sizes.
const LEAST_HEIGHT: f32 = 1.25;
const USUAL_HEIGHT: f32 = 1.7;

/// How many of `channels` keep their lanes. The box stands for the others, if there are any.
pub(super) fn lanes_kept(look: Look, lanes: Lanes, measures: &Measures, channels: &[ChannelId]) -> usize {
    let in_use = look.scene.channels().len() + usize::from(look.is_peeling());
    // Empty lanes are the problem's own for channel allocation, and take a request that is dragged.
    let opens_channels = lanes.problem == Problem::EdgePartitioning && lanes.brush.is_none();
    match opens_channels && in_use > 0 && measures.is_one_column() && measures.lanes_in_bar == 1 {
        true => channels.partition_point(|channel| channel.index() < in_use),
        false => channels.len(),
    }
}

/// In full and in short. None once all are placed.
pub(super) fn texts(look: Look) -> Option<[String; 2]> {
    let unplaced = look.instance().request_count() - look.scene.placed();
    if look.is_peeling() {
        let peeled = unplaced - look.scene.waiting();
        let requests = words::count(peeled, "request");
        return Some(match peeled {
            0 => ["What is peeled off waits for a later channel".into(), "None peeled off yet".into()],
            _ => [format!("Peeled off, for later channels: {requests}"), format!("{requests} peeled off")],
        });
    }
    let still = if look.scene.placed() > 0 { "still " } else { "" };
    let (requests, verb) = (words::count(unplaced, "request"), if unplaced == 1 { "waits" } else { "wait" });
    (unplaced > 0).then(|| [format!("{requests} {still}{verb}"), format!("{} to go", words::whole(unplaced))])
}

pub(super) fn dashed_box(look: Look, key: Key, area: Area) -> Shape {
    Shape::rect(key, area, 6.0).stroked(Stroke {
        colour: look.palette.faint,
        width: 1.0,
        dashes: &[4.0, 4.0],
    })
}

/// From `top` down, unless the working copy has taken its room.
pub(super) fn draw(look: Look, measures: &Measures, top: f32, picture: &mut Picture) {
    let (font, footer) = (measures.font, measures.footer);
    let wanted = measures.track(measures.lane(0)).size().y.max(font * USUAL_HEIGHT);
    let height = wanted.min(footer.max.y - top);
    let fits =
        |text: &String| text_width(text, font * 0.94) <= footer.size().x && height >= font * LEAST_HEIGHT;
    let Some(text) = texts(look).into_iter().flatten().find(fits) else { return };
    let area = Area::new(Point::new(footer.min.x, top), Point::new(footer.size().x, height));
    picture.push(dashed_box(look, Key("lane-rest", 0, 0), area));
    picture.push(Shape::text(Key("lane-rest", 0, 1), area.centre(), text, font, look.palette.line));
}
