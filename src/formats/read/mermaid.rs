//! Mermaid's flowcharts: nodes, their labels and the links between them.

use super::{
    Collector, Format, ReadError,
    lines::{self, Line},
};
use crate::model::TopicId;

pub(super) static FORMAT: Format = Format::of_graphs("mermaid", recognises, read);

const DIRECTIONS: [&str; 5] = ["TD", "TB", "BT", "LR", "RL"];
/// They start statements about looks and grouping.
const OTHER_STATEMENTS: [&str; 8] =
    ["subgraph", "end", "style", "classDef", "class", "click", "linkStyle", "direction"];

fn recognises(text: &str) -> bool {
    let mut lines = lines::data(text).map(|line| line.text);
    let first = lines.next().unwrap_or_default().split(';').next().unwrap_or_default();
    let words: Vec<_> = first.split_whitespace().take(3).collect();
    // DOT can call its graph LR too.
    let opens_block = lines.next().is_some_and(|line| line.trim_start().starts_with(['{', '[']));
    match words[..] {
        ["flowchart"] => true,
        ["graph" | "flowchart", direction] => DIRECTIONS.contains(&direction) && !opens_block,
        _ => false,
    }
}

fn read(text: &str, collector: &mut Collector) -> Result<(), ReadError> {
    for (index, line) in lines::data(text).enumerate() {
        collector.reached(line.text);
        let mut rest =
            if index == 0 { line.text.split_once(';').map_or("", |parts| parts.1) } else { line.text };
        loop {
            rest = rest.trim_start_matches([' ', '\t', ';']);
            if rest.is_empty() || rest.starts_with("%%") {
                break;
            }
            if OTHER_STATEMENTS.contains(&rest.split([' ', ';']).next().unwrap_or_default()) {
                collector.tally("Ignored the style or grouping in", "line", 1);
                break;
            }
            chain(line, &mut rest, collector)?;
        }
    }
    Ok(())
}

fn chain(line: Line, rest: &mut &str, collector: &mut Collector) -> Result<(), ReadError> {
    let mut sources = nodes(line, rest, collector)?;
    while let Some(is_directed) = link(rest) {
        let targets = nodes(line, rest, collector)?;
        for &from in &sources {
            for &to in &targets {
                collector.ignore(false, is_directed);
                collector.edge(from, to)?;
            }
        }
        sources = targets;
    }
    match rest.is_empty() || rest.starts_with([';', '%']) {
        true => Ok(()),
        false => Err(ReadError::expected(line.number, "a link such as -->", rest)),
    }
}

/// `a[Label] & b`.
fn nodes(line: Line, rest: &mut &str, collector: &mut Collector) -> Result<Vec<TopicId>, ReadError> {
    const MOST_JOINED: usize = 1000;
    let mut topics = Vec::new();
    loop {
        let text = rest.trim_start();
        let is_in_id = |&(at, c): &(usize, char)| {
            c.is_alphanumeric() || c == '_' || c == '-' && text[at + 1..].starts_with(char::is_alphanumeric)
        };
        let end = text.char_indices().find(|sign| !is_in_id(sign)).map_or(text.len(), |sign| sign.0);
        if end == 0 || topics.len() == MOST_JOINED {
            return Err(ReadError::expected(line.number, "a node", text));
        }
        let topic = collector.topic(&text[..end]);
        topics.push(topic);
        *rest = &text[end..];
        if rest.starts_with(['[', '(', '{', '>']) {
            let label =
                label(rest).ok_or_else(|| line.error("a node's bracket is opened and not closed."))?;
            collector.label(topic, label);
        }
        if let Some(class) = rest.strip_prefix(":::") {
            *rest = class.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
        }
        *rest = rest.trim_start();
        let Some(more) = rest.strip_prefix('&') else { return Ok(topics) };
        *rest = more;
    }
}

fn label<'a>(rest: &mut &'a str) -> Option<&'a str> {
    let inner = rest.trim_start_matches(['[', '(', '{', '>', '/', '\\']);
    let (label, after) = match inner.strip_prefix('"') {
        Some(quoted) => quoted.split_once('"')?,
        None => inner.split_at(inner.find([']', ')', '}'])?),
    };
    *rest = after.trim_start_matches([']', ')', '}', '/', '\\']);
    Some(label.trim_end_matches(['/', '\\']))
}

/// Takes a link with its text, and tells whether it is an arrow.
fn link(rest: &mut &str) -> Option<bool> {
    let is_stroke = |c: char| matches!(c, '-' | '=' | '.' | '~');
    let start = rest.trim_start_matches('<');
    let mut after = start.trim_start_matches(is_stroke);
    match start.len() - after.len() {
        ..2 => return None,
        // Two strokes open a text, as in `-- likes -->`.
        2 if after.starts_with(' ') => {
            let closing = ["--", "==", ".-"].iter().filter_map(|sign| after.find(sign)).min();
            after = closing.map_or(after, |at| after[at..].trim_start_matches(is_stroke));
        }
        _ => {}
    }
    let head = after.strip_prefix('>').or(after.strip_prefix("o ")).or(after.strip_prefix("x "));
    let after = head.unwrap_or(after).trim_start();
    *rest = after.strip_prefix('|').and_then(|text| text.split_once('|')).map_or(after, |parts| parts.1);
    Some(head.is_some())
}
