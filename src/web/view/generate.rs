//! The dialog that generates an instance.

use yew::prelude::*;

use super::{dialog::Modal, widgets::select};
use crate::{
    generate::{self, GenerateOptions, Generator},
    web::{browser, effects::opening, store::Store},
    workspace::Workspace,
};

pub(super) fn view(store: &Store, state: &Workspace, problem: Option<&str>) -> Html {
    let options = &state.recipe;
    let generator =
        generate::generators().find(|generator| generator.id == options.family).unwrap_or(&generate::ALL[0]);
    let families =
        generate::generators().map(|generator| (generator, generator.id.into(), generator.title.into()));
    let choose = store.with(|state, generator: &Generator| state.recipe = GenerateOptions::new(generator.id));
    let field = |label: &str, value: String, oninput: Callback<InputEvent>| {
        html! { <label>{ label }<input type="number" min="0" required=true {value} {oninput} /></label> }
    };
    let knobs = generator.knobs.iter().map(|knob| {
        let set = store.with(|state, event: InputEvent| {
            _ = state.recipe.params.insert(knob.name.into(), browser::value_of(&event))
        });
        field(knob.label, options.params.get(knob.name).cloned().unwrap_or(knob.default.to_string()), set)
    });
    let set_seed = store
        .with(|state, event: InputEvent| state.recipe.seed = browser::value_of(&event).parse().unwrap_or(0));
    let onsubmit = store.calls(|store, event: SubmitEvent| {
        event.prevent_default();
        let recipe = store.workspace().recipe.clone();
        opening::generate(store, generator.title, recipe, None);
    });
    html! {
        <Modal store={store.clone()} title="Generate an instance">
            <form class="form" {onsubmit}>
                { select("Family", families, generator.id, choose) }
                { knobs.collect::<Html>() }
                if generator.is_randomized {
                    { field("Seed", options.seed.to_string(), set_seed) }
                }
                if let Some(problem) = problem {
                    <p class="problem" role="alert">{ problem }</p>
                }
                <button type="submit" class="primary">{ "Generate" }</button>
            </form>
        </Modal>
    }
}
