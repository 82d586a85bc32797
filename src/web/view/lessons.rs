//! The list of lessons, and the slide of the one under way.

use yew::prelude::*;

use super::{
    header::choose_file,
    maths,
    widgets::{CROSS, button, icon_button},
};
use crate::{
    model::words,
    teaching::{
        lesson::{self, Block, BlockKind},
        prose::Inline,
    },
    web::{effects::stored_work, store::Store},
    workspace::{LessonPlace, Workspace},
};

pub(super) fn list(store: &Store, workspace: &Workspace) -> Html {
    let own = workspace.saved_work().unwrap_or_default().into_iter().filter_map(|row| {
        let title = row.content.ok().filter(|summary| summary.is_lesson)?.title;
        let onclick = store.calls(move |store, _| stored_work::open(store, &row.key));
        Some(html! {
            <button type="button" class="card lesson-card" {onclick}>
                <small>{ "Your lesson" }</small>
                <b>{ title }</b>
            </button>
        })
    });
    let card = |(text, number): (&&'static str, usize)| {
        let (title, about) = lesson::heading(text);
        html! {
            <button
                type="button"
                class="card lesson-card"
                onclick={store.on(move |workspace| workspace.start_built_in_lesson(number))}
            >
                <small>{ format!("Lesson {number}") }</small>
                <b>{ title }</b>
                <span>{ about }</span>
            </button>
        }
    };
    html! {
        <>
            <div class="lesson-list">
                { lesson::BUILT_IN.iter().zip(1..).map(card).chain(own).collect::<Html>() }
            </div>
            <p class="choices own-lesson">
                { button("Open your own lesson…", choose_file()) }
                <small>
                    { "A text file that starts with “% channel-lab lesson 1”. In a lesson, Page Down and \
                       Page Up drive everything." }
                </small>
            </p>
        </>
    }
}

pub(super) fn slide(store: &Store, workspace: &Workspace, place: &LessonPlace) -> Html {
    let (slide, count) = (place.slide(), place.lesson.slides.len());
    let block = |Block { kind, text }: &Block| match kind {
        BlockKind::Answer if !place.shows_answer => Html::default(),
        _ => html! { <p class={format!("{kind:?}").to_lowercase()}>{ inlines(workspace, text) }</p> },
    };
    html! {
        <aside class="card slide" aria-label="Lesson" data-testid="slide">
            <div class="heading">
                <small>
                    { format!("{} · {}\u{a0}of\u{a0}{count}", place.lesson.title, place.index + 1) }
                </small>
                { icon_button("End the lesson", CROSS, true, store.on(Workspace::end_lesson)) }
            </div>
            <div class="words" tabindex="0" role="group" aria-label="Slide" aria-live="polite">
                <h2>{ &slide.title }</h2>
                { slide.blocks.iter().map(block).collect::<Html>() }
            </div>
            <div class="choices">
                { button("Back", store.on(Workspace::click_back)) }
                if workspace.has_more(place) {
                    <button type="button" class="primary" onclick={store.on(Workspace::click_forward)}>
                        { "Next" }
                    </button>
                } else {
                    <button type="button" class="primary" onclick={store.on(Workspace::finish_lesson)}>
                        { "Finish" }
                    </button>
                }
            </div>
        </aside>
    }
}

fn inlines(workspace: &Workspace, text: &[Inline]) -> Html {
    let inline = |inline: &Inline| match inline {
        Inline::Text(text) => text.into(),
        Inline::Strong(text) => html! { <b>{ inlines(workspace, text) }</b> },
        Inline::Emphasis(text) => html! { <i>{ inlines(workspace, text) }</i> },
        Inline::Maths(latex) => maths::view(latex),
        Inline::Figure(figure) => workspace.figure(*figure).map_or("…".into(), words::whole).into(),
    };
    text.iter().map(inline).collect()
}
