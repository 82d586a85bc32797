//! On a phone, the choice of which of two runs has the whole width. Each button has its run's cost and its
//! lanes in small, so the two are still compared at a glance.

use yew::prelude::*;

use crate::{
    model::{ChannelId, Problem, words::whole},
    picture::Palette,
    trace::Scene,
};

/// More would be thinner than a pixel.
const MOST_BARS: usize = 30;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shown {
    /// The left one is 0.
    One(usize),
    /// Without their lanes, which the buttons have in small.
    Graphs,
    /// Side by side, with no buttons.
    Both,
}

pub(super) struct Run<'a> {
    pub(super) name: &'a str,
    pub(super) scene: &'a Scene,
    pub(super) is_over: bool,
    /// The largest load that it ends with, so that the bars keep their scale.
    pub(super) final_load: usize,
}

pub(super) fn view(
    runs: [Run; 2],
    shown: Shown,
    problem: Problem,
    palette: &Palette,
    show: impl Fn(Shown) -> Callback<MouseEvent>,
) -> Html {
    let longest =
        runs.iter().flat_map(|run| run.scene.loads().chain([run.final_load])).max().unwrap_or(0).max(1);
    let rows = runs.iter().map(|run| run.scene.channels().len()).max().unwrap_or(0).min(MOST_BARS);
    let bar = |(index, load): (usize, usize)| {
        let (width, colour) = (100 * load / longest, palette.channel(ChannelId::new(index)));
        html! { <i style={format!("width: {width}%; background: {colour}")} /> }
    };
    let choices = runs.into_iter().enumerate().map(|(index, Run { name, scene, is_over, .. })| {
        let (is_shown, onclick) = (shown == Shown::One(index), show(Shown::One(index)));
        html! {
            <button type="button" class="run" aria-pressed={is_shown.to_string()} {onclick}>
                <b>{ name }</b>
                <span style={format!("--rows: {rows}")}>
                    { scene.loads().enumerate().take(rows).map(bar).collect::<Html>() }
                </span>
                <strong>if !is_over { <small>{ "so far " }</small> }{ whole(scene.cost(problem)) }</strong>
            </button>
        }
    });
    html! {
        <div class="run-switch" role="group" aria-label="Run in the picture">
            { choices.collect::<Html>() }
            <button
                type="button"
                aria-pressed={(shown == Shown::Graphs).to_string()}
                onclick={show(Shown::Graphs)}
            >
                { "Both graphs" }
            </button>
        </div>
    }
}
