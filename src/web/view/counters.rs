//! The cost so far, the requests placed, and the lower bound.

use yew::prelude::*;

use super::{changes, later::later, notices, widgets::dropdown_with};
use crate::{
    model::{bounds::LowerBound, words},
    teaching::lesson::Counter,
    web::store::Store,
    workspace::{Menu, Workspace},
};

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let (scene, problem) = (workspace.scene(), workspace.problem());
    // A reduction's run has no bound of its own.
    let lower_bound = workspace.shown_lower_bound().filter(|_| workspace.playback.outcome().is_some());
    let unknown = if workspace.is_lower_bound_pending() { "…" } else { "–" };
    let is_cost_in_picture = workspace.stage.shows_cost();
    // The lanes say how many wait, and a bare layout has no room to say it twice.
    let is_bare = workspace.projector.is_presenting() || workspace.is_embedded();
    let is_free = workspace.front().is_on_step_tab() && !workspace.is_embedded() && !workspace.task.is_open();
    let has_failed = is_at_failed_end(workspace);
    let is_optimum_known = workspace.settled_optimum().is_some_and(|(least, most)| most == Some(least));
    let requests = workspace.instance().request_count();
    let is_partial = has_failed || scene.is_partial();
    html! {
        <section
            class={classes!("card", "counters", (requests > 999).then_some("long"))}
            aria-label="Counters"
        >
            if workspace.lesson.shows_counter(Counter::Cost) && !is_cost_in_picture {
                <div class={has_failed.then_some("failed")}>
                    <h2>{ if is_partial { "Load so far" } else { problem.name_of_cost() } }</h2>
                    <strong data-testid="cost">{ words::whole(scene.cost(problem)) }</strong>
                    if has_failed { <small class="problem">{ "failed" }</small> }
                </div>
            }
            if workspace.lesson.shows_counter(Counter::Placed) && !(is_cost_in_picture && is_bare) {
                <div>
                    <h2>{ "Placed" }</h2>
                    <strong><span data-testid="placed">{ words::whole(scene.placed()) }</span></strong>
                    <small>{ format!("of {}", words::whole(requests)) }</small>
                </div>
            }
            if !workspace.task.is_open() && workspace.lesson.shows_counter(Counter::Bound) {
                <div class={is_optimum_known.then_some("met")}>
                    <h2>{ "Lower bound" }</h2>
                    <strong data-testid="lower-bound">
                        { lower_bound.map_or(unknown.into(), words::whole) }
                    </strong>
                    if lower_bound.is_some() {
                        { dropdown_with(
                            store,
                            workspace,
                            Menu::Bounds,
                            "Why?",
                            store.on(Workspace::ask_why),
                            || later!(reasons)(store, workspace),
                        ) }
                    }
                </div>
            }
            if let Some(work) = notices::work_beside_picture(store, workspace) {
                { work }
            } else if changes::result(workspace).is_some() {
                { later!(|store, workspace| changes::view(store, workspace).unwrap_or_default())(
                    store, workspace,
                ) }
            } else if is_free && workspace.lesson.shows_counter(Counter::Optimum) {
                { later!(optimum, or optimum_to_come)(store, workspace) }
            }
            if shows_readings(workspace) {
                { later!(readings)(store, workspace) }
            }
        </section>
    }
}

fn is_at_failed_end(workspace: &Workspace) -> bool {
    let is_at_end = workspace.playback.position() == workspace.playback.steps();
    is_at_end && workspace.playback.outcome().is_some_and(|outcome| outcome.cost.is_none())
}

/// A slide asks for them only as the counter of rounds.
fn shows_readings(workspace: &Workspace) -> bool {
    let has_some = workspace.playback.player().is_some_and(|player| !player.aside().readings.is_empty());
    match workspace.stage.has_servers() {
        true => workspace.lesson.shows_counter(Counter::Rounds),
        false => has_some && !workspace.lesson.is_open(),
    }
}

pub(super) fn adds_to_picture(store: &Store, workspace: &Workspace) -> bool {
    let shows = |counter| workspace.lesson.shows_counter(counter);
    let repeats = shows(Counter::Cost) || shows(Counter::Placed);
    repeats && !workspace.stage.shows_cost()
        || shows(Counter::Bound)
        || shows(Counter::Optimum)
        || shows(Counter::Rounds) && workspace.stage.has_servers()
        || changes::result(workspace).is_some()
        || notices::work_beside_picture(store, workspace).is_some()
}

/// `17`, or `16 to 19`.
pub(super) fn interval(optimum: Option<(usize, Option<usize>)>) -> String {
    match optimum {
        None => "not yet known".into(),
        Some((least, None)) => format!("{} or more", words::whole(least)),
        Some((least, Some(most))) if least == most => words::whole(least),
        Some((least, Some(most))) => format!("{} to {}", words::whole(least), words::whole(most)),
    }
}

/// An interval is rounded outwards, so that it still holds the ratio.
pub(super) fn ratio(cost: usize, optimum: Option<(usize, Option<usize>)>) -> Option<String> {
    let (least, most) = optimum.filter(|optimum| optimum.0 > 0)?;
    let (low, high) = (100.0 * cost as f64 / most.unwrap_or(cost) as f64, 100.0 * cost as f64 / least as f64);
    Some(if low == high {
        format!("{:.2}", low / 100.0)
    } else {
        format!("{:.2} to {:.2}", low.floor() / 100.0, high.ceil() / 100.0)
    })
}

/// The search for it is in the same part as the view.
fn optimum_to_come(_: &Store, _: &Workspace) -> Html {
    html! { <p class="optimum" data-testid="optimum">{ "Optimum …" }</p> }
}

fn optimum(_: &Store, workspace: &Workspace) -> Html {
    let is_searching = workspace.research.studies().optimum.as_ref().is_some_and(|study| study.is_running);
    let cost = workspace
        .playback
        .outcome()
        .filter(|_| {
            workspace.playback.is_run_current() && workspace.playback.position() == workspace.playback.steps()
        })
        .and_then(|outcome| outcome.cost);
    let is_optimal = cost.is_some() && cost == workspace.settled_optimum().map(|(least, _)| least);
    let ratio = cost.and_then(|cost| ratio(cost, workspace.settled_optimum()));
    let gloss = if is_at_failed_end(workspace) { "" } else { " · the least load possible" };
    html! {
        <p class="optimum">
            <span data-testid="optimum">
                { "Optimum " }
                if !workspace.is_lower_bound_pending() { <b>{ interval(workspace.optimum()) }</b> }
                { is_searching.then_some("…") }
                if is_optimal {
                    { " · this run is optimal" }
                } else if let Some(ratio) = &ratio {
                    { " · this run costs " }
                    <b>{ ratio }</b>
                    { " times that" }
                }
            </span>
            if workspace.is_lower_bound_pending() {
                <span class="gloss">{ " still being searched for" }</span>
            } else if ratio.is_none() && !is_searching {
                <span class="gloss">{ gloss }</span>
            }
        </p>
    }
}

fn readings(_: &Store, workspace: &Workspace) -> Html {
    let readings = workspace.playback.player().into_iter().flat_map(|player| player.aside().readings.clone());
    let cells = readings
        .map(|(name, value): (String, String)| html! { <div><dt>{ name }</dt><dd>{ value }</dd></div> });
    html! { <dl class="readings" data-testid="readings">{ cells.collect::<Html>() }</dl> }
}

fn reasons(_: &Store, workspace: &Workspace) -> Html {
    let reason = |bound: &LowerBound| {
        html! { <p class="reason"><b>{ words::whole(bound.value) }</b><span>{ &bound.reason }</span></p> }
    };
    workspace.lower_bounds().into_iter().map(reason).collect()
}
