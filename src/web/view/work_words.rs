//! How lists describe a piece of saved work.

use crate::{
    model::words::{count, shortened},
    teaching::{homework::Goal, lesson},
    workspace::{
        Draft, ListedDraft,
        storage::{Kind, Origin, Summary},
    },
};

pub(super) fn noun(kind: &Kind) -> &'static str {
    match kind {
        Kind::Drawing => "drawing",
        Kind::Lesson => "lesson",
        Kind::Task(..) => "task",
        Kind::Answer { .. } => "answer",
    }
}

/// A task's goal, or the titles of a lesson's slides.
pub(super) fn about(summary: &Summary) -> Option<String> {
    match &summary.kind {
        Kind::Task(task, setup) | Kind::Answer { task, setup, .. } => Some(task.sentence(setup)),
        Kind::Lesson => Some(slide_titles(&summary.lesson_text)),
        Kind::Drawing => None,
    }
}

/// Where it came from, and whether it has been handed in.
pub(super) fn provenance(summary: &Summary) -> Option<String> {
    let origin = summary.provenance.origin.as_ref().map(|origin| match origin {
        Origin::Fork => "Saved separately, so as not to overwrite the other version.".into(),
        Origin::Copy => "Made by changing the copy in a slide, a task or a link.".into(),
        Origin::File(name) => format!("From the file {}.", shortened(name, 60)),
    });
    hand_in(summary).or(origin)
}

pub(super) fn hand_in(summary: &Summary) -> Option<String> {
    let when = time(summary.provenance.hand_in?.at);
    Some(match summary.is_changed_since_hand_in {
        true => format!("You have gone on since your hand-in of {when}. Send a new one."),
        false => format!("✓ Your hand-in of {when} has all of this work."),
    })
}

fn slide_titles(text: &str) -> String {
    format!("Slides: {}", shortened(&lesson::slide_titles(text).collect::<Vec<_>>().join(" · "), 70))
}

pub(super) fn draft_origin(draft: &Draft) -> String {
    match draft.base_title() {
        Some(_) if draft.lesson_to_update().is_some() => "Changes that are not in the lesson yet.".into(),
        Some(title) => format!("A new lesson, begun from “{title}”."),
        None => "A new lesson that you are still writing.".into(),
    }
}

pub(super) fn draft_progress_and_time(listed: &ListedDraft) -> String {
    let slides = count(lesson::slide_count(listed.draft.text()), "slide");
    format!("{slides} · {}", listed.saved_at.map_or("not saved".into(), time))
}

/// Tells apart work of one kind and one name, such as two tabs' versions of a drawing.
pub(super) fn age_among_namesakes(summary: &Summary, all: &[&Summary]) -> Option<&'static str> {
    // What came from a copy or a file is no later version of its namesake.
    let is_copy =
        |summary: &Summary| matches!(summary.provenance.origin, Some(Origin::Copy | Origin::File(_)));
    if is_copy(summary) {
        return (summary.kind == Kind::Drawing).then_some("Copy");
    }
    let namesakes = all
        .iter()
        .filter(|other| other.title == summary.title && other.kind == summary.kind && !is_copy(other));
    let times: Vec<u64> = namesakes.map(|other| other.edited_at).collect();
    let later = times.iter().filter(|&&time| time > summary.edited_at).count();
    match (later, times.len()) {
        (_, 0 | 1) => None,
        (0, _) => Some("Newest"),
        (later, all) if all > 2 && later + 1 == all => Some("Oldest"),
        _ => Some("Older"),
    }
}

/// How much of it there is.
pub(super) fn progress(summary: &Summary) -> String {
    let requests = count(summary.requests, "request");
    match &summary.kind {
        Kind::Lesson => count(lesson::slide_count(&summary.lesson_text), "slide"),
        Kind::Answer { task, .. } if task.goal == Goal::CarryOut => match summary.score {
            (_, 0) => format!("{} made", count(summary.guesses, "choice")),
            (right, all) => {
                let last = summary.provenance.last_choice.as_ref().map(|name| format!(", last {name}"));
                format!("{} made, {right} right{}", count(all, "choice"), last.unwrap_or_default())
            }
        },
        Kind::Answer { task, .. } if matches!(task.goal, Goal::Reach(_)) => {
            format!("{} of {requests} placed", summary.placed)
        }
        Kind::Drawing if summary.placed > 0 => format!("{} of {requests} placed by hand", summary.placed),
        Kind::Drawing | Kind::Task(..) | Kind::Answer { .. } => {
            let unused = Some(summary.unused_topics()).filter(|&unused| unused > 0);
            let unused = unused.map(|unused| format!(" and {unused} unused")).unwrap_or_default();
            format!("{}{unused}, {requests}", count(summary.topics, "topic"))
        }
    }
}

/// With the date, unless that is today.
pub(super) fn time(milliseconds: u64) -> String {
    let date = js_sys::Date::new(&(milliseconds as f64).into());
    let written = |style: &str| -> String {
        date.to_locale_string("default", &js_sys::JSON::parse(style).unwrap_or_default()).into()
    };
    let is_today = date.to_date_string() == js_sys::Date::new_0().to_date_string();
    let day = if is_today { "today".into() } else { written(r#"{"dateStyle": "medium"}"#) };
    format!("{day}, {}", written(r#"{"timeStyle": "short"}"#)).replace(' ', "\u{a0}")
}

pub(super) fn progress_and_time(summary: &Summary) -> String {
    let when = if summary.bytes.is_some() { time(summary.edited_at) } else { "not saved".into() };
    format!("{} · {when}", progress(summary))
}
