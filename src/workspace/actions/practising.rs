//! The Try it tab: placing requests by hand.

use crate::{
    document::{Document, Placement},
    model::{ChannelId, RequestId},
    picture::Target,
    workspace::{
        Workspace,
        storage::{Kind, columns},
    },
};

impl Workspace {
    pub(crate) fn is_predicting(&self) -> bool {
        self.front().is_practice() && self.practice.prefers_predicting()
    }

    pub(crate) fn choose_practice(&mut self, is_predicting: bool) {
        self.change_front(|workspace| workspace.practice.restore(is_predicting, (0, 0)));
        self.editor.deselect();
        self.seek(0);
    }

    fn set_placement(&mut self, placement: Placement) {
        self.documents.set_placement(placement);
        self.follow_document(0);
    }

    /// Takes the placement after a move of this request, and says what the move costs.
    fn make_move(&mut self, request: RequestId, placement: Placement) {
        let before = self.document().placement.channel_of(request);
        let channel = placement.channel_of(request).filter(|&to| Some(to) != before && !self.task.is_open());
        let account = self.practice.attempt().zip(channel).map(|(it, to)| it.account_of_move(request, to));
        self.set_placement(placement);
        if let Some(account) = account {
            self.practice.say(account, true);
        }
    }

    /// In a task it is a move of the one answer. Otherwise it begins another placement, and the one before
    /// stays in Saved work.
    pub(crate) fn clear_placement(&mut self) {
        if self.task.is_open() {
            self.set_placement(Placement::default());
        } else if !self.document().placement.is_empty() {
            self.documents
                .load(Document { placement: Placement::default(), ..self.document().clone() }, false);
            self.follow_document(0);
        }
    }

    /// The latest stored placement on this instance, while the user has placed nothing: its key, and how
    /// many requests it places.
    pub(crate) fn earlier_attempt(&self) -> Option<(String, usize)> {
        self.practice.attempt().filter(|_| self.document().placement.is_empty() && !self.task.is_open())?;
        let stamps = columns::stamps(&self.document().drawing);
        self.saved_work()?.into_iter().find_map(|row| {
            let summary = row.content.ok().filter(|summary| summary.has_instance(&stamps))?;
            (summary.placed > 0 && summary.kind == Kind::Drawing).then_some((row.key, summary.placed))
        })
    }

    /// The request is by position, from 0, and the channel by its number, from 1.
    pub(crate) fn place(&mut self, request: usize, channel: usize) -> Result<(), String> {
        let placement = self.practice.placed(&self.document().placement, request, channel)?;
        self.make_move(RequestId::new(request), placement);
        Ok(())
    }

    /// The next click goes to that lane too.
    pub(super) fn drop_on_lane(&mut self, request: RequestId, channel: ChannelId) {
        if self.place(request.index(), channel.number()).is_ok() {
            self.practice.choose_brush(channel);
        }
    }

    /// A click, or X, on something in the picture.
    pub(crate) fn try_target(&mut self, target: Target) {
        match target {
            _ if self.is_predicting() => self.guess(target),
            Target::Request(request) if self.practice.attempt().is_some() => {
                self.make_move(request, self.practice.brushed(&self.document().placement, request));
            }
            Target::Channel(channel) => self.practice.choose_brush(channel),
            _ => {}
        }
    }
}
