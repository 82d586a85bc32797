//! The user's changes: their result beside the unchanged run's, and what they do to the guarantee.

use yew::prelude::*;

use super::widgets::{CROSS, button, dropdown, icon_button};
use crate::{
    algorithms::Outcome,
    model::words::{count, whole},
    trace::Followed,
    web::store::Store,
    workspace::{Menu, Tab, Workspace},
};

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let Some(outcome @ Outcome { steering: Some(steering), .. }) = workspace.outcome() else {
        return Html::default();
    };
    if workspace.tab() != Tab::Step {
        return Html::default();
    }
    let cost = |cost: Option<usize>| cost.map_or("failure".into(), whole);
    let guarantee = match steering.departure() {
        Some(change) => format!("The analysis does not cover this run from step {} on.", whole(change.step)),
        None => "Only ties, so the analysis covers this run too.".into(),
    };
    let changes = count(steering.followed.len(), "change");
    html! {
        <section class="changes" data-testid="changes" aria-label="Your changes">
            <p>
                { "Ends in " }
                <b>{ format!("{}, against {}", cost(outcome.cost), cost(steering.unchanged_cost)) }</b>
                { " unchanged" }
            </p>
            <small>{ guarantee }</small>
            <div class="choices">
                { dropdown(store, workspace, Menu::Changes, &changes, || list(store, &steering.followed)) }
                { button("Side by side", store.on(Workspace::pair_with_unchanged)) }
                { button("Undo all", store.on(Workspace::undo_all_changes)) }
            </div>
        </section>
    }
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
