//! The Export menu, and the dialog for a range of steps.

use yew::prelude::*;

use super::{dialog::Modal, widgets::button};
use crate::{
    files::{Output, outputs},
    model::words::count,
    picture::pages::Binding,
    web::{
        browser,
        effects::{
            exporting::{self, MOST_PAGES},
            saving,
        },
        store::Store,
    },
    workspace::{Dialog, Tab, Workspace},
};

pub(super) fn menu(store: &Store, state: &Workspace) -> Html {
    let is_solved = state.is_run_current() && state.outcome().is_some_and(|outcome| outcome.cost.is_some());
    let pictures =
        [("SVG", exporting::as_svg as fn(&Store)), ("PNG", exporting::as_png), ("TikZ", exporting::as_tikz)];
    let pictures = pictures.map(|(name, export)| button(name, store.calls(move |store, _| export(store))));
    let range = button("Steps as pages…", store.on(|state| state.open_dialog(Dialog::Steps)));
    let offer = |output: &'static Output| {
        button(output.title, store.calls(move |store, _| saving::export(store, output)))
    };
    html! {
        <>
            if state.tab == Tab::Step {
                { group("The picture", pictures.into_iter().chain([range]).collect()) }
            }
            { group("The instance, with this run’s channels where the format has room", outputs().filter(|o| !o.needs_solution).map(offer).collect()) }
            if is_solved {
                { group("This run’s result", outputs().filter(|output| output.needs_solution).map(offer).collect()) }
            }
        </>
    }
}

fn group(title: &str, buttons: Html) -> Html {
    html! { <div class="option"><small>{ title }</small><div class="choices">{ buttons }</div></div> }
}

pub(super) fn range(store: &Store, state: &Workspace) -> Html {
    let end = |(side, name): (usize, &str)| {
        let onchange =
            store.with(move |state, event: Event| state.range[side] = browser::value_of(&event).parse().ok());
        html! { <label>{ name }<input type="number" min="0" max={state.steps().to_string()} value={state.step_range()[side].to_string()} {onchange} /></label> }
    };
    html! { <div class="choices range">{ ["From step", "To step"].into_iter().enumerate().map(end).collect::<Html>() }</div> }
}

pub(super) fn steps(store: &Store, state: &Workspace) -> Html {
    let [first, last] = state.step_range();
    let pages = exporting::steps(state, first, last).len();
    let stride = state
        .strides()
        .iter()
        .find(|stride| stride.0 == state.stride())
        .map_or("", |stride| stride.1)
        .to_lowercase();
    let offer = |name, binding| {
        let export = move |store: &Store, _| {
            let [first, last] = store.workspace().step_range();
            exporting::as_pages(store, binding, exporting::steps(&store.workspace(), first, last));
        };
        button(name, store.calls(export))
    };
    html! {
        <Modal store={store.clone()} title="Steps as pages">
            <div class="form">
                { range(store, state) }
                if (1..=MOST_PAGES).contains(&pages) {
                    <p>{ format!("{}, {stride}, each with its picture and its sentence.", count(pages, "page")) }</p>
                    <div class="choices">{ offer("Beamer frames", Binding::Beamer) }{ offer("Handout to print", Binding::Handout) }</div>
                } else {
                    <p class="problem">{ format!("Choose a range, or a size of step, that gives from 1 to {MOST_PAGES} pages.") }</p>
                }
            </div>
        </Modal>
    }
}
