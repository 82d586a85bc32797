//! A task on screen, and a class's hand-ins while they are marked.

use std::rc::Rc;

use super::keys::Keys;
use crate::teaching::homework::{Marked, Moves, SetTask, Submitted, Task, worksheet::Printed};

pub(super) const STUDENT: &str = "student";
pub(super) const TASK_ID: &str = "task-id";
pub(super) const GUESSES: &str = "guesses";

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Homework {
    pub(crate) task: Task,
    /// None until someone starts. Until then the document is what the task is set on.
    pub(crate) student: Option<Student>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Student {
    pub(crate) name: String,
    pub(super) task_id: String,
    /// Right and wrong, while carrying out an algorithm.
    pub(super) guesses: Moves,
}

impl Homework {
    pub(super) fn pairs(&self) -> Vec<(&'static str, String)> {
        let mut pairs = vec![("task", self.task.text())];
        if let Some(Student { name, task_id, guesses }) = &self.student {
            pairs.extend([(STUDENT, name.clone()), (GUESSES, guesses.text()), (TASK_ID, task_id.clone())]);
        }
        pairs
    }

    pub(super) fn read(keys: &Keys) -> Result<Option<Self>, String> {
        let Some(task) = keys.get("task").map(Task::parse).transpose()? else { return Ok(None) };
        let is_id =
            |id: &str| (id.len() == 8 && id.bytes().all(|b| b.is_ascii_hexdigit())).then(|| id.to_owned());
        let guesses =
            keys.parsed(GUESSES, "topics with dashes between them", Moves::parse)?.unwrap_or_default();
        let student = keys.get(STUDENT).zip(keys.parsed(TASK_ID, "eight hexadecimal digits", is_id)?);
        let student = student.map(|(name, task_id)| Student { name: name.into(), task_id, guesses });
        Ok(Some(Self { task, student }))
    }
}

/// It is not stored: the hand-ins themselves are the record.
pub(crate) struct Marking {
    pub(crate) title: String,
    pub(crate) request: Rc<MarkingRequest>,
    /// In the order of the hand-ins.
    pub(crate) rows: Vec<Marked>,
    pub(crate) is_running: bool,
    /// False while one of its answers is open.
    pub(crate) is_shown: bool,
}

pub(crate) struct MarkingRequest {
    pub(crate) set: SetTask,
    pub(crate) submitted: Vec<Submitted>,
}

pub(crate) struct Printing {
    pub(crate) request: Rc<PrintRequest>,
    pub(crate) progress: f64,
    pub(crate) printed: Option<Printed>,
}

pub(crate) struct PrintRequest {
    pub(crate) set: SetTask,
    pub(crate) title: String,
    pub(crate) students: Vec<String>,
}
