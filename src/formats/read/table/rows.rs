//! A table's rows: a sample to judge it by, and a pass over all of them.

use std::borrow::Cow;

use super::{Collector, ReadError, lines, lines::Line};
use crate::formats::read::cells::Splitter;

const SAMPLE_ROWS: usize = 3000;
const SAMPLE_CELLS: usize = 200_000;

pub(super) struct Row<'a> {
    pub(super) line: Line<'a>,
    /// Without the empty ones at the end.
    pub(super) cells: Vec<Cow<'a, str>>,
}

pub(super) struct Table<'a> {
    text: &'a str,
    splitter: Splitter,
    /// The comments at the top, in lower case.
    pub(super) remarks: String,
    pub(super) header: Option<Row<'a>>,
    /// The first rows of the body.
    pub(super) sample: Vec<Row<'a>>,
}

impl<'a> Table<'a> {
    pub(super) fn new(text: &'a str) -> Result<Self, ReadError> {
        let top =
            lines::all(text).take(60).filter(|line| !line.is_blank()).take_while(|line| line.is_comment());
        let remarks = top.map(|line| line.text.trim().to_lowercase() + "\n").collect();
        let mut table =
            Self { text, splitter: Splitter::for_file(text), remarks, header: None, sample: Vec::new() };
        let (mut sample, mut cells_seen) = (Vec::new(), 0);
        table.walk(1, |line, cells| {
            cells_seen += cells.len();
            sample.push(Row { line, cells: cells.to_vec() });
            Ok(sample.len() < SAMPLE_ROWS && (cells_seen < SAMPLE_CELLS || sample.len() < 10))
        })?;
        table.sample = sample;
        Ok(table)
    }

    /// Visits the rows from a line on, for as long as `visit` says so.
    fn walk(
        &self,
        from: usize,
        mut visit: impl FnMut(Line<'a>, &[Cow<'a, str>]) -> Result<bool, ReadError>,
    ) -> Result<(), ReadError> {
        let (splitter, mut cells) = (&self.splitter, Vec::new());
        let mut lines = lines::all(self.text).skip(from - 1);
        while let Some(mut line) = lines.next() {
            if line.is_blank()
                || line.is_comment()
                || line.number == 1 && Splitter::announced(line.text).is_some()
            {
                continue;
            }
            // A quoted cell may run on over a few lines.
            let mut outcome = splitter.split(line, &mut cells);
            let (start, first_outcome) =
                (line.text.as_ptr().addr() - self.text.as_ptr().addr(), outcome.clone());
            for _ in 0..20 {
                let Some(next) = outcome.is_err().then(|| lines.next()).flatten() else { break };
                line.text = &self.text
                    [start..next.text.as_ptr().addr() - self.text.as_ptr().addr() + next.text.len()];
                outcome = splitter.split(line, &mut cells);
            }
            outcome.or(first_outcome)?;
            while cells.pop_if(|cell| cell.is_empty()).is_some() {}
            if !cells.is_empty() && !visit(line, &cells)? {
                break;
            }
        }
        Ok(())
    }

    /// Visits the body's rows for as long as `visit` says so.
    pub(super) fn body(
        &self,
        visit: impl FnMut(Line<'a>, &[Cow<'a, str>]) -> Result<bool, ReadError>,
    ) -> Result<(), ReadError> {
        self.sample.first().map_or(Ok(()), |first| self.walk(first.line.number, visit))
    }

    pub(super) fn each_row(
        &self,
        collector: &mut Collector,
        mut visit: impl FnMut(Line, &[Cow<str>], &mut Collector) -> Result<(), ReadError>,
    ) -> Result<(), ReadError> {
        self.body(|line, cells| {
            collector.reached(line.text);
            // Files that were joined repeat their header.
            if self.header.as_ref().is_some_and(|header| header.cells == cells) {
                collector.tally("Skipped", "repeated header", 1);
                return Ok(true);
            }
            visit(line, cells, collector).map(|()| true)
        })
    }

    /// The fewest and the most cells in a row of the whole body, and the number of rows.
    pub(super) fn extent(&self) -> Result<(usize, usize, usize), ReadError> {
        let mut extent = (usize::MAX, 0, 0);
        self.body(|_, cells| {
            extent = (extent.0.min(cells.len()), extent.1.max(cells.len()), extent.2 + 1);
            Ok(true)
        })?;
        Ok(extent)
    }

    /// The sample's cells of one column that are not empty.
    pub(super) fn column(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        self.sample
            .iter()
            .filter_map(move |row| row.cells.get(column))
            .map(|cell| &**cell)
            .filter(|cell| !cell.is_empty())
    }

    pub(super) fn is_numeric(&self, column: usize) -> bool {
        let is_missing = |cell: &str| {
            ["na", "n/a", "nan", "null", "-", "inf"].iter().any(|word| cell.eq_ignore_ascii_case(word))
        };
        self.column(column).all(|cell| lines::number(cell).is_some() || is_missing(cell))
    }
}
