//! Each file's requests are written as `a b | b c`.

mod guessing;
mod habits;
mod notation;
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
        syntax: flag("syntax").map(String::from),
        skip: flag("skip").map(|rows| rows.parse().unwrap()),
        comments: flag("comments").map(|word| word == "yes"),
        split: flag("split").map(|word| word == "yes"),
        transpose: flag("transpose").map(|word| word == "yes"),
        sheet: flag("sheet").map(String::from),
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

/// The requests, which must come with no question.
#[track_caller]
fn check_plain(text: &str, expected: &str) {
    let reading = open(text, "").unwrap_or_else(|error| panic!("{text}: {error}"));
    assert_eq!(
        (requests(&reading).as_str(), &reading.inspection.alternatives[..]),
        (expected, &[][..]),
        "{text}"
    );
}

/// What each of the alternatives' flags give, after checking their counts.
#[track_caller]
fn offered(bytes: impl AsRef<[u8]>, reading: &Reading) -> Vec<String> {
    let read = |other: &Alternative| {
        let flags: Vec<_> =
            other.flags.chunks(2).map(|flag| format!("{}={}", &flag[0][2..], flag[1])).collect();
        let reading = open(&bytes, &flags.join(" ")).unwrap();
        assert_eq!((reading.inspection.topics, reading.inspection.requests), (other.topics, other.requests));
        requests(&reading)
    };
    reading.inspection.alternatives.iter().map(read).collect()
}

/// The likeliest reading, and one that must be offered beside it.
#[track_caller]
fn check_offer(text: &str, expected: &str, other: &str) {
    let reading = open(text, "").unwrap_or_else(|error| panic!("{text}: {error}"));
    assert_eq!(requests(&reading), expected, "{text}");
    assert!(
        offered(text, &reading).iter().any(|offer| offer == other),
        "{text}: {:?}",
        offered(text, &reading)
    );
}
