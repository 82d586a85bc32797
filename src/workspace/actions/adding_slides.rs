//! Putting what is on screen on a slide, and choosing the lesson that a new slide goes to.

use crate::{
    teaching::lesson::{self, SetUp, Version, rewriting},
    workspace::{
        Draft, Tab, Workspace, activity::Activity, cues::Naming, parts::drafts::USUAL_TITLE, staging,
        storage::Kind,
    },
};

/// Where a new slide can go.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum SlideTarget {
    /// By its key.
    Draft(String),
    /// By its text. It has no draft yet.
    Lesson(String),
    NewLesson,
}

impl Workspace {
    /// Adds what is on screen to the draft, as a slide.
    pub(crate) fn add_as_slide(&mut self) {
        if self.drafts.current().text().is_empty() {
            self.drafts.begin(Draft::titled(&self.unused_lesson_title(USUAL_TITLE)));
        }
        let Some(set_up) = self.set_up_lines() else { return };
        let name = self.document_name();
        self.drafts.current_mut().add_slide(&name, &set_up);
        self.open_editor(Some(usize::MAX));
    }

    /// What is on screen, as the current draft's version writes it. Complains if it cannot be.
    pub(super) fn set_up_lines(&mut self) -> Option<String> {
        let version = Version::of(self.drafts.current().text()).unwrap_or_default();
        let link = self.link_for_slide()?;
        let changes = if version == Version::Three { self.changes_in_words() } else { Vec::new() };
        let keeps_code = changes.is_empty() && !self.document().overrides.is_empty();
        let naming = if keeps_code { Naming::Sentences } else { Naming::Steps };
        let player = self.playback.player().filter(|_| self.front().is_stepped() && version > Version::One);
        let cue = player.map(|player| naming.cue_for(player));
        let is_said_otherwise = |pair: &&str| match pair.split('=').next() {
            Some("step") => cue.is_some(),
            Some("changes") => !changes.is_empty(),
            Some("v") => link.starts_with("example="),
            _ => false,
        };
        let from = cue.as_ref().map(|cue| format!("from={cue}"));
        let pairs: Vec<&str> =
            link.split('&').filter(|it| !is_said_otherwise(it)).chain(from.as_deref()).collect();
        let changes: String = changes.iter().map(|change| format!("\n% change {change}")).collect();
        Some(format!("@ {}{changes}", pairs.join("&")))
    }

    /// Complains if there is none.
    fn link_for_slide(&mut self) -> Option<String> {
        let mut snapshot = self.snapshot();
        // The list of lessons is no picture for a slide.
        let tab = if self.front().lists_lessons() { Tab::Step } else { snapshot.activity.tab };
        snapshot.activity = Activity { tab, lesson: None, is_presenting: false, ..snapshot.activity };
        snapshot.document.title = self.document_name();
        let link = self.link_writer.borrow_mut().link(&snapshot);
        if link.is_none() {
            self.overlays.complain("This cannot be a slide", "The drawing is too large for a link.");
        }
        link
    }

    /// The set-up behind the picture, in a lesson of the user's own.
    fn own_set_up(&self) -> Option<&SetUp> {
        let place = self.lesson.own().and(self.lesson.place())?;
        place.lesson.slides[place.staged_index()].set_up.as_ref()
    }

    /// Whether a slide of the user's own has set up the picture.
    pub(crate) fn has_own_picture(&self) -> bool {
        self.own_set_up().is_some()
    }

    /// Whether the user has edited the drawing beside a slide of their own, which keeps the one that it had.
    pub(crate) fn is_slide_behind_drawing(&self) -> bool {
        let set_up = self.own_set_up().filter(|_| self.documents.work().is_own);
        let Some(slide) = set_up.and_then(|set_up| staging::snapshot_of(set_up).ok()) else { return false };
        slide.document.drawing.with_rounded_positions() != self.document().drawing.with_rounded_positions()
    }

    /// Makes what is on screen the slide's picture. A draft with changes is left for the user to keep.
    pub(crate) fn update_slide(&mut self) {
        let Some(place) = self.lesson.place().cloned().filter(|_| self.has_own_picture()) else { return };
        self.drafts.choose_for_lesson(&place.lesson.text);
        if self.drafts.current().has_changes() {
            return self.open_editor(Some(place.index));
        }
        let Some(lines) = self.set_up_lines() else { return };
        self.show_draft_in_editor(Some(place.staged_index()));
        self.edit_slides(|editor| editor.rewrite_slide(|section| rewriting::with_set_up(section, &lines)));
        self.keep_draft_showing(Some(place.index));
    }

    /// The other lessons that the draft's new slide could be moved to, each with its title.
    pub(crate) fn other_targets_for_slide(&self) -> Vec<(SlideTarget, String)> {
        let (current, drafts) = (self.drafts.current(), self.drafts.list());
        if !current.has_new_slide() {
            return Vec::new();
        }
        // An earlier version may not know how the new slide names its step and its changes.
        let has_changes =
            current.text().rsplit("\n## ").next().is_some_and(|slide| slide.contains("\n% change "));
        let least = if has_changes { Version::Three } else { Version::Two };
        let can_take_it = |text: &str| Version::of(text).is_ok_and(|version| version >= least);
        let others = drafts.iter().filter(|listed| listed.draft != current);
        let mut targets: Vec<(SlideTarget, String)> = others
            .filter(|listed| can_take_it(listed.draft.text()))
            .map(|listed| (SlideTarget::Draft(listed.key.into()), listed.draft.title().into()))
            .collect();
        for summary in self.saved_work().into_iter().flatten().filter_map(|row| row.content.ok()) {
            let text = summary.lesson_text;
            let has_draft = drafts.iter().any(|listed| listed.draft.lesson_to_update() == Some(&text));
            if summary.kind == Kind::Lesson && !has_draft && can_take_it(&text) {
                targets.push((SlideTarget::Lesson(text), summary.title));
            }
        }
        if lesson::slide_count(current.text()) > 1 {
            targets.push((SlideTarget::NewLesson, "A new lesson".into()));
        }
        targets
    }

    pub(crate) fn move_new_slide(&mut self, target: SlideTarget) {
        let Some(slide) = self.drafts.current_mut().take_last_slide() else { return };
        match target {
            SlideTarget::Draft(key) => self.drafts.choose(&key),
            SlideTarget::Lesson(text) => self.drafts.choose_for_lesson(&text),
            SlideTarget::NewLesson => {
                self.drafts.begin(Draft::titled(&self.unused_lesson_title(USUAL_TITLE)))
            }
        }
        self.drafts.current_mut().append(&slide);
        self.open_editor(Some(usize::MAX));
    }
}
