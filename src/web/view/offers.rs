//! The button in a notice.

use yew::prelude::*;

use super::widgets::button;
use crate::{
    web::{effects::visiting, store::Store},
    workspace::{Dialog, Draft, Offer, Workspace},
};

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let Some(offer) = workspace.overlays.offer() else {
        return Html::default();
    };
    match offer {
        &Offer::LeftTask(work) if workspace.can_return_to_task(work) => {
            button("Back to the task", store.on(Workspace::undo))
        }
        Offer::LeftTask(_) => Html::default(),
        Offer::SavedWork(words) => {
            let open = store.on(|workspace| workspace.overlays.open_dialog(Dialog::SavedWork));
            button(words, closing_notice(store, open))
        }
        Offer::EarlierAnswer(key) => {
            let onclick = reopen(store, key.clone());
            html! {
                <button type="button" class="primary" {onclick}>{ "Go on with the earlier one" }</button>
            }
        }
        Offer::Draft(key) => {
            let key = key.clone();
            button(
                "Go on writing",
                closing_notice(store, store.on(move |workspace| workspace.edit_draft(&key))),
            )
        }
        Offer::HandedInAnswer(hand_in) => {
            let key = workspace.answer_behind(hand_in);
            key.map(|key| button("Open your answer", reopen(store, key))).unwrap_or_default()
        }
        Offer::FinishedDraft(draft) => finished_draft(store, workspace, draft),
    }
}

fn finished_draft(store: &Store, workspace: &Workspace, draft: &Draft) -> Html {
    let (outcome, action) = match workspace.lesson_kept_from(draft) {
        Some((key, name)) => (
            format!("All its words are in your lesson “{name}”."),
            button("Show the lesson", reopen(store, key)),
        ),
        None => {
            let draft = draft.clone();
            let restore = store.on(move |workspace| workspace.restore_draft(draft.clone()));
            ("It was not kept as a lesson.".into(), button("Bring it back", closing_notice(store, restore)))
        }
    };
    html! { <><p>{ outcome }</p>{ action }</> }
}

fn reopen(store: &Store, key: String) -> Callback<MouseEvent> {
    store.calls(move |store, _| visiting::reopen(store, &key))
}

fn closing_notice(store: &Store, action: Callback<MouseEvent>) -> Callback<MouseEvent> {
    store.calls(move |store, event| {
        store.update(|workspace| workspace.overlays.close_notice());
        action.emit(event);
    })
}
