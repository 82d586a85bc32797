//! The question before something is deleted. It takes the place of the buttons of that very thing.

use web_sys::HtmlElement;
use yew::prelude::*;

use super::widgets::button;

#[derive(Properties, PartialEq)]
pub(super) struct DeletableProps {
    /// On the button that asks, and on the one that confirms.
    pub(super) action: AttrValue,
    pub(super) question: AttrValue,
    pub(super) delete: Callback<()>,
    /// The other buttons.
    #[prop_or_default]
    pub(super) children: Html,
}

#[component]
pub(super) fn Deletable(DeletableProps { action, question, delete, children }: &DeletableProps) -> Html {
    // None until it has first been asked, so that nothing takes the focus before then.
    let is_asking = use_state_eq(|| None::<bool>);
    let focused = use_node_ref();
    use_effect_with((*is_asking, focused.clone()), |(is_asking, focused)| {
        _ = is_asking.and(focused.cast::<HtmlElement>()).map(|button| button.focus());
    });
    let ask = |asks: bool| {
        let is_asking = is_asking.clone();
        Callback::from(move |_| is_asking.set(Some(asks)))
    };
    if *is_asking != Some(true) {
        return html! {
            <div key="buttons" class="choices">
                { children.clone() }
                <button ref={focused} type="button" class="quiet" onclick={ask(true)}>{ action }</button>
            </div>
        };
    }
    // Cancel stands last, where the second click of a double click falls.
    html! {
        <div key="question" class="choices confirmation" role="alert">
            <b>{ question }</b>
            <span class="danger">{ button(action, delete.reform(drop)) }</span>
            <button ref={focused} type="button" onclick={ask(false)}>{ "Cancel" }</button>
        </div>
    }
}
