//! One request a line, as we write it.

use super::{Collector, ReadError, Repeats, cells::Splitter, lines};
use crate::{
    formats::write::SETS_MARK,
    model::{Instance, words::clean_label},
};

pub(super) fn is_marked(text: &str) -> bool {
    lines::all(text)
        .take(5)
        .any(|line| line.text.trim_end_matches([',', ';', '\t', ' ']).eq_ignore_ascii_case(SETS_MARK))
}

/// For text that is known to be sets, with no header and no title.
pub(crate) fn parse(text: &str) -> Result<Instance, ReadError> {
    let (mut collector, splitter, mut cells) = (Collector::default(), Splitter::for_typing(text), Vec::new());
    collector.keeps_spelling = true;
    for line in lines::data(text) {
        splitter.split(line, &mut cells)?;
        request(cells.iter().map(|cell| &**cell), &mut collector)?;
    }
    Ok(collector.finish("sets", None, Repeats::Keep)?.instance)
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
