//! Messages, and work in progress with its Cancel.

use yew::prelude::*;

use super::widgets::{CROSS, button, icon_button};
use crate::{
    web::{effects::opening, store::Store},
    workspace::{Notice, Solving, Study, Workspace},
};

pub(super) fn view(store: &Store, state: &Workspace) -> Html {
    let stop_reading = store.calls(|store, _| opening::cancel(store));
    let work = match (&state.reading, &state.solving) {
        (Some((name, share)), _) => busy(&format!("Reading {name}"), *share, stop_reading),
        (_, &Solving::Wanted { progress: Some(share), .. }) => {
            let stop = store.on(|state| state.give_up(Solving::Stopped("The run was cancelled.".into())));
            busy(if state.is_run_current() { "Replaying this part" } else { "Solving" }, share, stop)
        }
        _ if state.is_laying_out => busy("Laying out", 0.0, stop_reading),
        _ => Html::default(),
    };
    html! {
        <div class="notices">
            { state.notice.as_ref().map(|notice| message(store, notice)).unwrap_or_default() }
            { work }
        </div>
    }
}

/// Progress and Cancel while a study runs, and a way to start it again if it was stopped.
pub(super) fn progress_of<T>(
    store: &Store,
    study: &Study<T>,
    what: &str,
    find: fn(&mut Workspace) -> &mut Option<Study<T>>,
) -> Html
where
    T: 'static,
{
    let share = study.results.len() as f64 / study.trials.len() as f64;
    html! {
        <div class="notices low">
            if study.is_running {
                { busy(what, share, store.on(move |state| find(state).iter_mut().for_each(|study| study.is_running = false))) }
            } else if share < 1.0 {
                <div class="notice" role="status"><b>{ "Stopped early" }</b>{ button("Run again", store.on(move |state| *find(state) = None)) }</div>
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

fn show_table(state: &mut Workspace) {
    state.notice.iter_mut().flat_map(|notice| &mut notice.table).for_each(|table| table.is_shown = true);
}

fn message(store: &Store, notice: &Notice) -> Html {
    html! {
        <div class={classes!("notice", notice.is_error.then_some("error"))} data-testid="notice"
            role={if notice.is_error { "alert" } else { "status" }}>
            <div>
                <b>{ &notice.title }</b>
                <p>{ notice.details.join(" ") }</p>
                if let Some(table) = &notice.table {
                    if table.is_shown {
                        { super::table_choice::view(store, table) }
                    } else {
                        <button type="button" class="link" onclick={store.on(show_table)}>{ "Read it another way…" }</button>
                    }
                }
            </div>
            { icon_button("Dismiss", CROSS, true, store.on(|state| state.notice = None)) }
        </div>
    }
}
