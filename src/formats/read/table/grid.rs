//! A text's rows in one syntax: a sample to judge it by, and a pass over all of them.

use std::{borrow::Cow, collections::HashSet};

use super::syntax::{Syntax, is_rule};
use crate::formats::{
    ReadError,
    read::{
        cells::Splitter,
        lines::{self, Line},
        notation::{self, Dashes, Rows},
        row::Row,
    },
};

/// Hears a row's line and its cells.
pub(super) type Visit<'a, 'f> = dyn FnMut(Line<'a>, &[Cow<'a, str>]) -> Result<(), ReadError> + 'f;

const SAMPLE_ROWS: usize = 3000;
const SAMPLE_CELLS: usize = 200_000;
/// A quoted cell may run on over this many bytes of further lines.
const MOST_RUN_ON: usize = 20_000;

pub(super) struct Grid<'a> {
    text: &'a str,
    pub(super) syntax: Syntax,
    /// Lines such as `#news #sport` are rows.
    pub(super) keeps_tags: bool,
    /// It is one of our own files, in which every cell is a name.
    pub(super) is_verbatim: bool,
    /// The comments at the top, in lower case.
    pub(super) remarks: String,
    /// The first rows, without the empty cells at their ends. Of typed text, all the rows.
    rows: Vec<Row<'a>>,
    sampled: usize,
    /// Of the rows beyond the sample.
    pub(super) rest: Extent,
    pub(super) typed: Option<Typed>,
    /// The few lines of bare names in a text that is otherwise notation.
    pub(super) odd_lines: Vec<Line<'a>>,
}

/// What the notation knows of its rows.
#[derive(Clone, Copy)]
pub(super) struct Typed {
    pub(super) has_header: bool,
    /// The first cell of each row is the name that stood before it.
    pub(super) has_keys: bool,
    /// The rows at the top that are phrases.
    pub(super) titles: usize,
    /// All rows below the titles were written with a link.
    pub(super) is_linked: bool,
    /// Of the statements, the share that use the notation at all.
    pub(super) share: f32,
    pub(super) skipped: usize,
    /// The numbers in a dictionary of dictionaries.
    pub(super) weights: usize,
    /// Some statement gave several rows.
    pub(super) is_packed: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Extent {
    pub(super) fewest: usize,
    pub(super) most: usize,
    pub(super) rows: usize,
}

impl Extent {
    pub(super) fn with(self, cells: usize) -> Self {
        Self { fewest: self.fewest.min(cells), most: self.most.max(cells), rows: self.rows + 1 }
    }
}

impl<'a> Grid<'a> {
    pub(super) fn new(text: &'a str, syntax: Syntax, keeps_tags: bool) -> Result<Self, ReadError> {
        Self::scan(text, syntax, keeps_tags, false)
    }

    pub(super) fn verbatim(text: &'a str) -> Result<Self, ReadError> {
        Self::scan(text, Syntax::Delimited(Splitter::for_file(text)), false, true)
    }

    fn scan(text: &'a str, syntax: Syntax, keeps_tags: bool, is_verbatim: bool) -> Result<Self, ReadError> {
        let top =
            lines::all(text).take(60).filter(|line| !line.is_blank()).take_while(|line| line.is_comment());
        let remarks = top.map(|line| line.text.trim().to_lowercase() + "\n").collect();
        let rest = Extent { fewest: usize::MAX, most: 0, rows: 0 };
        let mut grid = Self {
            text,
            syntax,
            keeps_tags,
            is_verbatim,
            remarks,
            rows: Vec::new(),
            sampled: 0,
            rest,
            typed: None,
            odd_lines: Vec::new(),
        };
        let (mut rows, mut cells_seen, mut rest) = (Vec::new(), 0, rest);
        let mut take = |line: Line<'a>, cells: &[Cow<'a, str>]| {
            if rows.len() < SAMPLE_ROWS && (cells_seen < SAMPLE_CELLS || rows.len() < 10) {
                cells_seen += cells.len();
                rows.push(Row { line, cells: cells.to_vec() });
            } else {
                rest = rest.with(cells.len());
            }
            Ok(())
        };
        if let Syntax::Typed(dashes) = syntax {
            grid.read_notation(dashes)?;
        }
        grid.walk(0, &mut take)?;
        grid.sampled = rows.len();
        grid.rest = rest;
        if grid.typed.is_none() {
            grid.rows = rows;
        }
        Ok(grid)
    }

    fn read_notation(&mut self, dashes: Dashes) -> Result<(), ReadError> {
        let statements = notation::statements(self.text, dashes).collect::<Result<Vec<_>, _>>()?;
        let Rows { mut rows, keys, has_header, links, plain, skipped, weights, .. } =
            notation::rows(&statements)?;
        let titles = if has_header { 0 } else { count_titles(&rows, &plain) };
        let has_keys = keys.iter().flatten().count() * 2 > rows.len() - titles;
        for (row, key) in rows.iter_mut().zip(keys) {
            if has_keys {
                row.cells.insert(0, key.unwrap_or_default());
            }
            while row.cells.pop_if(|cell| cell.is_empty()).is_some() {}
        }
        let (all, empty) = (rows.len(), rows.extract_if(.., |row| row.cells.is_empty()).count());
        self.typed = Some(Typed {
            has_header,
            has_keys,
            titles,
            is_linked: links > 0 && titles + links == all,
            share: 1.0 - (plain.len() - titles) as f32 / (statements.len() - titles).max(1) as f32,
            skipped: skipped + empty,
            weights,
            is_packed: all > statements.len(),
        });
        if titles + links == all {
            drop_weights(&mut rows[titles..]);
        }
        if plain.len() * 2 <= statements.len() + titles {
            self.odd_lines = plain;
        }
        self.rows = rows;
        Ok(())
    }

    pub(super) fn sample(&self) -> &[Row<'a>] {
        &self.rows[..self.sampled]
    }

    fn is_comment(&self, line: Line) -> bool {
        line.is_comment() && !(self.keeps_tags && line.starts_with_tag())
    }

    pub(super) fn comments(&self) -> impl Iterator<Item = Line<'a>> {
        lines::all(self.text).filter(|&line| self.is_comment(line))
    }

    /// Whether a rule stands right below this row.
    pub(super) fn is_ruled(&self, row: &Row) -> bool {
        self.typed.is_none() && lines::all(self.text).nth(row.line.number).is_some_and(is_rule)
    }

    /// Replaces `cells` with this line's.
    pub(super) fn split(&self, line: Line<'a>, cells: &mut Vec<Cow<'a, str>>) -> Result<(), ReadError> {
        match self.syntax {
            Syntax::Delimited(splitter) if self.is_verbatim => splitter.split(line, cells)?,
            Syntax::Delimited(splitter @ Splitter { delimiter: ' ', .. }) => {
                splitter.split(line.without_remark(), cells)?
            }
            Syntax::Delimited(splitter @ Splitter { delimiter: '|', .. }) => {
                let text = line.text.trim_start();
                splitter.split(Line { text: text.strip_prefix('|').unwrap_or(text), ..line }, cells)?
            }
            Syntax::Delimited(splitter) => splitter.split(line, cells)?,
            Syntax::Digits | Syntax::Typed(_) => {
                *cells = line.text.trim().matches(|_| true).map(Cow::from).collect()
            }
        }
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        Ok(())
    }

    /// Visits the rows after the first so many.
    pub(super) fn walk(&self, skipped: usize, visit: &mut Visit<'a, '_>) -> Result<(), ReadError> {
        if self.typed.is_some() {
            return self.rows.iter().skip(skipped).try_for_each(|row| visit(row.line, &row.cells));
        }
        let (mut cells, mut seen) = (Vec::new(), 0);
        let mut lines = lines::all(self.text);
        while let Some(mut line) = lines.next() {
            let is_announcement = line.number == 1 && Splitter::announced(line.text).is_some();
            if line.is_blank()
                || self.is_comment(line)
                || is_announcement
                || !self.is_verbatim && is_rule(line)
            {
                continue;
            }
            if let Err(error) = self.split(line, &mut cells) {
                line = self.run_on(line, &mut lines, &mut cells).ok_or(error)?;
            }
            seen += usize::from(!cells.is_empty());
            if !cells.is_empty() && seen > skipped {
                visit(line, &cells)?;
            }
        }
        Ok(())
    }

    /// Joins further lines to one whose quote is open, until it splits.
    fn run_on(
        &self,
        line: Line<'a>,
        following: &mut impl Iterator<Item = Line<'a>>,
        cells: &mut Vec<Cow<'a, str>>,
    ) -> Option<Line<'a>> {
        let offset = |piece: &str| piece.as_ptr().addr() - self.text.as_ptr().addr();
        let joined = |last: Line<'a>| Line {
            text: &self.text[offset(line.text)..offset(last.text) + last.text.len()],
            ..line
        };
        let near = following
            .take_while(|last| offset(last.text) < offset(line.text) + line.text.len() + MOST_RUN_ON);
        near.filter(|last| last.text.contains('"'))
            .map(joined)
            .find(|&joined| self.split(joined, cells).is_ok())
    }
}

/// The `plain` lines are titles if all stand at the top, list nothing, and mostly have words of their own.
fn count_titles(rows: &[Row], plain: &[Line]) -> usize {
    let Some((top, body)) = rows.split_at_checked(plain.len()).filter(|_| (1..=3).contains(&plain.len()))
    else {
        return 0;
    };
    let cells = body.iter().take(SAMPLE_ROWS).flat_map(|row| &row.cells);
    let known: HashSet<&str> = cells.flat_map(|cell| cell.split(' ')).collect();
    let is_title = |(row, line): (&Row, &Line)| {
        let words = || line.text.split_whitespace();
        row.line.number == line.number
            && !line.text.contains([',', ';', '\t', '，', '、', '；'])
            && words().any(|word| word.len() > 2 && word.contains(char::is_alphabetic))
            && words().filter(|word| known.contains(word)).count() * 2 < words().count()
    };
    if body.len() >= 2 && top.iter().zip(plain).all(is_title) { top.len() } else { 0 }
}

/// In `a -> b 5` the number is a weight, if every row has one and the names without it recur.
fn drop_weights(rows: &mut [Row]) {
    let parted = |cell: &str| {
        let (name, weight) = cell.rsplit_once(' ').filter(|parts| lines::number(parts.1).is_some())?;
        Some([name.trim_end(), weight].map(String::from))
    };
    let weighted = |row: &Row| parted(row.cells.get(1)?).filter(|_| parted(&row.cells[0]).is_none());
    let Some(seconds) = rows.iter().map(weighted).collect::<Option<Vec<_>>>() else { return };
    let firsts: HashSet<&str> = rows.iter().map(|row| &*row.cells[0]).collect();
    if seconds.iter().any(|[name, _]| firsts.contains(name.as_str())) {
        for (row, second) in rows.iter_mut().zip(seconds) {
            row.cells.splice(1.., second.map(Cow::from));
        }
    }
}
