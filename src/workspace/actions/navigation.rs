//! The browser's address and history: what to write there, and what to show for a link.

use std::rc::Rc;

use crate::{
    document::WorkId,
    teaching::{
        homework::Submitted,
        lesson::{self, Lesson},
    },
    workspace::{Bookmark, Fold, LessonPlace, Snapshot, Tab, Workspace, keys::Keys, link},
};

/// With this key, a reduction that cannot use the link's example is shown on one that it can.
const STAND_IN: &str = "stand-in";

/// When this changes, the history gets a new entry. Steps, slides and settings only rewrite the present one.
#[derive(Clone, PartialEq)]
pub(crate) enum Destination {
    Work(WorkId, Tab),
    Lesson(Rc<Lesson>, Tab),
}

/// What is on screen at one moment. It is cheap to take; making its bookmark is not.
#[derive(Clone, PartialEq)]
pub(crate) struct Page {
    pub(crate) destination: Destination,
    pub(crate) keys: Vec<String>,
    snapshot: Snapshot,
    has_stand_in: bool,
    has_unsaved_edit: bool,
}

impl Workspace {
    /// None while the address is not the workspace's to write.
    pub(crate) fn page(&self) -> Option<Page> {
        if self.is_embedded() || self.opener.is_visiting() {
            return None;
        }
        let destination = match self.lesson.place() {
            Some(place) => Destination::Lesson(place.lesson.clone(), self.tabs.chosen()),
            None => Destination::Work(self.documents.work().id, self.tabs.chosen()),
        };
        // The address names the example that is to come back, so that a reload or Back does not lose it.
        let (mut snapshot, set_aside) = (self.snapshot(), self.documents.set_aside());
        if let Some(document) = set_aside {
            snapshot.document = document.clone();
        }
        Some(Page {
            destination,
            keys: self.entry_keys(),
            snapshot,
            has_stand_in: set_aside.is_some(),
            has_unsaved_edit: self.autosave.is_saved(self.documents.work().id) == Some(false),
        })
    }

    pub(crate) fn bookmark(&self, page: &Page) -> Bookmark {
        let link = self.link_writer.borrow_mut().link(&page.snapshot);
        let to_entries =
            || (!page.keys.is_empty()).then(|| link::to_entries(&page.snapshot, &page.keys.join(" ")));
        let mut fragment = link.or_else(to_entries).unwrap_or_default();
        if page.has_stand_in {
            fragment += &format!("&{STAND_IN}=1");
        }
        Bookmark { fragment, keys: page.keys.clone(), has_unsaved_edit: page.has_unsaved_edit }
    }

    /// The fragment that shows others what is on screen, unless it is too long.
    pub(crate) fn link(&self) -> Option<String> {
        self.link_writer.borrow_mut().link(&self.snapshot())
    }

    pub(super) fn open_link(&mut self, fragment: &str) {
        self.open_link_with(fragment, |workspace, keys| {
            let snapshot = link::read(keys)?;
            let slide = snapshot.activity.lesson.clone().filter(|place| is_set_up_by_slide(place, keys));
            workspace.overlays.set_unfolded(Fold::Lab, false);
            workspace.show_snapshot(snapshot);
            if let Some(place) = slide {
                workspace.jump_to_slide(place);
            }
            Ok(())
        });
    }

    /// For one that names no lesson. It needs none of the code that reads lessons.
    pub(super) fn open_plain_link(&mut self, fragment: &str) {
        self.open_link_with(fragment, |workspace, keys| {
            link::read_without_lesson(keys).map(|snapshot| workspace.show_snapshot(snapshot))
        });
    }

    fn open_link_with(&mut self, fragment: &str, show: fn(&mut Self, &Keys) -> Result<(), String>) {
        if Submitted::is_in(fragment) {
            return self.mark(Submitted::all_in(fragment, "the address"));
        }
        if fragment.is_empty() {
            return;
        }
        let opened = link::keys(fragment).and_then(|keys| {
            let repeats = looped_steps(&keys)?;
            show(self, &keys)?;
            self.resume_stand_in(&keys);
            self.is_embedded = keys.is_on("embed");
            self.playback.repeat(repeats.filter(|_| self.is_embedded));
            Ok(())
        });
        if let Err(cause) = opened {
            self.overlays.complain("This link cannot be opened", cause);
        }
    }

    pub(super) fn resume_stand_in(&mut self, keys: &Keys) {
        if keys.is_on(STAND_IN) {
            self.suit_example_to_reduction();
            self.follow_document(self.playback.step_to_keep());
        }
    }
}

fn is_set_up_by_slide(place: &LessonPlace, keys: &Keys) -> bool {
    let is_numbered = keys.get("slide").is_some_and(|slide| slide.parse::<usize>().is_ok());
    let is_rewritten = is_numbered && !place.lesson.is_own() && lesson::has_new_picture(&place.slide().id);
    !link::names_document(keys) || is_rewritten && keys.get("doc").is_none()
}

fn looped_steps(keys: &Keys) -> Result<Option<(u64, u64)>, String> {
    let range = |text: &str| {
        let (first, last) = text.split_once('-')?;
        Some((first.parse().ok()?, last.parse().ok()?)).filter(|(first, last)| first < last)
    };
    keys.parsed("loop", "two rising step numbers, as in loop=3-12", range)
}
