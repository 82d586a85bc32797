//! The sentence under the picture, or the reason why there is no run.

use yew::prelude::*;

use super::widgets::{button, channel_badge};
use crate::{
    algorithms::catalogue,
    document::examples::{self, Example},
    picture::Target,
    trace::{Player, Span, SpanKind},
    web::store::Store,
    workspace::{Solving, Tab, Workspace},
};

pub(super) fn view(store: &Store, state: &Workspace) -> Html {
    let fallback = catalogue::first_of(state.problem());
    let (text, action) = match (&state.solving, state.player()) {
        (Solving::Refused(reason), _) if state.tab == Tab::Hardness => {
            let open = |example: &'static Example| {
                button(
                    &format!("Open {}", example.title),
                    store.on(|state| state.open(example.open().into(), false)),
                )
            };
            (reason.into(), examples::find(state.reduction.example()).map(open))
        }
        (Solving::Refused(reason), _) => {
            let offer = || {
                button(
                    &format!("Use {}", fallback.name.to_lowercase()),
                    store.on(|s| s.choose_algorithm(fallback)),
                )
            };
            (reason.into(), (fallback.id != state.algorithm().id).then(offer))
        }
        (Solving::Stopped(reason), _) => {
            (reason.into(), Some(button("Try again", store.on(|state| state.rerun(0)))))
        }
        (_, Some(player)) => {
            (player.sentence().into_iter().map(|span| word(store, state, player, span)).collect(), None)
        }
        (_, None) if state.tab == Tab::Hardness => (Html::default(), None),
        (_, None) => (Html::from(state.algorithm().summary), None),
    };
    html! {
        <div class="narration">
            <p data-testid="narration" aria-live="polite" aria-atomic="true">{ text }</p>
            { action.unwrap_or_default() }
        </div>
    }
}

fn word(store: &Store, state: &Workspace, player: &Player, span: Span) -> Html {
    match span.kind {
        SpanKind::Plain => span.text.into(),
        SpanKind::Topic(topic) if player.focus().topics.contains(&topic) => {
            html! { <mark><bdi>{ span.text }</bdi></mark> }
        }
        SpanKind::Topic(_) => html! { <bdi class="name">{ span.text }</bdi> },
        SpanKind::Channel(channel) => html! {
            <span onpointerenter={store.on(move |state| state.pointing.hover = Some(Target::Channel(channel)))}
                onpointerleave={store.on(|state| state.pointing.hover = None)}>
                { channel_badge(state.theme.palette(), channel) }
            </span>
        },
    }
}
