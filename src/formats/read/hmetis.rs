//! hMETIS: a header `REQUESTS TOPICS [MODE]`, then each request as topic numbers from 1.

use super::{Collector, Format, ReadError, lines, lines::Line};
use crate::model::words::{count, whole};

pub(super) static FORMAT: Format = Format::of_sets("hmetis", recognises, read);

struct Header {
    requests: u64,
    topics: u64,
    has_request_weights: bool,
    topic_weights: u64,
}

fn header(line: Line) -> Result<Header, ReadError> {
    let mut fields = line.fields();
    let requests = line.whole(fields.next(), "the number of requests")?;
    let topics = line.whole(fields.next(), "the number of topics")?;
    let mode = line.whole(fields.next().or(Some("0")), "a weight mode")?;
    if ![0, 1, 10, 11].contains(&mode) || fields.next().is_some() {
        return Err(
            line.error("an hMETIS header is REQUESTS TOPICS, then optionally the mode 0, 1, 10 or 11.")
        );
    }
    Ok(Header {
        requests,
        topics,
        has_request_weights: mode % 10 == 1,
        topic_weights: if mode >= 10 { topics } else { 0 },
    })
}

impl Header {
    /// With decimal commas in a weight, only a space can end it.
    fn topic_fields<'a>(&self, line: Line<'a>) -> impl Iterator<Item = &'a str> {
        let weighed =
            line.text.trim_start().split_once([' ', '\t', ';']).filter(|_| self.has_request_weights);
        let skipped = usize::from(self.has_request_weights && weighed.is_none());
        Line { text: weighed.map_or(line.text, |(_, rest)| rest), ..line }.fields().skip(skipped)
    }

    fn fits(&self, line: Line) -> bool {
        self.topic_fields(line).all(|field| line.index(Some(field), self.topics).is_ok())
    }
}

/// It has no signature, so the whole body must agree with the header.
fn recognises(text: &str) -> bool {
    let mut lines = lines::data(text);
    let Some((first, Ok(header))) = lines.next().map(|line| (line, header(line))) else { return false };
    // A few rows of CSV could agree by chance.
    let is_small_csv = first.text.contains([',', ';'])
        && header.requests < 8
        && lines.clone().all(|line| line.fields().count() == first.fields().count());
    let requests = lines
        .by_ref()
        .take(header.requests.try_into().unwrap_or(usize::MAX))
        .take_while(|&line| header.fits(line));
    let is_lone_pair = header.requests == 0 && header.topics == 1;
    !is_small_csv && !is_lone_pair && requests.count() as u64 == header.requests && {
        let mut weights = lines.map(|line| line.text.split_whitespace().count());
        weights.try_fold(0, |found, width| (width == 1).then_some(found + 1)) == Some(header.topic_weights)
    }
}

pub(super) fn is_plausible(text: &str) -> bool {
    lines::data(text).next().is_some_and(|line| {
        line.fields().take(2).all(|field| line.whole(Some(field), "").is_ok()) && line.fields().count() <= 3
    })
}

/// For a table whose first line would be a header but for its count: what to tell the user.
pub(super) fn near_miss(text: &str) -> Option<String> {
    let mut lines = lines::data(text);
    let first = lines.next()?;
    let header = header(first).ok()?;
    let found = lines.try_fold(0, |found, line| header.fits(line).then_some(found + 1))?;
    let is_near = header.requests != found && header.requests.abs_diff(found) < header.requests;
    (found > 0 && header.requests > 2 && is_near).then(|| {
        let promised = count(header.requests, "request");
        format!(
            "Line {} was read as data. As an hMETIS header it would promise {promised}, but the file has {}.",
            first.number,
            whole(found)
        )
    })
}

fn read(text: &str, collector: &mut Collector) -> Result<(), ReadError> {
    let mut lines = lines::data(text);
    let first = lines.next().ok_or_else(|| ReadError::new("The file has no hMETIS header."))?;
    let header = header(first)?;
    let promised = count(header.requests, "request");
    collector.declare_topics(header.topics);
    let mut topics = Vec::new();
    for found in 0..header.requests {
        let line = lines.next().ok_or_else(|| {
            first.error(format!("the header promises {promised}, but the file ends after {}.", whole(found)))
        })?;
        collector.reached(line.text);
        topics.clear();
        for field in header.topic_fields(line) {
            topics.push(line.topic(Some(field), header.topics, collector)?);
        }
        collector.request(&topics)?;
    }
    let weights = lines.by_ref().take(header.topic_weights.try_into().unwrap_or(usize::MAX)).count() as u64;
    collector.compare("topic weight", header.topic_weights, weights);
    collector.tally(
        "Ignored",
        "request weight",
        if header.has_request_weights { header.requests } else { 0 },
    );
    collector.tally("Ignored", "topic weight", weights);
    lines.next().map_or(Ok(()), |line| {
        Err(line.error(format!("the header promises only {promised}, and this line is one more.")))
    })
}
