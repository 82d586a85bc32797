//! Play, step and scrub.

use yew::prelude::*;

use super::{
    tools,
    widgets::{icon_button, select},
};
use crate::{
    model::{sort_by_number, words::whole},
    web::{browser, store::Store},
    workspace::{Solving, Workspace},
};

const SPEEDS: [f64; 6] = [0.5, 1.0, 2.0, 4.0, 10.0, 30.0];

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let (position, steps) = (workspace.playback.position(), workspace.playback.steps());
    let strides =
        workspace.playback.strides().iter().map(|&(depth, text)| (depth, format!("{depth:?}"), text.into()));
    let speeds = SPEEDS.map(|speed| (speed, speed.to_string(), format!("{speed}×")));
    let place = |event: &Event| browser::value_of(event).parse::<f64>().unwrap_or(0.0) as u64;
    let more = if workspace.playback.is_run_unfinished() { "+" } else { "" };
    let has_no_run = matches!(workspace.playback.solving(), Solving::Refused(_) | Solving::Stopped(_));
    let counter = format!("Step {} of {}{more}", whole(position), whole(steps));
    let is_at_end = position == steps && !workspace.playback.is_run_unfinished() && !workspace.is_guided();
    let digits = 2 * whole(steps).len();
    html! {
        <footer class="bar transport">
            <fieldset class={classes!("buttons", is_at_end.then_some("at-end"))} disabled={has_no_run}>
                { icon_button(
                    "Go to start",
                    "M5 5v10M15 5v10l-8-5z",
                    true,
                    store.on(Workspace::go_to_start),
                ) }
                { icon_button("Step back", "M14 5v10l-8-5z", true, store.on(Workspace::step_back)) }
                <button type="button" class="primary play" onclick={store.on(Workspace::toggle_play)}>
                    { if workspace.playback.is_playing() { "Pause" } else { "Play" } }
                </button>
                { icon_button("Step forward", "M6 5v10l8-5z", true, store.on(Workspace::step_forward)) }
                { icon_button("Go to end", "M15 5v10M5 5v10l8-5z", true, store.on(Workspace::go_to_end)) }
                if tools::has_view_in_transport(workspace) {
                    { tools::views("Kind of picture", store, workspace) }
                }
            </fieldset>
            <div class="timeline">
                <div class="track">{ track(workspace) }</div>
                <div class="pins">{ pins(workspace) }</div>
                <input
                    type="range"
                    class="scrubber"
                    aria-label="Timeline"
                    aria-valuetext={counter.clone()}
                    min="0"
                    max={steps.to_string()}
                    value={position.to_string()}
                    oninput={store.with(move |workspace, event: InputEvent| workspace.scrub(place(&event)))}
                />
            </div>
            <span class="position" style={format!("min-width: {}ch", digits + 7)}>
                { counter }
            </span>
            <span class="short-position" aria-hidden="true" style={format!("min-width: {}ch", digits + 1)}>
                { format!("{}/{}", whole(position), whole(steps)) }
            </span>
            <div class="pace">
                { select(
                    "Step size",
                    strides,
                    &format!("{:?}", workspace.playback.stride()),
                    store.with(|workspace, choice| workspace.playback.set_stride(choice)),
                ) }
                { select(
                    "Speed",
                    speeds,
                    &workspace.playback.speed().to_string(),
                    store.with(|workspace, choice| workspace.playback.set_speed(choice)),
                ) }
            </div>
        </footer>
    }
}

/// A stretch is grey as far as the run has come, and takes its channel's colour once it has been passed.
fn track(workspace: &Workspace) -> Html {
    let (palette, mut start) = (workspace.palette(), 0);
    let segments =
        workspace.playback.player().map_or(&[][..], |player| player.segments()).iter().map(|segment| {
            let end = workspace.playback.on_timeline(segment.end);
            let position = workspace.playback.position();
            let colour = match segment.channel {
                _ if start >= position => "var(--track)".into(),
                _ if end > position => {
                    let share = 100 * (position - start) / (end - start);
                    format!("linear-gradient(90deg, var(--mark) {share}%, var(--track) 0)")
                }
                Some(channel) => palette.channel(channel).to_string(),
                None => palette.line.to_string(),
            };
            let length = end - std::mem::replace(&mut start, end);
            html! { <i style={format!("flex-grow: {length}; background: {colour}")} /> }
        });
    segments.collect()
}

/// The user's changes, and where two runs first differ.
fn pins(workspace: &Workspace) -> Html {
    let changes =
        workspace.playback.changes().iter().map(|change| workspace.playback.on_timeline(change.step));
    let pin = |step: u64| {
        let share = 100.0 * step as f64 / workspace.playback.steps().max(1) as f64;
        html! { <i data-testid="change-mark" style={format!("left: {share:.2}%")} /> }
    };
    let mut steps: Vec<u64> =
        changes.chain(workspace.playback.rival().and_then(|rival| rival.first_difference)).collect();
    sort_by_number(&mut steps, |&step| step as f64);
    steps.dedup();
    steps.into_iter().map(pin).collect()
}
