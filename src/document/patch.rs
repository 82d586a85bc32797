//! The difference between two drawings. It is about as large as the edit that made it, although that
//! edit may have renumbered every topic. Unsaved work is stored in this form, so its JSON must stay readable.

use std::{collections::HashMap, rc::Rc};

use serde::{Deserialize, Serialize};

use super::Drawing;
use crate::model::{Instance, Point, RequestId, Rows, TopicId, Unused, inserted};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Patch {
    /// None where the instance is the same.
    instance: Option<InstancePatch>,
    /// The topics that are new or stand elsewhere.
    moved: Vec<(TopicId, Point)>,
    pinned: Vec<TopicId>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct InstancePatch {
    /// A new label comes with the old topic that it renames, if any.
    topics: Vec<Piece<(String, Option<TopicId>)>>,
    requests: Vec<Piece<Vec<TopicId>>>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Piece<T> {
    /// Those of the old list from the first position up to, and without, the second.
    Kept(usize, usize),
    New(T),
}

/// For each new topic, the old one that it is.
type Origins = Vec<Option<TopicId>>;

impl Patch {
    pub(crate) fn between(old: &Drawing, new: &Drawing) -> Self {
        let is_same = old.instance == new.instance;
        let origins = if is_same { unchanged(&old.instance) } else { origins(&old.instance, &new.instance) };
        let has_moved = |&(topic, at): &(TopicId, Point)| {
            origins[topic.index()].is_none_or(|origin| old.positions[origin.index()] != at)
        };
        Self {
            instance: (!is_same).then(|| InstancePatch::between(&old.instance, &new.instance, &origins)),
            moved: (0..).map(TopicId).zip(new.positions.iter().copied()).filter(has_moved).collect(),
            pinned: new.pinned.iter().copied().collect(),
        }
    }

    /// None if the patch was not made from this drawing.
    pub(crate) fn apply(&self, old: &Drawing) -> Option<Drawing> {
        let (instance, origins) = match &self.instance {
            Some(patch) => patch.apply(&old.instance)?,
            None => (old.instance.clone(), unchanged(&old.instance)),
        };
        let old_place =
            |origin: &Option<TopicId>| origin.map_or(Point::default(), |o| old.positions[o.index()]);
        let mut positions: Vec<Point> = origins.iter().map(old_place).collect();
        for &(topic, at) in &self.moved {
            *positions.get_mut(topic.index())? = at;
        }
        let are_pins_known = self.pinned.iter().all(|topic| topic.index() < positions.len());
        let pinned = Rc::new(inserted(self.pinned.iter().copied()));
        are_pins_known.then(|| Drawing { pinned, ..Drawing::new(instance, positions) })
    }

    /// About how much memory it holds.
    pub(crate) fn bytes(&self) -> usize {
        let pieces = self.instance.as_ref().map_or(0, |patch| {
            bytes_of(&patch.topics, |topic| topic.0.len()) + bytes_of(&patch.requests, |row| 4 * row.len())
        });
        pieces + self.moved.capacity() * size_of::<(TopicId, Point)>() + self.pinned.len() * 4
    }
}

fn bytes_of<T>(pieces: &Vec<Piece<T>>, inner: impl Fn(&T) -> usize) -> usize {
    let held = |piece: &Piece<T>| if let Piece::New(item) = piece { 16 + inner(item) } else { 0 };
    pieces.capacity() * size_of::<Piece<T>>() + pieces.iter().map(held).sum::<usize>()
}

fn unchanged(instance: &Instance) -> Origins {
    (0..instance.label_count()).map(|topic| Some(TopicId::new(topic))).collect()
}

/// By label. A new label in the place of one that is gone counts as a renaming.
fn origins(old: &Instance, new: &Instance) -> Origins {
    let by_label: HashMap<&str, TopicId> = old.labels().zip((0..).map(TopicId)).collect();
    let mut origins: Origins = new.labels().map(|label| by_label.get(label).copied()).collect();
    let mut is_gone = vec![true; old.label_count()];
    origins.iter().flatten().for_each(|origin| is_gone[origin.index()] = false);
    for (index, origin) in origins.iter_mut().enumerate() {
        if origin.is_none() && is_gone.get(index) == Some(&true) {
            *origin = Some(TopicId::new(index));
        }
    }
    origins
}

fn keep<T>(pieces: &mut Vec<Piece<T>>, index: usize) {
    match pieces.last_mut() {
        Some(Piece::Kept(_, end)) if *end == index => *end += 1,
        _ => pieces.push(Piece::Kept(index, index + 1)),
    }
}

impl InstancePatch {
    fn between(old: &Instance, new: &Instance, origins: &Origins) -> Self {
        let mut topics = Vec::new();
        for (label, &origin) in new.labels().zip(origins) {
            match origin.filter(|&origin| old.label(origin) == label) {
                Some(origin) => keep(&mut topics, origin.index()),
                None => topics.push(Piece::New((label.into(), origin))),
            }
        }
        let mut requests = Vec::new();
        let mut as_old = Vec::new();
        let mut expected = 0;
        for request in new.requests() {
            let row = new.topics_of(request);
            as_old.clear();
            as_old.extend(row.iter().filter_map(|topic| origins[topic.index()]));
            as_old.sort_unstable();
            let found = (as_old.len() == row.len()).then(|| find_request(old, &as_old, expected)).flatten();
            match found {
                Some(found) => {
                    keep(&mut requests, found.index());
                    expected = found.index() + 1;
                }
                None => requests.push(Piece::New(row.to_vec())),
            }
        }
        Self { topics, requests }
    }

    fn apply(&self, old: &Instance) -> Option<(Rc<Instance>, Origins)> {
        let mut labels: Vec<&str> = Vec::new();
        let mut origins = Origins::new();
        for piece in &self.topics {
            match *piece {
                Piece::Kept(_, end) if end > old.label_count() => return None,
                Piece::Kept(start, end) => {
                    labels.extend((start..end).map(|topic| old.label(TopicId::new(topic))));
                    origins.extend((start..end).map(|topic| Some(TopicId::new(topic))));
                }
                Piece::New((ref label, origin)) => {
                    labels.push(label);
                    origins.push(origin);
                }
            }
        }
        let mut new_ids = vec![None; old.label_count()];
        for (origin, id) in origins.iter().zip((0..).map(TopicId)) {
            if let Some(origin) = origin {
                *new_ids.get_mut(origin.index())? = Some(id);
            }
        }
        let rows = self.rows(old, &new_ids, labels.len())?;
        let (instance, order) = Instance::renumbered(&labels, &rows, Unused::Keep);
        order.is_sorted().then(|| (Rc::new(instance), origins))
    }

    fn rows(&self, old: &Instance, new_ids: &[Option<TopicId>], topics: usize) -> Option<Rows<TopicId>> {
        let mut rows = Rows::default();
        let mut row = Vec::new();
        for piece in &self.requests {
            match *piece {
                Piece::Kept(start, end) if end <= old.request_count() => {
                    for request in (start..end).map(RequestId::new) {
                        for topic in old.topics_of(request) {
                            row.push(new_ids[topic.index()]?);
                        }
                        row.sort_unstable();
                        rows.push(row.drain(..));
                    }
                }
                Piece::New(ref row) if row.iter().all(|topic| topic.index() < topics) => {
                    rows.push(row.iter().copied())
                }
                _ => return None,
            }
        }
        Some(rows)
    }
}

/// A request for just these topics: the first from `expected` on, or else the last before it.
fn find_request(instance: &Instance, topics: &[TopicId], expected: usize) -> Option<RequestId> {
    let matches = |request: &RequestId| instance.topics_of(*request) == topics;
    if expected < instance.request_count() && matches(&RequestId::new(expected)) {
        return Some(RequestId::new(expected));
    }
    let candidates = topics.iter().map(|&topic| instance.requests_of(topic)).min_by_key(|all| all.len())?;
    let (before, after) =
        candidates.split_at(candidates.partition_point(|request| request.index() < expected));
    after.iter().chain(before.iter().rev()).copied().find(matches)
}
