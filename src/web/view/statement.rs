//! The problem, in words that a newcomer can read before any algorithm is named.

use yew::prelude::*;

use crate::{
    document::examples,
    model::{Problem, words::count},
    picture::View,
    trace::Player,
    web::{effects::teaching, store::Store},
    workspace::Workspace,
};

/// Of the requests, for how they are drawn. The statement is made at every step.
const MOST_COUNTED: usize = 5000;

pub(super) fn goal(workspace: &Workspace) -> String {
    let k = workspace.document().setup.k;
    match workspace.problem() {
        Problem::EdgePartitioning => {
            format!("Put at most {} on a channel. Send the fewest topics in all.", count(k, "request"))
        }
        Problem::ChannelAllocation => {
            format!("Use {}. Send the fewest topics on the fullest one.", count(k, "channel"))
        }
    }
}

/// For a phone.
pub(super) fn short_goal(workspace: &Workspace) -> String {
    let k = workspace.document().setup.k;
    match workspace.problem() {
        Problem::EdgePartitioning => format!("Fewest topics in all, up to {} a channel", count(k, "request")),
        Problem::ChannelAllocation => format!("Fewest topics on the fullest of {}", count(k, "channel")),
    }
}

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let is_at_start = workspace.playback.position() == 0;
    html! {
        <div class={classes!("statement", is_at_start.then_some("at-start"))} data-testid="problem">
            <div>
                <h2>{ goal(workspace) }</h2>
                <b class="short-goal" aria-hidden="true">{ short_goal(workspace) }</b>
                <p>{ explanation(workspace) }</p>
            </div>
            <button
                type="button"
                class="primary"
                onclick={store.calls(|store, _| teaching::start_first_lesson(store))}
            >
                { "Start lesson 1" }
            </button>
        </div>
    }
}

/// For two runs side by side, which may be the first thing that a link shows.
pub(super) fn in_one_line(workspace: &Workspace) -> Html {
    html! { <p class="goal-line"><b>{ goal(workspace) }</b>{ " " }<span>{ legend(workspace) }</span></p> }
}

fn legend(workspace: &Workspace) -> String {
    format!("{} A channel’s load is how many topics it sends.", meaning_of_parts(workspace))
}

const SERVER: &str = "A server is a channel in the making";

/// One line on what the picture is about, for a phone that has room for neither this statement nor counters.
pub(super) fn reminder(workspace: &Workspace) -> String {
    let running = workspace.playback.player().filter(|player| !player.is_at_end());
    let readings = running.map_or(&[][..], |player| &player.aside().readings);
    match () {
        _ if !workspace.front().shows_algorithm() => short_goal(workspace),
        // There the statement is in sight.
        _ if workspace.is_first_screen() => {
            format!("{}, k = {}", workspace.problem().name(), workspace.document().setup.k)
        }
        _ if is_about_servers(workspace) => match readings.first() {
            Some((_, stage)) => format!("{stage} · {SERVER}"),
            None => SERVER.into(),
        },
        _ if readings.is_empty() || workspace.stage.has_servers() => short_goal(workspace),
        _ => Vec::from_iter(readings.iter().map(|(name, value)| format!("{name} {value}"))).join(" · "),
    }
}

/// The step shows them, or is a part of their set-up.
fn is_about_servers(workspace: &Workspace) -> bool {
    let has_servers = |player: &Player| player.focus().traffic.is_some() || player.aside().briefing.is_some();
    workspace.stage.view() == View::Graph && workspace.playback.player().is_some_and(has_servers)
}

fn explanation(workspace: &Workspace) -> String {
    let example = workspace.document().example.and_then(examples::find);
    // A bad case is of little use without the sentence on its trap.
    if let Some(trap) = example.filter(|it| it.is_bad_case && it.algorithm == workspace.algorithm().id) {
        return format!("A bad case. {}.", trap.about);
    }
    let traffic = workspace.playback.player().and_then(|player| player.focus().traffic.as_ref());
    if is_about_servers(workspace) && traffic.is_some_and(|it| it.overload_ends_run) {
        return format!("{SERVER}, with k seats. In the strong model, one claim too many ends the run.");
    }
    if is_about_servers(workspace) {
        return format!("{SERVER}. It has one seat for each request that it can take.");
    }
    legend(workspace)
}

/// What a topic and a request look like in the view.
pub(super) fn meaning_of_parts(workspace: &Workspace) -> &'static str {
    let instance = workspace.instance();
    let sizes = instance.requests().take(MOST_COUNTED).map(|request| instance.topics_of(request).len());
    match workspace.stage.view() {
        View::Graph
            if instance.width() > 2 && workspace.stage.wide().has_hubs(sizes, instance.topic_count()) =>
        {
            "A disc is a topic. A square with its spokes is a request."
        }
        View::Graph | View::ByChannel if instance.width() > 2 => {
            "A disc is a topic. An outline is a listener’s request."
        }
        View::Graph | View::ByChannel => "A disc is a topic. A line is a request for two topics.",
        View::Matrix => "A row is a topic. A column is a listener’s request.",
        View::Broadcast => "Each listener has one request.",
    }
}
