//! The last card of the side: the channels, the algorithm's chart, or its bounds.

use yew::prelude::*;

use super::{bounds, channels, measured::Figure, table, widgets::segments};
use crate::{
    picture::{Target, chart},
    trace::Chart,
    web::store::Store,
    workspace::{Panel, Workspace},
};

pub(super) fn view(store: &Store, state: &Workspace) -> Html {
    let chart = state.player().and_then(|player| player.chart());
    let mut panels = vec![(Panel::Channels, "Channels")];
    panels.extend(chart.map(|_| (Panel::Chart, "Chart")));
    panels.extend([(Panel::Bounds, "Bounds"), (Panel::Table, "Table")]);
    let panel =
        panels.iter().map(|panel| panel.0).find(|&panel| panel == state.panel).unwrap_or(Panel::Channels);
    html! {
        <section class="card details" aria-label="Details">
            { segments("Panel", &panels, panel, store.with(|state, panel| state.panel = panel)) }
            if let (Panel::Chart, Some(chart)) = (panel, chart) {
                { figure(store, state, chart) }
            } else if panel == Panel::Table {
                { table::view(state) }
            } else if panel == Panel::Bounds {
                { bounds::view(state) }
            } else {
                { channels::view(store, state) }
            }
        </section>
    }
}

fn figure(store: &Store, state: &Workspace, chart: &Chart) -> Html {
    let (drawn, clicked, now, palette) =
        (chart.clone(), chart.clone(), state.position(), state.theme.palette());
    let choose = store.with(move |state, target| {
        if let Target::Sample(series, sample) = target {
            let sample = clicked.series[series as usize].samples[sample as usize];
            state.seek(if clicked.is_navigable { sample.phase_start } else { sample.step });
        }
    });
    html! { <Figure name={chart.title.clone()} draw={move |size| chart::draw(&drawn, now, size, palette)} {choose} /> }
}
