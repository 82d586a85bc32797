//! Small pictures of drawings, to choose among them.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::measured::Figure;
use crate::{
    document::Drawing,
    picture::{Look, Palette, Theme, View, Viewport},
    trace::Scene,
    web::effects::stored_work,
    workspace::storage::{Stored, Summary},
};

/// More requests would be a blot, and slow to read.
const MOST_REQUESTS: usize = 600;

/// It is drawn `shrink` times as large as it is shown, since discs and margins have a least size.
pub(super) fn of_drawing(
    name: &'static str,
    drawing: &Drawing,
    palette: &'static Palette,
    shrink: f32,
) -> Html {
    let drawing = drawing.clone();
    let draw = move |size| {
        let scene = Scene::new(drawing.instance.clone());
        let look = Look { has_labels: false, ..Look::plain(&scene, &drawing.positions, palette) };
        View::Graph.draw(look, Viewport::default(), size * shrink)
    };
    html! { <Figure {name} {draw} /> }
}

#[derive(Properties, PartialEq)]
pub(super) struct StoredDrawingProps {
    pub(super) entry_key: AttrValue,
    pub(super) summary: Summary,
    pub(super) theme: Theme,
    /// What stands there while there is no picture.
    pub(super) children: Html,
}

#[component]
pub(super) fn StoredDrawing(props: &StoredDrawingProps) -> Html {
    let drawing = use_state(|| None::<Drawing>);
    let setter = drawing.setter();
    use_effect_with((props.entry_key.clone(), props.summary.clone()), move |(key, summary)| {
        let key = key.clone();
        if summary.requests <= MOST_REQUESTS {
            spawn_local(async move {
                if let Ok(Stored::Found(loaded)) = stored_work::load(&key).await {
                    setter.set(Some(loaded.snapshot.document.drawing));
                }
            });
        }
    });
    match &*drawing {
        Some(drawing) => of_drawing("Its drawing", drawing, props.theme.palette(), 3.5),
        None => props.children.clone(),
    }
}
