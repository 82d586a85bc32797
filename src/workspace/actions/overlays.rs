//! Opening and closing menus, dialogs and notices.

use crate::{
    picture::Theme,
    workspace::{Tab, Tool, Workspace},
};

impl Workspace {
    /// Escape: closes the thing on top.
    pub(crate) fn dismiss(&mut self) {
        if self.editor.renaming().is_some() {
            self.editor.cancel_renaming();
        } else if self.overlays.menu().is_some() {
            self.overlays.close_menu();
        } else if self.overview.chosen().is_some() {
            self.overview.close();
        } else if self.overlays.notice().is_some() {
            self.overlays.close_notice();
        } else if self.projector.is_presenting() {
            self.projector.stop();
        } else {
            self.editor.deselect();
            self.editor.drop_gesture();
        }
    }

    pub(crate) fn choose_theme(&mut self, theme: Theme) {
        self.theme = theme;
    }

    pub(crate) fn toggle_overview(&mut self) {
        match self.lesson.place().filter(|_| self.overview.chosen().is_none()) {
            Some(place) => self.overview.open(place.index, place.lesson.slides.len()),
            None => self.overview.close(),
        }
    }

    pub(crate) fn open_presenter_window(&mut self) {
        if self.lesson.is_open() {
            self.projector.call_for_presenter();
        }
    }

    pub(crate) fn start_presenting(&mut self) {
        if self.task.is_open() {
            return;
        }
        if self.front().lists_lessons() {
            self.choose_tab(Tab::Step);
        }
        self.projector.start();
        self.editor.choose_tool(Tool::Move);
        self.overlays.close_all();
    }
}
