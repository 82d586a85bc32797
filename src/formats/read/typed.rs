//! The Text pane: plain lines and notation side by side, each line by itself, so that it keeps its meaning
//! while others are typed. Repeats stay, and nothing is skipped as a title.

use std::collections::HashMap;

use super::{
    catalogue,
    cells::Splitter,
    choose, columns,
    lines::{self, Line},
    notation::{self, Dashes, Rows},
    sets, xml,
};
use crate::{
    formats::{Collector, ReadError, ReadOptions, Repeats},
    model::Instance,
};

pub(crate) fn parse(text: &str) -> Result<Instance, ReadError> {
    let mut collector = Collector::default();
    collector.keeps_spelling = true;
    if is_one_document(text) {
        let format = choose::best(text, &ReadOptions::default(), &mut collector)?.format;
        return Ok(collector.finish(format.id, None, format.repeats)?.instance);
    }
    let splitter = Splitter::for_typing(text);
    let mut cells = Vec::new();
    let blocks = blocks(text);
    let mut words = HashMap::new();
    text.split(['\n', ',', ';', '-', ' ']).for_each(|word| *words.entry(word).or_default() += 1);
    for &block in &blocks {
        let dashes = if has_linking_dashes(block.text, &words) { Dashes::Link } else { Dashes::PartOfName };
        let is_notation = dashes == Dashes::Link || notation::has_notation(block.text);
        match is_notation.then(|| typed_rows(block, dashes, blocks.len())) {
            Some(Ok(rows)) => {
                let mut rows = rows.rows.iter().map(|row| row.cells.iter().map(|cell| &**cell));
                rows.try_for_each(|cells| sets::request(cells, &mut collector))?;
            }
            // A name such as `Jazz (live)` is no notation, and no mistake.
            Some(Err(error)) if !is_plain_enough(block.text) => return Err(error.shifted(block.number - 1)),
            _ => {
                splitter.split(block, &mut cells)?;
                sets::request(cells.iter().map(|cell| &**cell), &mut collector)?;
            }
        }
    }
    Ok(collector.finish("sets", None, Repeats::Keep)?.instance)
}

/// A diagram, a table, markup, records or a matrix: it is read as a file would be.
fn is_one_document(text: &str) -> bool {
    let first = lines::data(text).next().map_or("", |line| line.text.trim());
    let is_markdown = lines::data(text).nth(1).is_some_and(|line| {
        line.text.contains('|') && line.text.contains("--") && !line.text.contains(char::is_alphanumeric)
    });
    let is_literal = first.starts_with(['[', '{']) && blocks(text).len() == 1;
    let is_diagram =
        catalogue::signed(text).is_some_and(|(format, start)| format.id == "mermaid" && start == 0);
    is_markdown
        || is_diagram
        || is_markup(text)
        || is_square_of_bits(text)
        || has_clear_header(text)
        || is_literal && (text.contains(':') || !text.contains(|c: char| c.is_alphanumeric() && c > '1'))
}

fn is_markup(text: &str) -> bool {
    let is_closed = xml::root_name(text).is_some() && text.contains("</") && text.trim_end().ends_with('>');
    is_closed || xml::refuse_unknown(text).is_err()
}

/// As requests, its rows would only repeat the topics 0 and 1. One row may be uneven, so that it is named.
fn is_square_of_bits(text: &str) -> bool {
    let rows = || lines::data(text);
    let size = rows().count();
    size >= 3
        && rows().flat_map(Line::fields).all(|field| matches!(field, "0" | "1" | "0.0" | "1.0"))
        && rows().filter(|row| row.fields().count() != size).count() <= 1
}

/// Headings that are no topics below. People type a space after a comma, and programs write none.
fn has_clear_header(text: &str) -> bool {
    let mut rows = lines::data(text).take(200);
    let Some(first) = rows.next() else { return false };
    let splitter = Splitter::for_typing(first.text);
    let (mut header, mut cells) = (Vec::new(), Vec::new());
    if splitter.delimiter == ' ' || splitter.split(first, &mut header).is_err() {
        return false;
    }
    let spaced = format!("{} ", splitter.delimiter);
    let is_typed = first.text.split('"').step_by(2).any(|part| part.contains(&spaced));
    let is_clear = columns::meaning(&header).is_some() || columns::are_headings(&header);
    let recurs = |row| {
        splitter.split(row, &mut cells).is_ok()
            && cells != header
            && cells.iter().any(|cell| !cell.is_empty() && header.contains(cell))
    };
    is_clear && !is_typed && lines::data(text).nth(1).is_some() && !rows.any(recurs)
}

fn bracket_balance(text: &str) -> isize {
    let count =
        |signs: [char; 3]| text.split('"').step_by(2).map(|part| part.matches(signs).count()).sum::<usize>();
    count(['(', '[', '{']) as isize - count([')', ']', '}']) as isize
}

/// The lines, each with those that follow while its brackets are open.
fn blocks(text: &str) -> Vec<Line<'_>> {
    let offset = |piece: &str| piece.as_ptr().addr() - text.as_ptr().addr();
    let mut blocks: Vec<Line> = Vec::new();
    let mut open = 0;
    for line in lines::data(text) {
        match blocks.last_mut().filter(|_| open > 0) {
            Some(block) => block.text = &text[offset(block.text)..offset(line.text) + line.text.len()],
            None => blocks.push(line),
        }
        open = (open + bracket_balance(line.text)).max(0);
    }
    blocks
}

/// `a-b` alone is a pair. In `Wi-Fi, E-mail` the hyphens are links only if the ends turn up again.
fn has_linking_dashes(line: &str, words: &HashMap<&str, usize>) -> bool {
    let items: Vec<&str> = line.split([',', ';']).map(str::trim).filter(|item| !item.is_empty()).collect();
    let is_hyphenated = |item: &&str| {
        item.trim_matches('-').contains('-')
            && !item.contains(['"', '>', '<'])
            && !item.contains("--")
            && !item.contains(" - ")
    };
    let recurs = |end: &str| words.get(end) > Some(&1);
    !items.is_empty()
        && items.iter().all(is_hyphenated)
        && (items.len() == 1 || items.iter().all(|item| item.split('-').any(recurs)))
}

fn typed_rows(block: Line<'_>, dashes: Dashes, blocks: usize) -> Result<Rows<'_>, ReadError> {
    let statements = notation::statements(block.text, dashes).collect::<Result<Vec<_>, _>>()?;
    let mut rows = notation::rows(&statements)?;
    // `V = {…}` only lists the topics of the lines that follow.
    if blocks > 1
        && rows.keys.iter().flatten().any(|key| ["V", "G"].contains(&&**key))
        && block.text.contains('=')
    {
        rows.rows.clear();
    }
    Ok(rows)
}

fn is_plain_enough(line: &str) -> bool {
    bracket_balance(line) == 0
        && !line.contains('\n')
        && line.trim_end().ends_with(|c: char| c.is_alphanumeric() || ")]\",".contains(c))
}
