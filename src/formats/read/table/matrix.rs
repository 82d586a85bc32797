//! Adjacency matrices and 0/1 tables, with or without names.

use std::collections::HashSet;

use super::{
    ADJACENCY, Collector, Format, Layout, MEMBERSHIP, ReadError, lines,
    rows::{Row, Table},
};

/// What a cell of a 0/1 table says.
pub(super) fn mark(cell: &str) -> Option<bool> {
    let is_one_of = |words: &[&str]| words.iter().any(|word| cell.eq_ignore_ascii_case(word));
    let number = lines::number(cell);
    if number == Some(1.0) || is_one_of(&["true", "yes", "x"]) {
        Some(true)
    } else {
        (number == Some(0.0) || is_one_of(&["", "false", "no"])).then_some(false)
    }
}

fn value(cell: &str) -> Option<f64> {
    lines::number(cell).or(mark(cell).map(f64::from))
}

/// Whether most of a column's cells are neither numbers nor marks.
fn is_worded<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    cells.clone().filter(|cell| value(cell).is_none()).count() * 2 > cells.count()
}

/// An empty corner above named rows, or the rows' own names again.
pub(super) fn is_header(row: &Row, below: &[Row]) -> bool {
    let values = below.iter().flat_map(|other| &other.cells[1..]).map(|cell| &**cell);
    let is_grid = !below.is_empty()
        && below.iter().all(|other| other.cells.len() <= row.cells.len() + 1)
        && !is_worded(values);
    let names = || row.cells.iter().rev().take(below.len()).rev();
    let repeats_rows = (below.len()..=below.len() + 1).contains(&row.cells.len())
        && below.iter().any(|other| other.cells.len() > 2)
        && names().eq(below.iter().map(|other| &other.cells[0]))
        && names().collect::<HashSet<_>>().len() == below.len().max(2);
    let is_one_short = below.len() >= 2
        && row.cells.len() >= 2
        && below.iter().all(|other| other.cells.len() == row.cells.len() + 1);
    let is_words = row.cells.iter().all(|cell| value(cell).is_none());
    let has_corner = row.cells[0].is_empty()
        && below.iter().filter(|other| other.cells[0].is_empty()).count() * 4 <= below.len();
    is_grid && (has_corner || repeats_rows || is_one_short && is_words)
}

/// Where the names are.
struct Frame {
    /// The column that names the rows.
    names: Option<usize>,
    /// Further columns of text, such as remarks.
    ignored: Vec<usize>,
    /// The other columns, each with its name.
    columns: Vec<(usize, String)>,
    /// The header has no name above the rows' names.
    has_corner: bool,
}

impl Frame {
    fn of(table: &Table, most: usize) -> Self {
        let header = table.header.as_ref().map(|header| &header.cells);
        let mut worded: Vec<usize> = (0..most).filter(|&column| is_worded(table.column(column))).collect();
        let is_one_short = header.is_some_and(|cells| cells.len() + 1 == most);
        // R writes no cell above the first column.
        let offset = usize::from(is_one_short && worded.last() != Some(&(most - 1)));
        let is_marks = |column: usize| table.column(column).all(|cell| mark(cell).is_some());
        let corner = header
            .and_then(|cells| cells.iter().position(|cell| cell.is_empty()))
            .or(is_one_short.then(|| (most - 1) * (1 - offset)));
        let repeated = header.is_some_and(|cells| {
            cells.len() > 2 && table.column(0).take(cells.len() - 1).eq(cells[1..].iter().map(|c| &**c))
        });
        let is_numbered = header.is_some() && most > 2 && !is_marks(0) && (1..most).all(is_marks);
        let names = corner.or(worded.first().copied()).or((repeated || is_numbered).then_some(0));
        worded.retain(|&column| Some(column) != names);
        let name = |(column, number): (usize, usize)| {
            (
                column,
                header.map_or(number.to_string(), |cells| cells[column.saturating_sub(offset)].to_string()),
            )
        };
        let width = header.map_or(most, |cells| cells.len() + offset);
        let columns = (0..width)
            .filter(|column| Some(*column) != names && worded.binary_search(column).is_err())
            .zip(1..)
            .map(name)
            .collect();
        Self { names, ignored: worded, columns, has_corner: corner.is_some() }
    }

    /// How many of the sample's rows have the name of a column, in any letter case.
    /// All do if either has none.
    fn matching_rows(&self, table: &Table) -> usize {
        let names: HashSet<String> = self.columns.iter().map(|column| column.1.to_lowercase()).collect();
        let column = self.names.filter(|_| table.header.is_some());
        column.map_or(table.sample.len(), |column| {
            table.column(column).filter(|name| names.contains(&name.to_lowercase())).count()
        })
    }

    fn is_square(&self, table: &Table, rows: usize) -> bool {
        rows == self.columns.len() && self.matching_rows(table) == table.sample.len()
    }
}

/// The layout, and whether it is beyond doubt.
pub(super) fn recognise(table: &Table, fewest: usize, most: usize, rows: usize) -> Option<(Layout, bool)> {
    let frame = Frame::of(table, most);
    let (columns, has_header) = (&frame.columns, table.header.is_some());
    let cells =
        table.sample.iter().flat_map(|row| columns.iter().map_while(|column| row.cells.get(column.0)));
    let is_binary = cells.clone().all(|cell| mark(cell).is_some() || value(cell).is_none());
    // Under a header, a few bad cells are mistakes to report rather than a sign that this is no matrix.
    let is_unsound = cells.clone().filter(|cell| value(cell).is_none()).count()
        > if has_header { cells.count() / 8 } else { 0 };
    if rows == 0
        || columns.len() < 2
        || is_unsound
        || frame.ignored.len() >= columns.len()
        || !has_header && (fewest != most || most < 3 || !frame.ignored.is_empty())
    {
        return None;
    }
    let entry = |row: usize, column: usize| {
        table.sample.get(row).and_then(|row| value(row.cells.get(columns.get(column)?.0)?)).unwrap_or(0.0)
    };
    let known = 0..table.sample.len().min(300);
    let is_hollow = known.clone().all(|row| entry(row, row) == 0.0);
    let is_symmetric =
        known.clone().all(|row| (0..row).all(|column| entry(row, column) == entry(column, row)));
    match frame.is_square(table, rows) {
        true if has_header && frame.names.is_some() => Some((Layout::Adjacency, true)),
        true if is_hollow && (is_binary || is_symmetric || rows > 3)
            || is_symmetric && !has_header && (is_binary || rows > 3) =>
        {
            Some((Layout::Adjacency, false))
        }
        true if is_binary && !has_header && frame.names.is_none() => Some((Layout::Adjacency, false)),
        _ => (is_binary || frame.has_corner).then_some((Layout::Membership, true)),
    }
}

pub(super) fn read(
    table: &Table,
    layout: Layout,
    collector: &mut Collector,
) -> Result<&'static Format, ReadError> {
    let (_, most, rows) = table.extent()?;
    let frame = Frame::of(table, most);
    let (columns, is_graph) = (&frame.columns, layout == Layout::Adjacency && frame.is_square(table, rows));
    if columns.is_empty() && !frame.ignored.is_empty() {
        return Err(ReadError::new("No column holds numbers, so this is not a matrix."));
    }
    collector.tally("Ignored the text in", "column", frame.ignored.len() as u64);
    if layout == Layout::Adjacency && !is_graph
        || !frame.is_square(table, rows)
            && table.header.is_some()
            && frame.names.is_some()
            && frame.matching_rows(table) * 2 > rows
    {
        collector.note(
            "The rows do not match the columns one for one, so this is no adjacency matrix: each row was \
             read as a request.",
        );
    }
    // A column's place is its identity, since names may repeat.
    let topics: Vec<_> = (0..columns.len()).map(|place| collector.topic(&(place + 1).to_string())).collect();
    columns.iter().zip(&topics).for_each(|(column, &topic)| collector.label(topic, &column.1));
    let (mut place, mut seen) = (0, HashSet::new());
    table.each_row(collector, |line, cells, collector| {
        if cells.len() > columns.len() + frame.ignored.len() + usize::from(frame.names.is_some()) {
            return Err(line.error(format!("this row has {} cells, more than the header.", cells.len())));
        }
        let mut members = Vec::new();
        for (cell, &topic) in columns.iter().map_while(|column| cells.get(column.0)).zip(&topics) {
            let value = value(cell).ok_or_else(|| ReadError::expected(line.number, "a number", cell))?;
            members.extend((value != 0.0).then_some(topic));
            collector.ignore(value != 0.0 && value != 1.0, false);
        }
        if !is_graph {
            return collector.request(&members);
        }
        let name = frame.names.and_then(|column| cells.get(column)).map_or("", |name| name);
        let is_elsewhere = table.header.is_some() && frame.names.is_some() && columns[place].1 != name;
        let from = topics[columns
            .iter()
            .position(|column| is_elsewhere && column.1.to_lowercase() == name.to_lowercase())
            .unwrap_or(place)];
        collector.label(from, name);
        place += 1;
        // The two halves of a matrix describe one edge.
        members
            .into_iter()
            .filter(|&to| seen.insert((from.min(to), from.max(to))))
            .try_for_each(|to| collector.edge(from, to))
    })?;
    Ok(if is_graph { &ADJACENCY } else { &MEMBERSHIP })
}
