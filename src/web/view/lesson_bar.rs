//! The controls of an open lesson outside Present: in a bar below its slide, or in a card beside the lab.

use yew::prelude::*;

use super::{
    markup, notices, overview, slide,
    widgets::{CROSS, button, icon_button, quiet_button},
};
use crate::{
    teaching::slides::html,
    web::{effects::visiting, store::Store},
    workspace::{Fold, LessonPlace, Workspace},
};

/// The slide, with all the room between the header and its bar.
pub(super) fn with_slide(store: &Store, workspace: &Workspace) -> Html {
    let Some(place) = workspace.lesson.place() else { return Html::default() };
    let explore = store.on(|workspace| workspace.overlays.set_unfolded(Fold::Lab, true));
    html! {
        <>
            <main class="slide-room">
                { slide::view(store, workspace) }
                { overview::view(store, workspace) }
                { notices::view(store, workspace) }
            </main>
            <footer class="bar lesson-bar">
                { end_button(store) }
                <div class="choices about-lesson">
                    { quiet_button("All slides", store.on(Workspace::toggle_overview)) }
                    { quiet_button("Edit lesson", store.on(Workspace::edit_lesson)) }
                    if !workspace.is_slide_a_statement() {
                        { quiet_button("Explore", explore) }
                    }
                    { notes(place) }
                </div>
                <small class="place">{ saved_mark(workspace) }{ position(place) }</small>
                { back_and_next(store, workspace) }
            </footer>
        </>
    }
}

/// The slide's words alone.
pub(super) fn card(store: &Store, workspace: &Workspace) -> Html {
    let Some(place) = workspace.lesson.place() else { return Html::default() };
    let (title, paragraphs) = workspace.words_of_slide();
    let is_author = !workspace.projector.is_presenting();
    let to_slide = store.on(|workspace| workspace.overlays.set_unfolded(Fold::Lab, false));
    html! {
        <aside class="card slide" aria-label="Lesson" data-testid="slide">
            <div class="heading">
                <small class="place">
                    { format!("{} · {}", workspace.lesson_name(), position(place)) }
                    if is_author { { " " }{ saved_mark(workspace) } }
                </small>
                { end_button(store) }
            </div>
            <div class="words slide-words" tabindex="0" role="group" aria-label="Slide" aria-live="polite">
                <h2 data-testid="slide-title">{ for html::words(&title).into_iter().map(markup::view) }</h2>
                { for html::paragraphs(&paragraphs).into_iter().map(markup::view) }
            </div>
            if is_author {
                { remarks(store, workspace) }
                <div class="choices about-lesson">
                    if workspace.is_exploring() { { quiet_button("Show the slide", to_slide) } }
                    { quiet_button("Edit lesson", store.on(Workspace::edit_lesson)) }
                    { notes(place) }
                </div>
                { back_and_next(store, workspace) }
            }
        </aside>
    }
}

fn position(place: &LessonPlace) -> String {
    format!("{}\u{a0}of\u{a0}{}", place.index + 1, place.lesson.slides.len())
}

fn end_button(store: &Store) -> Html {
    icon_button("End the lesson", CROSS, true, store.on(|workspace| workspace.lesson.end()))
}

fn notes(place: &LessonPlace) -> Html {
    let notes = place.slide().notes.trim();
    html! {
        if !notes.is_empty() {
            <details class="notes"><summary>{ "Speaker notes" }</summary><p>{ notes }</p></details>
        }
    }
}

fn saved_mark(workspace: &Workspace) -> Html {
    let marks = [
        (workspace.has_draft_of_lesson(), "Has a draft of changes"),
        (workspace.is_slide_behind_drawing(), "Slide not updated"),
        (workspace.is_lesson_saved(), "✓ Lesson saved"),
    ];
    let mark = marks.into_iter().find_map(|(holds, words)| holds.then_some(words));
    html! { if let Some(mark) = mark { <span class="saved-mark">{ mark }</span> } }
}

fn remarks(store: &Store, workspace: &Workspace) -> Html {
    let has_draft = workspace.has_draft_of_lesson();
    html! {
        <>
            if has_draft {
                <small class="draft-note">
                    { "Your draft has changes that this does not show. Edit lesson opens it." }
                </small>
            }
            if workspace.is_slide_behind_drawing() {
                <div class="draft-note" role="status">
                    <small>
                        { "Your edits are in the drawing “" }{ workspace.document_name() }
                        { "”, not in this slide." }
                    </small>
                    if !has_draft { { button("Update the slide", store.on(Workspace::update_slide)) } }
                </div>
            }
        </>
    }
}

fn back_and_next(store: &Store, workspace: &Workspace) -> Html {
    let (text, onclick) = match workspace.lesson.neighbour(1) {
        _ if workspace.lesson_has_more() => ("Next", store.on(Workspace::click_forward)),
        Some(_) => ("Next lesson", store.on(Workspace::click_forward)),
        None => ("Finish", store.calls(|store, _| finish(store))),
    };
    html! {
        <div class="choices clicker">
            { button("Back", store.on(Workspace::click_back)) }
            <button type="button" class="primary" {onclick}>{ text }</button>
        </div>
    }
}

/// A slide's copy of the user's drawing gives way to that drawing, so that the next edit goes there.
fn finish(store: &Store) {
    store.update(Workspace::finish_lesson);
    let original = store.workspace().original_of_copy().map(String::from);
    if let Some(key) = original {
        visiting::reopen(store, &key);
    }
}
