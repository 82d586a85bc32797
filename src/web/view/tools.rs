//! The row above the picture: the problem or the editing tools, and the choice of view.

use yew::prelude::*;

use super::{
    later::later,
    statement,
    widgets::{button, dropdown, icon_button, item, segments, select},
};
use crate::{
    picture::{View, Wide, layout::Arrangement},
    web::store::Store,
    workspace::{Fold, Menu, Tool, Workspace},
};

pub(super) const UNDO: &str = "M7 4 3 8l4 4M3 8h9a4 4 0 0 1 0 8H9";
const REDO: &str = "m13 4 4 4-4 4M17 8H8a4 4 0 0 0 0 8h3";

pub(super) fn has_statement(workspace: &Workspace) -> bool {
    !workspace.is_guided() && !workspace.overlays.is_unfolded(Fold::EditingTools)
}

/// On a short phone this row is out of sight, and the transport shows the choice of view in its place.
pub(super) fn has_view_in_transport(workspace: &Workspace) -> bool {
    workspace.front().is_single_run() && has_statement(workspace)
}

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let is_editing = workspace.overlays.is_unfolded(Fold::EditingTools);
    html! {
        <div class={classes!("stage-tools", has_statement(workspace).then_some("with-statement"))}>
            if is_editing {
                { later!(editing)(store, workspace) }
            } else if has_statement(workspace) {
                { statement::view(store, workspace) }
            }
            <div class={classes!("viewing", has_view_in_transport(workspace).then_some("also-in-transport"))}>
                if is_editing {
                    { dropdown(store, workspace, Menu::Arrange, "Arrange", || {
                        later!(arrangements)(store, workspace)
                    }) }
                }
                if !is_editing {
                    if workspace.can_undo() { { icon_button("Undo", UNDO, true, store.on(Workspace::undo)) } }
                    if workspace.can_redo() { { icon_button("Redo", REDO, true, store.on(Workspace::redo)) } }
                    { button("Draw", store.on(|workspace| workspace.choose_tool(Tool::Draw))) }
                }
                { views("View", store, workspace) }
            </div>
        </div>
    }
}

pub(super) fn views(name: &'static str, store: &Store, workspace: &Workspace) -> Html {
    let current = View::ALL.iter().find(|view| view.0 == workspace.stage.view()).map_or("", |view| view.1);
    let choices = View::ALL.iter().map(|&(view, word, name)| (view, word.into(), name.into()));
    select(name, choices, current, store.with(Workspace::choose_view))
}

fn editing(store: &Store, workspace: &Workspace) -> Html {
    let tools = [(Tool::Move, "Move"), (Tool::Draw, "Draw"), (Tool::Erase, "Erase"), (Tool::Pan, "Pan")];
    let has_something_to_end =
        workspace.editor.tool() != Tool::Move || workspace.document().example.is_some();
    let toggle_text = store.on(|workspace| workspace.editor.toggle_text_pane());
    html! {
        <>
            { segments("Tool", &tools, workspace.editor.tool(), store.with(Workspace::choose_tool)) }
            { segments("Text pane", &[(true, "Text")], workspace.editor.shows_text(), toggle_text) }
            { icon_button("Undo", UNDO, workspace.can_undo(), store.on(Workspace::undo)) }
            { icon_button("Redo", REDO, workspace.can_redo(), store.on(Workspace::redo)) }
            if has_something_to_end { { button("Done drawing", store.on(Workspace::finish_editing)) } }
            if !workspace.is_guided() { <b class="goal-in-tools">{ statement::short_goal(workspace) }</b> }
        </>
    }
}

fn arrangements(store: &Store, workspace: &Workspace) -> Html {
    let grouped = store.on(|workspace| {
        let channels = workspace
            .playback
            .outcome()
            .map(|o| o.allocation.channels.iter().map(|c| c.topics.clone()).collect());
        workspace.arrange(Arrangement::Grouped(channels.unwrap_or_default()));
    });
    let styles = [(Wide::Automatic, "Automatic"), (Wide::Hulls, "Hulls"), (Wide::Hubs, "Hubs")];
    html! {
        <>
            { item(
                "Force layout",
                "Pinned topics stay where they are",
                store.on(|workspace| workspace.arrange(Arrangement::Force)),
            ) }
            { item(
                "Ring",
                "All topics on a circle",
                store.on(|workspace| workspace.arrange(Arrangement::Ring)),
            ) }
            if workspace.playback.outcome().is_some_and(|outcome| outcome.cost > Some(0)) {
                { item("Grouped by channel", "As this run’s result has them", grouped) }
            }
            if workspace.instance().width() > 2 {
                <div class="option">
                    <small>{ "Requests of three or more topics" }</small>
                    { segments(
                        "Wide requests",
                        &styles,
                        workspace.stage.wide(),
                        store.with(|workspace, choice| workspace.stage.choose_wide(choice)),
                    ) }
                </div>
            }
        </>
    }
}
