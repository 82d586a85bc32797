//! Numbers and lists as a sentence would write them.

use std::borrow::Cow;

/// `1234567` as `1,234,567`.
pub(crate) fn whole(number: impl TryInto<u64>) -> String {
    let digits = number.try_into().unwrap_or(u64::MAX).to_string();
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// `1 topic`, `2 topics`, `2 copies`, `2 guesses`.
pub(crate) fn count(number: impl TryInto<u64>, noun: &str) -> String {
    let number = number.try_into().unwrap_or(u64::MAX);
    let noun = match noun.strip_suffix('y') {
        _ if number == 1 => noun.to_owned(),
        Some(stem) if !stem.ends_with(['a', 'e', 'o']) => format!("{stem}ies"),
        _ if noun.ends_with('s') => format!("{noun}es"),
        _ => format!("{noun}s"),
    };
    format!("{} {noun}", whole(number))
}

/// As in: a, b and c.
pub(crate) fn in_a_list(items: &[String]) -> String {
    match items {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        _ => items.concat(),
    }
}

/// About three significant digits, with a power of ten when very large or small.
pub(crate) fn real(number: f64) -> String {
    let size = number.abs();
    if !number.is_finite() {
        return "∞".into();
    }
    if number < 0.0 {
        return format!("−{}", real(size));
    }
    if size != 0.0 && !(1e-4..1e12).contains(&size) {
        let text = format!("{number:.1e}");
        let (mantissa, exponent) = text.split_once('e').unwrap_or_default();
        let raised = |c: char| c.to_digit(10).and_then(|d| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(d as usize));
        let exponent: String = exponent.chars().map(|c| raised(c).unwrap_or('⁻')).collect();
        return format!("{mantissa} × 10{exponent}");
    }
    let decimals = match size {
        100.0.. => return whole(number.round() as u64),
        10.0.. => 1,
        1.0.. => 2,
        0.01.. => 3,
        _ => 5,
    };
    format!("{number:.decimals$}").trim_end_matches('0').trim_end_matches('.').to_owned()
}

/// A number of bytes, as `1 KB` or `2.4 MB`.
pub(crate) fn size(bytes: usize) -> String {
    match bytes.div_ceil(1000) {
        kilobytes @ ..1000 => format!("{kilobytes} KB"),
        kilobytes => format!("{:.1} MB", kilobytes as f64 / 1000.0),
    }
}

/// A label is one line, with nothing invisible at its ends.
pub(crate) fn clean_label(label: &str) -> Cow<'_, str> {
    let is_unwanted = |c: char| {
        c.is_control() || matches!(c, '\u{feff}' | '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}')
    };
    if label.contains(is_unwanted) {
        label.replace(is_unwanted, " ").trim().to_owned().into()
    } else {
        label.trim().into()
    }
}

/// Cuts text to `most` characters, the last of them an ellipsis.
pub(crate) fn shortened(text: &str, most: usize) -> String {
    if text.chars().nth(most).is_none() {
        return text.to_owned();
    }
    text.chars().take(most.saturating_sub(1)).chain(['…']).collect()
}

/// FNV-1a. Stored forms hold it, so it never changes.
pub(crate) fn fingerprint(text: &str) -> u64 {
    text.bytes()
        .fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn writes_numbers() {
        assert_eq!([whole(0), whole(999), whole(1_234_567)], ["0", "999", "1,234,567"]);
        assert_eq!(
            [count(1, "copy"), count(2, "copy"), count(0, "topic")],
            ["1 copy", "2 copies", "0 topics"]
        );
        let reals = [0.0, 0.5, 10.0, 12.34, 65536.0, 2.5e-7, 3e20].map(real);
        assert_eq!(reals, ["0", "0.5", "10", "12.3", "65,536", "2.5 × 10⁻⁷", "3.0 × 10²⁰"]);
    }
}
