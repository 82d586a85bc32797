//! The list of lessons, and the slide of the one under way.

use yew::prelude::*;

use super::{
    header::{CITATION, choose_file},
    maths, own_lessons,
    widgets::{CROSS, button, icon_button},
};
use crate::{
    model::words,
    teaching::lesson::{self, Block, BlockKind, prose::Inline},
    web::{effects::visiting, store::Store},
    workspace::Workspace,
};

/// The class that says where the slide goes, unless it is beside the picture.
pub(super) fn layout(workspace: &Workspace) -> Option<&'static str> {
    // A pair is in front only once its runs have come, and the slide must not jump then.
    let needs_width = workspace.front().needs_width() || workspace.rival_algorithm().is_some();
    if workspace.lesson.slide()?.is_statement() {
        Some("wide-slide")
    } else {
        needs_width.then_some("slide-above")
    }
}

pub(super) fn list(store: &Store, workspace: &Workspace) -> Html {
    let card = |&(number, text): &(&'static str, &'static str)| {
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
                <small>{ "In a lesson, a clicker or Page Down and Page Up drive everything." }</small>
            </div>
            <div class="lesson-list">{ lesson::BUILT_IN.iter().map(card).collect::<Html>() }</div>
        </section>
    };
    html! {
        <>
            if has_own { { yours }{ course } } else { { course }{ yours } }
            <p><small>{ CITATION }</small></p>
        </>
    }
}

pub(super) fn slide(store: &Store, workspace: &Workspace) -> Html {
    let Some(place) = workspace.lesson.place() else { return Html::default() };
    let (slide, count) = (place.slide(), place.lesson.slides.len());
    let shown = slide.blocks.iter().filter(|block| block.click <= place.revealed);
    let shows_notes = !workspace.projector.is_presenting() || workspace.projector.shows_notes();
    let next = workspace.lesson.neighbour(1);
    let ending = (place.index + 1 == count).then(|| match next {
        Some((_, text)) => format!("Last slide. Next: {}.", lesson::heading(text).0),
        None => "Last slide.".into(),
    });
    let (text, onclick) = match next {
        _ if workspace.lesson_has_more() => ("Next", store.on(Workspace::click_forward)),
        Some(_) => ("Next lesson", store.on(Workspace::click_forward)),
        None => ("Finish", store.calls(|store, _| finish(store))),
    };
    let is_author = !workspace.projector.is_presenting();
    let has_draft = is_author && workspace.has_draft_of_lesson();
    let is_behind = is_author && workspace.is_slide_behind_drawing();
    let marks = [
        (has_draft, "Has a draft of changes"),
        (is_behind, "Slide not updated"),
        (is_author && workspace.is_lesson_saved(), "✓ Lesson saved"),
    ];
    let mark = marks.into_iter().find_map(|(holds, words)| holds.then_some(words));
    html! {
        <aside class="card slide" aria-label="Lesson" data-testid="slide">
            <div class="heading">
                <small class="place">
                    { format!("{} · {}\u{a0}of\u{a0}{count}", workspace.lesson_name(), place.index + 1) }
                    if let Some(mark) = mark { { " " }<span class="saved-mark">{ mark }</span> }
                </small>
                { icon_button("End the lesson", CROSS, true, store.on(|workspace| workspace.lesson.end())) }
            </div>
            <div class="words" tabindex="0" role="group" aria-label="Slide" aria-live="polite">
                <h2>{ &slide.title }</h2>
                { shown.map(|shown| block(workspace, shown)).collect::<Html>() }
            </div>
            if let Some(ending) = ending { <small class="ending">{ ending }</small> }
            if has_draft {
                <small class="draft-note">
                    { "Your draft has changes that this does not show. Edit lesson opens it." }
                </small>
            }
            if is_behind {
                <div class="draft-note" role="status">
                    <small>
                        { "Your edits are in the drawing “" }{ workspace.document_name() }
                        { "”, not in this slide." }
                    </small>
                    if !has_draft { { button("Update the slide", store.on(Workspace::update_slide)) } }
                </div>
            }
            if !slide.notes.is_empty() && shows_notes {
                <details class="notes" open={workspace.projector.is_presenting()}>
                    <summary>{ "Speaker notes" }</summary>
                    { &slide.notes }
                </details>
            }
            <div
                class="choices"
            >
                if place.lesson.is_own() && is_author {
                    { button("Edit lesson", store.on(Workspace::edit_lesson)) }
                }
                { button("Back", store.on(Workspace::click_back)) }
                <button type="button" class="primary" {onclick}>{ text }</button>
            </div>
        </aside>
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

fn block(workspace: &Workspace, Block { kind, text, .. }: &Block) -> Html {
    let (class, number) = match *kind {
        BlockKind::Paragraph => ("paragraph", None),
        BlockKind::Heading => ("subheading", None),
        BlockKind::Bullet => ("bullet", None),
        BlockKind::Numbered(number) => ("bullet", Some(number)),
        BlockKind::Nested(number) => ("bullet nested", number),
        BlockKind::Quote => ("quote", None),
        BlockKind::Question => ("question", None),
        BlockKind::Answer => ("answer", None),
    };
    let style = number.map(|number| format!("list-style-type: '{number}. '"));
    html! { <p {class} {style}>{ inlines(workspace, text) }</p> }
}

fn inlines(workspace: &Workspace, text: &[Inline]) -> Html {
    let inline = |inline: &Inline| match inline {
        Inline::Text(text) => text.into(),
        Inline::Strong(text) => html! { <b>{ inlines(workspace, text) }</b> },
        Inline::Emphasis(text) => html! { <i>{ inlines(workspace, text) }</i> },
        Inline::Coloured(_, text) => inlines(workspace, text),
        Inline::Maths(latex) => maths::view(latex),
        Inline::Display(latex) => maths::display(latex),
        Inline::Code(text) => html! { <code>{ text }</code> },
        Inline::Figure(figure) => workspace.figure(*figure).map_or("…".into(), words::whole).into(),
    };
    text.iter().map(inline).collect()
}
