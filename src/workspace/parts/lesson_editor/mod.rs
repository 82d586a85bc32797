//! The editor's view of one draft.

mod arranging;
mod readable;
mod state;
#[cfg(test)]
mod tests;

pub(crate) use state::LessonEditor;
