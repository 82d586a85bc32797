//! The draft's slides as thumbnails, to choose, reorder, copy and delete.

use std::iter::once;

use yew::prelude::*;

use crate::{
    teaching::lesson::{self, Version},
    web::{
        store::Store,
        view::{
            in_view::InView,
            stills::Thumbnail,
            widgets::{icon_button, select},
        },
    },
    workspace::{LessonEditor, Workspace},
};

const ADD: &str = "M10 4v12M4 10h12";
const UP: &str = "M10 16V4M5 9l5-5 5 5";
const DOWN: &str = "M10 4v12M5 11l5 5 5-5";
const COPY: &str = "M7 7h9v9H7zM4 13V4h9";
const DELETE: &str = "M4 6h12M8 6V4h4v2M6 6l.700 10h6.600L14 6";
/// What a drag carries, so that no dragged text passes for a slide.
const DRAGGED: &str = "application/x-channel-lab-slide";

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let editor = &workspace.lesson_editor;
    let (sections, slide) = (editor.sections(), editor.slide());
    let edit = |action: fn(&mut LessonEditor)| store.on(move |workspace| workspace.edit_slides(action));
    let move_to = |to: usize| store.on(move |workspace| workspace.edit_slides(|it| it.move_slide(slide, to)));
    let has_others = sections.len() > 1;
    let row = |(index, section): (usize, &&str)| {
        row(
            store,
            workspace,
            index,
            lesson::title_of_section(section),
            editor.fault_of_slide(index).is_some(),
        )
    };
    html! {
        <div class="editor-slides">
            <div class="choices" role="group" aria-label="This slide">
                { icon_button("Add a slide", ADD, true, edit(LessonEditor::add_blank_slide)) }
                { icon_button("Copy the slide", COPY, !sections.is_empty(), edit(LessonEditor::copy_slide)) }
                { icon_button("Move the slide up", UP, slide > 0, move_to(slide.saturating_sub(1))) }
                { icon_button("Move the slide down", DOWN, slide + 1 < sections.len(), move_to(slide + 1)) }
                { icon_button("Delete the slide", DELETE, has_others, edit(LessonEditor::delete_slide)) }
            </div>
            <ol aria-label="Slides">{ for sections.iter().enumerate().map(row) }</ol>
            <InView selector=".editor-slides [aria-current]" moment={slide.to_string()} />
            if Version::of(workspace.drafts.current().text()) == Ok(Version::Three) { { taking(store) } }
        </div>
    }
}

fn row(store: &Store, workspace: &Workspace, index: usize, title: &str, is_faulty: bool) -> Html {
    let editor = &workspace.lesson_editor;
    let (lesson, good_index) = editor.last_good(index).unzip();
    let ondragstart = move |event: DragEvent| {
        _ = event.data_transfer().map(|data| data.set_data(DRAGGED, &index.to_string()));
    };
    let ondrop = store.with(move |workspace, event: DragEvent| {
        let from = event.data_transfer().and_then(|data| data.get_data(DRAGGED).ok()?.parse().ok());
        if let Some(from) = from {
            event.prevent_default();
            workspace.edit_slides(|editor| editor.move_slide(from, index));
        }
    });
    html! {
        <li draggable="true" {ondragstart} ondragover={|event: DragEvent| event.prevent_default()} {ondrop}>
            <button
                type="button"
                class={classes!(is_faulty.then_some("faulty"))}
                aria-current={(index == editor.slide()).then_some("true")}
                aria-label={format!("Slide {}: {title}", index + 1)}
                title={title.to_owned()}
                onclick={store.on(move |workspace| workspace.lesson_editor.choose_slide(index))}
            >
                <b>{ index + 1 }</b>
                <Thumbnail {lesson} index={good_index.unwrap_or(index)} theme={workspace.theme()} />
            </button>
        </li>
    }
}

fn taking(store: &Store) -> Html {
    const NAME: &str = "Take a slide from the course";
    let slides = lesson::course_slides()
        .map(|(number, id, title)| (id, id.into(), format!("{number} · {}", lesson::without_markup(title))));
    let choose = store.with(|workspace, id: &str| {
        if !id.is_empty() {
            workspace.edit_slides(|editor| editor.add_slide(&format!("% slide {id}")));
        }
    });
    select(NAME, once(("", String::new(), "Take a course slide".into())).chain(slides), "", choose)
}
