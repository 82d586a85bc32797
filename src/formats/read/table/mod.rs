//! Rows of cells, which can be sets, pairs, incidences or a matrix.

mod formats;
mod guess;
mod header;
mod matrix;
mod rows;

pub(super) use self::formats::{ADJACENCY, INCIDENCE, MEMBERSHIP, PAIRS, SETS};
use self::{guess::Plan, rows::Table};
use super::{Collector, Format, Layout, ReadError, ReadOptions, Reader, Repeats, hmetis, lines, sets};
use crate::{formats::Preview, model::words};

pub(super) fn read(
    text: &str,
    layout: Option<Layout>,
    options: &ReadOptions,
    collector: &mut Collector,
) -> Result<&'static Format, ReadError> {
    let mut table = Table::new(text)?;
    let is_ours = sets::is_marked(text);
    table.find_header(options.header.or(is_ours.then_some(false)), collector);
    let plan = guess::plan(&table, layout, &options.columns)?;
    collector.preview = Some(preview(&table, &plan));
    plan.doubt.iter().for_each(|doubt| collector.note(*doubt));
    if layout.is_none() && table.header.is_none() {
        hmetis::near_miss(text).into_iter().for_each(|note| collector.note(note));
    }
    match plan.layout {
        Layout::Sets => {
            table.each_row(collector, |_, cells, collector| {
                let chosen = cells
                    .iter()
                    .enumerate()
                    .filter(|(column, _)| plan.columns.is_empty() || plan.columns.contains(column));
                // Our own files guard a name that a spreadsheet would take for a formula.
                sets::request(
                    chosen.map(|(_, cell)| cell.strip_prefix('\'').filter(|_| is_ours).unwrap_or(cell)),
                    collector,
                )
            })?;
            Ok(&SETS)
        }
        Layout::Pairs | Layout::Incidence => {
            two_columns(&table, &plan, collector)?;
            Ok(if plan.layout == Layout::Pairs { &PAIRS } else { &INCIDENCE })
        }
        Layout::Adjacency | Layout::Membership => matrix::read(&table, plan.layout, collector),
    }
}

fn two_columns(table: &Table, plan: &Plan, collector: &mut Collector) -> Result<(), ReadError> {
    let (first, second, mut rows) = (plan.columns[0], plan.columns[1], 0);
    let is_directed = table.remarks.contains("asym") || table.remarks.contains("# directed");
    table.each_row(collector, |line, cells, collector| {
        let cell = |column: usize| {
            let cell = cells.get(column).filter(|cell| !cell.is_empty());
            cell.ok_or_else(|| {
                line.error(format!("column {} is empty, and each row needs two names.", column + 1))
            })
        };
        let (a, b) = (cell(first)?, cell(second)?);
        rows += 1;
        collector.ignore(false, is_directed);
        collector.tally(
            "Ignored the weights and other values in",
            "cell",
            cells.iter().filter(|cell| !cell.is_empty()).count().saturating_sub(2) as u64,
        );
        if plan.layout == Layout::Incidence {
            let topic = collector.topic(b);
            return collector.incidence(a, Some(topic));
        }
        let (a, b) = (collector.topic(a), collector.topic(b));
        collector.edge(a, b)
    })?;
    promised_rows(&table.remarks).into_iter().for_each(|promised| collector.compare("edge", promised, rows));
    Ok(())
}

/// From SNAP's `Edges: 103689`, or the second line of a KONECT file.
fn promised_rows(remarks: &str) -> Option<u64> {
    let konect = || {
        remarks
            .lines()
            .nth(1)
            .filter(|_| guess::konect_kind(remarks).is_some())
            .and_then(|line| line.strip_prefix('%'))
    };
    remarks
        .split_once("edges:")
        .map(|(_, rest)| rest)
        .or_else(konect)?
        .split_whitespace()
        .next()?
        .parse()
        .ok()
}

fn preview(table: &Table, plan: &Plan) -> Preview {
    let rows = table.header.iter().chain(&table.sample).take(5);
    Preview {
        rows: rows
            .map(|row| row.cells.iter().take(12).map(|cell| words::shortened(cell, 18)).collect())
            .collect(),
        has_header: table.header.is_some(),
        columns: plan.columns[..].try_into().ok().filter(|_| plan.layout != Layout::Sets),
        is_ambiguous: plan.doubt.is_some(),
    }
}
