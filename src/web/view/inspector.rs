//! What a chosen topic knows and last heard, or who tried a chosen server.

use yew::prelude::*;

use super::widgets::{CROSS, icon_button};
use crate::{
    model::{TopicId, words},
    picture::Target,
    trace::{Player, ServerState},
    web::store::Store,
    workspace::Workspace,
};

const MOST_LISTED: usize = 40;

/// None unless the run passes messages and one of its actors is chosen.
/// One thing is selected in a distributed run.
pub(super) fn may_apply(workspace: &Workspace) -> bool {
    workspace.stage.has_servers() && workspace.editor.pointing().selection.len() == 1
}

pub(super) fn view(store: &Store, workspace: &Workspace) -> Option<Html> {
    let player = workspace.playback.player()?;
    let (title, facts) = match *workspace.editor.pointing().selection.first()? {
        Target::Topic(topic) => {
            (format!("Topic {}", workspace.instance().label(topic)), topic_facts(player, topic))
        }
        Target::Server(slot) => {
            (format!("Server {}", workspace.server_name(slot)), server_facts(player, slot as usize)?)
        }
        _ => return None,
    };
    let fact = |(name, lines): (&str, Vec<String>)| {
        let more = lines
            .len()
            .checked_sub(MOST_LISTED + 1)
            .map(|more| format!("and {} more", words::whole(more + 1)));
        let lines = lines.into_iter().take(MOST_LISTED).chain(more).map(|line| html! { <dd>{ line }</dd> });
        html! { <div><dt>{ name }</dt>{ lines.collect::<Html>() }</div> }
    };
    Some(html! {
        <section class="card inspector" data-testid="inspector" aria-label="Chosen actor" tabindex="0">
            <div class="heading">
                <h2>{ title }</h2>
                { icon_button("Close", CROSS, true, store.on(|workspace| workspace.editor.deselect())) }
            </div>
            <dl>{ facts.into_iter().map(fact).collect::<Html>() }</dl>
        </section>
    })
}

type Facts = Vec<(&'static str, Vec<String>)>;

fn or_none(lines: Vec<String>) -> Vec<String> {
    if lines.is_empty() { vec!["none".into()] } else { lines }
}

fn topic_facts(player: &Player, topic: TopicId) -> Facts {
    let (scene, instance) = (player.scene(), player.scene().instance());
    let requests = instance.requests_of(topic);
    let left = requests.iter().filter(|&&request| scene.request(request).channel().is_none()).count();
    let mut own = format!("{} of its {} unassigned", left, words::count(requests.len(), "request"));
    if scene.copies(topic) > 1 {
        own += &format!(", shared by {}", words::count(scene.copies(topic), "copy"));
    }
    let inbox = player.last_inbox(topic);
    vec![
        ("Knows", player.aside().common_knowledge.iter().cloned().chain([own]).collect()),
        ("Last inbox", or_none(inbox)),
    ]
}

fn server_facts(player: &Player, slot: usize) -> Option<Facts> {
    let (traffic, instance) = (player.focus().traffic.as_ref()?, player.scene().instance());
    let server = traffic.servers.get(slot)?;
    let verdict = match server.state {
        ServerState::Open => String::new(),
        ServerState::Channel(channel) => format!(": now channel {}", channel.number()),
        ServerState::Refused => ": answered No".into(),
        ServerState::Crashed => ": failed".into(),
        ServerState::Down => ": down for this round".into(),
    };
    let seats = format!(
        "{} for {}{verdict}",
        words::count(server.claims.len(), "claim"),
        words::count(traffic.seats, "seat")
    );
    let tried: Vec<&str> = server.tried_by.iter().map(|&topic| instance.label(topic)).collect();
    Some(vec![
        ("Seats", vec![seats]),
        ("Tried by", or_none(tried.chunks(4).map(|names| names.join(", ")).collect())),
        ("Claims", or_none(server.claims.iter().map(|&request| instance.request_name(request)).collect())),
    ])
}
