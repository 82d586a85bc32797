//! Opening what takes a while: a file, pasted text, a generated instance. Whatever the user asked for last
//! wins, and a failure leaves the work as it was.

use std::rc::Rc;

use crate::{
    algorithms::Setup,
    document::{Document, Drawing},
    formats::{self, Inspection, ReadOptions},
    model::{Point, words::count},
    picture::{View, layout::Arrangement},
    teaching::lesson,
    workspace::{
        Dialog, LayoutRequest, Notice, OpenedTable, Snapshot, Ticket, Workspace, staging, storage::Origin,
    },
};

/// An instance that a worker has read or generated.
pub(crate) struct Read {
    pub(crate) drawing: Drawing,
    /// The positions are only a start, since a layout would take a while.
    pub(crate) needs_layout: bool,
}

impl Workspace {
    /// If it was another reading of a table, the choices stay as they were.
    pub(crate) fn refuse_file(&mut self, ticket: Ticket, cause: &str, table: Option<OpenedTable>) {
        if let Some(name) = self.opener.end(ticket) {
            let notice =
                Notice::new(format!("Could not open {name}; your work is unchanged"), vec![cause.into()]);
            self.overlays.show_notice(Notice { is_error: true, table, ..notice });
        }
    }

    pub(crate) fn is_lesson_file(&self, name: Option<&str>, content: &[u8]) -> bool {
        lesson::recognises(content)
            || self.front().lists_lessons() && name.is_some_and(|name| name.ends_with(".md"))
    }

    pub(crate) fn take_lesson_file(&mut self, ticket: Ticket, content: &[u8]) {
        let start = &content[..content.len().min(2 * lesson::MOST_BYTES + 4)];
        let decoded = formats::decode(start, &ReadOptions::default());
        match decoded.and_then(|decoded| staging::read_lesson(&decoded.text)) {
            Ok(lesson) => {
                let Some(name) = self.opener.end(ticket) else { return };
                let draft = self.drafts.current().clone();
                self.start_lesson_at(lesson, 0);
                if !self.is_embedded {
                    self.autosave.begin_work(self.lesson.work(), true, Some(Origin::File(name)));
                }
                self.mention_draft(&draft);
            }
            Err(error) => self.refuse_file(ticket, &error.to_string(), None),
        }
    }

    pub(crate) fn take_saved_file(&mut self, ticket: Ticket, mut snapshot: Snapshot) {
        if self.opener.end(ticket).is_some() {
            snapshot.activity.is_presenting |= self.projector.is_presenting();
            self.load(snapshot, true);
        }
    }

    pub(crate) fn take_file(
        &mut self,
        ticket: Ticket,
        read: Read,
        report: &Inspection,
        table: Option<OpenedTable>,
    ) {
        let Some(name) = self.opener.end(ticket) else { return };
        let k_before = self.document().setup.k;
        let is_rereading = table.as_ref().is_some_and(|table| self.overlays.reports_on(table));
        self.open_instance(&name, read, is_rereading);
        let sizes = format!("{}, {}", count(report.topics, "topic"), count(report.requests, "request"));
        let new_k = Some(self.document().setup.k).filter(|&k| k != k_before);
        let notice = Notice::new(format!("Read {name} as {}: {sizes}", report.format), report.notes.clone());
        self.overlays.show_notice(Notice { new_k, table, ..notice });
    }

    /// With a setup, it goes on to that run.
    pub(crate) fn take_generated(
        &mut self,
        ticket: Ticket,
        title: &str,
        read: Result<Read, String>,
        setup: Option<Setup>,
    ) {
        if self.opener.end(ticket).is_none() {
            return;
        }
        match read {
            Ok(read) => self.open_instance(title, read, false),
            Err(cause) => return self.overlays.open_dialog(Dialog::Generate(Some(cause))),
        }
        if let Some(setup) = setup {
            self.start_over(setup);
        }
    }

    /// Another reading of the same file is an edit, so that Saved work keeps only the one that was meant.
    fn open_instance(&mut self, title: &str, Read { drawing, needs_layout }: Read, is_edit: bool) {
        let setup = self.documents.setup_for(drawing.instance.request_count());
        let document = Document::new(title, drawing, setup);
        if is_edit {
            let view = View::suiting(&document.drawing.instance);
            self.documents.rewrite(document);
            self.apply_activity(self.activity(), 0, view);
        } else {
            self.open_in_this_tab(document, true);
        }
        if needs_layout {
            self.documents.want_layout(Arrangement::Force);
        }
    }

    /// Lays the drawing out again, as a step to undo.
    pub(crate) fn arrange(&mut self, arrangement: Arrangement) {
        self.begin_edit();
        self.stage.fit();
        self.overlays.close_menu();
        self.documents.want_layout(arrangement);
    }

    pub(crate) fn take_positions(&mut self, request: &Rc<LayoutRequest>, positions: Vec<Point>) {
        self.documents.take_positions(request, positions);
        self.follow_document(self.playback.step_to_keep());
    }
}
