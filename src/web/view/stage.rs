//! The picture, with its tools above it and its key below.

use web_sys::Element;
use yew::prelude::*;

use super::{
    measured::{place, use_size},
    widgets::{icon_button, segments},
};
use crate::{
    model::ChannelId,
    picture::Target,
    trace::TopicMark,
    web::{
        paint::Sheet,
        state::{State, Tool},
        store::Store,
    },
};

const UNDO: &str = "M7 4 3 8l4 4M3 8h9a4 4 0 0 1 0 8H9";
const REDO: &str = "m13 4 4 4-4 4M17 8H8a4 4 0 0 0 0 8h3";

pub(super) fn view(store: &Store, state: &State) -> Html {
    let tools = [(Tool::Move, "Move"), (Tool::Draw, "Draw"), (Tool::Erase, "Erase")];
    let cursor = match (state.editor.tool, state.pointing.hover) {
        (Tool::Draw, _) => "crosshair",
        (Tool::Move, Some(Target::Topic(_))) => "grab",
        (_, Some(_)) => "pointer",
        _ => "default",
    };
    html! {
        <>
            <div class="stage-tools">
                { segments("Tool", &tools, state.editor.tool, store.with(|state, tool| state.editor.tool = tool)) }
                { icon_button("Undo", UNDO, state.history.can_undo(), store.on(State::undo)) }
                { icon_button("Redo", REDO, state.history.can_redo(), store.on(State::redo)) }
            </div>
            <Surface store={store.clone()} {cursor} name={format!("Graph of {}", state.document.title)}>
                <Sheet picture={state.picture()} />
            </Surface>
            <div class="key">{ key(state) }</div>
        </>
    }
}

fn key(state: &State) -> Html {
    let hint = match state.editor.tool {
        Tool::Move => None,
        Tool::Draw => {
            Some("Click empty space to add a topic. Drag from one topic to another to add a request.")
        }
        Tool::Erase => Some("Click a topic or a request to delete it."),
    };
    if let Some(hint) = hint {
        return html! { <span>{ hint }</span> };
    }
    let working_copy = state.player().and_then(|player| player.aside().working_copy.as_deref());
    let has_coins =
        state.instance().topics().next().is_some_and(|topic| state.scene().mark(topic) != TopicMark::Plain);
    html! {
        <>
            <span>{ super::widgets::channel_badge(state.theme.palette(), ChannelId(0)) }{ "on channel 1" }</span>
            <span><i class="rule" />{ "unplaced request" }</span>
            if let Some(name) = working_copy {
                <span><i class="rule dashed" />{ format!("deleted from {name}") }</span>
                <span><b class="tag">{ "3" }</b>{ format!("degree in {name}") }</span>
            }
            if state.has_rack() {
                <span><b class="tag coin lit">{ "B" }</b>{ "joined server B" }</span>
                <span><b class="tag coin lit">{ "?" }</b>{ "claims a seat" }</span>
                <span>{ "Click a topic or a server to look inside." }</span>
            }
            if has_coins {
                <span><b class="tag coin lit">{ "H" }</b><b class="tag coin">{ "T" }</b>{ "this channel’s coins" }</span>
            }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct SurfaceProps {
    store: Store,
    cursor: &'static str,
    name: String,
    children: Html,
}

/// Reports its size and its pointer events.
#[component]
fn Surface(props: &SurfaceProps) -> Html {
    let node = use_node_ref();
    let store = &props.store;
    use_size(&node, store.with(State::resize));
    let (pressed, moved, released) = (node.clone(), node.clone(), node.clone());
    let onpointerdown = store.calls(move |store, event: PointerEvent| {
        if event.button() == 0 {
            _ = pressed.cast::<Element>().map(|stage| stage.set_pointer_capture(event.pointer_id()));
            store.update(|state| state.press(place(&event, &pressed)));
        }
    });
    let onpointermove = store.calls(move |store, event: PointerEvent| {
        let at = place(&event, &moved);
        let is_news =
            store.state().editor.is_busy() || store.state().hit(at, 8.0) != store.state().pointing.hover;
        if is_news {
            store.update(|state| state.point_at(at));
        }
    });
    html! {
        <div ref={node} class="stage" data-testid="stage" role="img" aria-label={props.name.clone()}
            style={format!("cursor: {}", props.cursor)} {onpointerdown} {onpointermove}
            onpointerup={store.with(move |state, event: PointerEvent| state.release(place(&event, &released)))}
            onpointerleave={store.on(|state| state.pointing.hover = None)}>
            { props.children.clone() }
        </div>
    }
}
