//! The actions on a workspace, and what can be asked of it, by subject.

mod adding_slides;
pub(super) mod authoring;
mod copies;
mod documents;
mod editing;
pub(super) mod exporting;
mod lessons;
mod marking;
pub(super) mod naming;
pub(super) mod navigation;
pub(super) mod opening;
mod overlays;
mod pairing;
mod playback;
mod pointing;
mod practising;
mod predicting;
mod pricing;
mod proving;
pub(super) mod reopening;
mod settings;
mod stage;
mod steering;
pub(super) mod storing;
mod studies;
mod tasks;
mod undoing;
