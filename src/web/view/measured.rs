//! Pictures that are drawn to the size of their box.

use std::rc::Rc;

use wasm_bindgen::{JsCast, closure::Closure};
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use crate::{
    model::Point,
    picture::{Picture, Signs, Target},
    web::{browser, paint::Sheet},
};

fn screen_of(element: &Element) -> Option<Element> {
    element.closest(".slide-page, .presenting").ok()?
}

/// As `Projector::is_for_a_room`, for a figure, which has no workspace to ask.
fn is_for_a_room(element: &Element) -> bool {
    element.closest(".presenting").is_ok_and(|screen| screen.is_some()) && !browser::is_handheld()
}

/// On a slide and for the projector a picture is drawn small and shown large, so that all in it grows
/// together.
fn enlargement(element: &Element) -> f32 {
    let Some(screen) = screen_of(element) else { return 1.0 };
    (screen.client_width() as f32 / 720.0).min(screen.client_height() as f32 / 540.0).max(1.0)
}

/// Reports an element's size, at first and whenever it changes.
#[hook]
pub(super) fn use_size(node: &NodeRef, report: Callback<Point>) {
    use_effect_with(node.clone(), move |node| {
        let element: Element = node.cast().expect("the element is mounted");
        let measured = element.clone();
        let measure = Closure::<dyn Fn()>::new(move || {
            report.emit(
                Point::new(measured.client_width() as f32, measured.client_height() as f32)
                    * (1.0 / enlargement(&measured)),
            );
        });
        let observer =
            ResizeObserver::new(measure.as_ref().unchecked_ref()).expect("browsers can observe sizes");
        observer.observe(&element);
        move || {
            observer.disconnect();
            drop(measure);
        }
    });
}

/// Where an event falls within an element.
pub(super) fn place(event: &MouseEvent, node: &NodeRef) -> Point {
    node.cast().map(|element| place_in(event, &element)).unwrap_or_default()
}

pub(super) fn place_in(event: &MouseEvent, element: &Element) -> Point {
    let corner = element.get_bounding_client_rect();
    let (x, y) = (f64::from(event.client_x()) - corner.left(), f64::from(event.client_y()) - corner.top());
    Point::new(x as f32, y as f32) * (1.0 / enlargement(element))
}

#[derive(Properties, PartialEq)]
pub(super) struct FigureProps {
    pub(super) name: AttrValue,
    pub(super) draw: Callback<Point, Picture>,
    #[prop_or_default]
    pub(super) choose: Callback<Target>,
    /// Is told what the picture's key must explain.
    #[prop_or_default]
    pub(super) explain: Option<Callback<Signs>>,
}

#[component]
pub(super) fn Figure(props: &FigureProps) -> Html {
    let (node, size) = (use_node_ref(), use_state_eq(Point::default));
    let setter = size.setter();
    use_size(&node, Callback::from(move |size| setter.set(size)));
    let picture = if size.x > 40.0 && size.y > 40.0 { props.draw.emit(*size) } else { Picture::default() };
    let is_projected = node.cast::<Element>().is_some_and(|element| is_for_a_room(&element));
    let picture = Rc::new(if is_projected { picture.legible() } else { picture });
    props.explain.iter().for_each(|explain| explain.emit(Signs::of(&picture)));
    let (shown, clicked, choose) = (picture.clone(), node.clone(), props.choose.clone());
    let onclick = move |event: MouseEvent| {
        shown.hit(place(&event, &clicked), 12.0).into_iter().for_each(|target| choose.emit(target))
    };
    html! {
        <div ref={node} class="drawn" role="img" aria-label={&props.name} {onclick}><Sheet {picture} /></div>
    }
}
