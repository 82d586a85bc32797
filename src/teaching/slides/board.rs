//! A proof's lines, or the pseudocode's, as the paragraphs of a board.

use super::{Paragraph, Prominence, Word, grid};
use crate::teaching::{
    lesson::BlockKind,
    proofs::{Line, Standing},
};

/// A formula that starts with a word would otherwise read as the next sentence.
const BEFORE_FORMULA: &str = "\u{2002} ";

const INDICES: [(char, &str); 4] = [('ᵢ', "_i"), ('ₓ', "_x"), ('₁', "_1"), ('₂', "_2")];

/// `lines` are those shown so far, of which the first is the claim, and `to_come` more follow. Unless it
/// `is_whole`, the earliest lines lose their reasons, and then their places, until the rest fit.
pub(crate) fn of_proof(
    title: &str,
    lines: &[Line],
    to_come: usize,
    is_whole: bool,
    has_lead: bool,
) -> Vec<Paragraph> {
    let Some((claim, steps)) = lines.split_first() else { return Vec::new() };
    let mut words = vec![Word::Strong(vec![Word::text(format!("{}. ", name_of(title)))])];
    if steps.is_empty() || is_whole {
        words.extend(reason(claim));
    }
    words.push(formula(claim, steps.is_empty()));
    let claim = Paragraph { kind: BlockKind::Quote, ..Paragraph::plain(words) };

    let board = |first_with_reason: usize| -> Vec<Paragraph> {
        let step = |(index, line): (usize, &Line)| {
            step(line, index + 1, index >= first_with_reason, index + 1 == steps.len() && !is_whole)
        };
        [claim.clone()].into_iter().chain(steps.iter().enumerate().map(step)).collect()
    };
    if is_whole {
        return board(0);
    }
    let last = steps.len().saturating_sub(1);
    let fitting = (0..last).map(board).find(|board| grid::fit_on_a_board(board, has_lead));
    let coming = (lines.len()..lines.len() + to_come).map(|number| Paragraph {
        kind: BlockKind::Numbered(number as u64),
        words: Vec::new(),
        prominence: Prominence::Hidden,
    });
    let shown = fitting.unwrap_or_else(|| board(last));
    let with_coming: Vec<Paragraph> = shown.iter().cloned().chain(coming).collect();
    // Only some of the numbers would make the proof look shorter than it is.
    if grid::fit_on_a_board(&with_coming, has_lead) { with_coming } else { fitted(shown, has_lead) }
}

/// Lines still to come give way first, and then the earliest, for which three dots stand. The claim stays.
pub(crate) fn fitted(mut board: Vec<Paragraph>, has_lead: bool) -> Vec<Paragraph> {
    let dots = Paragraph { kind: BlockKind::Heading, ..Paragraph::plain(vec![Word::text("⋯")]) };
    while !grid::fit_on_a_board(&board, has_lead) {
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
        let (reason, formula) = (escaped(&line.reason), &line.formula);
        let label = standing(line).map(|label| format!("**{}** ", label.trim())).unwrap_or_default();
        match number {
            0 => format!("> **{}.** {reason} ${formula}$\n", name_of(title)),
            _ => format!("\n. . .\n@ from={number}\n{number}. {label}{reason} ${formula}$\n"),
        }
    };
    lines.iter().enumerate().map(written).collect()
}

fn step(line: &Line, number: usize, has_reason: bool, is_current: bool) -> Paragraph {
    let mut words = Vec::from_iter(standing(line).map(|label| Word::Strong(vec![Word::text(label)])));
    if has_reason {
        words.extend(reason(line));
    }
    words.push(formula(line, is_current));
    let prominence = if is_current { Prominence::Current } else { Prominence::Usual };
    Paragraph { kind: BlockKind::Numbered(number as u64), words, prominence }
}

/// For the presenter, before the room sees it.
pub(crate) fn line_to_come(line: &Line) -> Paragraph {
    Paragraph::plain(step(line, 0, true, false).words)
}

/// A variable looks the same in the words as in the formula beside them.
fn reason(line: &Line) -> Vec<Word> {
    let mut words = Vec::new();
    let mut text = String::new();
    for piece in line.reason.split_inclusive(' ') {
        let name = piece.trim_end_matches([' ', '.', ',', ';', ':']);
        match as_variable(name) {
            Some(latex) => {
                let before = std::mem::replace(&mut text, piece[name.len()..].into());
                words.extend([Word::Text(before), Word::Maths(latex)]);
            }
            None => text.push_str(piece),
        }
    }
    words.push(Word::Text(text + BEFORE_FORMULA));
    words
}

/// The LaTeX of a lone letter with its factor and index, or of a quotient, unless it is an English word.
fn as_variable(word: &str) -> Option<String> {
    let is_letter = |part: &str| {
        let after_factor = part.trim_start_matches(|sign: char| sign.is_ascii_digit() || sign == '.');
        let name = after_factor.trim_end_matches(INDICES.map(|it| it.0));
        matches!(name.as_bytes(), [it] if it.is_ascii_alphabetic())
    };
    let is_variable = word.split('/').all(is_letter) && !["a", "A", "I"].contains(&word);
    is_variable.then(|| INDICES.iter().fold(word.to_owned(), |latex, it| latex.replace(it.0, it.1)))
}

fn formula(line: &Line, has_own_line: bool) -> Word {
    if has_own_line { Word::Display(line.formula.clone()) } else { Word::Maths(line.formula.clone()) }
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

#[cfg(test)]
mod tests {
    use super::as_variable;

    #[test]
    fn a_lone_letter_is_a_variable_unless_it_is_a_word() {
        assert_eq!(as_variable("k").as_deref(), Some("k"));
        assert_eq!(as_variable("mᵢ/k").as_deref(), Some("m_i/k"));
        assert_eq!(as_variable("1.5r₁").as_deref(), Some("1.5r_1"));
        for word in ["a", "A", "is", "4", "", "and/or"] {
            assert_eq!(as_variable(word), None, "{word}");
        }
    }
}
