//! What an entry records about its work, to tell it from others of the same name. Nothing depends on it.

use serde::{Deserialize, Serialize};

use super::columns::Stamp;
use crate::{
    model::{TopicId, words::shortened},
    workspace::snapshot::Snapshot,
};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Provenance {
    pub(crate) origin: Option<Origin>,
    pub(crate) hand_in: Option<HandInMade>,
    /// The topics that a student last chose, by name.
    pub(crate) last_choice: Option<String>,
    /// From 2, if other work of its kind had its title first.
    pub(crate) number: Option<u32>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Origin {
    /// An edit of a version that had been changed elsewhere.
    Fork,
    /// An edit of the copy of a saved drawing that a slide, a task or a link holds.
    Copy,
    /// With its name.
    File(String),
}

/// The last time that a student took the link or the file to hand in.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct HandInMade {
    /// In milliseconds since 1970.
    pub(crate) at: u64,
    /// Of the answer at that time.
    pub(super) revision: Stamp,
}

/// As in: Week 3 (2).
pub(crate) fn numbered(title: &str, number: Option<u32>) -> String {
    number.map_or_else(|| title.into(), |number| format!("{title} ({number})"))
}

/// The first that gives this title a name that is not taken.
pub(super) fn free_number(title: &str, taken: &[String]) -> Option<u32> {
    let is_free = |number| !taken.contains(&numbered(title, number));
    if is_free(None) { None } else { (2..).find(|&number| is_free(Some(number))) }
}

pub(super) fn last_choice(snapshot: &Snapshot) -> Option<String> {
    let guess = snapshot.activity.homework.as_ref()?.student.as_ref()?.guesses.0.last()?;
    let instance = &snapshot.document.drawing.instance;
    // A link can name topics that the instance lacks.
    let topics =
        guess.iter().map(|&topic| TopicId(topic)).filter(|topic| topic.index() < instance.topic_count());
    Some(shortened(&topics.map(|topic| instance.label(topic)).collect::<Vec<_>>().join(", "), 40))
}

impl Provenance {
    pub(super) fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}
