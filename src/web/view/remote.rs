//! The lecturer's buttons in Present. They show only while the pointer moves, so the room does not see them.

use std::cell::RefCell;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::widgets::button;
use crate::{
    web::{browser, effects::teaching, store::Store},
    workspace::Workspace,
};

/// In milliseconds after the pointer has come to rest.
const SHOWN_FOR: u32 = 1500;
const POINTING: &str = "data-pointing";

/// An attribute, and not the workspace, says so: a redraw at each move of the pointer would be felt.
pub(super) fn show_for_a_moment(event: &PointerEvent) {
    thread_local! {
        static HIDING: RefCell<Option<Timeout>> = const { RefCell::new(None) };
    }
    // A browser also reports a move when the page changes under a pointer at rest.
    let has_moved = event.movement_x() != 0 || event.movement_y() != 0;
    let Some(screen) = browser::find(".presenting").filter(|_| has_moved) else { return };
    // The slider is there for the room to watch.
    if browser::comes_from(event, ".slide-knob") {
        _ = screen.remove_attribute(POINTING);
        return;
    }
    if !screen.has_attribute(POINTING) {
        _ = screen.set_attribute(POINTING, "");
    }
    HIDING.replace(Some(Timeout::new(SHOWN_FOR, move || _ = screen.remove_attribute(POINTING))));
}

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    // A touch screen has no use for the key that a button names.
    let with_key = |text: &str, key: &str, action: fn(&mut Workspace)| match browser::is_touched() {
        true => button(text, store.on(action)),
        false => button(&format!("{text} ({key})"), store.on(action)),
    };
    let (is_in_lesson, is_for_a_room) = (workspace.lesson.is_open(), !browser::is_handheld());
    html! {
        <div class="remote choices">
            { button("Step back", store.calls(|store, _| teaching::click(store, false))) }
            { button("Step forward", store.calls(|store, _| teaching::click(store, true))) }
            if is_in_lesson { { with_key("All slides", "O", Workspace::toggle_overview) } }
            if is_in_lesson && is_for_a_room {
                { with_key("Presenter", "P", Workspace::open_presenter_window) }
            }
            if !is_in_lesson || is_for_a_room {
                { with_key("Pseudocode", "C", |workspace| workspace.projector.toggle_code()) }
            }
            if is_for_a_room {
                { with_key("Spotlight", "S", |workspace| workspace.projector.toggle_spotlight()) }
                { with_key("Blank", "B", |workspace| workspace.projector.toggle_blank()) }
            }
            { with_key("Leave", "Esc", |workspace| workspace.projector.stop()) }
        </div>
    }
}
