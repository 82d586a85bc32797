//! What goes into reading a file, and what comes out.

use serde::{Deserialize, Serialize};

use crate::model::{Instance, Point};

/// What to do with a request that a file lists more than once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Repeats {
    /// Each copy is a request.
    Keep,
    /// The copies are one request.
    Merge,
}

/// How to read a file. By default its content decides.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ReadOptions {
    /// A hint only, for when the content leaves a doubt.
    pub file_name: Option<String>,
    /// One of [`format_names`](crate::format_names).
    pub format: Option<String>,
    /// By default graph formats merge and set formats keep.
    pub repeats: Option<Repeats>,
    /// Whether a table's first row names its columns.
    pub header: Option<bool>,
    /// Which of a table's columns to read, by name or by number from 1: the two ends of a pair, or the
    /// request and then the topic of an incidence.
    pub columns: Vec<String>,
    /// A label such as `windows-1251`, for a file that is not Unicode.
    pub encoding: Option<String>,
}

/// What a file held, as `channel-lab inspect --json` prints it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Inspection {
    /// The format that it was read as.
    pub format: String,
    /// Topics that some request names.
    pub topics: usize,
    /// Topics that the file declares and no request names.
    pub unused_topics: u64,
    /// The number of requests.
    pub requests: usize,
    /// The most topics in one request.
    pub width: usize,
    /// All that was merged, left out, ignored or guessed.
    pub notes: Vec<String>,
}

impl Inspection {
    pub(crate) fn of(format: &str, instance: &Instance) -> Self {
        Self {
            format: format.into(),
            topics: instance.topic_count(),
            unused_topics: (instance.label_count() - instance.topic_count()) as u64,
            requests: instance.request_count(),
            width: instance.width(),
            notes: Vec::new(),
        }
    }
}

/// A file that has been read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// Its requests.
    pub instance: Instance,
    /// The report on it.
    pub inspection: Inspection,
    /// One for each topic, where the file places them all.
    pub(crate) positions: Option<Vec<Point>>,
    pub(crate) preview: Option<Preview>,
}

/// The start of a table, and how it was taken.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Preview {
    pub(crate) rows: Vec<Vec<String>>,
    pub(crate) has_header: bool,
    /// Of pairs and incidences, from 0.
    pub(crate) columns: Option<[usize; 2]>,
    /// Another reading is fair too.
    pub(crate) is_ambiguous: bool,
}
