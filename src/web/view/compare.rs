//! The Compare tab: every algorithm of the problem on this instance.

use yew::prelude::*;

use super::{
    counters::{interval, ratio},
    maths,
    measured::Figure,
    notices::progress_of,
};
use crate::{
    algorithms::{Algorithm, Status, catalogue},
    model::words,
    picture::{Look, Viewport},
    web::store::Store,
    workspace::{Compared, Workspace},
};

pub(super) fn view(store: &Store, state: &Workspace) -> Html {
    let Some(study) = &state.studies.comparison else { return Html::default() };
    let algorithms: Vec<_> = catalogue::of(state.problem()).collect();
    let cost = |row: usize| study.results.get(row)?.as_ref().ok()?.outcome.cost;
    let cheapest =
        (1..algorithms.len()).filter_map(|row| Some((cost(row)?, row))).min().map_or(1, |best| best.1);
    let [first, second] = state.studies.pictured.map(|row| row.filter(|&row| row < algorithms.len()));
    let shown = [first.unwrap_or(0), second.unwrap_or(cheapest)];
    let row = |(index, algorithm): (usize, &&'static Algorithm)| {
        let setup = state.setup_of(algorithm);
        html! {
            <tr data-algorithm={algorithm.id}>
                <td>
                    <input type="checkbox" aria-label={format!("Show {}", algorithm.name)} checked={shown.contains(&index)}
                        onchange={store.on(move |state| state.picture_row(index, shown))} />
                </td>
                <th scope="row">
                    <button type="button" class="link" title="Step through it" onclick={store.on(move |state| state.start_over(setup.clone()))}>{ algorithm.name }</button>
                </th>
                { cells(state, algorithm, study.results.get(index), study.is_running) }
            </tr>
        }
    };
    let pane = |row: usize| {
        picture(state, algorithms[row], study.results.get(row).and_then(|result| result.as_ref().ok()))
    };
    html! {
        <>
            <section class="card comparison" aria-label="Comparison" tabindex="0">
                <table>
                    <thead>
                        <tr>
                            <th>{ "Show" }</th><th>{ "Algorithm" }</th><th>{ state.problem().name_of_cost() }</th>
                            <th>{ format!("Ratio to the optimum, {}", interval(state.optimum())) }</th><th>{ "Guarantee" }</th><th>{ "Time" }</th>
                        </tr>
                    </thead>
                    <tbody>{ algorithms.iter().enumerate().map(row).collect::<Html>() }</tbody>
                </table>
            </section>
            <section class="card panes even" aria-label="Two results">{ pane(shown[0]) }{ pane(shown[1]) }</section>
            { progress_of(store, study, "Comparing", |state| &mut state.studies.comparison) }
        </>
    }
}

fn cells(
    state: &Workspace,
    algorithm: &Algorithm,
    result: Option<&Result<Compared, String>>,
    is_running: bool,
) -> Html {
    let Compared { outcome, milliseconds, .. } = match result {
        None => {
            return html! { <td colspan="4"><small>{ if is_running { "waiting" } else { "not run" } }</small></td> };
        }
        Some(Err(reason)) => return html! { <td colspan="4"><small>{ reason }</small></td> },
        Some(Ok(row)) => row,
    };
    let claim = outcome.guarantee();
    let cost = outcome.cost.map_or("failed".into(), |cost| cost.to_string());
    html! {
        <>
            <td><b class="cost">{ cost }</b>{ (outcome.status == Status::Optimal).then_some(" optimal") }</td>
            <td>{ outcome.cost.and_then(|cost| ratio(cost, state.optimum())) }</td>
            <td>
                { maths::view(algorithm.guarantee) }
                { claim.and_then(|claim| claim.numbers.as_ref()).map(|numbers| format!(" ≈ {}", words::real(numbers.1))) }
                if let Some(obstacle) = claim.and_then(|claim| claim.obstacle.clone()) {
                    <small title={obstacle}>{ " (does not apply here)" }</small>
                }
            </td>
            <td>{ if *milliseconds < 1.0 { "< 1 ms".into() } else { format!("{} ms", words::whole(*milliseconds as u64)) } }</td>
        </>
    }
}

fn picture(state: &Workspace, algorithm: &Algorithm, row: Option<&Compared>) -> Html {
    let cost = row
        .and_then(|row| row.outcome.cost)
        .map(|cost| format!(": {} {cost}", state.problem().name_of_cost().to_lowercase()));
    let caption = format!("{}{}", algorithm.name, cost.unwrap_or_default());
    let (scene, positions) = (row.map(|row| row.scene.clone()), state.document.drawing.positions.clone());
    let (palette, view) = (state.theme.palette(), state.stage.view);
    let draw = move |size| {
        scene
            .as_ref()
            .map(|scene| view.draw(Look::plain(scene, &positions, palette), Viewport::default(), size))
            .unwrap_or_default()
    };
    html! { <figure><figcaption>{ &caption }</figcaption><Figure name={caption.clone()} {draw} /></figure> }
}
