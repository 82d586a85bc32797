//! The grid that all layouts share, in units of the sentence's size. `styles/slides.css` has the same
//! numbers.

use super::{
    Aspect, Page, Paragraph, Word,
    heights::{LINE, height, height_of_band},
};
use crate::{model::Point, picture::text_width, teaching::lesson::Layout};

/// Between two columns.
pub(super) const GUTTER: f32 = 1.6;
/// From the top to the end of a title of one line, and below the foot.
const HEAD: f32 = 5.1;
const BOTTOM: f32 = 1.3;
pub(super) const TITLE: f32 = 1.55;
/// The room for a pane's name.
pub(super) const NAME: f32 = 1.3;
/// Smaller type would be under 2% of the height of a screen of 4:3.
const LEAST_SCALE: f32 = 0.66;
/// Of one paragraph or of two.
const FOR_TWO_LINES: f32 = 2.0 * LINE + 0.25;
const MOST_FOR_BAND: f32 = 8.1;
const FOR_KNOB: f32 = 12.0;
/// The share of its picture, and the size of its type.
const BOARD: (f32, f32) = (0.37, 0.78);
/// The most that a lead takes of a board's height.
const LEAD_OF_BOARD: f32 = 2.7;

/// Sizes of type, and the heights that are kept for the words whatever click it is.
pub(crate) struct Grid {
    pub(super) title_scale: f32,
    /// In sizes of its own type, so that a narrower screen can choose its own.
    pub(super) title_width: f32,
    pub(super) lead: Band,
    pub(super) foot: Band,
    pub(super) side_scale: f32,
    /// Of the width between the margins, for the pictures.
    pub(super) share_of_pictures: f32,
    /// The room between the lead and the foot.
    pub(super) body: Point,
    /// A board reaches down beside the foot, which then stands below the picture alone.
    pub(super) has_tall_side: bool,
    /// Even in the least type, the side is higher than its room.
    pub(crate) is_overfull: bool,
}

pub(super) struct Band {
    pub(super) scale: f32,
    pub(super) height: f32,
}

impl Grid {
    pub(crate) fn of(page: &Page) -> Self {
        let (size, width) = (page.aspect.size(), page.aspect.width_of_content());
        let title_width = text_width(&Word::as_text(&page.title), 0.93).max(1.0);
        let title_scale = (width / title_width).clamp(1.3, TITLE);
        let second_line = if title_width * title_scale > width { title_scale * 1.15 } else { 0.0 };

        let lead = Band::of(&page.lead, width, 0.85, 4.2);
        let has_board = page.layout == Layout::Board && !page.panes.is_empty() && !page.side.is_empty();
        let has_tall_side = has_board && page.is_narrated && page.knob.is_none();
        let for_foot = match () {
            _ if has_tall_side => width * BOARD.0,
            _ if page.knob.is_some() => width - FOR_KNOB,
            _ => width,
        };
        let most_foot = if has_tall_side { 0.85 } else { 1.0 };
        // The picture gives way before an author's words become small. A run's sentence must not move it.
        let has_two_lines =
            page.is_narrated || height_of_band(&page.foot, for_foot * 0.9, 0.8) <= FOR_TWO_LINES;
        let foot = match page.has_changing_foot && has_two_lines {
            true => Band {
                height: FOR_TWO_LINES,
                ..Band::of(&page.foot, for_foot * 0.9, most_foot, FOR_TWO_LINES)
            },
            false => Band::of(&page.foot, for_foot, 1.0, 4.6),
        };
        let foot = Band { height: foot.height.max(if page.knob.is_some() { 2.0 } else { 0.0 }), ..foot };
        let taken = |band: &Band| if band.height > 0.0 { band.height + 0.5 } else { 0.0 };
        let body = Point::new(width, size.y - HEAD - second_line - BOTTOM - taken(&lead) - taken(&foot));
        let for_side = body.y + if has_tall_side { taken(&foot) } else { 0.0 };

        let (share_of_pictures, most) = match page.layout {
            _ if page.is_large_statement() => (0.0, 1.35),
            _ if page.panes.is_empty() => (0.0, 1.15),
            _ if page.side.is_empty() => (1.0, 1.0),
            // Only a whole proof, on paper, is so long.
            Layout::Board if height(&page.side, width_beside(width, BOARD.0), LEAST_SCALE) > for_side => {
                (0.26, BOARD.1)
            }
            Layout::Board if page.has_growing_side => BOARD,
            Layout::Board => (BOARD.0, BOARD.1 + 0.1),
            Layout::Text | Layout::Chart => (0.58, 1.1),
            Layout::Picture | Layout::Two | Layout::Statement => (0.64, 0.8),
        };
        let side_scale = scale_to_fit(most, for_side * 0.96, |scale| {
            height(&page.side, width_beside(width, share_of_pictures), scale)
        });
        // The estimate errs high, and a warning must not be a false one.
        let is_overfull =
            height(&page.side, width_beside(width, share_of_pictures), side_scale) > for_side * 1.1;
        Self {
            is_overfull,
            title_scale,
            title_width,
            lead,
            foot,
            side_scale,
            share_of_pictures,
            body,
            has_tall_side,
        }
    }

    pub(super) fn pane_width(&self, page: &Page) -> f32 {
        let count = page.panes.len().max(1) as f32;
        (self.body.x * self.share_of_pictures - GUTTER * (count - 1.0)) / count
    }

    pub(super) fn side_width(&self) -> f32 {
        width_beside(self.body.x, self.share_of_pictures)
    }

    /// In a picture's own pixels.
    pub(crate) fn pane_size(&self, page: &Page) -> Point {
        let has_names = page.panes.iter().any(|pane| !pane.name.is_empty());
        Point::new(self.pane_width(page), (self.body.y - if has_names { NAME } else { 0.0 }).max(4.0))
            * page.aspect.pixels()
    }

    /// The type may be smaller than a room could read, so that no line is lost.
    pub(super) fn side_scale_within(&self, page: &Page, room: f32) -> f32 {
        let width = self.side_width();
        let largest = self.side_scale.max(if page.layout == Layout::Board { BOARD.1 } else { 0.0 });
        let scales = (0..40u8).map(|step| largest - f32::from(step) * 0.02);
        let fits = |&scale: &f32| height(&page.side, width, scale) <= room || scale < 0.3;
        scales.into_iter().find(fits).unwrap_or(self.side_scale)
    }
}

impl Band {
    fn of(paragraphs: &[Paragraph], width: f32, most_scale: f32, most_height: f32) -> Self {
        let scale = scale_to_fit(most_scale, most_height, |scale| height_of_band(paragraphs, width, scale));
        Self { scale, height: height_of_band(paragraphs, width, scale).min(MOST_FOR_BAND) }
    }
}

fn width_beside(width: f32, share_of_pictures: f32) -> f32 {
    let gutter = if share_of_pictures > 0.0 { GUTTER } else { 0.0 };
    width * (1.0 - share_of_pictures) - gutter
}

/// The room that a board has on its slide.
#[derive(Clone, Copy)]
pub(crate) struct BoardRoom {
    pub(crate) aspect: Aspect,
    pub(crate) has_lead: bool,
}

impl BoardRoom {
    /// In type of the board's own size.
    pub(super) fn holds(self, paragraphs: &[Paragraph]) -> bool {
        self.holds_at(paragraphs, BOARD.1)
    }

    pub(super) fn holds_in_least_type(self, paragraphs: &[Paragraph]) -> bool {
        self.holds_at(paragraphs, LEAST_SCALE)
    }

    fn holds_at(self, paragraphs: &[Paragraph], scale: f32) -> bool {
        let room = self.aspect.size().y - HEAD - BOTTOM - if self.has_lead { LEAD_OF_BOARD } else { 0.0 };
        height(paragraphs, width_beside(self.aspect.width_of_content(), BOARD.0), scale) <= room * 0.96
    }
}

fn scale_to_fit(most: f32, room: f32, height_at: impl Fn(f32) -> f32) -> f32 {
    let scales = (0..20u8).map(|step| most - f32::from(step) * 0.05).take_while(|&scale| scale > LEAST_SCALE);
    scales.into_iter().find(|&scale| height_at(scale) <= room).unwrap_or(LEAST_SCALE)
}

/// Whether they would leave a picture across the whole slide too little height.
pub(crate) fn need_a_column(paragraphs: &[Paragraph]) -> bool {
    height_of_band(paragraphs, Aspect::Wide.width_of_content(), 0.85) > 4.2
}
