//! The Export menu.

use yew::prelude::*;

use super::widgets::button;
use crate::{
    files::{Output, outputs},
    web::{effects::saving, state::State, store::Store},
};

pub(super) fn menu(store: &Store, state: &State) -> Html {
    let is_solved = state.is_run_current() && state.outcome().is_some_and(|outcome| outcome.cost.is_some());
    let offer = |output: &'static Output| {
        button(output.title, store.calls(move |store, _| saving::export(store, output)))
    };
    html! {
        <>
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
