//! The record that local storage has for each draft of a lesson. A draft is small and need not be a valid
//! lesson, so it is written at once and has no entry in the database.

use serde::{Deserialize, Serialize};

const VERSION: u64 = 1;
pub(crate) const DRAFT_PREFIX: &str = "channel-lab/draft/";

#[derive(Serialize, Deserialize)]
pub(crate) struct DraftRecord {
    version: u64,
    /// In milliseconds since 1970.
    pub(crate) edited_at: u64,
    pub(crate) text: String,
    /// The text of the lesson that it goes on from; empty for a new lesson.
    pub(crate) base: String,
}

impl DraftRecord {
    pub(crate) fn new(text: &str, base: &str, edited_at: u64) -> Self {
        Self { version: VERSION, edited_at, text: text.into(), base: base.into() }
    }

    pub(crate) fn read(json: &str) -> Result<Self, String> {
        super::record::read(json, "draft", VERSION)
    }

    pub(crate) fn json(&self) -> String {
        serde_json::to_string(self).expect("a draft can be written")
    }
}
