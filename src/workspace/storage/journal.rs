//! What local storage holds on its way into an entry: the work of version 1, and notes of edits that
//! were still unsaved when a page closed. IndexedDB cannot be waited for at that moment; local storage can.

use serde::{Deserialize, Serialize};

use super::{
    columns::{self, Stamps},
    entry::{Entry, Loaded, Revision, VERSION},
    record,
};
use crate::{
    document::{Drawing, Patch, WorkId},
    model::sort_by_number,
    workspace::{
        saved,
        snapshot::{Description, Snapshot},
    },
};

const VERSION_1_PREFIX: &str = "channel-lab/work/";
pub(crate) const NOTE_PREFIX: &str = "channel-lab/unsaved/";
/// Of a patch in memory. Browsers allow about five megabytes of local storage in all.
const MOST_BYTES: usize = 1 << 20;

/// Work that was found in local storage, and belongs in an entry.
pub(crate) struct Recovered {
    pub(super) local_key: String,
    pub(super) key: String,
    pub(super) seen: Option<Revision>,
    pub(super) seen_at: Option<u64>,
    pub(super) is_lesson: bool,
    pub(super) edited_at: u64,
    pub(super) snapshot: Snapshot,
}

/// Work that has yet to reach its entry. Cheap to clone.
#[derive(Clone)]
pub(crate) struct Unsaved {
    pub(crate) work: WorkId,
    pub(crate) snapshot: Snapshot,
    pub(super) key: String,
    pub(crate) is_lesson: bool,
    pub(super) seen: Option<Revision>,
    pub(super) seen_at: Option<u64>,
    pub(super) edited_at: Option<u64>,
    pub(super) is_edited_since_note: bool,
    pub(super) saved: Option<(Drawing, Stamps)>,
    pub(super) writing: Option<Snapshot>,
    /// The notes that a new one replaces.
    pub(crate) older_copies: Vec<String>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Note {
    version: u64,
    key: String,
    is_lesson: bool,
    seen: Option<Revision>,
    /// The time of that edit. Not every note has it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    seen_at: Option<u64>,
    /// Of the save that was under way. It may or may not have ended.
    writing: Option<Revision>,
    edited_at: u64,
    description: Description,
    /// Each with the stamps of the drawing that it starts from; None for the empty drawing.
    patches: Vec<(Option<Stamps>, Patch)>,
}

pub(super) fn is_note(local_key: &str) -> bool {
    local_key.starts_with(NOTE_PREFIX)
}

pub(crate) fn is_version_1(local_key: &str) -> bool {
    local_key.starts_with(VERSION_1_PREFIX)
}

/// Those of local storage's keys that hold work, in the order in which to recover them.
pub(crate) fn work_keys(mut local_keys: Vec<String>) -> Vec<String> {
    local_keys.retain(|key| is_note(key) || is_version_1(key));
    // The keys are few, and a sort of strings would add to the first download.
    let all = local_keys.clone();
    let alphabetical_rank = |key: &String| all.iter().filter(|&other| other < key).count() as f64;
    sort_by_number(&mut local_keys, alphabetical_rank);
    sort_by_number(&mut local_keys, |key| u8::from(is_note(key)).into());
    local_keys
}

impl Unsaved {
    /// Whether a note can hold it whatever becomes of the save that is under way.
    pub(crate) fn has_sure_base(&self) -> bool {
        self.saved.is_some() || self.is_small()
    }

    fn is_small(&self) -> bool {
        4 * self.snapshot.document.drawing.bytes() < MOST_BYTES
    }

    /// None if it is too large.
    pub(crate) fn note(&self, now: u64) -> Option<String> {
        let drawing = &self.snapshot.document.drawing;
        let writing = self.writing.as_ref().map(|writing| {
            let stamps = columns::stamps(&writing.document.drawing);
            (&writing.document.drawing, stamps, Entry::new(writing, self.is_lesson, stamps, 0).revision())
        });
        let patches: Vec<_> = if self.is_small() {
            vec![(None, Patch::between(&Drawing::default(), drawing))]
        } else {
            let saved = self.saved.as_ref().map(|(drawing, stamps)| (drawing, *stamps));
            let bases = saved.into_iter().chain(writing.map(|(drawing, stamps, _)| (drawing, stamps)));
            let patches = bases.map(|(base, stamps)| (Some(stamps), Patch::between(base, drawing)));
            patches.filter(|(_, patch)| patch.bytes() < MOST_BYTES).collect()
        };
        let revision = || Entry::new(&self.snapshot, self.is_lesson, columns::stamps(drawing), 0).revision();
        let note = Note {
            version: VERSION,
            key: self.key.clone(),
            is_lesson: self.is_lesson,
            seen: self.seen.filter(|&seen| !self.is_edited_since_note || seen != revision()),
            seen_at: self.seen_at,
            writing: writing.map(|writing| writing.2),
            edited_at: self.edited_at.unwrap_or(now),
            description: self.snapshot.description(),
            patches,
        };
        serde_json::to_string(&note).ok().filter(|_| !note.patches.is_empty())
    }
}

impl Note {
    pub(crate) fn read(text: &str) -> Result<Self, String> {
        record::read(text, "document", VERSION)
    }

    /// Of the entry that it belongs in.
    pub(crate) fn key(&self) -> &str {
        &self.key
    }

    /// Whether it holds only a patch to what that entry has.
    pub(crate) fn needs_entry(&self) -> bool {
        self.patches.iter().all(|(base, _)| base.is_some())
    }

    /// `stored` is that entry, if it exists and could be read.
    pub(crate) fn recover(self, local_key: &str, stored: Option<&Loaded>) -> Result<Recovered, String> {
        let apply = |(base, patch): &(Option<Stamps>, Patch)| match base {
            None => patch.apply(&Drawing::default()),
            Some(base) => {
                patch.apply(&stored.filter(|s| s.entry.columns == *base)?.snapshot.document.drawing)
            }
        };
        let title = &self.description.title;
        let drawing = self.patches.iter().find_map(apply).ok_or_else(|| {
            format!("The last edits to “{title}” were made to a version of it that is not stored.")
        })?;
        let snapshot = self.description.with(drawing)?;
        let stamps = || columns::stamps(&snapshot.document.drawing);
        let has_save_ended = match stored {
            Some(stored) => self.writing == Some(stored.entry.revision()),
            // There is no telling. A note that undoes the edit of that save must not pass for no edit at all.
            None => self.seen == Some(Entry::new(&snapshot, self.is_lesson, stamps(), 0).revision()),
        };
        let written = self.writing.filter(|_| has_save_ended);
        Ok(Recovered {
            local_key: local_key.into(),
            seen: written.or(self.seen),
            seen_at: self.seen_at.filter(|_| written.is_none()),
            key: self.key,
            is_lesson: self.is_lesson,
            edited_at: self.edited_at,
            snapshot,
        })
    }
}

/// Its entry gets the same key, since the browser's history knows it by that.
pub(crate) fn recover_version_1(local_key: &str, text: &str) -> Result<Recovered, String> {
    let (snapshot, saved_at) = saved::read(text)?;
    Ok(Recovered {
        local_key: local_key.into(),
        key: local_key.into(),
        seen: None,
        seen_at: None,
        is_lesson: false,
        edited_at: saved_at.unwrap_or(0),
        snapshot,
    })
}
