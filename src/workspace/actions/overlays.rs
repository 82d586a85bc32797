//! Opening and closing menus, dialogs and notices.

use crate::{
    generate::GenerateOptions,
    picture::{Pointing, Theme},
    workspace::{Dialog, End, Menu, Notice, Panel, Workspace},
};

impl Workspace {
    pub(crate) fn toggle_menu(&mut self, menu: Menu) {
        self.overlays.menu = (self.overlays.menu != Some(menu)).then_some(menu);
    }

    pub(crate) fn close_menu(&mut self) {
        self.overlays.menu = None;
    }

    pub(crate) fn open_dialog(&mut self, dialog: Dialog) {
        self.close_menu();
        self.overlays.dialog = Some(dialog);
        self.overlays.first_step = None;
        self.overlays.last_step = None;
    }

    pub(crate) fn close_dialog(&mut self) {
        self.overlays.dialog = None;
    }

    pub(crate) fn complain(&mut self, title: impl Into<String>, cause: impl Into<String>) {
        self.overlays.notice = Some(Notice { is_error: true, ..Notice::new(title, vec![cause.into()]) });
    }

    pub(crate) fn inform(&mut self, title: impl Into<String>, detail: impl Into<String>) {
        self.overlays.notice = Some(Notice::new(title, vec![detail.into()]));
    }

    pub(crate) fn close_notice(&mut self) {
        self.overlays.notice = None;
    }

    pub(super) fn close_overlays(&mut self) {
        self.close_menu();
        self.close_dialog();
        self.close_notice();
    }

    /// Escape: closes the thing on top.
    pub(crate) fn dismiss(&mut self) {
        if self.editor.renaming.is_some() {
            self.editor.renaming = None;
        } else if self.overlays.menu.is_some() {
            self.close_menu();
        } else if self.overlays.notice.is_some() {
            self.close_notice();
        } else if self.activity.is_presenting {
            self.stop_presenting();
        } else {
            self.deselect();
            self.drop_gesture();
        }
    }

    pub(crate) fn deselect(&mut self) {
        self.pointing = Pointing::default();
    }

    pub(crate) fn choose_panel(&mut self, panel: Panel) {
        self.activity.panel = panel;
    }

    pub(crate) fn choose_theme(&mut self, theme: Theme) {
        self.theme = theme;
    }

    /// The steps to export or to loop.
    pub(crate) fn step_range(&self) -> [u64; 2] {
        let ends = [self.overlays.first_step.unwrap_or(0), self.overlays.last_step.unwrap_or(u64::MAX)];
        ends.map(|step| step.min(self.steps()))
    }

    pub(crate) fn set_step_range(&mut self, end: End, step: Option<u64>) {
        match end {
            End::From => self.overlays.first_step = step,
            End::To => self.overlays.last_step = step,
        }
    }

    pub(crate) fn toggle_loop(&mut self) {
        self.overlays.range_loops ^= true;
    }

    pub(crate) fn choose_family(&mut self, family: &str) {
        self.overlays.recipe = GenerateOptions::new(family);
    }

    pub(crate) fn set_family_parameter(&mut self, name: &str, text: String) {
        self.overlays.recipe.params.insert(name.into(), text);
    }

    pub(crate) fn set_family_seed(&mut self, seed: u64) {
        self.overlays.recipe.seed = seed;
    }
}
