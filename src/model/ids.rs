//! Distinct index types, so that a topic is never mistaken for a request or a channel.

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(Pod, Zeroable, Serialize, Deserialize)]
        #[repr(transparent)]
        pub(crate) struct $name(pub(crate) u32);

        impl $name {
            pub(crate) fn new(index: usize) -> Self {
                Self(index as u32)
            }

            pub(crate) fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

id!(
    /// A vertex.
    TopicId
);
id!(
    /// A hyperedge, by its position in the instance.
    RequestId
);
id!(
    /// A channel, from 0.
    ChannelId
);

impl ChannelId {
    /// The number that people see, from 1.
    pub(crate) fn number(self) -> usize {
        self.index() + 1
    }
}
