//! Which marks a picture has that its key must explain. It depends on the picture's size.

use std::ops::BitOr;

use super::{Form, Picture, Shape, lanes::tiles::TOSSED_OUTLINE};

#[derive(Clone, Copy)]
pub(crate) enum Sign {
    /// A disc that says how many channels send its topic.
    Count,
    /// A disc that is too small to say that, and is only grey.
    BlankCount,
    /// A disc with its channel's number.
    Number,
    /// A disc with the number of its requests in a working copy.
    Degree,
    /// That number has the word "left" with it.
    DegreeWithUnit,
    Coin,
    /// The outline of a tile whose channel has no requests yet.
    JustTossed,
    /// The square of a request for three topics or more.
    Hub,
    PaleTile,
    /// The working copy's topics on a lane, with no words to say what they are.
    Candidates,
    /// The stripe of a tile whose topic is sent again.
    Repeat,
    /// A topic that has no name beside it until it is selected.
    Unnamed,
    /// Every lane names all its topics.
    NamedLanes,
    UnnamedTile,
    /// The small graph of a server.
    Server,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Signs(u16);

impl Signs {
    pub(crate) fn of(picture: &Picture) -> Self {
        let count = |role| picture.in_role(role).count();
        let has = |role| picture.in_role(role).next().is_some();
        let has_count = picture.in_role("on-many").any(|shape| matches!(shape.form, Form::Text { .. }));
        // Tiles that stand back, or have just been tossed, are outlines with no fill.
        let has_pale_tile = picture.in_role("tile").any(|tile| tile.stroke.is_some() && tile.fill.is_some());
        let is_open = |tile: &Shape| tile.stroke.is_some_and(|it| it.width >= TOSSED_OUTLINE);
        let has_open_tile = picture.in_role("tile").any(is_open);
        let has_pale_bar = picture.in_role("lane-waste").any(|bar| bar.fill.is_some());
        let has_candidates = has("lane-prospect") || has("tile-prospect");
        let signs = [
            (Sign::Count, has_count),
            (Sign::BlankCount, !has_count && has("on-many")),
            (Sign::Number, has("number")),
            (Sign::Degree, has("figure")),
            (Sign::DegreeWithUnit, has("unit")),
            (Sign::JustTossed, has_open_tile),
            (Sign::Coin, has("coin-side")),
            (Sign::Hub, has("hub")),
            (Sign::PaleTile, has_pale_tile || has_pale_bar),
            (Sign::Candidates, has_candidates && !has("lane-waiting") && !has("lane-candidates")),
            (Sign::Repeat, has("tile-repeat")),
            (Sign::Unnamed, count("label") < count("topic") && !has("idle")),
            (Sign::NamedLanes, count("tile-name") == count("tile") && !has("lane-bar")),
            (Sign::UnnamedTile, has("tile") && !has("tile-name") && !has("tile-letters")),
            (Sign::Server, has("idle")),
        ];
        Self(signs.into_iter().map(|(sign, is_there)| u16::from(is_there) << sign as u16).sum())
    }

    /// A channel's number beside them would be taken for one.
    pub(crate) fn has_bare_degrees(self) -> bool {
        self.has(Sign::Degree) && !self.has(Sign::DegreeWithUnit)
    }

    pub(crate) fn has(self, sign: Sign) -> bool {
        self.0 & (1 << sign as u16) != 0
    }
}

/// What either of two pictures has.
impl BitOr for Signs {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
