//! The warnings that work is not saved, cannot be read, or has gone on in another tab.

use yew::prelude::*;

use super::{later::later, widgets::button};
use crate::{
    model::words,
    web::{
        browser,
        effects::{saving, visiting},
        store::Store,
    },
    workspace::{
        Dialog, Offer, Workspace,
        storage::{Failure, Kind},
    },
};

const MOST_NAMED: usize = 4;

/// The warnings, each for one of two places.
#[derive(Default)]
pub(super) struct Warnings {
    pub(super) in_header: Html,
    /// Above the side's cards, so that the picture does not move under the pointer.
    pub(super) at_side: Option<Html>,
}

/// `has_side` says that the page has cards beside its picture, where the window is wide enough.
pub(super) fn warnings(store: &Store, workspace: &Workspace, has_side: bool) -> Warnings {
    // That notice leads to the later version too.
    let is_said = matches!(workspace.overlays.offer(), Some(Offer::FinishedDraft(_)));
    let later =
        workspace.later_version().filter(|_| !is_said).map(|_| later!(later_version_line)(store, workspace));
    let all = [write_trouble(store, workspace), read_trouble(store, workspace), later];
    if all.iter().all(Option::is_none) {
        return Warnings::default();
    }
    let all = html! { <div class="warnings">{ for all.into_iter().flatten() }</div> };
    match has_side && browser::matches("(min-width: 861px)") {
        true => Warnings { in_header: Html::default(), at_side: Some(all) },
        false => Warnings { in_header: all, at_side: None },
    }
}

/// The room is not told of other tabs.
pub(super) fn warnings_in_present(store: &Store, workspace: &Workspace) -> Html {
    html! { <>{ write_trouble(store, workspace) }{ read_trouble(store, workspace) }</> }
}

/// It cannot be dismissed: it goes when the work has been stored.
fn write_trouble(store: &Store, workspace: &Workspace) -> Option<Html> {
    let failure = workspace.write_failure()?;
    let mut names = workspace.unsaved_names();
    if names.is_empty() {
        return None;
    }
    let action = if names.len() == 1 { "Save as a file" } else { "Save as files" };
    if names.len() > MOST_NAMED {
        let more = names.split_off(MOST_NAMED - 1).len();
        names.push(format!("{more} more"));
    }
    let what = format!("Your changes to {} are not saved.", words::in_a_list(&names));
    let is_only_notice = workspace.overlays.notice().is_none_or(|notice| notice.is_hint);
    Some(html! {
        <div
            class="bar trouble"
            role="alert"
            data-testid={if is_only_notice { "notice" } else { "trouble" }}
        >
            <p><b>{ what }</b>{ " " }{ write_cause(failure) }</p>
            { button(action, store.calls(|store, _| saving::save_refused_work(store))) }
            if failure == Failure::Full {
                { button(
                    "Make room…",
                    store.on(|workspace| workspace.overlays.open_dialog(Dialog::SavedWork)),
                ) }
            }
        </div>
    })
}

pub(super) fn write_cause(failure: Failure) -> &'static str {
    match failure {
        Failure::Full => "The browser’s storage is full.",
        Failure::Blocked => "This browser blocks storage.",
        Failure::Interrupted => "The browser’s storage is not responding. The page keeps trying.",
    }
}

/// What has happened, and what follows from it.
pub(super) fn unread(failure: Failure) -> Html {
    let detail = match failure {
        Failure::Blocked => "This browser blocks storage, so new work is kept only if you save it as a file.",
        Failure::Full | Failure::Interrupted => "It is not lost, and the page keeps trying.",
    };
    html! { <><b>{ "Your saved work could not be read." }</b>{ " " }{ detail }</> }
}

fn read_trouble(store: &Store, workspace: &Workspace) -> Option<Html> {
    // That dialog says so itself. A menu must not move, and a student at work needs to hear only that
    // saving fails.
    let is_said = workspace.overlays.dialog() == Some(&Dialog::SavedWork)
        || workspace.overlays.menu().is_some() && workspace.opener.failure().is_none()
        || workspace.task.student().is_some() && workspace.opener.failure().is_none();
    let failure = workspace.read_failure().filter(|_| !is_said)?;
    let shows_copy = workspace.opener.opening().is_some_and(|opening| opening.shows_copy);
    let action = if shows_copy { "Go on with this version" } else { "Go on without it" };
    Some(html! {
        <div class="bar trouble" role="alert" data-testid="read-trouble">
            <p>
                { unread(failure) }
                if shows_copy { { " Meanwhile this is the link’s version, which may be older." } }
            </p>
            if workspace.opener.failure().is_some() {
                { button(action, store.on(|workspace| workspace.opener.cancel())) }
            }
        </div>
    })
}

fn later_version_line(store: &Store, workspace: &Workspace) -> Html {
    let Some(later) = workspace.later_version() else { return Html::default() };
    let noun = later.summary.kind.noun();
    let title = match later.is_from_other_tab {
        true => format!("You have changed this {noun} in another tab."),
        false => format!("This is an earlier version of the {noun}."),
    };
    let outcome = match later.summary.kind {
        Kind::Lesson => "This is the older version. Edit lesson opens the later one.",
        _ => "If you edit this one instead, it is saved separately.",
    };
    html! {
        <div class="bar later-version" role="status" data-testid="later-version">
            <p>
                <b>{ title }</b>
                { " " }{ outcome }
            </p>
            { later_version_button(store, workspace) }
        </div>
    }
}

pub(super) fn later_version_button(store: &Store, workspace: &Workspace) -> Html {
    let Some(key) = workspace.later_version().map(|later| later.key.to_owned()) else {
        return Html::default();
    };
    let onclick = store.calls(move |store, _| visiting::reopen(store, &key));
    html! { <button type="button" class="primary" {onclick}>{ "Open the later version" }</button> }
}
