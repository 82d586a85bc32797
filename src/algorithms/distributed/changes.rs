//! Tells the user's changes to a round.

use super::{
    message::{Message, Payload},
    network::Network,
};
use crate::{
    model::{Instance, RequestId},
    trace::{self, Actor, Arg, Asked, Choice, DecisionKind, Recorder, Tone, Traffic},
};

/// Notes each of a decision's overrides that fits, and gives the step's account of them; None if there are
/// none.
/// `traffic` is what the step shows.
pub(super) fn follow(
    asked: Asked,
    kind: &DecisionKind,
    traffic: &Traffic,
    instance: &Instance,
    recorder: &mut Recorder,
) -> Option<[Arg; 2]> {
    let named_from_a = Traffic { earlier_channels: 0, ..traffic.clone() };
    let mut told = Vec::new();
    for choice in asked.choices() {
        if let Some((words, rule)) = account(choice, kind, traffic, instance) {
            let before = account(choice, kind, &named_from_a, instance).unwrap_or_default().0;
            told.push((
                Arg::Reworded { now: format!("You {words}."), before: format!("You {before}.") },
                rule,
            ));
            recorder.follow(asked, choice, words, false);
        }
    }
    let earlier =
        if told.len() > 1 { format!(" That is change {} at this step.", told.len()) } else { String::new() };
    let (deed, rule) = told.pop()?;
    Some([deed, Arg::Remark(format!("{rule}{earlier}"))])
}

/// What the user did, and the rule that the simulation follows, which may have a gist.
fn account(
    choice: &Choice,
    kind: &DecisionKind,
    traffic: &Traffic,
    instance: &Instance,
) -> Option<(String, &'static str)> {
    let name = |slot: u32| ((slot as usize) < traffic.servers.len()).then(|| traffic.server_name(slot));
    match (choice, kind) {
        (&Choice::FlipJoin { topic, copy, server }, DecisionKind::Joins) => {
            let joined = traffic.joined.iter().find(|joined| (joined.topic, joined.copy) == (topic, copy))?;
            let verb = if joined.servers.contains(&server) { "join" } else { "leave" };
            let words = format!("made {} {verb} server {}", instance.label(topic), name(server)?);
            Some((words, "All other coins fall as before."))
        }
        (&Choice::Lose(place), DecisionKind::Messages { .. }) => {
            let message = traffic.messages.get(place as usize).filter(|message| message.is_lost)?;
            let rule = rule_of_loss(message, traffic);
            Some((format!("lost “{}”", traffic.tell(message, instance)), rule))
        }
        (Choice::TakeDown(_), DecisionKind::Messages { are_answers: true }) => None,
        (&Choice::TakeDown(slot), _) => {
            let rule = "Nobody gets a seat there this round.\n\
                 The paper has no such fault. Our rule: it answers nothing this round, so its claims wait.";
            Some((format!("took server {} down", name(slot)?), rule))
        }
        _ => None,
    }
}

fn rule_of_loss(message: &trace::Message, traffic: &Traffic) -> &'static str {
    macro_rules! after {
        ($gist:literal $(, $more:literal)?) => {
            concat!(
                $gist,
                "\nThe paper loses none. Our rule: it is never read, and its sender is not told."
                $(, $more)?
            )
        };
    }
    match (message.from, message.to) {
        _ if message.is_from_claiming_end() => {
            "It is never read, but that changes nothing: its sender is the end that claims."
        }
        _ if traffic.is_without_effect(message) => after!("The two share no server, so nothing changes."),
        (Actor::Topic(_), Actor::Topic(_)) => after!("So their request will not claim a seat here."),
        (Actor::Topic(_), Actor::Server(_)) => after!("So the server never hears of that request."),
        _ if traffic.tone(message) == Tone::Positive => {
            after!("The seat is kept, but that topic does not know it.", " The request keeps its seat.")
        }
        _ => after!("That topic never hears the answer."),
    }
}

/// A request whose offer or claim is lost, so that it gets no seat this round.
pub(super) fn delayed_by_loss(traffic: &Traffic) -> Option<RequestId> {
    let lost =
        traffic.messages.iter().filter(|message| message.is_lost && !traffic.is_without_effect(message));
    lost.filter(|message| matches!(message.from, Actor::Topic(_))).find_map(trace::Message::request)
}

/// The announcement of m cannot be lost: a topic that missed it would fall out of step for good.
pub(super) fn can_be_lost(network: &Network) -> bool {
    let is_announcement = |message: &Message| matches!(message.payload, Payload::Estimate(_));
    !network.messages.iter().any(is_announcement)
}
