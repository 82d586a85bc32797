//! The lesson editor together with the draft that it shows, and with what is on screen behind it.

use crate::{
    model::words::whole,
    teaching::lesson::{Version, rewriting},
    workspace::{Dialog, Tab, Workspace, cues::Cues, parts::lesson_editor::LessonEditor, staging},
};

impl Workspace {
    /// On the current draft. With None for `slide`, it stays at the one that it was left at.
    pub(super) fn open_editor(&mut self, slide: Option<usize>) {
        self.show_draft_in_editor(slide);
        self.lesson_editor.set_setting_up(false);
        self.overlays.open_dialog(Dialog::Lesson(None));
    }

    pub(super) fn show_draft_in_editor(&mut self, slide: Option<usize>) {
        self.lesson_editor.follow(self.drafts.current_key(), self.drafts.current().text(), slide);
    }

    /// The draft takes what comes of it, and so is saved.
    pub(crate) fn edit_slides(&mut self, edit: impl FnOnce(&mut LessonEditor)) {
        self.show_draft_in_editor(None);
        edit(&mut self.lesson_editor);
        self.drafts.current_mut().edit(self.lesson_editor.text().into());
        // A reason why it could not be kept was about the text before.
        self.overlays.open_dialog(Dialog::Lesson(None));
    }

    pub(crate) fn use_screen_for_slide(&mut self) {
        let Some(lines) = self.set_up_lines() else { return self.overlays.close_dialog() };
        let instance = self.instance().clone();
        let has_names = Version::of(self.drafts.current().text()) == Ok(Version::Three);
        let rewrite = |section: &str| {
            let staged = rewriting::with_set_up(section, &lines);
            // A later set-up may bring another picture, whose names these could be.
            let has_one_picture =
                staged.lines().filter(|it| it.starts_with('@')).skip(1).all(|it| !has_instance(it));
            if has_names && has_one_picture {
                rewriting::without_names_lacking_in(&staged, &instance)
            } else {
                staged
            }
        };
        self.edit_slides(|editor| editor.rewrite_slide(rewrite));
        self.lesson_editor.set_setting_up(false);
    }

    /// As in "News desk, greedy peeling, k = 6, step 4".
    pub(crate) fn screen_in_words(&self) -> String {
        let (algorithm, k) = (self.algorithm().name.to_lowercase(), self.document().setup.k);
        format!("{}, {algorithm}, k = {k}, step {}", self.document_name(), whole(self.playback.position()))
    }

    /// The editor makes way for the lab, which shows the slide's picture if it has one.
    pub(crate) fn begin_setting_up_slide(&mut self) {
        let draft_key = self.drafts.current_key().to_owned();
        self.lesson.end();
        self.overlays.close_dialog();
        if let Some(snapshot) =
            self.lesson_editor.set_up().and_then(|set_up| staging::snapshot_of(&set_up).ok())
        {
            self.show_snapshot(snapshot);
            self.when_run_has_come = Some(Self::go_to_step_in_editor);
            self.follow_step();
        } else if self.front().lists_lessons() {
            self.choose_tab(Tab::Step);
        }
        self.drafts.choose(&draft_key);
        self.lesson_editor.set_setting_up(true);
    }

    fn go_to_step_in_editor(&mut self) {
        let cues = self.lesson_editor.set_up().and_then(|set_up| Cues::of(&set_up));
        if let Some(step) = cues.zip(self.playback.player()).and_then(|(cues, it)| cues.first_step_in(it)) {
            self.playback.seek(self.playback.on_timeline(step));
        }
    }

    /// Not once another draft has become the current one.
    pub(crate) fn is_setting_up_slide(&self) -> bool {
        self.lesson_editor.is_setting_up() && self.lesson_editor.text() == self.drafts.current().text()
    }

    pub(crate) fn return_to_editor(&mut self) {
        self.open_editor(None);
    }
}

fn has_instance(set_up: &str) -> bool {
    set_up.contains("example=") || set_up.contains("doc=")
}
