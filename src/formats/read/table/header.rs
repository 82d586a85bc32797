//! Where a table's body could start: below a title, a line of counts or a header, or at once.

use std::{collections::HashSet, rc::Rc};

use super::{
    body::Table,
    grid::Grid,
    matrix,
    values::{self, is_number},
};
use crate::formats::{
    ReadOptions,
    read::{columns, lines::Line, row::Row},
};

const TITLE_WORDS: &str = "of the list data edges graph network export exported table report title generated";

/// Whether none of a row's cells turns up in the rows below.
fn stands_alone(row: &Row, below: &[Row]) -> bool {
    let names: HashSet<&str> =
        row.cells.iter().map(|cell| &**cell).filter(|cell| !cell.is_empty() && !is_number(cell)).collect();
    let mut cells = below.iter().filter(|other| other.cells != row.cells).flat_map(|other| &other.cells);
    !cells.any(|cell| names.contains(&**cell))
}

/// As pandas numbers columns that have no names.
fn is_numbered(row: &Row, below: &[Row]) -> bool {
    let has_corner = row.cells[0].is_empty();
    let numbers = &row.cells[usize::from(has_corner)..];
    let mut cells = below.iter().flat_map(|other| &other.cells);
    let is_foreign = |cell: &str| !is_number(cell) || numbers.len() > 2 && values::mark(cell).is_some();
    let is_padded =
        row.cells[0] == "0" && numbers.len() > 2 && below.iter().any(|other| other.line.text.ends_with(','));
    let has_index = below.iter().all(|other| other.cells.len() == row.cells.len() + 1)
        && values::counts_up(below.iter().map(|other| &*other.cells[0]))
        && row.line.text.starts_with(' ');
    numbers.len() >= 2
        && values::counts_up(numbers.iter().map(|cell| &**cell))
        && !below.is_empty()
        && below.iter().all(|other| other.cells.len() <= row.cells.len() + 1)
        && (has_corner || has_index || is_padded || cells.all(|cell| is_foreign(cell)))
}

/// Whether it has words above columns of numbers, dates, lists or marks.
fn is_of_another_type(row: &Row, below: &[Row]) -> bool {
    let width = below.iter().map(|other| other.cells.len()).max().unwrap_or(0);
    let cells = |column: usize| {
        let all = below.iter().filter_map(move |other| other.cells.get(column));
        all.filter(|cell| !cell.is_empty() && !values::is_missing(cell))
    };
    let is_value = |cell: &str| is_number(cell) || values::is_date(cell) || values::is_bracketed(cell);
    let is_word =
        |&column: &usize| !is_value(&row.cells[column]) && values::mark(&row.cells[column]).is_none();
    let words = (0..row.cells.len().min(200)).filter(is_word);
    let has_values = |column: usize| {
        cells(column).count() >= 2.min(row.cells.len()).max(below.len() / 2)
            && cells(column).all(|cell| is_value(cell))
    };
    let has_marks = |&column: &usize| {
        cells(column).next().is_some() && cells(column).all(|cell| values::mark(cell).is_some())
    };
    let is_marked = below.len() >= 2 && words.clone().filter(has_marks).count() >= 2.max(width / 2);
    (width..=width + 2).contains(&row.cells.len())
        && width > 1
        && (is_marked || words.into_iter().any(has_values))
}

fn is_header(row: &Row, below: &[Row]) -> bool {
    if matrix::is_first_row(row, below) {
        return false;
    }
    // No data would call its first two topics so.
    let is_named = columns::meaning(&row.cells).is_some_and(|meaning| {
        meaning.columns.map(|column| columns::plain(&row.cells[column])) == ["source", "target"]
            || stands_alone(row, below)
    });
    let is_counted = columns::counted(&row.cells).is_some_and(|(stem, _)| {
        let mut cells = below.iter().take(50).flat_map(|other| &other.cells);
        !below.is_empty() && !cells.any(|cell| columns::plain(cell).starts_with(&stem))
    });
    let has_index = row.cells[0].is_empty()
        && below.len() >= 2
        && values::counts_up(below.iter().map(|other| &*other.cells[0]));
    is_named
        || is_counted
        || has_index
        || is_numbered(row, below)
        || is_of_another_type(row, below)
        || matrix::is_header(row, below)
}

/// Points for a first row being a header although nothing proves it.
fn points_as_header(row: &Row, below: &[Row]) -> Option<f32> {
    // pandas calls two nameless columns 0 and 1. As an edge, that would be the only one at 0.
    if row.line.text.trim_end() == "0,1"
        && below.len() >= 2
        && below.iter().all(|other| !other.cells.contains(&"0".into()))
    {
        return Some(-1.0);
    }
    // The rows' numbers may stand last, under no name.
    let is_numbered_last = values::counts_up(below.iter().filter_map(|other| Some(&**other.cells.last()?)));
    let width = row.cells.len() + usize::from(is_numbered_last);
    let is_as_wide = below.iter().all(|other| other.cells.len() <= width);
    if below.len() < 2
        || !is_as_wide
        || row.cells.iter().any(|cell| is_number(cell))
        || !stands_alone(row, below)
    {
        return None;
    }
    let is_variables = matches!(&row.cells[..], [a, b, ..] if [["u", "v"], ["i", "j"]].contains(&[a, b]));
    let headings = row.cells.iter().filter(|cell| columns::is_heading(cell)).count();
    // It is odd for one row to share nothing only where the others all do.
    let others_share = below.iter().take(20).enumerate().all(|(index, other)| {
        !stands_alone(other, &below[..index]) || !stands_alone(other, &below[index + 1..])
    });
    let has_lists =
        below.iter().flat_map(|other| &other.cells).filter(|cell| cell.contains([',', ';'])).count() >= 2;
    match headings {
        1.. if headings * 2 >= row.cells.len() || has_lists => Some(3.0),
        _ if is_variables || has_lists && !row.cells.iter().any(|cell| cell.contains([',', ';'])) => {
            Some(1.0)
        }
        _ => (others_share && below.len() >= 3).then_some(-1.0),
    }
}

fn is_title(row: &Row, below: &[Row]) -> bool {
    let Some(next) = below.first() else { return false };
    let text = row.line.text.trim().trim_matches([',', ';', '"']).to_lowercase();
    let is_body_numeric =
        below.len() >= 2 && below.iter().flat_map(|other| &other.cells).all(|cell| is_number(cell));
    let is_even = below.len() >= 3
        && below.iter().all(|other| other.cells.len() == next.cells.len())
        && row.cells.len() != next.cells.len();
    let is_set_off = next.line.number > row.line.number + 1
        && below.len() >= 2
        && below[1].line.number == next.line.number + 1;
    let has_title_word = text
        .split(|c: char| !c.is_alphanumeric())
        .any(|word| TITLE_WORDS.split(' ').any(|known| known == word))
        || text.contains(": ");
    let is_prose = text.contains(' ') && stands_alone(row, below);
    is_body_numeric && text.contains(char::is_alphabetic) && !row.cells.iter().all(|cell| is_number(cell))
        || is_prose
            && (has_title_word && (is_even || is_set_off)
                || row.cells.len() == 1 && (is_set_off || is_even && below.len() >= 8))
}

/// How many phrases stand above a list in which every line is `name: topics`.
fn titles_above_keys(rows: &[Row]) -> usize {
    let count = rows.iter().take_while(|row| row.cells[0].is_empty()).count();
    let (titles, body) = rows.split_at(count);
    let is_phrase = |row: &Row| row.cells.len() == 2 && row.cells[1].contains(' ') && stands_alone(row, body);
    let is_keyed = body.len() >= 2 && body.iter().all(|row| !row.cells[0].is_empty());
    if is_keyed && titles.iter().all(is_phrase) { count } else { 0 }
}

/// How many rows at the top could be counts, with points for it: `n m`, `n n m`, `n`, or `n` and then `m`.
fn counts(grid: &Grid) -> Option<(usize, f32)> {
    let rows = grid.sample();
    let lines = if rows.iter().take(3).map(|row| row.cells.len().min(2)).eq([1, 1, 2]) { 2 } else { 1 };
    let (top, body) = rows.split_at_checked(lines).filter(|parts| parts.1.len() >= 2)?;
    let numbers: Vec<u64> =
        top.iter().flat_map(|row| &row.cells).map(|cell| cell.parse().ok()).collect::<Option<_>>()?;
    let length = (body.len() + grid.rest.rows) as u64;
    let ends = || body.iter().flat_map(|row| row.cells.iter().take(2));
    let fits = |topics: u64| {
        ends().all(|cell| values::whole(cell).is_some_and(|id| id <= topics))
            || ends().all(|cell| !is_number(cell)) && ends().collect::<HashSet<_>>().len() as u64 <= topics
    };
    let is_unlike = body.iter().all(|row| row.cells.len() == body[0].cells.len())
        && top[0].cells.len() != body[0].cells.len();
    let points = match numbers[..] {
        [n, m] if m == length && fits(n) || n == length && fits(m) => 2.0,
        [rows, columns]
            if rows == length && body.iter().all(|row| row.cells.len() as u64 == columns) && is_unlike =>
        {
            4.0
        }
        [n, other, m] if m == length && fits(n.max(other)) => 2.0,
        [n] if n == length || is_unlike && fits(n) => 1.0,
        [n, _] if lines == 2 && fits(n) => 1.0,
        _ => return None,
    };
    Some((lines, points + if is_unlike { 1.0 } else { 0.0 }))
}

/// `#source target`, as the last comment above the body.
fn commented_header<'a>(grid: &Grid<'a>) -> Option<Row<'a>> {
    let first = grid.sample().first().filter(|_| grid.typed.is_none())?;
    let line = grid.comments().take_while(|line| line.number < first.line.number).last()?;
    let mut cells = Vec::new();
    grid.split(Line { text: line.text.trim_start().trim_start_matches(['#', '%']), ..line }, &mut cells)
        .ok()?;
    let is_named = columns::meaning(&cells).is_some() || columns::counted(&cells).is_some();
    (is_named && cells.len() == first.cells.len()).then_some(Row { line, cells })
}

fn table<'a>(grid: &Rc<Grid<'a>>, titles: usize, has_header: bool) -> Table<'a> {
    let header = grid.sample().get(titles).filter(|_| has_header).cloned();
    let mut table = Table {
        grid: grid.clone(),
        titles,
        has_counts: false,
        above: titles + usize::from(header.is_some()),
        header,
    };
    // pandas and R write no name above the rows' numbers.
    let is_shifted = table.is_numbering(0) && !table.sample().is_empty();
    let widths = table.extent();
    if let Some(header) =
        table.header.as_mut().filter(|header| is_shifted && header.cells.len() + 1 == widths.most)
    {
        header.cells.insert(0, "".into());
    }
    table
}

/// Each way of telling the body from what is above it, with points.
pub(super) fn candidates<'a>(grid: &Rc<Grid<'a>>, options: &ReadOptions) -> Vec<(Table<'a>, f32)> {
    let rows = grid.sample();
    let start = options.skip.unwrap_or(0).min(rows.len());
    if let Some(typed) = grid.typed {
        let titles = match rows.first() {
            _ if typed.has_keys => titles_above_keys(rows).max(typed.titles),
            Some(row) if !typed.is_linked && columns::meaning(&row.cells).is_some() => 0,
            _ => typed.titles,
        };
        let start = options.skip.map_or(titles, |_| start);
        let is_named = |row: &Row| !typed.has_keys && !typed.is_linked && is_header(row, &rows[start + 1..]);
        let has_header = typed.has_header || rows.get(start).is_some_and(is_named);
        return vec![(table(grid, start, options.header.unwrap_or(has_header)), 0.0)];
    }
    let could_be_titles = |count: usize| {
        let is_worded = |row: &Row| {
            row.line.text.contains(char::is_alphabetic) && !row.cells.iter().all(|cell| is_number(cell))
        };
        rows[start..count].iter().all(|row| is_worded(row) && stands_alone(row, &rows[count + 1..]))
    };
    let last = rows.len().min(if options.skip.is_some() { start + 1 } else { 5 });
    let is_sure = |&index: &usize| {
        grid.is_ruled(&rows[index])
            || rows.len() == 1 && columns::are_headings(&rows[index].cells)
            || is_header(&rows[index], &rows[index + 1..]) && could_be_titles(index)
    };
    match (options.header, (start..last).find(is_sure)) {
        (Some(false), _) => return vec![(table(grid, start, false), 0.0)],
        (_, Some(index)) => return vec![(table(grid, index, true), 0.0)],
        (Some(true), None) => return vec![(table(grid, start, true), 0.0)],
        (None, None) => {}
    }
    let is_title = |&index: &usize| options.skip.is_none() && is_title(&rows[index], &rows[index + 1..]);
    let start = start + (0..rows.len().min(3)).take_while(is_title).count();
    let mut found = vec![(Table { header: commented_header(grid), ..table(grid, start, false) }, 0.0)];
    if let Some(points) = rows.get(start).and_then(|row| points_as_header(row, &rows[start + 1..])) {
        found.push((table(grid, start, true), points));
    }
    if let Some((lines, points)) = counts(grid).filter(|_| options.skip.is_none() && start == 0) {
        found.push((Table { has_counts: true, ..table(grid, lines, false) }, points));
    }
    found
}
