//! The matrix view: a row for each topic, and a column for each request in its channel's group. A
//! channel's load is the number of its shaded rows.

mod group;
mod overview;

use std::ops::Range;

use self::group::Group;
use super::{
    Anchor, Area, Key, Look, Picture, Piece, Scroll, Shape, Target, Viewport, fitted_text, text_width,
};
use crate::{
    model::{ChannelId, Instance, Point, RequestId, TopicId, words},
    trace::RequestState,
};

const HEADER: f32 = 30.0;
/// With more requests than this, the matrix is shown whole until one zooms in.
const MOST_TO_SCROLL: usize = 1000;

struct Table<'a> {
    look: Look<'a>,
    body: Area,
    cell: Point,
    rows: Range<usize>,
    columns: Range<usize>,
}

pub(super) fn is_whole(instance: &Instance, is_zoomed: bool) -> bool {
    instance.request_count() > MOST_TO_SCROLL && !is_zoomed
}

pub(super) fn draw(look: Look, viewport: Viewport, frame: Area, picture: &mut Picture) {
    let (instance, channels) = (look.instance(), look.scene.channels());
    let members = look.scene.requests_by_channel();
    let mut end = 0;
    let group = |index: usize| {
        let span = end..end + members.row(index).len().max(2);
        end = span.end + 1;
        Group { channel: (index < channels.len()).then(|| ChannelId::new(index)), index, span }
    };
    let groups: Vec<Group> = look.scene.rows_in_use().into_iter().map(group).collect();

    let size = frame.size();
    let height = ((size.y - HEADER - 14.0) / instance.topic_count().max(1) as f32).clamp(11.5, 34.0);
    let font = (height * 0.62 + 3.5).min(17.0);
    let widest = instance.labels().take(2000).map(|label| text_width(label, font)).fold(20.0, f32::max);
    let margin = widest.min(size.x * 0.24) + font * 2.4 + 16.0;
    let body = Area { min: frame.min + Point::new(margin, HEADER), max: frame.max - Point::new(14.0, 12.0) };
    // Gaps for eight groups are allowed for from the start, so that columns keep their width in most runs.
    let cell =
        Point::new((body.size().x / end.max(instance.request_count() + 8) as f32).clamp(8.0, 34.0), height);
    let shown = ((body.size().x / cell.x + 0.01) as usize, (body.size().y / cell.y + 0.01) as usize);
    let most = Point::new(
        (end.saturating_sub(shown.0 + 1)) as f32 * cell.x,
        instance.topic_count().saturating_sub(shown.1) as f32 * cell.y,
    );
    let followed = || {
        let group_of =
            |request| look.scene.request(request).channel().map_or(channels.len(), ChannelId::index);
        let request = look.focus.requests.first().copied();
        let index = request.map(group_of).or(look.focus.channel.map(ChannelId::index));
        let group = groups.iter().find(|group| Some(group.index) == index);
        let within = request.and_then(|r| members.row(group_of(r)).binary_search(&r).ok()).unwrap_or(0);
        let column = group.map_or(0, |group| group.span.start + within);
        let topic = look
            .focus
            .topics
            .first()
            .or(group.and_then(|g| Some(&instance.topics_of(*members.row(g.index).get(within)?)[0])));
        let page = |place: usize, shown: usize| (place / (shown * 3 / 4).max(1) * (shown * 3 / 4)) as f32;
        Point::new(
            page(column, shown.0) * cell.x,
            page(topic.map_or(0, |topic| topic.index()), shown.1) * cell.y,
        )
    };
    let aimed = viewport.zoomed_at.and_then(|point| {
        let (column, row) = overview::entry_near(look, &groups, &members, frame, point)?;
        let centred = |place: usize, shown: usize| place.saturating_sub(shown / 2) as f32;
        Some(Point::new(centred(column, shown.0) * cell.x, centred(row, shown.1) * cell.y))
    });
    picture.scroll = Scroll::new(viewport.scroll.or(aimed).unwrap_or_else(followed), most);
    if is_whole(instance, viewport.is_zoomed) {
        return overview::draw(look, &groups, &members, frame, picture);
    }
    let first =
        ((picture.scroll.at.x / cell.x).round() as usize, (picture.scroll.at.y / cell.y).round() as usize);
    let rows = first.1..instance.topic_count().min(first.1 + shown.1);
    let table = Table { look, body, cell, rows, columns: first.0..first.0 + shown.0 };

    table.rows.clone().for_each(|row| table.row(TopicId::new(row), frame.min.x + 10.0, font, picture));
    let in_view = || {
        groups
            .iter()
            .filter(|group| group.span.start < table.columns.end && table.columns.start < group.span.end)
    };
    in_view().for_each(|group| table.group(group, members.row(group.index).len(), picture));
    let mut columns: Vec<(RequestId, usize)> = Vec::new();
    for group in in_view() {
        let placed = members.row(group.index).iter().copied().zip(group.span.clone());
        columns.extend(
            placed
                .skip(table.columns.start.saturating_sub(group.span.start))
                .take_while(|&(_, at)| at < table.columns.end),
        );
    }
    // In a fixed order, so that the page can slide each column rather than replace it.
    columns.sort_unstable();
    let focused = look.focused_requests();
    columns.into_iter().for_each(|(request, at)| {
        table.column(request, at, focused.binary_search(&request).is_ok(), picture)
    });
    picture.add_scroll_bars(Area { max: frame.max, ..body }, &look.palette);
}

impl Table<'_> {
    fn x(&self, column: usize) -> f32 {
        self.body.min.x
            + (column.clamp(self.columns.start, self.columns.end) - self.columns.start) as f32 * self.cell.x
    }

    fn y(&self, row: usize) -> f32 {
        self.body.min.y + (row as f32 - self.rows.start as f32) * self.cell.y
    }

    fn row(&self, topic: TopicId, left: f32, font: f32, picture: &mut Picture) {
        let (look, palette) = (self.look, self.look.palette);
        let strip = Area::new(
            Point::new(left, self.y(topic.index())),
            Point::new(self.body.max.x - left, self.cell.y),
        );
        let (colour, opacity) = match () {
            _ if look.focus.topics.contains(&topic) => (palette.focus, 0.55),
            _ if look.is_marked(topic) => (palette.ink, 0.16),
            _ => (palette.ink, if topic.0.is_multiple_of(2) { 0.04 } else { 0.0 }),
        };
        picture.push(Shape::rect(Key("row", topic.0, 0), strip, 0.0).tinted(colour, opacity));
        let head = Area { max: Point::new(self.body.min.x, strip.max.y), ..strip };
        picture.push(Shape::rect(Key("topic", topic.0, 1), head, 0.0).standing_for(Target::Topic(topic)));
        let at = Point::new(self.body.min.x - font * 2.2, strip.centre().y);
        let name = Shape::text(
            Key("label", topic.0, 1),
            at,
            fitted_text(look.instance().label(topic), font, at.x - left),
            font,
            look.label_colour(topic),
        );
        picture.push(name.anchored(Anchor::End));
        if let Some(tag) = look.tag(topic) {
            picture.shapes.extend(tag.shapes(
                topic,
                at + Point::new(font * 1.1, 0.0),
                self.cell.y.min(20.0) - 1.0,
                &palette,
            ));
        }
    }

    fn group(&self, group: &Group, requests: usize, picture: &mut Picture) {
        let (look, palette) = (self.look, self.look.palette);
        let (left, right) = (self.x(group.span.start), self.x(group.span.end));
        let head = Area {
            min: Point::new(left, self.body.min.y - HEADER + 4.0),
            max: Point::new(right, self.body.min.y - 3.0),
        };
        let (key, colour) = group
            .channel
            .map_or((u32::MAX, palette.faint), |channel| (channel.0, look.channel_colour(channel)));
        let topics = group.channel.map_or(&[][..], |channel| &look.scene.channels()[channel.index()].topics);
        let titles = match group.channel.map(ChannelId::number) {
            Some(number) => [
                format!("{number} · load {}", words::whole(topics.len())),
                format!("{number} · {}", words::whole(topics.len())),
                number.to_string(),
            ],
            None => [format!("unplaced: {}", words::whole(requests)), "unplaced".into(), "?".into()],
        };
        let bar = Shape::rect(Key("group", key, 0), head, 4.0).filled(colour);
        picture.push(Shape { target: group.channel.map(Target::Channel), ..bar });
        let size = if head.size().x < 24.0 { 11.0 } else { 14.0 };
        let title =
            titles.iter().find(|title| text_width(title, size) * 0.95 < head.size().x).unwrap_or(&titles[2]);
        picture.push(Shape::text(Key("group", key, 1), head.centre(), title, size, colour.for_text()).bold());
        let shown = &topics[topics.partition_point(|topic| topic.index() < self.rows.start)..];
        for topic in shown.iter().take_while(|topic| topic.index() < self.rows.end) {
            let band =
                Area::new(Point::new(left, self.y(topic.index())), Point::new(right - left, self.cell.y))
                    .grown(0.0, -0.8);
            picture.push(Shape::rect(Key("wedge", topic.0, key), band, 3.0).tinted(colour, 0.22));
        }
    }

    /// Drawn at x = 0 and shifted into place.
    fn column(&self, request: RequestId, at: usize, is_focused: bool, picture: &mut Picture) {
        let (look, topics) = (self.look, self.look.instance().topics_of(request));
        let shift = Point::new(self.x(at) + self.cell.x / 2.0, 0.0);
        let strip = Area {
            min: Point::new(-self.cell.x / 2.0, self.body.min.y),
            max: Point::new(self.cell.x / 2.0, self.y(self.rows.end)),
        };
        let (colour, opacity) = match is_focused {
            true => (look.palette.focus, 0.55),
            false => {
                (look.palette.ink, if look.pointing.includes(Target::Request(request)) { 0.16 } else { 0.0 })
            }
        };
        picture.push(
            Shape::rect(Key("column", request.0, 0), strip, 0.0)
                .tinted(colour, opacity)
                .shifted(shift)
                .standing_for(Target::Request(request)),
        );

        let middle = |topic: &TopicId| {
            Point::new(0.0, (self.y(topic.index()) + self.cell.y / 2.0).clamp(strip.min.y, strip.max.y))
        };
        let radius = self.cell.x.min(self.cell.y) * 0.3;
        let mut pieces =
            vec![Piece::Move(middle(&topics[0])), Piece::Line(middle(&topics[topics.len() - 1]))];
        pieces.extend(
            topics
                .iter()
                .filter(|topic| self.rows.contains(&topic.index()))
                .flat_map(|topic| Piece::dot(middle(topic), radius)),
        );
        let is_aside = look.scene.request(request) == RequestState::SetAside;
        let colour = look.request_stroke(request, 1.0).colour;
        let dots = Shape::path(Key("column", request.0, 1), pieces).filled(if is_aside {
            look.palette.paper
        } else {
            colour
        });
        picture.push(dots.outlined(colour, (radius * 0.3).max(1.0)).shifted(shift));
    }
}
