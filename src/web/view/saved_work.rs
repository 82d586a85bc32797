//! The work that the browser keeps.

use std::iter::once;

use yew::prelude::*;

use super::{
    confirmation::Deletable,
    dialog::Modal,
    editor,
    naming::NameForm,
    storage_lines,
    thumbnail::{LessonPicture, SavedRow, StoredDrawing},
    versions,
    widgets::{button, icon, quiet_button, segments},
    work_words,
};
use crate::{
    model::words::size,
    picture::Theme,
    web::{
        effects::{backing_up, saving, stored_work, visiting},
        store::Store,
    },
    workspace::{
        ListedDraft, Workspace,
        storage::{Kind, Listed, Summary},
    },
};

const QUESTION_MARK: &str = "M7 7a3 3 0 1 1 3 3v2M10 15v.01";
/// Each with the noun for its kind of work.
const GROUPS: [(&str, Option<&str>); 5] = [
    ("Answers", Some("answer")),
    ("Drawings", Some("drawing")),
    ("Tasks", Some("task")),
    ("Lessons", Some("lesson")),
    ("Damaged", None),
];
/// So many rows fit a laptop's screen.
const MOST_UNFILTERED: usize = 5;
/// A row gives its size only from this many bytes, since it is there to show what takes room.
const LEAST_SIZE_SHOWN: usize = 4000;

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let (rows, drafts) = (workspace.saved_work(), workspace.drafts.list());
    let total: usize = rows.iter().flatten().filter_map(|row| row.content.as_ref().ok()?.bytes).sum();
    let has_work = !drafts.is_empty() || rows.iter().flatten().any(|row| row.content.is_ok());
    let row = |Listed { key, content }: &Listed| match content {
        Ok(summary) => html! {
            <Row
                key={key.clone()}
                row={SavedRow { store: store.clone(), key: key.clone(), summary: summary.clone() }}
                namesake={first_namesake(store, rows.as_deref().unwrap_or_default(), summary)}
                on_screen={on_screen(workspace, key)}
                theme={workspace.theme()}
            />
        },
        Err((cause, text)) => damaged_row(store, key, cause, text.clone()),
    };
    let group = |(heading, noun): (&'static str, Option<&str>)| {
        let mut drafts: Vec<&ListedDraft> = drafts.iter().filter(|_| noun == Some("lesson")).collect();
        let mut items = Vec::new();
        for listed in rows.iter().flatten() {
            let summary = listed.content.as_ref().ok();
            if summary.map(|summary| summary.kind.noun()) == noun {
                let text = summary.map(|summary| summary.lesson_text.as_str());
                let its_drafts = drafts.extract_if(.., |listed| listed.draft.lesson_to_update() == text);
                items.push(row(listed));
                items.extend(its_drafts.map(|listed| draft_row(store, workspace.theme(), listed, true)));
            }
        }
        let items: Vec<Html> = drafts
            .into_iter()
            .map(|listed| draft_row(store, workspace.theme(), listed, false))
            .chain(items)
            .collect();
        (!items.is_empty()).then_some((heading, items))
    };
    html! {
        <Modal store={store.clone()} title="Saved work">
            if has_work {
                <div class="total">
                    if let Some(failure) = workspace.write_failure() {
                        <p class="problem" role="alert">
                            <b>{ "Some changes are not saved. " }</b>{ storage_lines::write_cause(failure) }
                        </p>
                    } else {
                        <p>
                            { "Your work is saved as you go, in this browser only. " }
                            { "Files keep it for good, and take it to another computer." }
                            if total > 0 { <small>{ format!(" {} in all", size(total)) }</small> }
                        </p>
                    }
                    { button("Save all as files", store.calls(|store, _| backing_up::save_all(store))) }
                </div>
            }
            if let Some(failure) = workspace.listing.failure() {
                <p class="problem" role="alert">{ storage_lines::unread(failure) }</p>
            }
            if rows.as_ref().is_some_and(Vec::is_empty) && drafts.is_empty() {
                <p class="empty">{ "Nothing yet. What you draw or open is saved here as it changes." }</p>
            }
            <Groups groups={GROUPS.into_iter().filter_map(group).collect::<Vec<_>>()} />
        </Modal>
    }
}

fn on_screen(workspace: &Workspace, key: &String) -> Option<&'static str> {
    match workspace.later_version() {
        Some(later) if later.key == key => Some("An older version is on screen"),
        _ => workspace.entry_keys().contains(key).then_some("On screen"),
    }
}

/// For work with a number: the one of that title with the least number, if that is another.
fn first_namesake(store: &Store, rows: &[Listed], summary: &Summary) -> Option<SavedRow> {
    let readable = rows.iter().filter_map(|row| Some((&row.key, row.content.as_ref().ok()?)));
    let namesakes = readable.filter(|(_, other)| other.kind == summary.kind && other.title == summary.title);
    let (key, first) = namesakes.min_by_key(|(_, other)| other.provenance.number)?;
    let is_other = first.provenance.number < summary.provenance.number;
    is_other.then(|| SavedRow { store: store.clone(), key: key.clone(), summary: first.clone() })
}

#[derive(Properties, PartialEq)]
struct GroupsProps {
    /// Each with its heading and its rows.
    groups: Vec<(&'static str, Vec<Html>)>,
}

#[component]
fn Groups(GroupsProps { groups }: &GroupsProps) -> Html {
    const ALL: &str = "All";
    let wanted = use_state_eq(|| ALL);
    let headings = || groups.iter().map(|group| group.0);
    let has_filter =
        groups.len() > 1 && groups.iter().map(|group| group.1.len()).sum::<usize>() > MOST_UNFILTERED;
    let chosen = headings().find(|heading| has_filter && *heading == *wanted).unwrap_or(ALL);
    let choices: Vec<_> = once(ALL).chain(headings()).map(|heading| (heading, heading)).collect();
    let choose = Callback::from(move |heading| wanted.set(heading));
    let shown = groups.iter().filter(|group| chosen == ALL || chosen == group.0);
    html! {
        <div class="saved">
            if has_filter { { segments("Kind of work", &choices, chosen, choose) } }
            for (heading, rows) in shown {
                <section key={*heading}><h3>{ *heading }</h3><ul>{ rows.clone() }</ul></section>
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct RowProps {
    row: SavedRow,
    namesake: Option<SavedRow>,
    on_screen: Option<&'static str>,
    theme: Theme,
}

#[component]
fn Row(RowProps { row, namesake, on_screen, theme }: &RowProps) -> Html {
    let SavedRow { store, key: entry_key, summary } = row;
    let is_renaming = use_state_eq(|| false);
    let (key, setter) = (entry_key.clone(), is_renaming.setter());
    let submit = store.calls(move |store, name: String| {
        setter.set(false);
        stored_work::rename(store, key.clone(), &name);
    });
    let set_renaming = |renames: bool| {
        let setter = is_renaming.setter();
        Callback::from(move |_| setter.set(renames))
    };
    let key = entry_key.clone();
    let open = store.calls(move |store, _| visiting::reopen(store, &key));
    let key = entry_key.clone();
    let download = store.calls(move |store, _| saving::save_entry(store, key.clone()));
    let noun = summary.kind.noun();
    let difference = namesake.as_ref().map(|other| versions::line(row, other));
    html! {
        <li>
            if summary.kind == Kind::Lesson {
                <LessonPicture text={summary.lesson_text.clone()} theme={*theme} />
            } else {
                <StoredDrawing row={row.clone()} theme={*theme} />
            }
            if *is_renaming {
                <div class="renaming">
                    <NameForm name={summary.name()} {submit} />
                    { button("Cancel", set_renaming(false)) }
                </div>
            } else {
                { description(summary, *on_screen, difference) }
                <Deletable
                    action="Delete"
                    question={format!("Delete this {noun} for good?")}
                    delete={delete(store, entry_key)}
                >
                    { button("Open", open) }
                    { quiet_button("Save as a file", download) }
                    if summary.bytes.is_some() || on_screen.is_some() {
                        { quiet_button("Rename", set_renaming(true)) }
                    }
                </Deletable>
            }
        </li>
    }
}

fn description(summary: &Summary, on_screen: Option<&'static str>, difference: Option<Html>) -> Html {
    let bytes = summary.bytes.filter(|&bytes| bytes >= LEAST_SIZE_SHOWN);
    let facts = [Some(work_words::progress_and_time(summary)), bytes.map(size)];
    html! {
        <div class="description">
            <span class="title">
                <b>{ summary.name() }</b>
                if let Some(goal) = work_words::goal(&summary.kind) { <small class="remark">{ goal }</small> }
                if summary.bytes.is_none() { <small class="remark problem">{ "Not saved" }</small> }
                if let Some(remark) = on_screen { <small class="remark">{ remark }</small> }
            </span>
            if let Some(about) = work_words::about(summary) { <span class="about">{ about }</span> }
            { difference }
            { work_words::provenance(summary) }
            <small>{ facts.into_iter().flatten().collect::<Vec<_>>().join(" · ") }</small>
        </div>
    }
}

fn draft_row(store: &Store, theme: Theme, listed: &ListedDraft, is_under_lesson: bool) -> Html {
    let (opened, discarded) = (listed.key.to_owned(), listed.key.to_owned());
    html! {
        <li key={listed.key} class={classes!(is_under_lesson.then_some("under-lesson"))}>
            <LessonPicture text={listed.draft.text().to_owned()} {theme} />
            <div class="description">
                <span class="title">
                    <b>{ listed.draft.title() }</b>
                    <small class="remark">{ "Draft" }</small>
                </span>
                if let Some(words) = work_words::draft_words(listed.draft) {
                    <span class="about">{ words }</span>
                }
                if let Some(origin) = work_words::draft_origin(listed.draft) { <small>{ origin }</small> }
                <small>{ work_words::draft_progress_and_time(listed) }</small>
            </div>
            <Deletable
                action="Discard"
                question={editor::discard_question(listed.draft)}
                delete={store.on(move |workspace| workspace.drafts.discard(&discarded))}
            >
                { button("Open", store.on(move |workspace| workspace.edit_draft(&opened))) }
                { quiet_button("Save as a file", editor::save_as_file(store, listed.draft)) }
            </Deletable>
        </li>
    }
}

fn damaged_row(store: &Store, key: &str, cause: &str, text: String) -> Html {
    let download = store.calls(move |store, _| {
        saving::download(store, "recovered.json", "application/json", text.as_bytes())
    });
    html! {
        <li key={key}>
            <div class="thumbnail">{ icon(QUESTION_MARK) }</div>
            <div class="description"><b>{ "Cannot be opened" }</b><small>{ cause }</small></div>
            <Deletable action="Delete" question="Delete it for good?" delete={delete(store, key)}>
                { button("Download", download) }
            </Deletable>
        </li>
    }
}

fn delete(store: &Store, key: &str) -> Callback<()> {
    let key = key.to_owned();
    store.calls(move |store, ()| stored_work::delete(store, key.clone()))
}
