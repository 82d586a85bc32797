use proptest::prelude::*;

use super::*;
use crate::{algorithms::tests::solve, model::Instance, testing};

proptest! {
    #![proptest_config(testing::seeded(500))]

    #[test]
    fn each_choice_is_a_true_maximum(instance in testing::instances(10, 30, 3), slack in 0..4usize) {
        let (t, mut cover) = (instance.width() + slack, Cover::new(&instance));
        let sets = testing::subsets(instance.topic_count(), t.min(instance.topic_count()));
        let sets: Vec<Vec<_>> =
            sets.into_iter().map(|set| set.into_iter().map(TopicId::new).collect()).collect();
        let mut finder = Finder::new(&cover, t);
        while cover.left() > 0 {
            let within = |set: &Vec<_>| {
                cover.open().filter(|&r| instance.topics_of(r).iter().all(|t| set.contains(t))).count()
            };
            let topics = finder.best(&cover, &Work::new(u64::MAX)).unwrap();
            prop_assert!(topics.len() <= t);
            prop_assert_eq!(Some(within(&topics)), sets.iter().map(within).max());
            cover.take(&topics);
        }
    }

    #[test]
    fn both_fallbacks_cover_everything_within_t(
        instance in testing::instances(14, 40, 5),
        slack in 0..4usize,
    ) {
        let (t, mut cover) = (instance.width() + slack, Cover::new(&instance));
        let packed = packed_in_order(&cover, t);
        prop_assert!(packed.iter().all(|channel| channel.topics.len() <= t));
        prop_assert_eq!(
            packed.iter().map(|channel| channel.requests.len()).sum::<usize>(),
            instance.request_count()
        );
        let mut finder = Finder::new(&cover, t);
        while cover.left() > 0 {
            let topics = finder.grown(&cover, &Work::new(u64::MAX));
            prop_assert!(topics.len() <= t && !cover.take(&topics).requests.is_empty());
        }
    }
}

#[test]
fn the_best_set_need_not_be_connected() {
    let matching = Instance::from_requests([["a", "b"], ["c", "d"], ["e", "f"], ["g", "h"]]);
    let channels = solve(&matching, "cha-set-cover", 9, 1, &[("t", "4")]).allocation.channels;
    assert_eq!(channels.iter().map(|channel| channel.requests.len()).collect::<Vec<_>>(), [2, 2]);
}

#[test]
fn the_search_gives_up_when_its_work_is_used() {
    let instance = testing::numbered((0..40).map(|topic| [topic, (topic * 7 + 1) % 40]));
    let cover = Cover::new(&instance);
    assert_eq!(Finder::new(&cover, 20).best(&cover, &Work::new(1000)), None);
}
