//! The components. Each renders the state and turns events into actions.

mod channels;
mod code;
mod counters;
mod details;
mod header;
mod inspector;
mod measured;
mod narration;
mod notices;
mod settings;
mod stage;
mod transport;
mod widgets;

use yew::prelude::*;

use super::store::Store;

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
        let state = &*store.state();
        html! {
            <div class="app">
                <header>
                    { header::view(store, state) }
                    { settings::view(store, state) }
                </header>
                <main class="step">
                    <section class="card stage-card" aria-label="Picture">
                        { stage::view(store, state) }
                        { narration::view(store, state) }
                    </section>
                    <div class="side">
                        { counters::view(store, state) }
                        { inspector::view(store, state).unwrap_or_else(|| code::view(state)) }
                        { details::view(store, state) }
                    </div>
                    { notices::view(store, state) }
                </main>
                { transport::view(store, state) }
            </div>
        }
    }
}
