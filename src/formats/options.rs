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
    /// request and then the topic of an incidence. `3-` stands for the third and all after it.
    pub columns: Vec<String>,
    /// A label such as `windows-1251`, for a file that is not Unicode.
    pub encoding: Option<String>,
    /// How the text falls into rows and cells: one of [`syntax_names`](crate::syntax_names).
    pub syntax: Option<String>,
    /// How many rows at the top are a title or a line of counts.
    pub skip: Option<usize>,
    /// Whether a line that starts with `#name` or `%name` is a comment.
    pub comments: Option<bool>,
    /// Whether a cell can list several topics.
    pub split: Option<bool>,
    /// Whether a column of a 0/1 table is a request, in place of a row.
    pub transpose: Option<bool>,
    /// Of a workbook, by name or by number from 1.
    pub sheet: Option<String>,
}

impl ReadOptions {
    /// As the command line takes them.
    pub(super) fn flags(&self) -> Vec<String> {
        let answer = |is_so: bool| if is_so { "yes" } else { "no" }.to_owned();
        let repeats = |repeats| if repeats == Repeats::Keep { "keep" } else { "merge" }.to_owned();
        let values = [
            ("--sheet", self.sheet.clone()),
            ("--format", self.format.clone()),
            ("--syntax", self.syntax.clone()),
            ("--comments", self.comments.map(answer)),
            ("--skip", self.skip.map(|rows| rows.to_string())),
            ("--header", self.header.map(answer)),
            ("--columns", Some(self.columns.join(",")).filter(|columns| !columns.is_empty())),
            ("--split", self.split.map(answer)),
            ("--transpose", self.transpose.map(answer)),
            ("--repeats", self.repeats.map(repeats)),
            ("--encoding", self.encoding.clone()),
        ];
        values.into_iter().filter_map(|(flag, value)| Some([flag.into(), value?])).flatten().collect()
    }

    /// Whether any choice is made that only a table has.
    pub(super) fn wants_table(&self) -> bool {
        self.header.or(self.comments).or(self.split).is_some()
            || self.syntax.is_some()
            || self.skip.is_some()
            || !self.columns.is_empty()
    }
}

/// Another fair reading of a file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Alternative {
    /// How it takes the file, in a sentence without its full stop.
    pub about: String,
    /// All that has to follow the file's name on the command line to get it.
    pub flags: Vec<String>,
    /// Topics that some request names.
    pub topics: usize,
    /// The number of requests.
    pub requests: usize,
}

/// A fair reading, with enough of it to show.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Choice {
    pub(crate) about: String,
    pub(crate) options: ReadOptions,
    pub(crate) topics: usize,
    pub(crate) requests: usize,
    pub(crate) first_requests: Vec<Vec<String>>,
}

impl Choice {
    pub(super) fn new(about: String, options: ReadOptions, instance: &Instance) -> Self {
        let names = |labels: Vec<&str>| labels.into_iter().take(12).map(String::from).collect();
        Self {
            about,
            options,
            topics: instance.topic_count(),
            requests: instance.request_count(),
            first_requests: instance.labelled_requests().take(24).map(names).collect(),
        }
    }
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
    /// At most four, the likeliest first; none when the file is plain.
    #[serde(default)]
    pub alternatives: Vec<Alternative>,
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
            alternatives: Vec::new(),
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

/// The start of a table, how it was taken, and how else it could be.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Preview {
    pub(crate) rows: Vec<Vec<String>>,
    pub(crate) has_header: bool,
    /// Of pairs and incidences, from 0.
    pub(crate) columns: Option<[usize; 2]>,
    /// Of a workbook.
    pub(crate) sheets: Vec<String>,
    pub(crate) sheet: usize,
    /// This reading and then the other fair ones; empty when the file is plain.
    pub(crate) choices: Vec<Choice>,
}
