//! What the user could choose at a step, in words.

use std::collections::HashMap;

use crate::{
    model::{Instance, TopicId},
    trace::{Actor, Choice, DecisionKind, Joined, Player, Scene, ServerState, Traffic},
};

/// Where set cover lists no candidates, this many single requests stand in for them.
const MOST_UNLISTED_SETS: usize = 100;

pub(crate) struct Offer {
    /// No two of a step's offers have the same.
    pub(crate) label: String,
    pub(crate) choice: Choice,
}

/// The kind's name in `channelLab.choice()`, the invitation on the page, and the heading of its offers.
pub(crate) fn words_for(kind: &DecisionKind) -> [&'static str; 3] {
    match kind {
        DecisionKind::Topic { .. } => ["pick", "Click a topic to peel it instead", "Peel off"],
        DecisionKind::Set { .. } => ["pick", "Click a set to take it instead", "Take"],
        DecisionKind::Coins => ["flip", "Click a topic to turn its coin", "Turn over the coin of"],
        DecisionKind::Joins => ["flip", "Turn a coin over…", "Turn over the coin of"],
        DecisionKind::Messages { are_answers: true } => ["drop", "Lose a message…", "Lose"],
        DecisionKind::Messages { .. } => ["drop", "Lose a message or a server…", "Lose"],
        DecisionKind::Servers => ["down", "Take a server down…", "Take down"],
    }
}

/// The offers of the step's own kind, the algorithm's choice among them. Joins are to the followed server,
/// or else to the first.
pub(crate) fn offers(player: &Player, followed: Option<Actor>) -> Vec<Offer> {
    let (scene, instance) = (player.scene(), player.scene().instance());
    let named = |topic: TopicId, choice| Offer { label: instance.label(topic).into(), choice };
    let Some(decision) = player.decision() else { return Vec::new() };
    match (&decision.kind, &player.focus().traffic) {
        (DecisionKind::Topic { .. }, _) => {
            let left = instance.topics().filter(|&topic| scene.degree(topic) > 0);
            left.map(|topic| named(topic, Choice::Take(vec![topic]))).collect()
        }
        (DecisionKind::Set { own, .. }, _) => sets(player, own),
        (DecisionKind::Coins, _) => {
            instance.topics().map(|topic| named(topic, Choice::Flip(topic))).collect()
        }
        (DecisionKind::Joins, Some(traffic)) => {
            let server = if let Some(Actor::Server(slot)) = followed { slot } else { 0 };
            let first_copies = traffic.joined.iter().filter(|joined| joined.copy == 0);
            first_copies
                .map(|&Joined { topic, copy, .. }| named(topic, Choice::FlipJoin { topic, copy, server }))
                .collect()
        }
        (DecisionKind::Messages { .. }, Some(traffic)) => messages(traffic, instance),
        _ => servers(player),
    }
}

/// The topics that a channel for this set would carry. Empty if it covers nothing new.
pub(crate) fn needed_of(set: &[TopicId], scene: &Scene) -> Vec<TopicId> {
    let instance = scene.instance();
    let mut inside: Vec<_> = set.iter().flat_map(|&topic| instance.requests_of(topic)).copied().collect();
    inside.retain(|&request| {
        scene.request(request).channel().is_none()
            && instance.topics_of(request).iter().all(|t| set.contains(t))
    });
    instance.union_of(&inside)
}

fn sets(player: &Player, own: &[TopicId]) -> Vec<Offer> {
    let (scene, instance) = (player.scene(), player.scene().instance());
    let listed = &player.aside().candidate_sets;
    let waiting = instance.requests().filter(|&request| scene.request(request).channel().is_none());
    let single = waiting.take(if listed.is_empty() { MOST_UNLISTED_SETS } else { 0 });
    let all = [own]
        .into_iter()
        .chain(listed.iter().map(|set| &set[..]))
        .chain(single.map(|r| instance.topics_of(r)));
    let mut offers: Vec<Offer> = Vec::new();
    for set in all.map(|set| needed_of(set, scene)).filter(|set| !set.is_empty()) {
        let label = set.iter().map(|&topic| instance.label(topic)).collect::<Vec<_>>().join(", ");
        if offers.iter().all(|known| known.label != label) {
            offers.push(Offer { label, choice: Choice::Take(set) });
        }
    }
    offers
}

fn messages(traffic: &Traffic, instance: &Instance) -> Vec<Offer> {
    let mut counts = HashMap::<String, usize>::new();
    let offer = |(message, place)| {
        let text = traffic.tell(message, instance);
        let count = counts.entry(text.clone()).and_modify(|count| *count += 1).or_insert(1);
        Offer {
            label: if *count > 1 { format!("{text} ({count})") } else { text },
            choice: Choice::Lose(place),
        }
    };
    traffic.messages.iter().zip(0..).map(offer).collect()
}

/// The servers that could go down at this step.
pub(crate) fn servers(player: &Player) -> Vec<Offer> {
    let is_in_time = matches!(
        player.decision().map(|decision| &decision.kind),
        Some(DecisionKind::Servers | DecisionKind::Joins | DecisionKind::Messages { are_answers: false })
    );
    let Some(traffic) = player.focus().traffic.as_ref().filter(|_| is_in_time) else { return Vec::new() };
    let working = traffic.servers.iter().zip(0..).filter(|(server, _)| server.state != ServerState::Down);
    let offer = |(_, slot): (_, u32)| Offer {
        label: format!("Server {}", traffic.server_name(slot)),
        choice: Choice::TakeDown(slot),
    };
    working.map(offer).collect()
}

/// Each coin of one topic, at a step of joins.
pub(crate) fn coins_of(player: &Player, topic: TopicId) -> Vec<Offer> {
    let is_joining = player.decision().is_some_and(|decision| decision.kind == DecisionKind::Joins);
    let Some(traffic) = player.focus().traffic.as_ref().filter(|_| is_joining) else { return Vec::new() };
    let is_split = player.scene().copies(topic) > 1;
    let coins = traffic.joined.iter().filter(|joined| joined.topic == topic).flat_map(|joined| {
        (0..traffic.servers.len() as u32).map(move |server| {
            let verb = if joined.servers.contains(&server) { "Leave" } else { "Join" };
            let copy = if is_split { format!(" (copy {})", joined.copy + 1) } else { String::new() };
            Offer {
                label: format!("{verb} {}{copy}", traffic.server_name(server)),
                choice: Choice::FlipJoin { topic, copy: joined.copy, server },
            }
        })
    });
    coins.collect()
}
