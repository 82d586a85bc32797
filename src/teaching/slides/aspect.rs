//! The two shapes of screen for which a slide is laid out.

use crate::model::Point;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Aspect {
    /// 16:9, which is also that of every export.
    #[default]
    Wide,
    /// 4:3.
    Narrow,
}

impl Aspect {
    /// In units of the sentence's size.
    pub(super) const fn size(self) -> Point {
        match self {
            Self::Wide => Point::new(48.0, 27.0),
            Self::Narrow => Point::new(41.0, 30.75),
        }
    }

    /// Between the margins, in the same units.
    pub(super) fn width_of_content(self) -> f32 {
        self.size().x * 0.9
    }

    /// So many of a picture's pixels are in one unit, as on the live slide.
    pub(super) fn pixels(self) -> f32 {
        540.0 / self.size().y
    }

    pub(crate) fn ratio(self) -> f32 {
        self.size().x / self.size().y
    }
}
