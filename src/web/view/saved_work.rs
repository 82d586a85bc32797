//! The work that the browser keeps.

use yew::prelude::*;

use super::{authoring, dialog::Modal, naming::NameForm, storage_lines, widgets::button};
use crate::{
    model::words::{count, size},
    teaching::{homework::Goal, lesson},
    web::{
        browser,
        effects::{saving, stored_work, visiting},
        store::Store,
    },
    workspace::{
        Draft, ListedDraft, Workspace,
        storage::{Kind, Listed, Summary},
    },
};

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let rows = workspace.saved_work();
    let drafts = workspace.drafts.list();
    let summaries: Vec<&Summary> =
        rows.iter().flatten().filter_map(|row| row.content.as_ref().ok()).collect();
    let sizes = summaries.iter().filter_map(|summary| summary.bytes);
    let total = Some(sizes.sum::<usize>()).filter(|&total| total > 0);
    let row = |listed: &Listed| {
        let is_open = workspace.entry_keys().contains(&listed.key);
        let age = listed.content.as_ref().ok().and_then(|summary| age_among_namesakes(summary, &summaries));
        html! { <Row key={listed.key.clone()} store={store.clone()} listed={listed.clone()} {is_open} {age} /> }
    };
    html! {
        <Modal store={store.clone()} title="Saved work">
            if let Some(failure) = workspace.listing.failure() {
                <p class="problem" role="alert">{ storage_lines::unread(failure) }</p>
            }
            if rows.as_ref().is_some_and(Vec::is_empty) && drafts.is_empty() {
                <p class="empty">{ "Nothing yet. What you draw or open is kept here as it changes." }</p>
            }
            <ul
                class="saved"
            >
                { drafts.iter().map(|listed| draft_row(store, listed)).collect::<Html>() }
                { rows.iter().flatten().map(row).collect::<Html>() }
            </ul>
            if let Some(total) = total {
                <small>
                    { format!("{} in all, kept in this browser only.", size(total)) }
                </small>
            }
        </Modal>
    }
}

#[derive(Properties, PartialEq)]
struct RowProps {
    store: Store,
    listed: Listed,
    is_open: bool,
    age: Option<&'static str>,
}

#[component]
fn Row(RowProps { store, listed, is_open, age }: &RowProps) -> Html {
    let is_renaming = use_state_eq(|| false);
    let key = listed.key.clone();
    let summary = match &listed.content {
        Ok(summary) => summary,
        Err((cause, text)) => return damaged(store, key, cause, text.clone()),
    };
    if *is_renaming {
        let submit = store.calls(move |store, name: String| {
            is_renaming.set(false);
            stored_work::rename(store, key.clone(), &name);
        });
        return html! { <li><NameForm name={summary.title.clone()} {submit} /></li> };
    }
    let bytes = summary.bytes.map_or("not saved".into(), size);
    let kind = match summary.kind {
        Kind::Drawing => "Drawing",
        Kind::Lesson => "Lesson",
        Kind::Task(..) => "Task",
        Kind::Answer { .. } => "Answer",
    };
    let can_rename = summary.bytes.is_some() || *is_open;
    html! {
        <li>
            <small class="kind">{ kind }</small>
            <div>
                <span>
                    <b>{ &summary.title }</b>
                    if let Some(age) = age { <small class="remark">{ *age }</small> }
                    if *is_open { <small class="remark">{ "On screen" }</small> }
                </span>
                if let Some(goal) = goal(summary) { <span class="about">{ goal }</span> }
                <small>{ format!("{} · {bytes} · {}", progress(summary), time(summary.edited_at)) }</small>
            </div>
            { button("Open", store.calls(move |store, _| visiting::reopen(store, &key))) }
            if can_rename { { button("Rename", Callback::from(move |_| is_renaming.set(true))) } }
            { delete_button(store, listed.key.clone(), &summary.title) }
        </li>
    }
}

fn draft_row(store: &Store, listed: &ListedDraft) -> Html {
    let (opened, discarded) = (listed.key.to_owned(), listed.key.to_owned());
    let question = authoring::discard_question(listed.draft);
    let discard = store.calls(move |store, _| {
        if browser::window().confirm_with_message(&question) == Ok(true) {
            store.update(|workspace| workspace.drafts.discard(&discarded));
        }
    });
    html! {
        <li key={listed.key}>
            <small class="kind">{ "Draft" }</small>
            <div>
                <b>{ listed.draft.title() }</b>
                <span class="about">{ draft_origin(listed.draft) }</span>
                <small>{ draft_progress_and_time(listed) }</small>
            </div>
            { button("Open", store.on(move |workspace| workspace.edit_draft(&opened))) }
            { button("Discard", discard) }
        </li>
    }
}

pub(super) fn draft_origin(draft: &Draft) -> String {
    match draft.base_title() {
        Some(_) if draft.lesson_to_update().is_some() => "Changes that you have not kept yet.".into(),
        Some(title) => format!("Changes to “{title}” that you have not kept yet."),
        None => "A new lesson that you have not kept yet.".into(),
    }
}

pub(super) fn draft_progress_and_time(listed: &ListedDraft) -> String {
    let slides = count(lesson::slide_count(listed.draft.text()), "slide");
    format!("{slides} · {}", listed.saved_at.map_or("not saved".into(), time))
}

/// Tells apart work of one kind and one name, such as two tabs' versions of a drawing.
pub(super) fn age_among_namesakes(summary: &Summary, all: &[&Summary]) -> Option<&'static str> {
    let namesakes = all.iter().filter(|other| other.title == summary.title && other.kind == summary.kind);
    let times: Vec<u64> = namesakes.map(|other| other.edited_at).collect();
    let is_latest = times.iter().all(|&time| time <= summary.edited_at);
    (times.len() > 1).then_some(if is_latest { "Changed last" } else { "Changed earlier" })
}

fn goal(summary: &Summary) -> Option<String> {
    match &summary.kind {
        Kind::Task(task, setup) | Kind::Answer { task, setup, .. } => Some(task.sentence(setup)),
        Kind::Drawing | Kind::Lesson => None,
    }
}

/// How much of it there is.
fn progress(summary: &Summary) -> String {
    let requests = count(summary.requests, "request");
    match &summary.kind {
        Kind::Lesson => count(lesson::slide_count(&summary.lesson_text), "slide"),
        Kind::Answer { task, .. } if task.goal == Goal::CarryOut => {
            format!("{} made", count(summary.guesses, "choice"))
        }
        Kind::Answer { task, .. } if matches!(task.goal, Goal::Reach(_)) => {
            format!("{} of {requests} placed", summary.placed)
        }
        Kind::Drawing if summary.placed > 0 => format!("{} of {requests} placed by hand", summary.placed),
        Kind::Drawing | Kind::Task(..) | Kind::Answer { .. } => {
            format!("{}, {requests}", count(summary.topics, "topic"))
        }
    }
}

/// With the date, unless that is today.
fn time(milliseconds: u64) -> String {
    let date = js_sys::Date::new(&(milliseconds as f64).into());
    let written = |style: &str| -> String {
        date.to_locale_string("default", &js_sys::JSON::parse(style).unwrap_or_default()).into()
    };
    let is_today = date.to_date_string() == js_sys::Date::new_0().to_date_string();
    let day = if is_today { "today".into() } else { written(r#"{"dateStyle": "medium"}"#) };
    format!("{day}, {}", written(r#"{"timeStyle": "short"}"#))
}

pub(super) fn progress_and_time(summary: &Summary) -> String {
    let when = if summary.bytes.is_some() { time(summary.edited_at) } else { "not saved".into() };
    format!("{} · {when}", progress(summary))
}

fn damaged(store: &Store, key: String, cause: &str, text: String) -> Html {
    let download = store.calls(move |store, _| {
        saving::download(store, "recovered.json", "application/json", text.as_bytes())
    });
    html! {
        <li>
            <small class="kind">{ "Unknown" }</small>
            <div><b>{ "Cannot be opened" }</b><small>{ cause }</small></div>
            { button("Download", download) }
            { delete_button(store, key, "Cannot be opened") }
        </li>
    }
}

fn delete_button(store: &Store, key: String, title: &str) -> Html {
    let question = format!("Delete “{title}” from this browser?");
    let delete = store.calls(move |store, _| {
        if browser::window().confirm_with_message(&question) == Ok(true) {
            stored_work::delete(store, key.clone());
        }
    });
    button("Delete", delete)
}
