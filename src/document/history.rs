//! Undo and redo.

use super::Document;

#[derive(Default)]
pub(crate) struct History {
    past: Vec<Entry>,
    future: Vec<Entry>,
}

struct Entry {
    document: Document,
    /// A load brings its own algorithm and k, so undoing it takes them back. An edit leaves them be.
    is_load: bool,
}

impl History {
    /// Call it with the document as it was before the change.
    pub(crate) fn remember(&mut self, document: Document, is_load: bool) {
        self.past.push(Entry { document, is_load });
        self.future.clear();
    }

    pub(crate) fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub(crate) fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub(crate) fn undo(&mut self, current: &Document) -> Option<Document> {
        travel(&mut self.past, &mut self.future, current)
    }

    pub(crate) fn redo(&mut self, current: &Document) -> Option<Document> {
        travel(&mut self.future, &mut self.past, current)
    }
}

fn travel(from: &mut Vec<Entry>, to: &mut Vec<Entry>, current: &Document) -> Option<Document> {
    let Entry { document, is_load } = from.pop()?;
    to.push(Entry { document: current.clone(), is_load });
    Some(if is_load { document } else { Document { setup: current.setup.clone(), ..document } })
}
