//! The sheet of keys.

use yew::prelude::*;

use super::dialog::Modal;
use crate::web::{
    keyboard::{ANYWHERE, CLICKER, EDITING, LOOKING, ON_A_SLIDE, POINTING, PRESENTING, RUNNING, Shortcut},
    store::Store,
};

const PRESENTING_TITLE: &str = "Presenting";

pub(super) fn view(store: &Store) -> Html {
    let row = |shortcut: &Shortcut| {
        // The four arrows share their modifier.
        let is_arrows = shortcut.keys[0].starts_with("Shift+");
        let shown = if is_arrows { &["Shift+arrows"] } else { shortcut.keys };
        let keys = shown.iter().map(|keys| html! { <kbd>{ keys.split(' ').next() }</kbd> });
        html! { <div><dt>{ keys.collect::<Html>() }</dt><dd>{ shortcut.does }</dd></div> }
    };
    let table = |(title, tables): (&str, &[&[Shortcut]])| {
        html! {
            <section>
                <h3>{ title }</h3>
                <dl>
                    { tables.iter().copied().flatten().map(row).collect::<Html>() }
                    if title == PRESENTING_TITLE {
                        <div>
                            <dt><kbd>{ "4" }</kbd><kbd>{ "Enter" }</kbd></dt>
                            <dd>{ "Go to slide 4" }</dd>
                        </div>
                    }
                </dl>
            </section>
        }
    };
    let tables = [
        ("Running", &[RUNNING, CLICKER, ANYWHERE][..]),
        ("Looking", &[LOOKING]),
        ("Editing", &[POINTING, EDITING]),
        (PRESENTING_TITLE, &[PRESENTING, ON_A_SLIDE]),
    ];
    html! {
        <Modal store={store.clone()} title="Keyboard shortcuts">
            <div class="shortcuts">{ tables.into_iter().map(table).collect::<Html>() }</div>
        </Modal>
    }
}
