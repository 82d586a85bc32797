//! The line below the picture: what can be done with the selection, or the tool's hint, or the key.

use yew::prelude::*;

use super::widgets::{button, channel_badge};
use crate::{
    document::examples,
    model::{ChannelId, Problem, words::count},
    picture::{Target, View},
    trace::TopicMark,
    web::{effects::teaching, store::Store},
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
        Tool::Draw => Some(
            "Click for a topic. Drag between topics for a pair. Lasso or click several, then Enter, for a \
             wider request.",
        ),
        Tool::Erase => Some("Click a topic or a request to delete it, or drag a box around topics."),
        Tool::Pan => Some("Drag to pan. The wheel or a pinch zooms."),
    };
    let content = actions(store, workspace).or_else(|| hint.map(|hint| html! { <span>{ hint }</span> }));
    let is_unguided =
        !workspace.lesson.is_open() && !workspace.task.is_open() && workspace.shown_prices().is_none();
    if content.is_none() && cursor.is_empty() && workspace.playback.position() == 0 && is_unguided {
        return problem(store, workspace);
    }
    html! {
        <div class="key">
            <b aria-live="polite">{ cursor }</b>
            { content.unwrap_or_else(|| key(workspace)) }
        </div>
    }
}

/// Before the first step there is nothing to have a key to, and a newcomer needs this.
fn problem(store: &Store, workspace: &Workspace) -> Html {
    let (k, request) = (
        workspace.document().setup.k,
        if workspace.instance().width() > 2 { "line or outline" } else { "line" },
    );
    let parts = match workspace.stage.view() {
        View::Graph => format!("Each disc is a topic, each {request} a request."),
        _ => "Each request asks for some topics.".into(),
    };
    let goal = match workspace.problem() {
        Problem::EdgePartitioning => {
            format!("Put at most {} on each channel, and send the fewest topics in all.", count(k, "request"))
        }
        Problem::ChannelAllocation => {
            format!("Share them among {}, so that the fullest sends the fewest topics.", count(k, "channel"))
        }
    };
    let example = workspace.document().example.and_then(examples::find);
    // A bad case is of little use without the sentence on its trap.
    let trap = example.filter(|it| it.is_bad_case && it.algorithm == workspace.algorithm().id);
    let text = trap.map_or(format!("{parts} {goal} "), |trap| format!("A bad case. {}. ", trap.about));
    html! {
        <div class="key problem-line" data-testid="problem">
            <p>
                { text }
                <button
                    type="button"
                    class="link"
                    onclick={store.calls(|store, _| teaching::start_first_lesson(store))}
                >
                    { "Start lesson 1" }
                </button>
            </p>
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
                if topics == 0 { <i class="optional">{ "Shift-click a topic to add it or take it out." }</i> }
            </span>
        }
    })
}

fn key(workspace: &Workspace) -> Html {
    let working_copy = workspace.playback.player().and_then(|player| player.aside().working_copy.as_deref());
    let has_coins = workspace
        .instance()
        .topics()
        .next()
        .is_some_and(|topic| workspace.scene().mark(topic) != TopicMark::Plain);
    let hint = match workspace.stage.view() {
        View::Graph if workspace.stage.has_servers() => "Click a topic or a server to follow it.",
        View::Graph => "Drag to move or select; ? lists the keys.",
        View::Matrix if workspace.stage.shows_whole_matrix() => "Zoom in for names.",
        View::Matrix if workspace.stage.viewport().is_zoomed => "Press − or pinch to see it whole.",
        View::Matrix => "A column is a request. A channel’s load is its shaded rows.",
        View::ByChannel | View::Broadcast => "Click a channel to see its listeners.",
    };
    html! {
        <>
            if workspace.stage.view() == View::Graph {
                <span>{ channel_badge(workspace.theme().palette(), ChannelId(0)) }{ "on channel 1" }</span>
                <span><i class="rule" />{ "unplaced request" }</span>
                if let Some(name) = working_copy {
                    <span><i class="rule dashed" />{ format!("deleted from {name}") }</span>
                }
                if workspace.stage.has_servers() {
                    <span><b class="tag joined">{ "B" }</b>{ "on server B" }</span>
                    <span><b class="tag coin lit">{ "?" }</b>{ "message" }</span>
                }
            }
            if let Some(name) = working_copy.filter(|_| workspace.stage.view() != View::ByChannel) {
                <span><b class="tag">{ "3" }</b>{ format!("degree in {name}") }</span>
            }
            if has_coins && workspace.stage.view() != View::ByChannel {
                <span>
                    <b class="tag coin lit">{ "H" }</b>
                    <b class="tag coin">{ "T" }</b>
                    { "this channel’s coins" }
                </span>
            }
            <span
                class="optional hint"
            >
                { hint }
            </span>
        </>
    }
}
