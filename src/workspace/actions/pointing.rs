//! Passes the pointer's and the keyboard's targets to the part that they are meant for.

use crate::{
    model::Point,
    picture::Target,
    workspace::{
        Touch, Workspace,
        parts::editor::{Dragging, Intent},
    },
};

impl Workspace {
    pub(crate) fn press(&mut self, touch: Touch) {
        self.overlays.close_menu();
        if let Some(intent) = self.editor.press(touch, &self.stage) {
            self.carry_out(intent);
        }
    }

    pub(crate) fn point_at(&mut self, touch: Touch) {
        let dragging = match () {
            _ if self.practice.attempt().is_some() => Dragging::PlacesRequests,
            _ if self.is_embedded || self.front().is_practice() => Dragging::Pans,
            _ => Dragging::Edits,
        };
        for intent in self.editor.point_at(touch, &self.stage, dragging) {
            self.carry_out(intent);
        }
    }

    pub(crate) fn release(&mut self, touch: Touch) {
        if let Some(intent) = self.editor.release(touch, &self.stage) {
            self.carry_out(intent);
        }
    }

    fn carry_out(&mut self, intent: Intent) {
        match intent {
            Intent::Pan(by) => self.stage.pan(by),
            Intent::Zoom { around, factor } => self.stage.zoom(around, factor),
            Intent::DragScrollBar { is_horizontal, to } => self.stage.drag_scroll_bar(is_horizontal, to),
            Intent::Edit(edit) => self.edit(&edit),
            Intent::BeginEdit => self.begin_edit(),
            Intent::ContinueEdit(edit) => self.apply(&edit, false),
            Intent::Place(request, channel) => self.drop_on_lane(request, channel),
            Intent::Click(touch, target) => self.click(touch, target),
        }
    }

    fn click(&mut self, touch: Touch, target: Option<Target>) {
        if self.front().is_practice() {
            return target.into_iter().for_each(|target| self.try_target(target));
        }
        if !touch.adds && target.is_some_and(|target| self.steer_at(target)) {
            return;
        }
        // Prices are tested on several topics at once.
        let touch = Touch { adds: touch.adds || self.shown_prices().is_some(), ..touch };
        if let Some(edit) = self.editor.click(touch, target, &self.stage) {
            self.edit(&edit);
        }
    }

    /// A double click.
    pub(crate) fn begin_renaming_at(&mut self, at: Point) {
        if self.front().shows_algorithm() && !self.projector.is_presenting() && !self.is_embedded {
            self.editor.begin_renaming_at(at, &self.stage);
        }
    }

    pub(crate) fn move_cursor(&mut self, among_requests: bool, is_forwards: bool) {
        self.editor.move_cursor(&self.documents.current().drawing.instance, among_requests, is_forwards);
    }

    /// The keyboard's click.
    pub(crate) fn toggle_at_cursor(&mut self) {
        let Some(target) = self.editor.pointing().hover else { return };
        if self.front().is_practice() {
            self.try_target(target);
        } else if !self.steer_at(target) {
            self.editor.toggle(target);
        }
    }
}
