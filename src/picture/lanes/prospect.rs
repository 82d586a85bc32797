//! The working copy's topics, on the lane that is being built: what that channel would send if it opened now.

use super::tiles::Tiles;
use crate::{
    model::{ChannelId, Point, TopicId},
    picture::{Area, Look, Picture},
};

/// A lower track cannot be cut into two rows of names.
const LEAST_FOR_TWO_ROWS: f32 = 31.0;

/// While the topics are too many they are narrower than tiles, or in two rows if that saves their names.
/// `below` is an empty lane's track that can be the second row. Tells whether it has been taken.
pub(super) fn draw(
    look: Look,
    channel: ChannelId,
    (track, below): (Area, Option<Area>),
    tile_pitch: f32,
    picture: &mut Picture,
) -> bool {
    let topics: Vec<TopicId> = look.working_topics().collect();
    let in_rows_of = |length: usize| Tiles::new(look, tile_pitch.min(track.size().x / length.max(1) as f32));
    let half = topics.len().div_ceil(2);
    let (whole, folded) = (in_rows_of(topics.len()), in_rows_of(half));
    let can_be_cut = track.size().y >= LEAST_FOR_TWO_ROWS;
    let deeper = Area { max: track.max + Point::new(0.0, 6.0), ..track };
    let (upper, lower) = deeper.cut_top(deeper.size().y / 2.0);
    let rows = match can_be_cut {
        true => Some([upper, lower].map(|row| row.grown(0.0, -1.5))),
        false => below.map(|below| [track, below]),
    };
    let Some([upper, lower]) = rows.filter(|_| folded.has_names() && !whole.has_names()) else {
        whole.draw_prospect(channel, &topics, track, picture);
        return false;
    };
    folded.draw_prospect(channel, &topics[..half], upper, picture);
    folded.draw_prospect(channel, &topics[half..], lower, picture);
    !can_be_cut
}
