// The crate allows them natively, for the sake of code that only the page uses.
#![warn(unused_imports)]

mod broadcast;
mod browser;
mod drafts;
mod faults;
mod forms;
mod graph;
mod homework;
mod lanes;
mod lessons;
mod lost_work;
mod on_stage;
mod random_actions;
mod random_use;
mod refused_work;
mod round_layout;
mod rounds;
mod slide_looks;
mod slides;
mod steering;
mod stepping;
mod storage;
mod versions;
