//! All slides in the presenter's window, where the room does not see them.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Document, Element};

use super::rehearsing;
use crate::{
    formats::write::escape_markup,
    teaching::slides::html::{self, Medium},
    web::{browser, store::Store},
    workspace::{Clicks, LessonPlace, Rehearsal, Workspace},
};

const LIST: &str = "thumbnails";

pub(super) fn listen(document: &Document, store: &Store) -> Option<EventListener> {
    let (list, store) = (document.get_element_by_id(LIST)?, store.clone());
    Some(EventListener::new(&list, "click", move |event| {
        // An element of another window is no instance of this one's classes.
        let button = event.target().and_then(|it| it.unchecked_into::<Element>().closest("button").ok()?);
        if let Some(index) = button.and_then(|button| button.get_attribute("value")?.parse().ok()) {
            store.update(|workspace| workspace.go_to_slide(index));
        }
    }))
}

/// If `act` opens the overview, it does so in the presenter's window alone.
pub(in crate::web) fn opening_here(store: &Store, act: impl FnOnce()) {
    let was_open = store.workspace().overview.chosen().is_some();
    act();
    if !was_open && store.workspace().overview.chosen().is_some() {
        store.update(|workspace| workspace.overview.make_private());
    }
}

/// The styles hide the list while it is empty.
pub(super) fn redraw(document: &Document, workspace: &Workspace) {
    let Some(list) = document.get_element_by_id(LIST) else { return };
    let chosen = workspace.overview.chosen().filter(|_| workspace.overview.is_private());
    let Some((place, chosen)) = workspace.lesson.place().zip(chosen) else { return list.set_inner_html("") };
    if list.first_element_child().is_none() {
        fill(&list, place, workspace);
    }
    for (index, button) in buttons_of(&list).enumerate() {
        button.set_class_name(if index == chosen { "chosen" } else { "" });
        if index == chosen {
            browser::scroll_to_element(&button);
        }
    }
}

fn buttons_of(list: &Element) -> impl Iterator<Item = Element> {
    std::iter::successors(list.first_element_child(), Element::next_element_sibling)
}

fn fill(list: &Element, place: &LessonPlace, workspace: &Workspace) {
    let button = |index: usize| {
        let (number, title) = (index + 1, escape_markup(&place.lesson.slides[index].title));
        let content =
            format!("<div class=\"still\" aria-hidden=\"true\"><p>{title}</p></div><b>{number}</b>");
        format!(
            "<button type=\"button\" value=\"{index}\" aria-label=\"{number}. {title}\">{content}</button>"
        )
    };
    list.set_inner_html(&(0..place.lesson.slides.len()).map(button).collect::<String>());
    _ = list.set_attribute("style", &format!("--columns: {}", workspace.overview.columns()));
    for (index, frame) in buttons_of(list).filter_map(|button| button.first_element_child()).enumerate() {
        let (lesson, theme) = (place.lesson.clone(), workspace.theme());
        spawn_local(async move {
            let rehearsal = Rehearsal::new(lesson, index, Clicks::BeforeAnswer, theme);
            if let Some(rehearsed) = rehearsing::rehearse(rehearsal, || frame.is_connected()).await {
                frame.set_inner_html(&html::still(&rehearsed.stills[0], Medium::Screen));
            }
        });
    }
}
