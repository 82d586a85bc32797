//! Small pictures of drawings, to choose among them.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::{measured::Figure, widgets::icon};
use crate::{
    document::Drawing,
    picture::{Look, Palette, Theme, View, Viewport},
    trace::Scene,
    web::{effects::stored_work, store::Store},
    workspace::{
        first_drawing,
        storage::{Stored, Summary},
    },
};

/// More requests would be a blot, and slow to read.
const MOST_REQUESTS: usize = 600;
const SHRINK: f32 = 3.5;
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

#[derive(Properties, PartialEq)]
pub(super) struct StoredDrawingProps {
    pub(super) store: Store,
    pub(super) entry_key: AttrValue,
    pub(super) summary: Summary,
    pub(super) theme: Theme,
    /// What stands there while there is no picture.
    pub(super) children: Html,
}

#[component]
pub(super) fn StoredDrawing(props: &StoredDrawingProps) -> Html {
    let drawing = use_state(|| None::<Drawing>);
    let (setter, store) = (drawing.setter(), props.store.clone());
    use_effect_with((props.entry_key.clone(), props.summary.clone()), move |(key, summary)| {
        let key = key.clone();
        if summary.requests <= MOST_REQUESTS {
            spawn_local(async move {
                let unsaved = store.workspace().autosave().find_unsaved(&key);
                if let Some(unsaved) = unsaved {
                    setter.set(Some(unsaved.snapshot.document.drawing));
                } else if let Ok(Stored::Found(loaded)) = stored_work::load(&key).await {
                    setter.set(Some(loaded.snapshot.document.drawing));
                }
            });
        }
    });
    match &*drawing {
        Some(drawing) => of_drawing("Its drawing", drawing, props.theme.palette(), SHRINK),
        None => props.children.clone(),
    }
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
        <div class="thumbnail of-lesson" aria-hidden="true">
            if let Some(drawing) = &*drawing {
                { of_drawing("Its first picture", drawing, theme.palette(), SHRINK) }
            } else {
                { icon(SLIDE) }
            }
        </div>
    }
}
