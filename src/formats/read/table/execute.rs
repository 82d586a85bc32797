//! Reads a table by a plan.

use std::borrow::Cow;

use super::{body::Table, evidence, formats, matrix, plan::Plan, syntax::Syntax, values};
use crate::{
    formats::{
        Collector, Preview, ReadError,
        read::{
            format::{Format, Layout},
            lines::Line,
        },
    },
    model::{
        TopicId,
        words::{self, clean_label, shortened},
    },
};

/// A trial reads only the sample.
pub(super) fn read(
    table: &Table,
    plan: &Plan,
    is_trial: bool,
    collector: &mut Collector,
) -> Result<&'static Format, ReadError> {
    if !is_trial {
        note_what_is_above(table, collector);
        note_odd_lines(table, collector);
        note_columns(table, plan, collector);
        collector.preview = Some(preview(table, plan));
    }
    if matches!(plan.layout, Layout::Adjacency | Layout::Membership) {
        return matrix::read(table, plan, is_trial, collector);
    }
    let mut reader = RowReader::new(table, plan);
    let mut rows = 0;
    table.each_row(is_trial, &mut |line, cells| {
        collector.reached(line.text);
        // Files that were joined repeat their header.
        if table.header.as_ref().is_some_and(|header| header.cells == cells && !values::is_number(&cells[0]))
        {
            collector.tally("Skipped", "repeated header", 1);
            return Ok(());
        }
        rows += 1;
        reader.row(line, cells, collector)
    })?;
    if let Some(promised) =
        promised_rows(&table.grid.remarks).filter(|_| plan.columns.len() == 2 && !is_trial)
    {
        collector.compare("edge", promised, rows);
    }
    Ok(formats::of(plan.layout))
}

fn note_what_is_above(table: &Table, collector: &mut Collector) {
    let grid = &table.grid;
    let kind = if table.has_counts { "counts" } else { "a title" };
    for line in grid.sample().iter().take(table.titles.min(5)).map(|row| row.line) {
        let text = shortened(&clean_label(line.text), 40);
        collector.note(format!("Skipped line {} as {kind}: “{text}”.", line.number));
    }
    collector.tally("Skipped", "further line", table.titles.saturating_sub(5) as u64);
    if let Some(header) = table.header.as_ref().filter(|_| !grid.typed.is_some_and(|typed| typed.has_header))
    {
        collector.note(format!("Line {} was read as the header.", header.line.number));
    }
    let header_line = table.header.as_ref().map(|header| header.line.number);
    let comments =
        grid.comments().filter(|line| !grid.is_verbatim && Some(line.number) != header_line).count();
    collector.tally("Skipped", "comment line", comments as u64);
    collector.tally("Ignored", "weight", grid.typed.map_or(0, |typed| typed.weights) as u64);
    collector.tally("Found no request in", "statement", grid.typed.map_or(0, |typed| typed.skipped) as u64);
}

fn note_odd_lines(table: &Table, collector: &mut Collector) {
    const MOST_NAMED: usize = 3;
    let first = table.sample().first().map_or(usize::MAX, |row| row.line.number);
    let mut lines = table.grid.odd_lines.iter().filter(|line| line.number >= first);
    for line in lines.by_ref().take(MOST_NAMED) {
        let text = shortened(&clean_label(line.text), 40);
        collector.note(format!(
            "Line {} is unlike the others, and was read as plain names: “{text}”.",
            line.number
        ));
    }
    collector.tally("Read as plain names", "further line", lines.count() as u64);
}

/// Beside a pair there may be weights, but beside a survey's answers there are only other answers.
fn names_columns(table: &Table, plan: &Plan) -> bool {
    matches!(plan.layout, Layout::Sets | Layout::Incidence)
        && !plan.columns.is_empty()
        && (table.header.is_some() || plan.splits)
}

fn note_columns(table: &Table, plan: &Plan, collector: &mut Collector) {
    const MOST_NAMED: usize = 4;
    let ignored = table.extent().most.saturating_sub(plan.columns.len());
    if ignored > 0 && names_columns(table, plan) {
        let names: Vec<_> = plan.columns.iter().take(MOST_NAMED).map(|&column| table.name(column)).collect();
        let more = if plan.columns.len() > MOST_NAMED { ", …" } else { "" };
        let ignored = words::count(ignored, "other column");
        collector.note(format!("Used {}{more} and ignored {ignored}.", names.join(", ")));
    }
}

struct RowReader<'p> {
    plan: &'p Plan,
    /// For each column, whether it is read, and the sign that parts its topics if it lists several.
    columns: Vec<(bool, Option<char>)>,
    /// The topics are whole numbers, some of them written as `2.0`.
    has_floats: bool,
    /// Short rows are filled up with `NA`.
    is_padded: bool,
    is_directed: bool,
    /// What is left out of a row is its name, or has a note of its own.
    is_rest_known: bool,
    has_remarks: bool,
    is_verbatim: bool,
    topics: Vec<TopicId>,
}

impl<'p> RowReader<'p> {
    fn new(table: &Table, plan: &'p Plan) -> Self {
        let mut columns = vec![(plan.columns.is_empty(), None); table.extent().most];
        for &column in plan.columns.iter().filter(|&&column| column < table.extent().most) {
            columns[column].0 = true;
        }
        for (column, (is_read, separator)) in columns.iter_mut().enumerate() {
            let has_topics = *is_read && (plan.layout != Layout::Incidence || column == plan.columns[1]);
            *separator =
                (plan.splits && has_topics).then(|| values::separator(table.column(column)).unwrap_or(' '));
        }
        let rows = || {
            let read =
                |row| Iterator::zip(<[_]>::iter(row), &columns).filter(|cell| cell.1.0).map(|cell| cell.0);
            table.sample().iter().map(move |row| read(&row.cells).map(|cell: &Cow<str>| &**cell))
        };
        let is_verbatim = table.grid.is_verbatim;
        let is_padded = plan.layout == Layout::Sets
            && !is_verbatim
            && rows().any(|row| row.skip(1).any(values::is_absent))
            && rows().all(|row| row.skip_while(|cell| !values::is_absent(cell)).all(values::is_absent));
        let is_id = |cell: &str| cell.is_empty() || values::whole(cell).is_some() || values::is_absent(cell);
        let has_floats = !is_verbatim && rows().flatten().all(is_id);
        let remarks = &table.grid.remarks;
        Self {
            plan,
            is_verbatim,
            has_floats,
            is_padded,
            is_directed: remarks.contains("asym") || remarks.contains("# directed"),
            is_rest_known: table.grid.typed.is_some_and(|typed| typed.has_keys) || names_columns(table, plan),
            has_remarks: !is_verbatim
                && matches!(table.grid.syntax, Syntax::Delimited(splitter) if splitter.delimiter == ' '),
            topics: Vec::new(),
            columns,
        }
    }

    fn name<'c>(&self, cell: &'c str, collector: &mut Collector) -> Cow<'c, str> {
        // Our own files guard a name that a spreadsheet would take for a formula.
        let cell = cell.strip_prefix('\'').filter(|_| self.is_verbatim).unwrap_or(cell);
        let is_float = self.has_floats && cell.bytes().any(|byte| matches!(byte, b'.' | b'e' | b'E'));
        let Some(number) = is_float.then(|| values::whole(cell)).flatten() else { return clean_label(cell) };
        collector.tally("Dropped the decimals of", "whole number", 1);
        number.to_string().into()
    }

    fn push_topics(&mut self, column: usize, cell: &str, collector: &mut Collector) {
        if self.is_padded && values::is_absent(cell) {
            return collector.tally("Left out", "missing value", 1);
        }
        let mut push = |reader: &mut Self, piece: &str| {
            let name = reader.name(piece, collector);
            reader.topics.extend((!name.is_empty()).then(|| collector.topic(&name)));
        };
        match self.columns[column].1 {
            Some(separator) => values::pieces(cell, separator).for_each(|piece| push(self, &piece)),
            None => push(self, cell),
        }
    }

    fn row(&mut self, line: Line, cells: &[Cow<str>], collector: &mut Collector) -> Result<(), ReadError> {
        let ignored =
            cells.iter().zip(&self.columns).filter(|(cell, column)| !column.0 && !cell.is_empty()).count();
        collector.tally(
            "Ignored the weights and other values in",
            "cell",
            if self.is_rest_known { 0 } else { ignored as u64 },
        );
        let has_remark = self.has_remarks && line.without_remark().text.len() < line.text.len();
        collector.tally("Ignored a comment at the end of", "line", has_remark.into());
        let cell = |column: usize| {
            let cell = cells.get(column).filter(|cell| !clean_label(cell).is_empty());
            cell.ok_or_else(|| {
                line.error(format!("column {} is empty, and each row needs two names.", column + 1))
            })
        };
        self.topics.clear();
        match (self.plan.layout, &self.plan.columns[..]) {
            (Layout::Pairs, &[a, b]) => {
                let [a, b] = [cell(a)?, cell(b)?].map(|cell| self.name(cell, collector));
                let (a, b) = (collector.topic(&a), collector.topic(&b));
                collector.ignore(false, self.is_directed);
                collector.edge(a, b)
            }
            // A respondent may have left the question blank.
            (Layout::Incidence, &[request, topics]) if self.plan.splits && cell(topics).is_err() => {
                collector.incidence(cell(request)?, None)
            }
            (Layout::Incidence, &[request, topics]) => {
                let request = self.name(cell(request)?, collector);
                self.push_topics(topics, cell(topics)?, collector);
                self.topics.iter().try_for_each(|&topic| collector.incidence(&request, Some(topic)))
            }
            (layout, _) => {
                for (column, cell) in cells.iter().enumerate() {
                    if self.columns[column].0 {
                        self.push_topics(column, cell, collector);
                    }
                }
                match (layout, self.topics.split_first()) {
                    (Layout::Neighbours, Some((&from, others))) => {
                        others.iter().try_for_each(|&to| collector.edge(from, to))
                    }
                    _ => collector.request(&self.topics),
                }
            }
        }
    }
}

/// From SNAP's `Edges: 103689`, or the second line of a KONECT file.
fn promised_rows(remarks: &str) -> Option<u64> {
    let konect =
        || remarks.lines().nth(1).filter(|_| evidence::konect_kind(remarks).is_some())?.strip_prefix('%');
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
    let rows = table.header.iter().chain(table.sample()).take(5);
    Preview {
        rows: rows
            .map(|row| row.cells.iter().take(12).map(|cell| words::shortened(cell, 18)).collect())
            .collect(),
        has_header: table.header.is_some(),
        columns: plan.columns[..].try_into().ok().filter(|_| plan.layout != Layout::Sets),
        ..Preview::default()
    }
}
