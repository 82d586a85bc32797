//! The line that tells a saved drawing from another of the same title.

use yew::prelude::*;

use super::thumbnail::{SavedRow, use_drawing};
use crate::document::difference;

#[derive(Properties, PartialEq)]
pub(super) struct DifferenceProps {
    pub(super) row: SavedRow,
    pub(super) other: SavedRow,
}

#[component]
pub(super) fn Difference(DifferenceProps { row, other }: &DifferenceProps) -> Html {
    let Some((drawing, other_drawing)) = use_drawing(row).zip(use_drawing(other)) else {
        return Html::default();
    };
    let name = other.summary.name();
    let text = match difference(&drawing, &other_drawing) {
        Some(words) => format!("Like “{name}”, but {words}."),
        None => format!("It has the same topics and requests as “{name}”."),
    };
    html! { <span class="about">{ text }</span> }
}
