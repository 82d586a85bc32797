//! What is pointed at and selected, and the edits that act on it.

use std::collections::HashSet;

use super::state::Editor;
use crate::{
    document::{Drawing, Edit},
    model::{Instance, Point, RequestId, TopicId, inserted},
    picture::{Pointing, Target, layout},
    workspace::parts::stage::Stage,
};

impl Editor {
    pub(crate) fn pointing(&self) -> &Pointing {
        &self.pointing
    }

    pub(crate) fn has_cursor(&self) -> bool {
        self.has_cursor
    }

    pub(crate) fn hover(&mut self, target: Option<Target>) {
        self.pointing.hover = target;
    }

    /// Selects just this, or nothing if it was selected.
    pub(crate) fn select_alone(&mut self, target: Target) {
        self.pointing.toggle_alone(target);
    }

    pub(in crate::workspace) fn toggle(&mut self, target: Target) {
        self.pointing.toggle(target);
    }

    /// In place of all that was selected.
    pub(in crate::workspace) fn select_topics(&mut self, topics: impl IntoIterator<Item = TopicId>) {
        self.pointing.selection = inserted(topics.into_iter().map(Target::Topic));
    }

    pub(in crate::workspace) fn add_to_selection(&mut self, target: Target) {
        self.pointing.selection.insert(target);
    }

    pub(in crate::workspace) fn clear_selection(&mut self) {
        self.pointing.selection.clear();
    }

    /// The pointer's target goes too.
    pub(crate) fn deselect(&mut self) {
        self.pointing = Pointing::default();
    }

    pub(crate) fn selected_topics(&self) -> Vec<TopicId> {
        self.pointing.selection.iter().filter_map(|target| target.topic()).collect()
    }

    pub(crate) fn selected_requests(&self) -> Vec<RequestId> {
        self.pointing.selection.iter().filter_map(|target| target.request()).collect()
    }

    /// Selects again what was selected before an edit that renumbered the topics, and added or removed no
    /// earlier request.
    pub(in crate::workspace) fn carry_over(
        &mut self,
        selected: &Pointing,
        before: &Instance,
        after: &Instance,
    ) {
        let topics = selected.selection.iter().filter_map(|target| target.topic());
        let labels: HashSet<&str> = topics.map(|topic| before.label(topic)).collect();
        let numbered = after.labels().zip(0..).filter(|(label, _)| labels.contains(label));
        self.select_topics(numbered.map(|(_, id)| TopicId(id)));
        if after.request_count() >= before.request_count() {
            self.pointing
                .selection
                .extend(selected.selection.iter().filter(|target| target.request().is_some()));
        }
    }

    /// The keyboard's pointer: the next or previous topic, or request.
    pub(in crate::workspace) fn move_cursor(
        &mut self,
        instance: &Instance,
        among_requests: bool,
        is_forwards: bool,
    ) {
        let hover = self.pointing.hover;
        let (count, current) = match among_requests {
            true => (instance.request_count(), hover.and_then(Target::request).map(RequestId::index)),
            false => (instance.label_count(), hover.and_then(Target::topic).map(TopicId::index)),
        };
        let next = match is_forwards {
            true => current.map_or(0, |index| index + 1),
            false => (current.unwrap_or(0) + count).saturating_sub(1),
        };
        let target = |index| match among_requests {
            true => Target::Request(RequestId::new(index)),
            false => Target::Topic(TopicId::new(index)),
        };
        self.hover(next.checked_rem(count).map(target));
        self.has_cursor = true;
    }

    /// The topic that is pointed at, or else the last that is selected.
    pub(crate) fn begin_renaming(&mut self) {
        self.renaming = self.pointing.hover.and_then(Target::topic).or(self.selected_topics().pop());
    }

    pub(crate) fn are_selected_pinned(&self, drawing: &Drawing) -> bool {
        self.selected_topics().iter().all(|topic| drawing.pinned.contains(topic))
    }

    pub(crate) fn are_selected_members(&self, instance: &Instance) -> bool {
        let topics = self.selected_topics();
        let holds_all = |request| topics.iter().all(|topic| instance.topics_of(request).contains(topic));
        self.selected_requests().into_iter().all(holds_all)
    }

    /// Near the selected ones.
    pub(in crate::workspace) fn new_topic(&self, stage: &Stage) -> Edit {
        let positions = &stage.drawing().positions;
        let near = self.selected_topics().into_iter().map(|topic| positions[topic.index()]);
        Edit::AddTopic(layout::free_spot(positions, near, stage.area_in_view()))
    }

    pub(in crate::workspace) fn deletion(&self) -> Edit {
        Edit::Delete { topics: self.selected_topics(), requests: self.selected_requests() }
    }

    pub(in crate::workspace) fn toggled_pins(&self, drawing: &Drawing) -> Edit {
        Edit::Pin(self.selected_topics(), !self.are_selected_pinned(drawing))
    }

    pub(in crate::workspace) fn toggled_membership(&self, instance: &Instance) -> Edit {
        let are_members = !self.are_selected_members(instance);
        Edit::Membership { requests: self.selected_requests(), topics: self.selected_topics(), are_members }
    }

    /// By so many pixels.
    pub(in crate::workspace) fn nudged(&self, stage: &Stage, by: Point) -> Edit {
        let (camera, positions) = (stage.camera(), &stage.drawing().positions);
        let moved =
            |topic: TopicId| (topic, camera.to_world(camera.to_screen(positions[topic.index()]) + by));
        Edit::Move(self.selected_topics().into_iter().map(moved).collect())
    }
}
