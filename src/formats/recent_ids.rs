//! A short cut to the topics of short ids, which nearly all large files have.
//!
//! An id of up to seven bytes is its own key, so finding it reads one place in memory. Two ids that meet
//! there only push each other out, so no file can make it slow.

use crate::model::TopicId;

const MOST_SLOTS: usize = 1 << 19;
/// No id has this key, since a key's last byte is a length.
const VACANT: u64 = u64::MAX;

#[derive(Default)]
pub(super) struct RecentIds {
    slots: Vec<(u64, TopicId)>,
}

impl RecentIds {
    pub(super) fn get(&self, id: &str) -> Option<TopicId> {
        let key = key(id)?;
        self.slots.get(self.place(key)).filter(|slot| slot.0 == key).map(|slot| slot.1)
    }

    /// `known` is the number of topics so far.
    pub(super) fn insert(&mut self, id: &str, topic: TopicId, known: usize) {
        let Some(key) = key(id) else { return };
        let wanted = (8 * known).next_power_of_two().min(MOST_SLOTS);
        if self.slots.len() < wanted {
            self.slots = vec![(VACANT, topic); wanted];
        }
        let place = self.place(key);
        self.slots[place] = (key, topic);
    }

    fn place(&self, key: u64) -> usize {
        (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 40) as usize & self.slots.len().saturating_sub(1)
    }
}

fn key(id: &str) -> Option<u64> {
    let bytes = || id.bytes().fold(0, |key, byte| key << 8 | u64::from(byte));
    (id.len() < 8).then(|| bytes() << 8 | id.len() as u64)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_id_gives_its_own_topic_or_none() {
        let odd = ["", "\0", "\0\0", "a", "\0a", "é", "sevenab", "eightabc"].map(String::from);
        let ids: Vec<String> = (0..5000).map(|number| number.to_string()).chain(odd).collect();
        let mut recent = RecentIds::default();
        assert_eq!(recent.get(""), None);
        for (index, id) in ids.iter().enumerate() {
            recent.insert(id, TopicId::new(index), ids.len());
        }
        let found: Vec<_> =
            ids.iter().enumerate().filter_map(|(at, id)| Some((at, recent.get(id)?))).collect();
        assert!(found.len() > 4000 && found.iter().all(|(index, topic)| topic.index() == *index));
    }
}
