//! Judges a reading by the instance that it gives, whatever way it came about.

use super::notation;
use crate::model::Instance;

/// Whether a name looks like a piece of syntax that was not understood.
fn is_odd(name: &str) -> bool {
    let count = |signs: [char; 4]| name.matches(signs).count();
    let is_unbalanced = count(['(', '[', '{', '（']) != count([')', ']', '}', '）']);
    let is_unbalanced = is_unbalanced
        || name.starts_with('<') && !name.contains('>')
        || name.ends_with('>') && !name.contains('<');
    let is_sign = name
        .chars()
        .all(|sign| sign.is_ascii_punctuation() || ('←'..='⇿').contains(&sign) || "–—•".contains(sign));
    let has_syntax = ["->", "--", "=>", "→", "↔", "，", "、"].iter().any(|sign| name.contains(sign))
        || name.contains(|sign| ('\u{2500}'..='\u{257f}').contains(&sign))
        || name.matches("://").count() > 1;
    let has_edge = name.starts_with(['{', '[', '|'])
        || name.starts_with("- ")
        || name.starts_with("* ")
        || name.ends_with([':', ',', ';', '|', '=']);
    is_unbalanced || is_sign || has_syntax || has_edge || name.contains(" = ")
}

/// It may be a name, but more likely holds several.
fn is_doubtful(name: &str) -> bool {
    name.contains(['|', '\t'])
        || name == "and"
        || name.contains(": ")
        || name.split(' ').skip(1).any(notation::is_link)
}

pub(super) struct Verdict {
    pub(super) points: f32,
    /// Why nobody would mean this reading.
    pub(super) fault: Option<String>,
}

/// `listed` is the number of topics that the reading listed, before a request's repeats were merged.
pub(super) fn judge(instance: &Instance, listed: usize, is_typed: bool) -> Verdict {
    let pins = instance.pin_count();
    let share = |test: fn(&str) -> bool| {
        let named = instance.topics().filter(|&topic| test(instance.label(topic)));
        named.map(|topic| instance.requests_of(topic).len()).sum::<usize>() as f32 / pins.max(1) as f32
    };
    let odd = share(is_odd);
    // Requests share topics: that is the point of the problem.
    let shared = 1.0 - instance.topic_count() as f32 / pins.max(1) as f32;
    let repeated = 1.0 - pins as f32 / listed.max(pins).max(1) as f32;
    let is_all_singles = instance.width() == 1;
    let fault = if pins == 0 {
        Some("It has no request.".into())
    } else if odd > 0.3 {
        let example = instance.labels().find(|name| is_odd(name)).unwrap_or_default();
        Some(format!(
            "Its topics would have names such as “{}”.",
            crate::model::words::shortened(example, 30)
        ))
    } else if repeated > 0.4 && listed >= 6 {
        Some("Its rows repeat a few values, as a matrix's do, but they do not form one.".into())
    } else {
        (is_typed && is_all_singles && shared == 0.0).then(|| "It has one value for each name.".into())
    };
    let points = 2.0 * (4.0 * shared).min(1.0)
        - 12.0 * odd
        - 4.0 * share(is_doubtful)
        - 6.0 * repeated
        - if is_all_singles { 2.0 } else { 0.0 };
    Verdict { points, fault }
}
