//! Keys that work anywhere on the page. The sheet of shortcuts is made from the same table.

use std::{cell::Cell, rc::Rc};

use web_sys::{Event, KeyboardEvent};

use super::{
    browser,
    effects::{arranging, hosting, saving},
    store::Store,
};
use crate::{
    model::Point,
    picture::{View, layout::Arrangement},
    workspace::{Dialog, Presenting, Tab, Tool, Workspace},
};

pub(super) const TEXT_FIELDS: &str = "textarea, input:not([type=range], [type=checkbox], [type=file])";

pub(super) struct Shortcut {
    /// Each entry of `action`'s argument, with its other keys after a space. Only the first is shown.
    pub(super) keys: &'static [&'static str],
    pub(super) does: &'static str,
    /// Takes the place in `keys`.
    action: fn(&Store, usize),
}

macro_rules! shortcut {
    ($keys:expr, $does:literal, |$state:ident, $which:pat_param| $action:expr) => {
        Shortcut {
            keys: &$keys,
            does: $does,
            action: |store, $which| store.update(|$state: &mut Workspace| $action),
        }
    };
}

pub(super) static RUNNING: &[Shortcut] = &[
    shortcut!(["Space"], "Play or pause", |state, _| state.toggle_play()),
    shortcut!(["← ↑", "→ ↓"], "Step back, forward", |state, which| [
        Workspace::step_back,
        Workspace::step_forward
    ][which](state)),
    shortcut!(["Home", "End"], "Go to the start, the end", |state, which| [
        Workspace::go_to_start,
        Workspace::go_to_end
    ][which](state)),
];

pub(super) static CLICKER: &[Shortcut] =
    &[shortcut!(["PageUp", "PageDown"], "The same, through a lesson too", |state, which| [
        Workspace::click_back,
        Workspace::click_forward
    ][which](state))];

pub(super) static PRESENTING: &[Shortcut] = &[
    shortcut!(["← ↑", "→ ↓"], "Back, forward", |state, which| [
        Workspace::click_back,
        Workspace::click_forward
    ][which](state)),
    shortcut!(["B", "."], "Blank the screen", |state, _| state.adjust_presenting(Presenting::toggle_blank)),
    shortcut!(["S"], "Spotlight", |state, _| state.adjust_presenting(Presenting::toggle_spotlight)),
    shortcut!(["C"], "Pseudocode", |state, _| state.adjust_presenting(Presenting::toggle_code)),
    // A clicker's start button sends this, which would reload the page.
    shortcut!(["F5 Shift+F5"], "Nothing, so that the run stays", |_state, _| ()),
];

pub(super) static ANYWHERE: &[Shortcut] = &[
    Shortcut { keys: &["F"], does: "Present", action: |store, _| hosting::present(store) },
    shortcut!(["Ctrl+Z", "Ctrl+Y Ctrl+Shift+Z"], "Undo, redo", |state, which| [
        Workspace::undo,
        Workspace::redo
    ][which](state)),
    Shortcut { keys: &["Ctrl+S"], does: "Save as a file", action: |store, _| saving::save_document(store) },
    shortcut!(["Escape"], "Close, or deselect", |state, _| state.dismiss()),
    shortcut!(["?"], "This sheet", |state, _| state.dialog = Some(Dialog::Shortcuts)),
];

pub(super) static LOOKING: &[Shortcut] = &[
    shortcut!(["1", "2", "3"], "Graph, matrix, by channel", |state, which| state
        .choose_view(View::ALL[which].0)),
    shortcut!(["+ =", "-"], "Zoom in, out", |state, which| state.zoom_in_place([1.25, 0.8][which])),
    shortcut!(["0"], "Fit to view", |state, _| state.fit()),
    shortcut!(
        ["Shift+←", "Shift+→", "Shift+↑", "Shift+↓"],
        "Move the selection, or the view",
        |state, which| {
            state.nudge(Point::new([-12.0, 12.0, 0.0, 0.0][which], [0.0, 0.0, -12.0, 12.0][which]));
        }
    ),
    Shortcut {
        keys: &["L"],
        does: "Lay out again",
        action: |store, _| arranging::start(store, Arrangement::Force, true),
    },
    shortcut!(["M", "D", "E", "H"], "Move, Draw, Erase, Pan", |state, which| {
        state.choose_tool([Tool::Move, Tool::Draw, Tool::Erase, Tool::Pan][which]);
    }),
    shortcut!(["T"], "Show or hide the text", |state, _| state.editor.shows_text ^= true),
];

pub(super) static POINTING: &[Shortcut] = &[
    shortcut!(["[ K", "] J"], "Point at a topic (or K, J)", |state, which| state
        .move_cursor(false, which == 1)),
    shortcut!(["{ Shift+K", "} Shift+J"], "Point at a request", |state, which| state
        .move_cursor(true, which == 1)),
    shortcut!(["X"], "Select it, or deselect it", |state, _| state.toggle_at_cursor()),
];

pub(super) static EDITING: &[Shortcut] = &[
    shortcut!(["Ctrl+A"], "Select all topics", |state, _| state.select_all()),
    shortcut!(["N"], "New topic", |state, _| state.add_topic()),
    shortcut!(["Enter"], "Request the selected topics", |state, _| state.request_selected()),
    shortcut!(["I"], "Put them into or out of a request", |state, _| state.toggle_membership()),
    shortcut!(["R"], "Repeat the request", |state, _| state.repeat_selected()),
    shortcut!(["F2"], "Rename", |state, _| state.begin_renaming()),
    shortcut!(["P"], "Pin or unpin", |state, _| state.toggle_pins()),
    shortcut!(["Delete Backspace"], "Delete", |state, _| state.delete_selected()),
];

pub(super) fn listen(store: &Store) {
    // A control that was clicked keeps the focus, but the next key is meant for the run. A control
    // that was reached by Tab gets its own keys.
    let came_by_tab = Rc::new(Cell::new(false));
    let flag = came_by_tab.clone();
    browser::listen(&browser::document(), "pointerdown", move |_: &Event| flag.set(false));
    let store = store.clone();
    browser::listen(&browser::document(), "keydown", move |event: &KeyboardEvent| {
        let name = name_of(event);
        if event.key() == "Tab" {
            came_by_tab.set(true);
        }
        let is_for_control = match name.as_str() {
            "Escape" | "Ctrl+S" => false,
            _ if browser::comes_from(event, TEXT_FIELDS) => true,
            "PageUp" | "PageDown" => false,
            "Enter" if store.workspace().selected_topics().is_empty() => true,
            _ if !came_by_tab.get() => false,
            "Space" | "Enter" => browser::comes_from(event, "button, select, input:not(.scrubber), a"),
            "↑" | "↓" if browser::comes_from(event, "[tabindex]:not(.stage)") => true,
            _ => browser::comes_from(event, "select, input:not(.scrubber)"),
        };
        if is_for_control
            || event.default_prevented()
            || event.is_composing()
            || store.workspace().dialog.is_some()
        {
            return;
        }
        let tables = tables_for(&store.workspace());
        let place = |shortcut: &Shortcut| {
            shortcut.keys.iter().position(|keys| keys.split(' ').any(|key| key == name))
        };
        if let Some((action, which)) =
            tables.iter().copied().flatten().find_map(|s| Some((s.action, place(s)?)))
        {
            event.prevent_default();
            action(&store, which);
        }
    });
}

/// The first that has a key takes it.
fn tables_for(state: &Workspace) -> Vec<&'static [Shortcut]> {
    let (is_presenting, is_step) = (state.presenting.is_some(), state.tab == Tab::Step);
    if state.embedding.is_some() {
        return vec![RUNNING, CLICKER];
    }
    let tables = [
        (is_presenting, PRESENTING),
        (state.has_transport() || state.teaching.is_some(), CLICKER),
        (state.has_transport(), RUNNING),
        (true, ANYWHERE),
        (is_step, LOOKING),
        (is_step || state.tab == Tab::Try, POINTING),
        (is_step && !is_presenting, EDITING),
    ];
    tables.into_iter().filter(|table| table.0).map(|table| table.1).collect()
}

/// As the tables write it.
fn name_of(event: &KeyboardEvent) -> String {
    let key = match event.key().as_str() {
        " " => "Space".into(),
        "ArrowLeft" => "←".into(),
        "ArrowRight" => "→".into(),
        "ArrowUp" => "↑".into(),
        "ArrowDown" => "↓".into(),
        letter if letter.len() == 1 => letter.to_uppercase(),
        other => other.to_owned(),
    };
    // Shift and AltGr are how a layout types its signs, so there they say nothing.
    let is_sign = key.len() == 1 && !key.starts_with(char::is_alphabetic);
    let has_command = (event.ctrl_key() || event.meta_key()) && !event.get_modifier_state("AltGraph");
    let modifiers = [
        (has_command, "Ctrl+"),
        (event.alt_key() && !is_sign, "Alt+"),
        (event.shift_key() && !is_sign, "Shift+"),
    ];
    modifiers.iter().filter(|modifier| modifier.0).map(|modifier| modifier.1).chain([key.as_str()]).collect()
}
