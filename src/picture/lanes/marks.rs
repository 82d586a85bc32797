//! What is drawn across and below the lanes: the longest, the lower bound, and the requests that wait.

use super::{measures::Measures, prospect, tiles, waiting};
use crate::{
    model::{Point, Problem, RequestId, sort_by_number, words},
    picture::{
        Anchor, Area, Key, Lanes, Look, Picture, Piece, Shape, Stroke, Target, fitted_text, text_width,
    },
};

/// `bottom` is where the lanes end. With `has_box`, the empty ones have been left out.
pub(super) fn draw(
    look: Look,
    lanes: Lanes,
    measures: &Measures,
    bottom: f32,
    has_box: bool,
    picture: &mut Picture,
) {
    // A slide keeps no room for it, and has it only where the lanes leave some.
    let size = Point::new(measures.footer.size().x, measures.footer.size().y.max(measures.font * 1.5));
    let mut row = Area::new(Point::new(measures.footer.min.x, bottom), size);
    if lanes.problem == Problem::ChannelAllocation && bottom > measures.body.min.y {
        lines(look, lanes.lower_bound, measures, row, picture);
        row = Area::new(row.min + Point::new(0.0, measures.font * 1.7), row.size());
    }
    let of_waiting = note(look, measures.lanes_in_bar).filter(|_| !has_box);
    let text = match look.is_peeling() {
        true => (!measures.has_titles()).then(|| of_prospect(look, lanes.k)),
        false => unnamed_topics(look, measures, picture)
            .or_else(|| of_waiting.map(|note| with_key(note, lanes, measures, picture)))
            .or_else(|| account_of_repeats(look, picture)),
    };
    let has_row = row.max.y <= measures.footer.max.y + 1.0;
    let text = text.filter(|text| has_row && text_width(text, measures.font * 0.88) <= row.size().x);
    if has_box {
        waiting::draw(look, measures, if text.is_some() { row.max.y } else { row.min.y } + 3.0, picture);
    }
    if let Some(text) = text {
        let key = Key("lane-waiting", 0, 0);
        picture.push(Shape::text(key, row.centre(), text, measures.font, look.palette.line));
    }
    if let Some((request, at)) = lanes.carried {
        carried(look, request, at, measures, picture);
    }
}

/// On the last lane, which is empty.
pub(super) fn draw_to_come(look: Look, measures: &Measures, count: usize, picture: &mut Picture) {
    let track = measures.track(measures.lane(measures.rows() - 1));
    if count > 0 && track.size().y >= 8.0 {
        let text =
            format!("Channels {} to {} come later", measures.rows(), words::whole(measures.rows() + count));
        let size = (track.size().y * 0.6).clamp(11.0, measures.font);
        let at = Point::new(track.max.x - size, track.centre().y);
        let text = Shape::text(Key("lane-to-come", 0, 0), at, text, size, look.palette.line);
        picture.push(text.anchored(Anchor::End));
    }
}

pub(super) fn draw_all_empty(
    look: Look,
    lanes: Lanes,
    measures: &Measures,
    count: usize,
    picture: &mut Picture,
) {
    let area = Area { min: measures.body.min, max: measures.footer.max }.grown(0.0, -3.0);
    let requests = words::count(look.instance().request_count(), "request");
    picture.push(waiting::dashed_box(look, Key("lane-empty", 0, 0), area));
    let mut lines = vec![match lanes.problem {
        Problem::EdgePartitioning => format!("At least {} for {requests}", words::count(count, "channel")),
        Problem::ChannelAllocation => format!("{} for {requests}", words::count(count, "empty channel")),
    }];
    if lanes.states_rule && look.step == 0 {
        lines.push("Requests on one channel share their topics.".into());
    }
    let pitch = measures.font * 1.6;
    if area.size().y < pitch * 2.0 {
        lines.drain(..lines.len() - 1);
    }
    let top = area.centre() - Point::new(0.0, pitch * (lines.len() - 1) as f32 / 2.0);
    for (text, line) in lines.into_iter().zip(0u32..) {
        let at = top + Point::new(0.0, pitch * line as f32);
        picture.push(Shape::text(
            Key("lane-waiting", line, 0),
            at,
            text,
            measures.font * 1.1,
            look.palette.line,
        ));
    }
}

/// The cost as the topics and what is wasted on them, if the repeats are marked.
fn account_of_repeats(look: Look, picture: &Picture) -> Option<String> {
    let repeats = picture.in_role("tile-repeat").count();
    if repeats == 0 {
        return None;
    }
    let topics = look.instance().topics().filter(|&topic| !look.scene.carriers(topic).is_empty()).count();
    let cost = look.scene.cost(Problem::EdgePartitioning);
    (topics + repeats == cost).then(|| {
        format!("{} + {} sent again (striped) = {cost}", words::count(topics, "topic"), words::whole(repeats))
    })
}

/// What a lane's title would say.
fn of_prospect(look: Look, k: usize) -> String {
    format!("Channel {} would get {}", look.scene.channels().len() + 1, prospect::verdict(look, k))
}

/// Of the lane that stands out, if its tiles have no room for their names.
fn unnamed_topics(look: Look, measures: &Measures, picture: &Picture) -> Option<String> {
    let channel = look.isolated().or(look.featured_channel())?;
    let topics = &look.scene.channels().get(channel.index())?.topics;
    let has_names = picture.shapes.iter().any(|shape| (shape.key.0, shape.key.1) == ("tile-name", channel.0));
    // Half a frame is too narrow for the list, so a pair of runs has it below the picture.
    let is_paired = look.lanes.is_some_and(|lanes| lanes.room.is_shared());
    let is_listed_below = is_paired && look.pointing.chosen_channel() == Some(channel);
    if has_names || is_listed_below || topics.is_empty() {
        return None;
    }
    // More than can fit, so that a list which is not whole ends in dots.
    let names: Vec<&str> = topics.iter().take(40).map(|&topic| look.instance().label(topic)).collect();
    let text = format!("Channel {}: {}", channel.number(), names.join(", "));
    Some(fitted_text(&text, measures.font, measures.footer.size().x * 1.1))
}

/// Placing by hand has no key, so the note explains the marked tiles, or else the fraction that ends a lane.
fn with_key(note: String, lanes: Lanes, measures: &Measures, picture: &Picture) -> String {
    let key = match picture.in_role("tile-repeat").next() {
        _ if lanes.brush.is_none() || lanes.problem == Problem::ChannelAllocation => return note,
        Some(_) => "striped: also on a lane above".into(),
        None if measures.has_titles() => return note,
        None => format!("a lane takes {}", words::count(lanes.k, "request")),
    };
    let longer = format!("{note}; {key}");
    if text_width(&longer, measures.font * 0.88) <= measures.footer.size().x { longer } else { note }
}

fn note(look: Look, lanes_in_bar: usize) -> Option<String> {
    match lanes_in_bar {
        1 => waiting::texts(look).map(|[in_full, _]| in_full),
        _ => Some(format!("A bar is the longest of {} lanes", words::whole(lanes_in_bar))),
    }
}

/// Each has its name in `row`.
fn lines(look: Look, lower_bound: Option<usize>, measures: &Measures, row: Area, picture: &mut Picture) {
    let (palette, font, pitch) = (look.palette, measures.font, measures.tile_pitch());
    let start = measures.track(measures.lane(0)).min.x - tiles::gap(pitch) / 2.0;
    let longest = look.scene.cost(Problem::ChannelAllocation);
    let mut marks = Vec::new();
    if let Some(bound) = lower_bound {
        let name = if bound == longest { "largest = lower bound" } else { "lower bound" };
        let dashes: &[f32] = if bound == longest { &[] } else { &[2.0, 1.6] };
        marks.push(("lane-bound", bound, format!("{name} {}", words::whole(bound)), dashes));
    }
    if longest > 0 && lower_bound != Some(longest) {
        marks.push(("lane-longest", longest, "largest".into(), &[]));
    }
    sort_by_number(&mut marks, |mark| mark.1 as f64);
    let widths: Vec<f32> = marks.iter().map(|mark| text_width(&mark.2, font) + font * 0.5).collect();
    let middles: Vec<f32> = marks.iter().map(|mark| start + pitch * mark.1 as f32).collect();
    let mut free_from = row.min.x;
    for (index, (role, _, name, dashes)) in marks.into_iter().enumerate() {
        let x = middles[index] - if role == "lane-bound" { measures.parting() / 2.0 } else { 0.0 };
        let line = Shape::path(Key(role, 0, 0), line_at(x, measures, row.min.y + 3.0, picture));
        picture.push(line.stroked(Stroke { colour: palette.ink, width: 2.0, dashes }));
        // The first of two names gives way to the second, but stays under its own line.
        let next = middles.get(index + 1).map_or(f32::MAX, |middle| middle - widths[index + 1] / 2.0);
        let wanted = (x - widths[index] / 2.0).min(next.max(x + font) - widths[index]);
        let left = wanted.min(row.max.x - widths[index..].iter().sum::<f32>()).max(free_from);
        let at = Point::new(left + widths[index] / 2.0, row.min.y + 3.0 + font * 0.65);
        picture.push(Shape::text(Key(role, 0, 2), at, name, font, palette.ink));
        free_from = left + widths[index];
    }
}

/// From the top of the lanes down to `bottom`. It has gaps where it would cross their titles or a note.
fn line_at(x: f32, measures: &Measures, bottom: f32, picture: &Picture) -> Vec<Piece> {
    let from_to =
        |top: f32, bottom: f32| [Piece::Move(Point::new(x, top)), Piece::Line(Point::new(x, bottom))];
    let has_note = |place: usize| picture.in_role("lane-note").any(|note| note.key.1 as usize == place);
    let crosses_titles = measures.has_titles() && x <= measures.body.min.x + measures.font * 12.0;
    if !crosses_titles && picture.in_role("lane-note").next().is_none() {
        return from_to(measures.body.min.y - 2.0, bottom).into();
    }
    let lanes = (0..measures.rows()).filter(|&place| !has_note(place)).map(|place| measures.lane(place));
    let drawn = lanes.filter(|lane| lane.min.y < bottom - 4.0);
    drawn.flat_map(|lane| from_to(measures.track(lane).min.y - 3.0, lane.max.y + 2.0)).collect()
}

fn carried(look: Look, request: RequestId, at: Point, measures: &Measures, picture: &mut Picture) {
    let (palette, font, mut name) = (look.palette, measures.lane_font, look.instance().request_name(request));
    let lane = (0..measures.rows()).map(|place| measures.lane(place)).find(|lane| lane.contains(at));
    let title = lane.filter(|_| measures.has_titles()).map(|lane| lane.cut_top(measures.title).0);
    if let Some(Target::Channel(channel)) = look.pointing.hover {
        let added = words::count(look.scene.lacking(channel, request).count(), "topic");
        name = match title {
            Some(_) => format!("+{added}"),
            None => format!("Channel {}: +{added}", channel.number()),
        };
    }
    let size = Point::new(text_width(&name, font) + font * 0.6, font * 1.5);
    // Above the pointer, where a finger does not hide it.
    let above = Area::centred(at - Point::new(0.0, font * 1.6), size);
    let area = match title {
        // The middle of a title is free.
        Some(title) => Area::centred(title.centre() + Point::new(font * 0.4, 0.0), size),
        // It covers the cost's name, so that the cost and all the lanes stay in sight.
        None if lane.is_some() => {
            Area::new(Point::new(measures.heading.min.x - 2.0, measures.heading.max.y - size.y - 4.0), size)
        }
        None => above,
    };
    let area = area.moved_into(Area::new(Point::default(), picture.size));
    picture.push(Shape::rect(Key("lane-carried", 0, 0), area, 6.0).filled(palette.ink));
    picture.push(Shape::text(Key("lane-carried", 0, 1), area.centre(), name, font, palette.paper).bold());
}
