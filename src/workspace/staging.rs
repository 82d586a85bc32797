//! How a lesson's slide sets up the app: a link, with the steps that the clicker walks.

use super::{
    activity::{Activity, Panel, Tab},
    link,
    snapshot::Snapshot,
};
use crate::{
    algorithms::reductions::Reduction,
    document::Drawing,
    formats::ReadError,
    generate::triangles::MOST_WIDTH,
    teaching::lesson::{self, Lesson, SetUp},
    trace::Player,
};

/// Reads a lesson, and checks every slide's set-up.
pub(super) fn read_lesson(text: &str) -> Result<Lesson, ReadError> {
    let lesson = lesson::parse(text)?;
    for set_up in lesson.slides.iter().flat_map(|slide| &slide.set_up) {
        snapshot_of(set_up)?;
    }
    Ok(lesson)
}

/// Of the first slide that has a set-up. None for a lesson with an error.
pub(crate) fn first_drawing(text: &str) -> Option<Drawing> {
    let set_up = lesson::parse(text).ok()?.slides.into_iter().find_map(|slide| slide.set_up)?;
    Some(read(&set_up).ok()?.document.drawing)
}

pub(super) fn snapshot_of(set_up: &SetUp) -> Result<Snapshot, ReadError> {
    read(set_up).map_err(|cause| ReadError::at(set_up.line, cause))
}

fn read(set_up: &SetUp) -> Result<Snapshot, String> {
    let mut keys = link::keys(&set_up.fragment)?;
    // Version 1 takes any width, so one that cannot be built must not refuse the lesson.
    if let Some(width) = keys.whole::<usize>("w")? {
        keys.set("w", width.clamp(2, MOST_WIDTH).to_string());
    }
    // A link that was shared from inside a lesson brings its picture, not that lesson.
    let mut snapshot = link::read_without_lesson(&keys)?;
    let usual = snapshot.activity;
    let places = [
        (Activity { panel: Panel::Bounds, ..usual.clone() }, "bounds"),
        (Activity { tab: Tab::Compare, ..usual.clone() }, "compare"),
        (Activity { tab: Tab::Experiment, ..usual.clone() }, "experiment"),
        (Activity { tab: Tab::Hardness, ..usual.clone() }, "triangles"),
        (Activity { tab: Tab::Hardness, reduction: Reduction::Bisection, ..usual.clone() }, "bisection"),
    ];
    snapshot.activity = keys.choice("show", places)?.unwrap_or(usual);
    Ok(snapshot)
}

/// How a set-up names the step that its slide opens at, and the one that the clicker steps on to. Each is a
/// number, `end`, an id, or in version 1 some of a sentence's words.
pub(super) struct Cues {
    from: Option<String>,
    to: Option<String>,
    are_words: bool,
}

impl Cues {
    /// None if the set-up is damaged.
    pub(super) fn of(set_up: &SetUp) -> Option<Self> {
        let keys = link::keys(&set_up.fragment).ok()?;
        let from = keys.get("from").or(keys.get("step")).map(String::from);
        Some(Self { from, to: keys.get("to").map(String::from), are_words: set_up.cues_are_words })
    }

    pub(super) fn steps_in(&self, player: &Player) -> Option<[u64; 2]> {
        let named = |cue: &str, from: u64| match cue.split_once('.') {
            _ if self.are_words => player.find(cue, from),
            Some((id, count)) => player.steps_with(id).nth(count.parse::<usize>().ok()?.checked_sub(1)?),
            None => player.find_id(cue, from),
        };
        let find = |cue: &Option<String>, from: u64| match cue.as_deref() {
            None => Some(from),
            Some("end") => Some(player.steps()),
            Some(cue) => {
                cue.parse().ok().map(|step: u64| step.min(player.steps())).or_else(|| named(cue, from))
            }
        };
        let start = find(&self.from, 0)?;
        Some([start, find(&self.to, start)?])
    }
}
