//! How a lesson's slide sets up the app: a link, and what must fit that link.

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
