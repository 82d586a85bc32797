//! The cards of the user's own lessons and drafts, on the Lessons tab.

use yew::prelude::*;

use super::{stills::Cover, widgets::quiet_button, work_words};
use crate::{
    picture::Theme,
    web::{effects::visiting, store::Store},
    workspace::{
        ListedDraft, Workspace,
        storage::{Kind, Summary},
    },
};

/// A lesson and the draft of its changes share a card.
pub(super) fn cards(store: &Store, workspace: &Workspace) -> Vec<Html> {
    let rows = workspace.saved_work().unwrap_or_default();
    let mut drafts = workspace.drafts.list();
    let lesson_cards = rows.iter().filter_map(|row| {
        let summary = row.content.as_ref().ok().filter(|summary| summary.kind == Kind::Lesson)?;
        let is_its_draft =
            |listed: &ListedDraft| listed.draft.lesson_to_update() == Some(&summary.lesson_text);
        let draft = drafts.iter().position(is_its_draft).map(|index| drafts.remove(index));
        Some(lesson_card(store, workspace.theme(), row.key.clone(), summary, draft))
    });
    let lesson_cards: Vec<Html> = lesson_cards.collect();
    drafts.iter().map(|listed| draft_card(store, workspace.theme(), listed)).chain(lesson_cards).collect()
}

fn lesson_card(
    store: &Store,
    theme: Theme,
    key: String,
    summary: &Summary,
    draft: Option<ListedDraft>,
) -> Html {
    let onclick = store.calls(move |store, _| visiting::reopen(store, &key));
    let text = summary.lesson_text.clone();
    let (action, edit) = match draft {
        Some(listed) => ("Go on with your draft of changes", edit_draft(store, &listed)),
        None => ("Edit", store.on(move |workspace| workspace.edit_lesson_with_text(&text))),
    };
    html! {
        <div class="card lesson">
            <button type="button" class="lesson-card" {onclick}>
                <Cover text={summary.lesson_text.clone()} {theme} />
                <small>{ "Your lesson" }</small>
                <b>{ summary.name() }</b>
                <span>{ work_words::about(summary) }</span>
                { work_words::provenance(summary) }
                <small>{ work_words::progress_and_time(summary) }</small>
            </button>
            <div class="choices">{ quiet_button(action, edit) }</div>
        </div>
    }
}

fn draft_card(store: &Store, theme: Theme, listed: &ListedDraft) -> Html {
    html! {
        <div class="card lesson draft-card">
            <button type="button" class="lesson-card" onclick={edit_draft(store, listed)}>
                <Cover text={listed.draft.text().to_owned()} {theme} />
                <small>{ "Your draft" }</small>
                <b>{ listed.draft.title() }</b>
                if let Some(words) = work_words::draft_words(listed.draft) { <span>{ words }</span> }
                if let Some(origin) = work_words::draft_origin(listed.draft) { <small>{ origin }</small> }
                <small>{ work_words::draft_progress_and_time(listed) }</small>
            </button>
            <div class="choices">{ quiet_button("Go on writing", edit_draft(store, listed)) }</div>
        </div>
    }
}

fn edit_draft(store: &Store, listed: &ListedDraft) -> Callback<MouseEvent> {
    let key = listed.key.to_owned();
    store.on(move |workspace| workspace.edit_draft(&key))
}
