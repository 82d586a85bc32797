//! The names by which a slide points at things in its picture.

use crate::{
    model::{ChannelId, Instance, RequestId, TopicId, words::shortened},
    trace::{Focus, server_name},
};

/// Past this many, servers have no colours of their own to tell them by.
const MOST_SERVERS: usize = 26;

/// What a word can have the colour of.
#[derive(Debug, PartialEq)]
pub(crate) enum Thing {
    /// Whatever is yellow.
    Lit,
    /// Also a server, which has the colour of the channel that it is to become.
    Channel(ChannelId),
    /// Of a chart, from 0.
    Curve(usize),
    Topic(TopicId),
    Request(RequestId),
}

pub(crate) fn named(name: &str, instance: &Instance) -> Result<Thing, String> {
    let small = name.to_ascii_lowercase();
    let numbered = |kind: &str| small.strip_prefix(kind)?.trim().parse::<u16>().ok()?.checked_sub(1);
    let server = small
        .strip_prefix("server ")
        .and_then(|letter| (0..MOST_SERVERS).find(|&index| server_name(index).eq_ignore_ascii_case(letter)));
    let channel = numbered("channel").map(usize::from).or(server).map(ChannelId::new);
    let general = channel.map(Thing::Channel).or(numbered("curve").map(|index| Thing::Curve(index.into())));
    match general.or((small == "lit").then_some(Thing::Lit)) {
        Some(thing) => Ok(thing),
        None => topic_or_request(name, instance).map_err(|cause| {
            format!(
                "{cause} A colour is that of a topic, a request, “channel 1”, “server A”, “curve 1” or “lit”."
            )
        }),
    }
}

fn topic(name: &str, instance: &Instance) -> Result<TopicId, String> {
    let found = instance.topics().find(|&topic| instance.label(topic) == name.trim());
    found.ok_or_else(|| format!("this slide’s picture has no topic “{}”.", shortened(name.trim(), 40)))
}

/// Sorted. A name may itself hold the sign that parts them, so the longest name is tried first.
pub(crate) fn topics(names: &str, divider: char, instance: &Instance) -> Result<Vec<TopicId>, String> {
    let mut all = listed(names, divider, |name| topic(name, instance))?;
    all.sort_unstable();
    all.dedup();
    Ok(all)
}

fn listed<T>(
    mut names: &str,
    divider: char,
    find: impl Fn(&str) -> Result<T, String>,
) -> Result<Vec<T>, String> {
    const MOST_DIVIDERS_IN_A_NAME: usize = 3;
    let mut all = Vec::new();
    while !names.trim().is_empty() {
        let ends = names.match_indices(divider).map(|(end, _)| end).chain([names.len()]);
        let ends: Vec<usize> = ends.take(MOST_DIVIDERS_IN_A_NAME + 1).collect();
        let end = ends.iter().copied().rfind(|&end| find(&names[..end]).is_ok()).unwrap_or(ends[0]);
        all.push(find(&names[..end])?);
        names = names.get(end + 1..).unwrap_or_default();
    }
    Ok(all)
}

/// A request is its topics, with plus signs between them.
fn topic_or_request(name: &str, instance: &Instance) -> Result<Thing, String> {
    if let Ok(topic) = topic(name, instance) {
        return Ok(Thing::Topic(topic));
    }
    let wanted = topics(name, '+', instance)?;
    let has_just_those = |request: &&RequestId| {
        let own = instance.topics_of(**request);
        own.len() == wanted.len() && own.iter().all(|topic| wanted.contains(topic))
    };
    let request = wanted.first().and_then(|&topic| instance.requests_of(topic).iter().find(has_just_those));
    let refusal = || format!("no request is for just “{}”.", shortened(name.trim(), 60));
    request.map(|&request| Thing::Request(request)).ok_or_else(refusal)
}

/// `names` are topics and requests, with commas between them.
pub(crate) fn lights(names: &str, instance: &Instance) -> Result<Focus, String> {
    let mut lights = Focus::default();
    for thing in listed(names, ',', |name| topic_or_request(name, instance))? {
        match thing {
            Thing::Topic(topic) => lights.topics.push(topic),
            Thing::Request(request) => lights.requests.push(request),
            Thing::Lit | Thing::Channel(_) | Thing::Curve(_) => {}
        }
    }
    Ok(lights)
}
