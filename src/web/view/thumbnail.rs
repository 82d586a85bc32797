//! Small pictures of drawings, to choose among them.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::{measured::Figure, widgets::icon};
use crate::{
    document::Drawing,
    picture::{Look, Palette, Theme, View, Viewport},
    trace::Scene,
    web::{effects::stored_work, store::Store},
    workspace::{first_drawing, storage::Summary},
};

/// More requests would be a blot, and slow to read.
const MOST_REQUESTS: usize = 600;
const SHRINK: f32 = 3.5;
const GRAPH: &str = "M10 4 4 15h12zM10 4v7M4 15l6-4 6 4";
const SLIDE: &str = "M3 4h14v9H3zM10 13v3M7 16h6M6 7h8M6 10h5";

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

#[derive(Clone, PartialEq)]
pub(super) struct SavedRow {
    pub(super) store: Store,
    pub(super) key: String,
    pub(super) summary: Summary,
}

/// None until it has been read, and for a large one.
#[hook]
pub(super) fn use_drawing(row: &SavedRow) -> Option<Drawing> {
    let drawing = use_state(|| None);
    let setter = drawing.setter();
    use_effect_with(row.clone(), move |row| {
        let SavedRow { store, key, summary } = row.clone();
        if summary.requests <= MOST_REQUESTS {
            spawn_local(async move {
                let latest = stored_work::latest(&store, &key).await;
                setter.set(latest.ok().map(|(snapshot, _)| snapshot.document.drawing));
            });
        }
    });
    (*drawing).clone()
}

#[derive(Properties, PartialEq)]
pub(super) struct StoredDrawingProps {
    pub(super) row: SavedRow,
    pub(super) theme: Theme,
}

#[component]
pub(super) fn StoredDrawing(StoredDrawingProps { row, theme }: &StoredDrawingProps) -> Html {
    let drawing = use_drawing(row);
    let picture = drawing.map(|drawing| of_drawing("Its drawing", &drawing, theme.palette(), SHRINK));
    html! { <div class="thumbnail">{ picture.unwrap_or_else(|| icon(GRAPH)) }</div> }
}

#[derive(Properties, PartialEq)]
pub(super) struct LessonPictureProps {
    pub(super) text: AttrValue,
    pub(super) theme: Theme,
}

#[component]
pub(super) fn LessonPicture(LessonPictureProps { text, theme }: &LessonPictureProps) -> Html {
    let drawing = use_memo(text.clone(), |text| {
        first_drawing(text).filter(|drawing| (1..=MOST_REQUESTS).contains(&drawing.instance.request_count()))
    });
    html! {
        <div class="thumbnail" aria-hidden="true">
            if let Some(drawing) = &*drawing {
                { of_drawing("Its first picture", drawing, theme.palette(), SHRINK) }
            } else {
                { icon(SLIDE) }
            }
        </div>
    }
}
