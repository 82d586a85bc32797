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
    model::Instance,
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
        let set_ups = slide.set_up.iter().chain(slide.later_set_ups.iter().map(|later| &later.1));
        let own: Vec<Document> =
            set_ups.map(|it| Ok(snapshot_of(it)?.document)).collect::<Result<_, ReadError>>()?;
        let documents = if own.is_empty() { staged.as_slice() } else { &own };
        check_names(slide, documents)?;
        check_controls(slide, documents.first())?;
        staged = own.last().cloned().or(staged);
    }
    Ok(lesson)
}

/// `documents` are those that the slide shows. A name must be in one of them.
fn check_names(slide: &Slide, documents: &[Document]) -> Result<(), ReadError> {
    let check = |line: usize, find: &dyn Fn(&Instance) -> Option<String>| {
        let causes: Option<Vec<String>> = documents.iter().map(|it| find(&it.drawing.instance)).collect();
        let first = |causes: Vec<String>| causes.into_iter().next();
        match documents {
            [] if find(&Drawing::default().instance).is_some() => Err(without_picture(line)),
            _ => causes.and_then(first).map_or(Ok(()), |cause| Err(ReadError::at(line, cause))),
        }
    };
    for light in &slide.lights {
        check(light.line, &|instance| things::lights(&light.names, instance).err())?;
    }
    slide
        .things
        .iter()
        .try_for_each(|(line, name)| check(*line, &|instance| things::named(name, instance).err()))
}

fn check_controls(slide: &Slide, document: Option<&Document>) -> Result<(), ReadError> {
    if let Some(change) = slide.changes.first() {
        let own = document.filter(|_| slide.set_up.is_some()).ok_or(without_picture(change.line))?;
        if !own.overrides.is_empty() {
            return Err(ReadError::at(change.line, "the line “@” has changes too; take its “changes=” out."));
        }
    }
    if let Some(slider) = &slide.slider {
        let document = document.ok_or(without_picture(slider.line))?;
        sliders::check(slider, document).map_err(|cause| ReadError::at(slider.line, cause))?;
    }
    Ok(())
}

fn without_picture(line: usize) -> ReadError {
    ReadError::at(
        line,
        "this slide needs a picture for that. “Choose the picture” in the editor adds its line “@”.",
    )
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
