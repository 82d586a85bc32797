//! What stands over the page for a while: a menu, a dialog, a notice.

use std::rc::Rc;

use super::notice::{Notice, Offer, OpenedTable};
use crate::{generate::GenerateOptions, model::words::count, teaching::homework::Task};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Menu {
    Examples,
    Export,
    More,
    Arrange,
    Bounds,
    Choices,
    Changes,
}

/// Controls and details that stay out of sight until they are wanted.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Fold {
    EditingTools,
    /// On a short phone, once the run has begun.
    Settings,
    Parameters,
    /// Compare's times, and its guarantees that say nothing on this instance.
    FinePrint,
    /// The figures below the gist of a step.
    Figures,
    /// In a lesson, the app's own controls, with the slide's words beside them.
    Lab,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Dialog {
    /// With the reason why the last try failed.
    Generate(Option<String>),
    Name,
    Share,
    Steps,
    Shortcuts,
    SavedWork,
    /// With the task as it stands.
    Task(Task),
    HandIn,
    /// The draft of a lesson, with the reason why it cannot be shown.
    Lesson(Option<String>),
    /// Of the open lesson.
    LessonExport,
    Worksheet,
}

/// Of a range.
#[derive(Clone, Copy)]
pub(crate) enum End {
    From,
    To,
}

pub(crate) struct Overlays {
    menu: Option<Menu>,
    unfolded: Vec<Fold>,
    dialog: Option<Dialog>,
    notice: Option<Notice>,
    /// What the Generate dialog holds.
    recipe: GenerateOptions,
    /// The first and last step to export or to loop, where the user has set them in this dialog.
    first_step: Option<u64>,
    last_step: Option<u64>,
    range_loops: bool,
    /// What the user has typed as the name of the task that is being set.
    task_name: String,
    /// That task has been saved as it stands.
    is_task_saved: bool,
}

impl Default for Overlays {
    fn default() -> Self {
        Self {
            menu: None,
            unfolded: Vec::new(),
            dialog: None,
            notice: None,
            recipe: GenerateOptions::new("planted"),
            first_step: None,
            last_step: None,
            range_loops: false,
            task_name: String::new(),
            is_task_saved: false,
        }
    }
}

impl Overlays {
    pub(crate) fn menu(&self) -> Option<Menu> {
        self.menu
    }

    pub(crate) fn toggle_menu(&mut self, menu: Menu) {
        self.menu = (self.menu != Some(menu)).then_some(menu);
    }

    pub(crate) fn close_menu(&mut self) {
        self.menu = None;
    }

    pub(crate) fn is_unfolded(&self, fold: Fold) -> bool {
        self.unfolded.contains(&fold)
    }

    pub(crate) fn set_unfolded(&mut self, fold: Fold, is_unfolded: bool) {
        self.unfolded.retain(|&other| other != fold);
        self.unfolded.extend(is_unfolded.then_some(fold));
    }

    pub(crate) fn dialog(&self) -> Option<&Dialog> {
        self.dialog.as_ref()
    }

    pub(crate) fn open_dialog(&mut self, dialog: Dialog) {
        self.close_menu();
        self.dialog = Some(dialog);
        self.first_step = None;
        self.last_step = None;
        self.is_task_saved = false;
    }

    pub(crate) fn close_dialog(&mut self) {
        self.dialog = None;
    }

    pub(crate) fn notice(&self) -> Option<&Notice> {
        self.notice.as_ref()
    }

    pub(crate) fn offer(&self) -> Option<&Offer> {
        self.notice()?.offer.as_ref()
    }

    pub(in crate::workspace) fn show_notice(&mut self, notice: Notice) {
        self.notice = Some(notice);
    }

    pub(crate) fn complain(&mut self, title: impl Into<String>, cause: impl Into<String>) {
        self.show_notice(Notice { is_error: true, ..Notice::new(title, vec![cause.into()]) });
    }

    pub(crate) fn inform(&mut self, title: impl Into<String>, detail: impl Into<String>) {
        self.show_notice(Notice::new(title, vec![detail.into()]));
    }

    /// Says nothing if the number is 0. `noun` is what to call one of the things that were dropped.
    pub(in crate::workspace) fn report_dropped(&mut self, number: usize, noun: &str, cause: &str) {
        if number > 0 {
            self.inform(format!("Dropped {}", count(number, noun)), format!("{cause} Undo goes back."));
        }
    }

    pub(crate) fn close_notice(&mut self) {
        self.notice = None;
    }

    /// A file's report has been seen by the time the user starts the run, and would hide it.
    pub(in crate::workspace) fn close_notice_unless_error(&mut self) {
        self.notice.take_if(|notice| !notice.is_error);
    }

    pub(in crate::workspace) fn close_all(&mut self) {
        self.close_menu();
        self.close_dialog();
        self.close_notice();
    }

    /// Takes the k that a file was given out of its notice, once k has changed again.
    pub(in crate::workspace) fn withdraw_new_k(&mut self) {
        if let Some(notice) = &mut self.notice {
            notice.new_k = None;
        }
    }

    /// Whether the notice on screen is the report on this very file.
    pub(in crate::workspace) fn reports_on(&self, table: &OpenedTable) -> bool {
        let reported = self.notice.as_ref().and_then(|notice| notice.table.as_ref());
        reported.is_some_and(|reported| Rc::ptr_eq(&reported.bytes, &table.bytes))
    }

    fn reported_table(&mut self) -> Option<&mut OpenedTable> {
        self.notice.as_mut()?.table.as_mut()
    }

    /// The reading on screen is the one that the user meant.
    pub(crate) fn keep_reading(&mut self) {
        if let Some(table) = self.reported_table() {
            table.preview.choices.clear();
        }
    }

    pub(crate) fn show_table_choices(&mut self) {
        if let Some(table) = self.reported_table() {
            table.is_shown = true;
        }
    }

    /// The steps to export or to loop, of a run with this many.
    pub(crate) fn step_range(&self, steps: u64) -> [u64; 2] {
        [self.first_step.unwrap_or(0), self.last_step.unwrap_or(steps)].map(|step| step.min(steps))
    }

    pub(crate) fn set_step_range(&mut self, end: End, step: Option<u64>) {
        match end {
            End::From => self.first_step = step,
            End::To => self.last_step = step,
        }
    }

    pub(crate) fn range_loops(&self) -> bool {
        self.range_loops
    }

    pub(crate) fn toggle_loop(&mut self) {
        self.range_loops ^= true;
    }

    pub(crate) fn task_name(&self) -> &str {
        &self.task_name
    }

    pub(crate) fn set_task_name(&mut self, name: String) {
        self.task_name = name;
        self.is_task_saved = false;
    }

    pub(crate) fn is_task_saved(&self) -> bool {
        self.is_task_saved
    }

    pub(in crate::workspace) fn note_task_saved(&mut self) {
        self.is_task_saved = true;
    }

    pub(crate) fn recipe(&self) -> &GenerateOptions {
        &self.recipe
    }

    pub(crate) fn choose_family(&mut self, family: &str) {
        self.recipe = GenerateOptions::new(family);
    }

    pub(crate) fn set_family_parameter(&mut self, name: &str, text: String) {
        self.recipe.params.insert(name.into(), text);
    }

    pub(crate) fn set_family_seed(&mut self, seed: u64) {
        self.recipe.seed = seed;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dialog_closes_the_menu_and_starts_with_all_steps() {
        let mut overlays = Overlays::default();
        overlays.set_step_range(End::From, Some(3));
        overlays.set_step_range(End::To, Some(99));
        assert_eq!(overlays.step_range(20), [3, 20]);
        overlays.toggle_menu(Menu::Export);
        overlays.open_dialog(Dialog::Steps);
        assert!(overlays.menu().is_none());
        assert_eq!(overlays.step_range(20), [0, 20]);
    }

    #[test]
    fn a_report_gives_way_to_the_run_and_an_error_does_not() {
        let mut overlays = Overlays::default();
        overlays.inform("Read", "");
        overlays.close_notice_unless_error();
        assert!(overlays.notice().is_none());
        overlays.complain("Refused", "");
        overlays.close_notice_unless_error();
        overlays.report_dropped(0, "change", "");
        assert_eq!(overlays.notice().unwrap().title, "Refused");
    }
}
