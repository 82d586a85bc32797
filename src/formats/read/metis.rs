//! METIS: a header `VERTICES EDGES [MODE [WEIGHTS]]`, then each vertex's neighbours on a line of its own.

use super::{Collector, Format, ReadError, lines, lines::Line};
use crate::model::words::{count, whole};

pub(super) static FORMAT: Format = Format::of_graphs("metis", recognises, read);

struct Header {
    vertices: u64,
    edges: u64,
    /// Numbers before a line's first neighbour.
    leading: usize,
    has_edge_weights: bool,
}

fn header(line: Line) -> Result<Header, ReadError> {
    let mut fields = line.fields();
    let vertices = line.whole(fields.next(), "the number of vertices")?;
    let edges = line.whole(fields.next(), "the number of edges")?;
    let mode = line.whole(fields.next().or(Some("0")), "a weight mode")?;
    let weights = line.whole(fields.next().or(Some("1")), "the number of vertex weights")?.clamp(1, 1 << 20);
    if ![0, 1, 10, 11, 100, 101, 110, 111].contains(&mode) || fields.next().is_some() {
        return Err(line.error(
            "a METIS header is VERTICES EDGES, then optionally a mode of up to three binary digits.",
        ));
    }
    Ok(Header {
        vertices,
        edges,
        leading: (mode / 100 + mode / 10 % 10 * weights) as usize,
        has_edge_weights: mode % 10 == 1,
    })
}

/// Calls `visit` with each vertex and each of its neighbours, and gives the header.
fn walk(
    text: &str,
    mut visit: impl FnMut(Line, u64, u64) -> Result<(), ReadError>,
) -> Result<Header, ReadError> {
    let mut lines = lines::all(text).filter(|line| !line.is_comment()).skip_while(|line| line.is_blank());
    let first = lines.next().ok_or_else(|| ReadError::new("The file has no METIS header."))?;
    let header = header(first)?;
    // A blank line is a vertex with no neighbours, unless the others already make up the number.
    let (filled, all) =
        lines.clone().fold((0, 0), |(filled, all), line| (filled + u64::from(!line.is_blank()), all + 1));
    let mut lines = lines.filter(|line| filled < header.vertices || !line.is_blank());
    // Editors strip blank lines from the end, so a short file is wrong only if an edge leads there.
    let last = header.vertices.min(all);
    for (line, vertex) in lines.by_ref().take(last as usize).zip(1..) {
        for field in line.fields().skip(header.leading).step_by(1 + usize::from(header.has_edge_weights)) {
            match line.index(Some(field), header.vertices)? {
                neighbour if neighbour <= last => visit(line, vertex, neighbour)?,
                _ => {
                    return Err(first.error(format!(
                        "the header promises {} vertices, but the file ends after {}.",
                        whole(header.vertices),
                        whole(last)
                    )));
                }
            }
        }
    }
    match lines.find(|line| !line.is_blank()) {
        Some(line) => Err(line.error(format!(
            "the header promises only {}, and this line is one more.",
            count(header.vertices, "vertex line")
        ))),
        None => Ok(header),
    }
}

/// Counts the entries, and sums a mark for each that the reverse entry cancels.
#[derive(Default)]
struct Balance {
    entries: u64,
    sum: u64,
}

impl Balance {
    fn add(&mut self, from: u64, to: u64) {
        let mark = (from.min(to) << 32 ^ from.max(to))
            .wrapping_mul(0x9e37_79b9_7f4a_7c15)
            .rotate_left(29)
            .wrapping_mul(0xbf58_476d_1ce4_e5b9);
        self.entries += 1;
        self.sum = if from < to {
            self.sum.wrapping_add(mark)
        } else {
            self.sum.wrapping_sub(if from == to { 0 } else { mark })
        };
    }
}

/// It has no signature, but few other files list every edge from both ends.
fn recognises(text: &str) -> bool {
    let mut balance = Balance::default();
    let mut loops = 0;
    let header = walk(text, |_, from, to| {
        loops += u64::from(from == to);
        balance.add(from, to);
        Ok(())
    });
    header.is_ok_and(|header| {
        balance.sum == 0
            && loops == 0
            && balance.entries > 0
            && (balance.entries / 2 == header.edges || balance.entries > 12)
    })
}

pub(super) fn is_plausible(text: &str) -> bool {
    let mut widths = lines::data(text).take(1000).map(|line| line.fields().count());
    lines::data(text).next().is_some_and(|line| header(line).is_ok()) && widths.any(|width| width != 2)
}

fn read(text: &str, collector: &mut Collector) -> Result<(), ReadError> {
    let mut balance = Balance::default();
    let header = walk(text, |_, from, to| {
        balance.add(from, to);
        Ok(())
    })?;
    let is_symmetric = balance.sum == 0;
    if !is_symmetric {
        collector.note("Some edges are listed from one end only; they were kept.");
    }
    walk(text, |line, from, to| {
        collector.reached(line.text);
        if from > to && is_symmetric {
            return Ok(());
        }
        let (a, b) = (collector.topic(&from.to_string()), collector.topic(&to.to_string()));
        collector.ignore(header.has_edge_weights, false);
        collector.edge(a, b)
    })?;
    collector.declare_topics(header.vertices);
    collector.compare("edge", header.edges, balance.entries.div_ceil(2));
    collector.tally("Ignored", "vertex weight", header.vertices.saturating_mul(header.leading as u64));
    Ok(())
}
