//! The lesson editor: the slides in a list, and one slide's text beside its preview.

mod dialog;
mod field;
mod keeping;
mod lines;
mod preview;
mod slide_list;
mod writing;

pub(super) use dialog::{setting_up, view};
pub(super) use keeping::{discard_question, save_as_file};
