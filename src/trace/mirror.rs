//! The recorder's own copy of the scene. It turns "set this to that" into net changes, so skipped
//! steps fold into the next one that is kept.

use super::change::{Change, Layer};
use crate::model::{ChannelId, TopicId};

#[derive(Default)]
pub(super) struct Mirror {
    arrays: [Tracked<u32>; Layer::ARRAYS],
    channels: Tracked<Vec<TopicId>>,
    carried: usize,
}

/// Values, with what each was at the last flush if it has been touched since.
#[derive(Default)]
struct Tracked<T> {
    values: Vec<T>,
    is_touched: Vec<bool>,
    before: Vec<(usize, T)>,
}

impl<T: Clone + Default> Tracked<T> {
    #[inline]
    fn set(&mut self, index: usize, value: T) {
        if index >= self.values.len() {
            self.values.resize(index + 1, T::default());
            self.is_touched.resize(index + 1, false);
        }
        let old = std::mem::replace(&mut self.values[index], value);
        if !std::mem::replace(&mut self.is_touched[index], true) {
            self.before.push((index, old));
        }
    }

    fn flush(&mut self, mut report: impl FnMut(usize, &T, &T)) {
        for (index, old) in self.before.drain(..) {
            self.is_touched[index] = false;
            report(index, &old, &self.values[index]);
        }
    }
}

impl Mirror {
    #[inline]
    pub(super) fn set(&mut self, layer: Layer, index: usize, value: u32) {
        self.arrays[layer as usize].set(index, value);
    }

    pub(super) fn set_channel(&mut self, channel: ChannelId, topics: &[TopicId]) {
        self.carried += topics.len();
        self.carried -= self.channels.values.get(channel.index()).map_or(0, Vec::len);
        self.channels.set(channel.index(), topics.to_vec());
    }

    pub(super) fn clear_layer(&mut self, layer: Layer) {
        let array = &mut self.arrays[layer as usize];
        for index in 0..array.values.len() {
            if array.values[index] != 0 {
                array.set(index, 0);
            }
        }
    }

    pub(super) fn clear(&mut self) {
        Layer::ALL[..Layer::ARRAYS].iter().for_each(|&layer| self.clear_layer(layer));
        for channel in 0..self.channels.values.len() {
            if !self.channels.values[channel].is_empty() {
                self.set_channel(ChannelId::new(channel), &[]);
            }
        }
    }

    /// At least the length of a snapshot.
    pub(super) fn size(&self) -> usize {
        self.carried + self.arrays.iter().map(|array| array.values.len()).sum::<usize>()
    }

    /// Appends the changes since the last flush.
    pub(super) fn flush(&mut self, changes: &mut Vec<Change>) {
        for (array, layer) in self.arrays.iter_mut().zip(Layer::ALL) {
            array.flush(|index, old, new| {
                if old != new {
                    changes.push(Change::new(layer, index, old ^ new));
                }
            });
        }
        self.channels.flush(|channel, old, new| {
            // The scene's lists are sorted, and cheapest to change at their ends.
            let gone = old.iter().rev().filter(|topic| new.binary_search(topic).is_err());
            let added = new.iter().filter(|topic| old.binary_search(topic).is_err());
            changes.extend(gone.chain(added).map(|topic| Change::new(Layer::Carry, channel, topic.0)));
        });
    }

    /// Appends the changes that lead here from the empty scene.
    pub(super) fn snapshot(&self, changes: &mut Vec<Change>) {
        for (array, layer) in self.arrays.iter().zip(Layer::ALL) {
            let set = array.values.iter().enumerate().filter(|&(_, &value)| value != 0);
            changes.extend(set.map(|(index, &value)| Change::new(layer, index, value)));
        }
        for (channel, topics) in self.channels.values.iter().enumerate() {
            changes.extend(topics.iter().map(|topic| Change::new(Layer::Carry, channel, topic.0)));
        }
    }
}
