//! The Export menu, and the dialog for a range of steps.

use std::rc::Rc;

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
    workspace::{Dialog, End, Exportable, Workspace},
};

pub(super) fn menu(store: &Store, workspace: &Workspace) -> Html {
    let results: Vec<Rc<Exportable>> = workspace.results_on_screen().into_iter().map(Rc::new).collect();
    let offers = |needs_solution: bool, result: Option<&Rc<Exportable>>| -> Html {
        let offer = |output: &'static Output| {
            let result = result.cloned();
            button(
                output.title,
                store.calls(move |store, _| saving::export(store, output, result.as_deref())),
            )
        };
        outputs().filter(|output| output.needs_solution == needs_solution).map(offer).collect()
    };
    let instance = match results.first() {
        Some(result) => {
            format!("The instance, with the channels of {} where the format has room", result.about)
        }
        None if workspace.playback.construction().is_some() => "The instance that was built".into(),
        None => "The instance".into(),
    };
    let export_lesson = store.on(|workspace| workspace.overlays.open_dialog(Dialog::LessonExport));
    let lesson = button("Whole lesson…", export_lesson);
    let result = |result: &Rc<Exportable>| {
        group(&format!("The result of {}", result.about), offers(true, Some(result)))
    };
    html! {
        <>
            if workspace.lesson.is_open() {
                { group("The lesson, as pages, Beamer or one offline file", lesson) }
            }
            if workspace.front().is_on_step_tab() || workspace.front().is_practice() {
                { group("The picture", pictures(store, workspace)) }
            }
            { group(&instance, offers(false, results.first())) }
            { results.iter().map(result).collect::<Html>() }
            if workspace.practice.attempt().is_some() && results.is_empty() {
                { group(
                    "Your placement can be exported once it is complete and keeps to k.",
                    Html::default(),
                ) }
            }
        </>
    }
}

fn pictures(store: &Store, workspace: &Workspace) -> Html {
    let formats =
        [("SVG", exporting::as_svg as fn(&Store)), ("PNG", exporting::as_png), ("TikZ", exporting::as_tikz)];
    let formats = formats.map(|(name, export)| button(name, store.calls(move |store, _| export(store))));
    let pages =
        button("Steps as pages…", store.on(|workspace| workspace.overlays.open_dialog(Dialog::Steps)));
    formats.into_iter().chain(workspace.front().is_on_step_tab().then_some(pages)).collect()
}

fn group(title: &str, buttons: Html) -> Html {
    html! { <div class="option"><small>{ title }</small><div class="choices">{ buttons }</div></div> }
}

pub(super) fn range(store: &Store, workspace: &Workspace) -> Html {
    let end = |end: End, name: &str, step: u64| {
        let onchange = store.with(move |workspace, event: Event| {
            workspace.overlays.set_step_range(end, browser::value_of(&event).parse().ok())
        });
        html! {
            <label>
                { name }
                <input
                    type="number"
                    min="0"
                    max={workspace.playback.steps().to_string()}
                    value={step.to_string()}
                    {onchange}
                />
            </label>
        }
    };
    let [first, last] = workspace.overlays.step_range(workspace.playback.steps());
    html! {
        <div class="choices range">
            { end(End::From, "From step", first) }
            { end(End::To, "To step", last) }
        </div>
    }
}

pub(super) fn steps(store: &Store, workspace: &Workspace) -> Html {
    let [first, last] = workspace.overlays.step_range(workspace.playback.steps());
    let pages = exporting::steps(workspace, first, last).len();
    let stride = workspace
        .playback
        .strides()
        .iter()
        .find(|stride| stride.0 == workspace.playback.stride())
        .map_or("", |stride| stride.1)
        .to_lowercase();
    let offer = |name, binding| {
        let export = move |store: &Store, _| {
            let [first, last] = store.workspace().overlays.step_range(store.workspace().playback.steps());
            exporting::as_pages(store, binding, exporting::steps(&store.workspace(), first, last));
        };
        button(name, store.calls(export))
    };
    html! {
        <Modal store={store.clone()} title="Steps as pages">
            <div class="form">
                { range(store, workspace) }
                if (1..=MOST_PAGES).contains(&pages) {
                    <p>
                        { format!(
                            "{}, {stride}, each with its picture and its sentence.",
                            count(pages, "page")
                        ) }
                    </p>
                    <div class="choices">
                        { offer("Beamer frames", Binding::Beamer) }
                        { offer("Handout to print", Binding::Handout) }
                    </div>
                } else {
                    <p class="problem">
                        { format!(
                            "Choose a range, or a size of step, that gives from 1 to {MOST_PAGES} pages."
                        ) }
                    </p>
                }
            </div>
        </Modal>
    }
}
