//! The second row: the problem, the algorithm, and controls built from its description.

use yew::prelude::*;

use super::{
    later::later,
    saved_mark, statement,
    widgets::{NumberField, icon_button, segments, select, unfolder},
};
use crate::{
    algorithms::{Algorithm, Input, Kind, Parameter, Setup, catalogue},
    model::{Problem, words},
    studies::StudyKind,
    web::{browser, store::Store},
    workspace::{Dialog, Fold, Workspace},
};

const DIE: &str =
    "M5 3h10a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2zM7 7h.1M10 10h.1M13 13h.1";
const MINUS: &str = "M6 10h8";
const PLUS: &str = "M6 10h8M10 6v8";
const RESET: &str = "M4 4v4h4M4.500 8A6 6 0 1 1 4 11";

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let (algorithm, setup) = (workspace.algorithm(), &workspace.document().setup);
    let problems = Problem::ALL.map(|problem| (problem, problem.name()));
    let algorithms = catalogue::of(algorithm.problem).map(|a| (a, a.id.into(), a.name.into()));
    let is_comparing = workspace.front().study() == Some(StudyKind::Comparison);
    let is_for_one = !is_comparing && workspace.practice.attempt().is_none();
    let has_parameters = is_for_one && !algorithm.parameters.is_empty();
    let has_seed = algorithm.is_randomized && is_for_one || is_comparing;
    // An upright phone gives a run's settings two rows. With a seed or parameters, the second is full.
    let room = match is_for_one && (has_seed || has_parameters) {
        true => Some("crowded"),
        false => (is_for_one || is_comparing).then_some("spacious"),
    };
    let can_fold = workspace.front().shows_algorithm() || workspace.front().is_practice() || is_comparing;
    let title = if is_for_one { algorithm.name } else { algorithm.problem.name() };
    let is_folded = can_fold && !workspace.overlays.is_unfolded(Fold::Settings);
    html! {
        <>
            <div class={classes!("bar", "settings", room, is_folded.then_some("folded"))}>
                if can_fold { { in_brief(store, workspace, title, is_folded) } }
                <span class="roomy">
                    { segments(
                        "Problem",
                        &problems,
                        algorithm.problem,
                        store.with(Workspace::choose_problem),
                    ) }
                </span>
                <span class="cramped">
                    { select(
                        "Choose the problem",
                        problems.map(|(p, name)| (p, name.into(), name.into())),
                        algorithm.problem.name(),
                        store.with(Workspace::choose_problem),
                    ) }
                </span>
                if is_for_one {
                    { select(
                        "Algorithm",
                        algorithms,
                        algorithm.id,
                        store.with(|workspace, a: &Algorithm| workspace.choose_algorithm(a)),
                    ) }
                }
                { k(store, algorithm.problem, setup.k) }
                if has_seed {
                    { later!(seed, or |_, _| Html::default())(store, workspace) }
                }
                if has_parameters { { unfolder(store, workspace, Fold::Parameters, "Parameters") } }
                <p class="summary">
                    <span class="name">
                        { saved_mark::view(store, workspace) }
                        { name(store, workspace) }
                    </span>
                    <span class="sizes">{ summary(workspace) }</span>
                </p>
            </div>
            if has_parameters && workspace.overlays.is_unfolded(Fold::Parameters) {
                <div class="bar parameters">{ later!(parameters)(store, workspace) }</div>
            }
        </>
    }
}

/// Only a short phone shows it. It stands for the settings, whose room then goes to the picture.
fn in_brief(store: &Store, workspace: &Workspace, title: &str, is_folded: bool) -> Html {
    let onclick = store.on(move |workspace| workspace.overlays.set_unfolded(Fold::Settings, is_folded));
    html! {
        <button type="button" class="in-brief" aria-expanded={(!is_folded).to_string()} {onclick}>
            <b>{ title }</b>
            <u>{ if is_folded { "Settings" } else { "Hide settings" } }</u>
            <small>{ statement::reminder(workspace) }</small>
        </button>
    }
}

fn name(store: &Store, workspace: &Workspace) -> Html {
    if workspace.is_first_screen() {
        return html! { <b>{ workspace.document_name() }</b> };
    }
    html! {
        <button
            type="button"
            class="link"
            title="Name this drawing"
            aria-label={format!("Name: {}", workspace.document_name())}
            onclick={store.on(|workspace| workspace.overlays.open_dialog(Dialog::Name))}
        >
            { workspace.document_name() }
        </button>
    }
}

fn parameters(store: &Store, workspace: &Workspace) -> Html {
    let setup = &workspace.document().setup;
    let given = setup.check().map(|checked| checked.1).unwrap_or_default();
    let input = setup.input(workspace.instance(), &given);
    workspace.algorithm().parameters.iter().map(|&p| parameter(store, setup, &input, p)).collect()
}

fn summary(workspace: &Workspace) -> String {
    let instance = workspace.instance();
    let width = words::count(instance.width(), "topic");
    let sizes = format!(
        "{} · {}",
        words::count(instance.topic_count(), "topic"),
        words::count(instance.request_count(), "request")
    );
    match instance.request_count() {
        0 => sizes,
        _ if instance.is_uniform() => format!("{sizes} · {width} each"),
        _ => format!("{sizes} · up to {width} each"),
    }
}

/// `parse` gives the change that a text stands for, or says what the text must be.
fn field<Change: FnOnce(&mut Setup)>(
    store: &Store,
    name: &'static str,
    value: String,
    parse: impl Fn(&str) -> Result<Change, String> + 'static,
) -> Html {
    let complain = store
        .with(|workspace, cause: String| workspace.overlays.complain("That setting cannot be used", cause));
    let store = store.clone();
    let offer = Callback::from(move |text: String| {
        parse(text.trim()).map(|change| store.update(|workspace| workspace.adjust(change)))
    });
    html! { <NumberField {name} {value} {offer} {complain} /> }
}

fn k(store: &Store, problem: Problem, k: usize) -> Html {
    let parse = |text: &str| match text.parse::<usize>() {
        Ok(k @ 1..) => Ok(move |setup: &mut Setup| setup.k = k),
        _ => Err(format!("a whole number from 1 to {}", words::whole(u32::MAX))),
    };
    let nudge = |by: isize| {
        store
            .on(move |workspace| workspace.adjust(|setup| setup.k = setup.k.saturating_add_signed(by).max(1)))
    };
    html! {
        <div class="setting">
            <span><span class="meaning">{ problem.meaning_of_k() }{ " " }</span><i>{ "k" }</i></span>
            <div class="stepper">
                { icon_button("Decrease k", MINUS, k > 1, nudge(-1)) }
                { field(store, "k", k.to_string(), parse) }
                { icon_button("Increase k", PLUS, true, nudge(1)) }
            </div>
        </div>
    }
}

fn seed(store: &Store, workspace: &Workspace) -> Html {
    let seed = workspace.document().setup.seed;
    let parse = |text: &str| match text.parse::<u64>() {
        Ok(seed) => Ok(move |setup: &mut Setup| setup.seed = seed),
        Err(_) => Err("a whole number".into()),
    };
    html! {
        <div class="setting seed">
            <span>{ "Seed" }</span>
            <div class="stepper">
                { field(store, "Seed", seed.to_string(), parse) }
                { icon_button(
                    "New seed",
                    DIE,
                    true,
                    store.on(|workspace| workspace.adjust(|setup| setup.seed = browser::fresh_seed())),
                ) }
            </div>
        </div>
    }
}

fn parameter(store: &Store, setup: &Setup, input: &Input, parameter: &'static Parameter) -> Html {
    let name = parameter.name;
    let set = move |text: String| move |setup: &mut Setup| _ = setup.params.insert(name.into(), text);
    let control = match parameter.kind {
        Kind::Choice(choices) => {
            let choices = choices.iter().map(|&(word, text)| (word, word.into(), text.into()));
            let choose = store.with(move |workspace, word: &str| workspace.adjust(set(word.into())));
            select(parameter.label, choices, &input.value(parameter).to_string(), choose)
        }
        Kind::Real { .. } | Kind::Whole { .. } => {
            let parse = move |text: &str| {
                parameter.kind.parse(text).map(|_| set(text.into())).ok_or(parameter.kind.describe())
            };
            let value = input.number(parameter);
            let text = setup.params.get(name).cloned().unwrap_or_else(|| words::real(value).replace(',', ""));
            let slide = store
                .with(move |workspace, event: InputEvent| workspace.adjust(set(browser::value_of(&event))));
            let reset = store.on(move |workspace| workspace.adjust(|setup| _ = setup.params.remove(name)));
            let nudge = |to: f64| store.on(move |workspace| workspace.adjust(set(to.to_string())));
            html! {
                <>
                    <i>{ parameter.label }</i>
                    if let Kind::Real { least, most, step } = parameter.kind {
                        <input
                            type="range"
                            aria-label={format!("{} slider", parameter.label)}
                            min={least.to_string()}
                            max={most.to_string()}
                            step={step.to_string()}
                            value={value.to_string()}
                            oninput={slide}
                        />
                    }
                    <div
                        class="stepper"
                    >
                        if let Kind::Whole { least, most } = parameter.kind {
                            { icon_button("Less", MINUS, value > least.into(), nudge(value - 1.0)) }
                            { field(store, name, text, parse) }
                            { icon_button("More", PLUS, value < most.into(), nudge(value + 1.0)) }
                        } else {
                            { field(store, name, text, parse) }
                        }
                        { icon_button("Back to the default", RESET, setup.params.contains_key(name), reset) }
                    </div>
                </>
            }
        }
    };
    html! {
        <div class="setting">
            { control }
            if let Some(remark) = (parameter.remark)(input) { <span class="remark">{ remark }</span> }
        </div>
    }
}
