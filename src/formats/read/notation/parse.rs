//! The grammar. A statement is a line, or several while a bracket is open:
//!
//! ```text
//! statement := bullet? (name (":" | "="))? items
//! items     := item (("," | ";")? item)*
//! item      := part (link part)* | part ":" item
//! part      := name | name? "(" items ")" | "[" items "]" | "{" items "}"
//! ```

use std::borrow::Cow;

use super::signs::{self, BRACKETS, COMMAS, SEMICOLONS};
use crate::formats::{
    MOST_REQUESTS, ReadError,
    read::{
        lines::{self, Line},
        nesting::check_depth,
    },
};

/// So that the tree of a large file stays within memory.
const MOST_NODES: usize = 4 * MOST_REQUESTS;

pub(super) enum Node<'a> {
    Name(Cow<'a, str>),
    /// With its text, brackets included.
    Group(Vec<Node<'a>>, &'a str),
    Chain(Vec<Node<'a>>),
    Entry(Box<(Node<'a>, Node<'a>)>),
}

pub(in crate::formats::read) struct Statement<'a> {
    pub(in crate::formats::read) line: Line<'a>,
    pub(super) key: Option<Cow<'a, str>>,
    /// Its key stands before `=`.
    pub(super) is_definition: bool,
    pub(super) has_bullet: bool,
    pub(super) items: Vec<Node<'a>>,
}

/// What a dash within a word is.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::formats::read) enum Dashes {
    PartOfName,
    Link,
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    dashes: Dashes,
    /// With no comma anywhere, spaces part the names.
    has_commas: bool,
    nodes: usize,
}

/// Each statement from the start of the text. After an error there are no more.
pub(in crate::formats::read) fn statements(
    text: &str,
    dashes: Dashes,
) -> impl Iterator<Item = Result<Statement<'_>, ReadError>> {
    let has_commas = lines::data(text).any(|line| line.text.contains(COMMAS));
    let mut parser = Parser { text, rest: text, dashes, has_commas, nodes: 0 };
    let mut number = 1;
    std::iter::from_fn(move || {
        while !parser.rest.is_empty() {
            let line = Line { number, text: parser.rest.lines().next().unwrap_or_default() };
            let start = parser.rest;
            let statement = (!line.is_blank() && !line.is_comment()).then(|| parser.statement(line));
            parser.rest = match statement {
                Some(Err(_)) => "",
                _ => parser.rest.split_once('\n').map_or("", |(_, rest)| rest),
            };
            number += start[..start.len() - parser.rest.len()].matches('\n').count();
            if statement.is_some() {
                return statement;
            }
        }
        None
    })
}

impl<'a> Parser<'a> {
    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    fn line(&self) -> usize {
        ReadError::line_of(self.text, self.offset())
    }

    fn expected(&self, wanted: &str) -> ReadError {
        ReadError::expected(self.line(), wanted, self.rest.lines().next().unwrap_or_default())
    }

    /// Skips spaces and a comment; inside brackets, line ends too. Tells whether it passed a line end.
    fn skip(&mut self, depth: usize) -> bool {
        let start = self.rest;
        loop {
            self.rest = self.rest.trim_start_matches(|c: char| c.is_whitespace() && (depth > 0 || c != '\n'));
            if !self.rest.starts_with("# ") {
                return start[..start.len() - self.rest.len()].contains('\n');
            }
            self.rest = &self.rest[self.rest.find('\n').unwrap_or(self.rest.len())..];
        }
    }

    fn eat(&mut self, signs: &[char]) -> bool {
        self.rest.strip_prefix(signs).map(|rest| self.rest = rest).is_some()
    }

    fn statement(&mut self, line: Line<'a>) -> Result<Statement<'a>, ReadError> {
        let after_bullet = signs::without_bullet(line.text);
        self.rest = &self.rest[line.text.len() - after_bullet.unwrap_or(line.text).len()..];
        let (key, is_definition) = self.key().unzip();
        let items = self.items(0, None)?;
        Ok(Statement {
            line,
            key,
            is_definition: is_definition == Some(true),
            has_bullet: after_bullet.is_some(),
            items,
        })
    }

    /// Takes `name:` or `name =` off the start, and tells whether it was the second.
    fn key(&mut self) -> Option<(Cow<'a, str>, bool)> {
        let start = self.rest;
        self.skip(0);
        if self.rest.starts_with(signs::is_bracket) {
            return None;
        }
        let key = match self.part(0) {
            Ok(Node::Name(name)) => Some(name),
            // As in `E(G) = …`.
            Ok(Node::Group(_, text)) => Some(text.into()),
            _ => None,
        };
        self.skip(0);
        let has_colon = self.eat(&[':', '：']);
        let has_equals = !self.rest.starts_with("=>") && self.eat(&['=']);
        let found = key.filter(|_| has_colon || has_equals).map(|key| (key, has_equals));
        if found.is_none() {
            self.rest = start;
        }
        found
    }

    /// Up to the closing bracket, or to the end of the line.
    fn items(&mut self, depth: usize, closing: Option<char>) -> Result<Vec<Node<'a>>, ReadError> {
        check_depth(depth, || self.line())?;
        let opening = self.offset();
        let mut rows = vec![Vec::new()];
        let mut has_commas = false;
        loop {
            // MATLAB parts a matrix's rows by semicolons or by line ends.
            let is_new_line = self.skip(depth) && depth == 1 && closing == Some(']') && !has_commas;
            let ends_row = self.eat(&SEMICOLONS) || is_new_line;
            if ends_row && rows.last().is_some_and(|row| !row.is_empty()) {
                rows.push(Vec::new());
            }
            match closing {
                _ if ends_row => {}
                _ if self.eat(&COMMAS) => has_commas = true,
                Some(closing) if self.eat(&[closing]) => break,
                Some(_) if self.rest.is_empty() => {
                    let line = ReadError::line_of(self.text, opening);
                    return Err(ReadError::at(line, "a bracket is opened and not closed."));
                }
                None if self.rest.is_empty() || self.rest.starts_with('\n') => break,
                _ => {
                    let last = rows.len() - 1;
                    rows[last].push(self.item(depth)?);
                }
            }
        }
        let parts_at_spaces = !has_commas && (closing == Some(']') || !self.has_commas);
        rows.retain(|row| !row.is_empty());
        let is_names = |row: &Vec<Node>| row.iter().all(|item| matches!(item, Node::Name(_)));
        let mut rows: Vec<_> =
            rows.into_iter().map(|row| if parts_at_spaces { words(row) } else { row }).collect();
        if rows.len() > 1 && rows.iter().all(is_names) && rows.iter().any(|row| row.len() > 1) {
            let text = &self.text[opening..self.offset()];
            return Ok(rows.into_iter().map(|row| Node::Group(row, text)).collect());
        }
        Ok(if rows.len() == 1 { rows.remove(0) } else { rows.into_iter().flatten().collect() })
    }

    fn item(&mut self, depth: usize) -> Result<Node<'a>, ReadError> {
        let first = self.part(depth)?;
        let mut parts = Vec::new();
        while let Some(length) = self.link() {
            self.rest = &self.rest.trim_start_matches([' ', '\t'])[length..];
            self.skip(depth);
            parts.push(self.part(depth)?);
        }
        if !parts.is_empty() {
            self.skip_weight();
            parts.insert(0, first);
            return Ok(Node::Chain(parts));
        }
        let before = self.rest;
        self.skip(depth);
        if depth > 0 && self.eat(&[':', '=']) {
            check_depth(depth + 1, || self.line())?;
            self.skip(depth);
            return Ok(Node::Entry(Box::new((first, self.item(depth + 1)?))));
        }
        let is_bare = matches!(first, Node::Name(Cow::Borrowed(_)));
        if is_bare && self.rest.starts_with(|c| BRACKETS.iter().any(|pair| pair.0 == c)) {
            return Err(self.expected("a comma before the bracket"));
        }
        self.rest = before;
        Ok(first)
    }

    /// The length of the link that comes next, after any spaces.
    fn link(&self) -> Option<usize> {
        let rest = self.rest.trim_start_matches([' ', '\t']);
        let is_dash = self.dashes == Dashes::Link && rest.starts_with('-');
        signs::link_at(rest, rest.len() < self.rest.len()).or(is_dash.then_some(1))
    }

    /// As in `a - b: 5`, `a - b (5)` and `a -> b [weight=5]`.
    fn skip_weight(&mut self) {
        let rest = self.rest.trim_start_matches([' ', '\t']);
        let end = rest.char_indices().take(200).find(|(_, c)| matches!(c, '\n' | ';')).map(|found| found.0);
        let tail = end.map_or(rest, |end| &rest[..end]).trim_end();
        let is_number =
            |text: &str| lines::number(text.trim_matches([' ', ':', '=', '(', ')', ','])).is_some();
        let is_weight = tail.starts_with([':', '=', '(']) && tail.len() < 40 && is_number(tail);
        if is_weight || tail.starts_with('[') && tail.ends_with(']') && tail.contains('=') {
            self.rest = &rest[tail.len()..];
        }
    }

    fn part(&mut self, depth: usize) -> Result<Node<'a>, ReadError> {
        self.nodes += 1;
        if self.nodes > MOST_NODES {
            return Err(ReadError::new(
                "The file has more names and brackets than this notation can hold. \
                Write one request a line.",
            ));
        }
        if let Some(name) = self.quoted()? {
            return Ok(Node::Name(name.into()));
        }
        let start = self.offset();
        let name = self.bare(depth);
        let bracket = BRACKETS.iter().find(|pair| self.rest.starts_with(pair.0));
        // A name before a bracket is a wrapper, as in `set([…])`, or a label, as in `e1(a, b)`.
        let is_wrapper = name.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '.'));
        match bracket.filter(|pair| name.is_empty() || pair.0 == '(' && is_wrapper) {
            Some(&(opening, closing)) => {
                self.eat(&[opening]);
                let items = self.items(depth + 1, Some(closing))?;
                let text = &self.text[start..self.offset()];
                if depth == 0 {
                    self.eat(&['.']);
                }
                Ok(Node::Group(items, text))
            }
            None if name.is_empty() => Err(self.expected("a name")),
            None => Ok(Node::Name(name.into())),
        }
    }

    /// Up to the next sign, without the spaces before it.
    fn bare(&mut self, depth: usize) -> &'a str {
        let rest = self.rest;
        let mut previous = '(';
        let is_end = |&(at, sign): &(usize, char)| {
            let before = std::mem::replace(&mut previous, sign);
            let after = &rest[at + sign.len_utf8()..];
            let is_in_time = before.is_ascii_digit() && after.starts_with(|c: char| c.is_ascii_digit());
            match sign {
                ':' => !after.starts_with('/') && (depth > 0 || !is_in_time),
                '\n' | '：' | '=' => true,
                '#' => before == ' ' && after.starts_with(' '),
                '-' if self.dashes == Dashes::Link => at > 0,
                // In `1-2 2-3` a space ends a chain.
                ' ' => follows_chain(&self.text[..self.offset()], after),
                _ if sign.is_alphanumeric() => false,
                _ => {
                    signs::is_bracket(sign)
                        || COMMAS.contains(&sign)
                        || SEMICOLONS.contains(&sign)
                        || signs::link_at(&rest[at..], before.is_whitespace()).is_some()
                }
            }
        };
        let name = rest[..rest.char_indices().find(is_end).map_or(rest.len(), |end| end.0)].trim_end();
        self.rest = &rest[name.len()..];
        name
    }

    /// In Python's, JSON's or CSV's manner.
    fn quoted(&mut self) -> Result<Option<String>, ReadError> {
        let pairs = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];
        let Some((opening, closing)) = pairs.into_iter().find(|pair| self.rest.starts_with(pair.0)) else {
            return Ok(None);
        };
        let inner = &self.rest[opening.len_utf8()..];
        let mut signs = inner.char_indices().take_while(|sign| sign.1 != '\n').peekable();
        let mut name = String::new();
        while let Some((at, sign)) = signs.next() {
            if sign == closing && signs.next_if(|next| next.1 == '"' && closing == '"').is_none() {
                let as_json = || serde_json::from_str(&format!("\"{}\"", &inner[..at])).ok();
                self.rest = &inner[at + closing.len_utf8()..];
                return Ok(Some(inner[..at].contains('\\').then(as_json).flatten().unwrap_or(name)));
            }
            let escaped = signs.next_if(|next| sign == '\\' && (next.1 == closing || next.1 == '\\'));
            name.push(escaped.map_or(sign, |next| next.1));
        }
        match opening {
            '"' => Err(ReadError::at(self.line(), "a quotation mark is opened and not closed.")),
            _ => Ok(None),
        }
    }
}

/// Whether the word before a space hangs on a link with no spaces, and the word after it has one too.
fn follows_chain(before: &str, after: &str) -> bool {
    let is_link_sign = |c: char| matches!(c, '-' | '>' | '→' | '–' | '—');
    let mut next_word = after.chars().take(100).take_while(|c| !c.is_whitespace());
    before.ends_with(is_link_sign)
        && next_word.next().is_some_and(char::is_alphanumeric)
        && next_word.any(is_link_sign)
}

/// Parts each name that is not quoted at its spaces.
fn words(items: Vec<Node>) -> Vec<Node> {
    let mut words = Vec::with_capacity(items.len());
    for item in items {
        match item {
            Node::Name(Cow::Borrowed(name)) => {
                words.extend(name.split_whitespace().map(|w| Node::Name(w.into())))
            }
            other => words.push(other),
        }
    }
    words
}
