//! Undo and redo, without limit. An entry shares all that did not change with its neighbours.

use super::Document;

#[derive(Default)]
pub(crate) struct History {
    past: Vec<Entry>,
    future: Vec<Entry>,
    work: Work,
    works_begun: u32,
}

/// One document through all its edits.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Work {
    pub(crate) id: u32,
    /// The user edited it or brought it. An example or a link that was only looked at is not theirs.
    pub(crate) is_own: bool,
}

struct Entry {
    document: Document,
    work: Work,
}

impl History {
    pub(crate) fn work(&self) -> Work {
        self.work
    }

    /// Call it with the document as it was before the edit.
    pub(crate) fn before_edit(&mut self, document: Document) {
        self.past.push(Entry { document, work: self.work });
        self.future.clear();
        self.work.is_own = true;
    }

    pub(crate) fn before_load(&mut self, document: Document, is_own: bool) {
        self.past.push(Entry { document, work: self.work });
        self.future.clear();
        self.works_begun += 1;
        self.work = Work { id: self.works_begun, is_own };
    }

    /// What the page opens with is not a step to undo.
    pub(crate) fn forget(&mut self) {
        self.past.clear();
    }

    pub(crate) fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub(crate) fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub(crate) fn undo(&mut self, current: &Document) -> Option<Document> {
        travel(&mut self.past, &mut self.future, &mut self.work, current)
    }

    pub(crate) fn redo(&mut self, current: &Document) -> Option<Document> {
        travel(&mut self.future, &mut self.past, &mut self.work, current)
    }
}

/// A load brings its own algorithm and k, so undoing it takes them back. An edit leaves them be.
fn travel(
    from: &mut Vec<Entry>,
    to: &mut Vec<Entry>,
    work: &mut Work,
    current: &Document,
) -> Option<Document> {
    let entry = from.pop()?;
    to.push(Entry { document: current.clone(), work: *work });
    if entry.work.id == work.id {
        work.is_own = true;
        return Some(Document { setup: current.setup.clone(), ..entry.document });
    }
    *work = entry.work;
    Some(entry.document)
}
