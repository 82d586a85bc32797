//! One request a line, as we write it.

use super::{Collector, ReadError, lines};
use crate::{formats::write::SETS_MARK, model::words::clean_label};

pub(super) fn is_marked(text: &str) -> bool {
    lines::all(text)
        .take(5)
        .any(|line| line.text.trim_end_matches([',', ';', '\t', ' ']).eq_ignore_ascii_case(SETS_MARK))
}

pub(super) fn request<'a>(
    cells: impl Iterator<Item = &'a str>,
    collector: &mut Collector,
) -> Result<(), ReadError> {
    let topics: Vec<_> = cells
        .map(clean_label)
        .filter(|label| !label.is_empty())
        .map(|label| collector.topic(&label))
        .collect();
    collector.request(&topics)
}
