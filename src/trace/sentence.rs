//! What a step says. A trace stores a template and its arguments; the words are made when shown.

use serde::{Deserialize, Serialize};

use crate::model::{ChannelId, Instance, RequestId, TopicId, words};

/// The largest unit of work that a step completes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum Depth {
    Phase,
    Iteration,
    Round,
    Line,
    /// Only a size of step: a batch's messages are told one by one within their step.
    Message,
}

/// An algorithm's pseudocode. Two leading spaces indent a line by one level. A line may have a gist in plain
/// words, and then its exact form after a line break.
pub(crate) struct Listing {
    pub(crate) title: &'static str,
    pub(crate) lines: &'static [&'static str],
}

pub(crate) struct Sentence {
    /// Lessons name steps by it, so it never changes.
    pub(super) id: &'static str,
    pub(super) listing: Option<&'static Listing>,
    /// From 1; 0 highlights no line.
    pub(super) line: usize,
    pub(super) depth: Depth,
    /// `{}` is the next argument. `{#noun}` is the next argument as a count of that noun.
    /// `{is|are}` agrees with the last argument. A first line without slots is a gist, in plain words, of the
    /// rest.
    pub(super) text: &'static str,
}

impl Listing {
    pub(crate) const fn says(
        &'static self,
        id: &'static str,
        line: usize,
        depth: Depth,
        text: &'static str,
    ) -> Sentence {
        assert!(line <= self.lines.len());
        Sentence { id, listing: Some(self), line, depth, text }
    }
}

impl Sentence {
    /// A remark about the whole run, shown beside the algorithm's own listing.
    pub(crate) const fn remark(id: &'static str, text: &'static str) -> Self {
        Self { id, listing: None, line: 0, depth: Depth::Phase, text }
    }
}

/// A list names this many at most, and counts the rest.
const MOST_NAMED: usize = 6;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum Arg {
    Whole(u64),
    /// It is written as a sentence of its own. The page may know a stronger one by the time that it is shown.
    LowerBound(u64),
    Real(f64),
    Text(String),
    /// It ends its sentence, and may have a gist as a template does.
    Remark(String),
    /// Words that the sentence did not have when lessons named steps by their words.
    Addition(String),
    /// Words, and those that stood in their place then.
    Reworded {
        now: String,
        before: String,
    },
    Channel(ChannelId),
    Topics {
        first: Vec<TopicId>,
        total: usize,
    },
    Requests {
        first: Vec<RequestId>,
        total: usize,
    },
}

macro_rules! arg_from {
    ($($value:ident: $type:ty => $arg:expr,)*) => {$(
        impl From<$type> for Arg {
            fn from($value: $type) -> Self {
                $arg
            }
        }
    )*};
}

arg_from! {
    number: usize => Self::Whole(number as u64),
    number: u32 => Self::Whole(number.into()),
    number: u64 => Self::Whole(number),
    number: f64 => Self::Real(number),
    text: &str => Self::Text(text.into()),
    text: String => Self::Text(text),
    channel: ChannelId => Self::Channel(channel),
    topic: TopicId => Self::Topics { first: vec![topic], total: 1 },
    request: RequestId => Self::Requests { first: vec![request], total: 1 },
    all: &[TopicId] => Self::Topics { first: first_of(all, MOST_NAMED), total: all.len() },
    all: &[RequestId] => Self::Requests { first: first_of(all, MOST_NAMED / 2), total: all.len() },
}

fn first_of<T: Copy>(all: &[T], most: usize) -> Vec<T> {
    all[..if all.len() > most { most - 1 } else { all.len() }].to_vec()
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Span {
    pub(crate) text: String,
    pub(crate) kind: SpanKind,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum SpanKind {
    Plain,
    /// It says in plain words what all that follows it says in figures.
    Gist,
    Addition,
    LowerBound,
    Topic(TopicId),
    Channel(ChannelId),
}

impl Span {
    pub(crate) fn on_lower_bound(bound: usize) -> Self {
        Self {
            text: format!(" No allocation can go below {}.", words::whole(bound)),
            kind: SpanKind::LowerBound,
        }
    }

    pub(crate) fn plain(text: impl Into<String>) -> Self {
        Self { text: text.into(), kind: SpanKind::Plain }
    }
}

pub(super) fn format(template: &str, args: &[Arg], instance: &Instance) -> Vec<Span> {
    let mut spans = Vec::new();
    let mut args = args.iter();
    let mut last_count = 0;
    let mut rest = take_gist(template, &mut spans);
    while let Some((before, (slot, after))) =
        rest.split_once('{').and_then(|(before, after)| Some((before, after.split_once('}')?)))
    {
        spans.push(Span::plain(before));
        rest = after;
        if let Some((one, many)) = slot.split_once('|') {
            spans.push(Span::plain(if last_count == 1 { one } else { many }));
            continue;
        }
        let arg = args.next().expect("a sentence has an argument for each slot");
        last_count = arg.count();
        match slot.strip_prefix('#') {
            Some(noun) => spans.push(Span::plain(words::count(last_count, noun))),
            None => arg.write(instance, &mut spans),
        }
    }
    debug_assert!(args.next().is_none(), "an argument is left over in: {template}");
    spans.push(Span::plain(rest));
    spans.retain(|span| !span.text.is_empty());
    spans
}

/// Gives what follows the gist, or all of a text that has none.
fn take_gist<'a>(text: &'a str, spans: &mut Vec<Span>) -> &'a str {
    let Some((gist, figures)) = text.split_once('\n') else { return text };
    spans.push(Span { text: format!("{gist} "), kind: SpanKind::Gist });
    figures
}

impl Arg {
    pub(crate) fn with_gist(gist: Option<&str>, text: &str) -> Self {
        gist.map_or(text.into(), |gist| Self::Remark(format!("{gist}\n{text}")))
    }

    fn count(&self) -> u64 {
        match *self {
            Self::Whole(number) => number,
            Self::Topics { total, .. } | Self::Requests { total, .. } => total as u64,
            _ => 0,
        }
    }

    fn write(&self, instance: &Instance, spans: &mut Vec<Span>) {
        let name = |topic: TopicId| words::shortened(instance.label(topic), 28);
        match self {
            Self::Whole(number) => spans.push(Span::plain(words::whole(*number))),
            &Self::LowerBound(number) => spans.push(Span::on_lower_bound(number as usize)),
            Self::Real(number) => spans.push(Span::plain(words::real(*number))),
            Self::Text(text) | Self::Reworded { now: text, .. } => spans.push(Span::plain(text)),
            Self::Addition(text) => spans.push(Span { text: text.clone(), kind: SpanKind::Addition }),
            Self::Remark(text) => {
                let figures = take_gist(text, spans);
                spans.push(Span::plain(figures));
            }
            &Self::Channel(channel) => {
                spans.push(Span { text: channel.number().to_string(), kind: SpanKind::Channel(channel) });
            }
            Self::Topics { first, total } => {
                // A bare number would read as a count.
                if first.first().is_some_and(|&topic| instance.label(topic).parse::<u64>().is_ok()) {
                    let opens_sentence = spans.iter().all(|span| span.text.is_empty());
                    let noun = if opens_sentence { "Topic" } else { "topic" };
                    spans.push(Span::plain(format!("{noun}{} ", if *total == 1 { "" } else { "s" })));
                }
                let topic = |&topic| Span { text: name(topic), kind: SpanKind::Topic(topic) };
                write_list(first.iter().map(topic), *total, spans);
            }
            Self::Requests { first, total } => {
                let request = |&request| Span::plain(instance.request_name(request));
                write_list(first.iter().map(request), *total, spans);
            }
        }
    }
}

/// `a, b and c`, or `a, b and 7 more`.
fn write_list(items: impl ExactSizeIterator<Item = Span>, total: usize, spans: &mut Vec<Span>) {
    let unnamed = total - items.len();
    let more = (unnamed > 0).then(|| Span::plain(format!("{} more", words::whole(unnamed))));
    let last = (items.len() + usize::from(unnamed > 0)).saturating_sub(1);
    if total == 0 {
        spans.push(Span::plain("nothing"));
    }
    for (index, item) in items.chain(more).enumerate() {
        if index > 0 {
            spans.push(Span::plain(if index == last { " and " } else { ", " }));
        }
        spans.push(item);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(template: &str, args: &[Arg], expected: &str) {
        let instance = Instance::from_requests([["{a}", "b", "c", "d", "e", "f", "g"]]);
        let text: String = format(template, args, &instance).into_iter().map(|span| span.text).collect();
        assert_eq!(text, expected);
    }

    #[test]
    fn a_numbered_topic_is_called_a_topic() {
        let instance = Instance::from_requests([["7", "8"]]);
        let args = [TopicId(0).into(), [TopicId(0), TopicId(1)][..].into()];
        let text: String =
            format("{} is in {}", &args, &instance).into_iter().map(|span| span.text).collect();
        assert_eq!(text, "Topic 7 is in topics 7 and 8");
    }

    #[test]
    fn fills_slots_and_agrees_in_number() {
        let topics: Vec<_> = (0..7).map(TopicId).collect();
        check("{#request} {is|are} left", &[1usize.into()], "1 request is left");
        check("{#request} {is|are} left", &[1200usize.into()], "1,200 requests are left");
        check("Few are left.\nm = {}", &[3usize.into()], "Few are left. m = 3");
        check("{} {goes|go}", &[topics[..3].into()], "{a}, b and c go");
        check("{}", &[topics[..].into()], "{a}, b, c, d, e and 2 more");
    }
}
