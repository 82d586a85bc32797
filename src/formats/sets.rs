//! One request a line, naming its topics.

use super::{Collector, Format, ReadError, Repeats, cells::Splitter, lines};
use crate::model::{Instance, words::clean_label};

pub(super) static FORMAT: Format = Format { id: "sets", read };

fn read(text: &str, collector: &mut Collector) -> Result<(), ReadError> {
    let mut splitter = Splitter::for_lines(lines::data(text));
    let (mut cells, mut topics) = (Vec::new(), Vec::new());
    for line in lines::data(text) {
        splitter.split(line, &mut cells)?;
        topics.clear();
        topics.extend(
            cells
                .iter()
                .map(|cell| clean_label(cell))
                .filter(|label| !label.is_empty())
                .map(|label| collector.topic(&label)),
        );
        collector.request(&topics)?;
    }
    Ok(())
}

/// For text that is known to be in this format.
pub(crate) fn parse(text: &str) -> Result<Instance, ReadError> {
    let mut collector = Collector::default();
    read(text, &mut collector)?;
    Ok(collector.finish(FORMAT.id, Repeats::Keep).instance)
}

/// Reads back as the same requests.
pub(crate) fn write(instance: &Instance) -> String {
    // With no comma anywhere, spaces would be taken for the separators.
    let has_commas = instance.width() > 1;
    let cell = |label: &str| {
        let is_plain =
            !label.contains([',', ';', '\t', '"']) && !label.starts_with(['#', '%']) && label.trim() == label;
        match is_plain && (has_commas || !label.contains(char::is_whitespace)) {
            true => label.to_owned(),
            false => format!("\"{}\"", label.replace('"', "\"\"")),
        }
    };
    let line = |request: Vec<&str>| request.into_iter().map(cell).collect::<Vec<_>>().join(", ") + "\n";
    instance.labelled_requests().map(line).collect()
}
