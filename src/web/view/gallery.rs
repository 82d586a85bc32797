//! The Examples menu: a blank page and the generators, and then the examples in their groups.

use yew::prelude::*;

use super::widgets::item;
use crate::{
    document::examples::{self, Example},
    web::store::Store,
    workspace::{Dialog, Workspace},
};

pub(super) fn view(store: &Store, _: &Workspace) -> Html {
    let example = |example: &'static Example| {
        item(example.title, example.about, store.on(|workspace| workspace.open_example(example)))
    };
    let group = |&(title, names): &(&'static str, &[&str])| {
        html! {
            <section aria-label={title}>
                <h2>{ title }</h2>
                { names.iter().filter_map(|name| examples::find(name)).map(example).collect::<Html>() }
            </section>
        }
    };
    html! {
        <div class="gallery">
            <section aria-label="Your own">
                <h2>{ "Your own" }</h2>
                { item("Blank", "Start drawing from nothing", store.on(Workspace::open_blank)) }
                { item(
                    "Generate…",
                    "Random graphs, clusters, grids, designs and more",
                    store.on(|workspace| workspace.overlays.open_dialog(Dialog::Generate(None))),
                ) }
            </section>
            { examples::GROUPS.iter().map(group).collect::<Html>() }
        </div>
    }
}
