//! The picture, and the pointer events on it.

use std::rc::Rc;

use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::{
    lane_overlay, later,
    measured::{place, place_in, use_size},
    widgets::icon_button,
};
use crate::{
    model::{Point, TopicId},
    picture::{Picture, Target, View},
    web::{browser, deferred::deferred, paint::Sheet, store::Store},
    workspace::{Tool, Touch, Workspace},
};

const FIT: &str = "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4";

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let is_one_graph = workspace.stage.shows_one_graph();
    let cursor = match (workspace.editor.tool(), workspace.editor.pointing().hover, is_one_graph) {
        (Tool::Pan, ..) | (Tool::Move, Some(Target::Topic(_)), true) => "grab",
        (Tool::Draw, _, true) => "crosshair",
        (_, Some(_), _) => "pointer",
        _ => "default",
    };
    let view = View::ALL.iter().find(|view| view.0 == workspace.stage.view()).map_or("", |view| view.2);
    let picture = match deferred!(Tools, fn(&Workspace) -> Rc<Picture>, Workspace::picture).get() {
        Some(draw) => Some(draw(workspace)),
        None => workspace.plain_picture(),
    };
    let is_missing = picture.is_none();
    let picture = picture.unwrap_or_default();
    let lane_overlay = lane_overlay::view(store, workspace, &picture);
    html! {
        <div class={classes!("stage-frame", workspace.stage.shows_cost().then_some("with-cost"))}>
            <Surface
                store={store.clone()}
                {cursor}
                name={format!("{view} view of {}", workspace.document().title)}
            >
                <Sheet
                    {picture}
                    is_settling={workspace.documents.wanted_layout().is_some()}
                    is_dragged={workspace.editor.is_carrying()}
                />
            </Surface>
            { lane_overlay }
            if !workspace.stage.is_fitted() {
                { icon_button("Fit to view", FIT, true, store.on(|workspace| workspace.stage.fit())) }
            }
            if is_missing { { later::placeholder() } }
            { workspace.editor.renaming().map(|topic| renaming(store, workspace, topic)).unwrap_or_default() }
        </div>
    }
}

fn renaming(store: &Store, workspace: &Workspace, topic: TopicId) -> Html {
    let (size, at) = (workspace.stage.size(), workspace.stage.place_of(topic));
    let at = if workspace.stage.shows_one_graph() { at } else { size * 0.5 };
    let at = Point::new(at.x.min(size.x - 90.0).max(90.0), at.y.min(size.y - 20.0).max(20.0));
    html! {
        <NameField
            key={topic.0}
            store={store.clone()}
            label={workspace.instance().label(topic).to_owned()}
            {at}
        />
    }
}

#[derive(Properties, PartialEq)]
struct NameFieldProps {
    store: Store,
    label: String,
    at: Point,
}

#[component]
fn NameField(props: &NameFieldProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), props.label.clone()), |(node, label)| {
        if let Some(input) = node.cast::<HtmlInputElement>() {
            input.set_value(label);
            _ = input.focus();
            input.select();
        }
    });
    let onkeydown = props.store.with(|workspace, event: KeyboardEvent| {
        if event.key() == "Enter" && !event.is_composing() {
            workspace.finish_renaming(browser::value_of(&event));
        }
    });
    html! {
        <input
            ref={node}
            type="text"
            class="name-field"
            aria-label="Topic name"
            {onkeydown}
            style={format!("left: {}px; top: {}px", props.at.x, props.at.y)}
            onblur={props.store.with(|workspace, event: FocusEvent| {
                workspace.finish_renaming(browser::value_of(&event))
            })}
        />
    }
}

pub(super) fn touch_of(event: &PointerEvent, stage: &Element) -> Touch {
    Touch {
        id: event.pointer_id(),
        at: place_in(event, stage),
        is_finger: event.pointer_type() == "touch",
        adds: event.shift_key() || event.ctrl_key() || event.meta_key(),
        pans: event.button() == 1,
    }
}

#[derive(Properties, PartialEq)]
struct SurfaceProps {
    store: Store,
    cursor: &'static str,
    name: String,
    children: Html,
}

#[component]
fn Surface(props: &SurfaceProps) -> Html {
    let (node, store) = (use_node_ref(), &props.store);
    let resize = store.with(|workspace, size| {
        workspace.projector.set_handheld(browser::is_handheld());
        workspace.stage.resize(size)
    });
    use_size(&node, resize);
    use_effect_with((node.clone(), store.clone()), |(node, store)| {
        // Yew's own listener is passive, and could not keep the page from scrolling.
        let (store, stage) = (store.clone(), node.clone());
        let options = gloo_events::EventListenerOptions::enable_prevent_default();
        let listener = node.get().map(|target| {
            gloo_events::EventListener::new_with_options(&target, "wheel", options, move |event| {
                event.prevent_default();
                let event: &WheelEvent = wasm_bindgen::JsCast::unchecked_ref(event);
                // A pinch on a touchpad comes as small turns with Ctrl.
                let unit = if event.delta_mode() != 0 {
                    30.0
                } else if event.ctrl_key() {
                    4.0
                } else {
                    1.0
                };
                let by = Point::new(event.delta_x() as f32, event.delta_y() as f32) * unit;
                store.update(|workspace| {
                    workspace.stage.turn_wheel(place(event, &stage), by, event.ctrl_key())
                });
            })
        });
        move || drop(listener)
    });
    let handler = |act: fn(&Store, &PointerEvent, Touch)| {
        let node = node.clone();
        store.calls(move |store, event: PointerEvent| {
            let Some(stage) = node.cast::<Element>() else { return };
            if event.type_() == "pointerdown" {
                _ = stage.set_pointer_capture(event.pointer_id());
            }
            act(store, &event, touch_of(&event, &stage));
        })
    };
    let onpointerdown = handler(|store, event, touch| {
        if event.button() < 2 {
            store.update(|workspace| workspace.press(touch));
        }
    });
    let onpointermove = handler(|store, _, touch| {
        if store.workspace().editor.heeds(touch, &store.workspace().stage) {
            store.update(|workspace| workspace.point_at(touch));
        }
    });
    let clicked = node.clone();
    let ondblclick =
        store.with(move |workspace, event: MouseEvent| workspace.begin_renaming_at(place(&event, &clicked)));
    html! {
        <div
            ref={node.clone()}
            class="stage"
            data-testid="stage"
            role="img"
            tabindex="0"
            aria-label={props.name.clone()}
            style={format!("cursor: {}", props.cursor)}
            {onpointerdown}
            {onpointermove}
            {ondblclick}
            onpointerup={handler(|store, _, touch| store.update(|workspace| workspace.release(touch)))}
            onpointercancel={store.on(|workspace| workspace.editor.drop_gesture())}
            onpointerleave={store.on(|workspace| workspace.editor.hover(None))}
        >
            { props.children.clone() }
        </div>
    }
}
