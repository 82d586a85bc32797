//! Neighbour expansion, after Zhang, Wei, Liu, Tang and Li: a channel grows by taking all the remaining
//! requests of its topic that has the fewest, and any request that then comes free.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::Budget;
use crate::model::{Instance, Random, RequestId, TopicId};

const UNPLACED: u32 = u32::MAX;

struct Growth<'a> {
    instance: &'a Instance,
    budget: &'a Budget<'a>,
    blocks: Vec<u32>,
    /// For each topic: its unplaced requests, with some placed ones not yet dropped; and their true number.
    open: Vec<Vec<RequestId>>,
    degrees: Vec<u32>,
    /// The last block that each topic joined.
    homes: Vec<u32>,
    boundary: BinaryHeap<Reverse<(u32, TopicId)>>,
    block: u32,
    seats: usize,
}

/// Gives each request's block. All but the last are full.
pub(in crate::algorithms) fn blocks(
    instance: &Instance,
    capacity: usize,
    random: &mut Random,
    budget: &Budget,
) -> Vec<u32> {
    let open: Vec<_> = instance.topics().map(|topic| instance.requests_of(topic).to_vec()).collect();
    let degrees = open.iter().map(|requests| requests.len() as u32).collect();
    let (blocks, homes) = (vec![UNPLACED; instance.request_count()], vec![UNPLACED; open.len()]);
    let mut growth = Growth {
        instance,
        budget,
        blocks,
        open,
        degrees,
        homes,
        boundary: BinaryHeap::new(),
        block: 0,
        seats: capacity,
    };
    let mut seeds: Vec<TopicId> = instance.topics().collect();
    random.shuffle(&mut seeds);
    while let Some(&seed) = seeds.last() {
        if growth.seats == 0 {
            (growth.block, growth.seats) = (growth.block + 1, capacity);
            growth.boundary.clear();
        }
        match growth.boundary.pop() {
            Some(Reverse((degree, topic))) if degree == growth.degrees[topic.index()] => growth.expand(topic),
            Some(_) => {}
            None if growth.degrees[seed.index()] == 0 => drop(seeds.pop()),
            None => growth.expand(seed),
        }
    }
    growth.blocks
}

impl Growth<'_> {
    fn expand(&mut self, topic: TopicId) {
        while let Some(request) = self.open[topic.index()].pop_if(|_| self.seats > 0) {
            if self.blocks[request.index()] == UNPLACED {
                self.place(request);
                self.instance.topics_of(request).iter().for_each(|&other| self.admit(other));
            }
        }
    }

    fn admit(&mut self, topic: TopicId) {
        if std::mem::replace(&mut self.homes[topic.index()], self.block) == self.block {
            return;
        }
        let mut requests = std::mem::take(&mut self.open[topic.index()]);
        // A hub joins many small channels, and cannot be scanned whole for each.
        let mut tail = requests.split_off(requests.len().saturating_sub(200 * self.seats));
        self.budget.work.spend(10 * tail.len());
        tail.retain(|&request| {
            let is_free = || {
                self.instance.topics_of(request).iter().all(|other| self.homes[other.index()] == self.block)
            };
            if self.blocks[request.index()] == UNPLACED && self.seats > 0 && is_free() {
                self.place(request);
            }
            self.blocks[request.index()] == UNPLACED
        });
        requests.append(&mut tail);
        self.open[topic.index()] = requests;
        self.offer(topic);
    }

    fn place(&mut self, request: RequestId) {
        (self.blocks[request.index()], self.seats) = (self.block, self.seats - 1);
        for &topic in self.instance.topics_of(request) {
            self.budget.work.spend(80);
            self.degrees[topic.index()] -= 1;
            self.offer(topic);
        }
    }

    fn offer(&mut self, topic: TopicId) {
        if self.homes[topic.index()] == self.block && self.degrees[topic.index()] > 0 {
            self.boundary.push(Reverse((self.degrees[topic.index()], topic)));
        }
    }
}
