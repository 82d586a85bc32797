//! The text of one lesson that is being written.

use crate::{teaching::lesson, workspace::storage::DraftRecord};

const FRESH: &str = "% channel-lab lesson 2\n# My lesson\n";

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
    /// A new lesson with one slide of words.
    pub(in crate::workspace) fn starter() -> Self {
        Self { text: format!("{FRESH}\n## The first slide\nYour words.\n"), base: String::new() }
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

    /// Whether it has words that its lesson lacks.
    pub(crate) fn has_changes(&self) -> bool {
        self.text != self.base
    }

    /// The text of the lesson that keeping it would update. Under another title it is another lesson.
    pub(crate) fn replaced_lesson(&self) -> Option<&str> {
        (self.base_title() == Some(self.title())).then_some(&self.base)
    }

    pub(crate) fn edit(&mut self, text: String) {
        self.text = text;
    }

    /// `step_id` names the step on screen, in a form that a lesson of version 1 does not know.
    pub(in crate::workspace) fn add_slide(&mut self, title: &str, link: &str, step_id: Option<String>) {
        let text = if self.text.is_empty() { FRESH } else { &self.text };
        let step_id = step_id.filter(|_| !text.contains("% channel-lab lesson 1"));
        let cue = step_id.map(|id| format!("&from={id}")).unwrap_or_default();
        self.text = format!("{}\n\n## {title}\n@ {link}{cue}\nYour words.\n", text.trim_end());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_updates_its_lesson_until_it_has_another_title() {
        let mut draft = Draft::of_lesson("# First\n");
        draft.edit("# First\nMore\n".into());
        assert_eq!(draft.replaced_lesson(), Some("# First\n"));
        draft.edit("# Other\n".into());
        assert_eq!(draft.replaced_lesson(), None);
    }

    #[test]
    fn a_slide_names_its_step_unless_the_lesson_is_of_version_1() {
        let mut draft = Draft::default();
        draft.add_slide("One", "k=3", Some("pick.2".into()));
        assert_eq!(draft.text(), format!("{FRESH}\n## One\n@ k=3&from=pick.2\nYour words.\n"));
        assert!(draft.has_changes());

        let mut draft = Draft::of_lesson("% channel-lab lesson 1\n# Old\n");
        draft.add_slide("One", "k=3", Some("pick.2".into()));
        assert!(draft.text().ends_with("# Old\n\n## One\n@ k=3\nYour words.\n"));
    }
}
