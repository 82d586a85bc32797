//! The line below the picture: what can be done with the selection, or the tool's hint, or the key.

use yew::prelude::*;

use super::{
    key,
    later::later,
    widgets::{button, for_pointer},
};
use crate::{
    model::words::count,
    picture::{Target, View},
    web::{browser, deferred::deferred, store::Store},
    workspace::{Tool, Workspace},
};

type Action = fn(&mut Workspace);

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let cursor = match workspace.editor.pointing().hover.filter(|_| workspace.editor.has_cursor()) {
        Some(Target::Topic(topic)) => format!("At {}; X selects.", workspace.instance().label(topic)),
        Some(Target::Request(request)) => {
            format!("At {}; X selects.", workspace.instance().request_name(request))
        }
        _ => String::new(),
    };
    let hint = match workspace.editor.tool() {
        Tool::Move => None,
        Tool::Draw if workspace.stage.view() != View::Graph => Some("Choose the graph view to draw."),
        Tool::Draw if browser::is_touched() => {
            Some("Tap for a topic. Drag between topics for a pair, or tap several.")
        }
        Tool::Draw => {
            Some("Click for a topic. Drag between two for a request. Lasso or click more, then Enter.")
        }
        Tool::Erase => Some("Click a topic or a request to delete it, or drag a box around topics."),
        Tool::Pan if browser::is_touched() => Some("Drag to pan, and pinch to zoom."),
        Tool::Pan => Some("Drag to pan. The wheel or a pinch zooms."),
    };
    let hint = hint.map(|hint| html! { <span>{ for_pointer(hint) }</span> });
    let actions = deferred!(Tools, fn(&Store, &Workspace) -> Option<Html>, actions).get();
    let content = actions.and_then(|actions| actions(store, workspace)).or(hint);
    html! {
        <div class="key">
            <b aria-live="polite">{ cursor }</b>
            { content.unwrap_or_else(|| later!(key::view, or |_, _| Html::default())(store, workspace)) }
        </div>
    }
}

fn actions(store: &Store, workspace: &Workspace) -> Option<Html> {
    let (topics, requests) =
        (workspace.editor.selected_topics().len(), workspace.editor.selected_requests().len());
    let chosen: Vec<_> = [(topics, "topic"), (requests, "request")]
        .iter()
        .filter(|part| part.0 > 0)
        .map(|part| count(part.0, part.1))
        .collect();
    let actions: [(bool, &str, Action); 6] = [
        (topics > 0 && requests == 0, "Make a request", Workspace::request_selected),
        (
            topics > 0 && requests > 0,
            if workspace.editor.are_selected_members(workspace.instance()) {
                "Take out"
            } else {
                "Add to request"
            },
            Workspace::toggle_membership,
        ),
        (topics == 0, "Repeat", Workspace::repeat_selected),
        (topics == 1, "Rename", |workspace| workspace.editor.begin_renaming()),
        (
            topics > 0 && requests == 0,
            if workspace.editor.are_selected_pinned(&workspace.document().drawing) { "Unpin" } else { "Pin" },
            Workspace::toggle_pins,
        ),
        (true, "Delete", Workspace::delete_selected),
    ];
    let buttons =
        actions.into_iter().filter(|action| action.0).map(|(_, text, action)| button(text, store.on(action)));
    // There a click on a topic is about the run, and the decision's own buttons take the room.
    let is_steering =
        workspace.decision().is_some() && workspace.editor.tool() == Tool::Move && requests == 0;
    (!chosen.is_empty() && !is_steering && workspace.shown_prices().is_none()).then(|| {
        html! {
            <span class="selection">
                { chosen.join(" and ") }
                { buttons.collect::<Html>() }
                if topics == 0 && !browser::is_touched() {
                    <i class="optional">{ "Shift-click a topic to add it or take it out." }</i>
                }
            </span>
        }
    })
}
