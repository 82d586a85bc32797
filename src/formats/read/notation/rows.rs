//! What the statements of the notation stand for, as the rows of a table.

use std::{borrow::Cow, collections::HashMap};

use super::parse::{Node, Statement};
use crate::formats::{
    MOST_REQUESTS, ReadError,
    read::{
        columns::{self, Meaning},
        lines::{self, Line},
        row::Row,
    },
};

const TOPIC_LISTS: [&str; 6] = ["v", "v(g)", "vertices", "nodes", "topics", "index"];

#[derive(Default)]
pub(in crate::formats::read) struct Rows<'a> {
    pub(in crate::formats::read) rows: Vec<Row<'a>>,
    /// The first row has the names of the records' fields.
    pub(in crate::formats::read) has_header: bool,
    /// For each row, the name that stood before it, if any.
    pub(in crate::formats::read) keys: Vec<Option<Cow<'a, str>>>,
    /// How many rows were written with a link.
    pub(in crate::formats::read) links: usize,
    /// The statements that were bare names, with no notation at all.
    pub(in crate::formats::read) plain: Vec<Line<'a>>,
    /// How many gave no row: titles, counts, lists of all the topics.
    pub(in crate::formats::read) skipped: usize,
    /// How many numbers stood in a dictionary of dictionaries of numbers.
    pub(in crate::formats::read) weights: usize,
    /// The column of each field.
    fields: HashMap<Cow<'a, str>, usize>,
    /// The topics that `V = {…}` has declared.
    declared: Vec<Cow<'a, str>>,
}

fn is_name(node: &Node) -> bool {
    matches!(node, Node::Name(_))
}

fn entries<'n, 'a>(node: &'n Node<'a>) -> Option<Vec<&'n (Node<'a>, Node<'a>)>> {
    let Node::Group(items, text) = unwrapped(node) else { return None };
    let entry = |item: &'n Node<'a>| if let Node::Entry(entry) = item { Some(&**entry) } else { None };
    items.iter().map(entry).collect::<Option<Vec<_>>>().filter(|all| !all.is_empty() || *text == "{}")
}

/// `set([a, b])` is `[a, b]`, and `array([…], dtype=int)` is `[…]`.
fn unwrapped<'n, 'a>(node: &'n Node<'a>) -> &'n Node<'a> {
    match node {
        Node::Group(items, text) if text.starts_with(char::is_alphabetic) => match &items[..] {
            [inner @ Node::Group(..), rest @ ..]
                if rest.iter().all(|item| matches!(item, Node::Entry(_))) =>
            {
                unwrapped(inner)
            }
            _ => node,
        },
        _ => node,
    }
}

/// A name, or a bracket's text.
fn cell<'a>(node: &Node<'a>) -> Cow<'a, str> {
    match node {
        Node::Name(Cow::Borrowed("null" | "None")) | Node::Chain(_) | Node::Entry(_) => "".into(),
        Node::Name(name) => name.clone(),
        Node::Group(_, text) => (*text).into(),
    }
}

/// The names in a flat list, or the keys of a dictionary.
fn members<'a>(node: &Node<'a>) -> Option<Vec<Cow<'a, str>>> {
    match (entries(node), unwrapped(node)) {
        (Some(entries), _) => Some(entries.into_iter().map(|entry| cell(&entry.0)).collect()),
        (None, Node::Group(items, _)) => items.iter().all(is_name).then(|| items.iter().map(cell).collect()),
        _ => None,
    }
}

/// None unless it is a dictionary of numbers.
fn count_weights(node: &Node) -> Option<usize> {
    let entries = entries(node)?;
    entries.iter().all(|entry| lines::number(&cell(&entry.1)).is_some()).then_some(entries.len())
}

fn mixed(line: Line) -> ReadError {
    line.error("this mixes names and brackets, so it is not clear what the requests are.")
}

fn is_topic_list(key: &str) -> bool {
    TOPIC_LISTS.iter().any(|word| key.eq_ignore_ascii_case(word))
}

pub(in crate::formats::read) fn rows<'a>(statements: &[Statement<'a>]) -> Result<Rows<'a>, ReadError> {
    let mut rows = Rows::default();
    let is_listing = |statement: &Statement| {
        statement
            .items
            .iter()
            .any(|item| matches!(item, Node::Chain(_)) || !is_name(item) && members(item).is_none())
    };
    let defines_edges = statements.iter().any(|s| is_listing(s) || s.key.as_deref() == Some("E"));
    let mut rest = statements;
    while let [statement, following @ ..] = rest {
        rest = following;
        let Statement { line, key, items, .. } = statement;
        let declared = items.iter().flat_map(|item| members(item).unwrap_or_else(|| vec![cell(item)]));
        match (key, &items[..]) {
            (Some(key), []) => rest = &following[rows.outline(statement, key.clone(), following)?..],
            (Some(key), _) if defines_edges && is_topic_list(key) => {
                rows.declared = declared.collect();
                rows.skipped += 1;
            }
            (Some(_), _) if defines_edges && declared.clone().eq(["V", "E"]) => rows.skipped += 1,
            (Some(_), [Node::Name(value)]) if statement.is_definition => match lines::number(value) {
                Some(_) => rows.skipped += 1,
                None => return Err(line.error("a set needs brackets, as in e1 = {a, b}.")),
            },
            (_, [only]) if entries(only).is_some() && key.is_none() && statements.len() > 1 => {
                rows.record(*line, only)?
            }
            _ => {
                let is_plain = key.is_none() && !statement.has_bullet && items.iter().all(is_name);
                rows.plain.extend(is_plain.then_some(*line));
                rows.list(*line, key.clone(), items, 0)?;
            }
        }
    }
    if let Some(line) = rows.rows.first().map(|row| row.line).filter(|_| !rows.fields.is_empty()) {
        let mut names: Vec<_> = std::mem::take(&mut rows.fields).into_iter().collect();
        names.sort_by_key(|field| field.1);
        rows.rows.insert(0, Row { line, cells: names.into_iter().map(|field| field.0).collect() });
        rows.keys.insert(0, None);
        rows.has_header = true;
    }
    Ok(rows)
}

impl<'a> Rows<'a> {
    fn push(
        &mut self,
        line: Line<'a>,
        key: Option<Cow<'a, str>>,
        cells: Vec<Cow<'a, str>>,
    ) -> Result<(), ReadError> {
        if self.rows.len() > 2 * MOST_REQUESTS {
            return Err(line.error("this makes more requests than the limit of 2,000,000."));
        }
        self.rows.push(Row { line, cells });
        self.keys.push(key);
        Ok(())
    }

    /// `Alice:` with one bullet for each topic below it. Gives the number of statements that it took.
    fn outline(
        &mut self,
        head: &Statement<'a>,
        key: Cow<'a, str>,
        below: &[Statement<'a>],
    ) -> Result<usize, ReadError> {
        let is_topic =
            |s: &&Statement| s.has_bullet && s.key.is_none() && matches!(s.items[..], [Node::Name(_)]);
        let topics: Vec<_> =
            below.iter().take_while(is_topic).map(|statement| cell(&statement.items[0])).collect();
        let count = topics.len();
        let is_title = count == 0 && below.first().is_some_and(|next| next.key.is_none());
        if is_topic_list(&key) || is_title {
            self.skipped += 1 + count;
        } else {
            self.push(head.line, Some(key), topics)?;
        }
        Ok(count)
    }

    /// The items of a statement, or of a bracket that is so deep in it.
    fn list(
        &mut self,
        line: Line<'a>,
        key: Option<Cow<'a, str>>,
        items: &[Node<'a>],
        depth: usize,
    ) -> Result<(), ReadError> {
        if items.iter().any(|item| matches!(item, Node::Chain(_))) {
            return self.chains(line, items);
        }
        let names = items.iter().take_while(|item| is_name(item)).count();
        match items.split_at(names) {
            (_, []) if self.spells_edges(items) => items.iter().try_for_each(|word| {
                self.push(line, None, cell(word).chars().map(|letter| letter.to_string().into()).collect())
            }),
            (_, []) => self.push(line, key, items.iter().map(cell).collect()),
            ([], [only]) => self.group(line, key, only, depth),
            ([], _) => items.iter().try_for_each(|item| match entries(item) {
                Some(_) if depth > 0 => self.record(line, item),
                Some(_) => Err(mixed(line)),
                _ => self.group(line, None, item, depth.max(1)),
            }),
            // An edge with its data, as networkx lists it.
            ([a, b, ..], [data]) if depth > 0 && entries(data).is_some() => {
                self.links += 1;
                self.push(line, key, vec![cell(a), cell(b)])
            }
            ([name], [topics]) if depth > 0 && members(topics).is_some() => {
                self.push(line, Some(cell(name)), members(topics).unwrap_or_default())
            }
            _ => Err(mixed(line)),
        }
    }

    /// As in `E = {ab, bc}`, where the topics are letters.
    fn spells_edges(&self, words: &[Node]) -> bool {
        let is_declared = |letter: char| self.declared.iter().take(100).any(|name| name.chars().eq([letter]));
        let is_edge = |word: Cow<str>| word.chars().count() > 1 && word.chars().all(is_declared);
        !words.is_empty()
            && self.declared.iter().take(100).all(|name| name.chars().count() == 1)
            && words.iter().map(cell).all(is_edge)
    }

    fn group(
        &mut self,
        line: Line<'a>,
        key: Option<Cow<'a, str>>,
        node: &Node<'a>,
        depth: usize,
    ) -> Result<(), ReadError> {
        let Node::Group(items, text) = unwrapped(node) else {
            return Err(mixed(line));
        };
        let is_tuple = |item: &Node| {
            matches!(item, Node::Group(_, text) if text.starts_with('(')) && members(item).is_some()
        };
        match entries(node) {
            Some(_) if depth > 0 => self.record(line, node),
            Some(entries) => self.dictionary(line, &entries),
            // A pair of grid points: the points are the topics.
            None if depth > 0 && text.starts_with('(') && items.len() == 2 && items.iter().all(is_tuple) => {
                self.push(line, None, items.iter().map(cell).collect())
            }
            None => self.list(line, key, items, depth + 1),
        }
    }

    /// `a - b - c` is two pairs, and so is `a -> b, c`.
    fn chains(&mut self, line: Line<'a>, items: &[Node<'a>]) -> Result<(), ReadError> {
        let unclear = || line.error("a link needs a name, or a set of names, on each side.");
        let ends = |part: &Node<'a>| match part {
            Node::Group(_, text) if !text.starts_with('(') => members(part).ok_or_else(unclear),
            _ => Ok(vec![cell(part)]),
        };
        let mut source: Option<&Node> = None;
        for item in items {
            let pairs: Vec<_> = match (item, source) {
                (Node::Chain(parts), _) => parts.iter().zip(&parts[1..]).collect(),
                (Node::Name(name), Some(from))
                    if lines::number(name).is_some() && lines::number(&cell(from)).is_none() =>
                {
                    continue;
                }
                (Node::Name(_), Some(from)) => vec![(from, item)],
                _ => return Err(unclear()),
            };
            for (from, to) in pairs {
                source = Some(from);
                let targets = ends(to)?;
                for from in ends(from)? {
                    self.links += targets.len();
                    targets
                        .iter()
                        .try_for_each(|to| self.push(line, None, vec![from.clone(), to.clone()]))?;
                }
            }
        }
        Ok(())
    }

    /// A row under the names of its fields.
    fn record(&mut self, line: Line<'a>, node: &Node<'a>) -> Result<(), ReadError> {
        const MOST_FIELDS: usize = 200;
        let mut cells = Vec::new();
        for (name, value) in entries(node).unwrap_or_default() {
            let next = self.fields.len();
            let column = *self.fields.entry(cell(name)).or_insert(next);
            if column >= MOST_FIELDS {
                return Err(line.error(format!("the records have more than {MOST_FIELDS} different fields.")));
            }
            cells.resize(cells.len().max(column + 1), Cow::default());
            cells[column] = cell(value);
        }
        self.push(line, None, cells)
    }

    fn dictionary(&mut self, line: Line<'a>, all: &[&(Node<'a>, Node<'a>)]) -> Result<(), ReadError> {
        let is_edge =
            |names: &[Cow<str>]| matches!(columns::meaning(names), Some(Meaning { is_pair: true, .. }));
        let names: Vec<_> = all.iter().map(|entry| cell(&entry.0)).collect();
        let nested: Vec<_> =
            all.iter().filter(|entry| !is_name(&entry.1) && members(&entry.1).is_none()).collect();
        let is_record =
            |value: &Node| entries(value).is_some() && members(value).is_some_and(|fields| is_edge(&fields));
        match nested[..] {
            [] if all.iter().any(|entry| is_name(&entry.1)) => {
                Err(line.error("each name in a dictionary needs a list of topics."))
            }
            [] if all.iter().all(|entry| is_record(&entry.1)) => {
                all.iter().try_for_each(|e| self.record(line, &e.1))
            }
            [] if columns::meaning(&names).is_some() && self.by_columns(line, all)? => Ok(()),
            [] => {
                self.weights += all.iter().map(|e| count_weights(&e.1)).sum::<Option<usize>>().unwrap_or(0);
                all.iter()
                    .try_for_each(|e| self.push(line, Some(cell(&e.0)), members(&e.1).unwrap_or_default()))
            }
            [(_, body)] => {
                // pandas names the columns beside the data.
                let header = all.iter().find(|entry| cell(&entry.0) == "columns").and_then(|e| members(&e.1));
                self.has_header = header.is_some();
                self.skipped += all.len() - 1 - usize::from(self.has_header);
                header.into_iter().try_for_each(|names| self.push(line, None, names))?;
                self.group(line, None, body, 0)
            }
            _ => Err(line.error(
                "the dictionary holds several nested lists, so it is not clear which has \
                the requests.",
            )),
        }
    }

    /// `{"source": […], "target": […]}`, if the lists are equally long.
    fn by_columns(&mut self, line: Line<'a>, all: &[&(Node<'a>, Node<'a>)]) -> Result<bool, ReadError> {
        let values = |node: &Node<'a>| match entries(node) {
            Some(entries) => entries.into_iter().map(|entry| cell(&entry.1)).collect(),
            None => members(node).unwrap_or_default(),
        };
        let columns: Vec<Vec<_>> = all.iter().map(|entry| values(&entry.1)).collect();
        if columns.iter().any(|column| column.len() != columns[0].len()) {
            return Ok(false);
        }
        self.has_header = true;
        self.push(line, None, all.iter().map(|entry| cell(&entry.0)).collect())?;
        for row in 0..columns[0].len() {
            self.push(line, None, columns.iter().map(|column| column[row].clone()).collect())?;
        }
        Ok(true)
    }
}
