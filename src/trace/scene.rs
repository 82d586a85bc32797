//! The state of a run at one step. Every counter on the page derives from it.

use std::rc::Rc;

use super::{
    RequestState, TopicMark,
    change::{Change, Layer, end_index},
};
use crate::model::{Allocation, ChannelId, Instance, Problem, RequestId, Rows, TopicId};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Scene {
    instance: Rc<Instance>,
    /// Grown on demand; zero past their ends.
    arrays: [Vec<u32>; Layer::ARRAYS],
    /// The last is never empty.
    channels: Vec<ChannelState>,
    /// For each topic, the channels that carry it, sorted.
    carriers: Vec<Vec<ChannelId>>,
    /// For each topic, its waiting requests.
    degrees: Vec<u32>,
    waiting: usize,
    placed: usize,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct ChannelState {
    /// Sorted.
    pub(crate) topics: Vec<TopicId>,
    pub(crate) request_count: usize,
}

impl ChannelState {
    /// It serves just one request.
    pub(crate) fn is_lone(&self) -> bool {
        self.request_count == 1
    }
}

impl Scene {
    pub(crate) fn new(instance: Rc<Instance>) -> Self {
        let topics = (0..instance.label_count()).map(TopicId::new);
        Self {
            arrays: Default::default(),
            channels: Vec::new(),
            carriers: vec![Vec::new(); instance.label_count()],
            degrees: topics.map(|topic| instance.requests_of(topic).len() as u32).collect(),
            waiting: instance.request_count(),
            placed: 0,
            instance,
        }
    }

    /// The scene that shows an allocation, whole or in part.
    pub(crate) fn of(instance: Rc<Instance>, allocation: &Allocation) -> Self {
        let mut changes = Vec::new();
        for (id, channel) in allocation.numbered() {
            changes.extend(channel.topics.iter().map(|topic| Change::new(Layer::Carry, id.index(), topic.0)));
            changes.extend(channel.requests.iter().map(|request| {
                Change::new(Layer::Request, request.index(), RequestState::Placed(id).encode())
            }));
        }
        let mut scene = Self::new(instance);
        scene.apply(changes.iter());
        scene
    }

    pub(crate) fn instance(&self) -> &Rc<Instance> {
        &self.instance
    }

    fn value(&self, layer: Layer, index: usize) -> u32 {
        self.arrays[layer as usize].get(index).copied().unwrap_or(0)
    }

    pub(crate) fn request(&self, request: RequestId) -> RequestState {
        RequestState::decode(self.value(Layer::Request, request.index()))
    }

    pub(crate) fn mark(&self, topic: TopicId) -> TopicMark {
        TopicMark::decode(self.value(Layer::Topic, topic.index()))
    }

    /// 0 unless the topic has split.
    pub(crate) fn copies(&self, topic: TopicId) -> usize {
        self.value(Layer::Copies, topic.index()) as usize
    }

    pub(crate) fn copy_holding(&self, request: RequestId, topic: TopicId) -> Option<usize> {
        (self.value(Layer::Share, end_index(&self.instance, request, topic)) as usize).checked_sub(1)
    }

    pub(crate) fn load_bound(&self, channel: ChannelId) -> Option<f32> {
        Some(f32::from_bits(self.value(Layer::Bound, channel.index()))).filter(|&bound| bound > 0.0)
    }

    pub(crate) fn degree(&self, topic: TopicId) -> usize {
        self.degrees[topic.index()] as usize
    }

    pub(crate) fn carriers(&self, topic: TopicId) -> &[ChannelId] {
        &self.carriers[topic.index()]
    }

    /// Whether a request on the channel has the topic.
    pub(crate) fn is_needed(&self, channel: ChannelId, topic: TopicId) -> bool {
        self.instance
            .requests_of(topic)
            .iter()
            .any(|&request| self.request(request).channel() == Some(channel))
    }

    /// The topics that a request would add to a channel.
    pub(crate) fn lacking(&self, channel: ChannelId, request: RequestId) -> impl Iterator<Item = TopicId> {
        let topics = self.instance.topics_of(request).iter().copied();
        topics.filter(move |&topic| !self.carriers(topic).contains(&channel))
    }

    pub(crate) fn channels(&self) -> &[ChannelState] {
        &self.channels
    }

    /// A row for each channel, and a last one for the requests that have none.
    pub(crate) fn requests_by_channel(&self) -> Rows<RequestId> {
        let last = self.channels.len();
        let row_of = |request| self.request(request).channel().map_or(last, ChannelId::index);
        Rows::grouped(last + 1, self.instance.requests().map(|request| (row_of(request), request)))
    }

    /// Those rows of `requests_by_channel` that have a request or a topic.
    pub(crate) fn rows_in_use(&self) -> Vec<usize> {
        let is_in_use = |&row: &usize| match self.channels.get(row) {
            Some(channel) => *channel != ChannelState::default(),
            None => self.placed < self.instance.request_count(),
        };
        (0..=self.channels.len()).filter(is_in_use).collect()
    }

    /// The topics have tossed for a channel.
    pub(crate) fn has_coins(&self) -> bool {
        let first = self.instance.topics().next();
        first.is_some_and(|topic| matches!(self.mark(topic), TopicMark::Heads | TopicMark::Tails))
    }

    pub(crate) fn waiting(&self) -> usize {
        self.waiting
    }

    pub(crate) fn placed(&self) -> usize {
        self.placed
    }

    /// Every request is placed.
    pub(crate) fn is_complete(&self) -> bool {
        self.placed == self.instance().request_count()
    }

    /// Some requests are placed and some are not, so the cost may still grow.
    pub(crate) fn is_partial(&self) -> bool {
        (1..self.instance().request_count()).contains(&self.placed)
    }

    /// How many channels have the largest load, if this one has it.
    pub(crate) fn longest_with(&self, channel: ChannelId) -> Option<usize> {
        let own = self.loads().nth(channel.index()).filter(|&own| own > 0)?;
        let is_longest = self.loads().all(|load| load <= own);
        is_longest.then(|| self.loads().filter(|&load| load == own).count())
    }

    pub(crate) fn loads(&self) -> impl Iterator<Item = usize> + Clone {
        self.channels.iter().map(|channel| channel.topics.len())
    }

    pub(crate) fn cost(&self, problem: Problem) -> usize {
        problem.cost(self.loads())
    }

    pub(super) fn apply<'a>(&mut self, changes: impl Iterator<Item = &'a Change>) {
        for &change in changes {
            match change.layer() {
                Layer::Carry => {
                    let (channel, topic) = (ChannelId::new(change.index()), TopicId(change.bits));
                    toggle(&mut self.channel_mut(channel).topics, topic);
                    toggle(&mut self.carriers[topic.index()], channel);
                }
                layer => self.flip(layer, change.index(), change.bits),
            }
        }
        while self.channels.last().is_some_and(|last| *last == ChannelState::default()) {
            self.channels.pop();
        }
        for array in &mut self.arrays {
            array.truncate(array.iter().rposition(|&value| value != 0).map_or(0, |last| last + 1));
        }
    }

    fn flip(&mut self, layer: Layer, index: usize, bits: u32) {
        let array = &mut self.arrays[layer as usize];
        if index >= array.len() {
            array.resize(index + 1, 0);
        }
        let old = array[index];
        array[index] ^= bits;
        if layer == Layer::Request {
            self.tally(RequestId::new(index), RequestState::decode(old), -1);
            self.tally(RequestId::new(index), RequestState::decode(old ^ bits), 1);
        }
    }

    fn tally(&mut self, request: RequestId, state: RequestState, by: isize) {
        match state {
            RequestState::Waiting => {
                self.waiting = self.waiting.wrapping_add_signed(by);
                for topic in self.instance.topics_of(request) {
                    self.degrees[topic.index()] = self.degrees[topic.index()].wrapping_add_signed(by as i32);
                }
            }
            RequestState::Placed(channel) => {
                self.placed = self.placed.wrapping_add_signed(by);
                let count = &mut self.channel_mut(channel).request_count;
                *count = count.wrapping_add_signed(by);
            }
            RequestState::SetAside | RequestState::Missed | RequestState::Hidden => {}
        }
    }

    fn channel_mut(&mut self, channel: ChannelId) -> &mut ChannelState {
        if channel.index() >= self.channels.len() {
            self.channels.resize(channel.index() + 1, ChannelState::default());
        }
        &mut self.channels[channel.index()]
    }
}

fn toggle<T: Ord>(sorted: &mut Vec<T>, item: T) {
    match sorted.binary_search(&item) {
        Ok(index) => drop(sorted.remove(index)),
        Err(index) => sorted.insert(index, item),
    }
}
