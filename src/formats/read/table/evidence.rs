//! The plans that a table's header and cells speak for. A plain row of sets has 3 points.

use std::collections::{HashMap, HashSet};

use super::{
    body::Table,
    grid::Extent,
    matrix,
    plan::{Plan, Plans},
    syntax::Syntax,
    values,
};
use crate::formats::read::{cells::Splitter, columns, format::Layout};

/// Columns beyond these are not weighed one by one.
const MOST_COLUMNS: usize = 40;

/// `bip`, `sym` or `asym`.
pub(super) fn konect_kind(remarks: &str) -> Option<&str> {
    remarks.strip_prefix('%')?.split_whitespace().next().filter(|kind| ["bip", "sym", "asym"].contains(kind))
}

pub(super) fn plans(table: &Table, extension: &str) -> Plans {
    if table.grid.typed.is_some_and(|typed| typed.has_keys) {
        return keyed(table);
    }
    if table.grid.typed.is_some_and(|typed| typed.is_linked && table.above >= typed.titles) {
        return linked(table);
    }
    let mut plans = declared(table);
    plans.extend(matrix::plans(table));
    plans.extend(listed(table));
    plans.extend(neighbours(table, extension));
    plans.extend(by_cells(table, extension));
    plans
}

/// `Ann - news, sport` can be a person with her topics.
fn linked(table: &Table) -> Plans {
    let mut plans = vec![(Plan::new(Layout::Pairs, &[0, 1]), 4.0)];
    let has_lists = table.sample().iter().any(|row| row.line.text.contains(','));
    let lines: HashSet<usize> = table.sample().iter().map(|row| row.line.number).collect();
    if has_lists && lines.len() > 1 && table.vocabulary(0).len() == lines.len() && overlap(table, 0, 1) == 0.0
    {
        let points = if table.sample()[0].line.text.contains('>') { 3.0 } else { 5.0 };
        plans.push((Plan::new(Layout::Incidence, &[0, 1]), points));
    }
    plans
}

/// What the header, or a comment above it, says outright.
fn declared(table: &Table) -> Plans {
    let remarks = &table.grid.remarks;
    let cells = table.header.as_ref().map_or(&[][..], |header| &header.cells);
    match (konect_kind(remarks), columns::meaning(cells), columns::counted(cells)) {
        (Some("bip"), ..) => vec![(Plan::new(Layout::Incidence, &[1, 0]), 14.0)],
        (Some(_), ..) => vec![(Plan::new(Layout::Pairs, &[0, 1]), 14.0)],
        (_, Some(meaning), _) if meaning.is_pair => vec![(Plan::new(Layout::Pairs, &meaning.columns), 14.0)],
        // networkx writes each edge's attributes as a dictionary.
        (_, None, _)
            if table.is_full(2)
                && table.column(2).all(|cell| cell.starts_with('{') && values::is_no_name(cell)) =>
        {
            vec![(Plan::new(Layout::Pairs, &[0, 1]), 12.0)]
        }
        _ if remarks.contains("fromnodeid") => vec![(Plan::new(Layout::Pairs, &[0, 1]), 14.0)],
        (_, _, Some((_, counted))) => {
            let is_survey = cells.iter().any(|cell| columns::names_requests(cell));
            let is_pairs =
                counted.len() == 2 && !is_survey && counted.iter().all(|&column| table.is_full(column));
            let are_marks =
                counted.iter().all(|&column| table.column(column).all(|cell| values::mark(cell).is_some()));
            let points = if are_marks { 4.0 } else { 12.0 };
            vec![(Plan::new(if is_pairs { Layout::Pairs } else { Layout::Sets }, &counted), points)]
        }
        (_, Some(meaning), _) => {
            let plan = Plan::new(Layout::Incidence, &meaning.columns);
            let [requests, topics] = meaning.columns;
            let points = if table.column(topics).all(|cell| values::mark(cell).is_some()) && cells.len() > 3 {
                4.0
            } else {
                11.0
            };
            // Each answer is a request, even if two respondents have one name.
            let as_lists = Plan { splits: true, ..Plan::new(Layout::Sets, &[topics]) };
            let as_lists = points_as_lists(table, topics).map(|more| (as_lists, points + more));
            let has_names = table.column(requests).next().is_some();
            as_lists.into_iter().chain(has_names.then_some((plan, points))).collect()
        }
        _ => Vec::new(),
    }
}

/// Points for a column's cells being lists of topics, if any could be. Their pieces must recur.
pub(super) fn points_as_lists(table: &Table, column: usize) -> Option<f32> {
    let cells = table.vocabulary(column);
    let may_be_spaced =
        columns::names_topics(table.heading(column)) && cells.iter().any(|cell| cell.contains(' '));
    let separator = values::separator(cells.iter().copied()).or(may_be_spaced.then_some(' '))?;
    if cells.iter().any(|cell| values::is_no_name(cell)) || table.is_numeric(column) && table.header.is_none()
    {
        return None;
    }
    let pieces: Vec<_> = cells.iter().flat_map(|cell| values::pieces(cell, separator)).collect();
    let different = pieces.iter().collect::<HashSet<_>>().len();
    let widths: HashSet<usize> = cells.iter().map(|cell| values::pieces(cell, separator).count()).collect();
    // `Smith, Ann` has two pieces every time, and neither ever changes its side.
    let firsts: HashSet<_> = cells.iter().filter_map(|cell| values::pieces(cell, separator).next()).collect();
    let changes_sides = cells
        .iter()
        .flat_map(|cell| values::pieces(cell, separator).skip(1))
        .any(|piece| firsts.contains(&piece));
    let recurs = different * 5 <= pieces.len() * 4 && (widths.len() > 1 || changes_sides);
    // Names have spaces too, so there it is only ever a doubt.
    if separator == ' ' && !cells.iter().all(|cell| values::is_bracketed(cell)) {
        return (recurs && changes_sides).then_some(if table.heading(column).ends_with('s') {
            0.5
        } else {
            -1.5
        });
    }
    let is_plural = table.heading(column).ends_with(['s', '?']);
    Some(match cells.iter().all(|cell| values::is_bracketed(cell)) || recurs {
        true => 3.0,
        false if is_plural && widths.len() > 1 => 1.0,
        false => -1.5,
    })
}

/// A survey: one column lists each row's topics.
fn listed(table: &Table) -> Plans {
    let Extent { fewest, most, .. } = table.extent();
    // With no header, only an even table whose cells can hold spaces has columns to speak of.
    let is_spaced = table.grid.syntax == Syntax::Delimited(Splitter { delimiter: ' ' });
    if table.header.is_none() && (fewest < most || is_spaced) {
        return Vec::new();
    }
    let plan = |column: usize| {
        let points = points_as_lists(table, column).filter(|&points| points > 0.0 || most == 1)?;
        let is_named = table.heading(column).split(|c: char| !c.is_alphanumeric()).any(columns::names_topics);
        // Ends of pairs may be lists too, as grid points are.
        let is_end =
            (0..most.min(MOST_COLUMNS)).any(|other| other != column && overlap(table, column, other) > 0.3);
        let points = points + if is_end && table.header.is_none() { -2.0 } else { 5.0 + f32::from(is_named) };
        Some((Plan { splits: true, ..Plan::new(Layout::Sets, &[column]) }, points))
    };
    (0..most.min(MOST_COLUMNS)).filter_map(plan).collect()
}

/// The share of the smaller column's names that the other has too.
fn overlap(table: &Table, a: usize, b: usize) -> f32 {
    let (a, b) = (table.vocabulary(a), table.vocabulary(b));
    a.intersection(&b).count() as f32 / a.len().min(b.len()).max(1) as f32
}

/// How the first cells of the rows stand to the other cells.
struct Heads {
    /// Of the different other cells, the share that head a row.
    closure: f32,
    is_symmetric: bool,
    /// No row names the head of an earlier one, as when each edge is listed once.
    is_forward: bool,
}

/// None unless each row has a head of its own that it does not name again.
fn heads(table: &Table) -> Option<Heads> {
    let rows = table.sample();
    let places: HashMap<&str, usize> = rows.iter().map(|row| &*row.cells[0]).zip(0..).collect();
    let links =
        || rows.iter().zip(0..).flat_map(|(row, from)| row.cells[1..].iter().map(move |to| (from, &**to)));
    let known: HashSet<(usize, usize)> =
        links().filter_map(|(from, to)| Some((from, *places.get(to)?))).collect();
    let others: HashSet<&str> = links().map(|link| link.1).collect();
    let closure =
        others.iter().filter(|name| places.contains_key(*name)).count() as f32 / others.len().max(1) as f32;
    (places.len() == rows.len() && known.iter().all(|(from, to)| from != to)).then(|| Heads {
        closure,
        is_symmetric: closure == 1.0 && known.iter().all(|&(from, to)| known.contains(&(to, from))),
        is_forward: known.iter().all(|(from, to)| from < to),
    })
}

/// `name: topics`, or a topic with its neighbours.
fn keyed(table: &Table) -> Plans {
    let topics: Vec<usize> = (1..table.extent().most.max(2)).collect();
    let as_graph = heads(table).and_then(|heads| match heads.closure {
        _ if heads.is_symmetric => Some(6.0),
        1.0 => Some(5.0),
        0.5.. => Some(3.0),
        0.01.. => Some(2.0),
        _ => None,
    });
    // Weights speak for a graph, but people's ratings of topics have them too.
    let as_weighted = table.grid.typed.filter(|typed| typed.weights > 0).map(|_| {
        let keys = table.vocabulary(0);
        let mut inner = table.sample().iter().flat_map(|row| &row.cells[1..]);
        if keys.len() == 1 || inner.any(|name| keys.contains(&**name)) { 6.0 } else { 2.0 }
    });
    let as_graph = as_weighted.or(as_graph).map(|points| (Plan::new(Layout::Neighbours, &[]), points));
    as_graph.into_iter().chain([(Plan::new(Layout::Sets, &topics), 4.0)]).collect()
}

fn neighbours(table: &Table, extension: &str) -> Option<(Plan, f32)> {
    let Extent { fewest, most, rows } = table.extent();
    // networkx stamps its adjacency lists with the time.
    let is_announced = ["adjlist", "adj"].contains(&extension) || table.grid.remarks.contains("\n# gmt ");
    let points = match heads(table).filter(|_| table.header.is_none() && most > 2) {
        _ if is_announced && table.header.is_none() => 10.0,
        Some(heads) if heads.is_symmetric => {
            if fewest < most {
                7.0
            } else {
                4.0
            }
        }
        Some(heads) if heads.closure == 1.0 && heads.is_forward => {
            if rows >= 4 {
                4.5
            } else {
                2.0
            }
        }
        Some(heads)
            if heads.closure == 1.0 || !table.is_all_sampled() && heads.is_forward && fewest < most =>
        {
            1.5
        }
        Some(heads) if heads.closure >= 0.5 && rows >= 4 && fewest < most && table.is_numbering(0) => 1.5,
        _ => return None,
    };
    Some((Plan::new(Layout::Neighbours, &[]), points))
}

/// Sets and pairs, by what the columns hold.
fn by_cells(table: &Table, extension: &str) -> Plans {
    let Extent { fewest, most, rows } = table.extent();
    let has_header = table.header.is_some();
    let is_index = table.is_numbering(0)
        && has_header
        && most > 1
        && (table.heading(0).is_empty()
            || table.heading(0).starts_with("Unnamed")
            || columns::is_heading(table.heading(0)));
    let is_usable = |&column: &usize| {
        column >= MOST_COLUMNS
            || !(column == 0 && is_index || most > 1 && table.column(column).all(values::is_no_name))
    };
    let usable: Vec<usize> = (0..most).filter(is_usable).collect();
    let as_sets = Plan::new(Layout::Sets, if usable.len() < most { &usable } else { &[] });
    let is_edge_list = ["edges", "edgelist", "ncol", "el", "sif"].contains(&extension);
    let mut plans = match usable[..] {
        [a, b] if table.is_full(a) && table.is_full(b) && fewest > b => {
            return two_columns(table, a, b, is_edge_list);
        }
        [_, _, _, ..] if fewest >= 2 && most <= 12 && (has_header || most <= fewest + 2) => {
            let bonus = if is_edge_list { 4.0 } else { 0.0 };
            with_extra_columns(table, &usable)
                .into_iter()
                .map(|(plan, points)| (plan, points + bonus))
                .collect()
        }
        _ => Vec::new(),
    };
    plans.extend(below_key(table, &usable, rows));
    plans.push((as_sets, 3.0));
    plans
}

fn two_columns(table: &Table, a: usize, b: usize, is_edge_list: bool) -> Plans {
    let mut plans = vec![(Plan::new(Layout::Pairs, &[a, b]), if is_edge_list { 7.0 } else { 4.0 })];
    let rows = table.sample().len();
    let is_bipartite = overlap(table, a, b) == 0.0;
    for (request, topic) in [(a, b), (b, a)] {
        let requests = table.vocabulary(request).len();
        let cells: Vec<&str> = table.column(request).collect();
        let runs: Vec<&[&str]> = cells.chunk_by(|x, y| x == y).collect();
        let is_grouped = runs.len() == requests;
        // Numbered requests can share their numbers with the topics, as in XGI's lists.
        let orders: HashSet<_> = table
            .column(a)
            .zip(table.column(b))
            .map(|(x, y)| values::whole(x).cmp(&values::whole(y)))
            .collect();
        let is_numbered = requests >= 3
            && (request == b && orders.len() > 1 || orders.len() == 3)
            && runs.iter().all(|run| run.len() >= 2)
            && values::counts_up(runs.iter().map(|run| run[0]));
        if (2..rows).contains(&requests) && (is_bipartite && (request == a || is_grouped) || is_numbered) {
            let is_named = columns::names_requests(table.heading(request))
                || columns::names_topics(table.heading(topic));
            let points = 2.5 + if is_grouped { 0.5 } else { 0.0 } + if is_named { 2.0 } else { 0.0 };
            plans.push((Plan::new(Layout::Incidence, &[request, topic]), points));
        }
    }
    plans
}

/// A first column that names each request, as in `Ann, news, sport`.
fn below_key(table: &Table, usable: &[usize], rows: usize) -> Option<(Plan, f32)> {
    let (&key, topics) = usable.split_first().filter(|parts| parts.1.len() >= 2 && rows >= 3)?;
    let keys = table.vocabulary(key);
    let cells: Vec<&str> =
        topics.iter().take(MOST_COLUMNS).flat_map(|&column| table.column(column)).collect();
    let different: HashSet<&str> = cells.iter().copied().collect();
    let is_numbering = key == 0
        && table.column(0).next() == Some("0")
        && table.is_numbering(0)
        && table.sample()[0].line.text.contains(',');
    let is_apart = keys.is_disjoint(&different)
        && different.len() < cells.len()
        && !topics.iter().take(MOST_COLUMNS).any(|&column| table.is_numeric(column));
    let points = match table.header.is_some() {
        _ if keys.len() < table.sample().len() => return None,
        _ if different.iter().all(|cell| values::mark(cell).is_some()) => return None,
        true if is_apart => 8.0,
        false if is_apart => {
            if rows >= 6 {
                4.5
            } else {
                2.0
            }
        }
        false if is_numbering && rows >= 4 => {
            if rows >= 6 {
                7.0
            } else {
                3.5
            }
        }
        _ => return None,
    };
    Some((Plan::new(Layout::Sets, topics), points))
}

/// Rows of three or more cells, as edges with something beside them.
fn with_extra_columns(table: &Table, usable: &[usize]) -> Plans {
    let Extent { fewest, most, .. } = table.extent();
    let pairs = |a: usize, b: usize, points: f32| {
        let is_full = table.is_full(a) && table.is_full(b);
        is_full.then(|| (Plan::new(Layout::Pairs, &[a, b]), points)).into_iter().collect::<Plans>()
    };
    let named: Vec<usize> = usable.iter().copied().filter(|&column| !table.is_numeric(column)).collect();
    let is_whole = |&column: &usize| table.column(column).all(|cell| values::whole(cell).is_some());
    let whole: Vec<usize> = usable.iter().copied().filter(is_whole).collect();
    let has_points = |&column: &usize| table.column(column).all(|cell| cell.contains('.'));
    match (&named[..], &whole[..]) {
        (&[a, b], _) => pairs(a, b, 7.0),
        ([], &[a, b, ..]) if whole.len() < usable.len() => pairs(a, b, if most > 4 { 5.0 } else { 7.0 }),
        ([], &[a, b, ref others @ ..])
            if !has_points(&a) && others.iter().all(has_points) && fewest == most =>
        {
            pairs(a, b, 7.0)
        }
        ([], &[a, b, ref others @ ..]) if fewest == most && usable.len() <= 4 => {
            let points = others
                .iter()
                .map(|&column| points_as_weights(table, [a, b], column))
                .fold(f32::MIN, f32::max);
            pairs(a, b, 1.5 + points + if table.header.is_some() { 2.0 } else { 0.0 })
        }
        ([_], &[a, b, ..]) if overlap(table, a, b) > 0.0 => pairs(a, b, 6.0),
        _ if fewest == most => match labelled_ends(table, &named) {
            Some(([a, b], points)) => pairs(a, b, points),
            None if table.header.is_some() => pairs(usable[0], usable[1], 2.5),
            None => Vec::new(),
        },
        _ => Vec::new(),
    }
}

/// The two columns that share names, if no other shares any with them.
fn labelled_ends(table: &Table, named: &[usize]) -> Option<([usize; 2], f32)> {
    let all =
        named.iter().enumerate().flat_map(|(index, &a)| named[index + 1..].iter().map(move |&b| [a, b]));
    let sharing: Vec<[usize; 2]> = all.filter(|&[a, b]| overlap(table, a, b) > 0.0).collect();
    let [ends] = sharing[..] else { return None };
    let is_label = |column: &usize| table.vocabulary(*column).len() * 3 <= table.sample().len() * 2;
    let are_labels = named.iter().filter(|column| !ends.contains(column)).all(is_label);
    let points = if table.header.is_some() {
        6.0
    } else if are_labels && ends[0] == named[0] {
        4.0
    } else {
        1.0
    };
    (table.sample().len() >= 3).then_some((ends, points))
}

/// Points for whole numbers that do not behave like the ids in two other columns.
fn points_as_weights(table: &Table, [a, b]: [usize; 2], column: usize) -> f32 {
    let numbers = |column| table.column(column).filter_map(values::whole);
    let ids: HashSet<u64> = numbers(a).chain(numbers(b)).collect();
    let weights: HashSet<u64> = numbers(column).collect();
    let rows = || numbers(a).zip(numbers(b)).zip(numbers(column));
    let count = table.sample().len();
    let beyond = ids.iter().max().map_or(0, |largest| largest.saturating_add(1));
    let outside = weights.iter().filter(|&&weight| weight > beyond).count();
    let is_odd = if rows().any(|((a, b), weight)| weight == a || weight == b) {
        true
    } else if rows().all(|((a, b), weight)| a < b && b < weight) {
        count >= 3 && outside == weights.len()
    } else {
        let is_sorted_pair = count >= 5 && rows().all(|((a, b), _)| a < b);
        outside * 2 > weights.len() || weights.len() * 3 <= ids.len() || is_sorted_pair
    };
    let pairs: HashSet<_> = rows().map(|(pair, _)| pair).collect();
    match is_odd {
        true if count >= 30 => 5.0,
        true => 3.0,
        // An edge is listed once, and its weight does not always pass its ends.
        false if pairs.len() < count || count >= 3 && rows().all(|((a, b), weight)| a < b && b < weight) => {
            -2.0
        }
        false => 0.0,
    }
}
