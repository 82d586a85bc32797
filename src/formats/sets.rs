//! One request a line, naming its topics.

use super::{Collector, Format, ReadError, cells::Splitter, lines};

pub(super) static FORMAT: Format = Format { id: "sets", read };

fn read(text: &str, collector: &mut Collector) -> Result<(), ReadError> {
    let mut splitter = Splitter::for_lines(lines::data(text));
    let (mut cells, mut topics) = (Vec::new(), Vec::new());
    for line in lines::data(text) {
        splitter.split(line, &mut cells)?;
        topics.clear();
        topics.extend(cells.iter().filter(|cell| !cell.is_empty()).map(|cell| collector.topic(cell)));
        collector.request(&topics)?;
    }
    Ok(())
}
