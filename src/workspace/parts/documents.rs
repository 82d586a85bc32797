//! The document on screen, and those that undo and redo lead to.

use std::rc::Rc;

use crate::{
    algorithms::{Algorithm, Setup},
    document::{Document, Drawing, Edit, History, Placement, Work, WorkId, examples},
    model::{Point, Problem},
    picture::layout::Arrangement,
    trace::Overrides,
};

/// A file opens with at most this many channels, so that its first run is quick.
const MOST_CHANNELS_AT_FIRST: usize = 32;

pub(crate) struct LayoutRequest {
    pub(crate) drawing: Drawing,
    pub(crate) arrangement: Arrangement,
}

pub(crate) struct Documents {
    current: Document,
    history: History,
    /// The example that is to come back, while `current` only stands in for it.
    set_aside: Option<Document>,
    /// The k that the other problem had, to return to.
    other_k: Option<usize>,
    /// Any edit, undo or load ends it, so its positions always fit the drawing.
    layout: Option<Rc<LayoutRequest>>,
}

impl Documents {
    pub(in crate::workspace) fn new(current: Document) -> Self {
        Self { current, history: History::default(), set_aside: None, other_k: None, layout: None }
    }

    pub(crate) fn current(&self) -> &Document {
        &self.current
    }

    pub(in crate::workspace) fn work(&self) -> Work {
        self.history.work()
    }

    pub(in crate::workspace) fn fresh_id(&mut self) -> WorkId {
        self.history.fresh_id()
    }

    /// Puts other work on screen, as one step to undo. The user's own is autosaved.
    pub(in crate::workspace) fn load(&mut self, document: Document, is_own: bool) {
        self.end_stand_in();
        self.history.before_load(self.current.clone(), is_own);
        self.replace(document);
        self.forget_other_k();
    }

    pub(in crate::workspace) fn forget_other_k(&mut self) {
        self.other_k = None;
    }

    /// Shows an example for a while in place of another, with no step to undo.
    pub(in crate::workspace) fn stand_in(&mut self, example: Document) {
        // With the same algorithm, an open proof stays open.
        let setup = self.set_aside.get_or_insert_with(|| self.current.clone()).setup.clone();
        self.replace(Document { setup, ..example });
    }

    /// The example that the document on screen stands in for.
    pub(crate) fn set_aside(&self) -> Option<&Document> {
        self.set_aside.as_ref()
    }

    pub(in crate::workspace) fn end_stand_in(&mut self) {
        if let Some(set_aside) = self.set_aside.take() {
            self.replace(set_aside);
        }
    }

    /// What was just loaded is work that was open earlier, and goes on being saved where it was.
    pub(in crate::workspace) fn resume(&mut self, id: WorkId) {
        self.history.resume(id);
    }

    /// What is on screen has turned out to be saved work, which has these positions where a link rounds them.
    pub(in crate::workspace) fn make_own(&mut self, positions: Rc<Vec<Point>>) {
        self.current.drawing.positions = positions;
        self.history.make_own();
    }

    /// The user's own work that undo leads to, if it has the drawing that is on screen.
    pub(in crate::workspace) fn previous_like_current(&self) -> Option<(Document, WorkId)> {
        let (document, id) = self.history.previous().filter(|_| self.history.is_previous_own())?;
        (document.drawing == self.current.drawing && id != self.work().id).then(|| (document.clone(), id))
    }

    /// What the page opens with is not a step to undo.
    pub(crate) fn finish_starting(&mut self) {
        self.history.forget_first();
    }

    /// Whether `other` is this document, seen with other settings or through a link. It may lack the user's
    /// placement. It may bring changes to the run only to work that has none and is not the user's own.
    pub(in crate::workspace) fn is_same_as(&self, other: &Document) -> bool {
        let Document { title, drawing, setup, placement, overrides, .. } = &self.current;
        let keeps_changes = match overrides.is_empty() {
            true => other.overrides.is_empty() || !self.work().is_own,
            false => other.overrides == *overrides && other.setup == *setup,
        };
        other.title == *title
            && (other.drawing == *drawing || other.drawing == drawing.with_rounded_positions())
            && keeps_changes
            && (other.placement.is_empty() || other.placement == *placement)
    }

    /// For an edit that is not in the document and cannot be undone, such as a student's guess.
    pub(in crate::workspace) fn note_edit(&mut self) {
        self.history.note_edit();
    }

    /// With no step to undo.
    pub(in crate::workspace) fn set_run(&mut self, setup: Setup, overrides: Overrides) {
        self.current.setup = setup;
        self.current.overrides = overrides;
    }

    fn replace(&mut self, document: Document) {
        if !Rc::ptr_eq(&document.drawing.instance, &self.current.drawing.instance) {
            self.end_layout();
        }
        self.current = document;
    }

    fn record_step(&mut self) {
        // An edit makes a stand-in work of its own.
        if let Some(set_aside) = self.set_aside.take() {
            self.history.before_load(set_aside, false);
        }
        self.history.before_edit(self.current.clone());
    }

    /// Starts a step to undo, which the edits that follow belong to.
    pub(in crate::workspace) fn begin_edit(&mut self) {
        self.record_step();
        self.current.example = None;
        self.end_layout();
    }

    /// None if the edit changes nothing.
    pub(in crate::workspace) fn edited(&self, edit: &Edit) -> Result<Option<Drawing>, String> {
        Ok(Some(self.current.drawing.edited(edit)?).filter(|drawing| *drawing != self.current.drawing))
    }

    /// Within the step that `begin_edit` began. Gives the number of changes to the run that this drops.
    pub(in crate::workspace) fn set_drawing(&mut self, drawing: Drawing) -> usize {
        let before = &self.current.drawing.instance;
        let mut document = Document { drawing, ..self.current.clone() };
        if !Rc::ptr_eq(&document.drawing.instance, before) {
            document.placement = document.placement.carried_over(before, &document.drawing.instance);
            document.overrides = Overrides::default();
        }
        let dropped = self.current.overrides.all().len() - document.overrides.all().len();
        self.replace(document);
        dropped
    }

    /// Replaces all of it, as an edit of the same work.
    pub(in crate::workspace) fn rewrite(&mut self, document: Document) {
        self.record_step();
        self.replace(document);
    }

    pub(in crate::workspace) fn rename(&mut self, title: String) {
        if title != self.current.title {
            self.record_step();
            self.current.example = None;
            self.current.title = title;
        }
    }

    pub(in crate::workspace) fn set_placement(&mut self, placement: Placement) {
        if placement != self.current.placement {
            self.record_step();
            self.current.placement = placement;
        }
    }

    pub(in crate::workspace) fn set_overrides(&mut self, overrides: Overrides) {
        self.record_step();
        self.current.overrides = overrides;
    }

    /// Gives the number of changes to the run that this drops. Only then is it a step to undo.
    pub(in crate::workspace) fn set_up(&mut self, setup: Setup) -> usize {
        let dropped = self.current.overrides.all().len();
        if dropped > 0 {
            self.record_step();
        }
        self.set_run(setup, Overrides::default());
        dropped
    }

    /// The settings with which to start this algorithm. k means something else in the other problem, so
    /// this swaps in the k that that one last had.
    pub(in crate::workspace) fn setup_for_algorithm(&mut self, algorithm: &Algorithm) -> Setup {
        let Setup { mut k, seed, .. } = self.current.setup;
        if algorithm.problem != self.current.problem() {
            k = self.other_k.replace(k).unwrap_or(self.first_k(algorithm.problem));
        }
        Setup { seed, ..Setup::new(algorithm.id, k) }
    }

    fn first_k(&self, problem: Problem) -> usize {
        match (self.current.example.and_then(examples::find), problem) {
            (Some(example), _) => example.k_for(problem),
            (None, Problem::ChannelAllocation) => 4,
            (None, Problem::EdgePartitioning) => {
                self.current.drawing.instance.request_count().div_ceil(8).max(3)
            }
        }
    }

    /// The present setup, for a new instance with this many requests.
    pub(in crate::workspace) fn setup_for(&self, requests: usize) -> Setup {
        let mut setup = self.current.setup.clone();
        if self.current.problem() == Problem::EdgePartitioning {
            // A k that suited a much larger instance would put all of this one on a channel or two.
            let k = if setup.k > (requests / 3).max(12) { (requests / 8).max(3) } else { setup.k };
            setup.k = k.max(requests.div_ceil(MOST_CHANNELS_AT_FIRST));
        }
        setup
    }

    /// The document that undo leads to, and the work that it belongs to.
    pub(in crate::workspace) fn previous(&self) -> Option<(&Document, WorkId)> {
        self.history.previous()
    }

    /// The same for redo.
    pub(in crate::workspace) fn next(&self) -> Option<(&Document, WorkId)> {
        self.history.next()
    }

    pub(in crate::workspace) fn undo(&mut self) {
        self.end_stand_in();
        if let Some(document) = self.history.undo(&self.current) {
            self.end_layout();
            self.current = document;
        }
    }

    pub(in crate::workspace) fn redo(&mut self) {
        self.end_stand_in();
        if let Some(document) = self.history.redo(&self.current) {
            self.end_layout();
            self.current = document;
        }
    }

    pub(in crate::workspace) fn want_layout(&mut self, arrangement: Arrangement) {
        self.layout = Some(Rc::new(LayoutRequest { drawing: self.current.drawing.clone(), arrangement }));
    }

    /// What a worker should be laying out.
    pub(crate) fn wanted_layout(&self) -> Option<&Rc<LayoutRequest>> {
        self.layout.as_ref()
    }

    pub(crate) fn wants_layout(&self, request: &Rc<LayoutRequest>) -> bool {
        self.layout.as_ref().is_some_and(|wanted| Rc::ptr_eq(wanted, request))
    }

    /// Those of a layout that is still settling, or its last.
    pub(in crate::workspace) fn take_positions(
        &mut self,
        request: &Rc<LayoutRequest>,
        positions: Vec<Point>,
    ) {
        if self.wants_layout(request) {
            self.current.drawing.positions = Rc::new(positions);
        }
    }

    pub(crate) fn end_layout(&mut self) {
        self.layout = None;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::catalogue;

    fn opening() -> Documents {
        Documents::new(examples::opening().open())
    }

    #[test]
    fn an_edit_makes_the_work_ones_own_and_a_load_starts_other_work() {
        let mut documents = opening();
        let example = documents.work();
        documents.rename("Mine".into());
        assert_eq!(documents.work(), Work { is_own: true, is_edited: true, ..example });
        documents.load(examples::find("overload").unwrap().open(), false);
        assert!(documents.work().id != example.id && !documents.work().is_own);
        documents.undo();
        assert_eq!((documents.work().id, documents.current().title.as_str()), (example.id, "Mine"));
    }

    #[test]
    fn a_layout_that_an_edit_has_overtaken_moves_nothing() {
        let mut documents = opening();
        documents.want_layout(Arrangement::Force);
        let (request, before) =
            (documents.wanted_layout().unwrap().clone(), documents.current().drawing.clone());
        documents.begin_edit();
        documents.take_positions(&request, vec![Point::default(); before.positions.len()]);
        assert_eq!(documents.current().drawing, before);
    }

    #[test]
    fn each_problem_keeps_its_own_k() {
        let mut documents = opening();
        documents.set_up(Setup::new("ep-peel", 11));
        let random = documents.setup_for_algorithm(catalogue::find("cha-random").unwrap());
        assert_ne!(random.k, 11);
        documents.set_up(random);
        assert_eq!(documents.setup_for_algorithm(catalogue::find("ep-exact").unwrap()).k, 11);
    }
}
