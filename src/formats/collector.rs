//! Gathers what a reader finds, and keeps count of all that does not reach the instance.

use std::{
    borrow::Cow,
    collections::{HashMap, HashSet},
    ops::Range,
    rc::Rc,
};

use super::{
    Inspection, MOST_REQUESTS, Preview, ReadError, Reading, Repeats, recent_ids::RecentIds, spelling,
};
use crate::model::{
    Instance, Point, Rows, TopicId, Unused,
    words::{clean_label, count, shortened, whole},
};

/// Its maps are looked up, never iterated.
#[derive(Default)]
pub(super) struct Collector {
    by_id: HashMap<Rc<str>, TopicId>,
    recent: RecentIds,
    ids: Vec<Rc<str>>,
    /// The topics whose id was not written in Unicode's composed form, by that form.
    by_composed_id: HashMap<String, TopicId>,
    /// The topics whose id was written in more than one composition.
    respelled: Vec<TopicId>,
    /// Ids that differ only in Unicode composition stay apart, as they must in stored work.
    pub(super) keeps_spelling: bool,
    /// Asks that a column of a rectangular matrix be a request, and not a row.
    pub(super) is_transposed: bool,
    /// The reader met a matrix for which `is_transposed` matters.
    pub(super) can_transpose: bool,
    /// Where a topic's label is not its id.
    labels: HashMap<TopicId, String>,
    positions: HashMap<TopicId, Point>,
    requests: Rows<TopicId>,
    /// For formats that list a request's topics one at a time: its number by id, and each of those.
    groups: HashMap<Box<str>, u32>,
    incidences: Vec<(u32, TopicId)>,
    /// What the header claims. Nothing is allocated for it.
    declared_topics: u64,
    notes: Vec<String>,
    /// What happened, to which noun, how often.
    tallies: Vec<(&'static str, &'static str, u64)>,
    /// The file's own word on repeats, which counts for more than its format's habit.
    pub(super) repeats: Option<Repeats>,
    pub(super) preview: Option<Preview>,
    progress: Option<Rc<dyn Fn(f64)>>,
    /// The addresses of the text.
    span: Range<usize>,
    reports: u32,
}

fn too_many() -> ReadError {
    ReadError::new(format!("The file has more than {} requests, which is the limit.", whole(MOST_REQUESTS)))
}

impl Collector {
    pub(super) fn watch(&mut self, text: &str, progress: Option<Rc<dyn Fn(f64)>>) {
        (self.span, self.progress) = (text.as_ptr().addr()..text.as_ptr().addr() + text.len(), progress);
    }

    /// Tells how far the reader has come, by a piece of the text.
    pub(super) fn reached(&mut self, piece: &str) {
        self.reports = self.reports.wrapping_add(1);
        if let Some(progress) = self
            .progress
            .as_ref()
            .filter(|_| self.reports.is_multiple_of(4096) && self.span.contains(&piece.as_ptr().addr()))
        {
            progress((piece.as_ptr().addr() - self.span.start) as f64 / self.span.len() as f64);
        }
    }

    pub(super) fn topic(&mut self, id: &str) -> TopicId {
        self.recent.get(id).unwrap_or_else(|| {
            let topic = self.topic_by_name(id);
            self.recent.insert(id, topic, self.ids.len());
            topic
        })
    }

    fn topic_by_name(&mut self, id: &str) -> TopicId {
        if let Some(&topic) = self.by_id.get(id) {
            return topic;
        }
        if let Some(topic) = self.composed_otherwise(id) {
            self.by_id.insert(id.into(), topic);
            self.ids[topic.index()] = spelling::composed(id).into();
            self.respelled.push(topic);
            return topic;
        }
        let topic = TopicId::new(self.ids.len());
        if let Cow::Owned(composed) = spelling::composed(id) {
            self.by_composed_id.insert(composed, topic);
        }
        let id = Rc::<str>::from(id);
        self.by_id.insert(id.clone(), topic);
        self.ids.push(id);
        topic
    }

    /// The topic whose id differs from this one only in Unicode composition.
    fn composed_otherwise(&self, id: &str) -> Option<TopicId> {
        if self.keeps_spelling || id.is_ascii() && self.by_composed_id.is_empty() {
            return None;
        }
        let composed = spelling::composed(id);
        self.by_id.get(&*composed).or_else(|| self.by_composed_id.get(&*composed)).copied()
    }

    /// A node's declaration. It may repeat, unless its label shows that another node is meant.
    pub(super) fn node(
        &mut self,
        id: &str,
        label: &str,
        line: impl FnOnce() -> usize,
    ) -> Result<TopicId, ReadError> {
        self.tally("Merged", "repeated node", self.by_id.contains_key(id).into());
        let topic = self.topic(id);
        let label = clean_label(label);
        let differs =
            |first: &&String| !label.is_empty() && spelling::composed(first) != spelling::composed(&label);
        if let Some(first) = self.labels.get(&topic).filter(differs) {
            let [id, first, second] = [id, first, &label].map(|name| shortened(name, 40));
            return Err(ReadError::at(
                line(),
                format!("the id “{id}” is given to two nodes, “{first}” and “{second}”. Give each its own."),
            ));
        }
        self.label(topic, &label);
        Ok(topic)
    }

    /// A whole number as an id: `007` and `7` are one topic, labelled as first written.
    pub(super) fn numbered(&mut self, digits: &str) -> TopicId {
        let (known, id) = (
            self.ids.len(),
            Some(digits.trim_start_matches(['+', '0'])).filter(|id| !id.is_empty()).unwrap_or("0"),
        );
        let topic = self.topic(id);
        if topic.index() == known && id != digits {
            self.label(topic, digits);
        }
        topic
    }

    /// How many topics the requests so far have listed, repeats included.
    pub(super) fn listed(&self) -> usize {
        self.requests.item_count()
    }

    pub(super) fn knows(&self, id: &str) -> bool {
        self.by_id.contains_key(id) || self.composed_otherwise(id).is_some()
    }

    /// An end of an edge, in a format that declares its nodes first.
    pub(super) fn declared(&mut self, id: &str) -> TopicId {
        self.tally("Added", "undeclared node", (!self.knows(id)).into());
        self.topic(id)
    }

    pub(super) fn label(&mut self, topic: TopicId, label: &str) {
        if !clean_label(label).is_empty() {
            self.labels.insert(topic, clean_label(label).into());
        }
    }

    /// y grows downwards.
    pub(super) fn place(&mut self, topic: TopicId, x: Option<f64>, y: Option<f64>) {
        if let Some((x, y)) = x.zip(y).filter(|(x, y)| x.abs() < 1e15 && y.abs() < 1e15) {
            self.positions.insert(topic, Point::new(x as f32, y as f32));
        }
    }

    pub(super) fn declare_topics(&mut self, count: u64) {
        self.declared_topics = count;
    }

    /// Notes a count in a header that the body does not bear out.
    pub(super) fn compare(&mut self, noun: &str, promised: u64, found: u64) {
        if promised != found {
            self.note(format!(
                "The header promises {}, but the file has {}.",
                count(promised, noun),
                whole(found)
            ));
        }
    }

    pub(super) fn request(&mut self, topics: &[TopicId]) -> Result<(), ReadError> {
        if topics.is_empty() {
            self.tally("Left out", "empty request", 1);
            return Ok(());
        }
        // A graph may list each edge in both directions.
        if self.requests.len() == 2 * MOST_REQUESTS {
            return Err(too_many());
        }
        self.requests.push(topics.iter().copied());
        Ok(())
    }

    /// An edge of a graph.
    pub(super) fn edge(&mut self, a: TopicId, b: TopicId) -> Result<(), ReadError> {
        if a == b {
            self.tally("Left out", "self-loop", 1);
            return Ok(());
        }
        self.request(&[a, b])
    }

    /// A request by id, and one of its topics if there is one.
    pub(super) fn incidence(&mut self, request: &str, topic: Option<TopicId>) -> Result<(), ReadError> {
        let next = self.groups.len() as u32;
        let group = self
            .groups
            .get(request)
            .copied()
            .unwrap_or_else(|| *self.groups.entry(request.into()).or_insert(next));
        self.incidences.extend(topic.map(|topic| (group, topic)));
        if self.groups.len() > 2 * MOST_REQUESTS { Err(too_many()) } else { Ok(()) }
    }

    pub(super) fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// Adds to a note such as "Ignored 3 weights."
    pub(super) fn tally(&mut self, verb: &'static str, noun: &'static str, by: u64) {
        match self.tallies.iter_mut().find(|tally| by > 0 && (tally.0, tally.1) == (verb, noun)) {
            Some(tally) => tally.2 = tally.2.saturating_add(by),
            None => self.tallies.extend((by > 0).then_some((verb, noun, by))),
        }
    }

    /// For each edge of a graph format.
    pub(super) fn ignore(&mut self, has_weight: bool, has_direction: bool) {
        self.tally("Ignored", "weight", has_weight.into());
        self.tally("Dropped the direction of", "edge", has_direction.into());
    }

    pub(super) fn finish(
        mut self,
        format: &str,
        chosen: Option<Repeats>,
        usual: Repeats,
    ) -> Result<Reading, ReadError> {
        let grouped = Rows::grouped(
            self.groups.len(),
            self.incidences.iter().map(|&(group, topic)| (group as usize, topic)),
        );
        grouped.iter().try_for_each(|topics| self.request(topics))?;
        let is_merged = chosen.or(self.repeats).unwrap_or(usual) == Repeats::Merge;
        if !is_merged && self.requests.len() > MOST_REQUESTS {
            return Err(too_many());
        }
        (self.by_id, self.recent, self.groups) = Default::default();
        let labels = self.unique_labels();
        let (mut instance, old_ids) = Instance::renumbered(&labels, &self.requests, Unused::Drop);
        self.tally(
            "Within requests, merged",
            "repeated topic",
            (self.requests.item_count() - instance.pin_count()) as u64,
        );

        let first = instance.first_copies();
        let distinct = instance.requests().filter(|&request| first[request.index()] == request);
        let repeated = (instance.request_count() - distinct.clone().count()) as u64;
        if is_merged && repeated > 0 {
            // No topic first appears in a repeat, so the numbering stays.
            self.requests = distinct.map(|request| instance.topics_of(request).iter().copied()).collect();
            instance =
                Instance::renumbered(&instance.labels().collect::<Vec<_>>(), &self.requests, Unused::Drop).0;
        }
        if instance.request_count() > MOST_REQUESTS {
            return Err(too_many());
        }
        self.tally(if is_merged { "Merged" } else { "Kept" }, "repeated request", repeated);
        let unused_topics = self.declared_topics.max(self.ids.len() as u64) - instance.topic_count() as u64;
        self.tally("Left out", "unrequested topic", unused_topics);
        self.note_spellings(&instance);
        let positions = self.positions_of(&old_ids);
        self.notes.extend(
            self.tallies.iter().map(|&(verb, noun, number)| format!("{verb} {}.", count(number, noun))),
        );
        let inspection = Inspection { unused_topics, notes: self.notes, ..Inspection::of(format, &instance) };
        Ok(Reading { instance, inspection, positions, preview: self.preview })
    }

    fn note_spellings(&mut self, instance: &Instance) {
        if let Some(topic) = self.respelled.first() {
            self.note(format!(
                "Merged {} that differed from another only in Unicode composition, such as “{}”.",
                count(self.respelled.len(), "name"),
                shortened(&clean_label(&self.ids[topic.index()]), 40)
            ));
        }
        let labels: Vec<&str> = instance.labels().collect();
        if let Some(pair) = spelling::differing_in_case(&labels) {
            let [first, second] = pair.map(|name| shortened(name, 40));
            self.note(format!(
                "Names that differ only in letter case, such as “{first}” and “{second}”, are separate \
                 topics."
            ));
        }
    }

    /// A file's labels may repeat or be empty, and ours may not. Those that repeat get their id added.
    fn unique_labels(&mut self) -> Vec<Rc<str>> {
        if self.labels.is_empty() && self.ids.iter().all(|id| !id.is_empty() && clean_label(id) == **id) {
            return self.ids.clone();
        }
        let wish = |(id, topic): (&Rc<str>, u32)| {
            self.labels.get(&TopicId(topic)).map_or_else(|| clean_label(id).into(), |l| l.as_str().into())
        };
        let mut labels: Vec<Rc<str>> = self.ids.iter().zip(0..).map(wish).collect();
        let mut taken = HashSet::from([Rc::from("")]);
        let repeated: HashSet<Rc<str>> =
            labels.iter().filter(|&label| !taken.insert(label.clone())).cloned().collect();
        let mut changed = 0;
        for (topic, label) in labels.iter_mut().enumerate().filter(|(_, label)| repeated.contains(*label)) {
            let with_id = clean_label(&format!("{label} ({})", clean_label(&self.ids[topic]))).into_owned();
            let mut choices = [with_id.clone()]
                .into_iter()
                .chain((topic + 1..).map(|number| format!("{with_id} {number}")));
            *label = choices
                .find_map(|choice| Some(Rc::from(choice)).filter(|choice| taken.insert(Rc::clone(choice))))
                .unwrap_or_default();
            changed += 1;
        }
        self.tally("Added the id to", "repeated or empty label", changed);
        labels
    }

    /// Rescaled so that topics stand about as far apart as in our own layouts.
    fn positions_of(&mut self, topics: &[TopicId]) -> Option<Vec<Point>> {
        let points: Vec<Point> =
            topics.iter().filter_map(|topic| self.positions.get(topic).copied()).collect();
        if points.is_empty() {
            return None;
        }
        let places: HashSet<_> = points.iter().map(|point| (point.x.to_bits(), point.y.to_bits())).collect();
        let middle = Point::mean(points.iter().copied());
        let spread = points.iter().map(|&point| (point - middle).length()).fold(0.0, f32::max);
        if points.len() < topics.len() || places.len() * 2 <= points.len() || !spread.is_normal() {
            self.note("Ignored the positions, since some topics have none or many share one.");
            return None;
        }
        Some(
            points
                .iter()
                .map(|&point| (point - middle) * (100.0 * (points.len() as f32).sqrt() / spread))
                .collect(),
        )
    }
}
