//! All that the user can choose at a step, as a list of buttons.

use std::collections::BTreeMap;

use web_sys::HtmlElement;
use yew::prelude::*;

use super::widgets::{CROSS, button, for_pointer, icon_button};
use crate::{
    model::words::count,
    teaching::what_if::{self, Offer},
    trace::{Actor, DecisionKind, Exchange, Message, Player, Traffic},
    web::store::Store,
    workspace::Workspace,
};

const MOST_LISTED: usize = 120;
const WHO_CLAIMS: &str =
    "Only one end of a request claims its seat, so only the message to that end matters.";

pub(super) fn view(store: &Store, workspace: &Workspace, player: &Player, kind: &DecisionKind) -> Html {
    let servers = if *kind == DecisionKind::Servers { Vec::new() } else { what_if::servers(player) };
    let choices = match (kind, &player.focus().traffic) {
        (DecisionKind::Messages { .. }, Some(traffic)) => messages(store, workspace, traffic),
        _ => other_choices(store, workspace, player, kind),
    };
    let close = store.on(|workspace| workspace.overlays.close_menu());
    html! {
        <Focused>
            <div class="in-one-row">{ group(store, "Take down", servers) }</div>
            { choices }
            { icon_button("Close the list", CROSS, true, close) }
        </Focused>
    }
}

pub(super) fn buttons(store: &Store, offers: Vec<Offer>) -> Html {
    let one =
        |Offer { label, choice }| button(&label, store.on(move |workspace| workspace.choose(choice.clone())));
    offers.into_iter().take(MOST_LISTED).map(one).collect()
}

fn group(store: &Store, heading: &str, offers: Vec<Offer>) -> Html {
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
}

fn other_choices(store: &Store, workspace: &Workspace, player: &Player, kind: &DecisionKind) -> Html {
    let heading = what_if::words_for(kind)[2];
    match (kind, workspace.followed()) {
        (DecisionKind::Joins, Some(Actor::Topic(topic))) => {
            let heading = format!("{heading} {}", workspace.instance().label(topic));
            group(store, &heading, what_if::coins_of(player, topic))
        }
        (DecisionKind::Joins, followed) => {
            let server =
                workspace.server_name(if let Some(Actor::Server(slot)) = followed { slot } else { 0 });
            group(store, &format!("Server {server}: {}", heading.to_lowercase()), workspace.offers())
        }
        _ => group(store, heading, workspace.offers()),
    }
}

/// Each stands under the server whose seat depends on it. Those of the followed server come first, and with a
/// followed topic there are only its own.
fn messages(store: &Store, workspace: &Workspace, traffic: &Traffic) -> Html {
    let followed = workspace.followed();
    let meetings: BTreeMap<_, _> = traffic.meetings.iter().copied().collect();
    let (mut groups, mut idle) = (BTreeMap::<_, Vec<Offer>>::new(), Vec::new());
    for (offer, message) in workspace.offers().into_iter().zip(&traffic.messages) {
        if matches!(followed, Some(topic @ Actor::Topic(_)) if !traffic.concerns(message, topic)) {
            continue;
        }
        let meeting = || meetings.get(&message.request()?).copied();
        match message.server().or_else(meeting).filter(|_| !traffic.is_without_effect(message)) {
            Some(slot) => {
                let label = short_label(workspace, traffic, message).unwrap_or(offer.label);
                let is_other = followed != Some(Actor::Server(slot));
                groups.entry((is_other, slot)).or_default().push(Offer { label, ..offer });
            }
            None => idle.push(offer),
        }
    }
    let heading = match traffic.exchange {
        Exchange::Answers => "Lose an answer from server",
        Exchange::Claims => "Lose a claim on its way to server",
        Exchange::Nothing | Exchange::Joins | Exchange::Offers => "Lose a message, and so a claim at server",
    };
    let of_server = |((_, slot), mut offers): ((bool, u32), Vec<Offer>)| {
        offers.sort_by(|a, b| a.label.cmp(&b.label));
        group(store, &format!("{heading} {}", traffic.server_name(slot)), offers)
    };
    let of_idle = format!("{} whose loss changes nothing", count(idle.len(), "other message"));
    html! {
        <>
            { groups.into_iter().map(of_server).collect::<Html>() }
            if !idle.is_empty() {
                <small>{ WHO_CLAIMS }</small>
                <details>
                    <summary>{ of_idle }</summary>
                    <div class="choices">{ buttons(store, idle) }</div>
                </details>
            }
        </>
    }
}

/// Under its server, a message need not name it.
fn short_label(workspace: &Workspace, traffic: &Traffic, message: &Message) -> Option<String> {
    let instance = workspace.instance();
    let request = instance.request_name(message.request()?);
    Some(match (message.from, message.to) {
        (Actor::Topic(from), Actor::Topic(to)) => {
            format!("{} → {}", instance.label(from), instance.label(to))
        }
        (_, Actor::Topic(to)) => format!("{} to {} on {request}", traffic.token(message), instance.label(to)),
        (_, Actor::Server(_)) => request,
    })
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
