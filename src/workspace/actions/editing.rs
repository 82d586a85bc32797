//! Applies the editor's edits to the document.

use std::rc::Rc;

use crate::{
    document::Edit,
    formats::{self, ReadError},
    model::{Instance, Point, TopicId},
    picture::{Target, View},
    workspace::{Fold, Tool, Workspace},
};

/// Placing more new topics than this would hold up typing.
const MOST_TYPED_TOPICS: usize = 1500;

impl Workspace {
    pub(crate) fn choose_tool(&mut self, tool: Tool) {
        self.editor.choose_tool(tool);
        if tool == Tool::Draw {
            self.choose_view(View::Graph);
        }
    }

    /// One's own drawing keeps its tools in view.
    pub(crate) fn finish_editing(&mut self) {
        self.choose_tool(Tool::Move);
        if self.editor.shows_text() {
            self.editor.toggle_text_pane();
        }
        self.overlays.set_unfolded(Fold::EditingTools, false);
    }

    /// Not during a drag, since the tools can change the picture's size.
    pub(in crate::workspace) fn unfold_wanted_tools(&mut self) {
        let is_editing = self.editor.tool() != Tool::Move || self.editor.shows_text();
        if (is_editing || self.document().example.is_none()) && !self.editor.is_busy() {
            self.overlays.set_unfolded(Fold::EditingTools, true);
        }
    }

    /// Starts an undo step.
    pub(super) fn begin_edit(&mut self) {
        self.stage.hold_camera();
        self.documents.begin_edit();
        self.editor.note_new_step();
    }

    pub(super) fn edit(&mut self, edit: &Edit) {
        self.apply(edit, true);
    }

    pub(super) fn apply(&mut self, edit: &Edit, is_new_step: bool) {
        let drawing = match self.documents.edited(edit) {
            Ok(Some(drawing)) => drawing,
            Ok(None) => return,
            Err(cause) => return self.overlays.complain("That edit cannot be made", cause),
        };
        if is_new_step {
            self.begin_edit();
        }
        let dropped = self.documents.set_drawing(drawing);
        self.overlays.report_dropped(dropped, "change", "The edited instance has a run of its own.");
        self.follow_document(self.playback.step_to_keep());
    }

    fn edit_keeping_selection(&mut self, edit: &Edit) {
        let (before, selected) = (self.instance().clone(), self.editor.pointing().clone());
        self.edit(edit);
        self.editor.carry_over(&selected, &before, &self.documents.current().drawing.instance);
    }

    pub(crate) fn add_topic(&mut self) {
        self.choose_view(View::Graph);
        self.edit_keeping_selection(&self.editor.new_topic(&self.stage));
        self.editor.add_to_selection(Target::Topic(TopicId::new(self.instance().label_count() - 1)));
    }

    pub(crate) fn request_selected(&mut self) {
        self.edit(&Edit::AddRequest(self.editor.selected_topics()));
    }

    pub(crate) fn delete_selected(&mut self) {
        self.edit(&self.editor.deletion());
    }

    pub(crate) fn repeat_selected(&mut self) {
        self.edit_keeping_selection(&Edit::Repeat(self.editor.selected_requests()));
    }

    pub(crate) fn toggle_pins(&mut self) {
        self.edit(&self.editor.toggled_pins(&self.document().drawing));
    }

    pub(crate) fn toggle_membership(&mut self) {
        self.edit_keeping_selection(&self.editor.toggled_membership(self.instance()));
    }

    pub(crate) fn finish_renaming(&mut self, label: String) {
        if let Some(edit) = self.editor.finish_renaming(label) {
            self.edit(&edit);
        }
    }

    /// Moves the selected topics by so many pixels, or else the view.
    pub(crate) fn nudge(&mut self, by: Point) {
        match self.editor.selected_topics().is_empty() || self.stage.view() != View::Graph {
            true => self.stage.pan(by * -5.0),
            false => self.edit(&self.editor.nudged(&self.stage, by)),
        }
    }

    pub(crate) fn select_all(&mut self) {
        self.editor.select_topics((0..self.instance().label_count()).map(TopicId::new));
    }

    pub(crate) fn type_text(&mut self, text: String) {
        let mut lines_at_step = self.editor.lines_at_step();
        let parsed = formats::parse_typed(&text).and_then(|instance: Instance| {
            match instance.topic_count() > self.instance().topic_count() + MOST_TYPED_TOPICS {
                true => Err(ReadError::new(
                    "That is too much to type in. Paste it outside this pane to open it as a file.",
                )),
                false => Ok(instance),
            }
        });
        let mistake = parsed.as_ref().err().cloned();
        if let Ok(instance) = parsed {
            let (before, lines) = (self.instance().clone(), text.lines().count());
            self.apply(&Edit::Retype(instance, self.stage.area_in_view()), lines_at_step != Some(lines));
            if !Rc::ptr_eq(&before, self.instance()) {
                lines_at_step = Some(lines);
            }
        }
        self.editor.keep_typed(text, mistake, lines_at_step);
    }
}
