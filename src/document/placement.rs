//! Requests that the user has put on channels by hand.

use std::rc::Rc;

use crate::model::{ChannelId, Instance, RequestId};

/// Placing by hand is offered for up to this many requests, and so on up to this many channels.
pub(crate) const MOST_PLACED: usize = 200;

/// The channel of each request. It ends with the last one that is placed, and may break the capacity.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Placement(Rc<Vec<Option<ChannelId>>>);

impl Placement {
    fn new(mut channels: Vec<Option<ChannelId>>) -> Self {
        channels.truncate(channels.iter().rposition(Option::is_some).map_or(0, |last| last + 1));
        Self(Rc::new(channels))
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn channel_of(&self, request: RequestId) -> Option<ChannelId> {
        self.0.get(request.index()).copied().flatten()
    }

    pub(crate) fn with(&self, request: RequestId, channel: Option<ChannelId>) -> Self {
        let mut channels = self.0.to_vec();
        channels.resize(channels.len().max(request.index() + 1), None);
        channels[request.index()] = channel;
        Self::new(channels)
    }

    /// The same after an edit: a request that is still there keeps its channel.
    pub(crate) fn carried_over(&self, old: &Instance, new: &Instance) -> Self {
        if self.is_empty() {
            return self.clone();
        }
        let mut unmatched: Vec<_> = sorted_labels(old).zip(old.requests()).collect();
        let is_same_count = old.request_count() == new.request_count();
        let mut origins: Vec<_> = sorted_labels(new)
            .map(|labels| unmatched.iter().position(|old| old.0 == labels).map(|at| unmatched.remove(at).1))
            .collect();
        // A request that was renamed or changed its topics is still in its place.
        for (_, request) in unmatched.into_iter().filter(|_| is_same_count) {
            origins[request.index()].get_or_insert(request);
        }
        Self::new(origins.into_iter().map(|origin| self.channel_of(origin?)).collect())
    }

    /// Channel numbers with dots between them, and 0 for none: one for each request that can be placed.
    pub(crate) fn text(&self, instance: &Instance) -> String {
        let number = |request| self.channel_of(request).map_or(0, ChannelId::number).to_string();
        instance.requests().take(MOST_PLACED).map(number).collect::<Vec<_>>().join(".")
    }

    pub(crate) fn parse(text: &str, instance: &Instance) -> Result<Self, String> {
        let channel = |word: &str| {
            let number = word.parse::<usize>().ok().filter(|&number| number <= MOST_PLACED)?;
            Some(number.checked_sub(1).map(ChannelId::new))
        };
        let wanted = instance.request_count().min(MOST_PLACED);
        match text.split('.').map(channel).collect::<Option<Vec<_>>>() {
            Some(channels) if channels.len() == wanted => Ok(Self::new(channels)),
            _ => Err(format!(
                "The placement is cut off or damaged: it needs {wanted} channel numbers from 0 to \
                 {MOST_PLACED}, with dots between them."
            )),
        }
    }
}

fn sorted_labels(instance: &Instance) -> impl Iterator<Item = Vec<&str>> {
    instance.labelled_requests().take(MOST_PLACED).map(|mut labels| {
        labels.sort_unstable();
        labels
    })
}
