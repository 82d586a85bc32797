//! A proof's lines, or the pseudocode's, as the paragraphs of a board.

use super::{Paragraph, Prominence, Word};
use crate::teaching::{
    lesson::BlockKind,
    proofs::{Line, Standing},
};

/// Beside the claim and the current line, there is room for so many.
const MOST_EARLIER_LINES: usize = 3;

/// `lines` are those shown so far, of which the first is the claim. Unless it `is_whole`, an earlier line has
/// only its formula, and the earliest give way.
pub(crate) fn of_proof(title: &str, lines: &[Line], is_whole: bool) -> Vec<Paragraph> {
    let Some((claim, steps)) = lines.split_first() else { return Vec::new() };
    let name = title.split_once(':').map_or(title, |parts| parts.0);
    let mut words = vec![Word::Strong(vec![Word::text(format!("{name}. "))])];
    match steps.is_empty() || is_whole {
        true => words.extend([Word::text(format!("{} ", claim.reason)), formula(claim, !is_whole)]),
        false => words.push(formula(claim, false)),
    }
    let first = if is_whole { 0 } else { steps.len().saturating_sub(MOST_EARLIER_LINES + 1) };
    let numbered = steps.iter().zip(1..).skip(first).map(|(line, number)| {
        let is_current = number == steps.len() as u64 && !is_whole;
        let mut words = Vec::from_iter(standing(line).map(|label| Word::Strong(vec![Word::text(label)])));
        words.extend((is_current || is_whole).then(|| Word::text(format!("{} ", line.reason))));
        words.push(formula(line, is_current));
        let prominence = if is_current { Prominence::Current } else { Prominence::Usual };
        Paragraph { kind: BlockKind::Numbered(number), words, prominence }
    });
    [Paragraph { kind: BlockKind::Quote, ..Paragraph::plain(words) }].into_iter().chain(numbered).collect()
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
