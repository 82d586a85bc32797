//! Undo and redo. Only the nearest step each way is kept whole; the others are patches.

use std::collections::VecDeque;

use super::{Document, Drawing, Patch};

/// For the steps beyond the nearest, each way. Past it, the farthest are forgotten.
const BUDGET_BYTES: usize = 40 << 20;
/// What a step holds besides its drawing, generously.
const STEP_BYTES: usize = 2048;

/// Tells apart the documents that one tab has had open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct WorkId(pub(crate) u32);

/// One document through all its edits.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Work {
    pub(crate) id: WorkId,
    /// The user edited it or brought it. An example or a link that was only looked at is not theirs.
    pub(crate) is_own: bool,
    pub(crate) is_edited: bool,
}

#[derive(Default)]
pub(crate) struct History {
    past: Steps,
    future: Steps,
    work: Work,
    ids_given: u32,
}

/// The nearest is last, and has no patch.
#[derive(Default)]
struct Steps(VecDeque<Step>);

struct Step {
    /// Without its drawing if there is a patch.
    document: Document,
    /// Leads from the next step's drawing to this one's.
    patch: Option<Patch>,
    work: Work,
    bytes: usize,
}

impl History {
    pub(crate) fn work(&self) -> Work {
        self.work
    }

    pub(crate) fn fresh_id(&mut self) -> WorkId {
        self.ids_given += 1;
        WorkId(self.ids_given)
    }

    /// Call it with the document as it was before the edit.
    pub(crate) fn before_edit(&mut self, document: Document) {
        self.past.push(document, self.work);
        self.future.0.clear();
        self.note_edit();
    }

    pub(crate) fn before_load(&mut self, document: Document, is_own: bool) {
        self.past.push(document, self.work);
        self.future.0.clear();
        self.work = Work { id: self.fresh_id(), is_own, is_edited: false };
    }

    /// Alone, it is for an edit that cannot be undone.
    pub(crate) fn note_edit(&mut self) {
        self.work.is_own = true;
        self.work.is_edited = true;
    }

    pub(crate) fn make_own(&mut self) {
        self.work.is_own = true;
    }

    /// Goes back to work that was open earlier, so that it goes on being saved where it was.
    pub(crate) fn resume(&mut self, id: WorkId) {
        self.work.id = id;
    }

    /// What the page opens with is not a step to undo.
    pub(crate) fn forget_first(&mut self) {
        if self.work.id != WorkId::default() && self.past.0.iter().all(|step| !step.work.is_own) {
            self.past.0.clear();
        }
    }

    /// The document that undo leads to, and the work that it belongs to.
    pub(crate) fn previous(&self) -> Option<(&Document, WorkId)> {
        self.past.nearest()
    }

    pub(crate) fn is_previous_own(&self) -> bool {
        self.past.0.back().is_some_and(|step| step.work.is_own)
    }

    /// The same for redo.
    pub(crate) fn next(&self) -> Option<(&Document, WorkId)> {
        self.future.nearest()
    }

    pub(crate) fn undo(&mut self, current: &Document) -> Option<Document> {
        travel(&mut self.past, &mut self.future, &mut self.work, current)
    }

    pub(crate) fn redo(&mut self, current: &Document) -> Option<Document> {
        travel(&mut self.future, &mut self.past, &mut self.work, current)
    }

    /// About how much memory the steps to undo hold.
    #[cfg(test)]
    pub(crate) fn bytes(&self) -> usize {
        self.past.0.iter().map(|step| step.bytes).sum()
    }
}

/// A load brings its own algorithm and k, so undoing it takes them back. An edit leaves them be, unless
/// it leads to a changed run, which needs its own.
fn travel(from: &mut Steps, to: &mut Steps, work: &mut Work, current: &Document) -> Option<Document> {
    let step = from.pop()?;
    to.push(current.clone(), *work);
    if step.work.id == work.id {
        work.is_own = true;
        let setup = if step.document.overrides.is_empty() { &current.setup } else { &step.document.setup };
        return Some(Document { setup: setup.clone(), ..step.document });
    }
    *work = step.work;
    Some(step.document)
}

impl Steps {
    fn nearest(&self) -> Option<(&Document, WorkId)> {
        self.0.back().map(|step| (&step.document, step.work.id))
    }

    fn push(&mut self, document: Document, work: Work) {
        if let Some(nearest) = self.0.back_mut().filter(|nearest| nearest.work.id == work.id) {
            let patch = Patch::between(&document.drawing, &nearest.document.drawing);
            nearest.bytes = STEP_BYTES + patch.bytes();
            nearest.patch = Some(patch);
            nearest.document.drawing = Drawing::default();
        }
        let mut held: usize = self.0.iter().map(|step| step.bytes).sum();
        while held > BUDGET_BYTES {
            held -= self.0.pop_front().map_or(held, |farthest| farthest.bytes);
        }
        let bytes = STEP_BYTES + document.drawing.bytes();
        self.0.push_back(Step { document, patch: None, work, bytes });
    }

    fn pop(&mut self) -> Option<Step> {
        let step = self.0.pop_back()?;
        if let Some(nearest) = self.0.back_mut()
            && let Some(patch) = nearest.patch.take()
        {
            nearest.document.drawing = patch.apply(&step.document.drawing).expect("it was made from this");
            nearest.bytes = STEP_BYTES + nearest.document.drawing.bytes();
        }
        Some(step)
    }
}
