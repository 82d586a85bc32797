//! Writing a lesson from what is on screen.

use crate::workspace::{Dialog, Snapshot, Workspace, activity::Activity, staging};

const FRESH: &str = "% channel-lab lesson 2\n# My lesson\n";

impl Workspace {
    /// Adds it to the draft, which starts as the user's own lesson if one is open.
    pub(crate) fn add_as_slide(&mut self) {
        let own = self.activity.own_lesson().map_or(FRESH, |lesson| &lesson.text);
        let draft = if self.overlays.lesson_draft.is_empty() { own } else { &self.overlays.lesson_draft };
        let has_ids = !draft.contains("% channel-lab lesson 1");
        let snapshot = self.snapshot();
        let activity = Activity { lesson: None, is_presenting: false, ..snapshot.activity };
        let link = self.link_writer.borrow_mut().link(&Snapshot { activity, ..snapshot });
        let Some(link) = link else {
            return self.complain("This cannot be a slide", "The drawing is too large for a link.");
        };
        let cue = self.player().filter(|_| has_ids && self.has_transport() && self.rival().is_none()).map(
            |player| {
                let count =
                    player.steps_with(player.id()).take_while(|&step| step <= player.position()).count();
                format!("&from={}.{count}", player.id())
            },
        );
        let (title, cue) = (&self.document.title, cue.unwrap_or_default());
        self.edit_draft(format!("{}\n\n## {title}\n@ {link}{cue}\nYour words.\n", draft.trim_end()));
        self.open_dialog(Dialog::Lesson(None));
    }

    pub(crate) fn edit_draft(&mut self, text: String) {
        self.overlays.lesson_draft = text;
        self.overlays.is_draft_unsaved = true;
    }

    pub(crate) fn note_draft_saved(&mut self) {
        self.overlays.is_draft_unsaved = false;
    }

    /// Opens the draft at its last slide, and so keeps it as the user's own lesson.
    pub(crate) fn show_draft(&mut self) {
        match staging::read_lesson(&self.overlays.lesson_draft) {
            Ok(lesson) => {
                let last = lesson.slides.len() - 1;
                self.start_lesson_at(lesson, last);
            }
            Err(error) => self.open_dialog(Dialog::Lesson(Some(error.to_string()))),
        }
    }
}
