//! The signs of the typed notation.

/// The longer of two that start alike comes first.
const LINKS: [&str; 19] = [
    "<-->", "<->", "<=>", "--->", "-->", "->", "==>", "=>", "<--", "<-", "---", "--", "⟶", "→", "←", "↔",
    "⇒", "—", "–",
];
pub(super) const COMMAS: [char; 3] = [',', '，', '、'];
pub(super) const SEMICOLONS: [char; 2] = [';', '；'];
pub(super) const BRACKETS: [(char, char); 4] = [('(', ')'), ('[', ']'), ('{', '}'), ('（', '）')];

/// The length of the link that the text starts with. A lone dash is one only between spaces.
pub(super) fn link_at(text: &str, follows_space: bool) -> Option<usize> {
    let is_spaced = follows_space && text.strip_prefix('-').is_some_and(|rest| rest.starts_with([' ', '\t']));
    LINKS.iter().find(|link| text.starts_with(**link)).map(|link| link.len()).or(is_spaced.then_some(1))
}

pub(in crate::formats::read) fn is_link(text: &str) -> bool {
    text == "-" || LINKS.contains(&text)
}

/// As in `b ->` and `-> b`.
pub(in crate::formats::read) fn has_loose_link(line: &str) -> bool {
    let line = without_bullet(line).unwrap_or(line).trim().trim_end_matches([',', ';', ' ']);
    line.ends_with('-') || LINKS.iter().any(|link| line.starts_with(link) || line.ends_with(link))
}

pub(super) fn is_bracket(sign: char) -> bool {
    BRACKETS.iter().any(|&(open, close)| sign == open || sign == close)
}

/// The line without its `- `, `* ` or `3. `.
pub(super) fn without_bullet(line: &str) -> Option<&str> {
    let line = line.trim_start();
    let after_number = line.trim_start_matches(|c: char| c.is_ascii_digit());
    let numbered = after_number.strip_prefix(['.', ')']).filter(|_| after_number.len() < line.len());
    let rest = line.strip_prefix(['-', '*', '+', '•', '·', '–', '◦']).or(numbered)?;
    (rest.starts_with([' ', '\t']) || line.starts_with('•')).then(|| rest.trim_start())
}

/// Whether a line has any sign of the notation outside double quotes, other than a dash within a word.
pub(in crate::formats) fn has_notation(line: &str) -> bool {
    let has_sign = |part: &str| {
        part.contains(|c| is_bracket(c) || matches!(c, ':' | '：' | '=' | '，' | '、' | '；'))
            || part.contains(" - ")
            || LINKS.iter().any(|link| part.contains(link))
    };
    without_bullet(line).is_some() || line.split('"').step_by(2).any(has_sign)
}
