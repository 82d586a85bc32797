//! The Lessons tab: the course and the user's own lessons, each with its first slide.

use yew::prelude::*;

use super::{
    header::{CITATION, choose_file},
    own_lessons,
    stills::Cover,
    widgets::{button, quiet_button},
};
use crate::{model::words::count, teaching::lesson, web::store::Store, workspace::Workspace};

pub(super) fn list(store: &Store, workspace: &Workspace) -> Html {
    let cards = own_lessons::cards(store, workspace);
    let has_own = !cards.is_empty();
    let yours = html! {
        <section class="lesson-group">
            <div class="choices">
                <h2>{ "Your lessons" }</h2>
                { button("Write a new lesson…", store.on(Workspace::write_new_lesson)) }
                { button("Open a lesson file…", choose_file()) }
            </div>
            if has_own { <div class="lesson-list">{ cards }</div> }
        </section>
    };
    let course = html! {
        <section class="lesson-group">
            <div class="choices">
                <h2>{ "The course" }</h2>
                <small>
                    { "In Present, a clicker drives a lesson. O shows all slides, and P your notes." }
                </small>
            </div>
            <div class="lesson-list">
                { for lesson::BUILT_IN.iter().map(|&(name, text)| card(store, workspace, name, text)) }
            </div>
        </section>
    };
    html! {
        <>
            if has_own { { yours }{ course } } else { { course }{ yours } }
            <p><small>{ CITATION }</small></p>
        </>
    }
}

fn card(store: &Store, workspace: &Workspace, name: &'static str, text: &'static str) -> Html {
    let (title, about) = lesson::heading(text);
    let kind =
        if name.parse::<usize>().is_ok() { format!("Lesson {name}") } else { "From all lessons".into() };
    let show_all = store.on(move |workspace| {
        workspace.start_built_in_lesson(name);
        workspace.toggle_overview();
    });
    html! {
        <div class="card lesson">
            <button
                type="button"
                class="lesson-card"
                onclick={store.on(move |workspace| workspace.start_built_in_lesson(name))}
            >
                <Cover {text} built_in={name} theme={workspace.theme()} />
                <small>{ kind }</small>
                <b>{ title }</b>
                <span>{ about }</span>
            </button>
            <div class="choices">
                { quiet_button(&format!("See all {}", count(lesson::slide_count(text), "slide")), show_all) }
                { quiet_button("Edit a copy", store.on(move |workspace| workspace.edit_copy_of(text))) }
            </div>
        </div>
    }
}
