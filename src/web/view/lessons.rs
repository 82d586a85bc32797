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
    web::store::Store,
    workspace::{Teaching, Workspace},
};

pub(super) fn list(store: &Store) -> Html {
    let card = |(text, number): (&&'static str, u32)| {
        let ((title, about), text) = (lesson::heading(text), *text);
        html! {
            <button type="button" class="card lesson-card" onclick={store.on(move |state| state.teach(lesson::parse(text).expect("lessons are tested")))}>
                <small>{ format!("Lesson {number}") }</small><b>{ title }</b><span>{ about }</span>
            </button>
        }
    };
    html! {
        <>
            <div class="lesson-list">{ lesson::BUILT_IN.iter().zip(1..).map(card).collect::<Html>() }</div>
            <p class="choices own-lesson">
                { button("Open your own lesson…", choose_file()) }
                <small>{ "A text file that starts with “% channel-lab lesson 1”. In a lesson, Page Down and Page Up drive everything." }</small>
            </p>
        </>
    }
}

pub(super) fn slide(store: &Store, state: &Workspace, teaching: &Teaching) -> Html {
    let (slide, count) = (teaching.slide(), teaching.lesson.slides.len());
    let block = |Block { kind, text }: &Block| match kind {
        BlockKind::Answer if !teaching.shows_answer => Html::default(),
        _ => html! { <p class={format!("{kind:?}").to_lowercase()}>{ inlines(state, text) }</p> },
    };
    html! {
        <aside class="card slide" aria-label="Lesson" data-testid="slide">
            <div class="heading">
                <small>{ format!("{} · {}\u{a0}of\u{a0}{count}", teaching.lesson.title, teaching.index + 1) }</small>
                { icon_button("End the lesson", CROSS, true, store.on(|state| state.teaching = None)) }
            </div>
            <div class="words" tabindex="0" role="group" aria-label="Slide" aria-live="polite">
                <h2>{ &slide.title }</h2>
                { slide.blocks.iter().map(block).collect::<Html>() }
            </div>
            <div class="choices">
                { button("Back", store.on(Workspace::click_back)) }
                if state.has_more(teaching) {
                    <button type="button" class="primary" onclick={store.on(Workspace::click_forward)}>{ "Next" }</button>
                } else {
                    <button type="button" class="primary" onclick={store.on(Workspace::finish_lesson)}>{ "Finish" }</button>
                }
            </div>
        </aside>
    }
}

fn inlines(state: &Workspace, text: &[Inline]) -> Html {
    let inline = |inline: &Inline| match inline {
        Inline::Text(text) => text.into(),
        Inline::Strong(text) => html! { <b>{ inlines(state, text) }</b> },
        Inline::Emphasis(text) => html! { <i>{ inlines(state, text) }</i> },
        Inline::Maths(latex) => maths::view(latex),
        Inline::Figure(figure) => state.figure(*figure).map_or("…".into(), words::whole).into(),
    };
    text.iter().map(inline).collect()
}
