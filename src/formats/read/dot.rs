//! Graphviz's DOT. A node with `request=true`, as we write for a wide request, stands for its neighbours.

use std::{borrow::Cow, collections::HashSet};

use super::{Collector, Format, ReadError, Repeats, check_depth, lines, scanner::Scanner, xml::unescape};
use crate::{
    formats::MOST_REQUESTS,
    model::{TopicId, words::whole},
};

pub(super) static FORMAT: Format =
    Format::of_graphs("dot", |text| enter_graph(&mut Scanner::new(text)).is_ok(), read);

fn is_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || c == '.' || !c.is_ascii() && !c.is_whitespace()
}

fn eat_keyword(scanner: &mut Scanner, keyword: &str) -> bool {
    let mut ahead = scanner.clone();
    ahead.take_while(is_word).eq_ignore_ascii_case(keyword).then(|| *scanner = ahead).is_some()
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
            Ok(scanner.take(end.ok_or_else(|| unclosed(scanner, "an HTML label"))? + 1).into())
        }
        _ => {
            let sign = usize::from(first == Some('-'));
            match scanner.rest[sign..].find(|c| !is_word(c)).unwrap_or(scanner.rest.len() - sign) {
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
    let mut parser = Parser { scanner, collector, is_directed, pairs: 0, hubs: HashSet::new() };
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
            if ["graph", "node", "edge"].iter().any(|keyword| eat_keyword(&mut self.scanner, keyword)) {
                self.attributes()?;
            } else if !self.scanner.eat(";") && !self.setting_or_hub()? {
                self.statement(depth, &mut nodes)?;
            }
        }
        let mut seen = HashSet::new();
        nodes.retain(|&node| depth > 1 && seen.insert(node));
        Ok(nodes)
    }

    /// `key = value`, or a statement about a hub. False, with nothing read, for any other.
    fn setting_or_hub(&mut self) -> Result<bool, ReadError> {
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
                let members = self.operand(2)?;
                self.attributes()?;
                return self.collector.request(&members).map(|()| true);
            }
            if self.attributes()?.iter().any(|(key, value)| key == "request" && value == "true") {
                self.hubs.insert(name.into());
                return Ok(true);
            }
        }
        self.scanner = start;
        Ok(false)
    }

    fn statement(&mut self, depth: usize, nodes: &mut Vec<TopicId>) -> Result<(), ReadError> {
        let is_node = self.scanner.peek() != Some('{');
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
        for (key, value) in self.attributes()? {
            match (key.as_str(), &from[..]) {
                ("weight", _) => self.collector.tally("Ignored", "weight", edges),
                ("label", &[node]) if edges == 0 && is_node => {
                    plain_label(&value).into_iter().for_each(|label| self.collector.label(node, &label))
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

    /// A subgraph, or nodes with commas between them.
    fn operand(&mut self, depth: usize) -> Result<Vec<TopicId>, ReadError> {
        let is_subgraph = eat_keyword(&mut self.scanner, "subgraph");
        if is_subgraph && self.scanner.peek() != Some('{') {
            id(&mut self.scanner)?;
        }
        if self.scanner.eat("{") {
            return self.block(depth + 1);
        }
        if is_subgraph {
            return Err(self.scanner.expected("the subgraph's {"));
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

    fn attributes(&mut self) -> Result<Vec<(String, Cow<'a, str>)>, ReadError> {
        let mut attributes = Vec::new();
        while self.scanner.eat("[") {
            while !self.scanner.eat("]") {
                let key = id(&mut self.scanner)?.to_lowercase();
                attributes
                    .push((key, if self.scanner.eat("=") { id(&mut self.scanner)? } else { "true".into() }));
                _ = self.scanner.eat(",") || self.scanner.eat(";");
            }
        }
        Ok(attributes)
    }
}

/// None for a record, an HTML table or a label that refers to the node's name.
fn plain_label(label: &str) -> Option<String> {
    let parts: Vec<_> = label.split("\\\\").collect();
    let is_markup = label.starts_with('<') && label.ends_with('>')
        || label.contains('|')
        || parts.iter().any(|part| part.contains("\\N"));
    let plain = |part: &&str| part.replace("\\n", " ").replace("\\l", " ").replace("\\r", " ");
    (!is_markup).then(|| unescape(&parts.iter().map(plain).collect::<Vec<_>>().join("\\")))
}
