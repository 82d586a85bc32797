//! What the tiles of one width say, and in what size: names, names in two lines, first letters, or nothing.

use super::wrapping;
use crate::{
    model::{Instance, Point},
    picture::{Look, fitted_text, text_width},
};

/// Of a name that is cut short.
const LEAST_LETTERS: usize = 6;
/// How many of a name's first letters stand for it, and the width of a tile with so many, in font sizes.
const ABBREVIATIONS: [(usize, f32); 2] = [(3, 2.7), (4, 3.3)];
const MOST_ABBREVIATED: usize = 16;
/// Of the names, for the widest.
const MOST_MEASURED: usize = 200;
/// Of the names, for whether most can be read.
const MOST_TRIED: usize = 30;
/// Of the width of a usual name.
const MOST_OVER_MEAN: f32 = 1.45;
const LEAST_FONT: f32 = 9.5;
const LEAST_PROJECTED_FONT: f32 = 11.0;
/// Up to this size, a name may fill most of its tile's height.
const USUAL_FONT: f32 = 13.0;
/// In smaller type, a difference of size between two names is conspicuous.
const LEAST_VARIED_FONT: f32 = 11.2;
/// On so wide a tile, a short name in small type would be more conspicuous still.
const LEAST_FOR_OWN_SIZES: f32 = 76.0;

#[derive(Clone, Copy, PartialEq)]
enum Extent {
    Names,
    /// A few topics can still be told apart by so many first letters.
    Letters(usize),
    Nothing,
}

/// The room on one tile.
#[derive(Clone, Copy)]
pub(super) struct Face {
    pub(super) size: Point,
    /// How much of its height the type may take.
    pub(super) share_of_height: f32,
    /// The height that is left where tiles can have stripes.
    pub(super) above_stripe: Option<f32>,
    /// How far above the middle the text stands.
    pub(super) lift: f32,
}

pub(super) enum Text {
    Name(String),
    Letters(String),
    TwoLines([String; 2]),
}

#[derive(Clone, Copy)]
pub(super) struct Names {
    /// From the start of one tile to that of the next.
    pitch: f32,
    /// The largest at which all names fit but those that are far longer than most.
    font: f32,
    least_font: f32,
    /// Either most tiles have names, or none has.
    extent: Extent,
}

impl Names {
    pub(super) fn new(look: Look, pitch: f32) -> Self {
        let (instance, least_font) = (look.instance(), least_font(look));
        let font = font_for(widest_usual_name(instance), pitch).max(least_font);
        let tried = instance.labels().take(MOST_TRIED);
        let legible = tried.filter(|name| is_legible(name, least_font, pitch - 3.0)).count();
        let extent = match legible * 10 >= instance.label_count().min(MOST_TRIED) * 9 {
            true => Extent::Names,
            false => {
                letters_that_differ(instance, pitch / least_font).map_or(Extent::Nothing, Extent::Letters)
            }
        };
        Self { pitch, font, least_font, extent }
    }

    pub(super) fn are_shown(&self) -> bool {
        self.extent == Extent::Names
    }

    pub(super) fn are_shown_or_abbreviated(&self) -> bool {
        self.extent != Extent::Nothing
    }

    /// Bold letters would touch a rim.
    pub(super) fn are_small_on(&self, face: Face) -> bool {
        self.font.min(face.size.y * face.share_of_height) < LEAST_VARIED_FONT
    }

    /// With its size.
    pub(super) fn text(&self, name: &str, face: Face) -> Option<(Text, f32)> {
        match self.extent {
            Extent::Nothing => None,
            Extent::Letters(letters) => {
                self.size(name, face).map(|_| (Text::Letters(abbreviation(name, letters)), self.least_font))
            }
            Extent::Names => {
                let size = self.size(name, face)?;
                let line = fitted_text(name, size, face.size.x);
                // Two lines are better than a name that is cut short, or than one in smaller type.
                let to_beat = if line == name { size + 1.0 } else { self.least_font };
                let lines = in_two_lines(name, face).filter(|&(_, size)| size >= to_beat);
                lines.or(Some((Text::Name(line), size)))
            }
        }
    }

    /// None if the tile is too low.
    fn size(&self, name: &str, face: Face) -> Option<f32> {
        let (font, height) = (self.font_for_width(name, face.size.x), face.size.y);
        let size = font.min(height * 0.52).max(font.min(USUAL_FONT).min(height * face.share_of_height));
        let above_stripe = face.above_stripe.map_or(size, |height| (height * 0.8).max(self.least_font));
        (size >= self.least_font).then(|| size.min(above_stripe))
    }

    /// A very long name is smaller than the others. Where the others are small, a short one is larger.
    fn font_for_width(&self, name: &str, tile_width: f32) -> f32 {
        let width = text_width(name, 1.0);
        let shrunk = font_for(width, self.pitch).max(self.least_font);
        let grown = ((tile_width - 6.0) / width).min(USUAL_FONT);
        match () {
            _ if shrunk < self.font => shrunk,
            _ if self.pitch >= LEAST_FOR_OWN_SIZES => self.font.max(grown),
            _ if self.font >= LEAST_VARIED_FONT => self.font.max(grown.min(self.font + 1.5)),
            _ => self.font,
        }
    }
}

/// No name would be cut short on a tile of this width, and each would have a little margin.
pub(super) fn are_whole_on(look: Look, tile_width: f32) -> bool {
    let font = least_font(look);
    look.instance().labels().take(MOST_MEASURED).all(|name| text_width(name, font) <= tile_width - 2.0)
}

fn least_font(look: Look) -> f32 {
    if look.lanes.is_some_and(|lanes| lanes.is_projected) { LEAST_PROJECTED_FONT } else { LEAST_FONT }
}

fn in_two_lines(name: &str, face: Face) -> Option<(Text, f32)> {
    let lines = wrapping::two_lines(name)?;
    let widest = lines.iter().map(|line| text_width(line, 1.0)).fold(1.0, f32::max);
    let for_height = (face.size.y - 3.0 * face.lift - 3.0) / 2.2;
    let size = ((face.size.x - 6.0) / widest).min(for_height).min(USUAL_FONT + 1.0);
    Some((Text::TwoLines(lines), size))
}

/// `width` is in font sizes. Small names need all of a tile, and large ones look better with a margin.
fn font_for(width: f32, pitch: f32) -> f32 {
    ((pitch - 9.0) / width).min(USUAL_FONT).max(pitch * 0.84 / width)
}

/// In font sizes. A name that is far longer than most gets smaller type of its own, and leaves theirs large.
fn widest_usual_name(instance: &Instance) -> f32 {
    let widths: Vec<f32> = instance.labels().take(MOST_MEASURED).map(|name| text_width(name, 1.0)).collect();
    let mean = widths.iter().sum::<f32>() / widths.len().max(1) as f32;
    widths.into_iter().filter(|&width| width <= mean * MOST_OVER_MEAN).fold(1.0, f32::max)
}

fn abbreviation(name: &str, letters: usize) -> String {
    let is_short = name.chars().count() <= letters + 1;
    if is_short { name.into() } else { name.chars().take(letters).chain(['.']).collect() }
}

/// The fewest that tell all topics apart. `pitch` is in font sizes.
fn letters_that_differ(instance: &Instance, pitch: f32) -> Option<usize> {
    if instance.label_count() > MOST_ABBREVIATED {
        return None;
    }
    let do_differ = |&(letters, width): &(usize, f32)| {
        let all: Vec<String> = instance.labels().map(|name| abbreviation(name, letters)).collect();
        let is_own = |(index, text): (usize, &String)| !all[..index].contains(text);
        all.iter().all(|text| text_width(text, 1.0) <= width) && all.iter().enumerate().all(is_own)
    };
    let fitting = ABBREVIATIONS.into_iter().filter(|&(_, width)| width <= pitch);
    fitting.filter(do_differ).map(|(letters, _)| letters).next()
}

/// A row of stumps is harder to read than no names at all.
fn is_legible(name: &str, size: f32, room: f32) -> bool {
    let text = fitted_text(name, size, room);
    text == name || text.chars().count() > LEAST_LETTERS
}
