//! The root component: the layout in force, and the open dialog.

use yew::prelude::*;

use super::{
    dialog::Modal,
    editor, export, generate, header,
    later::{self, later},
    lesson_bar, lesson_export, naming, notices, present, saved_work, share, shortcuts, storage_lines, tabs,
    task, task_dialogs, transport,
};
use crate::{
    web::store::Store,
    workspace::{Dialog, Frame, Menu, Workspace},
};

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
        let page = match workspace.frame() {
            Frame::Full => full_page(store, workspace),
            Frame::Presenting => later!(present::presentation, or waiting_for_page)(store, workspace),
            Frame::Embedded => present::embedded(store, workspace),
            Frame::Task(_) => later!(task::page, or waiting_for_page)(store, workspace),
        };
        html! { <>{ page }{ dialog(store, workspace) }</> }
    }
}

fn full_page(store: &Store, workspace: &Workspace) -> Html {
    if workspace.is_slide_in_front() {
        return page_with_slide(store, workspace);
    }
    let (settings, content) = tabs::view(store, workspace);
    // These are classes, since `:has()` on an ancestor of the picture makes each step restyle it.
    let states = [
        (workspace.lesson.is_open(), "in-lesson"),
        (workspace.is_first_screen(), "first-screen"),
        (workspace.overlays.menu() == Some(Menu::Bounds), "why-open"),
    ];
    let has_side = workspace.front().has_side();
    let layout = if has_side { "step" } else { "study" };
    // Each tab has an element of its own, so that it does not open where another was scrolled to.
    let tab = workspace.tabs.chosen() as usize;
    let warnings = storage_lines::warnings(store, workspace, has_side);
    html! {
        <div class={classes!("app", states.map(|(holds, class)| holds.then_some(class)).to_vec())}>
            <header>
                { header::view(store, workspace) }
                if workspace.is_setting_up_slide() { { later!(editor::setting_up)(store, workspace) } }
                { settings }
                { warnings.in_header }
                { later::trouble() }
            </header>
            <main class={present::place_of_card(workspace)}>
                { workspace.lesson.place().map(|_| later!(lesson_bar::card)(store, workspace)) }
                <div key={tab} class={classes!(layout, warnings.at_side.is_some().then_some("warned"))}>
                    { content }
                    { warnings.at_side }
                    { notices::view(store, workspace) }
                </div>
            </main>
            if workspace.has_transport() { { transport::view(store, workspace) } }
        </div>
    }
}

fn page_with_slide(store: &Store, workspace: &Workspace) -> Html {
    html! {
        <div class="app in-lesson">
            <header>
                { header::view(store, workspace) }
                { storage_lines::warnings(store, workspace, false).in_header }
                { later::trouble() }
            </header>
            { later!(lesson_bar::with_slide)(store, workspace) }
        </div>
    }
}

fn dialog(store: &Store, workspace: &Workspace) -> Html {
    if workspace.overlays.dialog().is_none() {
        return Html::default();
    }
    later!(open_dialog, or waiting_for_dialog)(store, workspace)
}

fn waiting_for_page(_: &Store, _: &Workspace) -> Html {
    html! {
        <>
            { later::trouble() }
            <div class="bar top"><b>{ "Channel Lab" }</b></div>
            { later::placeholder() }
        </>
    }
}

fn waiting_for_dialog(store: &Store, _: &Workspace) -> Html {
    html! { <Modal store={store.clone()} title="One moment">{ later::placeholder() }</Modal> }
}

fn open_dialog(store: &Store, workspace: &Workspace) -> Html {
    let Some(dialog) = workspace.overlays.dialog() else { return Html::default() };
    match dialog {
        Dialog::Generate(problem) => generate::view(store, workspace, problem.as_deref()),
        Dialog::Name => naming::dialog(store, workspace),
        Dialog::Share => share::view(store, workspace),
        Dialog::Steps => export::steps(store, workspace),
        Dialog::Shortcuts => shortcuts::view(store),
        Dialog::Task(task) => task_dialogs::setting(store, workspace, *task),
        Dialog::Lesson(problem) => editor::view(store, workspace, problem.as_deref()),
        Dialog::LessonExport => lesson_export::dialog(store, workspace),
        Dialog::HandIn => task_dialogs::hand_in(store, workspace),
        Dialog::Worksheet => task_dialogs::worksheet(store, workspace),
        Dialog::SavedWork => saved_work::view(store, workspace),
    }
}
