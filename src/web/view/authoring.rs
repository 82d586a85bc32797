//! The draft of the user's own lesson.

use std::iter::once;

use gloo_timers::callback::Timeout;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::{
    confirmation::Deletable,
    dialog::Modal,
    widgets::{button, select},
};
use crate::{
    model::words::count,
    teaching::lesson,
    web::{browser, effects::saving, store::Store},
    workspace::{Draft, DraftTarget, Workspace},
};

const SIGNS: [(&str, &str); 5] = [
    ("#", "title"),
    ("##", "new slide"),
    ("@", "its picture, from More → Add this as a slide"),
    ("?", "question"),
    ("!", "answer"),
];

pub(super) fn dialog(store: &Store, workspace: &Workspace, problem: Option<&str>) -> Html {
    let draft = workspace.drafts.current();
    let oninput = store
        .with(|workspace, event: InputEvent| workspace.drafts.current_mut().edit(browser::value_of(&event)));
    let slides = count(lesson::slide_count(draft.text()), "slide");
    let draft_key = workspace.drafts.current_key().to_owned();
    let toggle_stepping =
        store.on(|workspace| workspace.drafts.current_mut().toggle_stepping_of_last_slide());
    html! {
        <Modal store={store.clone()} title="Your lesson">
            <div class="form draft">
                <div class="choices draft-heading">
                    <p><b>{ draft.title() }</b>{ " · " }{ slides }</p>
                    { mover(store, workspace) }
                </div>
                <TextField draft={draft.clone()} {draft_key} {oninput} />
                if let Some(problem) = problem { <p class="problem" role="alert">{ problem }</p> }
                <dl class="signs">
                    for (sign, meaning) in SIGNS {
                        <div><dt><code>{ sign }</code></dt><dd>{ meaning }</dd></div>
                    }
                </dl>
                if let Some(checked) = draft.last_slide_steps_to_end() {
                    <label class="inline">
                        <input type="checkbox" {checked} onchange={toggle_stepping} />
                        { "On the last slide, Next steps through the run to its end" }
                    </label>
                }
                { state(workspace, draft) }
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
        </Modal>
    }
}

fn mover(store: &Store, workspace: &Workspace) -> Html {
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
        </>
    }
}

pub(super) fn save_as_file(store: &Store, draft: &Draft) -> Callback<MouseEvent> {
    let draft = draft.clone();
    store.calls(move |store, _| saving::save_draft(store, &draft))
}

#[derive(Properties, PartialEq)]
struct TextFieldProps {
    draft: Draft,
    draft_key: AttrValue,
    oninput: Callback<InputEvent>,
}

/// It opens on a new slide's placeholder, so that typing replaces that.
#[component]
fn TextField(TextFieldProps { draft, draft_key, oninput }: &TextFieldProps) -> Html {
    let field = use_node_ref();
    let placeholder = draft.placeholder();
    use_effect_with((field.clone(), draft_key.clone()), move |(field, _)| {
        if let Some((field, range)) = field.cast::<HtmlTextAreaElement>().zip(placeholder) {
            _ = field.set_selection_range(range.start as u32, range.end as u32);
            // The field has no height until the dialog around it has opened.
            Timeout::new(0, move || field.set_scroll_top(field.scroll_height())).forget();
        }
    });
    // A drawing of one's own is a long run of code letters, which would push the words out of sight.
    let wrap = if draft.text().contains("&doc=") { "off" } else { "soft" };
    html! {
        <textarea
            ref={field}
            {wrap}
            rows="14"
            aria-label="Lesson text"
            spellcheck="false"
            autofocus={draft.placeholder().is_some()}
            value={draft.text().to_owned()}
            {oninput}
        />
    }
}

pub(super) fn discard_question(draft: &Draft) -> &'static str {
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
