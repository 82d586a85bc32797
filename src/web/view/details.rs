//! The last card of the side: the algorithm's chart, its bounds or the table, of which all may be folded.

use yew::prelude::*;

use super::{bounds, measured::Figure, table, widgets::segments};
use crate::{
    picture::{Target, chart},
    trace::Chart,
    web::store::Store,
    workspace::{Panel, Workspace},
};

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let chart = workspace.playback.player().and_then(|player| player.chart());
    let chart =
        chart.filter(|chart| workspace.lesson.is_open() || chart.has_begun(workspace.playback.position()));
    let mut panels = Vec::from_iter(chart.map(|_| (Panel::Chart, "Chart")));
    panels.extend([(Panel::Bounds, "Bounds"), (Panel::Table, "Table")]);
    let panel = workspace.tabs.panel();
    let content = match panel {
        Panel::Chart if chart.is_some() => Some(figure(store, workspace)),
        Panel::Table => Some(table::view(workspace)),
        Panel::Bounds => Some(bounds::view(store, workspace)),
        // The channels are the lanes of the picture.
        Panel::Chart | Panel::Channels => None,
    };
    let choose = store.with(move |workspace, choice| {
        workspace.tabs.choose_panel(if choice == panel { Panel::Channels } else { choice })
    });
    html! {
        <section
            class={classes!("card", "details", content.is_none().then_some("folded"))}
            aria-label="Details"
        >
            { segments("Panel", &panels, panel, choose) }
            { content }
        </section>
    }
}

fn figure(store: &Store, workspace: &Workspace) -> Html {
    let Some(chart) = workspace.playback.player().and_then(|player| player.chart()) else {
        return Html::default();
    };
    let (drawn, clicked, now, palette) =
        (with_hint(chart), chart.clone(), workspace.playback.position(), workspace.theme().palette());
    let choose = store.with(move |workspace, target| {
        if let Target::Sample(series, sample) = target {
            let sample = clicked.series[series as usize].samples[sample as usize];
            workspace.seek(if clicked.is_navigable { sample.phase_start } else { sample.step });
        }
    });
    html! {
        <Figure
            name={chart.title.clone()}
            draw={move |size| chart::draw(&drawn, now, size, palette)}
            {choose}
        />
    }
}

/// On a slide or in an export, the same chart cannot be clicked.
fn with_hint(chart: &Chart) -> Chart {
    let hint = if chart.is_navigable { " (choose one to step into it)" } else { "" };
    Chart { x_name: format!("{}{hint}", chart.x_name), ..chart.clone() }
}
