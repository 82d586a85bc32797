//! How high paragraphs are at a width and a size of type, in units of the grid.
//!
//! A page is laid out without its typeface, so these are estimates.

use super::{Paragraph, Word};
use crate::{picture::text_width, teaching::lesson::BlockKind};

pub(super) const LINE: f32 = 1.32;

/// Of a column.
pub(super) fn height(paragraphs: &[Paragraph], width: f32, scale: f32) -> f32 {
    height_with_gaps(paragraphs, width, scale, 0.6)
}

pub(super) fn height_of_band(paragraphs: &[Paragraph], width: f32, scale: f32) -> f32 {
    height_with_gaps(paragraphs, width, scale, 0.2)
}

fn height_with_gaps(paragraphs: &[Paragraph], width: f32, scale: f32, gap: f32) -> f32 {
    let one = |paragraph: &Paragraph| {
        let is_indented = !matches!(paragraph.kind, BlockKind::Paragraph | BlockKind::Heading);
        let room = width / scale - if is_indented { 1.8 } else { 0.0 };
        let stretches = paragraph.words.split(|word| matches!(word, Word::Display(_)));
        let lines: f32 = stretches.map(|words| lines_of(words, room)).sum();
        let displayed = |word: &Word| match word {
            Word::Display(latex) => {
                (latex.matches("\\\\").count() + 1) as f32 * if is_tall(latex) { 3.4 } else { 2.3 }
            }
            _ => 0.0,
        };
        let tall = formulas_in(&paragraph.words).into_iter().filter(|latex| is_tall(latex)).count();
        let padding = if paragraph.kind == BlockKind::Quote { 1.0 } else { 0.0 };
        lines.max(if paragraph.words.is_empty() { 1.0 } else { 0.0 }) * LINE
            + lines.min(tall as f32)
            + paragraph.words.iter().map(displayed).sum::<f32>()
            + padding
            + gap
    };
    (paragraphs.iter().map(one).sum::<f32>() - gap).max(0.0) * scale
}

/// `room` is in sizes of their type.
fn lines_of(words: &[Word], room: f32) -> f32 {
    let cells: Vec<&[Word]> = words
        .iter()
        .filter_map(|it| if let Word::Cell(inner) = it { Some(&inner[..]) } else { None })
        .collect();
    if cells.is_empty() {
        return (width_of(words) / room).ceil();
    }
    let (mut lines, mut filled) = (1.0, 0.0);
    // A cell is mostly a formula, whose fractions and indices take less width than their letters.
    let is_half = |cell: &[Word]| width_of(cell) * 0.85 <= room * 0.49;
    for width in cells.into_iter().map(|cell| if is_half(cell) { room * 0.49 } else { room }) {
        if filled > 0.0 && filled + width > room {
            (lines, filled) = (lines + 1.0, 0.0);
        }
        filled += width;
    }
    lines
}

/// A formula has spaces round its signs.
fn width_of(words: &[Word]) -> f32 {
    let spaces: usize = formulas_in(words).into_iter().map(|latex| latex.matches(' ').count()).sum();
    text_width(Word::as_text(words).trim(), 0.93) + spaces as f32 * 0.1
}

/// Those within the lines.
fn formulas_in(words: &[Word]) -> Vec<&str> {
    let mut all = Vec::new();
    for word in words {
        match word {
            Word::Maths(latex) => all.push(latex.as_str()),
            Word::Cell(inner) => all.extend(formulas_in(inner)),
            _ => {}
        }
    }
    all
}

fn is_tall(latex: &str) -> bool {
    ["frac", "binom", "sum", "int"].iter().any(|tall| latex.contains(tall))
}
