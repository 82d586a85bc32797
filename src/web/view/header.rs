//! The top row: the tabs, and getting work in and out.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{
    gallery,
    later::later,
    widgets::{button, dropdown, icon, item, segments, select},
};
use crate::{
    picture::Theme,
    web::{
        browser,
        effects::{hosting, opening, preferences, saving},
        store::Store,
    },
    workspace::{Dialog, Menu, Tab, Workspace},
};

pub(super) const CITATION: &str = "After R. Gandhi, S. Khuller, A. Srinivasan and N. Wang, “Approximation \
    algorithms for channel allocation problems in broadcast networks”, Networks 47(4), 2006.";

const DOWNLOAD: &str = "M10 4v8M6.500 9 10 12.500 13.500 9M4.500 16h11";

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let names = Tab::ALL.map(|(tab, _, name)| (tab, name));
    let tabs = names.map(|(tab, name)| (tab, name.into(), name.into()));
    // A slide has the Step tab behind it, but the reader is in a lesson.
    let marked = if workspace.is_slide_in_front() { Tab::Lessons } else { workspace.tabs.chosen() };
    let current = names.iter().find(|tab| tab.0 == marked).map_or("", |tab| tab.1);
    html! {
        <div class="bar top">
            <h1>{ "Channel Lab" }</h1>
            <nav>
                <span class="roomy">
                    { segments("Tabs", &names, marked, store.with(Workspace::press_tab)) }
                </span>
                <span class="cramped">
                    { select("Go to tab", tabs, current, store.with(Workspace::press_tab)) }
                </span>
            </nav>
            <div class="actions">
                { dropdown(store, workspace, Menu::Examples, "Examples", || {
                    later!(gallery::view)(store, workspace)
                }) }
                <span class="unless-narrow">{ button("Open…", choose_file()) }</span>
                { file_input(store, false) }
                <span class="roomy">
                    <button
                        type="button"
                        class="with-icon"
                        title="Save what is on screen as a file"
                        onclick={store.calls(|store, _| saving::save_document(store))}
                    >
                        { icon(DOWNLOAD) }{ "Save" }
                    </button>
                </span>
                { button("Share", store.on(|workspace| workspace.overlays.open_dialog(Dialog::Share))) }
                <span class="roomy">
                    { dropdown(store, workspace, Menu::Export, "Export", || {
                        later!(super::export::menu)(store, workspace)
                    }) }
                </span>
                { dropdown(store, workspace, Menu::More, "More", || later!(more)(store, workspace)) }
                <button
                    type="button"
                    class="primary roomy"
                    onclick={store.calls(|store, _| hosting::present(store))}
                >
                    { "Present" }
                </button>
            </div>
        </div>
    }
}

pub(super) fn file_input(store: &Store, multiple: bool) -> Html {
    let onchange = store.calls(|store, event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input.files().inspect(|list| opening::files(store, list));
        // So that choosing the same file again counts as a change.
        input.set_value("");
    });
    html! { <input type="file" hidden=true data-testid="file-input" {multiple} {onchange} /> }
}

pub(super) fn choose_file() -> Callback<MouseEvent> {
    Callback::from(|_| browser::find("[data-testid=file-input]").into_iter().for_each(|input| input.click()))
}

fn slide_target(workspace: &Workspace) -> String {
    match workspace.drafts.current() {
        draft if draft.text().is_empty() => "To a new lesson of your own".into(),
        draft if draft.has_changes() => format!("To your draft “{}”, or another lesson", draft.title()),
        draft => format!("To “{}”, or another lesson", draft.title()),
    }
}

fn more(store: &Store, workspace: &Workspace) -> Html {
    let themes = [(Theme::Light, "Light"), (Theme::Dark, "Dark"), (Theme::Contrast, "High contrast")];
    html! {
        <>
            <div class="if-narrow">
                { item("Open…", "A file of requests, or saved work", choose_file()) }
            </div>
            <div class="cramped">
                { item(
                    "Save",
                    "The whole document, as a file",
                    store.calls(|store, _| saving::save_document(store)),
                ) }
                { later!(super::export::menu)(store, workspace) }
            </div>
            { item(
                "Name this drawing…",
                &workspace.document_name(),
                store.on(|workspace| workspace.overlays.open_dialog(Dialog::Name)),
            ) }
            { item(
                "Set as a task…",
                "Homework on this instance, as a link",
                store.on(Workspace::begin_setting_task),
            ) }
            { item("Add this as a slide…", &slide_target(workspace), store.on(Workspace::add_as_slide)) }
            { item(
                "Saved work",
                "Your drawings, lessons, tasks and answers",
                store.on(|workspace| workspace.overlays.open_dialog(Dialog::SavedWork)),
            ) }
            { item(
                "Keyboard shortcuts",
                "Also on the ? key",
                store.on(|workspace| workspace.overlays.open_dialog(Dialog::Shortcuts)),
            ) }
            <div class="cramped">
                { item(
                    "Present",
                    "The picture and the sentence, full screen",
                    store.calls(|store, _| hosting::present(store)),
                ) }
            </div>
            if hosting::is_hosted() {
                <a class="item" href="channel-lab.html" download="channel-lab.html">
                    <b>{ "Download the app" }</b>
                    <small>{ "One file that runs with no network" }</small>
                </a>
            }
            <div
                class="option"
            >
                { segments("Theme", &themes, workspace.theme(), store.calls(preferences::choose)) }
                <small>{ CITATION }</small>
            </div>
        </>
    }
}
