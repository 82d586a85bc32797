//! The two bare layouts: for the projector, and for a frame in someone else's page.

use yew::prelude::*;

use super::{code, counters, details, lessons, narration, notices, stage, tab, transport, widgets::button};
use crate::{
    model::Point,
    web::store::Store,
    workspace::{Panel, Presenting, Tab, Workspace},
};

pub(super) fn presentation(store: &Store, state: &Workspace, presenting: &Presenting) -> Html {
    let onpointermove = store.calls(|store, event: PointerEvent| {
        if store.workspace().presenting.as_ref().is_some_and(|presenting| presenting.spotlight.is_some()) {
            let at = Point::new(event.client_x() as f32, event.client_y() as f32);
            store.update(|state| {
                state.presenting.iter_mut().for_each(|presenting| presenting.spotlight = Some(at))
            });
        }
    });
    let toggle = |text: &str, change: fn(&mut Presenting)| {
        button(text, store.on(move |state| state.adjust_presenting(change)))
    };
    // In a lesson, a slide about the bounds shows them.
    let shows_bounds = state.teaching.is_some() && state.panel == Panel::Bounds && state.tab == Tab::Step;
    html! {
        <main class="presenting" {onpointermove}>
            <h1 class="unseen">{ "Channel Lab" }</h1>
            if state.tab == Tab::Step {
                <section class="card stage-card" aria-label="Picture">
                    { counters::view(store, state) }{ stage::view(store, state) }{ narration::view(store, state) }
                </section>
            } else {
                <div class={if state.has_side() { "step" } else { "study" }}>{ tab(store, state).1 }</div>
            }
            if state.teaching.is_some() || presenting.shows_code && state.has_transport() {
                <div class="wing">
                    { state.teaching.as_ref().map(|teaching| lessons::slide(store, state, teaching)) }
                    if presenting.shows_code && state.has_transport() {
                        { code::view(state) }
                    } else if shows_bounds {
                        { details::view(store, state) }
                    }
                </div>
            }
            { notices::view(store, state) }
            <div class="remote choices">
                { button("Step back", store.on(Workspace::click_back)) }
                { button("Step forward", store.on(Workspace::click_forward)) }
                { toggle("Pseudocode (C)", Presenting::toggle_code) }
                { toggle("Spotlight (S)", Presenting::toggle_spotlight) }
                { toggle("Blank (B)", Presenting::toggle_blank) }
                { button("Leave (Esc)", store.on(|state| state.presenting = None)) }
            </div>
            if let Some(at) = presenting.spotlight {
                <div class="spotlight" style={format!("--x: {}px; --y: {}px", at.x, at.y)} />
            }
            if presenting.is_blank {
                <div class="blank" data-testid="blank" onclick={store.on(|state| state.adjust_presenting(Presenting::toggle_blank))} />
            }
        </main>
    }
}

pub(super) fn embedded(store: &Store, state: &Workspace) -> Html {
    html! {
        <div class="embedded">
            <main class="stage-card">
                <h1 class="unseen">{ "Channel Lab" }</h1>
                { counters::view(store, state) }{ stage::view(store, state) }{ narration::view(store, state) }{ notices::view(store, state) }
            </main>
            { transport::view(store, state) }
        </div>
    }
}
