//! Lessons: slides that each set up the live app. `docs/teaching.md` has the format.

mod markdown;
mod outline;
pub(crate) mod prose;
mod slide;
mod version_1;
mod version_2;

use std::collections::BTreeSet;

use outline::Outline;

use crate::formats::ReadError;

pub(crate) use slide::{Block, BlockKind, Counter, SetUp, SidePanel, Slide};

const MARK: &str = "% channel-lab lesson ";
pub(crate) const MOST_BYTES: usize = 300_000;

macro_rules! lessons {
    ($($name:literal),*) => { &[$(include_str!(concat!("../../../assets/lessons/", $name, ".md"))),*] };
}

/// Links name a lesson by its number here, so a new one goes last.
pub(crate) static BUILT_IN: &[&str] = lessons!(
    "1-overlap",
    "2-two-problems",
    "3-random",
    "4-set-cover",
    "5-dense",
    "6-peeling",
    "7-distributed",
    "8-hardness",
    "9-since"
);

#[derive(Debug)]
pub(crate) struct Lesson {
    /// Of a built-in lesson, from 1.
    pub(crate) number: Option<usize>,
    /// All that it was read from.
    pub(crate) text: String,
    pub(crate) title: String,
    /// Never empty.
    pub(crate) slides: Vec<Slide>,
    /// Its own, each with its meaning.
    pub(crate) symbols: Vec<(String, String)>,
}

impl PartialEq for Lesson {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || self.number == other.number && self.text == other.text
    }
}

pub(crate) fn built_in(number: usize) -> Option<Lesson> {
    let lesson = parse(BUILT_IN.get(number.checked_sub(1)?)?).expect("lessons are tested");
    Some(Lesson { number: Some(number), ..lesson })
}

/// The title and the line below it, without reading the slides.
pub(crate) fn heading(text: &str) -> (&str, &str) {
    let mut lines = text.lines().skip_while(|line| !line.starts_with("# "));
    (lines.next().map_or("", |line| line[2..].trim()), lines.next().unwrap_or_default())
}

/// The same text under another title, which must be one line.
pub(crate) fn retitled(text: &str, title: &str) -> String {
    let mut lines: Vec<&str> = text.split('\n').collect();
    let heading = format!("# {title}");
    if let Some(line) = lines.iter_mut().find(|line| line.starts_with("# ")) {
        *line = &heading;
    }
    lines.join("\n")
}

/// Without reading the slides, so it serves for a text with errors too.
pub(crate) fn slide_titles(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter_map(|line| Some(line.strip_prefix("## ")?.trim()))
}

pub(crate) fn slide_count(text: &str) -> usize {
    slide_titles(text).count()
}

/// The lines of words that `other` lacks, without the signs before them.
pub(crate) fn words_not_in<'a>(text: &'a str, other: &str) -> Vec<&'a str> {
    let is_words = |line: &&str| !line.starts_with(['%', '@']) && !line.starts_with("# ");
    let known: BTreeSet<&str> = other.lines().collect();
    let new = text.lines().filter(is_words).filter(|line| !known.contains(line));
    new.map(|line| line.trim_start_matches(['#', '?', '!', '-']).trim())
        .filter(|words| !words.is_empty())
        .collect()
}

pub(crate) fn is_version_1(text: &str) -> bool {
    text.contains("% channel-lab lesson 1")
}

pub(crate) fn recognises(start: &[u8]) -> bool {
    start.strip_prefix(b"\xef\xbb\xbf").unwrap_or(start).trim_ascii_start().starts_with(MARK.as_bytes())
}

pub(crate) fn parse(text: &str) -> Result<Lesson, ReadError> {
    if text.len() > MOST_BYTES {
        return Err(ReadError::new("A lesson can have 300 KB at most."));
    }
    let version =
        text.lines().zip(1..).filter_map(|(line, number)| Some((line.trim().strip_prefix(MARK)?, number)));
    if let Some((_, line)) = version.clone().find(|(version, _)| !["1", "2"].contains(version)) {
        return Err(ReadError::at(line, "the lesson is from a newer Channel Lab. Update to open it."));
    }
    let mut outline =
        Outline { is_version_1: version.into_iter().all(|mark| mark.0 == "1"), ..Outline::default() };
    match outline.is_version_1 {
        true => version_1::read(text, &mut outline)?,
        false => version_2::read(text, &mut outline)?,
    }
    let Outline { slides, symbols, .. } = outline;
    match heading(text).0 {
        title if !title.is_empty() && !slides.is_empty() => {
            Ok(Lesson { number: None, text: text.into(), title: title.into(), slides, symbols })
        }
        _ => Err(ReadError::new("A lesson needs a line “# Title”, and a line “## Title” for each slide.")),
    }
}
