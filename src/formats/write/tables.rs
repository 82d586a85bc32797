//! Sets, hMETIS and the assignment as CSV.

use super::Export;
use crate::{formats::read::has_notation, model::Instance};

/// Says that a file is sets, so that pairs are not taken for an edge list or a header.
pub(crate) const SETS_MARK: &str = "# format: sets";

/// An apostrophe keeps a spreadsheet from reading the cell as a formula.
fn guarded(label: &str) -> String {
    if label.starts_with(['=', '+', '-', '@', '\'']) { format!("'{label}") } else { label.into() }
}

/// `is_misleading` tells of a label, among those of its request, that it needs quotes for a further reason.
fn joined(
    instance: &Instance,
    prepare: fn(&str) -> String,
    is_misleading: fn(&str, &[&str]) -> bool,
) -> String {
    // With no comma anywhere, spaces would be taken for the separators.
    let has_commas = instance.width() > 1;
    let cell = |label: &str, request: &[&str]| {
        let label = prepare(label);
        let is_plain = !is_misleading(&label, request)
            && !label.contains([',', ';', '"'])
            && !label.starts_with(['#', '%', '/', '`'])
            && !label.starts_with("sep=");
        if is_plain && (has_commas || !label.contains(char::is_whitespace)) {
            label
        } else {
            format!("\"{}\"", label.replace('"', "\"\""))
        }
    };
    instance
        .labelled_requests()
        .map(|request| {
            request.iter().map(|label| cell(label, &request)).collect::<Vec<_>>().join(", ") + "\n"
        })
        .collect()
}

/// For the text pane, which would take some labels for notation.
pub(crate) fn lines(instance: &Instance) -> String {
    joined(instance, str::to_owned, |label, request| {
        has_notation(label)
            || label.starts_with(['-', '*', '+', '·', '◦', '<'])
            || label.contains('|')
            || ["flowchart", "graph "].iter().any(|word| label.starts_with(word))
            || request.iter().all(|label| label.contains('-'))
    })
}

pub(crate) fn sets(export: &Export) -> String {
    // A spreadsheet sees no quotes after a space, and would split a quoted name at its separators.
    let is_risky = export.instance.labels().any(|label| label.contains([',', ';']));
    let body = if is_risky {
        csv(
            export.instance.labelled_requests().map(|r| r.into_iter().map(guarded).collect()),
            csv::QuoteStyle::Always,
        )
    } else {
        joined(export.instance, guarded, |_, _| false)
    };
    format!("{SETS_MARK}\n{body}")
}

/// Topics keep their numbers if that is what their labels are; otherwise comments give the labels.
pub(crate) fn hmetis(export: &Export) -> String {
    let instance = export.instance;
    let own = |label: &str| {
        label.parse::<u32>().ok().filter(|&number| {
            number > 0 && number.to_string() == label && number as usize <= 2 * instance.topic_count()
        })
    };
    let numbers: Option<Vec<u32>> = instance.topics().map(|topic| own(instance.label(topic))).collect();
    let key = instance
        .topics()
        .filter(|_| numbers.is_none())
        .map(|topic| format!("% {} is {}\n", topic.0 + 1, instance.label(topic).replace([',', ';'], " ")));
    let key: String = key.collect();
    let numbers = numbers.unwrap_or_else(|| (1..=instance.topic_count() as u32).collect());
    let line = |request| {
        instance
            .topics_of(request)
            .iter()
            .map(|topic| numbers[topic.index()].to_string())
            .collect::<Vec<_>>()
            .join(" ")
            + "\n"
    };
    format!(
        "{key}{} {}\n{}",
        instance.request_count(),
        numbers.iter().max().unwrap_or(&0),
        instance.requests().map(line).collect::<String>()
    )
}

/// A row for each request: its position from 0, its channel from 1, and its topics.
pub(crate) fn assignment(export: &Export) -> String {
    let width = export.instance.width();
    let header = ["request".into(), "channel".into()]
        .into_iter()
        .chain((1..=width).map(|place| format!("topic {place}")));
    let row = |(index, (topics, channel)): (usize, (Vec<&str>, &(usize, String)))| {
        let cells = topics.into_iter().map(guarded).chain(std::iter::repeat(String::new())).take(width);
        [index.to_string(), channel.0.to_string()].into_iter().chain(cells).collect()
    };
    let rows = export.instance.labelled_requests().zip(&export.channels).enumerate().map(row);
    table([header.collect()].into_iter().chain(rows))
}

pub(crate) fn table(rows: impl Iterator<Item = Vec<String>>) -> String {
    csv(rows, csv::QuoteStyle::NonNumeric)
}

fn csv(rows: impl Iterator<Item = Vec<String>>, quotes: csv::QuoteStyle) -> String {
    let mut writer = csv::WriterBuilder::new().flexible(true).quote_style(quotes).from_writer(Vec::new());
    rows.for_each(|row| writer.write_record(row).expect("writing to memory cannot fail"));
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into()
}
