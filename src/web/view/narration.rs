//! The sentence under the picture, or the reason why there is no run.

use yew::prelude::*;

use super::{
    decision,
    later::{self, later},
    widgets::{button, channel_badge, for_pointer},
};
use crate::{
    algorithms::catalogue,
    document::examples::{self, Example},
    picture::Target,
    trace::{Player, Span, SpanKind},
    web::store::Store,
    workspace::{Fold, Solving, Workspace},
};

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let fallback = catalogue::first_of(workspace.problem());
    let caption = workspace.lesson.slide().and_then(|slide| slide.caption.clone());
    let (text, action) = match (workspace.playback.solving(), workspace.playback.player()) {
        (Solving::Refused(reason), _) if workspace.front().reduction().is_some() => {
            let open = |example: &'static Example| {
                button(
                    &format!("Open {}", example.title),
                    store.on(|workspace| workspace.open_example(example)),
                )
            };
            (reason.into(), examples::find(workspace.tabs.reduction().example()).map(open))
        }
        (Solving::Refused(reason), _) => {
            let offer = || {
                button(
                    &format!("Use {}", fallback.name.to_ascii_lowercase()),
                    store.on(|s| s.choose_algorithm(fallback)),
                )
            };
            (
                reason.into(),
                (fallback.id != workspace.algorithm().id && !workspace.task.is_open()).then(offer),
            )
        }
        (Solving::Stopped(reason), _) => {
            (reason.into(), Some(button("Try again", store.on(|workspace| workspace.playback.rerun(0)))))
        }
        _ if caption.is_some() => (caption.into_iter().collect(), None),
        _ if workspace.shown_prices().is_some() => (
            workspace.price_sentence().as_deref().map(for_pointer).into_iter().collect(),
            Some(button("Done", store.on(Workspace::hide_prices))),
        ),
        (_, Some(player)) => (
            workspace
                .playback
                .message_sentence()
                .map_or_else(|| sentence(store, workspace, player), Html::from),
            None,
        ),
        (_, None) if workspace.front().reduction().is_some() => (Html::default(), None),
        (_, None) => (Html::from(workspace.algorithm().summary), None),
    };
    let class = workspace.playback.player().is_some_and(is_long).then_some("long");
    html! {
        <div class="narration">
            <p {class} data-testid="narration" aria-live="polite" aria-atomic="true">{ text }</p>
            { action.unwrap_or_default() }
            if workspace.front().is_on_step_tab() {
                { later!(decision::view, or waiting_for_decision)(store, workspace) }
            }
        </div>
    }
}

/// It needs smaller type to fit. Below a gist the figures have that already.
pub(super) fn is_long(player: &Player) -> bool {
    let spans = player.sentence();
    // What follows a gist is folded away.
    let shown = spans.iter().position(|span| span.kind == SpanKind::Gist).map_or(spans.len(), |it| it + 1);
    spans[..shown].iter().map(|span| span.text.chars().count()).sum::<usize>() > 150
}

fn waiting_for_decision(_: &Store, workspace: &Workspace) -> Html {
    html! { if workspace.decision().is_some() { <div class="decision">{ later::placeholder() }</div> } }
}

/// A slide may speak of them, and a lecturer who projects the pseudocode wants the paper's own terms.
fn are_figures_needed(workspace: &Workspace) -> bool {
    workspace.lesson.is_open() || workspace.projector.is_presenting() && workspace.projector.shows_code()
}

pub(super) fn shows_figures(workspace: &Workspace) -> bool {
    are_figures_needed(workspace) || workspace.overlays.is_unfolded(Fold::Figures)
}

pub(super) fn sentence(store: &Store, workspace: &Workspace, player: &Player) -> Html {
    let (mut spans, are_needed) = (player.sentence(), are_figures_needed(workspace));
    if are_needed && spans.first().is_some_and(|first| first.kind != SpanKind::Gist) {
        // After a sentence of its own, a remark has no room for both its gist and its figures.
        spans.retain(|span| span.kind != SpanKind::Gist);
    }
    let gist = spans.iter().position(|span| span.kind == SpanKind::Gist);
    let mut words = spans.into_iter().map(|span| word(store, workspace, player, span));
    let Some(gist) = gist else { return words.collect() };
    let plain: Html = words.by_ref().take(gist + 1).collect();
    let is_unfolded = workspace.overlays.is_unfolded(Fold::Figures);
    let onclick = store.on(move |workspace| workspace.overlays.set_unfolded(Fold::Figures, !is_unfolded));
    html! {
        <>
            { plain }
            if !are_needed {
                <button type="button" class="link figures" aria-expanded={is_unfolded.to_string()} {onclick}>
                    { if is_unfolded { "Less" } else { "Details" } }
                </button>
            }
            <span class="in-detail" hidden={!shows_figures(workspace)}>{ words.collect::<Html>() }</span>
        </>
    }
}

fn word(store: &Store, workspace: &Workspace, player: &Player, span: Span) -> Html {
    match span.kind {
        SpanKind::Plain | SpanKind::Gist | SpanKind::Addition => span.text.into(),
        SpanKind::LowerBound if workspace.is_lower_bound_pending() => Html::default(),
        SpanKind::LowerBound => workspace.lower_bound().map_or(span, Span::on_lower_bound).text.into(),
        SpanKind::Topic(topic) if player.focus().topics.contains(&topic) => {
            html! { <mark><bdi>{ span.text }</bdi></mark> }
        }
        SpanKind::Topic(_) => html! { <bdi class="name">{ span.text }</bdi> },
        SpanKind::Channel(channel) => html! {
            <span
                onpointerenter={store.on(move |workspace| {
                    workspace.editor.hover(Some(Target::Channel(channel)))
                })}
                onpointerleave={store.on(|workspace| workspace.editor.hover(None))}
            >
                { channel_badge(&workspace.theme().palette().at_step(player.aside()), channel) }
            </span>
        },
    }
}
