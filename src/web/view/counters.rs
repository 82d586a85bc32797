//! The cost so far, the requests placed, and the lower bound.

use yew::prelude::*;

use super::widgets::dropdown;
use crate::{
    model::{Problem, words},
    web::{
        state::{Menu, State},
        store::Store,
    },
};

pub(super) fn view(store: &Store, state: &State) -> Html {
    let (scene, problem) = (state.scene(), state.problem());
    let outcome = state.outcome();
    let reasons = || {
        let bounds = outcome.into_iter().flat_map(|outcome| &outcome.bounds);
        bounds
            .map(|bound| html! { <p class="reason"><b>{ bound.value }</b><span>{ &bound.reason }</span></p> })
            .collect()
    };
    let requests = state.instance().request_count();
    html! {
        <section class={classes!("card", "counters", (requests > 999).then_some("long"))} aria-label="Counters">
            <div>
                <h2>{ problem.name_of_cost() }</h2>
                <strong data-testid="cost">{ scene.cost(problem) }</strong>
                <small>{ working(state) }</small>
            </div>
            <div>
                <h2>{ "Placed" }</h2>
                <strong><span data-testid="placed">{ scene.placed() }</span></strong>
                <small>{ format!("of {}", words::count(requests, "request")) }</small>
            </div>
            <div>
                <h2>{ "Lower bound" }</h2>
                <strong data-testid="lower-bound">{ outcome.map_or("–".into(), |outcome| outcome.lower_bound().to_string()) }</strong>
                if outcome.is_some() {
                    { dropdown(store, state, Menu::Bounds, "Why?", reasons) }
                }
            </div>
            if state.has_rack() {
                { readings(state) }
            }
        </section>
    }
}

fn readings(state: &State) -> Html {
    let unassigned =
        ("Unassigned".into(), words::whole(state.instance().request_count() - state.scene().placed()));
    let readings =
        state.player().into_iter().flat_map(|player| player.aside().readings.clone()).chain([unassigned]);
    let cells = readings
        .map(|(name, value): (String, String)| html! { <div><dt>{ name }</dt><dd>{ value }</dd></div> });
    html! { <dl class="readings" data-testid="readings">{ cells.collect::<Html>() }</dl> }
}

/// How the cost comes about, if that is short.
fn working(state: &State) -> String {
    let loads: Vec<String> =
        state.scene().loads().filter(|&load| load > 0).take(7).map(|load| load.to_string()).collect();
    let text = match state.problem() {
        Problem::EdgePartitioning => loads.join(" + "),
        Problem::ChannelAllocation => format!("of {}", loads.join(", ")),
    };
    if loads.len() < 2 || text.len() > 18 {
        format!("on {}", words::count(state.scene().loads().filter(|&load| load > 0).count(), "channel"))
    } else {
        text
    }
}
