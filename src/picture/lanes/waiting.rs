//! One dashed box for the requests that wait, in place of the empty lanes that will take them.

use super::measures::Measures;
use crate::{
    model::{ChannelId, Point, Problem, words},
    picture::{Area, Key, Lanes, Look, Picture, Shape, Stroke, text_width},
};

/// These two are in font sizes.
const LEAST_HEIGHT: f32 = 1.25;
const USUAL_HEIGHT: f32 = 1.7;
const EARLY_PLACES: usize = 3;
/// Of a lane with legible names, and its share of the heading and the footer.
const HEIGHT_FOR_PLACE: f32 = 38.0;

/// How many lanes are in use, where the box may stand for the others.
fn in_use(look: Look, lanes: Lanes) -> Option<usize> {
    // Empty lanes are the problem's own for channel allocation, and take a request that is dragged.
    let opens_channels = lanes.problem == Problem::EdgePartitioning && lanes.brush.is_none();
    let count = look.scene.channels().len() + usize::from(look.is_peeling());
    (opens_channels && count > 0).then_some(count)
}

/// A phone keeps no room for the lanes to come while the first few can be larger without it, and no screen
/// keeps so much that those in use are too low for their names.
pub(super) fn places_wanted(look: Look, lanes: Lanes, size: Point) -> usize {
    match in_use(look, lanes) {
        Some(count) if count < EARLY_PLACES && size.x < 400.0 => EARLY_PLACES,
        Some(count) => (count + 1).max((size.y / HEIGHT_FOR_PLACE) as usize),
        None => usize::MAX,
    }
}

/// How many of `channels` keep their lanes. The box stands for the others, if there are any.
pub(super) fn lanes_kept(look: Look, lanes: Lanes, measures: &Measures, channels: &[ChannelId]) -> usize {
    match in_use(look, lanes).filter(|_| measures.is_one_column() && measures.lanes_in_bar == 1) {
        Some(count) => channels.partition_point(|channel| channel.index() < count),
        None => channels.len(),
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
