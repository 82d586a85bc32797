//! What each tab shows.

use yew::prelude::*;

use super::{
    code, compare, counters, details, experiment, hints, inspector,
    later::{self, later},
    lessons, narration, pair, practice, proof, reductions, settings, stage, text_pane, tools,
};
use crate::{
    teaching::lesson::SidePanel,
    web::store::Store,
    workspace::{Front, Panel, Workspace},
};

/// The settings of what is in front, and its content.
pub(super) fn view(store: &Store, workspace: &Workspace) -> (Html, Html) {
    let is_single_run = workspace.front().is_single_run();
    let content = if is_single_run { step(store, workspace) } else { later!(content)(store, workspace) };
    let settings = match workspace.front() {
        Front::LessonList => Html::default(),
        Front::Reduction(_) => later!(reductions::settings, or | _, _ | Html::default())(store, workspace),
        Front::Run
        | Front::Pair
        | Front::Proof(_)
        | Front::Compare
        | Front::Experiment
        | Front::Placing
        | Front::Predicting => settings::view(store, workspace),
    };
    (settings, content)
}

fn content(store: &Store, workspace: &Workspace) -> Html {
    match workspace.front() {
        Front::Run => step(store, workspace),
        Front::Pair => pair::view(store, workspace).unwrap_or_else(|| step(store, workspace)),
        Front::Proof(_) => proof::view(store, workspace).unwrap_or_else(|| step(store, workspace)),
        Front::Compare => compare::view(store, workspace),
        Front::Experiment => experiment::view(store, workspace),
        Front::Reduction(_) => reductions::view(store, workspace),
        Front::Placing | Front::Predicting => practice::view(store, workspace),
        Front::LessonList => lessons::list(store, workspace),
    }
}

fn step(store: &Store, workspace: &Workspace) -> Html {
    let has_side = has_side(store, workspace);
    let states = [
        (!has_side).then_some("without-side"),
        tools::has_statement(workspace).then_some("with-folded-tools"),
    ];
    html! {
        <>
            <section class={classes!("card", "stage-card", states.to_vec())} aria-label="Picture">
                { tools::view(store, workspace) }
                <div class="workbench">
                    if workspace.editor.shows_text() {
                        { later!(Readers, text_pane::view)(store, workspace) }
                    }
                    { stage::view(store, workspace) }
                </div>
                { hints::view(store, workspace) }
                { narration::view(store, workspace) }
            </section>
            if has_side {
                <div class="side">
                    { counters::view(store, workspace) }
                    if inspector::may_apply(workspace) {
                        { later!(inspector_or_code)(store, workspace) }
                    } else {
                        { pseudocode(workspace) }
                    }
                    if shows(workspace, SidePanel::Details) {
                        { later!(details::view, or waiting_for_details)(store, workspace) }
                    }
                </div>
            }
        </>
    }
}

/// A slide may leave nothing there that the picture does not show, which then has the room.
fn has_side(store: &Store, workspace: &Workspace) -> bool {
    let has_panel = shows(workspace, SidePanel::Code) || shows(workspace, SidePanel::Details);
    has_panel || inspector::may_apply(workspace) || counters::adds_to_picture(store, workspace)
}

fn waiting_for_details(_: &Store, workspace: &Workspace) -> Html {
    html! { if matches!(workspace.tabs.panel(), Panel::Bounds | Panel::Table) { { later::placeholder() } } }
}

fn shows(workspace: &Workspace, panel: SidePanel) -> bool {
    workspace.lesson.slide_shows(panel).unwrap_or(true)
}

fn inspector_or_code(store: &Store, workspace: &Workspace) -> Html {
    inspector::view(store, workspace).unwrap_or_else(|| pseudocode(workspace))
}

fn pseudocode(workspace: &Workspace) -> Html {
    let has_room = shows(workspace, SidePanel::Code) && workspace.tabs.panel() != Panel::Bounds;
    if has_room { code::view(workspace) } else { Html::default() }
}
