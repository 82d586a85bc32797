//! Topics and the requests for them.

use std::{collections::BTreeMap, sync::OnceLock};

use serde::{Deserialize, Serialize};

use super::{RequestId, Rows, TopicId};

/// A hypergraph: topics, and requests that each ask for a set of them.
///
/// ```
/// let instance = channel_lab::Instance::from_requests([["News", "Sport"], ["News", "Weather"]]);
/// assert_eq!((instance.topic_count(), instance.request_count(), instance.width()), (3, 2, 2));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Instance(Parts);

/// Apart from `Instance` so that the encoding for the worker is not public API.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
struct Parts {
    /// UTF-8, and all different. Topics are numbered as they first appear in the requests, so a run
    /// depends on the list of requests alone. Topics that no request names come last.
    labels: Rows<u8>,
    /// Each is sorted, has no topic twice and is not empty.
    requests: Rows<TopicId>,
    /// The requests of each topic that has any, in order.
    incidence: Rows<RequestId>,
    width: usize,
    #[serde(skip)]
    distinct: Counted,
}

/// A count that is made when it is first needed. It follows from the other parts, so it takes no part in
/// equality.
#[derive(Clone, Debug, Default, Eq)]
struct Counted(OnceLock<usize>);

impl PartialEq for Counted {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

fn count_distinct(first_copies: &[RequestId]) -> usize {
    first_copies.iter().enumerate().filter(|(index, first)| first.index() == *index).count()
}

/// What becomes of labels that no request names.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Unused {
    Keep,
    Drop,
}

impl Instance {
    /// Builds an instance from requests that name their topics. Empty requests are left out.
    pub fn from_requests<Request, Name>(requests: impl IntoIterator<Item = Request>) -> Self
    where
        Request: IntoIterator<Item = Name>,
        Name: AsRef<str>,
    {
        let mut labels = Vec::new();
        let mut known = BTreeMap::new();
        let mut rows = Rows::default();
        for request in requests {
            rows.push(request.into_iter().map(|name| {
                *known.entry(name.as_ref().to_owned()).or_insert_with(|| {
                    labels.push(name.as_ref().to_owned());
                    TopicId::new(labels.len() - 1)
                })
            }));
        }
        Self::renumbered(&labels, &rows, Unused::Drop).0
    }

    /// Builds an instance from requests that index `labels`. Also gives the old id of each topic.
    pub(crate) fn renumbered(
        labels: &[impl AsRef<str>],
        rows: &Rows<TopicId>,
        unused: Unused,
    ) -> (Self, Vec<TopicId>) {
        let mut new_ids = vec![None; labels.len()];
        let mut old_ids = Vec::with_capacity(labels.len());
        let mut requests = Rows::default();
        let mut request = Vec::new();
        for row in rows.iter().filter(|row| !row.is_empty()) {
            request.extend(row.iter().map(|&old| {
                *new_ids[old.index()].get_or_insert_with(|| {
                    old_ids.push(old);
                    TopicId::new(old_ids.len() - 1)
                })
            }));
            request.sort_unstable();
            request.dedup();
            requests.push(request.drain(..));
        }
        let pins = requests.iter().enumerate().flat_map(|(request, topics)| {
            topics.iter().map(move |topic| (topic.index(), RequestId::new(request)))
        });
        let incidence = Rows::grouped(old_ids.len(), pins);
        if unused == Unused::Keep {
            old_ids.extend((0..labels.len()).filter(|&old| new_ids[old].is_none()).map(TopicId::new));
        }
        let labels = old_ids.iter().map(|old| labels[old.index()].as_ref().bytes()).collect();
        let width = requests.iter().map(<[TopicId]>::len).max().unwrap_or(0);
        (Self(Parts { labels, requests, incidence, width, distinct: Counted::default() }), old_ids)
    }

    /// The paper's n: how many topics some request names.
    pub fn topic_count(&self) -> usize {
        self.0.incidence.len()
    }

    /// The paper's m.
    pub fn request_count(&self) -> usize {
        self.0.requests.len()
    }

    /// The paper's w: the most topics in one request.
    pub fn width(&self) -> usize {
        self.0.width
    }

    /// Each request as the labels of its topics.
    pub fn labelled_requests(&self) -> impl Iterator<Item = Vec<&str>> {
        self.0.requests.iter().map(|topics| topics.iter().map(|&topic| self.label(topic)).collect())
    }

    /// All topics, with those that are drawn but not yet requested.
    pub(crate) fn label_count(&self) -> usize {
        self.0.labels.len()
    }

    pub(crate) fn label(&self, topic: TopicId) -> &str {
        str::from_utf8(self.0.labels.row(topic.index())).unwrap_or_default()
    }

    pub(crate) fn labels(&self) -> impl ExactSizeIterator<Item = &str> {
        (0..self.label_count()).map(|topic| self.label(TopicId::new(topic)))
    }

    /// The labels and the requests as they lie in memory.
    pub(crate) fn rows(&self) -> (&Rows<u8>, &Rows<TopicId>) {
        (&self.0.labels, &self.0.requests)
    }

    /// `News–Sport`, cut short if it is long.
    pub(crate) fn request_name(&self, request: RequestId) -> String {
        let names: Vec<_> = self.topics_of(request).iter().take(20).map(|&topic| self.label(topic)).collect();
        super::words::shortened(&names.join("–"), 40)
    }

    /// The sum of the requests' sizes.
    pub(crate) fn pin_count(&self) -> usize {
        self.0.requests.item_count()
    }

    pub(crate) fn topics(&self) -> impl DoubleEndedIterator<Item = TopicId> + Clone + use<> {
        (0..self.topic_count()).map(TopicId::new)
    }

    pub(crate) fn requests(&self) -> impl DoubleEndedIterator<Item = RequestId> + Clone + use<> {
        (0..self.request_count()).map(RequestId::new)
    }

    #[inline]
    pub(crate) fn topics_of(&self, request: RequestId) -> &[TopicId] {
        self.0.requests.row(request.index())
    }

    #[inline]
    pub(crate) fn requests_of(&self, topic: TopicId) -> &[RequestId] {
        if topic.index() < self.topic_count() { self.0.incidence.row(topic.index()) } else { &[] }
    }

    /// The sorted union of the requests' topics.
    pub(crate) fn union_of(&self, requests: &[RequestId]) -> Vec<TopicId> {
        let mut topics: Vec<TopicId> = requests.iter().flat_map(|&r| self.topics_of(r)).copied().collect();
        topics.sort_unstable();
        topics.dedup();
        topics
    }

    /// For each request, the first request that asks for the same topics.
    pub(crate) fn first_copies(&self) -> Vec<RequestId> {
        let mut first: Vec<RequestId> = self.requests().collect();
        if self.0.distinct.0.get() != Some(&first.len()) {
            self.point_to_first_copies(&mut first);
            _ = self.0.distinct.0.set(count_distinct(&first));
        }
        first
    }

    fn point_to_first_copies(&self, first: &mut [RequestId]) {
        const WIDE: u32 = u32::MAX;
        // A request of one or two topics is known by its last, which saves looking it up again.
        let entries = self.0.requests.iter().zip(0..).map(|(topics, request)| {
            (topics[0].index(), [request, if topics.len() <= 2 { topics[topics.len() - 1].0 } else { WIDE }])
        });
        let by_first_topic = Rows::grouped(self.topic_count(), entries);
        let mut latest_ending_in = vec![(usize::MAX, 0); self.topic_count()];
        let mut wide = Vec::new();
        for (topic, entries) in by_first_topic.iter().enumerate() {
            wide.clear();
            for &[request, last] in entries {
                match latest_ending_in.get_mut(last as usize) {
                    Some(&mut (start, earlier)) if start == topic => {
                        first[request as usize] = RequestId(earlier)
                    }
                    Some(latest) => *latest = (topic, request),
                    None => wide.push(RequestId(request)),
                }
            }
            wide.sort_unstable_by_key(|&request| (self.topics_of(request), request));
            for copies in wide.chunk_by(|&a, &b| self.topics_of(a) == self.topics_of(b)) {
                copies.iter().for_each(|copy| first[copy.index()] = copies[0]);
            }
        }
    }

    /// The m of channel allocation, where a repeat changes nothing.
    pub(crate) fn distinct_request_count(&self) -> usize {
        self.0.distinct.0.get().copied().unwrap_or_else(|| count_distinct(&self.first_copies()))
    }

    pub(crate) fn has_repeats(&self) -> bool {
        self.distinct_request_count() < self.request_count()
    }

    pub(crate) fn is_uniform(&self) -> bool {
        self.pin_count() as u64 == self.width() as u64 * self.request_count() as u64
    }
}

/// `#[serde(with)]` for an instance on its way to or from the worker.
pub(crate) mod shared {
    use std::rc::Rc;

    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    use super::{Instance, Parts};

    pub(crate) fn serialize<S: Serializer>(instance: &Rc<Instance>, to: S) -> Result<S::Ok, S::Error> {
        instance.0.serialize(to)
    }

    pub(crate) fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Rc<Instance>, D::Error> {
        Parts::deserialize(from).map(|parts| Rc::new(Instance(parts)))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use crate::testing;

    proptest! {
        #![proptest_config(testing::seeded(200))]

        #[test]
        fn each_request_finds_its_first_copy(instance in testing::instances(5, 30, 4)) {
            let first = |own| instance.requests().find(|&r| instance.topics_of(r) == instance.topics_of(own));
            let expected: Vec<_> = instance.requests().filter_map(first).collect();
            // The second call knows how many are distinct.
            prop_assert_eq!([instance.first_copies(), instance.first_copies()], [expected.clone(), expected]);
        }
    }
}
