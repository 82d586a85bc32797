//! A change to a run in the words that a slide has for it, as in "take Flights".

use super::{things, what_if};
use crate::trace::{Choice, DecisionKind, Player};

/// The player stands at the step of the choice, in the run with it or without it.
pub(crate) fn words_for(choice: &Choice, player: &Player) -> String {
    let (instance, traffic) = (player.scene().instance(), player.focus().traffic.as_ref());
    let server = |slot: u32| traffic.map(|traffic| traffic.server_name(slot)).unwrap_or_default();
    match *choice {
        Choice::Take(ref topics) => {
            format!(
                "take {}",
                topics.iter().map(|&topic| instance.label(topic)).collect::<Vec<_>>().join(", ")
            )
        }
        Choice::Flip(topic) => format!("flip {}", instance.label(topic)),
        Choice::FlipJoin { topic, copy, server: slot } => {
            let copy = if copy > 0 { format!(" (copy {})", copy + 1) } else { String::new() };
            format!("flip {}{copy} for server {}", instance.label(topic), server(slot))
        }
        Choice::Lose(_) => {
            let offer = what_if::offers(player, None).into_iter().find(|offer| offer.choice == *choice);
            format!("lose {}", offer.map(|offer| offer.label).unwrap_or_default())
        }
        Choice::TakeDown(slot) => format!("take down server {}", server(slot)),
    }
}

/// None unless the player's step allows it.
pub(crate) fn choice_named(words: &str, player: &Player) -> Option<Choice> {
    let instance = player.scene().instance();
    match player.decision()?.kind {
        DecisionKind::Set { most, .. } => {
            let set = things::topics(words.strip_prefix("take ")?, ',', instance).ok()?;
            let needed = what_if::needed_of(&set, player.scene());
            (set.len() <= most && !needed.is_empty()).then_some(Choice::Take(needed))
        }
        DecisionKind::Messages { .. } if let Some(message) = words.strip_prefix("lose ") => {
            // Few keyboards have the arrow.
            let is_meant = |label: &str| label == message || label.replace('→', "->") == message;
            let offer = what_if::offers(player, None).into_iter().find(|offer| is_meant(&offer.label));
            offer.map(|offer| offer.choice)
        }
        DecisionKind::Messages { .. } => among(what_if::servers(player), words, player),
        _ => {
            let named = instance.topics().filter(|&topic| words.contains(instance.label(topic)));
            let coins = named.flat_map(|topic| what_if::coins_of(player, topic));
            among(coins.chain(what_if::offers(player, None)).chain(what_if::servers(player)), words, player)
        }
    }
}

fn among(offers: impl IntoIterator<Item = what_if::Offer>, words: &str, player: &Player) -> Option<Choice> {
    offers.into_iter().map(|offer| offer.choice).find(|choice| words_for(choice, player) == words)
}
