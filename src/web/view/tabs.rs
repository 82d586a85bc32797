//! What each tab shows.

use super::{
    code, compare, counters, details, experiment, hints, inspector, lessons, narration, pair, practice,
    proof, reductions, settings, stage, text_pane, tools,
};
use crate::{
    teaching::lesson::SidePanel,
    web::store::Store,
    workspace::{Panel, Tab, Workspace},
};
use yew::prelude::*;

/// The tab's settings and its content.
pub(super) fn view(store: &Store, workspace: &Workspace) -> (Html, Html) {
    let content = match workspace.tab() {
        Tab::Step => proof::view(store, workspace)
            .or_else(|| pair::view(store, workspace))
            .unwrap_or_else(|| step(store, workspace)),
        Tab::Compare => compare::view(store, workspace),
        Tab::Experiment => experiment::view(store, workspace),
        Tab::Try => practice::view(store, workspace),
        Tab::Lessons => return (Html::default(), lessons::list(store, workspace)),
        Tab::Hardness => return (reductions::settings(store, workspace), reductions::view(store, workspace)),
    };
    (settings::view(store, workspace), content)
}

fn step(store: &Store, workspace: &Workspace) -> Html {
    let shows = |panel| workspace.slide_shows(panel).unwrap_or(true);
    html! {
        <>
            <section class="card stage-card" aria-label="Picture">
                { tools::view(store, workspace) }
                <div class="workbench">
                    if workspace.editor().shows_text {
                        { text_pane::view(store, workspace) }
                    }
                    { stage::view(store, workspace) }
                </div>
                { hints::view(store, workspace) }
                { narration::view(store, workspace) }
            </section>
            <div class="side">
                { counters::view(store, workspace) }
                if let Some(inspector) = inspector::view(store, workspace) {
                    { inspector }
                } else if shows(SidePanel::Code) && workspace.activity().panel != Panel::Bounds {
                    { code::view(workspace) }
                }
                if shows(SidePanel::Details) { { details::view(store, workspace) } }
            </div>
        </>
    }
}
