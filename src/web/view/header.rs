//! The top row: the name, and getting instances in.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::widgets::{button, dropdown, segments};
use crate::{
    document::examples,
    web::{
        browser,
        effects::opening,
        state::{Dialog, Menu, State, Tab},
        store::Store,
    },
};

pub(super) fn view(store: &Store, state: &State) -> Html {
    let on_file = store.calls(|store, event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            opening::file(store, file);
        }
        // So that choosing the same file again counts as a change.
        input.set_value("");
    });
    let choose_file = Callback::from(|_| {
        browser::find("[data-testid=file-input]").into_iter().for_each(|input| input.click())
    });
    html! {
        <div class="bar top">
            <h1>{ "Channel Lab" }</h1>
            <nav>{ segments("Tab", &[(Tab::Step, "Step"), (Tab::Hardness, "Hardness")], state.tab, store.with(State::choose_tab)) }</nav>
            <div class="actions">
                { dropdown(store, state, Menu::Examples, "Examples", || example_list(store)) }
                { button("Open…", choose_file) }
                <input type="file" hidden=true data-testid="file-input" onchange={on_file} />
            </div>
        </div>
    }
}

fn example_list(store: &Store) -> Html {
    let item = |example: &'static examples::Example| {
        html! {
            <button type="button" class="item" onclick={store.on(|state| state.open(example.open(), 0))}>
                <b>{ example.title }</b><small>{ example.about }</small>
            </button>
        }
    };
    html! {
        <div class="gallery">
            { examples::ALL.iter().map(item).collect::<Html>() }
            <button type="button" class="item" onclick={store.on(|state| (state.menu, state.dialog) = (None, Some(Dialog::Generate(None))))}>
                <b>{ "Generate…" }</b><small>{ "Random graphs, clusters, grids, designs and more" }</small>
            </button>
        </div>
    }
}
