//! Setting a task, and doing one.

use crate::{
    document::WorkId,
    teaching::homework::{Goal, MOST_IN_BAD_CASE, SetTask, Task},
    trace::Overrides,
    workspace::{
        Dialog, Notice, Offer, Snapshot, Tool, Workspace,
        parts::task::{student_snapshot, task_snapshot},
        storage::{Kind, Listed, OwnWork, Summary},
    },
};

const USUAL_FACTOR: usize = 120;

impl Workspace {
    /// The three kinds of task, each with the figure that it starts from.
    pub(crate) fn usual_goals(&self) -> [Goal; 3] {
        let best = self.optimum().and_then(|(_, most)| most).unwrap_or(self.instance().pin_count());
        [Goal::Reach(best), Goal::CarryOut, Goal::Break(USUAL_FACTOR)]
    }

    pub(crate) fn begin_setting_task(&mut self) {
        let goal = self.usual_goals()[usize::from(self.is_predicting())];
        self.overlays.open_dialog(Dialog::Task(Task { goal, has_variants: false }));
        self.overlays.set_task_name(String::new());
    }

    /// With the name that the user has typed for it, or else the drawing's.
    fn named_task(&self, task: Task) -> Snapshot {
        let mut snapshot = task_snapshot(task, self.documents.current());
        let name = Self::clean_name(self.overlays.task_name());
        if let Some(name) = name.filter(|name| *name != snapshot.document.title) {
            snapshot.document.title = name;
            snapshot.document.example = None;
        }
        snapshot
    }

    /// Why the task cannot be set on this document, if it cannot.
    pub(crate) fn task_objection(&self, task: Task) -> Option<String> {
        match (task.goal, self.lower_bound()) {
            (Goal::Reach(cost), Some(least)) if cost < least => {
                Some(format!("No allocation costs less than {least}."))
            }
            (Goal::CarryOut, _)
                if self.playback.outcome().is_some()
                    && self.playback.player()?.next_decision(0).is_none() =>
            {
                Some("With this k there is no choice to make.".into())
            }
            _ => task.objection(self.instance(), self.algorithm()),
        }
    }

    pub(crate) fn task_link(&self, task: Task) -> Option<String> {
        self.link_writer.borrow_mut().link(&self.named_task(task))
    }

    /// As the user's own work, so that it is there when the hand-ins come.
    pub(crate) fn open_task(&mut self, task: Task) {
        self.load(self.named_task(task), true);
    }

    /// For a task whose link has been copied: it is kept without being opened.
    pub(crate) fn keep_task(&mut self, task: Task) {
        let (work, snapshot) = (self.documents.fresh_id(), self.named_task(task));
        self.autosave.keep(OwnWork::unedited(work, snapshot, false));
        self.overlays.note_task_saved();
    }

    /// The task on screen, until a student starts on it.
    pub(crate) fn assigned_task(&self) -> Option<SetTask> {
        self.task.assigned(self.documents.current())
    }

    pub(crate) fn start_task(&mut self, name: &str) {
        let Some((set, name)) = self.assigned_task().zip(Self::clean_name(name)) else { return };
        if let Some(objection) = set.task.objection(self.instance(), self.algorithm()) {
            return self.overlays.complain("This task cannot be started", objection);
        }
        let mut answers = self.earlier_answers().into_iter();
        let begun = answers.find(|(_, student, summary)| *student == name && summary.has_moves());
        self.marking.close();
        let snapshot = student_snapshot(&set, &self.document().title, &name, set.drawing_for(&name));
        // A second start may be a slip, so it gets an entry only with its first move.
        self.load(snapshot, begun.is_none());
        if matches!(set.task.goal, Goal::Break(_)) {
            self.go_to_end();
            self.choose_tool(Tool::Draw);
        }
        if let Some((key, ..)) = begun {
            let advice = "This new one does not replace it.".into();
            let notice = Notice::new(format!("{name} has an answer here already"), vec![advice]);
            self.overlays.show_notice(Notice {
                offer: Some(Offer::EarlierAnswer(key)),
                is_lasting: true,
                ..notice
            });
        }
    }

    /// The answers to this task that the browser holds: each with its key and its student's name. The
    /// latest comes first, but never one with no move before one that has some.
    pub(crate) fn earlier_answers(&self) -> Vec<(String, String, Summary)> {
        self.answers_to(self.assigned_task().map(|set| set.id()).as_ref())
    }

    pub(super) fn answers_to(&self, id: Option<&String>) -> Vec<(String, String, Summary)> {
        let answer = |Listed { key, content }: Listed| {
            let summary = content.ok()?;
            let Kind::Answer { task_id, student, .. } = &summary.kind else { return None };
            (Some(task_id) == id).then(|| (key, student.clone(), summary.clone()))
        };
        let mut answers: Vec<_> = self.saved_work().into_iter().flatten().filter_map(answer).collect();
        answers.sort_by_key(|(_, _, summary)| !summary.has_moves());
        answers
    }

    /// The student's other answers to the task on screen that have a move, each with its key.
    pub(crate) fn other_versions_of_answer(&self) -> Vec<(String, Summary)> {
        let Some(own) = self.task.hand_in(self.document()) else { return Vec::new() };
        let answers = self.answers_to(Some(&own.task_id)).into_iter();
        let others = answers.filter(|(key, student, summary)| {
            *student == own.student && summary.has_moves() && Some(&**key) != self.document_key()
        });
        others.map(|(key, _, summary)| (key, summary)).collect()
    }

    /// The student has taken the link or the file to hand in.
    pub(crate) fn note_hand_in_made(&mut self, now: u64) {
        self.autosave.note_hand_in_made(self.documents.work().id, now);
    }

    /// None if they have made none.
    pub(crate) fn is_changed_since_hand_in(&self) -> Option<bool> {
        self.autosave.is_changed_since_hand_in(self.documents.work().id)
    }

    /// Of the answer on screen, as it was last listed.
    pub(crate) fn listed_answer(&self) -> Option<&Summary> {
        self.listing.find(self.document_key()?)
    }

    /// The same as `leave_task`, and says where the work has gone.
    pub(crate) fn close_task(&mut self) {
        let what = if self.task.student().is_some() { "Your answer" } else { "The task" };
        let work = self.documents.work();
        self.leave_task();
        if work.is_own {
            let advice = match self.autosave.is_saved(work.id) {
                Some(false) => format!("{what} is not saved. Save it as a file before you close this tab."),
                _ => format!("{what} is under More\u{a0}→\u{a0}Saved work."),
            };
            let notice = Notice::new("You have left the task", vec![advice]);
            self.overlays.show_notice(Notice { offer: Some(Offer::LeftTask(work.id)), ..notice });
        }
    }

    /// Whether Undo would lead to this task or answer.
    pub(crate) fn can_return_to_task(&self, work: WorkId) -> bool {
        self.documents.previous().is_some_and(|(_, previous)| previous == work)
    }

    /// The task or the answer stays in Saved work, and its drawing stays on screen. If the task was just set
    /// on the user's own drawing, that is the one.
    pub(crate) fn leave_task(&mut self) {
        if !self.task.is_open() {
            return;
        }
        self.marking.close();
        let source = self.documents.previous_like_current().filter(|_| self.task.student().is_none());
        if let Some((document, work)) = source.filter(|(_, work)| self.task.state_when_left(*work).is_none())
        {
            self.load(document.into(), true);
            return self.documents.resume(work);
        }
        let mut document = self.document().clone();
        // The ties that the student broke would show as changes to the run.
        document.overrides = Overrides::default();
        // Under the student's name, the plain drawing would pass for the answer.
        let suffix = self.task.student().map(|student| format!(" · {}", student.name)).unwrap_or_default();
        document.title = document.title.strip_suffix(&suffix).unwrap_or(&document.title).into();
        self.load(document.into(), false);
    }

    /// Whether the student's work meets its goal, as far as is known.
    pub(crate) fn is_goal_met(&self) -> bool {
        match self.task.goal() {
            Some(Goal::Reach(most)) => {
                self.practice.attempt().and_then(|attempt| attempt.cost()).is_some_and(|cost| cost <= most)
            }
            Some(Goal::CarryOut) => {
                self.playback.is_run_current() && self.playback.position() == self.playback.steps()
            }
            Some(Goal::Break(hundredths)) => {
                self.instance().request_count() <= MOST_IN_BAD_CASE
                    && self.cost_and_best().is_some_and(|(cost, best)| 100 * cost >= hundredths * best)
            }
            None => false,
        }
    }

    /// What the algorithm pays, and the cheapest allocation that is known.
    pub(crate) fn cost_and_best(&self) -> Option<(usize, usize)> {
        let cost = self.playback.current_outcome()?.cost?;
        Some((cost, self.optimum()?.1.filter(|&best| best > 0)?))
    }
}
