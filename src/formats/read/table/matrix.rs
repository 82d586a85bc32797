//! Adjacency matrices and 0/1 tables, with or without names.

use std::collections::HashSet;

use super::{
    body::Table,
    formats::{ADJACENCY, MEMBERSHIP},
    grid::Extent,
    plan::{Plan, Plans},
    values::{self, mark, value},
};
use crate::formats::{
    Collector, ReadError,
    read::{
        columns,
        format::{Format, Layout},
        row::Row,
    },
};

/// Whether most of a column's cells are neither numbers nor marks.
fn is_worded<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    cells.clone().filter(|cell| value(cell).is_none()).count() * 2 > cells.count()
}

/// A symmetric matrix with a zero diagonal, whose first row repeats its first column just as names would.
pub(super) fn is_first_row(row: &Row, below: &[Row]) -> bool {
    let size = row.cells.len();
    let cells = |index: usize| if index == 0 { &row.cells } else { &below[index - 1].cells };
    let entry = |a: usize, b: usize| value(&cells(a)[b]);
    let mirrors = |a: usize| (0..a).all(|b| entry(a, b).is_some() && entry(a, b) == entry(b, a));
    // `0 1 2 3` above marks alone does number the columns.
    let is_numbering = || {
        size > 3
            && values::counts_up(row.cells.iter().map(|cell| &**cell))
            && below.iter().flat_map(|other| &other.cells[1..]).all(|cell| mark(cell).is_some())
    };
    size >= 3
        && below.len() + 1 == size
        && below.iter().all(|other| other.cells.len() == size)
        && values::is_number(&row.cells[0])
        && (0..size).all(|index| entry(index, index) == Some(0.0) && mirrors(index))
        && !is_numbering()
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
        && !names().all(|name| mark(name).is_some())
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
        column.map_or(table.sample().len(), |column| {
            table.column(column).filter(|name| names.contains(&name.to_lowercase())).count()
        })
    }

    fn has_same_names(&self, table: &Table) -> bool {
        self.matching_rows(table) == table.sample().len()
    }

    fn entry(&self, table: &Table, row: usize, column: usize) -> f64 {
        let cell = self.columns.get(column).and_then(|column| table.sample().get(row)?.cells.get(column.0));
        cell.and_then(|cell| value(cell)).unwrap_or(0.0)
    }

    /// Whether its diagonal is empty, and whether its two halves agree.
    fn shape(&self, table: &Table) -> (bool, bool) {
        let known = 0..table.sample().len().min(300);
        let mirrors = |row, column| self.entry(table, row, column) == self.entry(table, column, row);
        (
            known.clone().all(|row| self.entry(table, row, row) == 0.0),
            known.into_iter().all(|row| (0..row).all(|column| mirrors(row, column))),
        )
    }

    /// R renames the columns, so a matrix can be a graph by its shape alone.
    fn is_graph(&self, table: &Table) -> bool {
        table.extent().rows == self.columns.len()
            && (self.has_same_names(table) || self.shape(table) == (true, true))
    }

    /// Points for a column being a request, over a row.
    fn points_for_transposing(&self, table: &Table) -> f32 {
        let corner = self.names.map_or("", |column| table.heading(column));
        let rows = 0..table.sample().len().min(300);
        let marks = |column: usize| rows.clone().filter(|&row| self.entry(table, row, column) != 0.0).count();
        let rows_are_requests =
            |names: usize| columns::names_requests(corner) || columns::are_request_names(table.column(names));
        match self.names {
            _ if columns::names_topics(corner) => 2.0,
            _ if table.header.is_some() && columns::are_request_names(self.columns.iter().map(|c| &*c.1)) => {
                1.0
            }
            Some(names) if rows_are_requests(names) => -4.0,
            None if table.header.is_some() => -4.0,
            // The incidence matrix of a graph.
            _ if self.columns.len() > 2
                && (0..self.columns.len().min(300)).all(|column| marks(column) == 2) =>
            {
                0.5
            }
            _ => -1.5,
        }
    }
}

/// Row `i` has `i` numbers, the last of them 0.
fn is_triangle(table: &Table) -> bool {
    let is_row = |(row, length): (&Row, usize)| {
        row.cells.len() == length
            && row.cells.iter().all(|cell| values::is_number(cell))
            && value(&row.cells[length - 1]) == Some(0.0)
    };
    table.header.is_none() && table.sample().len() >= 3 && table.sample().iter().zip(1..).all(is_row)
}

pub(super) fn plans(table: &Table) -> Plans {
    let Extent { fewest, most, rows } = table.extent();
    let has_header = table.header.is_some();
    if is_triangle(table) {
        return vec![(Plan::new(Layout::Adjacency, &[]), 9.0)];
    }
    if rows == 0 || !has_header && (fewest != most || most < 3) {
        return Vec::new();
    }
    let frame = Frame::of(table, most);
    let cells = table
        .sample()
        .iter()
        .flat_map(|row| frame.columns.iter().map_while(|column| row.cells.get(column.0)));
    // Under a header, a few bad cells are mistakes to report rather than a sign that this is no matrix.
    let most_mistakes = if has_header { cells.clone().count() / 8 } else { 0 };
    let is_sound = cells.clone().filter(|cell| value(cell).is_none()).count() <= most_mistakes;
    let most_ignored = if has_header { frame.columns.len() + 2 } else { 0 };
    let is_binary = cells.clone().all(|cell| mark(cell).is_some() || value(cell).is_none());
    if frame.columns.len() < 2
        || !is_sound
        || frame.ignored.len() > most_ignored
        || frame.ignored.len() >= frame.columns.len() && !is_binary
    {
        return Vec::new();
    }
    let (is_hollow, is_symmetric) = frame.shape(table);
    let is_named = has_header && frame.names.is_some() && frame.has_same_names(table);
    let as_graph = match (is_hollow, is_symmetric) {
        _ if !frame.is_graph(table) => None,
        // pandas numbers the rows and the columns of any table alike.
        _ if is_named && (is_hollow || is_symmetric || is_binary || !table.is_numbering(0)) => Some(13.0),
        (true, true) => Some(if rows > 3 { 13.0 } else { 10.0 }),
        (true, false) if is_binary || rows > 3 => Some(9.0),
        (false, true) if !has_header && (is_binary || rows > 3) => Some(9.0),
        _ => (is_binary && !has_header && frame.names.is_none()).then_some(8.2),
    };
    let mut plans: Plans =
        as_graph.map(|points| (Plan::new(Layout::Adjacency, &[]), points)).into_iter().collect();
    // Counts beside names are marks too, if many are 0.
    let is_sparse = cells.clone().filter(|cell| value(cell) == Some(0.0)).count() * 4 >= cells.count();
    let has_names = frame.names.is_some_and(|names| !table.is_numbering(names) || is_sparse);
    if is_binary || frame.has_corner && has_names && !(table.is_numbering(0) && frame.columns.len() <= 3) {
        let plan = Plan::new(Layout::Membership, &[]);
        plans.push((Plan { is_transposed: true, ..plan.clone() }, 8.0 + frame.points_for_transposing(table)));
        plans.push((plan, 8.0));
    }
    plans
}

pub(super) fn read(
    table: &Table,
    plan: &Plan,
    is_trial: bool,
    collector: &mut Collector,
) -> Result<&'static Format, ReadError> {
    let frame = Frame::of(table, table.extent().most);
    let is_graph = plan.layout == Layout::Adjacency && frame.is_graph(table);
    let columns = &frame.columns;
    if columns.is_empty() && !frame.ignored.is_empty() {
        return Err(ReadError::new("No column holds numbers, so this is not a matrix."));
    }
    collector.tally("Ignored the text in", "column", frame.ignored.len() as u64);
    let is_named = table.header.is_some() && frame.names.is_some();
    let is_near_miss =
        is_named && !frame.is_graph(table) && frame.matching_rows(table) * 2 > table.extent().rows;
    if !is_graph && (plan.layout == Layout::Adjacency || is_near_miss) {
        collector.note(
            "The rows do not match the columns one for one, so this was not read as an \
            adjacency matrix.",
        );
    }
    // A place is a topic's identity, since names may repeat.
    let topic = |collector: &mut Collector, place: usize, name: &str| {
        let topic = collector.topic(&(place + 1).to_string());
        collector.label(topic, name);
        topic
    };
    let is_transposed = plan.is_transposed && !is_graph;
    let of_columns = columns.iter().enumerate().filter(|_| !is_transposed);
    let topics: Vec<_> = of_columns.map(|(place, column)| topic(collector, place, &column.1)).collect();
    if is_transposed {
        (0..columns.len()).try_for_each(|column| collector.incidence(&column.to_string(), None))?;
    }
    let (mut places, mut seen) = (0.., HashSet::new());
    table.each_row(is_trial, &mut |line, cells| {
        collector.reached(line.text);
        if cells.len() > columns.len() + frame.ignored.len() + usize::from(frame.names.is_some()) {
            return Err(line.error(format!("this row has {} cells, more than the header.", cells.len())));
        }
        let mut marked = Vec::new();
        for (place, cell) in columns.iter().map_while(|column| cells.get(column.0)).enumerate() {
            let value = value(cell).ok_or_else(|| ReadError::expected(line.number, "a number", cell))?;
            marked.extend((value != 0.0).then_some(place));
            collector.ignore(value != 0.0 && value != 1.0, false);
            collector.tally("Read as no link", "missing value", values::is_missing(cell).into());
        }
        let place = places.next().unwrap_or_default();
        let name = frame.names.and_then(|column| cells.get(column)).map_or("", |name| name);
        if is_transposed {
            let topic = topic(collector, place, name);
            return marked
                .iter()
                .try_for_each(|column| collector.incidence(&column.to_string(), Some(topic)));
        }
        let members: Vec<_> = marked.into_iter().map(|place| topics[place]).collect();
        if !is_graph {
            return collector.request(&members);
        }
        let is_elsewhere = is_named && columns[place].1 != name;
        let own =
            columns.iter().position(|column| is_elsewhere && column.1.to_lowercase() == name.to_lowercase());
        let from = topics[own.unwrap_or(place)];
        if !is_elsewhere || own.is_some() {
            collector.label(from, name);
        }
        // The two halves of a matrix describe one edge.
        let mut new = members.into_iter().filter(|&to| seen.insert((from.min(to), from.max(to))));
        new.try_for_each(|to| collector.edge(from.min(to), from.max(to)))
    })?;
    Ok(if is_graph { &ADJACENCY } else { &MEMBERSHIP })
}
