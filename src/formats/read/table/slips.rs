//! Texts that are plainly of one kind but for a slip, which must be named and not read round.

use super::{body::Table, syntax::Syntax, values};
use crate::{
    formats::{
        ReadError,
        read::{
            lines::{self, Line},
            notation,
            row::Row,
        },
    },
    model::words::count,
};

/// More than rows of sets can reach, and less than a sound matrix or a header that says what it means.
pub(super) const POINTS: f32 = 8.0;
const SAMPLE_LINES: usize = 200;

/// Whether the error is at a link with one end, in a text of links.
pub(super) fn is_loose_link(text: &str, syntax: Syntax, error: &ReadError) -> bool {
    let Syntax::Typed(dashes) = syntax else { return false };
    let is_linked = |line: &Line| {
        let statements = notation::statements(line.text, dashes).collect::<Result<Vec<_>, _>>();
        statements.and_then(|statements| notation::rows(&statements)).is_ok_and(|rows| rows.links > 0)
    };
    let sample = || lines::data(text).take(SAMPLE_LINES);
    lines::data(text).any(|line| Some(line.number) == error.line() && notation::has_loose_link(line.text))
        && sample().filter(is_linked).count() * 2 >= sample().count()
}

pub(super) fn lone_header(table: &Table) -> Option<ReadError> {
    let header = table.header.as_ref().filter(|_| table.extent().rows == 0)?;
    Some(header.line.error("this is a header, with no request below it. If it is one, say so (--header no)."))
}

/// The first row of a matrix that is not as long as most.
pub(super) fn uneven_row(table: &Table) -> Option<ReadError> {
    let rows = table.sample();
    let mut widths: Vec<usize> = rows.iter().map(|row| row.cells.len()).collect();
    widths.sort_unstable();
    let width = *widths.get(rows.len() / 2).filter(|&&width| width >= 3 && table.header.is_none())?;
    let odd = rows.iter().find(|row| row.cells.len() != width)?;
    let full = || rows.iter().enumerate().filter(|(_, row)| row.cells.len() == width);
    let cells = || rows.iter().flat_map(|row| &row.cells);
    let is_hollow = |(index, row): (usize, &Row)| values::value(&row.cells[index]) == Some(0.0);
    let is_matrix = full().count() * 2 > rows.len()
        && cells().all(|cell| values::is_number(cell))
        && (cells().all(|cell| values::mark(cell).is_some())
            || rows.len() == width && full().count() >= 3 && full().all(is_hollow));
    let gap = match odd.cells.len().abs_diff(width) {
        1 => "one value".into(),
        gap => count(gap, "value"),
    };
    let side = if odd.cells.len() < width { "short" } else { "too long" };
    is_matrix
        .then(|| odd.line.error(format!("this row is {gap} {side}; most rows of the matrix have {width}.")))
}
