//! How a lesson's slide sets up the app: a link, with the steps that the clicker walks.

use super::{
    activity::{Activity, Panel, Tab},
    link, sliders,
    snapshot::Snapshot,
};
use crate::{
    algorithms::reductions::Reduction,
    document::{Document, Drawing},
    formats::ReadError,
    generate::triangles::MOST_WIDTH,
    teaching::{
        lesson::{self, Lesson, SetUp, Slide},
        things,
    },
    trace::Player,
};

/// Reads a lesson, and checks every slide against its set-up.
pub(super) fn read_lesson(text: &str) -> Result<Lesson, ReadError> {
    let lesson = lesson::parse(text)?;
    let mut staged = None;
    for slide in &lesson.slides {
        if let Some(set_up) = &slide.set_up {
            staged = Some(snapshot_of(set_up)?.document);
        }
        check_names(slide, staged.as_ref())?;
        check_controls(slide, staged.as_ref().filter(|_| slide.set_up.is_some()))?;
    }
    Ok(lesson)
}

/// `staged` is the document of this slide or of the last with a set-up.
fn check_names(slide: &Slide, staged: Option<&Document>) -> Result<(), ReadError> {
    let instance = staged.map_or_else(|| Drawing::default().instance, |it| it.drawing.instance.clone());
    for light in &slide.lights {
        things::lights(&light.names, &instance).map_err(|cause| ReadError::at(light.line, cause))?;
    }
    for (line, name) in &slide.things {
        things::named(name, &instance).map_err(|cause| ReadError::at(*line, cause))?;
    }
    Ok(())
}

/// `own` is the document of the slide's own set-up.
fn check_controls(slide: &Slide, own: Option<&Document>) -> Result<(), ReadError> {
    let needed = |line| own.ok_or(ReadError::at(line, "this needs a line “@” on the same slide."));
    if let Some(change) = slide.changes.first()
        && !needed(change.line)?.overrides.is_empty()
    {
        return Err(ReadError::at(change.line, "the line “@” has changes too; take its “changes=” out."));
    }
    if let Some(slider) = &slide.slider {
        sliders::check(slider, needed(slider.line)?).map_err(|cause| ReadError::at(slider.line, cause))?;
    }
    Ok(())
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

    /// The clicker has steps to take.
    pub(super) fn has_last_step(&self) -> bool {
        self.to.is_some()
    }

    pub(super) fn first_step_in(&self, player: &Player) -> Option<u64> {
        self.from.as_ref().map_or(Some(0), |cue| step_named(cue, player, 0, self.are_words))
    }

    pub(super) fn steps_in(&self, player: &Player) -> Option<[u64; 2]> {
        let start = self.first_step_in(player)?;
        Some([
            start,
            self.to.as_ref().map_or(Some(start), |cue| step_named(cue, player, start, self.are_words))?,
        ])
    }
}

/// An id without a count names the first such step from `from` on.
pub(super) fn step_named(cue: &str, player: &Player, from: u64, is_words: bool) -> Option<u64> {
    match (cue.parse::<u64>(), cue.split_once('.')) {
        _ if cue == "end" => Some(player.steps()),
        (Ok(step), _) => Some(step.min(player.steps())),
        _ if is_words => player.find(cue, from),
        (_, Some((id, count))) => player.steps_with(id).nth(count.parse::<usize>().ok()?.checked_sub(1)?),
        (_, None) => player.find_id(cue, from),
    }
}

/// Of the player's step, as in `pick.2`.
pub(super) fn cue_for(player: &Player) -> String {
    let count = player.steps_with(player.id()).take_while(|&step| step <= player.position()).count();
    format!("{}.{count}", player.id())
}
