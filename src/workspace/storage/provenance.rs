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

/// As in: Week 3 (2). The number takes the place of one that the title ends in.
pub(crate) fn numbered(title: &str, number: Option<u32>) -> String {
    let Some(number) = number else { return title.into() };
    let ending = title.strip_suffix(')').and_then(|rest| rest.rsplit_once(" ("));
    // Longer numbers are years and the like.
    let is_number = |digits: &str| digits.len() <= 2 && digits.bytes().all(|byte| byte.is_ascii_digit());
    let stem = ending.filter(|(_, digits)| is_number(digits)).map_or(title, |(stem, _)| stem);
    format!("{stem} ({number})")
}

/// The first that gives this title a name that is not taken.
pub(crate) fn free_number(title: &str, taken: &[String]) -> Option<u32> {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_replaces_another_but_not_a_year() {
        assert_eq!(numbered("Week 3 (2)", Some(3)), "Week 3 (3)");
        assert_eq!(numbered("Exam (2026)", Some(2)), "Exam (2026) (2)");
    }
}
