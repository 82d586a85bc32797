//! Changes to a drawing.

use std::{
    collections::{HashMap, HashSet},
    rc::Rc,
};

use super::Drawing;
use crate::{
    model::{Instance, Point, RequestId, Rows, TopicId, Unused, inserted, words},
    picture::{Area, layout},
};

#[derive(Clone, Debug)]
pub(crate) enum Edit {
    AddTopic(Point),
    AddRequest(Vec<TopicId>),
    Rename(TopicId, String),
    Move(Vec<(TopicId, Point)>),
    Pin(Vec<TopicId>, bool),
    /// Puts the topics into each request, or takes them out.
    Membership {
        requests: Vec<RequestId>,
        topics: Vec<TopicId>,
        are_members: bool,
    },
    Repeat(Vec<RequestId>),
    /// A pair goes when one of its topics does; a wider request only shrinks. Both lists are sorted.
    Delete {
        topics: Vec<TopicId>,
        requests: Vec<RequestId>,
    },
    /// The requests as retyped. Topics keep their places, by label; new ones find room within the area.
    Retype(Instance, Area),
}

impl Drawing {
    /// Topics are renumbered whenever the requests change; their labels identify them across that.
    pub(crate) fn edited(&self, edit: &Edit) -> Result<Self, String> {
        let mut drawing = self.clone();
        match edit {
            Edit::Move(moves) => {
                let positions = Rc::make_mut(&mut drawing.positions);
                moves.iter().for_each(|&(topic, to)| positions[topic.index()] = to);
            }
            Edit::Pin(topics, true) => Rc::make_mut(&mut drawing.pinned).extend(topics),
            Edit::Pin(topics, false) => {
                Rc::make_mut(&mut drawing.pinned).retain(|topic| !topics.contains(topic))
            }
            _ => return self.restructured(edit),
        }
        Ok(drawing)
    }

    fn restructured(&self, edit: &Edit) -> Result<Self, String> {
        let mut draft = Draft::of(self);
        match edit {
            Edit::AddTopic(at) => {
                draft.topics.push(Topic { label: fresh_label(&self.instance), at: *at, is_pinned: false })
            }
            Edit::AddRequest(topics) => draft.requests.push(topics.clone()),
            Edit::Rename(topic, label) => draft.rename(*topic, label)?,
            Edit::Membership { requests, topics, are_members } => {
                for request in requests {
                    draft.requests[request.index()].retain(|topic| !topics.contains(topic));
                    draft.requests[request.index()].extend(topics.iter().filter(|_| *are_members));
                }
            }
            Edit::Repeat(requests) => {
                draft.requests.extend(requests.iter().map(|&r| self.instance.topics_of(r).to_vec()))
            }
            Edit::Delete { topics, requests } => draft.delete(topics, requests),
            Edit::Retype(instance, area) => {
                draft = draft.retyped(self.instance.topic_count(), instance, *area)
            }
            Edit::Move(_) | Edit::Pin(..) => {}
        }
        Ok(draft.finish())
    }
}

/// A drawing taken apart.
struct Draft {
    topics: Vec<Topic>,
    requests: Vec<Vec<TopicId>>,
}

#[derive(Clone)]
struct Topic {
    label: String,
    at: Point,
    is_pinned: bool,
}

fn requests_of(instance: &Instance) -> Vec<Vec<TopicId>> {
    instance.requests().map(|request| instance.topics_of(request).to_vec()).collect()
}

impl Draft {
    fn of(drawing: &Drawing) -> Self {
        let topic = |(label, id): (&str, u32)| Topic {
            label: label.into(),
            at: drawing.positions[id as usize],
            is_pinned: drawing.pinned.contains(&TopicId(id)),
        };
        Self {
            topics: drawing.instance.labels().zip(0..).map(topic).collect(),
            requests: requests_of(&drawing.instance),
        }
    }

    fn rename(&mut self, topic: TopicId, label: &str) -> Result<(), String> {
        let label = words::clean_label(label).into_owned();
        if label.is_empty() {
            return Err("A topic needs a name.".into());
        }
        if self.topics.iter().enumerate().any(|(index, other)| other.label == label && index != topic.index())
        {
            return Err(format!("Another topic is already called “{label}”."));
        }
        self.topics[topic.index()].label = label;
        Ok(())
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

    /// The first `requested` of the old topics were in the text; the others stay regardless.
    fn retyped(self, requested: usize, instance: &Instance, area: Area) -> Self {
        let old: HashMap<&str, &Topic> =
            self.topics.iter().map(|topic| (topic.label.as_str(), topic)).collect();
        let typed: HashSet<&str> = instance.labels().collect();
        let is_gone = |topic: &&Topic| !typed.contains(topic.label.as_str());
        // A name that is being typed is a new label at each key, so a new one takes over from one that went.
        let mut vacated = self.topics[..requested].iter().filter(is_gone);
        let known: Vec<Option<&Topic>> =
            instance.labels().map(|label| old.get(label).copied().or_else(|| vacated.next())).collect();
        let idle: Vec<&Topic> = self.topics[requested..].iter().filter(is_gone).collect();
        let mut taken: Vec<Point> = known.iter().flatten().chain(&idle).map(|topic| topic.at).collect();
        let topic = |id: TopicId| {
            let label = instance.label(id).into();
            if let Some(known) = known[id.index()] {
                return Topic { label, ..*known };
            }
            let neighbours = instance.requests_of(id).iter().flat_map(|&request| instance.topics_of(request));
            let at = layout::free_spot(
                &taken,
                neighbours.filter_map(|other| Some(known[other.index()]?.at)),
                area,
            );
            taken.push(at);
            Topic { label, at, is_pinned: false }
        };
        Self {
            topics: instance.topics().map(topic).chain(idle.into_iter().cloned()).collect(),
            requests: requests_of(instance),
        }
    }

    fn finish(self) -> Drawing {
        let labels: Vec<&str> = self.topics.iter().map(|topic| topic.label.as_str()).collect();
        let (instance, old_ids) =
            Instance::renumbered(&labels, &self.requests.into_iter().collect::<Rows<_>>(), Unused::Keep);
        let topics = old_ids.iter().map(|old| &self.topics[old.index()]);
        let pinned =
            inserted(topics.clone().zip(0..).filter(|(topic, _)| topic.is_pinned).map(|(_, id)| TopicId(id)));
        Drawing {
            pinned: Rc::new(pinned),
            ..Drawing::new(Rc::new(instance), topics.map(|topic| topic.at).collect())
        }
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
