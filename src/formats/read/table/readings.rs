//! Every reading of a text as a table: each syntax, with each start of the body, with each plan.

use std::{collections::HashSet, rc::Rc};

use super::{
    body::Table,
    evidence, execute, formats,
    grid::Grid,
    header,
    plan::{Plan, Plans},
    slips,
    syntax::{self, Syntax},
};
use crate::formats::{
    Collector, ReadError, ReadOptions,
    read::{
        format::{Format, Layout},
        notation::{self, Dashes},
    },
};

pub(in crate::formats::read) struct TableReading<'a> {
    table: Rc<Table<'a>>,
    plan: Plan,
}

/// With points for the evidence so far. An error is a reading that cannot be carried out.
pub(in crate::formats::read) type Weighed<'a> = (Result<TableReading<'a>, ReadError>, f32);

/// Those that agree with what the options choose.
pub(in crate::formats::read) fn all<'a>(
    text: &'a str,
    layout: Option<Layout>,
    options: &ReadOptions,
    extension: &str,
) -> Result<Vec<Weighed<'a>>, ReadError> {
    let syntaxes = match &options.syntax {
        Some(name) => vec![(Syntax::named(name)?, 0.0)],
        None => syntax::candidates(text),
    };
    let tags = match options.comments {
        Some(are_comments) => vec![(!are_comments, 0.0)],
        None => syntax::points_for_tags(text)
            .map(|points| (true, points))
            .into_iter()
            .chain([(false, 0.0)])
            .collect(),
    };
    // What the user has chosen is read as it stands.
    let is_free = layout.is_none() && options.columns.is_empty();
    let mut readings = Vec::new();
    for (syntax, for_syntax) in syntaxes {
        for &(keeps_tags, for_tags) in tags
            .iter()
            .filter(|tags| !tags.0 || !matches!(syntax, Syntax::Typed(_)) || options.comments.is_some())
        {
            let grid = match Grid::new(text, syntax, keeps_tags) {
                Ok(grid) => Rc::new(grid),
                Err(error) if is_free && slips::is_loose_link(text, syntax, &error) => {
                    readings.push((Err(error), slips::POINTS));
                    continue;
                }
                Err(error) => {
                    readings.push((
                        Err(error),
                        for_syntax + if matches!(syntax, Syntax::Typed(_)) { -1.0 } else { 2.0 },
                    ));
                    continue;
                }
            };
            let for_grid = for_syntax + for_tags + points_for_notation(&grid, layout);
            for (table, for_start) in header::candidates(&grid, options) {
                let slip = is_free.then(|| slips::lone_header(&table).or_else(|| slips::uneven_row(&table)));
                readings.extend(slip.flatten().map(|error| (Err(error), for_grid + slips::POINTS)));
                let table = Rc::new(table);
                match chosen_plans(&table, layout, options, extension) {
                    Ok(plans) => readings.extend(plans.into_iter().map(|(plan, points)| {
                        (Ok(TableReading { table: table.clone(), plan }), for_grid + for_start + points)
                    })),
                    Err(error) => readings.push((Err(error), for_grid + for_start)),
                }
            }
        }
    }
    Ok(readings)
}

/// A text that parses as notation throughout is hardly that by chance, unless all it has is hyphens.
fn points_for_notation(grid: &Grid, layout: Option<Layout>) -> f32 {
    let Some(typed) = grid.typed else { return 0.0 };
    let rows = &grid.sample()[typed.titles..];
    let different = rows.iter().map(|row| &row.cells).collect::<HashSet<_>>().len();
    // Brackets or hyphenated words that keep coming back are names, as the points of a grid are.
    let are_names = typed.is_packed && !typed.has_header && (rows.len() - different) * 10 >= rows.len() * 2;
    if grid.syntax == Syntax::Typed(Dashes::PartOfName) {
        let is_in_lines = rows.first().map(|row| row.line.number) != rows.last().map(|row| row.line.number);
        return 10.0 * typed.share - 4.0 - if are_names && is_in_lines { 9.0 } else { 0.0 };
    }
    let side = |side: usize| rows.iter().filter_map(|row| row.cells.get(side)).collect::<HashSet<_>>();
    match typed.is_linked {
        false => -20.0,
        true if layout == Some(Layout::Sets) || are_names => -6.0,
        true if typed.is_packed && side(0).is_disjoint(&side(1)) => -2.5,
        true if rows.first().is_some_and(|row| notation::has_notation(row.line.text)) => 9.0,
        true => 2.0,
    }
}

/// The plans that the evidence gives, held to the options; or else the one that the options force.
fn chosen_plans(
    table: &Table,
    layout: Option<Layout>,
    options: &ReadOptions,
    extension: &str,
) -> Result<Plans, ReadError> {
    let mut plans = evidence::plans(table, extension);
    plans.sort_by(|a, b| b.1.total_cmp(&a.1));
    let columns = chosen_columns(table, options)?;
    let has_keys = table.grid.typed.is_some_and(|typed| typed.has_keys);
    let is_incidence = plans.first().is_some_and(|best| best.0.layout == Layout::Incidence);
    let forced = match (layout, columns.len()) {
        (None, 0) if options.transpose == Some(true) => Some(Layout::Membership),
        (None, 0) => None,
        (None, 2) => Some(if is_incidence { Layout::Incidence } else { Layout::Pairs }),
        (layout, _) => layout.or(Some(Layout::Sets)),
    };
    let two =
        plans.iter().map(|plan| &plan.0).find(|plan| plan.layout != Layout::Sets && plan.columns.len() == 2);
    let two = two.map_or(vec![0, 1], |plan| plan.columns.clone());
    plans.retain(|(plan, _)| {
        let is_whole = plan.layout != Layout::Sets || plan.columns.is_empty() || has_keys || forced.is_none();
        forced.is_none_or(|layout| layout == plan.layout)
            && if columns.is_empty() { is_whole } else { plan.columns == columns }
            && options.split.is_none_or(|splits| splits == plan.splits)
            && options.transpose.is_none_or(|is_transposed| is_transposed == plan.is_transposed)
    });
    let is_one_list = forced == Some(Layout::Sets) && columns.len() == 1;
    if !plans.is_empty() && !is_one_list {
        return Ok(plans);
    }
    let layout = forced.unwrap_or(Layout::Sets);
    let columns = match (layout, &columns[..]) {
        (Layout::Pairs | Layout::Incidence, []) => two,
        (Layout::Pairs | Layout::Incidence, &[a, b]) if a != b => columns,
        (Layout::Pairs | Layout::Incidence, _) => {
            return Err(ReadError::new("Choose two different columns."));
        }
        (Layout::Sets | Layout::Neighbours, _) | (_, []) => columns,
        _ => return Err(ReadError::new("A matrix is read whole, so its columns cannot be chosen.")),
    };
    let has_lists = match (layout, &columns[..]) {
        (Layout::Sets, &[only]) => evidence::points_as_lists(table, only).is_some(),
        (Layout::Incidence, &[_, topics]) => evidence::points_as_lists(table, topics) > Some(0.0),
        _ => false,
    };
    let splits = options.split.unwrap_or(has_lists);
    Ok(vec![(Plan { layout, columns, splits, is_transposed: options.transpose == Some(true) }, 3.0)])
}

/// By name, by number, or from a number on.
fn find_columns(table: &Table, name: &str) -> Result<Vec<usize>, ReadError> {
    let width = table.extent().most.max(table.header.as_ref().map_or(0, |header| header.cells.len()));
    let name = name.trim();
    let numbered = |text: &str| text.parse::<usize>().ok().filter(|number| (1..=width).contains(number));
    let named = || (0..width).find(|&column| table.heading(column).to_lowercase() == name.to_lowercase());
    let onwards = || numbered(name.strip_suffix('-')?).map(|first| (first - 1..width).collect());
    numbered(name)
        .map(|number| number - 1)
        .or_else(named)
        .map(|column| vec![column])
        .or_else(onwards)
        .ok_or_else(|| {
            ReadError::new(format!(
                "There is no column “{name}”. Give a name from the header, or a number from 1 to {width}."
            ))
        })
}

/// A file with our mark is taken at its word: nothing is guessed but the separator.
pub(in crate::formats::read) fn read_marked(
    text: &str,
    options: &ReadOptions,
    collector: &mut Collector,
) -> Result<&'static Format, ReadError> {
    let grid = Rc::new(Grid::verbatim(text)?);
    let options = ReadOptions { header: options.header.or(Some(false)), ..options.clone() };
    let (table, _) = header::candidates(&grid, &options).remove(0);
    let plan = Plan::new(Layout::Sets, &chosen_columns(&table, &options)?);
    collector.keeps_spelling = true;
    execute::read(&table, &plan, false, collector)
}

fn chosen_columns(table: &Table, options: &ReadOptions) -> Result<Vec<usize>, ReadError> {
    Ok(options.columns.iter().map(|name| find_columns(table, name)).collect::<Result<Vec<_>, _>>()?.concat())
}

impl TableReading<'_> {
    pub(in crate::formats::read) fn read(
        &self,
        is_trial: bool,
        collector: &mut Collector,
    ) -> Result<&'static Format, ReadError> {
        execute::read(&self.table, &self.plan, is_trial, collector)
    }

    pub(in crate::formats::read) fn is_typed(&self) -> bool {
        self.table.grid.typed.is_some()
    }

    pub(in crate::formats::read) fn is_matrix(&self) -> bool {
        matches!(self.plan.layout, Layout::Adjacency | Layout::Membership)
    }

    /// Whether its first row is taken as data.
    pub(in crate::formats::read) fn starts_at_once(&self) -> bool {
        self.table.above == 0
    }

    /// It mentions only what sets it apart from the `others`.
    pub(in crate::formats::read) fn about(&self, others: &[&Self]) -> String {
        let (table, grid) = (&self.table, &self.table.grid);
        let differs = |test: &dyn Fn(&Self) -> bool| others.iter().any(|other| test(other));
        let mut parts = Vec::new();
        if differs(&|other| other.table.grid.syntax != grid.syntax) {
            parts.push(match grid.syntax {
                Syntax::Typed(Dashes::Link) => "a hyphen joins two topics".into(),
                Syntax::Typed(_) => "its signs are notation".into(),
                Syntax::Digits => "each digit is a cell".into(),
                syntax => format!("a {} ends a cell", syntax.name().unwrap_or("separator").replace('-', " ")),
            });
        }
        if differs(&|other| other.table.grid.keeps_tags != grid.keeps_tags) {
            parts.push(format!(
                "a line that starts with # is {}",
                if grid.keeps_tags { "a row" } else { "a comment" }
            ));
        }
        if others.is_empty() || differs(&|other| other.table.above != table.above) {
            let role = match (table.has_counts, table.titles, &table.header) {
                (true, ..) => "gives the counts",
                (_, 1.., _) => "is a title",
                (_, _, Some(_)) if table.above > 0 => "names the columns",
                _ => "is data",
            };
            parts.extend((!others.is_empty()).then(|| format!("the first line {role}")));
        }
        parts.push(self.plan.about(table));
        parts.join("; ")
    }

    /// The options that give this reading and no other.
    pub(in crate::formats::read) fn options(&self, given: &ReadOptions) -> ReadOptions {
        let Self { table, plan } = self;
        let mut columns: Vec<String> = plan.columns.iter().map(|column| (column + 1).to_string()).collect();
        if let Some(&first) =
            plan.columns.first().filter(|_| plan.layout == Layout::Sets && columns.len() > 1)
            && plan.columns.iter().copied().eq(first..table.extent().most)
        {
            columns = vec![format!("{}-", first + 1)];
        }
        ReadOptions {
            format: Some(formats::of(plan.layout).id.into()),
            syntax: table.grid.syntax.name().map(String::from),
            comments: Some(!table.grid.keeps_tags),
            skip: Some(table.titles),
            header: Some(table.above > table.titles),
            columns,
            split: Some(plan.splits),
            transpose: Some(plan.is_transposed),
            ..given.clone()
        }
    }
}
