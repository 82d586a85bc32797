//! All that the user is doing, with its actions, its stored forms and its link. It knows no browser:
//! it says what it is waiting for, and is told the results.

mod actions;
mod activity;
pub(crate) mod archive;
mod bookmark;
mod cues;
mod front;
mod homework;
mod keys;
mod line_meanings;
mod link;
mod parts;
pub(crate) mod run_arguments;
pub(crate) mod saved;
mod sliders;
mod snapshot;
mod staging;
mod state;
pub(crate) mod storage;
#[cfg(test)]
mod tests;

pub(crate) use actions::{
    authoring::DraftTarget,
    exporting::{Exportable, file_stem},
    naming::MOST_NAME_LETTERS,
    navigation::Page,
    opening::Read,
    pair_pictures::PairSide,
    rehearsing::{Clicks, MOST_CLICKS, Rehearsal, Rehearsed},
    reopening::Visit,
    storing::{SaveState, lesson_file, work_file},
};
pub(crate) use activity::{LessonPlace, Panel, Tab, Versus};
pub(crate) use bookmark::Bookmark;
pub(crate) use front::{Frame, Front, TaskScreen};
pub(crate) use homework::Homework;
pub(crate) use line_meanings::{LineMeaning, meaning_of_line};
pub(crate) use link::to_lesson as link_to_lesson;
pub(crate) use parts::{
    bad_case_search::Stress,
    documents::LayoutRequest,
    drafts::{Draft, ListedDraft},
    editor::{Tool, Touch},
    lesson_editor::LessonEditor,
    marking::MarkTable,
    notice::{Notice, Offer, OpenedTable},
    opener::Ticket,
    overlays::{Dialog, End, Fold, Menu},
    playback::{Construction, RunKind, RunRequest, RunResult, Solving},
};
pub(crate) use snapshot::{Description, Snapshot};
pub(crate) use staging::first_drawing;
pub(crate) use state::Workspace;
