//! The Compare tab: every algorithm of the problem on this instance.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    counters::{interval, ratio},
    key, maths,
    measured::Figure,
    notices::progress_of,
    widgets::unfolder,
};
use crate::{
    algorithms::{Algorithm, Outcome, Status, catalogue},
    model::{Point, RequestId, words},
    picture::{Lanes, Look, Palette, Picture, Signs, View, Viewport},
    studies::{Compared, StudyKind, matching},
    teaching::conclusions,
    trace::{Focus, Scene},
    web::store::Store,
    workspace::{Fold, Workspace},
};

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let Some(study) = &workspace.research.studies().comparison else { return Html::default() };
    let shown = workspace.research.pictured(workspace.document());
    let has_fine_print = workspace.overlays.is_unfolded(Fold::FinePrint);
    let costs = study.results.iter().flatten().filter_map(|row| row.outcome.cost);
    let table = Table {
        workspace,
        dearest: costs.max().unwrap_or(1).max(1),
        has_fine_print,
        is_running: study.is_running,
    };
    let row = |algorithm: &'static Algorithm| {
        let setup = workspace.document().setup_of(algorithm);
        let is_shown = shown.iter().any(|shown| shown.id == algorithm.id);
        html! {
            <tr key={algorithm.id} data-algorithm={algorithm.id} class={is_shown.then_some("pictured")}>
                <td>
                    <input
                        type="checkbox"
                        aria-label={format!("Show {}", algorithm.name)}
                        checked={is_shown}
                        onchange={store.on(move |workspace| {
                            workspace.research.picture_algorithm(workspace.documents.current(), algorithm.id)
                        })}
                    />
                </td>
                <th scope="row">
                    <button
                        type="button"
                        class="link"
                        title="Step through it"
                        onclick={store.on(move |workspace| workspace.start_over(setup.clone()))}
                    >
                        { algorithm.name }
                    </button>
                </th>
                { table.cells(algorithm) }
            </tr>
        }
    };
    let rows =
        shown.map(|algorithm| workspace.research.compared(algorithm).and_then(|row| row.as_ref().ok()));
    let lanes = workspace.lanes_of_pair(rows.iter().flatten().map(|row| &row.outcome.allocation));
    let scenes = match rows {
        [Some(first), Some(second)] => [Some(first.scene.clone()), Some(second.scene_like(first))],
        _ => rows.map(|row| row.map(|row| row.scene.clone())),
    };
    let moved = match &scenes {
        [Some(first), Some(second)] => matching::few_that_differ(first, second),
        _ => Vec::new(),
    };
    let algorithms = in_order(workspace, study.is_running);
    // The fine print and a slide each need some of it.
    let has_width = !has_fine_print && !workspace.lesson.is_open();
    let pane =
        |side: usize| picture(workspace, shown[side], (rows[side], scenes[side].clone()), &moved, lanes);
    html! {
        <div class={classes!("comparing", has_width.then_some("in-rows"))}>
            <section
                class={classes!("card", "comparison", has_fine_print.then_some("unfolded"))}
                aria-label="Comparison"
                tabindex="0"
            >
                if !workspace.lesson.is_open() { { conclusion(workspace, study.is_running) } }
                <table>
                    <thead>
                        <tr>
                            <th>{ "Show" }</th>
                            <th>{ "Algorithm" }</th>
                            <th class="costs">
                                { workspace.problem().name_of_cost() }{ optimum(workspace) }
                            </th>
                            <th class="ratio">{ "× optimum" }</th>
                            <th class="guarantee">
                                { unfolder(store, workspace, Fold::FinePrint, "Guarantees and times") }
                            </th>
                            if has_fine_print { <th class="time">{ "Time" }</th> }
                        </tr>
                    </thead>
                    <tbody>{ algorithms.into_iter().map(row).collect::<Html>() }</tbody>
                </table>
                if catalogue::of(workspace.problem()).any(|it| table.shows_guarantee(it)) {
                    { symbols(workspace) }
                }
            </section>
            <section class="card panes even" aria-label="Two results">
                { pane(0) }
                { pane(1) }
                <button type="button" class="step-both" onclick={store.on(Workspace::pair_pictured)}>
                    { "Step side by side" }
                </button>
            </section>
            { progress_of(store, study, "Comparing", StudyKind::Comparison) }
        </div>
    }
}

/// The cheapest first, once all results are in. Until then the rows stay where they are.
fn in_order(workspace: &Workspace, is_running: bool) -> Vec<&'static Algorithm> {
    let mut algorithms: Vec<_> = catalogue::of(workspace.problem()).collect();
    if !is_running {
        algorithms.sort_by_key(|algorithm| cost_of(workspace, algorithm).unwrap_or(usize::MAX));
    }
    algorithms
}

fn cost_of(workspace: &Workspace, algorithm: &'static Algorithm) -> Option<usize> {
    workspace.research.compared(algorithm)?.as_ref().ok()?.outcome.cost
}

/// It keeps its room while the results come in, so that the table stays in place.
fn conclusion(workspace: &Workspace, is_running: bool) -> Html {
    let named_cost = |algorithm: &'static Algorithm| Some((algorithm.name, cost_of(workspace, algorithm)?));
    let costs: Vec<_> = catalogue::of(workspace.problem()).filter_map(named_cost).collect();
    let optimum = workspace.settled_optimum().and_then(|(least, most)| most.filter(|&most| most == least));
    let text = conclusions::of_costs(&costs, optimum).filter(|_| !is_running);
    html! { <p class="conclusion" data-testid="conclusion">{ text }</p> }
}

fn symbols(workspace: &Workspace) -> Html {
    let instance = workspace.instance();
    let text = format!(
        "There are n = {}, and a request has at most w = {}.",
        words::count(instance.topic_count(), "topic"),
        words::whole(instance.width()),
    );
    html! { <p class="symbols"><small>{ text }</small></p> }
}

fn optimum(workspace: &Workspace) -> Html {
    let Some((least, most)) = workspace.settled_optimum() else {
        return Html::default();
    };
    let text = match most == Some(least) {
        true => format!("the optimum, {}", words::whole(least)),
        false => format!("the lower bound; the optimum is {}", interval(Some((least, most)))),
    };
    html! { <span class="line-key">{ "Dashed line: " }{ text }</span> }
}

struct Table<'a> {
    workspace: &'a Workspace,
    /// The cost whose bar is the whole width.
    dearest: usize,
    has_fine_print: bool,
    is_running: bool,
}

impl Table<'_> {
    fn cells(&self, algorithm: &Algorithm) -> Html {
        let remark = |text: &str| html! { <td colspan="4"><small>{ text }</small></td> };
        let Compared { outcome, milliseconds, .. } = match self.workspace.research.compared(algorithm) {
            None => return remark(if self.is_running { "waiting" } else { "not run" }),
            Some(Err(reason)) => return remark(reason),
            Some(Ok(row)) => row,
        };
        let optimum = self.workspace.settled_optimum();
        let time = if *milliseconds < 1.0 { "< 1".into() } else { words::whole(*milliseconds as u64) };
        html! {
            <>
                <td class="costs">{ self.bar(outcome) }</td>
                <td class="ratio">{ outcome.cost.and_then(|cost| ratio(cost, optimum)) }</td>
                <td class="guarantee">{ self.guarantee(algorithm, outcome) }</td>
                if self.has_fine_print { <td class="time">{ time }{ " ms" }</td> }
            </>
        }
    }

    fn bar(&self, outcome: &Outcome) -> Html {
        let Some(cost) = outcome.cost else { return html! { <b class="cost problem">{ "failed" }</b> } };
        let share = |value: usize| format!("{:.1}%", 100.0 * value as f64 / self.dearest as f64);
        let bound = self.workspace.settled_optimum().map(|(least, _)| least);
        html! {
            <div class="cost-bar" style={format!("--cost: {}", share(cost))}>
                if let Some(bound) = bound { <i style={format!("left: {}", share(bound))} /> }
                <span>
                    <b class="cost">{ words::whole(cost) }</b>
                    if outcome.status == Status::Optimal || bound == Some(cost) {
                        <small>{ " optimal" }</small>
                    }
                </span>
            </div>
        }
    }

    /// One that says nothing on this instance is fine print.
    fn shows_guarantee(&self, algorithm: &Algorithm) -> bool {
        let Some(Ok(row)) = self.workspace.research.compared(algorithm) else { return false };
        // A formula with no constant says nothing about one instance.
        let is_telling = row
            .outcome
            .guarantee()
            .is_some_and(|claim| claim.numbers.is_some() && claim.note.is_none() && claim.obstacle.is_none());
        self.has_fine_print || is_telling && !algorithm.is_search
    }

    fn guarantee(&self, algorithm: &Algorithm, outcome: &Outcome) -> Html {
        if !self.shows_guarantee(algorithm) {
            return Html::default();
        }
        let claim = outcome.guarantee();
        let note = claim.filter(|claim| claim.numbers.is_some()).and_then(|claim| claim.note.clone());
        let obstacle = claim.and_then(|claim| claim.obstacle.clone());
        let numbers = claim.and_then(|claim| claim.numbers.as_ref());
        html! {
            <>
                { maths::view(algorithm.guarantee) }
                { numbers.map(|numbers| format!(" ≈ {}", words::real(numbers.1))) }
                if let Some(note) = note { <small title={note}>{ " (says nothing here)" }</small> }
                if let Some(obstacle) = obstacle {
                    <small title={obstacle}>{ " (does not apply here)" }</small>
                }
            </>
        }
    }
}

fn picture(
    workspace: &Workspace,
    algorithm: &Algorithm,
    (row, scene): (Option<&Compared>, Option<Rc<Scene>>),
    moved: &[RequestId],
    lanes: Option<Lanes>,
) -> Html {
    let cost = row.and_then(|row| row.outcome.cost).map(|cost| {
        format!(": {} {}", workspace.problem().name_of_cost().to_lowercase(), words::whole(cost))
    });
    let positions = workspace.document().drawing.positions.clone();
    let palette = workspace.theme().palette();
    // The views with a broadcast need more than half of the height.
    let view = Some(workspace.stage.view()).filter(|view| view.has_lanes_beside()).unwrap_or_default();
    let focus = Focus { requests: moved.to_vec(), ..Focus::default() };
    let draw = move |size| {
        scene
            .as_ref()
            .map(|scene| {
                let look = Look { lanes, focus: &focus, ..Look::plain(scene, &positions, palette) };
                view.draw(look, Viewport::default(), size)
            })
            .unwrap_or_default()
    };
    let has_marks = !moved.is_empty() && view == View::Graph;
    let moved = has_marks.then(|| format!("{} placed differently", words::count(moved.len(), "request")));
    let (name, cost) = (algorithm.name, cost.unwrap_or_default());
    html! { <ResultFigure {name} {cost} {moved} palette={*palette} {draw} /> }
}

#[derive(Properties, PartialEq)]
struct ResultProps {
    name: &'static str,
    cost: String,
    moved: Option<String>,
    palette: Palette,
    draw: Callback<Point, Picture>,
}

#[component]
fn ResultFigure(props: &ResultProps) -> Html {
    let signs = use_state_eq(Signs::default);
    let setter = signs.setter();
    html! {
        <figure>
            <figcaption>
                <b>{ props.name }</b><span>{ &props.cost }</span>
                if let Some(moved) = &props.moved { <mark>{ moved }</mark> }
            </figcaption>
            <Figure
                name={format!("{}{}", props.name, props.cost)}
                draw={props.draw.clone()}
                explain={Callback::from(move |it| setter.set(it))}
            />
            { key::of_result(&props.palette, *signs) }
        </figure>
    }
}
