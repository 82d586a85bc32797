//! The record that storage has for each piece of work. Its drawing lies beside it, in columns.

use serde::{Deserialize, Serialize};

use super::{
    columns::{Column, Stamp, Stamps},
    provenance::{Provenance, numbered},
    record,
};
use crate::{
    algorithms::Setup,
    document::Drawing,
    model::Point,
    teaching::{homework::Task, lesson},
    workspace::{
        activity::{LESSON_TEXT, SCORE, parse_score},
        homework::{GUESSES, STUDENT, TASK, TASK_ID},
        snapshot::{CHANGES, Description, PLACED, Snapshot},
    },
};

pub(super) const VERSION: u64 = 2;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Entry {
    version: u64,
    /// In milliseconds since 1970. Stepping and changing settings leave it as it is.
    pub(super) edited_at: u64,
    /// The work is the user's own lesson, and the drawing is only that of its present slide.
    pub(crate) is_lesson: bool,
    topics: usize,
    requests: usize,
    pub(crate) columns: Stamps,
    pub(super) description: Description,
    #[serde(default, skip_serializing_if = "Provenance::is_empty")]
    pub(crate) provenance: Provenance,
}

/// Stands for all that an edit can change, and for nothing else.
pub(super) type Revision = Stamp;

pub(super) fn lesson_revision(text: &str) -> Revision {
    Stamp::of(text.as_bytes())
}

/// An entry that has been read back.
#[derive(Debug)]
pub(crate) struct Loaded {
    pub(crate) entry: Entry,
    pub(crate) snapshot: Snapshot,
}

/// What storage answers when it is asked for an entry.
pub(crate) enum Stored {
    Found(Box<Loaded>),
    /// With the reason why it cannot be opened.
    Damaged(String),
    Absent,
}

impl From<Result<Loaded, String>> for Stored {
    fn from(loaded: Result<Loaded, String>) -> Self {
        loaded.map_or_else(Self::Damaged, |loaded| Self::Found(Box::new(loaded)))
    }
}

/// A row of Saved work.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Listed {
    pub(crate) key: String,
    /// An error has the reason why it cannot be opened, and then the text that is stored.
    pub(crate) content: Result<Summary, (String, String)>,
}

/// What an entry keeps. No edit changes it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Kind {
    Drawing,
    Lesson,
    /// With the settings that it is set with.
    Task(Task, Setup),
    /// A student's work on a task.
    Answer {
        task: Task,
        setup: Setup,
        task_id: String,
        student: String,
    },
}

impl Kind {
    pub(crate) fn noun(&self) -> &'static str {
        match self {
            Self::Drawing => "drawing",
            Self::Lesson => "lesson",
            Self::Task(..) => "task",
            Self::Answer { .. } => "answer",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Summary {
    pub(crate) title: String,
    pub(crate) kind: Kind,
    pub(crate) topics: usize,
    pub(crate) requests: usize,
    /// Of a student who carries out an algorithm.
    pub(crate) guesses: usize,
    /// How many of their choices were right at the first try, and of how many.
    pub(crate) score: (usize, usize),
    /// Empty unless it is a lesson.
    pub(crate) lesson_text: String,
    /// By hand.
    pub(crate) placed: usize,
    pub(super) columns: Stamps,
    pub(super) revision: Revision,
    pub(crate) is_changed_since_hand_in: bool,
    pub(crate) provenance: Provenance,
    /// None for work that storage has refused.
    pub(crate) bytes: Option<usize>,
    pub(crate) edited_at: u64,
}

impl Entry {
    pub(super) fn new(snapshot: &Snapshot, is_lesson: bool, columns: Stamps, edited_at: u64) -> Self {
        let instance = &snapshot.document.drawing.instance;
        Self {
            version: VERSION,
            edited_at,
            is_lesson,
            topics: instance.topic_count(),
            requests: instance.request_count(),
            columns,
            description: snapshot.description(),
            provenance: Provenance::default(),
        }
    }

    pub(crate) fn read(text: &str) -> Result<Self, String> {
        record::read(text, "document", VERSION)
    }

    pub(crate) fn text(&self) -> String {
        serde_json::to_string(self).expect("an entry can be written")
    }

    pub(crate) fn renamed(mut self, title: &str) -> Self {
        match self.lesson_text().map(|text| lesson::retitled(text, title)) {
            Some(text) => self.description.activity.set(LESSON_TEXT, text),
            None => self.description.title = title.into(),
        }
        self.provenance.number = None;
        self
    }

    /// The drawing is what `columns::drawing` made of its columns.
    pub(crate) fn loaded(self, drawing: Option<Drawing>) -> Result<Loaded, String> {
        let drawing = drawing.ok_or("The document is damaged: part of its drawing is missing or altered.")?;
        Ok(Loaded { snapshot: self.description.clone().with(drawing)?, entry: self })
    }

    fn lesson_text(&self) -> Option<&str> {
        self.description.activity.get(LESSON_TEXT).filter(|_| self.is_lesson)
    }

    pub(super) fn title(&self) -> &str {
        self.lesson_text().map_or(&self.description.title, |text| lesson::heading(text).0)
    }

    /// Its title, with the number that tells it from others.
    pub(crate) fn name(&self) -> String {
        numbered(self.title(), self.provenance.number)
    }

    pub(super) fn kind(&self) -> Kind {
        let Description { activity, setup, .. } = &self.description;
        let task =
            activity.get(TASK).and_then(|text| Task::parse(text).ok()).filter(|_| setup.check().is_ok());
        match (task, activity.get(TASK_ID).zip(activity.get(STUDENT))) {
            _ if self.is_lesson => Kind::Lesson,
            (Some(task), Some((task_id, student))) => {
                Kind::Answer { task, setup: setup.clone(), task_id: task_id.into(), student: student.into() }
            }
            (Some(task), None) => Kind::Task(task, setup.clone()),
            (None, _) => Kind::Drawing,
        }
    }

    pub(super) fn revision(&self) -> Revision {
        let Description { title, activity, .. } = &self.description;
        let drawing = || {
            let base =
                serde_json::to_string(&(title, self.columns, activity.get(PLACED))).unwrap_or_default();
            // Stored notes name revisions, so a key that is absent must leave the text as it was.
            let more =
                [CHANGES, GUESSES].map(|key| activity.get(key).map(|value| format!("\n{key}={value}")));
            base + &more.into_iter().flatten().collect::<String>()
        };
        self.lesson_text().map_or_else(|| Stamp::of(drawing().as_bytes()), lesson_revision)
    }

    /// None if there has been no hand-in.
    pub(super) fn is_changed_since_hand_in(&self) -> Option<bool> {
        self.provenance.hand_in.map(|made| made.revision != self.revision())
    }

    pub(super) fn summary(&self) -> Summary {
        let placed = self.description.activity.get(PLACED).unwrap_or_default();
        Summary {
            title: self.title().into(),
            kind: self.kind(),
            topics: self.topics,
            requests: self.requests,
            placed: placed.split_terminator('.').filter(|&channel| channel != "0").count(),
            guesses: self.description.activity.get(GUESSES).unwrap_or_default().split_terminator('-').count(),
            score: self.description.activity.get(SCORE).and_then(parse_score).unwrap_or_default(),
            lesson_text: self.lesson_text().unwrap_or_default().into(),
            columns: self.columns,
            revision: self.revision(),
            is_changed_since_hand_in: self.is_changed_since_hand_in() == Some(true),
            provenance: self.provenance.clone(),
            bytes: Some(self.text().len() + self.columns.iter().map(|stamp| stamp.bytes).sum::<usize>()),
            edited_at: self.edited_at,
        }
    }
}

impl Summary {
    /// Its title, with the number that tells it from others.
    pub(crate) fn name(&self) -> String {
        numbered(&self.title, self.provenance.number)
    }

    /// The choices that a student has made, or the requests that they have placed.
    pub(crate) fn moves(&self) -> usize {
        self.guesses + self.placed
    }

    pub(crate) fn has_moves(&self) -> bool {
        self.moves() > 0
    }

    /// The topics that are drawn, but that no request names.
    pub(crate) fn unused_topics(&self) -> usize {
        (self.columns[Column::Positions as usize].bytes / size_of::<Point>()).saturating_sub(self.topics)
    }

    pub(crate) fn is_task_on(&self, drawing: &Self) -> bool {
        matches!(self.kind, Kind::Task(..))
            && drawing.kind == Kind::Drawing
            && self.columns == drawing.columns
    }

    pub(crate) fn has_instance(&self, stamps: &Stamps) -> bool {
        let of_instance = ..Column::Positions as usize;
        self.columns[of_instance] == stamps[of_instance]
    }
}

impl Listed {
    pub(crate) fn of(key: String, text: String) -> Self {
        Self { key, content: Entry::read(&text).map(|entry| entry.summary()).map_err(|cause| (cause, text)) }
    }
}
