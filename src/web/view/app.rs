//! The root component: the layout in force, and the open dialog.

use super::{
    authoring, export, generate, header, lessons, naming, notices, present, saved_work, share, shortcuts,
    tabs, task, task_dialogs, transport,
};
use crate::{
    web::store::Store,
    workspace::{Dialog, Workspace},
};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub(in crate::web) struct AppProps {
    pub(in crate::web) store: Store,
}

pub(in crate::web) struct App;

impl Component for App {
    type Message = ();
    type Properties = AppProps;

    fn create(context: &Context<Self>) -> Self {
        context.props().store.on_redraw(context.link().callback(|()| ()));
        Self
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let store = &context.props().store;
        let workspace = &*store.workspace();
        let page = if workspace.is_embedded() {
            present::embedded(store, workspace)
        } else if let Some(homework) = workspace.homework() {
            task::page(store, workspace, homework)
        } else if workspace.is_presenting() {
            present::presentation(store, workspace)
        } else {
            full_page(store, workspace)
        };
        html! {
            <>{ page }{ workspace.overlays().dialog.as_ref().map(|open| dialog(store, workspace, open)) }</>
        }
    }
}

fn full_page(store: &Store, workspace: &Workspace) -> Html {
    let (settings, content) = tabs::view(store, workspace);
    html! {
        <div class="app">
            <header>
                { header::view(store, workspace) }
                { settings }
                { notices::storage_trouble(store, workspace) }
            </header>
            <main class={lessons::layout(workspace)}>
                { workspace.lesson().map(|place| lessons::slide(store, workspace, place)) }
                <div class={if workspace.has_side() { "step" } else { "study" }}>
                    { content }
                    { notices::view(store, workspace) }
                </div>
            </main>
            if workspace.has_transport() { { transport::view(store, workspace) } }
        </div>
    }
}

fn dialog(store: &Store, workspace: &Workspace, dialog: &Dialog) -> Html {
    match dialog {
        Dialog::Generate(problem) => generate::view(store, workspace, problem.as_deref()),
        Dialog::Name => naming::dialog(store, workspace),
        Dialog::Share => share::view(store, workspace),
        Dialog::Steps => export::steps(store, workspace),
        Dialog::Shortcuts => shortcuts::view(store),
        Dialog::Task(task) => task_dialogs::setting(store, workspace, *task),
        Dialog::Lesson(problem) => authoring::dialog(store, workspace, problem.as_deref()),
        Dialog::HandIn => task_dialogs::hand_in(store, workspace),
        Dialog::Worksheet => task_dialogs::worksheet(store, workspace),
        Dialog::SavedWork => saved_work::view(store, workspace),
    }
}
