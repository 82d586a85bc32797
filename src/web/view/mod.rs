//! The components. Each renders the workspace and turns events into actions.

mod app;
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
mod naming;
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
mod tabs;
mod text_pane;
mod tools;
mod transport;
mod widgets;

pub(super) use app::{App, AppProps};
