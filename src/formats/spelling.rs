//! Names that look alike and are written differently.

use std::{borrow::Cow, collections::HashMap};

use unicode_normalization::{UnicodeNormalization, is_nfc};

/// Unicode's form NFC. It is borrowed if the name is in that form already.
pub(super) fn composed(name: &str) -> Cow<'_, str> {
    if name.is_ascii() || is_nfc(name) { name.into() } else { Cow::Owned(name.nfc().collect()) }
}

/// Two of these distinct names that differ only in letter case.
pub(super) fn differing_in_case<'a>(names: &[&'a str]) -> Option<[&'a str; 2]> {
    let has_capital = |name: &&str| name.contains(char::is_uppercase);
    let mut by_lower_case = HashMap::new();
    for name in names.iter().copied().filter(has_capital) {
        if let Some(other) = by_lower_case.insert(name.to_lowercase(), name) {
            return Some([other, name]);
        }
    }
    names.iter().find_map(|&name| Some([*by_lower_case.get(name).filter(|&&other| other != name)?, name]))
}
