//! All that an entry of the browser's history holds. It is the one way from there to the work on screen.

use super::{keys::Keys, link};

/// Among the keys in the history's state. No entry has it as its key.
const UNSAVED: &str = "unsaved";

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Bookmark {
    /// The address, without its `#`.
    pub(crate) fragment: String,
    /// Of the stored document and the stored lesson that were shown. Those can be fresher than the address.
    pub(crate) keys: Vec<String>,
    /// Storage had refused an edit of the document, so for once the address is the fresher.
    pub(crate) has_unsaved_edit: bool,
}

impl Bookmark {
    /// `state` is what `state()` gave, or empty.
    pub(crate) fn new(fragment: &str, state: &str) -> Self {
        let keys = state.split_whitespace().filter(|&word| word != UNSAVED).map(String::from).collect();
        Self { fragment: fragment.into(), keys, has_unsaved_edit: state.ends_with(UNSAVED) }
    }

    /// All but the fragment, as the history's entry holds it.
    pub(crate) fn state(&self) -> String {
        let keys = self.keys.join(" ");
        if self.has_unsaved_edit { format!("{keys} {UNSAVED}") } else { keys }
    }

    /// An address that was copied has no state, but may name its entries itself.
    pub(crate) fn with_keys_of_address(self) -> Self {
        match Keys::of(&self.fragment).get(link::WORK) {
            Some(state) if self.keys.is_empty() => Self::new(&self.fragment, state),
            _ => self,
        }
    }

    pub(super) fn names_lesson(&self) -> bool {
        Keys::of(&self.fragment).get("lesson").is_some()
    }

    /// The form in which it outlasts a reload.
    pub(crate) fn text(&self) -> String {
        format!("2\n{}\n{}", self.state(), self.fragment)
    }

    pub(crate) fn read(text: &str) -> Option<Self> {
        let (state, fragment) = text.strip_prefix("2\n")?.split_once('\n')?;
        Some(Self::new(fragment, state))
    }
}
