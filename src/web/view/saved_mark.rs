//! The mark that says whether the document on screen is saved.

use yew::prelude::*;

use super::later::later;
use crate::{
    web::{effects::visiting, store::Store},
    workspace::{Dialog, SaveState, Workspace},
};

/// For beside the name of the document. It leads to all saved work, except for a student at work.
pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    match workspace.lesson.is_open() {
        true => later!(mark_in_lesson)(store, workspace),
        false => mark(store, workspace),
    }
}

/// Until it is edited, a slide's picture is part of the lesson, which has its own mark.
fn mark_in_lesson(store: &Store, workspace: &Workspace) -> Html {
    let is_unedited = !workspace.is_slide_behind_drawing() && workspace.has_own_picture();
    let is_refused = workspace.document_state() == Some(SaveState::Refused);
    if is_unedited && !is_refused { Html::default() } else { mark(store, workspace) }
}

fn mark(store: &Store, workspace: &Workspace) -> Html {
    if let Some(key) = workspace.original_of_copy().map(String::from) {
        let onclick = store.calls(move |store, _| visiting::reopen(store, &key));
        return html! {
            <button type="button" class="saved-mark" {onclick}>
                { "A copy · " }<u><span class="optional">{ "Open " }</span>{ "your original" }</u>
            </button>
        };
    }
    let (text, more, class) = match workspace.document_state() {
        // A tick beside the red warning would seem to deny it.
        Some(SaveState::Saved) if workspace.write_failure().is_none() => {
            ("✓ Autosaved", " in this browser", None)
        }
        Some(SaveState::Saved) | None => return Html::default(),
        Some(SaveState::Refused) => ("Not saved", "", Some("problem")),
        Some(SaveState::Deleted) => ("Deleted", " · an edit saves it again", None),
    };
    let text = html! { <>{ text }<span class="optional">{ more }</span></> };
    let class = classes!("saved-mark", class);
    if workspace.task.student().is_some() {
        return html! { <span {class}>{ text }</span> };
    }
    let onclick = store.on(|workspace| workspace.overlays.open_dialog(Dialog::SavedWork));
    html! { <button type="button" {class} title="Show all your saved work" {onclick}>{ text }</button> }
}
