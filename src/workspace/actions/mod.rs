//! The actions on a workspace, and what can be asked of it, by subject.

mod documents;
mod editing;
pub(super) mod exporting;
mod gestures;
mod lessons;
pub(super) mod navigation;
pub(super) mod opening;
mod overlays;
mod playback;
mod practising;
mod presenting;
mod settings;
mod stage;
pub(super) mod storing;
mod studies;
