//! The projector's screen.

use crate::{
    model::Point,
    workspace::{Tab, Tool, Workspace, display::Projector},
};

impl Workspace {
    pub(crate) fn is_presenting(&self) -> bool {
        self.activity.is_presenting
    }

    pub(crate) fn start_presenting(&mut self) {
        if self.homework().is_some() {
            return;
        }
        if self.tab() == Tab::Lessons {
            self.choose_tab(Tab::Step);
        }
        self.activity.is_presenting = true;
        self.editor.tool = Tool::Move;
        self.projector = Projector::default();
        self.close_overlays();
    }

    pub(crate) fn stop_presenting(&mut self) {
        self.activity.is_presenting = false;
        self.activity.shows_code = false;
        self.projector = Projector::default();
    }

    pub(crate) fn toggle_blank(&mut self) {
        self.projector.is_blank ^= true;
    }

    pub(crate) fn toggle_notes(&mut self) {
        self.projector.shows_notes ^= true;
    }

    pub(crate) fn toggle_code(&mut self) {
        self.activity.shows_code ^= true;
    }

    pub(crate) fn toggle_spotlight(&mut self) {
        self.projector.spotlight = self.projector.spotlight.xor(Some(Point::new(400.0, 300.0)));
    }

    pub(crate) fn move_spotlight(&mut self, to: Point) {
        self.projector.spotlight = self.projector.spotlight.and(Some(to));
    }
}
