//! The ways in which a text can fall into rows and cells, and the evidence for each.

use crate::formats::{
    ReadError,
    read::{
        cells::{Splitter, has_bare},
        lines::{self, Line},
        notation::{self, Dashes},
    },
};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Syntax {
    Delimited(Splitter),
    /// Each 0 or 1 is a cell.
    Digits,
    Typed(Dashes),
}

const fn delimited(delimiter: char) -> Syntax {
    Syntax::Delimited(Splitter { delimiter })
}

const NAMES: [(Syntax, &str); 9] = [
    (delimited(','), "comma"),
    (delimited(';'), "semicolon"),
    (delimited('\t'), "tab"),
    (delimited(' '), "space"),
    (delimited('|'), "bar"),
    (delimited('，'), "wide-comma"),
    (Syntax::Digits, "digits"),
    (Syntax::Typed(Dashes::PartOfName), "typed"),
    (Syntax::Typed(Dashes::Link), "dashes"),
];
const SAMPLE_LINES: usize = 500;

/// The values that [`ReadOptions::syntax`](crate::ReadOptions::syntax) takes.
pub fn syntax_names() -> impl Iterator<Item = &'static str> {
    NAMES.iter().map(|name| name.1)
}

impl Syntax {
    pub(super) fn named(name: &str) -> Result<Self, ReadError> {
        let known = NAMES.iter().find(|known| known.1.eq_ignore_ascii_case(name));
        known.map(|known| known.0).ok_or_else(|| {
            let names: Vec<_> = syntax_names().collect();
            ReadError::new(format!("There is no syntax “{name}”. Choose from {}.", names.join(", ")))
        })
    }

    /// None for a separator that only the file's own `sep=` can give.
    pub(super) fn name(self) -> Option<&'static str> {
        NAMES.iter().find(|known| known.0 == self).map(|known| known.1)
    }
}

/// A line that only rules off a table's header, as in Markdown.
pub(super) fn is_rule(line: Line) -> bool {
    let text = line.text.trim();
    text.starts_with(['-', '|', '+', ':', '='])
        && (text.contains("---")
            || text.contains("===")
            || text.contains("-|")
            || text.contains("- |")
            || text.contains("-:"))
        && text.chars().all(|sign| "-|+:= \t".contains(sign))
        && (text.contains("--") || text.contains("==") || !text.contains(' ') || text.contains(':'))
}

/// Each syntax that the text gives any sign of, with points for how strongly.
pub(super) fn candidates(text: &str) -> Vec<(Syntax, f32)> {
    let usual = Splitter::for_file(text);
    let sample: Vec<Line> = lines::data(text).filter(|&line| !is_rule(line)).take(SAMPLE_LINES).collect();
    let share = |test: &dyn Fn(&str) -> bool| {
        sample.iter().filter(|line| test(line.text.trim())).count() as f32 / sample.len().max(1) as f32
    };
    let with = |sign: char| share(&|line| has_bare(line, sign));
    let is_even = |delimiter: char| {
        let mut cells = Vec::new();
        let mut width = |&line| Splitter { delimiter }.split(line, &mut cells).map_or(0, |()| cells.len());
        let widths: Vec<usize> = sample.iter().map(&mut width).collect();
        widths.len() >= 2 && widths.iter().all(|&width| width == widths[0] && width >= 2)
    };
    let mut found = vec![(Syntax::Delimited(usual), 0.0)];
    for sign in ['|', '，'] {
        let is_inside_cells =
            usual.delimiter != ' ' && with(usual.delimiter) == 1.0 && is_even(usual.delimiter);
        let is_ruled = sign == '|' && lines::data(text).take(8).any(is_rule);
        if with(sign) >= 0.5 && (is_ruled || !is_inside_cells) {
            found.push((delimited(sign), if is_ruled { 8.0 } else { 1.0 }));
        }
    }
    if usual.delimiter != ' ' && !is_even(usual.delimiter) {
        let is_rare = with(usual.delimiter) < 0.7;
        let others =
            [',', ';', ' '].into_iter().filter(|&sign| sign != usual.delimiter && (sign != ' ' || is_rare));
        found.extend(others.filter(|&sign| is_even(sign)).map(|sign| (delimited(sign), -2.0)));
    }
    let width = sample.first().map_or(0, |line| line.text.trim().len());
    let is_digits = |line: &str| line.len() == width && line.bytes().all(|byte| matches!(byte, b'0' | b'1'));
    if width >= 3 && sample.len() >= 3 && share(&is_digits) == 1.0 {
        found.push((Syntax::Digits, 0.0));
    }
    let opens_bracket = sample.first().is_some_and(|line| line.text.contains(['[', '{', '(']));
    if opens_bracket || share(&notation::has_notation) >= 0.5 {
        found.push((Syntax::Typed(Dashes::PartOfName), 0.0));
    }
    if share(&has_inner_dash) >= 0.5 {
        found.push((Syntax::Typed(Dashes::Link), 0.0));
    }
    found
}

fn has_inner_dash(line: &str) -> bool {
    let is_inner = |(at, _): (usize, &str)| {
        line[..at].trim_end().ends_with(char::is_alphanumeric)
            && line[at + 1..].starts_with(char::is_alphanumeric)
            || line[..at].ends_with(char::is_alphanumeric) && line[at + 1..].starts_with(' ')
    };
    line.match_indices('-').any(is_inner)
}

/// Points for taking lines such as `#news #sport` as rows, if there is any sign that they are.
pub(super) fn points_for_tags(text: &str) -> Option<f32> {
    let sample =
        || lines::all(text).take(SAMPLE_LINES).filter(|line| line.starts_with_tag() || !line.is_comment());
    let has_inner_tag = |line: Line| {
        let mut words = line.text.trim().split([' ', '\t', ',', ';']).skip(1);
        words.any(|text| text.starts_with('#') && Line { text, ..line }.starts_with_tag())
    };
    (sample().any(Line::starts_with_tag) && sample().any(has_inner_tag)).then_some(3.0)
}
