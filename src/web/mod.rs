//! Shows a workspace, turns events into its actions, and carries out what it asks for.

mod api;
mod browser;
mod crash;
mod database;
mod deferred;
mod effects;
mod fonts;
mod keyboard;
mod local;
mod other_tabs;
mod paint;
mod parts;
mod start;
mod store;
mod symbols;
mod view;
mod worker;

pub use start::start;
