//! A workspace whose picture has a size, and what can be read from it.

use super::browser::{apply, showing};
use crate::{model::Point, picture::Form, workspace::Workspace};

/// The stage has the size that it has on a laptop.
pub(super) fn on_stage(link: &str) -> Workspace {
    let mut workspace = showing(link);
    workspace.stage.resize(Point::new(990.0, 420.0));
    workspace
}

pub(super) fn sentence(workspace: &Workspace) -> String {
    workspace.playback.player().unwrap().text()
}

pub(super) fn step_until(workspace: &mut Workspace, words: &str) {
    loop {
        assert!(workspace.playback.position() < workspace.playback.steps(), "no step says “{words}”");
        apply(workspace, Workspace::step_forward);
        if sentence(workspace).contains(words) {
            return;
        }
    }
}

/// Of the picture's shapes of one kind, or with None of all kinds.
pub(super) fn texts(workspace: &Workspace, kind: Option<&str>) -> Vec<String> {
    let picture = workspace.picture();
    let shapes = picture.shapes.iter().filter(|shape| kind.is_none_or(|kind| shape.key.0 == kind));
    shapes
        .filter_map(|shape| if let Form::Text { text, .. } = &shape.form { Some(text.clone()) } else { None })
        .collect()
}

pub(super) fn count_of(workspace: &Workspace, kind: &str) -> usize {
    workspace.picture().shapes.iter().filter(|shape| shape.key.0 == kind).count()
}
