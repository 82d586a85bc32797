//! The lecturer's side of a task: from the task on screen to its marks and its worksheets.

use std::rc::Rc;

use crate::{
    teaching::homework::Submitted,
    workspace::{Dialog, MarkTable, Notice, Offer, Workspace, parts::printing::PrintRequest},
};

impl Workspace {
    /// While the task that it is for is on screen, or one of its answers.
    pub(crate) fn mark_table(&self) -> Option<&MarkTable> {
        self.marking.table_for(|| self.task.id(self.documents.current()))
    }

    pub(crate) fn shows_marking(&self) -> bool {
        self.mark_table().is_some_and(|table| table.is_shown)
    }

    /// Shows the table, with these added to it.
    pub(crate) fn mark(&mut self, more: Vec<Submitted>) {
        if self.mark_table().is_none() {
            let Some(set) = self.assigned_task() else { return self.explain_hand_in(more.first()) };
            self.marking.begin(&self.documents.current().title, set);
        }
        match self.marking.add(more) {
            Ok(()) => self.overlays.close_all(),
            Err(cause) => self.overlays.complain("Those hand-ins were not added", cause),
        }
    }

    fn explain_hand_in(&mut self, submitted: Option<&Submitted>) {
        let student = submitted.and_then(Submitted::student);
        let title =
            student.map_or("This is a hand-in".into(), |name| format!("This is a hand-in from {name}"));
        let advice = "It holds only their moves, so it cannot be shown by itself. To mark it, open the \
                      task and paste this link under Mark hand-ins.";
        let offer = submitted.cloned().map(Offer::HandedInAnswer);
        self.overlays.show_notice(Notice {
            offer,
            is_lasting: true,
            ..Notice::new(title, vec![advice.into()])
        });
    }

    /// The key of the latest saved answer of that student to that task.
    pub(crate) fn answer_behind(&self, submitted: &Submitted) -> Option<String> {
        let hand_in = submitted.read().ok()?;
        let mut answers = self.answers_to(Some(&hand_in.task_id)).into_iter();
        answers.find(|(_, student, _)| *student == hand_in.student).map(|(key, ..)| key)
    }

    pub(crate) fn open_answer(&mut self, row: usize) {
        let Some(answer) = self.marking.open_answer(row) else { return };
        self.load(answer.snapshot, false);
        self.practice.say(answer.remark, answer.is_solved);
    }

    pub(crate) fn open_worksheet(&mut self) {
        self.printing.clear();
        self.overlays.open_dialog(Dialog::Worksheet);
    }

    /// `names` has one a line.
    pub(crate) fn print_worksheets(&mut self, names: &str) {
        let Some(set) = self.assigned_task() else { return };
        let students = names.lines().filter_map(Self::clean_name).collect();
        let title = self.document().title.clone();
        if let Err(cause) = self.printing.begin(PrintRequest { set, title, students }) {
            self.overlays.close_dialog();
            self.overlays.complain("That is too many names", cause);
        }
    }

    /// Closing the dialog cancels it.
    pub(crate) fn wanted_printing(&self) -> Option<&Rc<PrintRequest>> {
        self.printing.unfinished().filter(|_| self.overlays.dialog() == Some(&Dialog::Worksheet))
    }
}
