//! Keys that work anywhere on the page.

use std::{cell::Cell, rc::Rc};

use web_sys::{Event, KeyboardEvent};

use super::{browser, state::State, store::Store};

pub(super) const TEXT_FIELDS: &str = "textarea, input:not([type=range], [type=checkbox], [type=file])";

pub(super) fn listen(store: &Store) {
    // A control that was clicked keeps the focus, but the next key is meant for the run. A control
    // that was reached by Tab gets its own keys.
    let came_by_tab = Rc::new(Cell::new(false));
    let flag = came_by_tab.clone();
    browser::listen(&browser::document(), "pointerdown", move |_: &Event| flag.set(false));
    let store = store.clone();
    browser::listen(&browser::document(), "keydown", move |event: &KeyboardEvent| {
        let key = event.key();
        if key == "Tab" {
            came_by_tab.set(true);
        }
        let owners = if key == " " { "button, select, summary, a" } else { "select, input:not(.scrubber)" };
        let is_taken = browser::comes_from(event, TEXT_FIELDS)
            || came_by_tab.get() && browser::comes_from(event, owners);
        if event.default_prevented()
            || store.state().dialog.is_some()
            || event.alt_key()
            || is_taken && key != "Escape"
        {
            return;
        }
        if let Some(action) = action_for(&key, event.ctrl_key() || event.meta_key(), event.shift_key()) {
            event.prevent_default();
            store.update(action);
        }
    });
}

fn action_for(key: &str, has_command: bool, has_shift: bool) -> Option<fn(&mut State)> {
    Some(match (key.to_lowercase().as_str(), has_command) {
        ("z", true) if has_shift => State::redo,
        ("z", true) => State::undo,
        ("y", true) => State::redo,
        (_, true) => return None,
        (" ", _) => State::toggle_play,
        ("arrowright" | "arrowdown" | "pagedown", _) => State::step_forward,
        ("arrowleft" | "arrowup" | "pageup", _) => State::step_back,
        ("home", _) => State::go_to_start,
        ("end", _) => State::go_to_end,
        ("escape", _) => State::dismiss,
        _ => return None,
    })
}
