//! A proof's lines, or the pseudocode's, as the paragraphs of a board.

use super::{Paragraph, Prominence, Word, grid};
use crate::teaching::{
    lesson::BlockKind,
    proofs::{Line, Standing},
};

/// `lines` are those shown so far, of which the first is the claim. Unless it `is_whole`, the earliest lines
/// lose their reasons, and then their places, until the rest fit.
pub(crate) fn of_proof(title: &str, lines: &[Line], is_whole: bool, has_lead: bool) -> Vec<Paragraph> {
    let Some((claim, steps)) = lines.split_first() else { return Vec::new() };
    let name = title.split_once(':').map_or(title, |parts| parts.0);
    let mut words = vec![Word::Strong(vec![Word::text(format!("{name}. "))])];
    words.extend((steps.is_empty() || is_whole).then(|| Word::text(format!("{} ", claim.reason))));
    words.push(formula(claim, steps.is_empty()));
    let claim = Paragraph { kind: BlockKind::Quote, ..Paragraph::plain(words) };

    let board = |first_shown: usize, first_with_reason: usize| -> Vec<Paragraph> {
        let step = |(index, line): (usize, &Line)| {
            step(line, index + 1, index >= first_with_reason, index + 1 == steps.len() && !is_whole)
        };
        [claim.clone()].into_iter().chain(steps.iter().enumerate().skip(first_shown).map(step)).collect()
    };
    let last = steps.len().saturating_sub(1);
    let mut shorter = (0..last).map(|first| board(0, first)).chain((0..last).map(|first| board(first, last)));
    shorter
        .find(|board| is_whole || grid::fit_on_a_board(board, has_lead))
        .unwrap_or_else(|| board(last, last))
}

fn step(line: &Line, number: usize, has_reason: bool, is_current: bool) -> Paragraph {
    let mut words = Vec::from_iter(standing(line).map(|label| Word::Strong(vec![Word::text(label)])));
    words.extend(has_reason.then(|| Word::text(format!("{} ", line.reason))));
    words.push(formula(line, is_current));
    let prominence = if is_current { Prominence::Current } else { Prominence::Usual };
    Paragraph { kind: BlockKind::Numbered(number as u64), words, prominence }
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
