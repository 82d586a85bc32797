//! How a lesson's slide sets up the app: a link, with the steps that the clicker walks.

use super::{
    activity::{Activity, Panel, Tab},
    link,
    snapshot::Snapshot,
};
use crate::{
    algorithms::reductions::Reduction,
    formats::ReadError,
    generate::triangles::MOST_WIDTH,
    teaching::lesson::{self, Lesson, SetUp},
    trace::Player,
};

pub(super) struct Staging {
    pub(super) snapshot: Snapshot,
    /// The slide opens at the first, and the clicker steps on to the second.
    cues: [Option<String>; 2],
    cues_are_words: bool,
}

/// Reads a lesson, and checks every slide's set-up.
pub(super) fn read_lesson(text: &str) -> Result<Lesson, ReadError> {
    let lesson = lesson::parse(text)?;
    for set_up in lesson.slides.iter().flat_map(|slide| &slide.set_up) {
        Staging::of(set_up)?;
    }
    Ok(lesson)
}

impl Staging {
    pub(super) fn of(set_up: &SetUp) -> Result<Self, ReadError> {
        Self::read(set_up).map_err(|cause| ReadError::at(set_up.line, cause))
    }

    fn read(set_up: &SetUp) -> Result<Self, String> {
        let mut keys = link::keys(&set_up.fragment)?;
        // A link that was shared from inside a lesson brings its picture, not that lesson.
        keys.remove("lesson");
        // Version 1 takes any width, so one that cannot be built must not refuse the lesson.
        if let Some(width) = keys.whole::<usize>("w")? {
            keys.set("w", width.clamp(2, MOST_WIDTH).to_string());
        }
        let mut snapshot = link::read(&keys)?;
        let usual = snapshot.activity;
        let places = [
            (Activity { panel: Panel::Bounds, ..usual.clone() }, "bounds"),
            (Activity { tab: Tab::Compare, ..usual.clone() }, "compare"),
            (Activity { tab: Tab::Experiment, ..usual.clone() }, "experiment"),
            (Activity { tab: Tab::Hardness, ..usual.clone() }, "triangles"),
            (Activity { tab: Tab::Hardness, reduction: Reduction::Bisection, ..usual.clone() }, "bisection"),
        ];
        snapshot.activity = keys.choice("show", places)?.unwrap_or(usual);
        let cues = [keys.get("from").or(keys.get("step")), keys.get("to")].map(|cue| cue.map(String::from));
        Ok(Self { snapshot, cues, cues_are_words: set_up.cues_are_words })
    }

    /// The steps that the cues stand for: a number, `end`, an id, or in version 1 some of a sentence's words.
    pub(super) fn span(&self, player: &Player) -> Option<[u64; 2]> {
        let named = |cue: &str, from: u64| match cue.split_once('.') {
            _ if self.cues_are_words => player.find(cue, from),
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
        let start = find(&self.cues[0], 0)?;
        Some([start, find(&self.cues[1], start)?])
    }
}
