//! Messages, and work in progress with its Cancel.

use yew::prelude::*;

use super::{
    later::later,
    offers, readings, table_choice,
    widgets::{CROSS, button, icon_button},
};
use crate::{
    studies::{Study, StudyKind},
    web::store::Store,
    workspace::{Notice, OpenedTable, Solving, Workspace},
};

/// A run or a layout is shown among the counters, where it covers nothing. It keeps that place from start to
/// end: a Cancel that moves is missed, or loses a click that has begun.
pub(super) fn work_beside_picture(store: &Store, workspace: &Workspace) -> Option<Html> {
    let has_counters = workspace.front().is_single_run() && !workspace.task.is_open();
    let is_opening = workspace.opener.opening().is_some() && workspace.opener.failure().is_none();
    work(store, workspace).filter(|_| has_counters && !is_opening)
}

fn work(store: &Store, workspace: &Workspace) -> Option<Html> {
    let shows_run = workspace.has_transport() || workspace.front().is_practice();
    Some(match (workspace.opener.opening(), workspace.playback.solving()) {
        (Some(opening), _) if workspace.opener.failure().is_none() => busy(
            &format!("Reading {}", opening.name),
            opening.progress,
            store.on(|workspace| workspace.opener.cancel()),
        ),
        (_, &Solving::Wanted { progress: Some(share), .. }) if shows_run => {
            let stop =
                store.on(|workspace| workspace.give_up(Solving::Stopped("The run was cancelled.".into())));
            let what = if workspace.playback.is_run_current() {
                "Replaying this part"
            } else if workspace.playback.is_run_unfinished() {
                "Solving the rest"
            } else {
                "Solving"
            };
            busy(what, share, stop)
        }
        _ if shows_run && workspace.documents.wanted_layout().is_some() => {
            busy("Laying out", 0.0, store.on(|workspace| workspace.documents.end_layout()))
        }
        _ => return None,
    })
}

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let work = work(store, workspace).filter(|_| work_beside_picture(store, workspace).is_none());
    // Cancel must not move, so only a notice that stands alone leaves the usual place.
    let is_brief = work.is_none()
        && workspace.overlays.notice().is_some_and(|notice| {
            !notice.is_error && !notice.table.as_ref().is_some_and(|table| table.asks() || table.is_shown)
        });
    html! {
        <div class={classes!("notices", is_brief.then_some("brief"))}>
            { workspace
                .overlays.notice()
                .filter(|notice| !notice.is_hint || workspace.later_version().is_none())
                .map(|notice| message(store, workspace, notice))
                .unwrap_or_default() }
            { work }
        </div>
    }
}

/// Progress and Cancel while a study runs, and a way to start it again if it was stopped.
pub(super) fn progress_of<T>(store: &Store, study: &Study<T>, what: &str, kind: StudyKind) -> Html {
    let share = study.results.len() as f64 / study.trials.len() as f64;
    html! {
        <div class="notices low">
            if study.is_running {
                { busy(what, share, store.on(move |workspace| workspace.research.stop(kind))) }
            } else if share < 1.0 {
                <div class="notice" role="status">
                    <b>{ "Stopped early" }</b>
                    { button("Run again", store.on(move |workspace| workspace.research.restart(kind))) }
                </div>
            }
        </div>
    }
}

/// A share of 0 stands for unknown.
pub(super) fn busy(what: &str, share: f64, cancel: Callback<MouseEvent>) -> Html {
    html! {
        <div class="notice busy" role="status">
            <b>{ what }</b>
            if share > 0.0 {
                <progress aria-label={what.to_owned()} value={share.to_string()} />
            } else {
                <progress aria-label={what.to_owned()} />
            }
            { button("Cancel", cancel) }
        </div>
    }
}

fn message(store: &Store, workspace: &Workspace, notice: &Notice) -> Html {
    html! {
        <div
            class={classes!("notice", notice.is_error.then_some("error"))}
            data-testid={if notice.is_hint { "hint" } else { "notice" }}
            role={if notice.is_error { "alert" } else { "status" }}
        >
            <div>
                <b>{ &notice.title }</b>
                <p>{ notice.text() }</p>
                if notice.offer.is_some() { { later!(offers::view)(store, workspace) } }
                if notice.table.is_some() { { later!(other_readings)(store, workspace) } }
            </div>
            { icon_button("Dismiss", CROSS, true, store.on(|workspace| workspace.overlays.close_notice())) }
        </div>
    }
}

fn other_readings(store: &Store, workspace: &Workspace) -> Html {
    let Some(notice) = workspace.overlays.notice() else { return Html::default() };
    let question = notice.table.as_ref().filter(|table| table.asks() && !notice.is_error);
    let has_rows = |table: &&OpenedTable| !table.preview.rows.is_empty();
    html! {
        <>
            if let Some(table) = question {
                <p class="asking">{ "It can be read in more than one way. Which did you mean?" }</p>
                { readings::view(store, workspace, table) }
            }
            if let Some(table) = notice.table.as_ref().filter(has_rows) {
                if table.is_shown {
                    { table_choice::view(store, table) }
                } else {
                    <button
                        type="button"
                        class="link"
                        onclick={store.on(|workspace| workspace.overlays.show_table_choices())}
                    >
                        { "Read it another way…" }
                    </button>
                }
            }
        </>
    }
}
