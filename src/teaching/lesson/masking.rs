//! Finds the formulas and the colours' names of version 3 before Markdown is read, and hides them from it.
//!
//! Markdown would leave `$ x $`, `\(x\)`, an unclosed formula and `[words](channel 1)` as text, without a
//! word.

use std::ops::Range;

/// The longer ones come first.
const BRACKETS: [(&str, &str); 4] = [("$$", "$$"), ("\\[", "\\]"), ("\\(", "\\)"), ("$", "$")];

#[derive(Default)]
pub(super) struct Masked<'a> {
    /// As long as the original, so an offset means the same in both.
    pub(super) text: String,
    /// Each with the offset at which its mask starts.
    formulas: Vec<(usize, &'a str)>,
}

impl<'a> Masked<'a> {
    /// An error has its offset in the text.
    pub(super) fn of(original: &'a str) -> Result<Self, (usize, String)> {
        let mut masked = Self::default();
        while masked.text.len() < original.len() {
            let offset = masked.text.len();
            masked.take_from(&original[offset..]).map_err(|cause| (offset, cause))?;
        }
        Ok(masked)
    }

    pub(super) fn formula_at(&self, range: &Range<usize>) -> Option<&'a str> {
        self.formulas.iter().find(|formula| formula.0 == range.start).map(|formula| formula.1)
    }

    fn take_from(&mut self, rest: &'a str) -> Result<(), String> {
        if let Some(&(opening, closing)) = BRACKETS.iter().find(|pair| rest.starts_with(pair.0)) {
            let inner = &rest[opening.len()..];
            let length = find_unescaped(inner, closing).filter(|&end| !inner[..end].trim().is_empty());
            let advice = if opening == "$" { " For the sign itself, write \\$." } else { "" };
            let length =
                length.ok_or(format!("a formula opens with {opening} and is not closed.{advice}"))?;
            let is_display = ["$$", "\\["].contains(&opening);
            self.mask_formula(&inner[..length], length + 2 * opening.len(), is_display);
        } else if let Some(length) = environment_length(rest) {
            self.mask_formula(&rest[..length], length, true);
        } else if let Some(command) = command_with_argument(rest) {
            return Err(format!(
                "{command} works only in a formula. Words take Markdown: *slanted*, **bold**."
            ));
        } else if let Some(length) = rest.strip_prefix("](").and_then(|name| name.lines().next()?.find(')')) {
            self.text += &format!("]({})", "x".repeat(length));
        } else {
            self.text += &rest[..plain_length(rest)];
        }
        Ok(())
    }

    fn mask_formula(&mut self, latex: &'a str, length: usize, is_display: bool) {
        let dollars = if is_display { "$$" } else { "$" };
        self.formulas.push((self.text.len(), latex));
        self.text += &format!("{dollars}{}{dollars}", "x".repeat(length - 2 * dollars.len()));
    }
}

/// Within the same paragraph.
fn find_unescaped(text: &str, closing: &str) -> Option<usize> {
    let (mut signs, mut depth) = (text.char_indices(), 0);
    // A dollar within braces belongs to `\text`, unless the braces are never closed.
    let mut first_within_braces = None;
    while let Some((offset, sign)) = signs.next() {
        let rest = &text[offset..];
        match sign {
            _ if rest.starts_with("\n\n") => break,
            // As in "$5 and $6".
            '$' if closing == "$" && rest[1..].starts_with(|next: char| next.is_ascii_digit()) => break,
            _ if rest.starts_with(closing) && depth <= 0 => return Some(offset),
            _ if rest.starts_with(closing) => _ = first_within_braces.get_or_insert(offset),
            '\\' => _ = signs.next(),
            '{' => depth += 1,
            '}' => depth -= 1,
            _ => {}
        }
    }
    first_within_braces
}

/// Of `\begin{align} … \end{align}`, which LaTeX takes without dollar signs.
fn environment_length(rest: &str) -> Option<usize> {
    let ending = format!("\\end{{{}}}", rest.strip_prefix("\\begin{")?.split_once('}')?.0);
    Some(rest.find(&ending)? + ending.len())
}

fn command_with_argument(rest: &str) -> Option<&str> {
    let letters = rest.strip_prefix('\\')?.bytes().take_while(u8::is_ascii_alphabetic).count();
    (letters > 0 && rest[1 + letters..].starts_with('{')).then(|| &rest[..1 + letters])
}

/// Of a piece of code, an escaped sign or one character.
fn plain_length(rest: &str) -> usize {
    let code = rest.strip_prefix('`').and_then(|code| code.lines().next()?.find('`'));
    let count = if rest.starts_with('\\') { 2 } else { 1 };
    code.map_or(rest.chars().take(count).map(char::len_utf8).sum(), |length| length + 2)
}
