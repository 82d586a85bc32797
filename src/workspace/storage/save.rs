//! One attempt to store a piece of work: whether to write it, where, and which parts.

use super::{
    columns::{self, Column, Stamp},
    entry::{Entry, Revision},
    provenance::{self, HandInMade, Origin, Provenance},
};
use crate::{document::WorkId, workspace::snapshot::Snapshot};

pub(crate) struct Save {
    pub(crate) work: WorkId,
    pub(crate) snapshot: Snapshot,
    pub(super) is_lesson: bool,
    pub(super) key: String,
    /// For when `key` turns out to be another tab's.
    pub(super) spare_key: String,
    /// What this tab last read from the entry or wrote to it.
    pub(super) seen: Option<Revision>,
    /// The time of that edit, if a note has given this work to other tabs. One of them may have undone it,
    /// which leaves the revision as it was.
    pub(super) seen_at: Option<u64>,
    /// Known for work that was recovered; other work was edited just now.
    pub(super) edited_at: Option<u64>,
    /// Made here, not brought: an entry with the same content is other work.
    pub(super) is_edited: bool,
    pub(super) is_edited_since_note: bool,
    pub(super) is_retry: bool,
    pub(crate) origin: Option<Origin>,
    pub(super) hand_in_made_at: Option<u64>,
    /// Those that are known so far.
    pub(super) stamps: [Option<Stamp>; 6],
    /// The keys of local storage that hold this work until it is verified to be stored.
    pub(crate) local_copies: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum SavePlan {
    /// It is edited, and its entry is new or is as this tab last saw it.
    Edit,
    /// Only the step, the tab or the settings differ from the entry.
    View,
    /// It is not edited, and its entry has since been edited elsewhere or deleted.
    Skip,
    /// Both it and its entry have been edited, so it gets an entry of its own.
    Fork,
}

/// What one transaction is to do.
#[derive(Debug)]
pub(crate) struct Write {
    pub(crate) plan: SavePlan,
    pub(crate) key: String,
    pub(crate) entry: Entry,
    /// Those that the entry does not hold already.
    pub(crate) columns: Vec<Column>,
}

impl Write {
    pub(crate) fn is_edit(&self) -> bool {
        matches!(self.plan, SavePlan::Edit | SavePlan::Fork)
    }
}

fn plan_save(seen: Option<Revision>, stored: Option<Revision>, current: Revision) -> SavePlan {
    if stored == Some(current) {
        SavePlan::View
    } else if seen == Some(current) {
        SavePlan::Skip
    } else if stored.is_none() || stored == seen {
        SavePlan::Edit
    } else {
        SavePlan::Fork
    }
}

/// An entry keeps its number for as long as it keeps its title.
fn number_for<'a>(
    entry: &Entry,
    replaced: Option<&Entry>,
    others: impl Iterator<Item = &'a Entry>,
) -> Option<u32> {
    if let Some(replaced) = replaced.filter(|replaced| replaced.title() == entry.title()) {
        return replaced.provenance.number;
    }
    let taken: Vec<String> = others.filter(|other| other.kind() == entry.kind()).map(Entry::name).collect();
    provenance::free_number(entry.title(), &taken)
}

impl Save {
    /// Whether the page says something else once it has ended, even if it turns out to hold no edit.
    pub(crate) fn is_awaited(&self) -> bool {
        self.seen.is_none() || self.is_retry || self.hand_in_made_at.is_some()
    }

    /// It reads the whole column, so a caller with a large drawing can take them one at a time.
    pub(crate) fn stamp(&mut self, column: Column) -> Stamp {
        let drawing = &self.snapshot.document.drawing;
        *self.stamps[column as usize].get_or_insert_with(|| Stamp::of(&column.bytes(drawing)))
    }

    /// Whether the work may be as it was before an edit that a note holds. A note of such work has no `seen`.
    fn may_undo_note(&self, revision: Revision) -> bool {
        self.seen.is_none_or(|seen| seen == revision && self.is_edited_since_note)
    }

    /// Whether this is an edit, and the entry has had one too, even one that left its revision as it was.
    fn is_overtaken_by(&self, stored: &Entry, revision: Revision) -> bool {
        self.seen != Some(revision) && self.seen_at.is_some_and(|seen_at| seen_at != stored.edited_at)
    }

    /// `stored` has the key and the text of every entry.
    pub(crate) fn plan(&mut self, stored: &[(String, String)], now: u64) -> Write {
        let entries: Vec<(&str, Option<Entry>)> =
            stored.iter().map(|(key, text)| (key.as_str(), Entry::read(text).ok())).collect();
        let readable = || entries.iter().filter_map(|(key, entry)| Some((*key, entry.as_ref()?)));
        // A clock that has been set back must not hide the latest edit.
        let latest = readable().map(|(_, entry)| entry.edited_at.saturating_add(1)).fold(now, u64::max);
        let stamps = columns::ALL.map(|column| self.stamp(column));
        let mut entry = Entry::new(&self.snapshot, self.is_lesson, stamps, self.edited_at.unwrap_or(latest));
        let revision = entry.revision();
        let is_new = self.seen.is_none() && self.edited_at.is_none() && !self.is_edited;
        let own = readable().find(|stored| stored.0 == self.key).map(|stored| stored.1);
        let is_undo = self.may_undo_note(revision);
        let is_overtaken = own.is_some_and(|own| self.is_overtaken_by(own, revision));
        let seen = self.seen.filter(|_| !is_undo && !is_overtaken);
        // The same file, opened again, needs no second entry.
        let twin = readable()
            .find(|(_, stored)| is_new && stored.revision() == revision && stored.kind() == entry.kind());
        let (plan, key) = match (twin, entries.iter().find(|stored| stored.0 == self.key)) {
            (Some((key, _)), _) => (SavePlan::Edit, key),
            (None, Some((_, None))) if seen == Some(revision) => (SavePlan::Skip, &*self.key),
            (None, Some((_, None))) => (SavePlan::Fork, &*self.spare_key),
            (None, _) => match plan_save(seen, own.map(Entry::revision), revision) {
                SavePlan::Fork => (SavePlan::Fork, &*self.spare_key),
                plan => (plan, &*self.key),
            },
        };
        let replaced = readable().find(|stored| stored.0 == key).map(|stored| stored.1);
        if let (SavePlan::View, Some(replaced)) = (plan, replaced) {
            // Undoing a note's edit counts as an edit, so that a tab which holds that note can tell.
            let undone_at = if is_undo { entry.edited_at } else { 0 };
            entry.edited_at = replaced.edited_at.max(undone_at);
        }
        // Work that splits off was handed in as much as the version that it leaves.
        let continued = replaced.or(own);
        let others = readable().filter(|stored| stored.0 != key).map(|stored| stored.1);
        entry.provenance = Provenance {
            origin: match (plan, replaced) {
                (SavePlan::Fork, _) => Some(Origin::Fork),
                (_, Some(replaced)) => replaced.provenance.origin.clone(),
                (_, None) => self.origin.clone(),
            },
            hand_in: match self.hand_in_made_at {
                Some(at) => Some(HandInMade { at, revision }),
                None => continued.and_then(|continued| continued.provenance.hand_in),
            },
            last_choice: provenance::last_choice(&self.snapshot),
            number: number_for(&entry, replaced, others),
        };
        let is_missing = |column: &Column| {
            replaced.is_none_or(|replaced| replaced.columns[*column as usize] != stamps[*column as usize])
        };
        // A twin is written whole, so that opening a file again mends a damaged copy.
        let columns =
            columns::ALL.into_iter().filter(|column| twin.is_some() || is_missing(column)).collect();
        Write { plan, key: key.into(), entry, columns }
    }
}
