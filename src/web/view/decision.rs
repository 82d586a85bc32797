//! The light offer, at a step that has a decision, to make it another way.

use yew::prelude::*;

use super::{
    choice_list::{self, buttons},
    widgets::{dropdown, for_pointer},
};
use crate::{
    model::words::whole,
    picture::{Target, View},
    teaching::what_if::{self, Offer},
    trace::{Actor, Choice, DecisionKind, Player},
    web::store::Store,
    workspace::{Menu, Tool, Workspace},
};

/// A topic with more coins than this has them in the list alone.
const MOST_BUTTONS: usize = 4;

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let following = workspace.next_server().map(|slot| {
        let onclick = store.on(move |workspace| workspace.editor.select_alone(Target::Server(slot)));
        let words = format!("Show {}’s messages", workspace.server_name(slot));
        html! { <button type="button" class="link" {onclick}>{ words }</button> }
    });
    let next_channel = workspace.next_channel().map(|channel| {
        let onclick = store.on(move |workspace| workspace.editor.select_alone(Target::Channel(channel)));
        html! { <button type="button" class="link" {onclick}>{ "Next channel" }</button> }
    });
    let following = following.or(next_channel);
    // The eye is here after a change, and on a phone the counters are out of view.
    let costs =
        workspace.playback.outcome().and_then(|it| Some((it.cost, it.steering.as_ref()?.unchanged_cost)));
    let result = costs.map(|(own, unchanged)| {
        let onclick = store.on(Workspace::undo_all_changes);
        html! {
            <b class="result">
                { result(own, unchanged) }
                <button type="button" class="undoing" aria-label="Undo your changes" {onclick}>
                    { "Undo" }
                </button>
            </b>
        }
    });
    let decision = workspace.decision().filter(|_| workspace.editor.tool() == Tool::Move);
    let offer = decision.zip(workspace.playback.player()).map(|(decision, player)| {
        let is_empty = matches!(decision.kind, DecisionKind::Messages { .. })
            && player.focus().traffic.as_ref().is_none_or(|traffic| traffic.messages.is_empty());
        let invitation = match decision.kind {
            DecisionKind::Set { most, .. } if !workspace.editor.selected_topics().is_empty() => {
                format!("Click up to {most} topics")
            }
            // The broadcast has no topics to click.
            DecisionKind::Topic { .. } | DecisionKind::Set { .. } | DecisionKind::Coins
                if workspace.stage.view() == View::Broadcast =>
            {
                "Choose another way…".into()
            }
            ref kind => what_if::words_for(kind)[1].into(),
        };
        html! {
            if !is_empty {
                { buttons(store, for_selection(workspace, player)) }
                { dropdown(store, workspace, Menu::Choices, &for_pointer(&invitation), || {
                    choice_list::view(store, workspace, player, &decision.kind)
                }) }
            }
        }
    });
    let is_round = workspace.playback.player().is_some_and(|player| player.focus().traffic.is_some());
    let class = classes!("decision", (is_round || result.is_some()).then_some("two-rows"));
    html! { <div {class} data-testid="decision">{ result }{ following }{ offer }</div> }
}

/// What can be done with the topics or the server that the user has clicked.
fn for_selection(workspace: &Workspace, player: &Player) -> Vec<Offer> {
    if let Some(choice) = workspace.set_choice(&workspace.editor.selected_topics()) {
        return vec![Offer { label: "Take this set".into(), choice }];
    }
    match (workspace.editor.pointing().selection.first(), workspace.followed()) {
        (Some(&Target::Server(slot)), _) => {
            let chosen =
                what_if::servers(player).into_iter().filter(|offer| offer.choice == Choice::TakeDown(slot));
            chosen
                .map(|offer| Offer { label: format!("Take {} down", workspace.server_name(slot)), ..offer })
                .collect()
        }
        (_, Some(Actor::Topic(topic))) => Some(what_if::coins_of(player, topic))
            .filter(|coins| coins.len() <= MOST_BUTTONS)
            .unwrap_or_default(),
        _ => Vec::new(),
    }
}

/// What the user's changes come to. A run without a cost has failed.
fn result(own: Option<usize>, unchanged: Option<usize>) -> Html {
    match (own.map(whole), unchanged.map(whole)) {
        (None, None) => "It fails either way".into(),
        _ if own == unchanged => html! { <>{ "Same cost" }<span>{ " as without your change" }</span></> },
        (Some(own), Some(unchanged)) => format!("Final load {own} instead of {unchanged}").into(),
        (Some(own), None) => format!("Costs {own} instead of failing").into(),
        (None, Some(unchanged)) => format!("Fails instead of costing {unchanged}").into(),
    }
}
