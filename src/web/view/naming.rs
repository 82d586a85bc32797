//! The field for a name, and the dialog that names a drawing.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::dialog::Modal;
use crate::{
    web::store::Store,
    workspace::{MOST_NAME_LETTERS, Workspace},
};

pub(super) fn dialog(store: &Store, workspace: &Workspace) -> Html {
    let submit = store.with(|workspace, name: String| {
        workspace.rename(&name);
        workspace.overlays.close_dialog();
    });
    html! {
        <Modal store={store.clone()} title="Name this drawing">
            <NameForm name={workspace.document_name()} {submit} />
            <small>{ "Saved work lists it by this name, and the files that you export take it." }</small>
        </Modal>
    }
}

#[derive(Properties, PartialEq)]
pub(super) struct NameFormProps {
    pub(super) name: AttrValue,
    #[prop_or(AttrValue::Static("Name"))]
    pub(super) label: AttrValue,
    #[prop_or(AttrValue::Static("Save name"))]
    pub(super) action: AttrValue,
    /// Its button is the one that most users want.
    #[prop_or(true)]
    pub(super) is_main: bool,
    #[prop_or(true)]
    pub(super) takes_focus: bool,
    pub(super) submit: Callback<String>,
}

#[component]
pub(super) fn NameForm(props: &NameFormProps) -> Html {
    let field = use_node_ref();
    use_effect_with((field.clone(), props.name.clone(), props.takes_focus), |(field, name, takes_focus)| {
        // After a slow render this runs late, and the user may have begun to type.
        let is_untouched = |input: &HtmlInputElement| input.value() == name.as_str();
        if let Some(input) = field.cast().filter(|_| *takes_focus).filter(is_untouched) {
            _ = input.focus();
            input.select();
        }
    });
    let typed = field.clone();
    let onsubmit = props.submit.reform(move |event: SubmitEvent| {
        event.prevent_default();
        typed.cast::<HtmlInputElement>().map(|input| input.value()).unwrap_or_default()
    });
    html! {
        <form class="naming" {onsubmit}>
            <input
                ref={field}
                type="text"
                ~defaultValue={props.name.to_string()}
                aria-label={&props.label}
                placeholder={&props.label}
                autofocus={props.takes_focus}
                required=true
                maxlength={MOST_NAME_LETTERS.to_string()}
            />
            <button type="submit" class={classes!(props.is_main.then_some("primary"))}>
                { &props.action }
            </button>
        </form>
    }
}
