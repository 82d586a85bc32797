//! The two bare layouts: for the projector, and for a frame in someone else's page.

use yew::prelude::*;

use super::{
    code, counters, details, key, later, lesson_bar, narration, notices, overview, remote, slide, stage,
    statement, storage_lines, tabs, transport,
};
use crate::{
    model::Point,
    teaching::lesson::SidePanel,
    web::store::Store,
    workspace::{Panel, Workspace},
};

/// The class that says where a slide's card goes, unless it is beside the picture.
pub(super) fn place_of_card(workspace: &Workspace) -> Option<&'static str> {
    // A pair is in front only once its runs have come, and the card must not jump then.
    let needs_width = workspace.front().needs_width() || workspace.rival_algorithm().is_some();
    (workspace.lesson.is_open() && needs_width).then_some("slide-above")
}

pub(super) fn presentation(store: &Store, workspace: &Workspace) -> Html {
    let onpointermove = store.calls(|store, event: PointerEvent| {
        remote::show_for_a_moment(&event);
        if store.workspace().projector.spotlight().is_some() {
            let at = Point::new(event.client_x() as f32, event.client_y() as f32);
            store.update(|workspace| workspace.projector.move_spotlight(at));
        }
    });
    let (classes, content) = match workspace.is_slide_in_front() {
        true => (classes!("with-slide"), slide::view(store, workspace)),
        false => lab(store, workspace),
    };
    html! {
        <main
            class={classes!("presenting", classes, workspace.lesson.place().map(|_| "in-lesson"))}
            aria-busy={workspace.playback.is_solving().to_string()}
            {onpointermove}
        >
            <h1 class="unseen">{ "Channel Lab" }</h1>
            { content }
            { overview::view(store, workspace) }
            { notices::view(store, workspace) }
            <div class="bottom-bars">
                { remote::view(store, workspace) }
                { storage_lines::warnings_in_present(store, workspace) }
                { later::trouble() }
            </div>
            if let Some(at) = workspace.projector.spotlight() {
                <div class="spotlight" style={format!("--x: {}px; --y: {}px", at.x, at.y)} />
            }
            if workspace.projector.is_blank() {
                <div
                    class="blank"
                    data-testid="blank"
                    onclick={store.on(|workspace| workspace.projector.toggle_blank())}
                />
            }
        </main>
    }
}

/// What a tab shows, and the classes that lay it out.
fn lab(store: &Store, workspace: &Workspace) -> (Classes, Html) {
    let is_plain = workspace.front().is_single_run();
    let shows_code = is_plain && workspace.lesson.slide_shows(SidePanel::Code) == Some(true)
        || workspace.projector.shows_code()
            && workspace.has_transport()
            && workspace.front().proof().is_none();
    // A slide of version 1 shows the bounds if it is about them.
    let is_about_bounds = workspace.lesson.is_open() && workspace.tabs.panel() == Panel::Bounds;
    let shows_details =
        is_plain && workspace.lesson.slide_shows(SidePanel::Details).unwrap_or(is_about_bounds);
    let has_wing = workspace.lesson.is_open() || shows_code;
    let content = html! {
        <>
            if is_plain {
                <section class="card stage-card" aria-label="Picture">
                    if workspace.lesson.is_open() {
                        { counters::view(store, workspace) }
                    } else {
                        <div class="above-title">
                            <p>{ workspace.algorithm().name }</p>
                            { counters::view(store, workspace) }
                        </div>
                        <h2 class="goal-title">{ statement::goal(workspace) }</h2>
                    }
                    { stage::view(store, workspace) }
                    if !workspace.lesson.is_open() {
                        <div class="key">
                            { key::view(store, workspace) }
                        </div>
                    }
                    { narration::view(store, workspace) }
                    if !workspace.lesson.is_open() { { progress(workspace) } }
                </section>
            } else {
                <div class={if workspace.front().has_side() { "step" } else { "study" }}>
                    { tabs::view(store, workspace).1 }
                </div>
            }
            if has_wing {
                <div class="wing">
                    { workspace.lesson.place().map(|_| lesson_bar::card(store, workspace)) }
                    if shows_code {
                        { code::view(workspace) }
                    } else if shows_details {
                        { details::view(store, workspace) }
                    }
                </div>
            }
        </>
    };
    (classes!(place_of_card(workspace), has_wing.then_some("with-wing")), content)
}

fn progress(workspace: &Workspace) -> Html {
    let share = workspace.playback.position() as f64 / workspace.playback.steps().max(1) as f64;
    html! { <div class="run-progress" style={format!("scale: {share:.3} 1")} /> }
}

pub(super) fn embedded(store: &Store, workspace: &Workspace) -> Html {
    let (class, content) = match workspace.front().is_single_run() {
        true => {
            let parts = [counters::view, stage::view, narration::view];
            ("stage-card", parts.iter().map(|part| part(store, workspace)).collect())
        }
        false => {
            (if workspace.front().has_side() { "step" } else { "study" }, tabs::view(store, workspace).1)
        }
    };
    html! {
        <div class="embedded">
            <main {class}>
                <h1 class="unseen">{ "Channel Lab" }</h1>
                { content }
                { notices::view(store, workspace) }
            </main>
            if workspace.has_transport() { { transport::view(store, workspace) } }
        </div>
    }
}
