//! The page while a task is open. It has no tabs and no settings, which would show the answer.

use yew::prelude::*;

use super::{
    header::file_input,
    later, marks,
    measured::Figure,
    naming::NameForm,
    notices, saved_mark, share, storage_lines, tabs, transport,
    widgets::{CROSS, button, icon_button},
    work_words,
};
use crate::{
    picture::{Look, View, Viewport},
    teaching::homework::{Goal, MOST_IN_BAD_CASE},
    trace::Scene,
    web::{effects::visiting, store::Store},
    workspace::{
        Dialog, Frame, Homework, TaskScreen, Workspace,
        storage::{Summary, numbered},
    },
};

pub(super) fn page(store: &Store, workspace: &Workspace) -> Html {
    let (Some(homework), Frame::Task(screen)) = (workspace.task.homework(), workspace.frame()) else {
        return Html::default();
    };
    let (is_working, content) = match screen {
        TaskScreen::Start => (false, start(store, workspace, homework)),
        TaskScreen::Work => (true, tabs::view(store, workspace).1),
        TaskScreen::Marks => {
            (false, workspace.mark_table().map(|table| marks::view(store, table)).unwrap_or_default())
        }
    };
    let warnings = storage_lines::warnings(store, workspace, is_working);
    let layout = if is_working { "step" } else { "study" };
    let class = classes!(layout, warnings.at_side.is_some().then_some("warned"));
    html! {
        <div class="app homework">
            <header>
                <div class="bar goal">
                    <h1 class="unseen">{ "Channel Lab" }</h1>
                    <p data-testid="goal">
                        { homework.task.sentence(&workspace.document().setup) }
                        if is_working { { progress(store, workspace) } }
                    </p>
                    if is_working && workspace.mark_table().is_some() {
                        { button("Back to the table", store.on(|workspace| workspace.marking.show_table())) }
                    } else if is_working {
                        <button
                            type="button"
                            class="primary"
                            onclick={store.on(|workspace| workspace.overlays.open_dialog(Dialog::HandIn))}
                        >
                            { "Hand in" }
                        </button>
                    }
                    <span class="roomy">{ button("Leave the task", store.on(Workspace::close_task)) }</span>
                    <span class="cramped">
                        { icon_button("Leave the task", CROSS, true, store.on(Workspace::close_task)) }
                    </span>
                    { file_input(store, true) }
                </div>
                { warnings.in_header }
                { later::trouble() }
            </header>
            <main><div {class}>{ content }{ warnings.at_side }{ notices::view(store, workspace) }</div></main>
            if workspace.has_transport() { { transport::view(store, workspace) } }
        </div>
    }
}

fn progress(store: &Store, workspace: &Workspace) -> Html {
    let student = workspace.task.student();
    let state = match (workspace.task.goal(), workspace.cost_and_best()) {
        (Some(Goal::Break(_)), _) if workspace.instance().request_count() > MOST_IN_BAD_CASE => {
            Some(format!("{} requests are too many.", workspace.instance().request_count()))
        }
        (Some(Goal::Break(_)), Some((cost, best))) => Some(format!(
            "It pays {cost} where {best} is possible: {:.2} times.",
            (100 * cost / best) as f64 / 100.0
        )),
        _ => None,
    };
    html! {
        <small role="status">
            <span>
                <bdi>{ student.map(|student| student.name.clone()) }</bdi>
                { workspace.document_number().map(|number| numbered("’s answer", Some(number))) }
                { state.map(|state| format!(" · {state}")) }
            </span>
            if workspace.is_goal_met() { { " " }<mark>{ "Goal met" }</mark> }
            { saved_mark::view(store, workspace) }
            if let Some(is_changed) = workspace.is_changed_since_hand_in() {
                { " " }
                <span class={classes!("saved-mark", is_changed.then_some("problem"))}>
                    if is_changed {
                        { "Changed: hand it in again" }
                    } else {
                        { "Hand-in copied, for you to send" }
                    }
                </span>
            }
        </small>
    }
}

/// For the lecturer who has set the task: its name and its link.
fn kept_task(store: &Store, workspace: &Workspace) -> Html {
    let Some(fragment) = workspace.document_key().and_then(|_| workspace.link()) else {
        return Html::default();
    };
    html! {
        <div class="form kept-task">
            <p>
                { "Your task " }<b>{ workspace.document_name() }</b>
                { saved_mark::view(store, workspace) }
                <br />
                <small>{ "Students who open this link see the page below." }</small>
            </p>
            { share::copyable("Link", format!("{}#{fragment}", share::page_address())) }
        </div>
    }
}

fn start(store: &Store, workspace: &Workspace, homework: &Homework) -> Html {
    let answers = workspace.earlier_answers();
    let summaries: Vec<&Summary> = answers.iter().map(|(_, _, summary)| summary).collect();
    let resume = |(key, name, summary): &(String, String, Summary)| {
        let remarks = work_words::remarks_on_answer(summary, &summaries);
        let is_first = summaries.first() == Some(&summary);
        let key = key.clone();
        let onclick = store.calls(move |store, _| visiting::reopen(store, &key));
        html! {
            <div class="choices earlier-answer">
                <div class="description">
                    <span class="title">
                        <b><bdi>{ name }</bdi>{ numbered("’s answer", summary.provenance.number) }</b>
                        for remark in remarks { <small class="remark">{ remark }</small> }
                    </span>
                    <small>{ work_words::progress_and_time(summary) }</small>
                    { work_words::provenance(summary) }
                </div>
                <button type="button" class={classes!(is_first.then_some("primary"))} {onclick}>
                    { format!("Go on as {name}") }
                    { summary.provenance.number.map(|number| format!(", answer {number}")) }
                </button>
            </div>
        }
    };
    let earlier: Vec<Html> = answers.iter().take(4).map(resume).collect();
    let has_earlier = !earlier.is_empty();
    let has_versions =
        summaries.iter().any(|summary| !work_words::remarks_on_answer(summary, &summaries).is_empty());
    let has_storage = workspace.read_failure().is_none();
    let (drawing, palette) = (workspace.document().drawing.clone(), workspace.theme().palette());
    let draw = move |size| {
        let scene = Scene::new(drawing.instance.clone());
        View::suiting(&drawing.instance).draw(
            Look::plain(&scene, &drawing.positions, palette),
            Viewport::default(),
            size,
        )
    };
    let note = match (homework.task.has_variants, has_storage) {
        (true, true) => "Your name decides your own variant of this graph. Your work is saved as you go.",
        (true, false) => "Your name decides your own variant of this graph.",
        (false, true) => "Your work is saved in this browser as you go.",
        (false, false) => "",
    };
    html! {
        <section class="card task-start" aria-label="Task">
            { kept_task(store, workspace) }
            <h2><bdi>{ &workspace.document().title }</bdi></h2>
            <Figure name={workspace.document().title.clone()} {draw} />
            <p>
                { "A disc is a topic, and a line a request for its topics. A channel’s load is the number \
                   of topics that its requests name." }
            </p>
            if has_earlier {
                { earlier }
                if has_versions {
                    <small>{ "Hand in the version that you want marked. The others stay here." }</small>
                }
                <p>{ "Or start a new answer:" }</p>
            }
            <NameForm
                name=""
                label="Your name"
                action="Start"
                is_main={!has_earlier}
                takes_focus={workspace.listing.has_been_read() && !has_earlier}
                submit={store.with(|workspace, name: String| workspace.start_task(&name))}
            />
            <small>{ note }</small>
            <div class="choices lecturer">
                <small>{ "For the lecturer" }</small>
                { button("Mark hand-ins", store.on(|workspace| workspace.mark(Vec::new()))) }
                { button("Print a worksheet…", store.on(Workspace::open_worksheet)) }
            </div>
        </section>
    }
}
