//! The actions on a workspace, by subject.

pub(super) mod editing;
pub(super) mod gestures;
pub(super) mod playback;
pub(super) mod practising;
pub(super) mod settings;
pub(super) mod stage;
pub(super) mod studies;
pub(super) mod teaching;
