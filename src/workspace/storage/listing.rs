//! What storage held when it was last asked.

use std::cmp::Reverse;

use super::{
    autosave::{Autosave, Failure},
    entry::{Kind, Listed, Summary},
};

#[derive(Default)]
pub(crate) struct Listing {
    /// None until storage has been asked.
    rows: Option<Vec<Listed>>,
    /// The database did not answer, so the rows are only those of local storage.
    failure: Option<Failure>,
    /// This tab has saved an edit since.
    is_outdated: bool,
}

impl Listing {
    pub(crate) fn take(&mut self, rows: Vec<Listed>, failure: Option<Failure>) {
        *self = Self { rows: Some(rows), failure, is_outdated: false };
    }

    pub(in crate::workspace) fn note_outdated(&mut self) {
        self.is_outdated = true;
    }

    pub(crate) fn has_been_read(&self) -> bool {
        self.rows.is_some()
    }

    /// Whether what it lacks is not in storage.
    pub(in crate::workspace) fn is_current(&self) -> bool {
        self.has_been_read() && self.failure.is_none() && !self.is_outdated
    }

    /// Of the one with this name, or else of the latest with this title.
    pub(in crate::workspace) fn key_of_drawing(&self, title: &str) -> Option<&str> {
        let readable =
            self.rows.iter().flatten().filter_map(|row| Some((&*row.key, row.content.as_ref().ok()?)));
        let drawings = readable.filter(|(_, summary)| summary.kind == Kind::Drawing);
        let namesakes = drawings.filter(|(_, summary)| summary.title == title || summary.name() == title);
        namesakes.max_by_key(|(_, summary)| (summary.name() == title, summary.edited_at)).map(|(key, _)| key)
    }

    pub(in crate::workspace) fn has_task(&self, title: &str) -> bool {
        let mut summaries = self.rows.iter().flatten().filter_map(|row| row.content.as_ref().ok());
        summaries.any(|summary| matches!(summary.kind, Kind::Task(..)) && summary.title == title)
    }

    pub(in crate::workspace) fn key_of_lesson(&self, text: &str) -> Option<&str> {
        let has_text = |row: &&Listed| row.content.as_ref().is_ok_and(|summary| summary.lesson_text == text);
        Some(&self.rows.as_ref()?.iter().find(has_text)?.key)
    }

    pub(crate) fn failure(&self) -> Option<Failure> {
        self.failure
    }

    pub(in crate::workspace) fn find(&self, key: &str) -> Option<&Summary> {
        self.rows.as_ref()?.iter().find(|row| row.key == key)?.content.as_ref().ok()
    }

    /// With the work that storage has refused: the latest edit first, and last what cannot be opened. It is
    /// empty only if storage has said that it holds nothing.
    pub(in crate::workspace) fn rows(&self, autosave: &Autosave) -> Option<Vec<Listed>> {
        let refused: Vec<Listed> = autosave.refused_rows().collect();
        let stored =
            self.rows.as_ref()?.iter().filter(|row| refused.iter().all(|other| other.key != row.key));
        let mut rows: Vec<Listed> = refused.iter().chain(stored).cloned().collect();
        rows.sort_by_key(|row| Reverse(row.content.as_ref().ok().map(|summary| summary.edited_at)));
        (self.failure.is_none() || !rows.is_empty()).then_some(rows)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failure_is_not_an_empty_list() {
        let (mut listing, autosave) = (Listing::default(), Autosave::new("tab".into()));
        listing.take(Vec::new(), Some(Failure::Interrupted));
        assert_eq!(listing.rows(&autosave), None);
        listing.take(Vec::new(), None);
        assert_eq!(listing.rows(&autosave), Some(Vec::new()));
    }
}
