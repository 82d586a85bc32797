//! What the lanes are drawn from, beside the scene.

use crate::model::{Allocation, ChannelId, Point, Problem, RequestId};

#[derive(Clone, Copy)]
pub(crate) struct Lanes {
    pub(crate) problem: Problem,
    pub(crate) k: usize,
    /// It is drawn as a line, where the cost is a lane's length.
    pub(crate) lower_bound: Option<usize>,
    /// Each load stands with the bound that is proved for it, if there is one.
    pub(crate) has_proved_bounds: bool,
    /// How far the run will go. Room is kept for it from the start.
    pub(crate) extent: Extent,
    pub(crate) room: Room,
    /// The page may write the result's name inside the picture, as Compare does.
    pub(crate) has_caption: bool,
    /// A room cannot read names as small as one reader can.
    pub(crate) is_projected: bool,
    /// A new tile travels from its topic. Not where a slide opens, since all of them are new there.
    pub(crate) has_travelling_tiles: bool,
    /// At step 0 the empty lanes say what a channel does, for a newcomer.
    pub(crate) states_rule: bool,
    /// While requests are placed by hand, the channel that a click puts one on.
    pub(crate) brush: Option<ChannelId>,
    /// A request that is being dragged to a lane, and where it is.
    pub(crate) carried: Option<(RequestId, Point)>,
}

/// How much of the picture the lanes get.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Room {
    /// They are empty, and the screen is small.
    Little,
    Usual,
    /// The same for four lanes at most, which can have titles on a phone too.
    Few,
    /// The same on a slide, where they stand beside the graph even at 4:3.
    FewOnSlide,
    /// Their length is the cost, and most runs make them long.
    Long,
    /// They stand beside another run's, to the same scale, and are what is compared.
    Paired,
    /// The same where they are few and so long that a phone stands them upright.
    PairedLong,
    /// The same with few lanes or in a lower frame, where the graph gets half of the height.
    Compared,
}

impl Room {
    /// There are two pictures, to one scale.
    pub(super) fn is_shared(self) -> bool {
        matches!(self, Self::Paired | Self::PairedLong | Self::Compared)
    }
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Extent {
    pub(super) lanes: usize,
    pub(super) longest: usize,
    /// How many of the lanes serve just one request.
    pub(super) lone: usize,
}

impl Extent {
    pub(crate) fn of<'a>(results: impl IntoIterator<Item = &'a Allocation>) -> Self {
        let mut extent = Self::default();
        for Allocation { channels } in results {
            extent.lanes = extent.lanes.max(channels.len());
            extent.lone = extent.lone.max(channels.iter().filter(|it| it.requests.len() == 1).count());
            extent.longest =
                channels.iter().map(|channel| channel.topics.len()).fold(extent.longest, usize::max);
        }
        extent
    }

    /// On a phone such lanes have names only if they stand upright.
    pub(crate) fn is_few_and_long(self) -> bool {
        self.lanes <= 6 && (9..=11).contains(&self.longest)
    }
}
