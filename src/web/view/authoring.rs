//! The draft of the user's own lesson.

use yew::prelude::*;

use super::{dialog::Modal, widgets::button};
use crate::{
    web::{browser, effects::saving, store::Store},
    workspace::{Draft, Workspace},
};

pub(super) fn dialog(store: &Store, workspace: &Workspace, problem: Option<&str>) -> Html {
    let draft = workspace.drafts.open();
    let question = discard_question(draft);
    let discard = store.calls(move |store, _| {
        if browser::window().confirm_with_message(&question) == Ok(true) {
            store.update(Workspace::discard_open_draft);
        }
    });
    // A drawing of one's own is a long run of code letters, which would push the words out of sight.
    let wrap = if draft.text().contains("&doc=") { "off" } else { "soft" };
    html! {
        <Modal store={store.clone()} title="Your lesson">
            <div class="form draft">
                <textarea
                    {wrap}
                    rows="14"
                    aria-label="Lesson text"
                    spellcheck="false"
                    value={draft.text().to_owned()}
                    oninput={store.with(|workspace, event: InputEvent| {
                        workspace.drafts.open_mut().edit(browser::value_of(&event))
                    })}
                />
                if let Some(problem) = problem { <p class="problem" role="alert">{ problem }</p> }
                <small>
                    { "Each slide has a ## title, an @ line that holds its picture, and your words. For the \
                       clicker to step the run, start that line with “@ to=end&”." }
                </small>
                { state(workspace, draft) }
                <div class="choices">
                    <button type="button" class="primary" onclick={store.on(Workspace::show_draft)}>
                        { "Keep and show it" }
                    </button>
                    if draft.has_changes() && draft.replaced_lesson().is_some() {
                        { button("Keep as a new lesson", store.on(Workspace::show_draft_as_new_lesson)) }
                    }
                    { button("Save as a file", store.calls(|store, _| saving::save_draft(store))) }
                    if draft.has_changes() { { button("Discard the draft", discard) } }
                </div>
            </div>
        </Modal>
    }
}

pub(super) fn discard_question(draft: &Draft) -> String {
    match draft.base_title() {
        Some(title) => format!("Discard these changes? Your lesson “{title}” stays as it is."),
        None => format!("Discard the draft “{}”?", draft.title()),
    }
}

/// Whether the draft is safe, and what keeping it would do.
fn state(workspace: &Workspace, draft: &Draft) -> Html {
    if workspace.drafts.failure().is_some() {
        return html! {
            <p class="problem" role="alert">
                { "The browser cannot save this draft. Save it as a file before you leave." }
            </p>
        };
    }
    let outcome = match (draft.base_title(), draft.replaced_lesson()) {
        (Some(title), Some(_)) => format!("Keeping it updates your lesson “{title}”."),
        (Some(title), None) => format!("With this title it becomes a new lesson, beside “{title}”."),
        (None, _) => "Keep it to make it one of your lessons.".into(),
    };
    html! { <p>{ "The draft is saved under Lessons as you type. " }{ outcome }</p> }
}
