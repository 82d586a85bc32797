//! Bytes to an instance with notes, and back.

mod collector;
mod decode;
mod error;
mod foreign;
mod limits;
mod options;
mod read;
mod reading;
mod recent_ids;
mod spelling;
mod spreadsheet;
mod spreadsheet_limits;
#[cfg(test)]
mod tests;
pub(crate) mod write;

use self::{collector::Collector, limits::MOST_DEPTH};
pub use self::{
    error::ReadError,
    options::{Alternative, Inspection, ReadOptions, Reading, Repeats},
    read::{format_names, syntax_names},
};
pub(crate) use self::{
    limits::{MOST_BYTES, MOST_REQUESTS},
    options::{Choice, Preview},
    read::typed::parse as parse_typed,
    reading::decode,
};
