//! The likeliest reading of a table.

use std::collections::HashSet;

use super::{Layout, ReadError, header, lines, matrix, rows::Table};

pub(super) struct Plan {
    pub(super) layout: Layout,
    /// Two for pairs and incidences. For sets, none stands for all.
    pub(super) columns: Vec<usize>,
    /// Names another fair reading, and how to choose it.
    pub(super) doubt: Option<&'static str>,
}

const MAYBE_SETS: &str =
    "The rows were read as weighted edges. If every cell is a topic, choose sets (--format sets).";
const MAYBE_PAIRS: &str =
    "The rows were read as sets. If they are edges with a weight or a label, choose pairs (--format pairs).";
const MAYBE_INCIDENCE: &str = "The rows were read as edges, though no name is in both columns. If the first \
    names a request and the second a topic, choose incidence (--format incidence).";
const MAYBE_HEADER: &str = "The first row was read as data. If it names the columns, say so (--header yes).";
const MAYBE_TABLE: &str = "The square of numbers was read as an adjacency matrix. If each row is a request, \
    choose a 0/1 table (--format table).";

fn plan_of(layout: Layout, columns: &[usize], doubt: Option<&'static str>) -> Plan {
    Plan { layout, columns: columns.to_vec(), doubt }
}

/// `bip`, `sym` or `asym`.
pub(super) fn konect_kind(remarks: &str) -> Option<&str> {
    remarks.strip_prefix('%')?.split_whitespace().next().filter(|kind| ["bip", "sym", "asym"].contains(kind))
}

pub(super) fn plan(table: &Table, layout: Option<Layout>, columns: &[String]) -> Result<Plan, ReadError> {
    let guess =
        if layout == Some(Layout::Sets) { plan_of(Layout::Sets, &[], None) } else { likeliest(table)? };
    if layout.is_none() && columns.is_empty() {
        return Ok(guess);
    }
    let columns = columns.iter().map(|name| find_column(table, name)).collect::<Result<Vec<_>, _>>()?;
    let by_count = if columns.len() != 2 {
        Layout::Sets
    } else if guess.layout == Layout::Incidence {
        Layout::Incidence
    } else {
        Layout::Pairs
    };
    match (layout.unwrap_or(by_count), &columns[..]) {
        (layout @ (Layout::Pairs | Layout::Incidence), []) => Ok(plan_of(
            layout,
            if guess.layout != Layout::Sets && guess.columns.len() == 2 { &guess.columns } else { &[0, 1] },
            None,
        )),
        (layout @ (Layout::Pairs | Layout::Incidence), &[a, b]) if a != b => {
            Ok(plan_of(layout, &columns, None))
        }
        (Layout::Pairs | Layout::Incidence, _) => Err(ReadError::new("Choose two different columns.")),
        (layout @ Layout::Sets, _) | (layout, []) => Ok(plan_of(layout, &columns, None)),
        _ => Err(ReadError::new("A matrix is read whole, so its columns cannot be chosen.")),
    }
}

fn find_column(table: &Table, name: &str) -> Result<usize, ReadError> {
    let width = table.header.iter().chain(&table.sample).map(|row| row.cells.len()).max().unwrap_or(0);
    let named = table.header.as_ref().and_then(|header| {
        header.cells.iter().position(|cell| cell.to_lowercase() == name.trim().to_lowercase())
    });
    let numbered = name
        .trim()
        .parse::<usize>()
        .ok()
        .filter(|number| (1..=width).contains(number))
        .map(|number| number - 1);
    numbered.or(named).ok_or_else(|| {
        ReadError::new(format!(
            "There is no column “{name}”. Give a name from the header, or a number from 1 to {width}."
        ))
    })
}

fn likeliest(table: &Table) -> Result<Plan, ReadError> {
    match konect_kind(&table.remarks) {
        Some("bip") => return Ok(plan_of(Layout::Incidence, &[1, 0], None)),
        Some(_) => return Ok(plan_of(Layout::Pairs, &[0, 1], None)),
        None if table.remarks.contains("fromnodeid") => return Ok(plan_of(Layout::Pairs, &[0, 1], None)),
        None => {}
    }
    if let Some((layout, columns)) = table.header.as_ref().and_then(header::meaning) {
        return Ok(plan_of(layout, &columns, None));
    }
    let (fewest, most, rows) = table.extent()?;
    if let Some((layout, is_sure)) = matrix::recognise(table, fewest, most, rows) {
        return Ok(plan_of(layout, &[], (!is_sure).then_some(MAYBE_TABLE)));
    }
    if let Some((_, columns)) = table.header.as_ref().and_then(header::counted) {
        return Ok(plan_of(
            if columns.len() == 2 && fewest >= 2 { Layout::Pairs } else { Layout::Sets },
            &columns,
            None,
        ));
    }
    Ok(match (fewest, most) {
        _ if rows == 0 => plan_of(Layout::Sets, &[], None),
        (2, 2) if table.column(0).count() == table.sample.len() => {
            plan_of(Layout::Pairs, &[0, 1], doubt_on_pairs(table))
        }
        (2.., _) => with_extra_columns(table, fewest, most),
        _ => plan_of(Layout::Sets, &[], None),
    })
}

fn doubt_on_pairs(table: &Table) -> Option<&'static str> {
    let (firsts, rows): (HashSet<&str>, _) = (table.column(0).collect(), &table.sample);
    let is_first_odd = table.header.is_none()
        && rows.len() > 3
        && !table.is_numeric(0)
        && header::stands_alone(&rows[0], &rows[1..]);
    let is_bipartite = firsts.len() < rows.len() && !table.column(1).any(|cell| firsts.contains(cell));
    [(is_bipartite, MAYBE_INCIDENCE), (is_first_odd, MAYBE_HEADER)]
        .into_iter()
        .find(|doubt| doubt.0)
        .map(|doubt| doubt.1)
}

/// Rows of three or more cells: edges with something beside them, or sets?
fn with_extra_columns(table: &Table, fewest: usize, most: usize) -> Plan {
    let as_sets = plan_of(Layout::Sets, &[], (fewest == most && most <= 4).then_some(MAYBE_PAIRS));
    // networkx writes each edge's attributes as a dictionary.
    if table.column(2).count() == table.sample.len() && table.column(2).all(|cell| cell.starts_with('{')) {
        return plan_of(Layout::Pairs, &[0, 1], None);
    }
    if most > 12 || table.header.is_none() && most > fewest + 2 {
        return as_sets;
    }
    let is_arrow = |cell: &str| ["->", "--", "-", "<->", "→"].contains(&cell);
    let is_date =
        |cell: &str| cell.len() >= 8 && cell.chars().all(|c| c.is_ascii_digit() || "-/.: TZ".contains(c));
    let named: Vec<usize> = (0..most)
        .filter(|&c| !table.is_numeric(c) && !table.column(c).all(|cell| is_arrow(cell) || is_date(cell)))
        .collect();
    let is_full = |column: usize| table.column(column).count() == table.sample.len();
    let is_fraction = |column: usize| {
        table.column(column).any(|cell| !cell.bytes().all(|byte| byte.is_ascii_digit()) && !is_date(cell))
    };
    let whole: Vec<usize> =
        (0..most).filter(|&column| table.is_numeric(column) && !is_fraction(column)).collect();
    match (&named[..], &whole[..]) {
        (&[a, b], _) if is_full(a) && is_full(b) => plan_of(Layout::Pairs, &[a, b], None),
        ([], &[a, b, ..]) if whole.len() < most && is_full(a) && is_full(b) => {
            plan_of(Layout::Pairs, &[a, b], (most > 4).then_some(MAYBE_SETS))
        }
        ([], _)
            if fewest == most
                && most <= 4
                && (table.header.is_some() || (2..most).any(|column| looks_like_weights(table, column))) =>
        {
            plan_of(Layout::Pairs, &[0, 1], Some(MAYBE_SETS))
        }
        _ if table.header.is_some() && fewest == most => plan_of(Layout::Pairs, &[0, 1], Some(MAYBE_SETS)),
        _ => as_sets,
    }
}

/// Whole numbers that do not behave like the ids in the first two columns.
fn looks_like_weights(table: &Table, column: usize) -> bool {
    let numbers = |column| table.column(column).filter_map(lines::number).map(|number| number as u64);
    let (ids, values): (HashSet<u64>, HashSet<u64>) =
        (numbers(0).chain(numbers(1)).collect(), numbers(column).collect());
    let rows = || numbers(0).zip(numbers(1)).zip(numbers(column));
    if rows().any(|((a, b), value)| value == a || value == b) {
        return true;
    }
    let (largest_id, least_value) =
        (ids.iter().max().copied().unwrap_or(0), values.iter().min().copied().unwrap_or(0));
    if rows().all(|((a, b), value)| a < b && b < value) {
        return table.sample.len() >= 3 && least_value > largest_id.saturating_add(1);
    }
    let outside = values.iter().filter(|&&value| value > largest_id.saturating_add(1)).count();
    outside * 2 > values.len() || values.len() * 3 <= ids.len()
}
