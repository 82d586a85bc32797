//! The dialogs of a task: setting it, handing it in, and printing it.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::{
    dialog::Modal,
    share::{copyable, file_warning, main_link, page_address, qr_code},
    storage_lines,
    widgets::{NumberField, button, segments},
    work_words,
};
use crate::{
    model::words,
    teaching::homework::{Goal, Task},
    web::{
        browser,
        effects::{saving, visiting},
        store::Store,
    },
    workspace::{Dialog, MOST_NAME_LETTERS, SaveState, Workspace, storage::Summary},
};

pub(super) fn setting(store: &Store, workspace: &Workspace, task: Task) -> Html {
    let change =
        |task: Task| move |workspace: &mut Workspace| workspace.overlays.open_dialog(Dialog::Task(task));
    let goals = workspace.usual_goals();
    let kind =
        goals.iter().position(|goal| std::mem::discriminant(goal) == std::mem::discriminant(&task.goal));
    let choose =
        store.with(move |workspace, kind: usize| change(Task { goal: goals[kind], ..task })(workspace));
    let kinds = [(0, "Reach a cost"), (1, "Carry it out"), (2, "Break it")];
    let link = match (workspace.task_objection(task), workspace.task_link(task)) {
        (Some(objection), _) => Err(objection),
        (_, None) => Err("The drawing is too large for a link.".into()),
        (_, Some(fragment)) => Ok(format!("{}#{fragment}", page_address())),
    };
    let is_unproven = matches!((task.goal, goals[0]), (Goal::Reach(cost), Goal::Reach(best)) if cost < best);
    html! {
        <Modal store={store.clone()} title="Set as a task">
            <div class="setting-task">
                <div class="form">
                    { name_field(store, workspace) }
                    { segments("Kind of task", &kinds, kind.unwrap_or(0), choose) }
                    { figure(store, task) }
                    <label class="inline">
                        <input
                            type="checkbox"
                            checked={task.has_variants}
                            onchange={store.on(change(Task { has_variants: !task.has_variants, ..task }))}
                        />
                        { "Each student gets a variant, seeded by their name" }
                    </label>
                    <p><b>{ task.sentence(&workspace.document().setup) }</b></p>
                    if let Ok(link) = &link {
                        if is_unproven {
                            <p class="problem">{ "No allocation this cheap has been found." }</p>
                        }
                        { handing_out(store, workspace, task, link) }
                    }
                    if let Err(objection) = &link { <p class="problem" role="alert">{ objection }</p> }
                </div>
                { link.ok().and_then(|link| qr_code(&link)) }
            </div>
        </Modal>
    }
}

fn name_field(store: &Store, workspace: &Workspace) -> Html {
    let oninput = store
        .with(|workspace, event: InputEvent| workspace.overlays.set_task_name(browser::value_of(&event)));
    html! {
        <label class="inline task-name">
            <span>{ "Name" }</span>
            <input
                type="text"
                maxlength={MOST_NAME_LETTERS.to_string()}
                placeholder={workspace.document().title.clone()}
                value={workspace.overlays.task_name().to_owned()}
                {oninput}
            />
        </label>
    }
}

fn handing_out(store: &Store, workspace: &Workspace, task: Task, link: &str) -> Html {
    let state = match (workspace.overlays.is_task_saved(), workspace.write_failure()) {
        (false, _) => html! { "Copying the link, or opening the task, adds it to Saved work too." },
        (true, None) => html! {
            <>
                <b>{ "✓ Added, under More → Saved work." }</b>
                { " Other settings make another task." }
            </>
        },
        (true, Some(_)) => {
            html! { <b class="problem">{ "The link works, but the task is not saved yet." }</b> }
        }
    };
    let open = store.on(move |workspace| workspace.open_task(task));
    html! {
        <>
            { main_link(link.into(), store.on(move |workspace| workspace.keep_task(task))) }
            { file_warning() }
            <div class="choices">
                { button("Add to Saved work", store.on(move |workspace| workspace.keep_task(task))) }
                { button("Open it, to print or mark", open) }
            </div>
            <small role="status">{ state }</small>
        </>
    }
}

/// The cost to reach, or the factor to force.
fn figure(store: &Store, task: Task) -> Html {
    let (name, value, scale, wanted) = match task.goal {
        Goal::Reach(cost) => ("Cost", cost.to_string(), 1.0, "a whole number up to 65,000"),
        Goal::Break(hundredths) => {
            ("Factor", words::real(hundredths as f64 / 100.0), 100.0, "from 1.01 to 650")
        }
        Goal::CarryOut => return Html::default(),
    };
    let store = store.clone();
    let offer = Callback::from(move |text: String| {
        let number = text.trim().parse::<f64>().map_or(0.0, |number| (number * scale).round()) as usize;
        let goal = match task.goal {
            Goal::Reach(_) if (1..=65_000).contains(&number) => Goal::Reach(number),
            Goal::Break(_) if (101..=65_000).contains(&number) => Goal::Break(number),
            _ => return Err(wanted.to_owned()),
        };
        store.update(|workspace| workspace.overlays.open_dialog(Dialog::Task(Task { goal, ..task })));
        Ok(())
    });
    html! {
        <label class="inline">
            <span>{ name }</span>
            <NumberField key={name} {name} {value} {offer} complain={Callback::noop()} />
        </label>
    }
}

pub(super) fn hand_in(store: &Store, workspace: &Workspace) -> Html {
    let Some(hand_in) = workspace.task.hand_in(workspace.document()) else { return Html::default() };
    let link = format!("{}#{}", page_address(), hand_in.fragment());
    let text = format!("{link}\n");
    let made = workspace.listed_answer().and_then(work_words::hand_in);
    let progress = workspace
        .listed_answer()
        .filter(|_| workspace.document_state() == Some(SaveState::Saved))
        .map(work_words::progress);
    let note_made = |workspace: &mut Workspace| workspace.note_hand_in_made(browser::now() as u64);
    let save = store.calls(move |store, _| {
        saving::download(store, "hand-in.txt", "text/plain", text.as_bytes());
        store.update(note_made);
    });
    html! {
        <Modal store={store.clone()} title="Hand in">
            <div class="form">
                if let Some(later) = workspace.later_version() {
                    <div class="later-version" role="alert">
                        <p>
                            <b>{ "There is a later version of this answer." }</b>
                            { " The link below lacks that work (" }
                            { work_words::progress_and_time(later.summary) }{ ")." }
                        </p>
                        { storage_lines::later_version_button(store, workspace) }
                    </div>
                }
                for (key, other) in workspace.other_versions_of_answer().into_iter().take(2) {
                    { other_version(store, key, &other) }
                }
                if !workspace.is_goal_met() && workspace.task.goal() == Some(Goal::CarryOut) {
                    <p class="problem">{ "The run is not finished yet: there are choices left to make." }</p>
                } else if !workspace.is_goal_met() {
                    <p class="problem">{ "Your work does not meet the goal yet." }</p>
                }
                <ol class="hand-in-steps">
                    <li>
                        <b>{ "Copy your hand-in link, or save it as a file." }</b>
                        <p>
                            { "It holds your name, " }<bdi>{ &hand_in.student }</bdi>
                            { ", and your moves so far" }
                            { progress.map(|progress| format!(": {progress}")) }
                            { "." }
                        </p>
                        if workspace.later_version().is_some() {
                            { copyable("Link", link) }
                        } else {
                            { main_link(link, store.on(note_made)) }
                        }
                        { button("Save as a file", save) }
                        <small role="status">{ made }</small>
                    </li>
                    <li>
                        <b>{ "Send it to your lecturer." }</b>
                        <p>{ "Use mail or your course’s site. Channel Lab sends nothing itself." }</p>
                    </li>
                </ol>
            </div>
        </Modal>
    }
}

fn other_version(store: &Store, key: String, summary: &Summary) -> Html {
    html! {
        <div class="later-version">
            <p>
                <b>{ "You have another version of this answer." }</b>
                { " The link below is for the one on screen." }
                <br />
                <small>{ "The other: " }{ work_words::progress_and_time(summary) }</small>
            </p>
            { button("Open the other version", store.calls(move |store, _| visiting::reopen(store, &key))) }
        </div>
    }
}

pub(super) fn worksheet(store: &Store, workspace: &Workspace) -> Html {
    let make = store.calls(|store, event: SubmitEvent| {
        event.prevent_default();
        let field = browser::find("dialog textarea");
        let names =
            field.map(|field| wasm_bindgen::JsCast::unchecked_into::<HtmlTextAreaElement>(field).value());
        store.update(|workspace| workspace.print_worksheets(&names.unwrap_or_default()));
    });
    let save = |text: &str, ending: &'static str, is_key: bool| {
        let onclick = store.calls(move |store, _| {
            let file = store
                .workspace()
                .printing
                .printed()
                .map(|both| if is_key { both.key.clone() } else { both.worksheet.clone() });
            saving::download(store, ending, "text/html", file.unwrap_or_default().as_bytes());
        });
        button(text, onclick)
    };
    html! {
        <Modal store={store.clone()} title="Print a worksheet">
            <form class="form" onsubmit={make}>
                <textarea rows="7" aria-label="Students" placeholder="The students’ names, one a line" />
                <button type="submit">{ "Make a page for each" }</button>
                if workspace.printing.printed().is_some() {
                    <div class="choices">
                        { save("Save the worksheet", "worksheet.html", false) }
                        { save("Save the key", "key.html", true) }
                    </div>
                    <small>{ "Open each file in a browser, and print it." }</small>
                } else if let Some(share) = workspace.printing.progress() {
                    <progress aria-label="Making the pages" value={share.to_string()} />
                }
            </form>
        </Modal>
    }
}
