//! Graphviz's DOT. A node with `request=true`, as we write for a wide request, stands for its neighbours.

use std::{
    borrow::Cow,
    collections::{HashMap, HashSet},
};

use super::{Collector, Format, ReadError, Repeats, check_depth, dot_label, lines, scanner::Scanner};
use crate::{
    formats::MOST_REQUESTS,
    model::{TopicId, words::whole},
};

pub(super) static FORMAT: Format =
    Format::of_graphs("dot", |text| enter_graph(&mut Scanner::new(text)).is_ok(), read);

/// Opening a subgraph again copies its nodes, which a short file can ask for very often.
const MOST_RECALLED_NODES: usize = 4 * MOST_REQUESTS;

fn is_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || c == '.' || !c.is_ascii() && !c.is_whitespace()
}

/// Graphviz would cut `room-1` into two nodes, which no writer means, so a hyphen within a word is kept.
fn word_length(text: &str) -> usize {
    let is_inner_hyphen = |offset: usize| {
        offset > 0 && text[offset..].strip_prefix('-').is_some_and(|rest| rest.starts_with(is_word))
    };
    let end = text.char_indices().find(|&(offset, c)| !is_word(c) && !is_inner_hyphen(offset));
    end.map_or(text.len(), |(offset, _)| offset)
}

fn eat_keyword(scanner: &mut Scanner, keyword: &str) -> bool {
    scanner.peek();
    let is_next = scanner.rest[..word_length(scanner.rest)].eq_ignore_ascii_case(keyword);
    if is_next {
        scanner.take(keyword.len());
    }
    is_next
}

fn id<'a>(scanner: &mut Scanner<'a>) -> Result<Cow<'a, str>, ReadError> {
    let first = scanner.peek();
    let unclosed = |scanner: &Scanner, what: &str| {
        ReadError::at(scanner.line(), format!("{what} is opened and not closed."))
    };
    match first {
        Some('"') => {
            let mut text = String::new();
            loop {
                let mut is_escaped = true;
                let closes = |c: char| (c == '"' && !is_escaped, is_escaped = c == '\\' && !is_escaped).0;
                let end = scanner.rest.find(closes).ok_or_else(|| unclosed(scanner, "a quotation mark"))?;
                text += &scanner.take(end + 1)[1..end].replace("\\\"", "\"").replace("\\\n", "");
                if !(scanner.eat("+") && scanner.peek() == Some('"')) {
                    return Ok(text.into());
                }
            }
        }
        Some('<') => {
            let mut depth = 0;
            let end =
                scanner.rest.find(|c| (depth += i32::from(c == '<') - i32::from(c == '>'), depth == 0).1);
            let end = end.ok_or_else(|| unclosed(scanner, "an HTML label"))?;
            Ok(scanner.take(end + 1)[1..end].into())
        }
        _ => {
            let sign = usize::from(first == Some('-'));
            match word_length(&scanner.rest[sign..]) {
                0 => Err(scanner.expected("a name")),
                length => Ok(scanner.take(sign + length).into()),
            }
        }
    }
}

/// Tells whether the graph is directed.
fn enter_graph(scanner: &mut Scanner) -> Result<bool, ReadError> {
    eat_keyword(scanner, "strict");
    let is_directed = eat_keyword(scanner, "digraph");
    if !is_directed && !eat_keyword(scanner, "graph") {
        return Err(scanner.expected("“graph” or “digraph”"));
    }
    if scanner.peek() != Some('{') {
        id(scanner)?;
    }
    if scanner.eat("{") { Ok(is_directed) } else { Err(scanner.expected("{")) }
}

fn read(text: &str, collector: &mut Collector) -> Result<(), ReadError> {
    let mut scanner = Scanner::new(text);
    let is_directed = enter_graph(&mut scanner)?;
    let mut parser = Parser {
        scanner,
        collector,
        is_directed,
        pairs: 0,
        hubs: HashSet::new(),
        scope: Scope::default(),
        subgraphs: HashMap::new(),
        scope_count: 1,
        recalled_nodes: 0,
    };
    parser.block(1)?;
    if parser.scanner.peek().is_some_and(|c| c != ';') {
        parser
            .collector
            .note(format!("Ignored all after the first graph, from line {}.", parser.scanner.line()));
    }
    Ok(())
}

struct Parser<'a, 'b> {
    scanner: Scanner<'a>,
    collector: &'b mut Collector,
    is_directed: bool,
    /// Counts self-loops too, since they take as long to leave out.
    pairs: u64,
    hubs: HashSet<String>,
    scope: Scope,
    scope_count: usize,
    /// By the number of the scope around each, and its name there.
    subgraphs: HashMap<(usize, String), (Scope, Vec<TopicId>)>,
    recalled_nodes: usize,
}

/// The graph or one of its subgraphs.
#[derive(Clone, Copy, Default)]
struct Scope {
    number: usize,
    /// Whether the default shape of a node is a record.
    has_records: bool,
}

struct Attribute<'a> {
    /// In lower case.
    key: String,
    value: Cow<'a, str>,
    is_html: bool,
}

/// None if the attributes give no shape.
fn is_record(attributes: &[Attribute]) -> Option<bool> {
    let shape = attributes.iter().rfind(|attribute| attribute.key == "shape")?;
    Some(shape.value.to_lowercase().ends_with("record"))
}

impl<'a> Parser<'a, '_> {
    /// The statements up to `}`. Gives the nodes that they name.
    fn block(&mut self, depth: usize) -> Result<Vec<TopicId>, ReadError> {
        check_depth(depth, || self.scanner.line())?;
        let mut nodes = Vec::new();
        while !self.scanner.eat("}") {
            self.collector.reached(self.scanner.rest);
            if self.scanner.peek().is_none() {
                return Err(self.scanner.expected("the closing }"));
            }
            if eat_keyword(&mut self.scanner, "node") {
                self.scope.has_records = is_record(&self.attributes()?).unwrap_or(self.scope.has_records);
            } else if ["graph", "edge"].iter().any(|keyword| eat_keyword(&mut self.scanner, keyword)) {
                self.attributes()?;
            } else if !self.scanner.eat(";") && !self.setting_or_hub(depth)? {
                self.statement(depth, &mut nodes)?;
            }
        }
        Ok(nodes)
    }

    /// `key = value`, or a statement about a hub. False, with nothing read, for any other.
    fn setting_or_hub(&mut self, depth: usize) -> Result<bool, ReadError> {
        let start = self.scanner.clone();
        if let Some(name) =
            self.scanner.peek().filter(|&c| c != '{').map(|_| id(&mut self.scanner)).transpose()?
        {
            if self.scanner.eat("=") {
                if id(&mut self.scanner)? == "keep" && name == "repeats" {
                    self.collector.repeats = Some(Repeats::Keep);
                }
                return Ok(true);
            }
            if self.hubs.contains(&*name) && self.scanner.eat("--") {
                let members = self.operand(depth)?;
                self.attributes()?;
                return self.collector.request(&members).map(|()| true);
            }
            if self
                .attributes()?
                .iter()
                .any(|Attribute { key, value, .. }| key == "request" && value == "true")
            {
                self.hubs.insert(name.into());
                return Ok(true);
            }
        }
        self.scanner = start;
        Ok(false)
    }

    fn statement(&mut self, depth: usize, nodes: &mut Vec<TopicId>) -> Result<(), ReadError> {
        let is_node = self.scanner.peek() != Some('{') && !eat_keyword(&mut self.scanner.clone(), "subgraph");
        let (mut from, mut edges) = (self.operand(depth)?, 0);
        nodes.extend(&from);
        while self.scanner.eat("--") || self.scanner.eat("->") {
            let to = self.operand(depth)?;
            edges += from.len() as u64 * to.len() as u64;
            if self.pairs + edges > 2 * MOST_REQUESTS as u64 {
                return Err(ReadError::at(
                    self.scanner.line(),
                    format!("the edges expand past the limit of {} requests.", whole(MOST_REQUESTS)),
                ));
            }
            from.iter().try_for_each(|&a| to.iter().try_for_each(|&b| self.collector.edge(a, b)))?;
            nodes.extend(&to);
            from = to;
        }
        self.pairs += edges;
        self.collector.tally("Dropped the direction of", "edge", if self.is_directed { edges } else { 0 });
        let attributes = self.attributes()?;
        let is_record = is_record(&attributes).unwrap_or(self.scope.has_records);
        for Attribute { key, value, is_html } in attributes {
            match (key.as_str(), &from[..]) {
                ("weight", _) => self.collector.tally("Ignored", "weight", edges),
                ("label", &[node]) if edges == 0 && is_node => {
                    let label = if is_html {
                        dot_label::of_html(&value)
                    } else {
                        dot_label::of_text(&value, is_record)
                    };
                    self.collector.label(node, &label.unwrap_or_default());
                }
                ("pos", &[node]) if edges == 0 => {
                    let mut numbers =
                        value.trim_end_matches('!').split(',').map(|part| lines::number(part.trim()));
                    self.collector.place(
                        node,
                        numbers.next().flatten(),
                        numbers.next().flatten().map(|up| -up),
                    );
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// What follows a subgraph's name. A name that comes again stands for the nodes that it had, too.
    fn subgraph(&mut self, name: Option<String>, depth: usize) -> Result<Vec<TopicId>, ReadError> {
        let outer = self.scope;
        let key = name.map(|name| (outer.number, name));
        let earlier = key.as_ref().and_then(|key| self.subgraphs.remove(key));
        let has_body = self.scanner.eat("{");
        if !has_body && earlier.is_none() {
            return Err(self.scanner.expected("the subgraph's {"));
        }
        let (scope, mut nodes) = earlier.unwrap_or((Scope { number: self.scope_count, ..outer }, Vec::new()));
        self.scope_count += 1;
        self.recalled_nodes += nodes.len();
        if self.recalled_nodes > MOST_RECALLED_NODES {
            return Err(ReadError::at(
                self.scanner.line(),
                format!("the subgraphs expand past the limit of {} nodes.", whole(MOST_RECALLED_NODES)),
            ));
        }
        self.scope = scope;
        if has_body {
            nodes.extend(self.block(depth + 1)?);
        }
        let mut seen = HashSet::new();
        nodes.retain(|&node| seen.insert(node));
        if let Some(key) = key {
            self.subgraphs.insert(key, (self.scope, nodes.clone()));
        }
        self.scope = outer;
        Ok(nodes)
    }

    /// A subgraph, or nodes with commas between them.
    fn operand(&mut self, depth: usize) -> Result<Vec<TopicId>, ReadError> {
        let has_keyword = eat_keyword(&mut self.scanner, "subgraph");
        if self.scanner.peek() == Some('{') {
            return self.subgraph(None, depth);
        }
        if has_keyword {
            let name = id(&mut self.scanner)?;
            return self.subgraph(Some(name.into()), depth);
        }
        let mut nodes = Vec::new();
        loop {
            nodes.push(self.collector.topic(&id(&mut self.scanner)?));
            // A port, and a compass point.
            while self.scanner.eat(":") {
                id(&mut self.scanner)?;
            }
            if !self.scanner.eat(",") {
                return Ok(nodes);
            }
        }
    }

    fn attributes(&mut self) -> Result<Vec<Attribute<'a>>, ReadError> {
        let mut attributes = Vec::new();
        while self.scanner.eat("[") {
            while !self.scanner.eat("]") {
                let key = id(&mut self.scanner)?.to_lowercase();
                let has_value = self.scanner.eat("=");
                let is_html = self.scanner.peek() == Some('<');
                let value = if has_value { id(&mut self.scanner)? } else { "true".into() };
                attributes.push(Attribute { key, value, is_html });
                _ = self.scanner.eat(",") || self.scanner.eat(";");
            }
        }
        Ok(attributes)
    }
}
