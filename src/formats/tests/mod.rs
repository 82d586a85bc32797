//! Each file's requests are written as `a b | b c`.

mod habits;
mod readers;
mod refusals;
mod specifications;
mod spreadsheets;
mod tables;

use super::*;
use crate::read;

fn open(bytes: impl AsRef<[u8]>, flags: &str) -> Result<Reading, ReadError> {
    let flag = |name: &str| flags.split(' ').find_map(|flag| flag.strip_prefix(name)?.strip_prefix('='));
    let options = ReadOptions {
        file_name: flag("name").map(String::from),
        format: flag("format").map(String::from),
        repeats: flag("repeats").map(|word| if word == "keep" { Repeats::Keep } else { Repeats::Merge }),
        header: flag("header").map(|word| word == "yes"),
        columns: flag("columns").map(|list| list.split(',').map(String::from).collect()).unwrap_or_default(),
        encoding: flag("encoding").map(String::from),
    };
    read(bytes.as_ref(), &options)
}

fn requests(reading: &Reading) -> String {
    reading.instance.labelled_requests().map(|request| request.join(" ")).collect::<Vec<_>>().join(" | ")
}

/// `note` is a part of some note, or empty.
#[track_caller]
fn check(bytes: impl AsRef<[u8]>, flags: &str, format: &str, expected: &str, note: &str) -> Reading {
    let reading = open(bytes, flags).unwrap();
    assert_eq!((reading.inspection.format.as_str(), requests(&reading).as_str()), (format, expected));
    assert!(reading.inspection.notes.join(" ").contains(note), "{:?}", reading.inspection.notes);
    reading
}

#[track_caller]
fn check_refusal(bytes: impl AsRef<[u8]>, flags: &str, expected: &str) {
    let message = open(bytes, flags).unwrap_err().to_string();
    assert!(message.contains(expected), "{message}");
}
