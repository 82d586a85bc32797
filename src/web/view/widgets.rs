//! Controls that several panels use.

use web_sys::HtmlElement;
use yew::prelude::*;

use crate::{
    model::ChannelId,
    picture::Palette,
    web::{browser, store::Store},
    workspace::{Fold, Menu, Workspace},
};

pub(super) const ENLARGE: &str = "M12 4h4v4M16 4l-4.500 4.500M8 16H4v-4M4 16l4.500-4.500";
pub(super) const CROSS: &str = "m6 6 8 8M14 6l-8 8";

/// A hint of ours, with "tap" for "click" on a touch screen. It must hold none of the user's words.
pub(super) fn for_pointer(hint: &str) -> String {
    if browser::is_touched() { hint.replace("Click", "Tap").replace("click", "tap") } else { hint.into() }
}

pub(super) fn button(text: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {onclick}>{ text }</button> }
}

/// It has no border, and so does not compete with the main one beside it.
pub(super) fn quiet_button(text: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" class="quiet" {onclick}>{ text }</button> }
}

/// An entry of a menu.
pub(super) fn item(title: &str, about: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" class="item" {onclick}><b>{ title }</b><small>{ about }</small></button> }
}

/// `path` is stroked in a box of 20 by 20.
pub(super) fn icon(path: &'static str) -> Html {
    html! { <svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d={path} /></svg> }
}

pub(super) fn icon_button(
    name: &'static str,
    path: &'static str,
    is_enabled: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! {
        <button type="button" class="square" aria-label={name} title={name} disabled={!is_enabled} {onclick}>
            { icon(path) }
        </button>
    }
}

/// A row of buttons of which one is pressed.
pub(super) fn segments<T: Copy + PartialEq + 'static>(
    name: &'static str,
    choices: &[(T, &str)],
    current: T,
    choose: Callback<T>,
) -> Html {
    let buttons =
        choices.iter().map(|&(value, text)| segment(text, value == current, choose.reform(move |_| value)));
    html! { <div class="segments" role="group" aria-label={name}>{ buttons.collect::<Html>() }</div> }
}

fn segment(text: &str, is_pressed: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" aria-pressed={is_pressed.to_string()} {onclick}>{ text }</button> }
}

#[derive(Properties, PartialEq)]
struct SelectProps {
    name: AttrValue,
    /// Each value with its text.
    options: Vec<(String, String)>,
    current: usize,
    choose: Callback<usize>,
}

#[component]
fn Select(props: &SelectProps) -> Html {
    let node = use_node_ref();
    // Once the user has chosen, the `selected` attribute no longer moves the choice.
    let (element, current) = (node.clone(), props.current);
    use_effect(move || {
        // Setting it repaints the control, even if nothing changes.
        if let Some(select) = element.cast::<web_sys::HtmlSelectElement>()
            && select.selected_index() != current as i32
        {
            select.set_selected_index(current as i32);
        }
    });
    let onchange = props.choose.reform(|event: Event| {
        event.target_unchecked_into::<web_sys::HtmlSelectElement>().selected_index() as usize
    });
    let options =
        props.options.iter().map(|(value, text)| html! { <option value={value.clone()}>{ text }</option> });
    html! {
        <select ref={node} aria-label={&props.name} title={&props.name} {onchange}>
            { options.collect::<Html>() }
        </select>
    }
}

/// A menu of `(value, key, text)`; the key names the option for scripts.
pub(super) fn select<T: Copy + 'static>(
    name: &'static str,
    choices: impl IntoIterator<Item = (T, String, String)>,
    current: &str,
    choose: Callback<T>,
) -> Html {
    let (values, options): (Vec<T>, Vec<_>) =
        choices.into_iter().map(|(value, key, text)| (value, (key, text))).unzip();
    let current = options.iter().position(|option| option.0 == current).unwrap_or(0);
    html! { <Select {name} {options} {current} choose={choose.reform(move |index: usize| values[index])} /> }
}

#[derive(Properties, PartialEq)]
pub(super) struct NumberFieldProps {
    pub(super) name: AttrValue,
    pub(super) value: AttrValue,
    /// Takes what has been typed so far, or says what it must be.
    pub(super) offer: Callback<String, Result<(), String>>,
    /// Hears why the text was refused, when the user leaves it so.
    pub(super) complain: Callback<String>,
}

/// Takes effect as it is typed, and leaves half-typed text alone.
#[component]
pub(super) fn NumberField(props: &NumberFieldProps) -> Html {
    let draft = use_state(|| None::<(String, Option<String>)>);
    let oninput = {
        let (draft, offer) = (draft.clone(), props.offer.clone());
        move |event: InputEvent| {
            let text = browser::value_of(&event);
            draft.set(Some((text.clone(), offer.emit(text).err())));
        }
    };
    let onblur = {
        let (draft, complain, name) = (draft.clone(), props.complain.clone(), props.name.clone());
        move |_| {
            if let Some((text, Some(wanted))) = &*draft {
                complain.emit(format!("{name} must be {wanted}, not “{text}”."));
            }
            draft.set(None);
        }
    };
    let onkeydown = |event: KeyboardEvent| {
        if event.key() == "Enter" {
            _ = event.target_unchecked_into::<HtmlElement>().blur();
        }
    };
    let (text, is_invalid) =
        draft.as_ref().map_or((props.value.to_string(), false), |d| (d.0.clone(), d.1.is_some()));
    let style = format!("width: {}ch", text.len().clamp(2, 20) + 2);
    html! {
        <input
            type="text"
            class="number"
            inputmode="decimal"
            autocomplete="off"
            aria-label={&props.name}
            aria-invalid={is_invalid.to_string()}
            {style}
            value={text}
            {oninput}
            {onblur}
            {onkeydown}
        />
    }
}

/// A button that unfolds something, and folds it again.
pub(super) fn unfolder(store: &Store, workspace: &Workspace, fold: Fold, text: &str) -> Html {
    let is_unfolded = workspace.overlays.is_unfolded(fold);
    let onclick = store.on(move |workspace| workspace.overlays.set_unfolded(fold, !is_unfolded));
    html! {
        <button type="button" class="unfolder" aria-expanded={is_unfolded.to_string()} {onclick}>
            { text }
        </button>
    }
}

/// A button, and the panel that it opens below itself.
pub(super) fn dropdown(
    store: &Store,
    workspace: &Workspace,
    menu: Menu,
    text: &str,
    panel: impl FnOnce() -> Html,
) -> Html {
    dropdown_with(
        store,
        workspace,
        menu,
        text,
        store.on(move |workspace| workspace.overlays.toggle_menu(menu)),
        panel,
    )
}

/// The same, where the button does more than open it.
pub(super) fn dropdown_with(
    store: &Store,
    workspace: &Workspace,
    menu: Menu,
    text: &str,
    onclick: Callback<MouseEvent>,
    panel: impl FnOnce() -> Html,
) -> Html {
    let is_open = workspace.overlays.menu() == Some(menu);
    html! {
        <div class="dropdown">
            <button
                type="button"
                class="opener"
                aria-expanded={is_open.to_string()}
                {onclick}
            >
                { text }
            </button>
            if is_open {
                <div class="backdrop" onclick={store.on(|workspace| workspace.overlays.close_menu())} />
                <div class="panel">{ panel() }</div>
            }
        </div>
    }
}

pub(super) fn channel_badge(palette: &Palette, channel: ChannelId) -> Html {
    let colour = palette.channel(channel);
    html! {
        <span class="badge" style={format!("background: {colour}; color: {}", colour.for_text())}>
            { channel.number() }
        </span>
    }
}
