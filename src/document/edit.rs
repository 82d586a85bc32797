//! Changes to a drawing.

use std::{collections::HashSet, rc::Rc};

use super::Drawing;
use crate::model::{Instance, Point, RequestId, Rows, TopicId, Unused};

#[derive(Clone, Debug)]
pub(crate) enum Edit {
    AddTopic(Point),
    AddRequest(Vec<TopicId>),
    Move(Vec<(TopicId, Point)>),
    /// A pair goes when one of its topics does; a wider request only shrinks. Both lists are sorted.
    Delete {
        topics: Vec<TopicId>,
        requests: Vec<RequestId>,
    },
}

impl Drawing {
    /// Topics are renumbered whenever the requests change; their labels identify them across that.
    pub(crate) fn edited(&self, edit: &Edit) -> Self {
        if let Edit::Move(moves) = edit {
            let mut positions = self.positions.to_vec();
            moves.iter().for_each(|&(topic, to)| positions[topic.index()] = to);
            return Self { positions: Rc::new(positions), ..self.clone() };
        }
        let mut draft = Draft::of(self);
        match edit {
            Edit::AddTopic(at) => draft.topics.push((fresh_label(&self.instance), *at)),
            Edit::AddRequest(topics) => draft.requests.push(topics.clone()),
            Edit::Delete { topics, requests } => draft.delete(topics, requests),
            Edit::Move(_) => {}
        }
        draft.finish()
    }
}

/// A drawing taken apart.
struct Draft {
    topics: Vec<(String, Point)>,
    requests: Vec<Vec<TopicId>>,
}

impl Draft {
    fn of(drawing: &Drawing) -> Self {
        let instance = &drawing.instance;
        Self {
            topics: instance.labels().map(String::from).zip(drawing.positions.iter().copied()).collect(),
            requests: instance.requests().map(|request| instance.topics_of(request).to_vec()).collect(),
        }
    }

    fn delete(&mut self, topics: &[TopicId], requests: &[RequestId]) {
        requests.iter().for_each(|request| self.requests[request.index()].clear());
        let shifted = |topic: &TopicId| {
            topics.binary_search(topic).err().map(|gone| TopicId::new(topic.index() - gone))
        };
        for request in &mut self.requests {
            let left: Vec<_> = request.iter().filter_map(shifted).collect();
            *request = if left.len() < request.len().min(2) { Vec::new() } else { left };
        }
        let mut ids = (0..).map(TopicId);
        self.topics.retain(|_| ids.next().is_some_and(|id| topics.binary_search(&id).is_err()));
    }

    fn finish(self) -> Drawing {
        let labels: Vec<&str> = self.topics.iter().map(|topic| topic.0.as_str()).collect();
        let (instance, old_ids) =
            Instance::renumbered(&labels, &self.requests.into_iter().collect::<Rows<_>>(), Unused::Keep);
        let positions = old_ids.iter().map(|old| self.topics[old.index()].1).collect();
        Drawing { instance: Rc::new(instance), positions: Rc::new(positions) }
    }
}

/// The first of A, B, …, Z, A2, B2, … that is free.
fn fresh_label(instance: &Instance) -> String {
    let taken: HashSet<&str> = instance.labels().collect();
    let labels = (1..).flat_map(|round| {
        ('A'..='Z')
            .map(move |letter| if round == 1 { letter.to_string() } else { format!("{letter}{round}") })
    });
    labels.into_iter().find(|label| !taken.contains(label.as_str())).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn deleting_a_topic_drops_its_pairs_and_shrinks_wider_requests() {
        let instance = Instance::from_requests([vec!["a", "b"], vec!["a", "c", "d"], vec!["b"]]);
        let positions = (0..4).map(|x| Point::new(x as f32, 0.0)).collect();
        let drawing = Drawing { instance: Rc::new(instance), positions: Rc::new(positions) };
        let edited = drawing.edited(&Edit::Delete { topics: vec![TopicId(0)], requests: vec![] });
        assert_eq!(edited.instance.labelled_requests().collect::<Vec<_>>(), [vec!["c", "d"], vec!["b"]]);
        assert_eq!(edited.positions.iter().map(|point| point.x).collect::<Vec<_>>(), [2.0, 3.0, 1.0]);
    }
}
