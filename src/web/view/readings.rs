//! The fair readings of an ambiguous file, side by side.

use yew::prelude::*;

use super::thumbnail;
use crate::{
    document::Drawing,
    formats::Choice,
    model::words::{count, shortened},
    web::{effects::opening, store::Store},
    workspace::{OpenedTable, Workspace},
};

const MOST_LISTED: usize = 4;

pub(super) fn view(store: &Store, workspace: &Workspace, table: &OpenedTable) -> Html {
    let card = |(index, (choice, sketch)): (usize, (&Choice, &Drawing))| {
        let (table, options) = (table.clone(), choice.options.clone());
        let onclick = store.calls(move |store, _| match index {
            0 => store.update(|workspace| workspace.overlays.keep_reading()),
            _ => opening::again(store, table.clone(), options.clone()),
        });
        let sizes = format!("{}, {}", count(choice.topics, "topic"), count(choice.requests, "request"));
        html! {
            <button type="button" class="reading" aria-pressed={(index == 0).to_string()} {onclick}>
                <b>{ &choice.about }</b>
                { thumbnail::of_drawing("Its first requests", sketch, workspace.theme().palette(), 2.4) }
                <span class="listed">{ listed(choice) }</span>
                <small>{ sizes }{ (index == 0).then_some(" · on screen") }</small>
            </button>
        }
    };
    let cards = table.preview.choices.iter().zip(table.sketches.iter()).enumerate().map(card);
    html! {
        <div class="readings-offered" role="group" aria-label="Readings" data-testid="alternatives">
            { cards.collect::<Html>() }
        </div>
    }
}

fn listed(choice: &Choice) -> Html {
    let lines = choice.first_requests.iter().take(MOST_LISTED).map(|names| shortened(&names.join(", "), 60));
    let more = (choice.requests > MOST_LISTED).then(|| "…".to_owned());
    lines.chain(more).map(|line| html! { <span>{ line }</span> }).collect()
}
