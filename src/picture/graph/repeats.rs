//! Requests for the very same topics, which are drawn side by side.

use rustc_hash::FxHashMap;

use crate::model::{Instance, RequestId, TopicId};

pub(super) struct Repeats<'a> {
    instance: &'a Instance,
    /// Each list is sorted. Empty if the instance has no repeats.
    by_topics: FxHashMap<&'a [TopicId], Vec<RequestId>>,
}

impl<'a> Repeats<'a> {
    /// The requests are sorted.
    pub(super) fn among(instance: &'a Instance, requests: &[RequestId]) -> Self {
        let mut by_topics = FxHashMap::<_, Vec<_>>::default();
        if instance.has_repeats() {
            for &request in requests {
                by_topics.entry(instance.topics_of(request)).or_default().push(request);
            }
        }
        Self { instance, by_topics }
    }

    /// How many like it come before it, and how many there are in all.
    pub(super) fn place_of(&self, request: RequestId) -> (usize, usize) {
        let same = self.by_topics.get(self.instance.topics_of(request));
        same.map_or((0, 1), |same| (same.binary_search(&request).unwrap_or(0), same.len()))
    }
}
