//! Breadth-first search, where a request joins all of its topics.

use crate::model::{Instance, TopicId};

pub(super) struct Search<'a> {
    instance: &'a Instance,
    /// The search that last reached each, so that nothing needs clearing.
    topic_seen: Vec<u32>,
    request_seen: Vec<u32>,
    searches: u32,
    distances: Vec<u32>,
}

impl<'a> Search<'a> {
    pub(super) fn new(instance: &'a Instance) -> Self {
        let (topic_seen, request_seen) = (vec![0; instance.label_count()], vec![0; instance.request_count()]);
        Self { instance, distances: topic_seen.clone(), topic_seen, request_seen, searches: 0 }
    }

    /// Gives the topics reached, nearest first.
    pub(super) fn run(&mut self, source: TopicId) -> Vec<TopicId> {
        self.searches += 1;
        self.topic_seen[source.index()] = self.searches;
        self.distances[source.index()] = 0;
        let (mut reached, mut next) = (vec![source], 0);
        while let Some(&topic) = reached.get(next) {
            next += 1;
            for &request in self.instance.requests_of(topic) {
                if std::mem::replace(&mut self.request_seen[request.index()], self.searches) == self.searches
                {
                    continue;
                }
                for &other in self.instance.topics_of(request) {
                    if std::mem::replace(&mut self.topic_seen[other.index()], self.searches) != self.searches
                    {
                        self.distances[other.index()] = self.distances[topic.index()] + 1;
                        reached.push(other);
                    }
                }
            }
        }
        reached
    }

    /// From the last source.
    pub(super) fn distance(&self, topic: TopicId) -> f32 {
        self.distances[topic.index()] as f32
    }

    pub(super) fn components(&mut self) -> Vec<Vec<TopicId>> {
        let count = self.instance.label_count();
        let unseen = |topic: usize| (self.topic_seen[topic] == 0).then(|| self.run(TopicId::new(topic)));
        (0..count).filter_map(unseen).collect()
    }
}
