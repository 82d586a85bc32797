//! What a step does to the scene. Applying a change twice undoes it.

use bytemuck::{Pod, Zeroable};

use crate::model::{ChannelId, Instance, RequestId, TopicId};

/// The scene is a few arrays of numbers, all zero at the start, and each channel's topics.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Layer {
    /// A `RequestState` for each request.
    Request,
    /// A `TopicMark` for each topic.
    Topic,
    /// For each topic that has split, its number of copies.
    Copies,
    /// For both ends of each request, the copy that holds it, from 1.
    Share,
    /// For each channel, the bits of a proved bound on its load.
    Bound,
    /// Not an array: a change here adds the topic `bits` to the channel `index`, or takes it off.
    Carry,
}

impl Layer {
    pub(super) const ALL: [Self; 6] =
        [Self::Request, Self::Topic, Self::Copies, Self::Share, Self::Bound, Self::Carry];
    pub(super) const ARRAYS: usize = Self::Carry as usize;
}

/// Where `Layer::Share` keeps one end of a request.
pub(super) fn end_index(instance: &Instance, request: RequestId, topic: TopicId) -> usize {
    2 * request.index() + usize::from(instance.topics_of(request)[0] != topic)
}

/// Flips some bits of one number.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Change {
    /// The layer in the top four bits, and the index below them.
    cell: u32,
    pub(super) bits: u32,
}

impl Change {
    pub(super) fn new(layer: Layer, index: usize, bits: u32) -> Self {
        Self { cell: (layer as u32) << 28 | index as u32, bits }
    }

    pub(super) fn layer(self) -> Layer {
        Layer::ALL[(self.cell >> 28) as usize]
    }

    pub(super) fn index(self) -> usize {
        (self.cell & 0x0fff_ffff) as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RequestState {
    Waiting,
    /// Unplaced, and out of the algorithm's working copy for now.
    SetAside,
    /// Left over by an attempt that failed.
    Missed,
    /// Not yet built, in a construction.
    Hidden,
    Placed(ChannelId),
}

impl RequestState {
    pub(super) fn encode(self) -> u32 {
        match self {
            Self::Waiting => 0,
            Self::SetAside => 1,
            Self::Missed => 2,
            Self::Hidden => 3,
            Self::Placed(channel) => channel.0 + 4,
        }
    }

    pub(super) fn decode(code: u32) -> Self {
        match code {
            0 => Self::Waiting,
            1 => Self::SetAside,
            2 => Self::Missed,
            3 => Self::Hidden,
            _ => Self::Placed(ChannelId(code - 4)),
        }
    }

    pub(crate) fn channel(self) -> Option<ChannelId> {
        if let Self::Placed(channel) = self { Some(channel) } else { None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TopicMark {
    Plain,
    Heads,
    Tails,
    /// Not yet built, in a construction.
    Hidden,
}

impl TopicMark {
    pub(super) fn decode(code: u32) -> Self {
        [Self::Plain, Self::Heads, Self::Tails, Self::Hidden][code as usize]
    }
}
