//! Numbers the channels of one result after those of another.

use crate::{
    model::{Allocation, Channel, RequestId, sort_by_number},
    trace::Scene,
};

/// Among more requests no one compares groups by eye.
pub(crate) const MOST_TO_MATCH: usize = 500;

/// A whole result, with its channels numbered as those of `other` that they are most like. The same group
/// then has the same colour in both pictures. None where there are too many requests.
pub(crate) fn scene_like(allocation: &Allocation, other: &Scene) -> Option<Scene> {
    let instance = other.instance();
    let is_small = instance.request_count() <= MOST_TO_MATCH;
    is_small.then(|| Scene::of(instance.clone(), &numbered_like(allocation, other)))
}

/// Pairs that share the most requests are matched first. The channels that are left fill the gaps in order.
fn numbered_like(allocation: &Allocation, other: &Scene) -> Allocation {
    let count = allocation.channels.len();
    let mut pairs = Vec::new();
    for (own, channel) in allocation.channels.iter().enumerate() {
        let mut shared = vec![0u32; count];
        let places = channel.requests.iter().filter_map(|&request| other.request(request).channel());
        places.filter(|place| place.index() < count).for_each(|place| shared[place.index()] += 1);
        let overlaps = shared.into_iter().enumerate().filter(|&(_, shared)| shared > 0);
        pairs.extend(overlaps.map(|(place, shared)| (own, place, shared)));
    }
    sort_by_number(&mut pairs, |&(.., shared)| -f64::from(shared));

    let mut left: Vec<Option<&Channel>> = allocation.channels.iter().map(Some).collect();
    let mut placed = vec![None; count];
    for (own, place, _) in pairs {
        if placed[place].is_none() {
            placed[place] = left[own].take();
        }
    }
    let mut left = left.into_iter().flatten();
    let channels = placed.into_iter().filter_map(|channel| channel.or_else(|| left.next()));
    Allocation { channels: channels.cloned().collect() }
}

/// With more, they would be most of the picture.
const MOST_TO_POINT_OUT: usize = 8;

/// The requests that two whole results have on different channels. None if they are many.
pub(crate) fn few_that_differ(first: &Scene, second: &Scene) -> Vec<RequestId> {
    let instance = first.instance();
    let differs = |&request: &RequestId| first.request(request) != second.request(request);
    let moved: Vec<RequestId> = instance.requests().filter(differs).take(MOST_TO_POINT_OUT + 1).collect();
    let are_few = moved.len() <= MOST_TO_POINT_OUT.min(instance.request_count() / 3);
    if are_few { moved } else { Vec::new() }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::examples;

    #[test]
    fn a_group_takes_the_number_of_the_one_that_it_is_most_like() {
        let instance = examples::opening().open().drawing.instance;
        let of = |groups: &[&[u32]]| {
            let channel =
                |group: &&[u32]| Channel::serving(&instance, group.iter().copied().map(RequestId).collect());
            Allocation { channels: groups.iter().map(channel).collect() }
        };
        let other = Scene::of(instance.clone(), &of(&[&[0, 1, 2], &[3, 4], &[5], &[6]]));
        let matched = numbered_like(&of(&[&[6], &[0, 3, 4], &[1, 2, 5]]), &other);
        assert_eq!(matched, of(&[&[1, 2, 5], &[0, 3, 4], &[6]]));
        let moved = few_that_differ(&other, &Scene::of(instance.clone(), &matched));
        assert_eq!(moved, [0, 5, 6].map(RequestId));
    }
}
