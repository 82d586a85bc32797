//! The line that tells a saved drawing or lesson from another of the same title.

use yew::prelude::*;

use super::thumbnail::{SavedRow, use_drawing};
use crate::{
    document::difference,
    model::words::shortened,
    teaching::lesson::words_not_in,
    workspace::storage::{Kind, Summary},
};

pub(super) fn line(row: &SavedRow, other: &SavedRow) -> Html {
    match row.summary.kind {
        Kind::Drawing => html! { <OfDrawings row={row.clone()} other={other.clone()} /> },
        Kind::Lesson => of_lessons(&row.summary, &other.summary),
        // Their rows tell the goal and the progress.
        Kind::Task(..) | Kind::Answer { .. } => Html::default(),
    }
}

fn of_lessons(lesson: &Summary, other: &Summary) -> Html {
    let quoted = |these: &Summary, others: &Summary| {
        let lines = words_not_in(&these.lesson_text, &others.lesson_text);
        let more = if lines.len() > 1 { " and more" } else { "" };
        lines.first().map(|words| format!("“{}”{more}", shortened(words.trim_end_matches('.'), 40)))
    };
    let words = match (quoted(lesson, other), quoted(other, lesson)) {
        (Some(with), Some(without)) => Some(format!("with {with}, and without {without}")),
        (Some(with), None) => Some(format!("with {with}")),
        (None, without) => without.map(|without| format!("without {without}")),
    };
    sentence(other, words, "words")
}

/// `compared` names what is the same if there is no difference.
fn sentence(other: &Summary, difference: Option<String>, compared: &str) -> Html {
    let text = match difference {
        Some(words) => format!("Like “{}”, but {words}.", other.name()),
        None => format!("It has the same {compared} as “{}”.", other.name()),
    };
    html! { <span class="about">{ text }</span> }
}

#[derive(Properties, PartialEq)]
struct OfDrawingsProps {
    row: SavedRow,
    other: SavedRow,
}

#[component]
fn OfDrawings(OfDrawingsProps { row, other }: &OfDrawingsProps) -> Html {
    let drawings = use_drawing(row).zip(use_drawing(other));
    let Some((drawing, other_drawing)) = drawings else { return Html::default() };
    sentence(&other.summary, difference(&drawing, &other_drawing), "topics and requests")
}
