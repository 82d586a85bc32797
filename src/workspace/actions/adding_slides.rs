//! Making a slide of what is on screen, and choosing the lesson that it goes to.

use crate::{
    teaching::lesson,
    workspace::{
        Dialog, Draft, Snapshot, Tab, Workspace, activity::Activity, parts::drafts::USUAL_TITLE,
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
        let snapshot = self.snapshot();
        // The list of lessons is no picture for a slide.
        let tab = if self.front().lists_lessons() { Tab::Step } else { snapshot.activity.tab };
        let activity = Activity { tab, lesson: None, is_presenting: false, ..snapshot.activity };
        let link = self.link_writer.borrow_mut().link(&Snapshot { activity, ..snapshot });
        let Some(link) = link else {
            return self.overlays.complain("This cannot be a slide", "The drawing is too large for a link.");
        };
        let player =
            self.playback.player().filter(|_| self.has_transport() && self.playback.rival().is_none());
        let step_id = player.map(|player| {
            let count = player.steps_with(player.id()).take_while(|&step| step <= player.position()).count();
            format!("{}.{count}", player.id())
        });
        if self.drafts.current().text().is_empty() {
            self.drafts.begin(Draft::titled(&self.unused_lesson_title(USUAL_TITLE)));
        }
        self.drafts.current_mut().add_slide(&self.documents.current().title, &link, step_id);
        self.overlays.open_dialog(Dialog::Lesson(None));
    }

    /// The other lessons that the draft's new slide could be moved to, each with its title.
    pub(crate) fn other_targets_for_slide(&self) -> Vec<(SlideTarget, String)> {
        let (current, drafts) = (self.drafts.current(), self.drafts.list());
        if !current.has_new_slide() {
            return Vec::new();
        }
        // Version 1 does not know how a new slide names its step.
        let others = drafts.iter().filter(|listed| listed.draft != current);
        let mut targets: Vec<(SlideTarget, String)> = others
            .filter(|listed| !lesson::is_version_1(listed.draft.text()))
            .map(|listed| (SlideTarget::Draft(listed.key.into()), listed.draft.title().into()))
            .collect();
        for summary in self.saved_work().into_iter().flatten().filter_map(|row| row.content.ok()) {
            let text = summary.lesson_text;
            let has_draft = drafts.iter().any(|listed| listed.draft.lesson_to_update() == Some(&text));
            if summary.kind == Kind::Lesson && !has_draft && !lesson::is_version_1(&text) {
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
        self.overlays.open_dialog(Dialog::Lesson(None));
    }
}
