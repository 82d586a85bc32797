//! The Try it tab.

use yew::prelude::*;

use super::{
    code,
    counters::{self, interval},
    details, narration, stage,
    tools::UNDO,
    widgets::{button, channel_badge, icon_button, segments},
};
use crate::{
    algorithms::catalogue,
    model::{ChannelId, Problem, words::count},
    picture::{Target, View},
    teaching::practice::{self, Attempt, MOST_REQUESTS},
    trace::Question,
    web::store::Store,
    workspace::Workspace,
};

pub(super) fn view(store: &Store, state: &Workspace) -> Html {
    let modes = segments(
        "Kind of practice",
        &[(false, "By hand"), (true, "Predict")],
        state.practice.is_predicting,
        store.with(Workspace::choose_practice),
    );
    let views = segments(
        "View",
        &[(View::Graph, "Graph"), (View::Matrix, "Matrix")],
        state.stage.view,
        store.with(Workspace::choose_view),
    );
    let (tools, sentence, side) = match state.attempt() {
        Some(attempt) => (
            hand_tools(store, attempt),
            plain(&status(state, attempt), Html::default()),
            by_hand(store, state, attempt),
        ),
        None if state.practice.is_predicting => (
            Html::default(),
            predicting(store, state),
            html! { <>{ code::view(state) }{ details::view(store, state) }</> },
        ),
        None => (
            Html::default(),
            plain(
                &format!("Placing by hand is for up to {MOST_REQUESTS} requests. Open an example."),
                Html::default(),
            ),
            Html::default(),
        ),
    };
    let (right, all) = state.practice.score;
    html! {
        <>
            <section class="card stage-card" aria-label="Picture">
                <div class="stage-tools">{ modes }{ tools }<div class="viewing">{ views }</div></div>
                { stage::view(store, state) }
                <div class="verdict" role="status" data-testid="verdict">
                    { state.practice.remark.as_ref().map(|(text, is_good)| html! { <b class={classes!((!is_good).then_some("problem"))}>{ text }</b> }) }
                    if all > 0 {
                        <small>{ format!("{right} of {all} right") }</small>
                    }
                </div>
                { sentence }
            </section>
            <div class="side">{ counters::view(store, state) }{ side }</div>
        </>
    }
}

fn plain(text: &str, actions: Html) -> Html {
    html! { <div class="narration"><p data-testid="narration" aria-live="polite">{ text }</p>{ actions }</div> }
}

fn predicting(store: &Store, state: &Workspace) -> Html {
    if !state.algorithm().asks_questions {
        let algorithm = catalogue::of(state.problem()).find(|algorithm| algorithm.asks_questions);
        let offer = algorithm.map(|a| {
            button(
                &format!("Use {}", a.name.to_lowercase()),
                store.on(move |state| state.choose_algorithm(a)),
            )
        });
        return plain("This algorithm has no greedy choice to predict.", offer.unwrap_or_default());
    }
    let Some((question, _)) = state.pending_question() else { return narration::view(store, state) };
    let check =
        (question != Question::LeastDegree).then(|| button("Check", store.on(Workspace::check_guess)));
    plain(
        &practice::prompt(question),
        html! { <>{ check }{ button("Show me", store.on(Workspace::reveal)) }</> },
    )
}

fn hand_tools(store: &Store, attempt: &Attempt) -> Html {
    html! {
        <>
            { icon_button("Undo", UNDO, attempt.can_undo(), store.on(Workspace::undo)) }
            { button("Hint", store.on(Workspace::show_hint)) }
            { button("Clear", store.on(|state| state.change_attempt(Attempt::clear))) }
        </>
    }
}

fn status(state: &Workspace, attempt: &Attempt) -> String {
    let left = state.instance().request_count() - attempt.scene.placed();
    match (attempt.overloaded(), attempt.cost(), state.optimum()) {
        (Some(channel), ..) => format!(
            "Channel {} has more than k = {} requests. Move one to another channel.",
            channel.number(),
            attempt.k
        ),
        (_, Some(cost), Some((least, _))) if cost == least => {
            format!("All placed, at a cost of {cost}. That is optimal.")
        }
        (_, Some(cost), _) => {
            format!("All placed, at a cost of {cost}. Can you move a request and do better?")
        }
        _ => format!(
            "Click a request to put it on channel {}, or to take it off again. {} to go.",
            state.practice.brush.number(),
            count(left, "request")
        ),
    }
}

fn by_hand(store: &Store, state: &Workspace, attempt: &Attempt) -> Html {
    let palette = state.theme.palette();
    let brush = |id: ChannelId| {
        let (load, requests) = attempt
            .scene
            .channels()
            .get(id.index())
            .map_or((0, 0), |channel| (channel.topics.len(), channel.request_count));
        let is_limited = attempt.problem == Problem::EdgePartitioning;
        let seats = if is_limited { format!("{requests}/{}", attempt.k) } else { count(requests, "request") };
        html! {
            <button type="button" class={classes!((is_limited && requests > attempt.k).then_some("problem"))} data-channel={id.number().to_string()}
                aria-pressed={(state.practice.brush == id).to_string()} onclick={store.on(move |state| state.practice.brush = id)}>
                { channel_badge(palette, id) }{ if requests == 0 { " empty".into() } else { format!(" load {load} · {seats}") } }
            </button>
        }
    };
    let request = |request| {
        let target = Target::Request(request);
        html! {
            <button type="button" onclick={store.on(move |state| state.try_target(target))}
                onpointerenter={store.on(move |state| state.pointing.hover = Some(target))} onpointerleave={store.on(|state| state.pointing.hover = None)}>
                { attempt.scene.request(request).channel().map(|id| channel_badge(palette, id)) }{ " " }{ state.instance().request_name(request) }
            </button>
        }
    };
    let figure = |name: &str, value: String| html! { <div><dt>{ name }</dt><dd>{ value }</dd></div> };
    html! {
        <section class="card by-hand" aria-label="Your allocation">
            if let Some(cost) = attempt.cost() {
                <div class="board" data-testid="result">
                    <dl>
                        { figure("Yours", cost.to_string()) }
                        { figure("The paper’s", state.paper_cost().map_or("…".into(), |cost| cost.to_string())) }
                        { figure("Optimum", interval(state.optimum())) }
                    </dl>
                </div>
            }
            <h2>{ "Choose a channel" }</h2>
            <div class="choices brushes">{ (0..attempt.channels_on_offer()).map(ChannelId::new).map(brush).collect::<Html>() }</div>
            <h2>{ "Then a request, here or in the picture" }</h2>
            <div class="choices requests">{ state.instance().requests().map(request).collect::<Html>() }</div>
        </section>
    }
}
