//! The components. Each renders the state and turns events into actions.

mod bounds;
mod channels;
mod code;
mod compare;
mod counters;
mod details;
mod dialog;
mod experiment;
mod export;
mod generate;
mod header;
mod hints;
mod inspector;
mod lessons;
mod maths;
mod measured;
mod narration;
mod notices;
mod practice;
mod present;
mod reductions;
mod saved_work;
mod settings;
mod share;
mod shortcuts;
mod stage;
mod table;
mod table_choice;
mod text_pane;
mod tools;
mod transport;
mod widgets;

use yew::prelude::*;

use super::store::Store;
use crate::workspace::{Dialog, Tab, Workspace};

#[derive(Properties, PartialEq)]
pub(super) struct AppProps {
    pub(super) store: Store,
}

pub(super) struct App;

impl Component for App {
    type Message = ();
    type Properties = AppProps;

    fn create(context: &Context<Self>) -> Self {
        context.props().store.on_redraw(context.link().callback(|()| ()));
        Self
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let store = &context.props().store;
        let state = &*store.workspace();
        let page = match &state.presenting {
            _ if state.embedding.is_some() => present::embedded(store, state),
            Some(presenting) => present::presentation(store, state, presenting),
            None => workspace(store, state),
        };
        html! { <>{ page }{ state.dialog.as_ref().map(|open| dialog(store, state, open)) }</> }
    }
}

fn workspace(store: &Store, state: &Workspace) -> Html {
    let (settings, content) = tab(store, state);
    html! {
        <div class="app">
            <header>{ header::view(store, state) }{ settings }</header>
            <main>
                { state.teaching.as_ref().map(|teaching| lessons::slide(store, state, teaching)) }
                <div class={if state.has_side() { "step" } else { "study" }}>{ content }{ notices::view(store, state) }</div>
            </main>
            if state.has_transport() {
                { transport::view(store, state) }
            }
        </div>
    }
}

/// The tab's settings and its content.
fn tab(store: &Store, state: &Workspace) -> (Html, Html) {
    let content = match state.tab {
        Tab::Step => step(store, state),
        Tab::Compare => compare::view(store, state),
        Tab::Experiment => experiment::view(store, state),
        Tab::Try => practice::view(store, state),
        Tab::Lessons => return (Html::default(), lessons::list(store)),
        Tab::Hardness => return (reductions::settings(store, state), reductions::view(store, state)),
    };
    (settings::view(store, state), content)
}

fn step(store: &Store, state: &Workspace) -> Html {
    html! {
        <>
            <section class="card stage-card" aria-label="Picture">
                { tools::view(store, state) }
                <div class="workbench">
                    if state.editor.shows_text {
                        { text_pane::view(store, state) }
                    }
                    { stage::view(store, state) }
                </div>
                { hints::view(store, state) }
                { narration::view(store, state) }
            </section>
            <div class="side">
                { counters::view(store, state) }
                { inspector::view(store, state).unwrap_or_else(|| code::view(state)) }
                { details::view(store, state) }
            </div>
        </>
    }
}

fn dialog(store: &Store, state: &Workspace, dialog: &Dialog) -> Html {
    match dialog {
        Dialog::Generate(problem) => generate::view(store, state, problem.as_deref()),
        Dialog::Share => share::view(store, state),
        Dialog::Steps => export::steps(store, state),
        Dialog::Shortcuts => shortcuts::view(store),
        Dialog::SavedWork => saved_work::view(store),
    }
}
