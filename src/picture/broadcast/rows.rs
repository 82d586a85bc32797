//! A row for each channel, and one for the listeners who have none. Where not all listeners can say what they
//! want, those of one channel do.

use crate::{
    model::{ChannelId, Point, RequestId},
    picture::{Area, Look},
    trace::RequestState,
};

pub(super) const LEAST_FONT: f32 = 12.0;
const LEAST_FONT_WITH_ROOM: f32 = 14.0;
/// The height of a row whose name and load stand at its lane's ends.
const LEAST_UNTITLED: f32 = 29.0;
/// In a narrower picture those would leave the tiles no room.
const WIDTH_FOR_UNTITLED: f32 = 420.0;
/// With more, yellow would be everywhere.
const MOST_LIT: usize = 12;
/// From one listener down to the next, in font sizes.
pub(super) const LINE: f32 = 1.22;

pub(super) struct Row {
    /// None for the listeners who wait.
    pub(super) channel: Option<ChannelId>,
    pub(super) listeners: Vec<RequestId>,
    pub(super) area: Area,
    /// Otherwise its listeners are a crowd of figures.
    pub(super) has_words: bool,
}

impl Row {
    /// Takes the requests of a row. A long list is cut, so those that the step is about come first, and those
    /// that were peeled off before come last.
    pub(super) fn in_order(look: Look, requests: &[RequestId]) -> Vec<RequestId> {
        let mut listeners = requests.to_vec();
        if look.is_peeling() || !look.focus.requests.is_empty() && look.lights.is_none() {
            listeners.sort_by_key(|&request| (is_peeled_off(look, request), !is_lit(look, request)));
        }
        listeners
    }
}

/// By an earlier step than this one.
pub(super) fn is_peeled_off(look: Look, request: RequestId) -> bool {
    look.scene.request(request) == RequestState::SetAside && !is_lit(look, request)
}

/// A slide lights this listener, or the step is about one who has no channel yet.
pub(super) fn is_lit(look: Look, request: RequestId) -> bool {
    let is_among_few = look.focus.requests.len() <= MOST_LIT && look.focus.requests.contains(&request);
    is_among_few && (look.lights.is_some() || look.scene.request(request).channel().is_none())
}

/// On a wide slide that leaves the cost out, many lanes have larger type without a title above each.
pub(super) fn prefers_untitled(look: Look, area: Area) -> bool {
    look.lanes.is_none() && look.scene.channels().len() > 4 && area.size().x >= 1.4 * WIDTH_FOR_UNTITLED
}

pub(super) struct Rows {
    pub(super) shown: Vec<Row>,
    /// How many channels have no room.
    pub(super) left_out: usize,
    pub(super) listener_font: f32,
    /// Otherwise their names and loads stand within the lanes, which lets all channels be shown.
    pub(super) have_titles: bool,
}

impl Rows {
    pub(super) fn new(look: Look, area: Area, font: f32) -> Self {
        let channels = look.scene.channels();
        let (members, all) = (look.scene.requests_by_channel(), look.scene.rows_in_use());
        // The pointer alone does not choose, or the rows would move beneath it.
        let chosen = look.pointing.chosen_channel().or(look.focus.channel);
        // Peeling is about those who wait.
        let chosen = chosen.or(look.is_peeling().then(|| ChannelId::new(channels.len())));
        let on_air = all.iter().position(|&row| Some(ChannelId::new(row)) == chosen).unwrap_or(0);

        let titled = font * 1.3 + 23.0;
        let fit_in = |height: f32| all.len() as f32 * height <= area.size().y;
        let wants_titles = fit_in(titled) && !prefers_untitled(look, area);
        let have_titles = wants_titles || !fit_in(LEAST_UNTITLED) || area.size().x < WIDTH_FOR_UNTITLED;
        let least = if have_titles { titled } else { LEAST_UNTITLED };
        let most = ((area.size().y / least) as usize).max(1);
        let count = if all.len() > most { (most * 2 / 3).max(1) } else { all.len() };
        let first = (on_air / count.max(1) * count).min(all.len() - count);
        let shown = &all[first..first + count];
        let left_out = all.iter().filter(|&&row| row < channels.len() && !shown.contains(&row)).count();
        let height = area.size().y - if left_out > 0 { font * 1.3 } else { 0.0 };

        let needed =
            |row: usize, size: f32| (members.row(row).len() as f32 * size * LINE + size * 0.6).max(least);
        // In a large picture a long list in small print is worse than one channel's in large.
        let least_font = if font > 16.0 { LEAST_FONT_WITH_ROOM } else { LEAST_FONT };
        let mut sizes = (0..12u8)
            .map(|step| font - f32::from(step))
            .take_while(|&size| size > least_font)
            .chain([least_font]);
        let size_for_all =
            sizes.find(|&size| shown.iter().map(|&row| needed(row, size)).sum::<f32>() <= height);
        let listener_font = size_for_all.unwrap_or(font.min(least_font + 3.0));
        let has_words = |row: usize| size_for_all.is_some() || row == all[on_air];
        // The long list of those who wait must not leave the lanes too low for their names.
        let roomy = least + font;
        let has_room = look.is_peeling() && size_for_all.is_none() && roomy * (count as f32) < height * 0.8;
        let least = if has_room { roomy } else { least };
        let for_one = height - least * count.saturating_sub(1) as f32;
        let height_of = |row| if has_words(row) { needed(row, listener_font).min(for_one) } else { least };
        let spare = height - shown.iter().map(|&row| height_of(row)).sum::<f32>();
        let extra = (spare / count.max(1) as f32).min(font * 7.0);

        let mut top = area.min.y + (spare - extra * count as f32) / 2.0;
        let row = |&row: &usize| {
            let area =
                Area::new(Point::new(area.min.x, top), Point::new(area.size().x, height_of(row) + extra));
            top = area.max.y;
            let channel = (row < channels.len()).then(|| ChannelId::new(row));
            Row { channel, listeners: Row::in_order(look, members.row(row)), area, has_words: has_words(row) }
        };
        Self { shown: shown.iter().map(row).collect(), left_out, listener_font, have_titles }
    }
}
