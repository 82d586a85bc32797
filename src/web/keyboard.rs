//! Keys that work anywhere on the page. The sheet of shortcuts is made from the same table.

use std::{cell::Cell, rc::Rc};

use web_sys::{Document, Event, KeyboardEvent};

use super::{
    browser::{self, TEXT_FIELDS},
    crash,
    effects::{hosting, presenter_overview, saving, teaching},
    store::Store,
};
use crate::{
    model::Point,
    picture::{View, layout::Arrangement},
    workspace::{Dialog, Frame, Menu, TaskScreen, Tool, Workspace},
};

pub(super) struct Shortcut {
    /// Each entry of `action`'s argument, with its other keys after a space. Only the first is shown.
    pub(super) keys: &'static [&'static str],
    pub(super) does: &'static str,
    /// Takes the place in `keys`.
    action: fn(&Store, usize),
}

macro_rules! shortcut {
    ($keys:expr, $does:literal, |$workspace:ident, $which:pat_param| $action:expr) => {
        Shortcut {
            keys: &$keys,
            does: $does,
            action: |store, $which| store.update(|$workspace: &mut Workspace| $action),
        }
    };
}

pub(super) static RUNNING: &[Shortcut] = &[
    shortcut!(["Space"], "Play or pause", |workspace, _| workspace.toggle_play()),
    Shortcut { keys: &["← ↑", "→ ↓"], does: "Step back, forward", action: step },
    shortcut!(["Home", "End"], "Go to the start, the end", |workspace, which| [
        Workspace::go_to_start,
        Workspace::go_to_end
    ][which](workspace)),
];

pub(super) static CLICKER: &[Shortcut] = &[Shortcut {
    keys: &["PageUp", "PageDown"],
    does: "The same, through a lesson too",
    action: |store, which| teaching::click(store, which == 1),
}];

pub(super) static PRESENTING: &[Shortcut] = &[
    Shortcut {
        keys: &["← ↑", "→ ↓"],
        does: "Back, forward",
        action: |store, which| teaching::click(store, which == 1),
    },
    shortcut!(["B", "."], "Blank the screen", |workspace, _| workspace.projector.toggle_blank()),
    shortcut!(["S"], "Spotlight", |workspace, _| workspace.projector.toggle_spotlight()),
    shortcut!(["P N"], "The presenter’s window, with the notes", |workspace, _| workspace
        .open_presenter_window()),
    shortcut!(["C"], "Pseudocode", |workspace, _| workspace.projector.toggle_code()),
    // A clicker's start button sends this, which would reload the page.
    shortcut!(["F5 Shift+F5"], "Nothing, so that the run stays", |_workspace, _| ()),
];

pub(super) static ON_A_SLIDE: &[Shortcut] = &[
    Shortcut {
        keys: &["Space"],
        does: "Forward, on a slide",
        action: |store, _| teaching::click(store, true),
    },
    shortcut!(["O"], "All slides", |workspace, _| workspace.toggle_overview()),
];

/// As in other slide programs, a slide's number and Enter go to it.
static SLIDE_NUMBER: &[Shortcut] =
    &[shortcut!(["1", "2", "3", "4", "5", "6", "7", "8", "9"], "", |workspace, which| {
        workspace.toggle_overview();
        workspace.overview.type_digit(which + 1);
    })];

/// The overview itself says what its keys are.
static IN_OVERVIEW: &[Shortcut] = &[
    shortcut!(["← PageUp", "→ PageDown", "↑", "↓"], "", |workspace, which| {
        workspace.overview.move_choice([-1, 1, 0, 0][which], [0, 0, -1, 1][which])
    }),
    shortcut!(["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"], "", |workspace, digit| workspace
        .overview
        .type_digit(digit)),
    Shortcut { keys: &["Enter Space"], does: "", action: |store, _| teaching::go_to_chosen_slide(store) },
    shortcut!(["O Escape"], "", |workspace, _| workspace.overview.close()),
];

pub(super) static ANYWHERE: &[Shortcut] = &[
    Shortcut { keys: &["F"], does: "Present", action: |store, _| hosting::present(store) },
    shortcut!(["Ctrl+Z", "Ctrl+Y Ctrl+Shift+Z"], "Undo, redo", |workspace, which| [
        Workspace::undo,
        Workspace::redo
    ][which](workspace)),
    Shortcut { keys: &["Ctrl+S"], does: "Save as a file", action: |store, _| saving::save_document(store) },
    shortcut!(["Escape"], "Close, or deselect", |workspace, _| workspace.dismiss()),
    shortcut!(["?"], "This sheet", |workspace, _| workspace.overlays.open_dialog(Dialog::Shortcuts)),
];

pub(super) static LOOKING: &[Shortcut] = &[
    shortcut!(["1", "2", "3", "4"], "Graph, matrix, by channel, broadcast", |workspace, which| workspace
        .choose_view(View::ALL[which].0)),
    shortcut!(["+ =", "-"], "Zoom in, out", |workspace, which| workspace
        .stage
        .zoom_in_place([1.25, 0.8][which])),
    shortcut!(["0"], "Fit to view", |workspace, _| workspace.stage.fit()),
    shortcut!(
        ["Shift+←", "Shift+→", "Shift+↑", "Shift+↓"],
        "Move the selection, or the view",
        |workspace, which| {
            workspace.nudge(Point::new([-12.0, 12.0, 0.0, 0.0][which], [0.0, 0.0, -12.0, 12.0][which]));
        }
    ),
    shortcut!(["L"], "Lay out again", |workspace, _| workspace.arrange(Arrangement::Force)),
    shortcut!(["M", "D", "E", "H"], "Move, Draw, Erase, Pan", |workspace, which| {
        workspace.choose_tool([Tool::Move, Tool::Draw, Tool::Erase, Tool::Pan][which]);
    }),
    shortcut!(["T"], "Show or hide the text", |workspace, _| workspace.editor.toggle_text_pane()),
];

pub(super) static POINTING: &[Shortcut] = &[
    shortcut!(["[ K", "] J"], "Point at a topic (or K, J)", |workspace, which| workspace
        .move_cursor(false, which == 1)),
    shortcut!(["{ Shift+K", "} Shift+J"], "Point at a request", |workspace, which| workspace
        .move_cursor(true, which == 1)),
    shortcut!(["X"], "Select it; at a decision, choose it", |workspace, _| workspace.toggle_at_cursor()),
    shortcut!(["W"], "What if: list this step’s choices", |workspace, _| workspace
        .overlays
        .toggle_menu(Menu::Choices)),
];

pub(super) static EDITING: &[Shortcut] = &[
    shortcut!(["Ctrl+A"], "Select all topics", |workspace, _| workspace.select_all()),
    shortcut!(["N"], "New topic", |workspace, _| workspace.add_topic()),
    shortcut!(["Enter"], "Request the selected topics", |workspace, _| workspace.request_selected()),
    shortcut!(["I"], "Put them into or out of a request", |workspace, _| workspace.toggle_membership()),
    shortcut!(["R"], "Repeat the request", |workspace, _| workspace.repeat_selected()),
    shortcut!(["F2"], "Rename", |workspace, _| workspace.editor.begin_renaming()),
    shortcut!(["P"], "Pin or unpin", |workspace, _| workspace.toggle_pins()),
    shortcut!(["Delete Backspace"], "Delete", |workspace, _| workspace.delete_selected()),
];

pub(super) fn listen(store: &Store) {
    // A control that was clicked keeps the focus, but the next key is meant for the run. A control
    // that was reached by Tab gets its own keys.
    let came_by_tab = Rc::new(Cell::new(false));
    let flag = came_by_tab.clone();
    browser::listen(&browser::document(), "pointerdown", move |_: &Event| flag.set(false));
    let store = store.clone();
    browser::listen(&browser::document(), "keydown", move |event: &KeyboardEvent| {
        if crash::has_happened() {
            return;
        }
        let name = name_of(event);
        if event.key() == "Tab" || name == "W" {
            came_by_tab.set(true);
        }
        let is_for_control = match name.as_str() {
            "Escape" | "Ctrl+S" => false,
            _ if browser::comes_from(event, TEXT_FIELDS) => true,
            "PageUp" | "PageDown" => false,
            "Enter" if store.workspace().overview.chosen().is_some() => came_by_tab.get(),
            "Enter" if store.workspace().editor.selected_topics().is_empty() => true,
            "↑" | "↓" if browser::comes_from(event, ".slide-knob") => true,
            _ if !came_by_tab.get() => false,
            "Space" | "Enter" => {
                browser::comes_from(event, "button, select, input:not(.scrubber), a, summary")
            }
            "↑" | "↓" if browser::comes_from(event, "[tabindex]:not(.stage)") => true,
            _ => browser::comes_from(event, "select, input:not(.scrubber)"),
        };
        if is_for_control
            || event.default_prevented()
            || event.is_composing()
            || store.workspace().overlays.dialog().is_some()
        {
            return;
        }
        act_on(event, &name, &store);
    });
}

/// There the keys act on this page. Only this window itself can fill its screen.
pub(super) fn listen_in_presenter_window(document: &Document, store: &Store) {
    let store = store.clone();
    browser::listen(document, "keydown", move |event: &KeyboardEvent| {
        let name = name_of(event);
        if !crash::has_happened() && !["F", "?"].contains(&name.as_str()) {
            presenter_overview::opening_here(&store, || act_on(event, &name, &store));
        }
    });
}

fn act_on(event: &KeyboardEvent, name: &str, store: &Store) {
    let tables = tables_for(&store.workspace());
    let place =
        |shortcut: &Shortcut| shortcut.keys.iter().position(|keys| keys.split(' ').any(|key| key == name));
    let found = tables.into_iter().flatten().find_map(|shortcut| Some((shortcut.action, place(shortcut)?)));
    if let Some((action, which)) = found {
        event.prevent_default();
        action(store, which);
    }
}

/// The first that has a key takes it.
fn tables_for(workspace: &Workspace) -> Vec<&'static [Shortcut]> {
    let is_presenting = match workspace.frame() {
        Frame::Embedded => return vec![RUNNING, CLICKER],
        Frame::Task(TaskScreen::Start | TaskScreen::Marks) => return vec![ANYWHERE],
        Frame::Presenting => true,
        Frame::Full | Frame::Task(TaskScreen::Work) => false,
    };
    if workspace.overview.chosen().is_some() {
        return vec![IN_OVERVIEW];
    }
    let (front, is_on_slide) = (workspace.front(), workspace.is_slide_in_front());
    let has_slides = is_on_slide || is_presenting && workspace.lesson.is_open();
    let tables = [
        (has_slides, ON_A_SLIDE),
        (has_slides, SLIDE_NUMBER),
        (is_presenting, PRESENTING),
        (workspace.has_transport() || workspace.lesson.is_open(), CLICKER),
        (workspace.has_transport(), RUNNING),
        (true, ANYWHERE),
        (front.shows_algorithm(), LOOKING),
        (front.shows_algorithm() || front.is_practice(), POINTING),
        (front.shows_algorithm() && !is_presenting && !is_on_slide, EDITING),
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
        letter if letter.len() == 1 => letter.to_ascii_uppercase(),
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

/// In a lesson the arrows follow its clicks, so that the words stay with the picture.
fn step(store: &Store, which: usize) {
    let is_in_lesson = store.workspace().lesson.is_open() && store.workspace().front().is_on_step_tab();
    if is_in_lesson || store.workspace().is_slide_in_front() {
        teaching::click(store, which == 1);
    } else {
        store.update([Workspace::step_back, Workspace::step_forward][which]);
    }
}
