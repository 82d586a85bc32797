//! LGL: a line `# NAME`, then each of its neighbours on a line of its own, with a weight or without.

use std::collections::HashSet;

use super::{Collector, Format, ReadError, lines};

pub(super) static FORMAT: Format = Format::of_graphs("lgl", recognises, read);

/// Its heads look like comments, so they must turn up as neighbours too.
fn recognises(text: &str) -> bool {
    let (mut heads, mut neighbours) = (Vec::new(), HashSet::new());
    for line in lines::all(text).filter(|line| !line.is_blank()).take(3000) {
        match line.text.split_whitespace().take(3).collect::<Vec<_>>()[..] {
            ["#", head] => heads.push(head),
            [name] if !heads.is_empty() => _ = neighbours.insert(name),
            [name, weight] if !heads.is_empty() && lines::number(weight).is_some() => {
                _ = neighbours.insert(name)
            }
            _ => return false,
        }
    }
    heads.len() >= 2 && heads.iter().filter(|head| neighbours.contains(*head)).count() * 4 >= heads.len()
}

fn read(text: &str, collector: &mut Collector) -> Result<(), ReadError> {
    let mut head = None;
    for line in lines::all(text).filter(|line| !line.is_blank()) {
        collector.reached(line.text);
        let mut words = line.text.split_whitespace();
        match (words.next(), words.next(), head) {
            (Some("#"), Some(name), _) => head = Some(collector.topic(name)),
            (Some(name), weight, Some(head)) => {
                let neighbour = collector.topic(name);
                collector.ignore(weight.is_some(), false);
                collector.edge(head, neighbour)?;
            }
            _ => return Err(ReadError::expected(line.number, "a line “# NAME”", line.text)),
        }
    }
    Ok(())
}
