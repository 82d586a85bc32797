//! Which marks a picture has that its key must explain. It depends on the picture's size.

use std::ops::BitOr;

use super::{Form, Picture};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Signs {
    /// A disc that says how many channels send its topic.
    pub(crate) has_count: bool,
    /// A disc that is too small to say that, and is only grey.
    pub(crate) has_blank_count: bool,
    /// A disc with its channel's number.
    pub(crate) has_number: bool,
    /// A disc with the number of its requests in a working copy.
    pub(crate) has_degree: bool,
    pub(crate) has_coin: bool,
    pub(crate) has_pale_tile: bool,
    /// Most topics have no name beside them.
    pub(crate) lacks_names: bool,
}

impl Signs {
    pub(crate) fn of(picture: &Picture) -> Self {
        let count = |role| picture.in_role(role).count();
        let has_count = picture.in_role("on-many").any(|shape| matches!(shape.form, Form::Text { .. }));
        let has_outlined_tile = picture.in_role("tile").any(|tile| tile.stroke.is_some());
        Self {
            has_count,
            has_blank_count: !has_count && count("on-many") > 0,
            has_number: count("number") > 0,
            has_degree: count("figure") > 0,
            has_coin: count("coin-side") > 0,
            has_pale_tile: has_outlined_tile || count("lane-waste") > 0,
            lacks_names: count("label") * 2 < count("topic"),
        }
    }
}

/// What either of two pictures has.
impl BitOr for Signs {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self {
            has_count: self.has_count || other.has_count,
            has_blank_count: self.has_blank_count || other.has_blank_count,
            has_number: self.has_number || other.has_number,
            has_degree: self.has_degree || other.has_degree,
            has_coin: self.has_coin || other.has_coin,
            has_pale_tile: self.has_pale_tile || other.has_pale_tile,
            lacks_names: self.lacks_names || other.lacks_names,
        }
    }
}
