//! Breaks a long name into two lines, for a tile that has the height and not the width.

/// A shorter name is read more easily in small type than in two parts.
const LEAST_LETTERS: usize = 12;

/// Between two words if that leaves each line a quarter of the name, and else with a hyphen, after a
/// syllable if one is found.
pub(super) fn two_lines(name: &str) -> Option<[String; 2]> {
    let letters: Vec<char> = name.chars().collect();
    let count = letters.len();
    if count < LEAST_LETTERS {
        return None;
    }
    let starts_word = |&at: &usize| {
        let (before, letter) = (letters[at - 1], letters[at]);
        matches!(before, ' ' | '_' | '-' | '/') || before.is_lowercase() && letter.is_uppercase()
    };
    let is_vowel = |at: usize| "aeiouy".contains(letters[at]);
    let starts_syllable = |&at: &usize| is_vowel(at - 1) && !is_vowel(at) && is_vowel(at + 1);
    let (places, from_middle) = (count / 4..=count * 3 / 4, |at: &usize| at.abs_diff(count / 2));
    let between_words = places.clone().filter(starts_word).min_by_key(from_middle);
    let within_word = places.filter(starts_syllable).min_by_key(from_middle).unwrap_or(count / 2);
    let (first, second) = letters.split_at(between_words.unwrap_or(within_word));
    let hyphen = if between_words.is_some() { "" } else { "-" };
    Some([String::from_iter(first).trim_end().to_owned() + hyphen, String::from_iter(second)])
}

#[cfg(test)]
mod tests {
    use super::two_lines;

    #[test]
    fn a_long_name_breaks_between_its_words_or_else_near_its_middle() {
        for (name, expected) in [
            ("Quantum mechanics", ["Quantum", "mechanics"]),
            ("QuantumMechanics", ["Quantum", "Mechanics"]),
            ("Thermodynamics", ["Thermo-", "dynamics"]),
            ("Электродинамика", ["Электро-", "динамика"]),
        ] {
            assert_eq!(two_lines(name).unwrap(), expected);
        }
        assert_eq!(two_lines("Football"), None);
    }
}
