//! The light offer, at a step that has a decision, to make it another way.

use std::collections::BTreeMap;

use web_sys::HtmlElement;
use yew::prelude::*;

use super::widgets::{CROSS, button, dropdown, for_pointer, icon_button};
use crate::{
    model::words::{count, whole},
    picture::{Target, View},
    teaching::what_if::{self, Offer},
    trace::{Actor, Choice, DecisionKind, Player},
    web::store::Store,
    workspace::{Menu, Tool, Workspace},
};

const MOST_LISTED: usize = 120;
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
    let result = costs.map(|(own, unchanged)| html! { <b class="result">{ result(own, unchanged) }</b> });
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
                    list(store, workspace, player, &decision.kind)
                }) }
            }
        }
    });
    let is_round = workspace.playback.player().is_some_and(|player| player.focus().traffic.is_some());
    let class = classes!("decision", (is_round || result.is_some()).then_some("two-rows"));
    html! { <div {class} data-testid="decision">{ result }{ following }{ offer }</div> }
}

fn buttons(store: &Store, offers: Vec<Offer>) -> Html {
    let one =
        |Offer { label, choice }| button(&label, store.on(move |workspace| workspace.choose(choice.clone())));
    offers.into_iter().take(MOST_LISTED).map(one).collect()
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

fn list(store: &Store, workspace: &Workspace, player: &Player, kind: &DecisionKind) -> Html {
    let heading = what_if::words_for(kind)[2];
    let traffic = player.focus().traffic.as_ref();
    let name_of = |actor: Actor| traffic.map(|it| actor.name(it, workspace.instance())).unwrap_or_default();
    let (heading, offers) = match (kind, workspace.followed()) {
        (DecisionKind::Joins, Some(Actor::Topic(topic))) => {
            (format!("{heading} {}", workspace.instance().label(topic)), what_if::coins_of(player, topic))
        }
        (DecisionKind::Joins, followed) => {
            let server = name_of(followed.unwrap_or(Actor::Server(0)));
            (format!("{server}: {}", heading.to_lowercase()), workspace.offers())
        }
        (DecisionKind::Messages { .. }, Some(actor)) => {
            let concerns = |offer: &Offer| match (&offer.choice, &player.focus().traffic) {
                (&Choice::Lose(place), Some(traffic)) => {
                    traffic.concerns(&traffic.messages[place as usize], actor)
                }
                _ => true,
            };
            let heading = format!("{heading} a message that concerns {}", name_of(actor));
            (heading, workspace.offers().into_iter().filter(concerns).collect())
        }
        _ => (heading.into(), workspace.offers()),
    };
    let is_idle = |offer: &Offer| match (&offer.choice, &player.focus().traffic) {
        (&Choice::Lose(place), Some(traffic)) => traffic.is_without_effect(&traffic.messages[place as usize]),
        _ => false,
    };
    let (idle, offers): (Vec<Offer>, Vec<Offer>) = offers.into_iter().partition(is_idle);
    let servers = if *kind == DecisionKind::Servers { Vec::new() } else { what_if::servers(player) };
    let group = |heading: &str, offers: Vec<Offer>| {
        let more = offers.len().saturating_sub(MOST_LISTED);
        html! {
            if !offers.is_empty() {
                <h2>{ heading }</h2>
                <div class="choices">{ buttons(store, offers) }</div>
                if more > 0 {
                    <small>{ for_pointer(&format!("Click the other {more} in the picture.")) }</small>
                }
            }
        }
    };
    let are_answers = *kind == DecisionKind::Messages { are_answers: true };
    let of_server =
        if are_answers { "Lose an answer from server" } else { "Lose a claim on its way to server" };
    let of_idle = format!(
        "{} whose loss costs no claim, since their receivers do not need them",
        count(idle.len(), "message")
    );
    let close = store.on(|workspace| workspace.overlays.close_menu());
    html! {
        <Focused>
            <div class="in-one-row">{ group("Take down", servers) }</div>
            { by_server(player, offers).into_iter().map(|(slot, offers)| match slot {
                Some(slot) => group(&format!("{of_server} {}", workspace.server_name(slot)), offers),
                None => group(&heading, offers),
            }).collect::<Html>() }
            if !idle.is_empty() {
                <details>
                    <summary>{ of_idle }</summary>
                    <div class="choices">{ buttons(store, idle) }</div>
                </details>
            }
            { icon_button("Close the list", CROSS, true, close) }
        </Focused>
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

/// Messages to and from a server are listed under it, and need not name it. All else is under None.
fn by_server(player: &Player, offers: Vec<Offer>) -> BTreeMap<Option<u32>, Vec<Offer>> {
    let (mut groups, instance) = (BTreeMap::<_, Vec<Offer>>::new(), player.scene().instance());
    for mut offer in offers {
        let mut slot = None;
        if let (&Choice::Lose(place), Some(traffic)) = (&offer.choice, &player.focus().traffic)
            && let message = &traffic.messages[place as usize]
            && let Some((server, request)) = message.server().zip(message.request())
        {
            let name = instance.request_name(request);
            offer.label = match message.to {
                Actor::Server(_) => name,
                Actor::Topic(topic) => {
                    format!("{} to {} on {name}", traffic.token(message), instance.label(topic))
                }
            };
            slot = Some(server);
        }
        groups.entry(slot).or_default().push(offer);
    }
    groups
}

#[derive(Properties, PartialEq)]
struct FocusedProps {
    children: Html,
}

/// Takes the focus when it appears, so that Tab leads to its first button.
#[component]
fn Focused(props: &FocusedProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| _ = node.cast::<HtmlElement>().map(|element| element.focus()));
    html! { <div ref={node} class="offers" tabindex="-1">{ props.children.clone() }</div> }
}
