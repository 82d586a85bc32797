//! A large matrix as a whole: shaded by density, below a chart of its channels' loads.

use std::collections::BTreeMap;

use super::group::Group;
use crate::{
    model::{Point, RequestId, Rows, words},
    picture::{Anchor, Area, Colour, Key, Look, Picture, Piece, Shape, Target, fitted_text, text_width},
};

/// The least side of a cell, in pixels.
const CELL: f32 = 3.0;
/// For a cell with 1, 2 to 7, and more of the matrix's entries.
const SHADES: [f32; 3] = [0.35, 0.65, 1.0];

pub(super) fn draw(
    look: Look,
    groups: &[Group],
    members: &Rows<RequestId>,
    frame: Area,
    picture: &mut Picture,
) {
    let [inner, chart, body] = areas(frame);
    loads(look, groups, chart, picture);
    cells(look, groups, members, body, picture);
    let topics = words::count(look.instance().topic_count(), "topic");
    let largest = words::whole(look.scene.loads().max().unwrap_or(0));
    let notes = [
        (inner.min.y + 6.0, format!("Each channel’s load (at most {largest}), above its requests")),
        (inner.max.y - 6.0, format!("A row for each of {topics}")),
    ];
    for (index, (y, note)) in (0..).zip(notes) {
        let note = fitted_text(&note, 14.0, inner.size().x);
        let note =
            Shape::text(Key("note", index, 0), Point::new(inner.min.x, y), note, 14.0, look.palette.ink);
        picture.push(note.anchored(Anchor::Start));
    }
}

/// All that is drawn on, the chart, and the cells.
fn areas(frame: Area) -> [Area; 3] {
    let inner = frame.grown(-14.0, -12.0);
    let chart =
        Area::new(inner.min + Point::new(0.0, 38.0), Point::new(inner.size().x, inner.size().y * 0.2));
    let body =
        Area { min: Point::new(inner.min.x, chart.max.y + 6.0), max: inner.max - Point::new(0.0, 20.0) };
    [inner, chart, body]
}

/// The column and row of the entry that is drawn nearest to a point. Most of a large matrix is empty.
pub(super) fn entry_near(
    look: Look,
    groups: &[Group],
    members: &Rows<RequestId>,
    frame: Area,
    point: Point,
) -> Option<(usize, usize)> {
    let ([.., body], instance) = (areas(frame), look.instance());
    let cell = Point::new(
        body.size().x / column_count(groups) as f32,
        body.size().y / instance.topic_count() as f32,
    );
    let columns = groups.iter().flat_map(|group| members.row(group.index).iter().zip(group.span.clone()));
    let entries = columns.flat_map(|(&request, column)| {
        instance.topics_of(request).iter().map(move |topic| (column, topic.index()))
    });
    let distance = |&(column, row): &(usize, usize)| {
        let offset = body.min + Point::new(column as f32 * cell.x, row as f32 * cell.y) - point;
        // The bits of a float that is not negative are in its order.
        offset.dot(offset).to_bits()
    };
    entries.min_by_key(distance)
}

fn column_count(groups: &[Group]) -> usize {
    groups.last().map_or(1, |group| group.span.end)
}

fn loads(look: Look, groups: &[Group], area: Area, picture: &mut Picture) {
    let placed = groups.iter().filter_map(|group| {
        let channel = group.channel?;
        Some((group, channel, look.scene.channels()[channel.index()].topics.len()))
    });
    let largest = placed.clone().map(|(.., load)| load).max().unwrap_or(0).max(1);
    let x = |column: usize| area.min.x + area.size().x * column as f32 / column_count(groups) as f32;
    for (group, channel, load) in placed {
        let top = area.max.y - area.size().y * load as f32 / largest as f32;
        let bar = Area {
            min: Point::new(x(group.span.start), top),
            max: Point::new(x(group.span.end), area.max.y),
        };
        let gap = if bar.size().x > 6.0 { 1.0 } else { 0.0 };
        let shape = Shape::rect(Key("group", channel.0, 0), bar.grown(-gap, 0.0), 0.0);
        let shape = shape.filled(look.channel_colour(channel));
        picture.push(shape.standing_for(Target::Channel(channel)));
        let number = words::whole(load);
        if text_width(&number, 12.0) <= bar.size().x {
            let at = Point::new(bar.centre().x, top - 9.0);
            picture.push(Shape::text(Key("group", channel.0, 1), at, number, 12.0, look.palette.ink));
        }
    }
}

fn cells(look: Look, groups: &[Group], members: &Rows<RequestId>, area: Area, picture: &mut Picture) {
    let (instance, columns) = (look.instance(), column_count(groups));
    let across = ((area.size().x / CELL) as usize).clamp(1, columns);
    let down = ((area.size().y / CELL) as usize).clamp(1, instance.topic_count());
    let scaled = |index: usize, of: usize, to: usize| (index as u64 * to as u64 / of as u64) as usize;
    let mut counts = vec![0u32; across * down];
    let mut colours = vec![look.palette.line; across];
    for group in groups {
        let colour = group.channel.map_or(look.palette.line, |channel| look.palette.channel(channel));
        for (&request, column) in members.row(group.index).iter().zip(group.span.clone()) {
            let x = scaled(column, columns, across);
            colours[x] = colour;
            for topic in instance.topics_of(request) {
                counts[x * down + scaled(topic.index(), instance.topic_count(), down)] += 1;
            }
        }
    }

    let cell = Point::new(area.size().x / across as f32, area.size().y / down as f32);
    let shade = |count: u32| [1, 2, 8].iter().rposition(|&least| count >= least);
    let mut paths = BTreeMap::<(Colour, usize), Vec<Piece>>::new();
    for (x, column) in counts.chunks(down).enumerate() {
        let at = |y: usize| area.min + Point::new((x as f32 + 0.5) * cell.x, y as f32 * cell.y);
        let mut y = 0;
        for run in column.chunk_by(|&a, &b| shade(a) == shade(b)) {
            if let Some(shade) = shade(run[0]) {
                let stroke = [Piece::Move(at(y)), Piece::Line(at(y + run.len()))];
                paths.entry((colours[x], shade)).or_default().extend(stroke);
            }
            y += run.len();
        }
    }
    for ((colour, shade), pieces) in paths {
        let path = Shape::path(Key("cells", colour.0, shade as u32), pieces);
        picture.push(path.outlined(colour, cell.x).faded(SHADES[shade]));
    }
}
