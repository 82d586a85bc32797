//! A grid with its title and header told from its body.

use std::{collections::HashSet, rc::Rc};

use super::{
    grid::{Extent, Grid, Visit},
    values,
};
use crate::{
    formats::{ReadError, read::row::Row},
    model::words::shortened,
};

pub(super) struct Table<'a> {
    pub(super) grid: Rc<Grid<'a>>,
    /// The rows above the header, or above the body if there is none.
    pub(super) titles: usize,
    /// They are a line of counts.
    pub(super) has_counts: bool,
    /// With a cell for each column, as far as it goes. It may have been a comment.
    pub(super) header: Option<Row<'a>>,
    /// The grid's rows above the body.
    pub(super) above: usize,
}

impl<'a> Table<'a> {
    pub(super) fn sample(&self) -> &[Row<'a>] {
        self.grid.sample().get(self.above..).unwrap_or_default()
    }

    pub(super) fn is_all_sampled(&self) -> bool {
        self.grid.rest.rows == 0
    }

    /// Of the whole body.
    pub(super) fn extent(&self) -> Extent {
        self.sample().iter().fold(self.grid.rest, |extent, row| extent.with(row.cells.len()))
    }

    /// Empty if it has none.
    pub(super) fn heading(&self, column: usize) -> &str {
        self.header.as_ref().and_then(|header| header.cells.get(column)).map_or("", |cell| cell)
    }

    /// For a message.
    pub(super) fn name(&self, column: usize) -> String {
        match self.heading(column) {
            "" => format!("column {}", column + 1),
            heading => format!("“{}”", shortened(heading, 30)),
        }
    }

    /// Visits the whole body, or only the sample.
    pub(super) fn each_row(&self, is_trial: bool, visit: &mut Visit<'a, '_>) -> Result<(), ReadError> {
        match is_trial || self.is_all_sampled() {
            true => self.sample().iter().try_for_each(|row| visit(row.line, &row.cells)),
            false => self.grid.walk(self.above, visit),
        }
    }

    /// The sample's cells of one column that are not empty.
    pub(super) fn column(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        let cells = self.sample().iter().filter_map(move |row| row.cells.get(column));
        cells.map(|cell| &**cell).filter(|cell| !cell.is_empty())
    }

    pub(super) fn vocabulary(&self, column: usize) -> HashSet<&str> {
        self.column(column).collect()
    }

    pub(super) fn is_full(&self, column: usize) -> bool {
        self.column(column).count() == self.sample().len()
    }

    pub(super) fn is_numeric(&self, column: usize) -> bool {
        self.column(column).all(|cell| values::is_number(cell) || values::is_missing(cell))
    }

    /// Whether it counts up by one from 0 or 1.
    pub(super) fn is_numbering(&self, column: usize) -> bool {
        self.is_full(column) && values::counts_up(self.column(column))
    }
}
