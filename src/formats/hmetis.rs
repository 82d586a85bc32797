//! hMETIS: a header `REQUESTS TOPICS [MODE]`, then each request as topic numbers from 1.

use super::{Collector, Format, ReadError, lines, lines::Line};
use crate::model::words::{count, whole};

pub(super) static FORMAT: Format = Format { id: "hmetis", read };

struct Header {
    requests: u64,
    topics: u64,
    has_request_weights: bool,
    has_topic_weights: bool,
}

fn header(line: Line) -> Result<Header, ReadError> {
    let mut words = line.words();
    let requests = line.whole(words.next(), "the number of requests")?;
    let topics = line.whole(words.next(), "the number of topics")?;
    let mode = line.whole(words.next().or(Some("0")), "a weight mode")?;
    if ![0, 1, 10, 11].contains(&mode) || words.next().is_some() {
        return Err(
            line.error("an hMETIS header is REQUESTS TOPICS, then optionally the mode 0, 1, 10 or 11.")
        );
    }
    Ok(Header { requests, topics, has_request_weights: mode % 10 == 1, has_topic_weights: mode >= 10 })
}

pub(super) fn recognises(text: &str, file_name: Option<&str>) -> bool {
    let is_named_so = file_name.is_some_and(|name| name.to_lowercase().ends_with(".hgr"));
    let starts_with_number =
        lines::data(text).next().is_some_and(|line| line.whole(line.words().next(), "").is_ok());
    is_named_so && starts_with_number || read(text, &mut Collector::default()).is_ok()
}

fn read(text: &str, collector: &mut Collector) -> Result<(), ReadError> {
    let mut lines = lines::data(text);
    let first = lines.next().ok_or_else(|| ReadError::new("The file has no hMETIS header."))?;
    let header = header(first)?;
    collector.declare_topics(header.topics);
    let mut topics = Vec::new();
    for found in 0..header.requests {
        let line = lines.next().ok_or_else(|| {
            let promised = count(header.requests, "request");
            first.error(format!("the header promises {promised}, but the file ends after {}.", whole(found)))
        })?;
        topics.clear();
        for word in line.words().skip(header.has_request_weights.into()) {
            let number = line.whole(Some(word), "a topic number")?;
            if !(1..=header.topics).contains(&number) {
                return Err(
                    line.error(format!("topic {word} is outside the header's 1 to {}.", header.topics))
                );
            }
            topics.push(collector.topic_labelled(word.trim_start_matches(['+', '0']), word));
        }
        collector.request(&topics)?;
    }
    let weights = if header.has_topic_weights { header.topics } else { 0 };
    collector.tally(
        "Ignored",
        "request weight",
        if header.has_request_weights { header.requests } else { 0 },
    );
    collector.tally("Ignored", "topic weight", weights);
    match lines.nth(weights.try_into().unwrap_or(usize::MAX)) {
        Some(line) => {
            Err(line.error(format!("the header promises only {}.", count(header.requests, "request"))))
        }
        None => Ok(()),
    }
}
