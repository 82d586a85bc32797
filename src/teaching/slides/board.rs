//! A proof's lines, or the pseudocode's, as the paragraphs of a board.

use super::{Paragraph, Prominence, Word, grid::BoardRoom, variables, wording::Setting};
use crate::teaching::{
    lesson::BlockKind,
    proofs::{Line, Standing},
};

/// `lines` are those shown so far, of which the first is the claim, and `to_come` more follow. When the board
/// is full, it starts afresh from its last line, below the formulas of those before. With None for `room`,
/// all lines stay whole.
pub(crate) fn of_proof(
    title: &str,
    lines: &[Line],
    to_come: usize,
    room: Option<BoardRoom>,
    setting: &Setting,
) -> Vec<Paragraph> {
    let Some(last) = lines.len().checked_sub(1) else { return Vec::new() };
    let board = |first: usize, last: usize| -> Vec<Paragraph> {
        let name = Word::Strong(vec![Word::text(format!("{}. ", name_of(title)))]);
        let words = [name].into_iter().chain(statement(&lines[0], first == 1, last == 0, setting));
        let claim = Paragraph { kind: BlockKind::Quote, ..Paragraph::plain(words.collect()) };
        let step = |number: usize| {
            let is_current = number == last && room.is_some();
            let words = statement(&lines[number], true, is_current, setting);
            let prominence = if is_current { Prominence::Current } else { Prominence::Usual };
            Paragraph { kind: BlockKind::Numbered(number as u64), words, prominence }
        };
        [claim]
            .into_iter()
            .chain(summary(&lines[1..first], setting))
            .chain((first..=last).map(step))
            .collect()
    };
    let Some(room) = room else { return board(1, last) };
    // It goes through the clicks so far, so that a line keeps its place until the board starts afresh.
    let first = (2..=last).fold(1, |first, newest| {
        let starts = [first, newest - 1];
        starts.into_iter().find(|&start| room.holds(&board(start, newest))).unwrap_or(newest)
    });
    let shown = board(first, last);
    let coming = (lines.len()..lines.len() + to_come).map(|number| Paragraph {
        kind: BlockKind::Numbered(number as u64),
        words: Vec::new(),
        prominence: Prominence::Hidden,
    });
    let with_coming: Vec<Paragraph> = shown.iter().cloned().chain(coming).collect();
    // Only some of the numbers would make the proof look shorter than it is.
    if room.holds(&with_coming) { with_coming } else { shown }
}

/// The formulas of the first lines, side by side. None without any.
fn summary(lines: &[Line], setting: &Setting) -> Option<Paragraph> {
    let entry = |(line, number): (&Line, usize)| {
        let standing = match line.standing {
            Standing::Proved | Standing::Claim => "",
            Standing::Cited => ",\u{a0}cited",
            Standing::Assumed | Standing::Unmet => ",\u{a0}assumed",
        };
        let name = Word::Ink(setting.palette.line, vec![Word::text(format!("({number}{standing})\u{a0}"))]);
        [
            Word::Cell(vec![name, Word::Maths(in_colours_of_curves(&line.formula, line, setting))]),
            Word::text(" "),
        ]
    };
    (!lines.is_empty()).then(|| Paragraph::plain(lines.iter().zip(1..).flat_map(entry).collect()))
}

/// Lines still to come give way first, and then the earliest, for which three dots stand. The claim stays.
pub(crate) fn fitted(mut board: Vec<Paragraph>, room: BoardRoom) -> Vec<Paragraph> {
    let dots = Paragraph { kind: BlockKind::Heading, ..Paragraph::plain(vec![Word::text("⋯")]) };
    while !room.holds_in_least_type(&board) {
        let current = board.iter().position(|line| line.prominence == Prominence::Current).unwrap_or(0);
        let earliest = board[..current].iter().position(|line| matches!(line.kind, BlockKind::Numbered(_)));
        match earliest {
            _ if board.pop_if(|line| line.prominence == Prominence::Hidden).is_some() => {}
            Some(earliest) if board.contains(&dots) => _ = board.remove(earliest),
            Some(earliest) => board[earliest] = dots.clone(),
            None => break,
        }
    }
    board
}

fn name_of(title: &str) -> &str {
    title.split_once(':').map_or(title, |parts| parts.0)
}

/// As an author would write it, to make it their own. Each line keeps its picture.
pub(crate) fn as_lesson_text(title: &str, lines: &[Line]) -> String {
    let escaped = |words: &str| {
        let sign = |sign: char| if "*_$`{<".contains(sign) { format!("\\{sign}") } else { sign.into() };
        words.chars().map(sign).collect::<String>()
    };
    let written = |(number, line): (usize, &Line)| {
        let in_markdown = |word: Word| match word {
            Word::Maths(latex) => format!("${latex}$"),
            text => escaped(&Word::as_text(&[text])),
        };
        let words = variables::typeset_within(&leading_on(&line.reason));
        let (reason, formula) = (words.into_iter().map(in_markdown).collect::<String>(), &line.formula);
        let label = standing(line).map(|label| format!("**{}** ", label.trim())).unwrap_or_default();
        match number {
            0 => format!("> **{}.** {reason}${formula}$\n", name_of(title)),
            _ => format!("\n. . .\n@ from={number}\n{number}. {label}{reason}${formula}$\n"),
        }
    };
    lines.iter().enumerate().map(written).collect()
}

/// The reason leads to the formula, as a sentence leads to its conclusion.
fn statement(line: &Line, has_reason: bool, has_own_line: bool, setting: &Setting) -> Vec<Word> {
    let mut words = Vec::from_iter(standing(line).map(|label| Word::Strong(vec![Word::text(label)])));
    if has_reason {
        words.extend(variables::typeset_within(&leading_on(&line.reason)));
    }
    let formula = in_colours_of_curves(&line.formula, line, setting);
    words.push(if has_own_line { Word::Display(formula) } else { Word::Maths(formula) });
    words
}

/// A last sentence in two parts is complete, or is a remark, so a wide space follows it and no colon.
fn leading_on(reason: &str) -> String {
    let last_sentence = reason.rsplit(". ").next().unwrap_or(reason);
    match last_sentence.contains([':', ';']) {
        true => format!("{reason}\u{2002} "),
        false => format!("{}:\u{2005} ", reason.trim_end_matches('.')),
    }
}

/// The line's inequality for this instance.
pub(crate) fn numbers(line: &Line, setting: &Setting) -> Vec<Word> {
    let Some(numbers) = &line.numbers else { return Vec::new() };
    // Where just one side is a curve, the numbers compare other things than the formula does.
    let has_colours = line.curves.iter().all(Option::is_some);
    let numbers = if has_colours { in_colours_of_curves(numbers, line, setting) } else { numbers.clone() };
    vec![Word::text("In numbers: "), Word::Maths(numbers)]
}

/// Only while the line's own chart is the picture, since another has the same colours for other things.
fn in_colours_of_curves(latex: &str, line: &Line, setting: &Setting) -> String {
    let is_pictured = line.chart.as_ref().zip(setting.chart).is_some_and(|(own, it)| own.title == it.title);
    if !is_pictured || line.curves == [None; 2] {
        return latex.into();
    }
    let is_relation = |word: &&str| ["\\le", "\\ge", "=", "\\approx"].contains(word);
    let words: Vec<&str> = latex.split(' ').collect();
    let middle = words.iter().position(|word| ["\\le", "\\ge"].contains(word));
    let middle = middle.or(words.iter().position(is_relation)).unwrap_or(words.len());
    let mut coloured = Vec::new();
    for (side, curve) in [&words[..middle], &words[middle..]].into_iter().zip(line.curves) {
        // The relations stay outside, where a long formula can break.
        for run in side.chunk_by(|left, right| !is_relation(left) && !is_relation(right)) {
            coloured.push(match curve.filter(|_| !is_relation(&run[0])) {
                Some(curve) => format!("\\textcolor{{curve {}}}{{{}}}", curve + 1, run.join(" ")),
                None => run.join(" "),
            });
        }
    }
    setting.formula(&coloured.join(" "))
}

fn standing(line: &Line) -> Option<&'static str> {
    match line.standing {
        Standing::Proved | Standing::Claim => None,
        Standing::Cited => Some("Cited, not proved here. "),
        Standing::Assumed => Some("Assumed. "),
        Standing::Unmet => Some("Not met here, so the proof stops. "),
    }
}

/// `current` counts from 1. A line may have a plainer wording before its exact one.
pub(crate) fn of_pseudocode(lines: &[String], current: usize) -> Vec<Paragraph> {
    let line = |(text, number): (&String, u64)| {
        let exact = text.lines().last().unwrap_or_default();
        let indent = "\u{2002}".repeat(exact.len() - exact.trim_start().len());
        let prominence = if number == current as u64 { Prominence::Current } else { Prominence::Usual };
        let words = vec![Word::Text(indent + exact.trim_start())];
        Paragraph { kind: BlockKind::Numbered(number), words, prominence }
    };
    lines.iter().zip(1..).map(line).collect()
}
