//! How lists describe a piece of saved work.

use yew::prelude::*;

use crate::{
    model::words::{count, shortened},
    teaching::{homework::Goal, lesson},
    workspace::{
        Draft, ListedDraft,
        storage::{Kind, Origin, Summary},
    },
};

/// To stand after the name of a task, which may be only that of its drawing.
pub(super) fn goal(kind: &Kind) -> Option<String> {
    let Kind::Task(task, _) = kind else { return None };
    Some(match task.goal {
        Goal::Reach(cost) => format!("Reach {cost}"),
        Goal::CarryOut => "Carry it out".into(),
        Goal::Break(_) => "Break it".into(),
    })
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
pub(super) fn provenance(summary: &Summary) -> Html {
    let origin = summary.provenance.origin.as_ref().map(|origin| match origin {
        Origin::Fork => "Saved separately, so as not to overwrite another version.".into(),
        Origin::Copy => "Your changes to the copy in a slide, a task or a link.".into(),
        Origin::File(name) => format!("From the file {}.", shortened(name, 60)),
    });
    let class = classes!(summary.is_changed_since_hand_in.then_some("problem"));
    html! {
        <>
            if let Some(origin) = origin { <small>{ origin }</small> }
            if let Some(hand_in) = hand_in(summary) { <small {class}>{ hand_in }</small> }
        </>
    }
}

pub(super) fn hand_in(summary: &Summary) -> Option<String> {
    let when = time(summary.provenance.hand_in?.at);
    Some(match summary.is_changed_since_hand_in {
        true => format!("Changed since you copied a hand-in {when}."),
        false => format!("Hand-in copied {when}, for you to send. No changes since."),
    })
}

fn slide_titles(text: &str) -> String {
    format!("Slides: {}", shortened(&lesson::slide_titles(text).collect::<Vec<_>>().join(" · "), 70))
}

pub(super) fn draft_origin(draft: &Draft) -> Option<String> {
    draft.base_title().map(|title| match draft.lesson_to_update() {
        Some(_) => "Changes that are not in the lesson yet.".into(),
        None => format!("A new lesson, begun from “{title}”."),
    })
}

pub(super) fn draft_words(draft: &Draft) -> Option<String> {
    draft.newest_words().map(|words| format!("“{}”", shortened(&lesson::without_markup(words), 70)))
}

pub(super) fn draft_progress_and_time(listed: &ListedDraft) -> String {
    let slides = count(lesson::slide_count(listed.draft.text()), "slide");
    format!("{slides} · {}", when_edited(listed.saved_at))
}

/// What sets an answer apart from the same student's others. Neither says which one is the better.
pub(super) fn remarks_on_answer(answer: &Summary, all: &[&Summary]) -> Vec<&'static str> {
    let others: Vec<&&Summary> =
        all.iter().filter(|other| other.kind == answer.kind && **other != answer).collect();
    let remarks = [
        (others.iter().all(|other| other.moves() < answer.moves()), "Furthest on"),
        (others.iter().all(|other| other.edited_at < answer.edited_at), "Edited last"),
    ];
    remarks.into_iter().filter(|&(holds, _)| holds && !others.is_empty()).map(|(_, words)| words).collect()
}

/// How much of it there is.
pub(super) fn progress(summary: &Summary) -> String {
    let requests = count(summary.requests, "request");
    match &summary.kind {
        Kind::Lesson => count(lesson::slide_count(&summary.lesson_text), "slide"),
        Kind::Answer { task, .. } if task.goal == Goal::CarryOut => match summary.score {
            (_, 0) => format!("{} made", count(summary.guesses, "choice")),
            (right, all) => {
                let last = summary.provenance.last_choice.as_ref().map(|name| format!(" (last: {name})"));
                format!("{} made, {right} right{}", count(all, "choice"), last.unwrap_or_default())
            }
        },
        Kind::Answer { task, .. } if matches!(task.goal, Goal::Reach(_)) => {
            format!("{} of {requests} placed", summary.placed)
        }
        Kind::Drawing if summary.placed > 0 => format!("{} of {requests} placed by hand", summary.placed),
        Kind::Drawing | Kind::Task(..) | Kind::Answer { .. } => {
            let unused = Some(summary.unused_topics()).filter(|&unused| unused > 0);
            let unused = unused.map(|unused| format!(", and {} with no request", count(unused, "topic")));
            format!("{}, {requests}{}", count(summary.topics, "topic"), unused.unwrap_or_default())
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
    let day = if is_today { "today".into() } else { format!("on {}", written(r#"{"dateStyle": "medium"}"#)) };
    format!("{day} at {}", written(r#"{"timeStyle": "short"}"#)).replace(' ', "\u{a0}")
}

/// `saved_at` is None for work that storage has refused.
fn when_edited(saved_at: Option<u64>) -> String {
    saved_at.map_or("not saved".into(), |at| format!("edited {}", time(at)))
}

pub(super) fn progress_and_time(summary: &Summary) -> String {
    format!("{} · {}", progress(summary), when_edited(summary.bytes.map(|_| summary.edited_at)))
}
