//! A lesson's text as a head and a section for each slide. Nothing is read, so it may have errors.

use std::ops::Range;

use super::version::Version;

/// Of the slide that a line `% slide ID` takes from another lesson.
pub(crate) fn taken_id(line: &str) -> Option<&str> {
    line.strip_prefix("% slide ").map(str::trim)
}

/// The bytes of each slide, up to the next. What stands before the first is the head.
pub(crate) fn of(text: &str) -> Vec<Range<usize>> {
    let takes_slides = Version::of(text) == Ok(Version::Three);
    let (mut starts, mut offset) = (Vec::new(), 0);
    for line in text.split_inclusive('\n') {
        if line.starts_with("## ") || takes_slides && taken_id(line).is_some() {
            starts.push(offset);
        }
        offset += line.len();
    }
    let ends = starts.iter().copied().skip(1).chain([text.len()]);
    starts.iter().zip(ends).map(|(&start, end)| start..end).collect()
}
