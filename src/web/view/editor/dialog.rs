//! The editor's frame, and the bar that stands for it while a slide's picture is being set up.

use yew::prelude::*;

use super::{keeping, preview::Preview, slide_list};
use crate::{
    teaching::lesson,
    web::{
        browser,
        store::Store,
        view::{
            dialog::Modal,
            widgets::{button, icon_button},
        },
    },
    workspace::{LessonEditor, Workspace},
};

const UNDO: &str = "M7 5 3.500 8.500 7 12M4 8.500h8a4 4 0 0 1 0 8H9";
const REDO: &str = "m13 5 3.500 3.500L13 12M16 8.500H8a4 4 0 0 0 0 8h3";

/// `problem` says why the draft could not be kept.
pub(in crate::web::view) fn view(store: &Store, workspace: &Workspace, problem: Option<&str>) -> Html {
    let editor = &workspace.lesson_editor;
    let edit = |action: fn(&mut LessonEditor)| store.on(move |workspace| workspace.edit_slides(action));
    let toggle = edit(LessonEditor::toggle_whole_text);
    let (is_whole, shown) = (editor.shows_whole_text(), editor.last_good(editor.slide()));
    let retitle = store.with(|workspace, event: Event| {
        if let Some(title) = Workspace::clean_name(&browser::value_of(&event)) {
            workspace.edit_slides(|editor| editor.rewrite(|text| lesson::retitled(text, &title)));
        }
    });
    html! {
        <Modal store={store.clone()} title="Edit lesson">
            <div class="editor" onkeydown={store.calls(undo_or_redo)}>
                <div class="choices editor-top">
                    <input
                        type="text"
                        aria-label="Lesson title"
                        value={workspace.drafts.current().title().to_owned()}
                        onchange={retitle}
                    />
                    { icon_button("Undo the last edit", UNDO, editor.can_undo(), edit(LessonEditor::undo)) }
                    { icon_button("Redo the edit", REDO, editor.can_redo(), edit(LessonEditor::redo)) }
                    <button type="button" aria-pressed={is_whole.to_string()} onclick={toggle}>
                        { "Whole file" }
                    </button>
                    { keeping::mover(store, workspace) }
                </div>
                { slide_list::view(store, workspace) }
                <Preview store={store.clone()} {shown} theme={workspace.theme()} />
                { keeping::view(store, workspace, problem.filter(|_| editor.fault().is_none())) }
            </div>
        </Modal>
    }
}

/// A field's own undo knows nothing of the other slides.
fn undo_or_redo(store: &Store, event: KeyboardEvent) {
    let action = match (event.key().to_lowercase().as_str(), event.shift_key()) {
        _ if !event.ctrl_key() && !event.meta_key() || browser::comes_from(&event, "input[type=text]") => {
            return;
        }
        ("z", false) => LessonEditor::undo,
        ("z", true) | ("y", _) => LessonEditor::redo,
        _ => return,
    };
    event.prevent_default();
    store.update(|workspace| workspace.edit_slides(action));
}

pub(in crate::web::view) fn setting_up(store: &Store, workspace: &Workspace) -> Html {
    let editor = &workspace.lesson_editor;
    let title = editor.section().map(lesson::title_of_section).unwrap_or_default();
    let slide = format!("slide {}, “{title}”", editor.slide() + 1);
    html! {
        <div class="bar setting-up" role="status">
            <p>{ "Choose the picture and the step for " }<b>{ slide }</b></p>
            { button("Back to the editor", store.on(Workspace::return_to_editor)) }
            <button type="button" class="primary" onclick={store.on(Workspace::use_screen_for_slide)}>
                { "Use what is on screen" }
            </button>
        </div>
    }
}
