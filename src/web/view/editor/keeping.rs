//! Whether the draft is safe, and the ways to keep, export or discard it.

use std::{iter::once, rc::Rc};

use yew::prelude::*;

use crate::{
    teaching::lesson::Lesson,
    web::{
        effects::saving,
        store::Store,
        view::{
            confirmation::Deletable,
            lesson_export::Exporter,
            widgets::{button, select},
        },
    },
    workspace::{Draft, DraftTarget, Workspace},
};

pub(super) fn view(store: &Store, workspace: &Workspace, problem: Option<&str>) -> Html {
    let draft = workspace.drafts.current();
    html! {
        <div class="editor-keeping">
            if let Some(problem) = problem {
                <p class="problem" role="alert">{ problem }</p>
            } else {
                { state(workspace, draft) }
            }
            if draft.has_changes() {
                <Deletable
                    action="Discard the draft"
                    question={discard_question(draft)}
                    delete={store.on(Workspace::discard_current_draft)}
                >
                    { buttons(store, workspace) }
                </Deletable>
            } else {
                <div class="choices">{ buttons(store, workspace) }</div>
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct ExportButtonProps {
    store: Store,
    /// None while the draft has an error.
    lesson: Option<Rc<Lesson>>,
}

#[component]
fn ExportButton(ExportButtonProps { store, lesson }: &ExportButtonProps) -> Html {
    let is_open = use_state(|| false);
    let (toggle, close) = (is_open.clone(), is_open.setter());
    html! {
        <>
            <button
                type="button"
                disabled={lesson.is_none()}
                aria-expanded={is_open.to_string()}
                onclick={move |_| toggle.set(!*toggle)}
            >
                { "Export…" }
            </button>
            if let Some(lesson) = lesson.clone().filter(|_| *is_open) {
                <div class="backdrop" onclick={move |_| close.set(false)} />
                <Exporter store={store.clone()} {lesson} />
            }
        </>
    }
}

pub(super) fn mover(store: &Store, workspace: &Workspace) -> Html {
    const NAME: &str = "Move the new slide to";
    let targets = workspace.other_targets_for_slide();
    if targets.is_empty() {
        return Html::default();
    }
    let titles =
        targets.iter().enumerate().map(|(index, target)| (Some(index), index.to_string(), target.1.clone()));
    let choices: Vec<_> = once((None, String::new(), format!("{NAME}…"))).chain(titles).collect();
    let choose = store.with(move |workspace, index: Option<usize>| {
        if let Some(index) = index {
            workspace.move_new_slide(targets[index].0.clone());
        }
    });
    select(NAME, choices, "", choose)
}

fn buttons(store: &Store, workspace: &Workspace) -> Html {
    let can_update = !matches!(workspace.draft_target(), DraftTarget::NewLesson | DraftTarget::Outdated);
    html! {
        <>
            <button type="button" class="primary" onclick={store.on(Workspace::keep_draft)}>
                { "Keep and show it" }
            </button>
            if can_update && workspace.drafts.current().has_changes() {
                { button("Keep as a new lesson", store.on(Workspace::keep_draft_as_new_lesson)) }
            }
            { button("Save as a file", save_as_file(store, workspace.drafts.current())) }
            <ExportButton store={store.clone()} lesson={workspace.lesson_editor.lesson().cloned()} />
        </>
    }
}

pub(in crate::web::view) fn save_as_file(store: &Store, draft: &Draft) -> Callback<MouseEvent> {
    let draft = draft.clone();
    store.calls(move |store, _| saving::save_draft(store, &draft))
}

pub(in crate::web::view) fn discard_question(draft: &Draft) -> &'static str {
    match draft.base_title() {
        Some(_) => "Discard these changes? The lesson stays.",
        None => "Discard this draft for good?",
    }
}

/// Whether the draft is safe, and what keeping it would do.
fn state(workspace: &Workspace, draft: &Draft) -> Html {
    if workspace.drafts.refused().any(|refused| refused == draft) {
        return html! {
            <p class="problem" role="alert">
                { "The browser cannot save this draft. Save it as a file before you leave." }
            </p>
        };
    }
    let outcome = match (draft.base_title(), workspace.draft_target()) {
        (None, _) => "Keeping it makes it a lesson that you can present.".into(),
        (Some(title), DraftTarget::NewLesson) => {
            format!("With this title it becomes a new lesson, beside “{title}”.")
        }
        (Some(title), DraftTarget::Outdated) => {
            format!("“{title}” has since been changed or deleted, so keeping this makes a new lesson.")
        }
        (Some(title), DraftTarget::Work(_) | DraftTarget::Entry(_) | DraftTarget::Unread) => {
            format!("Keeping it updates your lesson “{title}”.")
        }
    };
    html! { <p>{ "Your draft is saved as you type. " }{ outcome }</p> }
}
