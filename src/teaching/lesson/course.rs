//! The texts of the built-in lessons.

use super::sections;

macro_rules! lessons {
    ($($link:literal: $file:literal),*) => {
        &[$(($link, include_str!(concat!("../../../assets/lessons/", $file, ".md")))),*]
    };
}

/// Each with its name in links. Those with numbers follow each other in that order.
pub(crate) static BUILT_IN: &[(&str, &str)] = lessons!(
    "1": "1-overlap",
    "2": "2-two-problems",
    "3": "3-random",
    "4": "4-set-cover",
    "5": "5-dense",
    "6": "6-peeling",
    "7": "7-distributed",
    "8": "8-hardness",
    "9": "9-since",
    "tour": "tour"
);

/// Released links count the slides of lessons 1 to 9 as these lists do, however the lessons change.
const NUMBERED_SLIDES: [&str; 9] = [
    "listeners alone triangles sharing one-channel",
    "channel-allocation edge-partitioning wider-requests lower-bound near-enough ratios",
    "coins misses concentration lemma-2-2 random-trap",
    "small-channels greedy-sets lemma-2-1 lemma-2-3 merging-trap coins-win theorem-2-4",
    "dense-channel finding-one lifting guessing lemma-3-2",
    "first-pick core peel-again take-flights lemma-4-1 lemma-4-2 lemma-4-3 theorem-4-6 peeling-trap",
    "joining claiming server-down estimating overload section-5-1 weak-model probing",
    "perfect-fit from-triangles to-triangles theorem-2-5 two-channels theorem-3-1",
    "known-bounds ratio-in-k which-is-better theorem-3-3 open-questions your-turn",
];

/// A numbered link to one of these holds a picture that the slide's words are no longer about.
const WITH_NEW_PICTURE: [&str; 6] =
    ["listeners", "alone", "triangles", "sharing", "one-channel", "take-flights"];

/// The ids of a lesson's slides, in the order of their numbers in links. None where those are positions.
pub(super) fn numbered_slides(lesson: usize) -> Option<impl Iterator<Item = &'static str>> {
    Some(NUMBERED_SLIDES.get(lesson.checked_sub(1)?)?.split(' '))
}

pub(crate) fn has_new_picture(id: &str) -> bool {
    WITH_NEW_PICTURE.contains(&id)
}

/// Each with its lesson's name, its id and all its lines. No two have the same id.
fn slides() -> impl Iterator<Item = (&'static str, &'static str, &'static str)> {
    BUILT_IN.iter().flat_map(|&(name, text)| {
        sections::of(text).into_iter().map(|bytes| &text[bytes]).filter_map(move |section| {
            Some((name, section.lines().find_map(|line| line.strip_prefix("% id "))?, section))
        })
    })
}

/// Each with its lesson's name, its id and its title.
pub(crate) fn course_slides() -> impl Iterator<Item = (&'static str, &'static str, &'static str)> {
    let title = |section: &'static str| section.lines().next().unwrap_or_default().trim_start_matches("## ");
    slides().map(move |(lesson, id, section)| (lesson, id, title(section)))
}

pub(super) fn slide_text(id: &str) -> Option<&'static str> {
    slides().find(|slide| slide.1 == id).map(|slide| slide.2)
}

/// The same lesson with the words of each slide that it takes from another.
pub(crate) fn with_slides_written_out(text: &str) -> String {
    let written = |line| sections::taken_id(line).and_then(slide_text).map_or(line, str::trim_end);
    text.lines().map(|line| format!("{}\n", written(line))).collect()
}
