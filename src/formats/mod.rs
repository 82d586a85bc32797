//! Bytes to an instance with notes, and back.

mod cells;
mod collector;
mod decode;
mod error;
mod hmetis;
mod lines;
pub(crate) mod sets;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use self::collector::Collector;
pub use self::error::ReadError;
use crate::model::{Instance, Point};

pub(crate) const MOST_BYTES: usize = 64 << 20;
pub(crate) const MOST_REQUESTS: usize = 2_000_000;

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
    /// One of [`format_names`].
    pub format: Option<String>,
    /// By default graph formats merge and set formats keep.
    pub repeats: Option<Repeats>,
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
}

struct Format {
    id: &'static str,
    read: fn(&str, &mut Collector) -> Result<(), ReadError>,
}

static FORMATS: &[&Format] = &[&sets::FORMAT, &hmetis::FORMAT];

/// The values that [`ReadOptions::format`] takes.
pub fn format_names() -> impl Iterator<Item = &'static str> {
    FORMATS.iter().map(|format| format.id)
}

/// Reads an instance from a file's bytes.
///
/// ```
/// let reading = channel_lab::read(b"News, Sport\nNews, Weather\n", &Default::default())?;
/// assert_eq!(reading.inspection.topics, 3);
/// # Ok::<(), channel_lab::ReadError>(())
/// ```
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading, ReadError> {
    let mut collector = Collector::default();
    let text = decode::text(bytes, &mut collector)?;
    let format = match &options.format {
        Some(id) => FORMATS.iter().find(|format| format.id.eq_ignore_ascii_case(id)).ok_or_else(|| {
            let known = format_names().collect::<Vec<_>>().join(", ");
            ReadError::new(format!("There is no format “{id}”. Choose from {known}."))
        })?,
        None if hmetis::recognises(&text, options.file_name.as_deref()) => &hmetis::FORMAT,
        None => &sets::FORMAT,
    };
    (format.read)(&text, &mut collector)?;
    Ok(collector.finish(format.id, options.repeats.unwrap_or(Repeats::Keep)))
}

/// Writes an instance as one request a line.
pub fn write(instance: &Instance) -> String {
    sets::write(instance)
}

/// A file's text, whatever its encoding.
pub(crate) fn text_of(bytes: &[u8]) -> Result<std::borrow::Cow<'_, str>, ReadError> {
    decode::text(bytes, &mut Collector::default())
}
