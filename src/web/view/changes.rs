//! The user's changes: their result beside the unchanged run's, and what they do to the guarantee.

use yew::prelude::*;

use super::widgets::{CROSS, button, dropdown, icon_button};
use crate::{
    model::words::{count, whole},
    trace::Followed,
    web::store::Store,
    workspace::{Menu, Workspace},
};

/// As in `22, against 20`. None unless the run on screen has been changed.
pub(super) fn result(workspace: &Workspace) -> Option<String> {
    let outcome = workspace.playback.outcome().filter(|_| workspace.front().is_on_step_tab())?;
    let cost = |cost: Option<usize>| cost.map_or("failure".into(), whole);
    Some(format!("{}, against {}", cost(outcome.cost), cost(outcome.steering.as_ref()?.unchanged_cost)))
}

pub(super) fn view(store: &Store, workspace: &Workspace) -> Option<Html> {
    let (result, steering) = (result(workspace)?, workspace.playback.outcome()?.steering.as_ref()?);
    let guarantee = match steering.departure() {
        Some(change) => format!("Past step {} the proofs do not apply", whole(change.step)),
        None => "Ties keep the guarantee".into(),
    };
    let changes = count(steering.followed.len(), "change");
    let all = || {
        html! {
            <>
                { list(store, &steering.followed) }
                { button("Undo all", store.on(Workspace::undo_all_changes)) }
            </>
        }
    };
    Some(html! {
        <section class="changes" data-testid="changes" aria-label="Your changes">
            <p>{ "Final load: " }<b>{ result }</b>{ " before" }</p>
            <div class="choices">
                <small>{ guarantee }</small>
                { dropdown(store, workspace, Menu::Changes, &changes, all) }
                <button type="button" class="opener" onclick={store.on(Workspace::pair_with_unchanged)}>
                    { "Side by side" }
                </button>
            </div>
        </section>
    })
}

fn list(store: &Store, changes: &[Followed]) -> Html {
    let row = |change: &Followed| {
        let (step, made) = (change.step, change.made.clone());
        html! {
            <div class="change">
                <button type="button" class="item" onclick={store.on(move |workspace| workspace.seek(step))}>
                    { format!("Step {}: you {}", whole(step), change.words) }
                </button>
                { icon_button(
                    "Undo this change",
                    CROSS,
                    true,
                    store.on(move |workspace| workspace.undo_change(&made)),
                ) }
            </div>
        }
    };
    changes.iter().map(row).collect()
}
