//! The text of one lesson that is being written.

use crate::{
    teaching::lesson::{self, Version, sections},
    workspace::storage::DraftRecord,
};

pub(in crate::workspace) const USUAL_TITLE: &str = "My lesson";
/// What a new slide says until the user writes their own.
pub(in crate::workspace) const PLACEHOLDER: &str = "Your words.";

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Draft {
    pub(super) text: String,
    /// The text of the lesson that it goes on from; empty for a new lesson.
    pub(super) base: String,
}

impl From<&DraftRecord> for Draft {
    fn from(record: &DraftRecord) -> Self {
        Self { text: record.text.clone(), base: record.base.clone() }
    }
}

impl Draft {
    /// Of a lesson that is yet to be kept.
    pub(in crate::workspace) fn new(text: String) -> Self {
        Self { text, base: String::new() }
    }

    /// A new lesson with no slide.
    pub(in crate::workspace) fn titled(title: &str) -> Self {
        Self::new(format!("{}\n# {title}\n", Version::Three.mark()))
    }

    /// A new lesson with one slide of words.
    pub(in crate::workspace) fn starter(title: &str) -> Self {
        let mut draft = Self::titled(title);
        draft.text += &format!("\n## The first slide\n{PLACEHOLDER}\n");
        draft
    }

    pub(super) fn of_lesson(text: &str) -> Self {
        Self { text: text.into(), base: text.into() }
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn title(&self) -> &str {
        Some(lesson::heading(&self.text).0).filter(|title| !title.is_empty()).unwrap_or("Untitled")
    }

    pub(crate) fn base_title(&self) -> Option<&str> {
        (!self.base.is_empty()).then(|| lesson::heading(&self.base).0)
    }

    /// Whether it has words of the user's that its lesson lacks.
    pub(crate) fn has_changes(&self) -> bool {
        let title = self.title();
        let is_unwritten =
            || title.starts_with(USUAL_TITLE) && [Self::starter(title), Self::titled(title)].contains(self);
        self.text != self.base && (!self.base.is_empty() || !is_unwritten())
    }

    /// The text of the lesson that keeping it would update. Under another title it is another lesson.
    pub(crate) fn lesson_to_update(&self) -> Option<&str> {
        (self.base_title() == Some(self.title())).then_some(&self.base)
    }

    /// The last line of the user's words that its lesson lacks.
    pub(crate) fn newest_words(&self) -> Option<&str> {
        lesson::words_not_in(&self.text, &self.base).into_iter().rfind(|&words| words != PLACEHOLDER)
    }

    pub(crate) fn edit(&mut self, text: String) {
        self.text = text;
    }

    /// `set_up` is its line `@`, and its changes.
    pub(in crate::workspace) fn add_slide(&mut self, title: &str, set_up: &str) {
        self.append(&format!("## {title}\n{set_up}\n{PLACEHOLDER}\n"));
    }

    pub(in crate::workspace) fn append(&mut self, slide: &str) {
        self.text = format!("{}\n\n{slide}", self.text.trim_end());
    }

    /// Whether its last slide has just been added: it has a picture, and no words yet.
    pub(crate) fn has_new_slide(&self) -> bool {
        let last = sections::of(&self.text).pop().map_or("", |bytes| &self.text[bytes]);
        let is_unwritten = last.contains("\n@ ") && last.trim_end().ends_with(PLACEHOLDER);
        lesson::slide_count(&self.text) > lesson::slide_count(&self.base) && is_unwritten
    }

    pub(in crate::workspace) fn take_last_slide(&mut self) -> Option<String> {
        let slide = self.text.split_off(self.text.rfind("\n## ")? + 1);
        let rest = self.text.trim_end();
        self.text = if rest == self.base.trim_end() { self.base.clone() } else { format!("{rest}\n") };
        Some(slide)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_updates_its_lesson_until_it_has_another_title() {
        let mut draft = Draft::of_lesson("# First\n");
        draft.edit("# First\nMore\n".into());
        assert_eq!(draft.lesson_to_update(), Some("# First\n"));
        draft.edit("# Other\n".into());
        assert_eq!(draft.lesson_to_update(), None);
    }

    #[test]
    fn its_newest_words_are_the_users_own() {
        let mut draft = Draft::of_lesson("# T\n## One\nOld.\n");
        assert_eq!(draft.newest_words(), None);
        draft.edit("# T\n## One\n? Why\nOld.\n".into());
        assert_eq!(draft.newest_words(), Some("Why"));
        draft.add_slide("Two", "@ k=3");
        assert_eq!(draft.newest_words(), Some("Two"));
    }
}
