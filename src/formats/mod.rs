//! Bytes to an instance with notes, and back.

mod collector;
mod decode;
mod error;
mod foreign;
mod limits;
mod options;
mod read;
mod spelling;
mod spreadsheet;
mod spreadsheet_limits;
#[cfg(test)]
mod tests;
pub(crate) mod write;

use std::{borrow::Cow, rc::Rc};

use self::{collector::Collector, limits::MOST_DEPTH};
pub use self::{
    error::ReadError,
    options::{Inspection, ReadOptions, Reading, Repeats},
    read::format_names,
};
pub(crate) use self::{
    limits::{MOST_BYTES, MOST_REQUESTS},
    options::Preview,
    read::sets::parse as parse_sets,
};

/// A file's text, whatever its compression and encoding.
pub(crate) struct Decoded<'a> {
    pub(crate) text: Cow<'a, str>,
    collector: Collector,
}

pub(crate) fn decode<'a>(bytes: &'a [u8], options: &ReadOptions) -> Result<Decoded<'a>, ReadError> {
    let mut collector = Collector::default();
    Ok(Decoded { text: decode::text(bytes, options.encoding.as_deref(), &mut collector)?, collector })
}

impl Decoded<'_> {
    /// `progress` hears what share of the text has been read.
    pub(crate) fn read(
        mut self,
        options: &ReadOptions,
        progress: Option<Rc<dyn Fn(f64)>>,
    ) -> Result<Reading, ReadError> {
        self.collector.watch(&self.text, progress);
        let format = read::any(&self.text, options, &mut self.collector)?;
        self.collector.finish(format.id, options.repeats, format.repeats)
    }
}
