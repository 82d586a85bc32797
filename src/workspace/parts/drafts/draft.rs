//! The text of one lesson that is being written.

use std::ops::Range;

use crate::{teaching::lesson, workspace::storage::DraftRecord};

pub(in crate::workspace) const USUAL_TITLE: &str = "My lesson";
/// What a new slide says until the user writes their own.
const PLACEHOLDER: &str = "Your words.";
const TO_END: &str = "to=end";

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
        Self { text: format!("% channel-lab lesson 2\n# {title}\n"), base: String::new() }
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

    pub(in crate::workspace) fn add_slide(&mut self, title: &str, link: &str, step_id: Option<String>) {
        self.append(&format!("## {title}\n{}\n{PLACEHOLDER}\n", self.set_up_line(link, step_id)));
    }

    /// `step_id` names the step on screen, in a form that a lesson of version 1 does not know.
    fn set_up_line(&self, link: &str, step_id: Option<String>) -> String {
        let step_id = step_id.filter(|_| !lesson::is_version_1(&self.text));
        format!("@ {link}{}", step_id.map(|id| format!("&from={id}")).unwrap_or_default())
    }

    /// `line` counts from 1. The slide goes on stepping to the end, but another last step may not exist now.
    pub(in crate::workspace) fn replace_set_up(&mut self, line: usize, link: &str, step_id: Option<String>) {
        let mut lines: Vec<String> = self.text.split('\n').map(String::from).collect();
        let Some(set_up) = lines.get_mut(line - 1) else { return };
        let steps_to_end = set_up.trim_end().split('&').any(|pair| pair == TO_END);
        *set_up = self.set_up_line(link, step_id);
        if steps_to_end {
            *set_up += &format!("&{TO_END}");
        }
        self.text = lines.join("\n");
    }

    pub(in crate::workspace) fn append(&mut self, slide: &str) {
        self.text = format!("{}\n\n{slide}", self.text.trim_end());
    }

    /// Whether its last slide has been added, and has a picture.
    pub(crate) fn has_new_slide(&self) -> bool {
        lesson::slide_count(&self.text) > lesson::slide_count(&self.base) && self.last_set_up().is_some()
    }

    pub(in crate::workspace) fn take_last_slide(&mut self) -> Option<String> {
        let slide = self.text.split_off(self.text.rfind("\n## ")? + 1);
        let rest = self.text.trim_end();
        self.text = if rest == self.base.trim_end() { self.base.clone() } else { format!("{rest}\n") };
        Some(slide)
    }

    /// Where the last slide's placeholder stands, in the UTF-16 units that a text field counts.
    pub(crate) fn placeholder(&self) -> Option<Range<usize>> {
        let start = self.text.trim_end().strip_suffix(PLACEHOLDER)?.encode_utf16().count();
        Some(start..start + PLACEHOLDER.len())
    }

    /// The bytes of the last slide's `@` line, after that sign.
    fn last_set_up(&self) -> Option<Range<usize>> {
        let slide = self.text.rfind("\n## ")?;
        let start = slide + self.text[slide..].find("\n@ ")? + "\n@ ".len();
        Some(start..start + self.text[start..].lines().next()?.trim_end().len())
    }

    /// Whether the clicker steps the last slide's run to its end. None if that slide has no set-up, or one
    /// that names another last step.
    pub(crate) fn last_slide_steps_to_end(&self) -> Option<bool> {
        match self.text[self.last_set_up()?].split('&').find(|pair| pair.starts_with("to=")) {
            Some(TO_END) => Some(true),
            Some(_) => None,
            None => Some(false),
        }
    }

    pub(crate) fn toggle_stepping_of_last_slide(&mut self) {
        let Some((range, steps)) = self.last_set_up().zip(self.last_slide_steps_to_end()) else { return };
        let others = self.text[range.clone()].split('&').filter(|&pair| pair != TO_END);
        let pairs: Vec<&str> = others.chain((!steps).then_some(TO_END)).collect();
        self.text.replace_range(range, &pairs.join("&"));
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
        draft.add_slide("Two", "k=3", None);
        assert_eq!(draft.newest_words(), Some("Two"));
    }

    #[test]
    fn only_the_last_slide_is_made_to_step_and_a_named_last_step_is_left_alone() {
        let before = "# Té\r\n## One\r\n@ k=2\r\n## Two\r\n@ k=3\r\nYour words.\r\n";
        let mut draft = Draft::of_lesson(before);
        assert_eq!(draft.placeholder(), Some(36..47));
        draft.toggle_stepping_of_last_slide();
        assert_eq!(draft.text(), before.replace("k=3", "k=3&to=end"));
        assert_eq!(draft.last_slide_steps_to_end(), Some(true));
        draft.toggle_stepping_of_last_slide();
        assert_eq!(draft.text(), before);
        for text in [before.replace("k=3", "to=4&k=3"), before.replace("@ k=3", "")] {
            assert_eq!(Draft::of_lesson(&text).last_slide_steps_to_end(), None);
        }
    }

    #[test]
    fn a_slide_names_its_step_unless_the_lesson_is_of_version_1() {
        let mut draft = Draft::titled("New");
        draft.add_slide("One", "k=3", Some("pick.2".into()));
        assert_eq!(draft.text(), "% channel-lab lesson 2\n# New\n\n## One\n@ k=3&from=pick.2\nYour words.\n");
        assert!(draft.has_changes());

        let mut draft = Draft::of_lesson("% channel-lab lesson 1\n# Old\n");
        draft.add_slide("One", "k=3", Some("pick.2".into()));
        assert!(draft.text().ends_with("# Old\n\n## One\n@ k=3\nYour words.\n"));
    }
}
