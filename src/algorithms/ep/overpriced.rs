//! Finds channels whose requests are priced above their load, or proves that there are none.
//!
//! It searches over sets of topics, since the best channel within one takes its k dearest requests. An
//! overpriced channel with no overpriced part is connected, and the requests at each of its topics are worth
//! more than 1. The exact search looks only for such channels. Private topics are left out.

use crate::algorithms::{
    bits::{Bits, Compact, MOST, members, size},
    search::BudgetPart,
};

/// The exact search overlooks an excess this small, so that ties close a branch.
const OVERLOOKED: f64 = 1e-9;
/// Makes up for what is overlooked, and for rounding errors.
const SAFETY: f64 = 1.0 - 1e-8;
/// A smaller excess would not move the simplex.
const LEAST_USEFUL: f64 = 1e-6;
const MOST_FOUND: usize = 300;

/// Requests are numbered by falling price here, and those without a price are left out.
pub(super) struct Overpriced<'a> {
    k: usize,
    budget_part: &'a BudgetPart<'a>,
    /// For each request, its number in the `Compact`.
    originals: Vec<usize>,
    prices: Vec<f64>,
    topics: Vec<Bits>,
    requests_of: Vec<Bits>,
    /// For each topic and number of other topics, half the most that its requests with those are worth.
    with_others: Vec<Vec<f64>>,
    /// Every channel that the exact search has passed is within its load at this multiple of the prices.
    scale: f64,
    found: Vec<Bits>,
    nodes: u64,
}

impl<'a> Overpriced<'a> {
    pub(super) fn new(compact: &Compact, k: usize, prices: &[f64], budget_part: &'a BudgetPart) -> Self {
        let mut originals: Vec<usize> = (0..prices.len()).filter(|&request| prices[request] > 0.0).collect();
        originals.sort_unstable_by(|&a, &b| prices[b].total_cmp(&prices[a]).then(a.cmp(&b)));
        let topics: Vec<Bits> = originals.iter().map(|&request| compact.topics[request]).collect();
        let mut requests_of = vec![0; compact.requests_of.len()];
        for (request, &set) in topics.iter().enumerate() {
            members(set).for_each(|topic| requests_of[topic] |= 1 << request);
        }
        let prices = originals.iter().map(|&request| prices[request]).collect();
        let (with_others, found) = (Vec::new(), Vec::new());
        Self {
            k,
            budget_part,
            originals,
            prices,
            topics,
            requests_of,
            with_others,
            scale: 1.0,
            found,
            nodes: 0,
        }
    }

    /// The requests of each overpriced channel that was met, numbered as in the `Compact`.
    pub(super) fn into_channels(mut self) -> Vec<Bits> {
        self.found.sort_unstable();
        self.found.dedup();
        let renumbered =
            |&set: &Bits| members(set).fold(0, |set, request| set | 1 << self.originals[request]);
        self.found.iter().map(renumbered).collect()
    }

    fn worth(&self, requests: Bits) -> f64 {
        members(requests).take(self.k).map(|request| self.prices[request]).sum()
    }

    fn touching(&self, topics: Bits) -> Bits {
        members(topics).fold(0, |requests, topic| requests | self.requests_of[topic])
    }

    fn within(&self, topics: Bits, requests: Bits) -> Bits {
        let inside = members(requests).filter(|&request| self.topics[request] & !topics == 0);
        inside.fold(0, |set, request| set | 1 << request)
    }

    fn note(&mut self, inside: Bits, load: usize) {
        if self.found.len() < MOST_FOUND && self.worth(inside) > load as f64 + LEAST_USEFUL {
            self.found.push(members(inside).take(self.k).fold(0, |set, request| set | 1 << request));
        }
    }

    /// Quick, and proves nothing. From these topics it adds those of the best request a few times, even at a
    /// loss, and drops any topic that does not pay for itself.
    pub(super) fn climb_from(&mut self, mut topics: Bits) {
        let mut best = (LEAST_USEFUL, 0, 0);
        let mut dropped = 0;
        let excess = |inside: Bits, topics: Bits| self.worth(inside) - size(topics) as f64;
        let mut inside = self.within(topics, self.touching(topics));
        for _ in 0..6 {
            let open = self.touching(topics) & !inside & !self.touching(dropped);
            self.budget_part.budget.work.spend(200 + (60 + 5 * self.k) * (size(open) + size(topics)));
            let grown = members(open).map(|request| {
                let larger = topics | self.topics[request];
                (inside | self.within(larger, self.touching(larger & !topics)), larger)
            });
            let scored = |(inside, topics)| (excess(inside, topics), inside, topics);
            let Some(mut next) = grown.map(scored).max_by(|a, b| a.0.total_cmp(&b.0)) else { break };
            let shrunk =
                members(topics).map(|topic| (next.1 & !self.requests_of[topic], next.2 & !(1 << topic)));
            let smaller = shrunk.map(scored).max_by(|a, b| a.0.total_cmp(&b.0));
            if let Some(smaller) = smaller.filter(|smaller| smaller.0 >= next.0) {
                dropped |= next.2 & !smaller.2;
                next = smaller;
            }
            (_, inside, topics) = next;
            if next.0 > best.0 {
                best = next;
            }
        }
        self.note(best.1, size(best.2));
    }

    /// A multiple of the prices, at most `scale`, at which no channel is overpriced. None if the budget ends
    /// first. Every priced request must have a shared topic.
    pub(super) fn feasible_scale(&mut self, scale: f64) -> Option<f64> {
        self.scale = scale;
        let mut allowed = self.touching(self.topics.iter().fold(0, |all, topics| all | topics));
        // The busiest topic goes first, since the searches after it do without its requests.
        while let Some(topic) = (0..self.requests_of.len())
            .filter(|&topic| self.requests_of[topic] & allowed != 0)
            .max_by_key(|&topic| size(self.requests_of[topic] & allowed))
        {
            self.with_others =
                (0..self.requests_of.len()).map(|t| self.worth_with_others(t, allowed)).collect();
            self.budget_part.budget.work.spend(400 * self.requests_of.len());
            self.branch(1 << topic, allowed)?;
            allowed &= !self.requests_of[topic];
        }
        Some(self.scale * SAFETY)
    }

    fn worth_with_others(&self, topic: usize, allowed: Bits) -> Vec<f64> {
        let mut totals = vec![0.0; self.requests_of.len()];
        for request in members(self.requests_of[topic] & allowed) {
            let others = members(self.topics[request] & !(1 << topic));
            others.for_each(|other| totals[other] += self.prices[request] / 2.0);
        }
        totals.sort_unstable_by(|a, b| b.total_cmp(a));
        totals.insert(0, 0.0);
        (1..totals.len()).for_each(|count| totals[count] += totals[count - 1]);
        totals
    }

    /// Checks the channels that have these topics, perhaps more, and only allowed requests.
    fn branch(&mut self, topics: Bits, mut allowed: Bits) -> Option<()> {
        let touching = self.touching(topics);
        let inside = self.within(topics, touching & allowed);
        let (worth, load) = (self.worth(inside), size(topics));
        self.note(inside, load);
        if worth * self.scale > load as f64 + OVERLOOKED {
            // Lower prices keep closed branches closed.
            self.scale = load as f64 / worth;
        }
        loop {
            self.nodes += 1;
            self.budget_part.budget.work.spend(300 + 12 * size(allowed));
            if self.nodes.is_multiple_of(256) && self.budget_part.used() >= 1.0 {
                return None;
            }
            let Some(next) = self.next_topic(topics, inside, touching, &mut allowed) else { return Some(()) };
            self.branch(topics | 1 << next, allowed)?;
            allowed &= !self.requests_of[next];
        }
    }

    /// The topic to decide on. None if no larger channel is overpriced. It disallows useless requests.
    fn next_topic(&self, topics: Bits, inside: Bits, touching: Bits, allowed: &mut Bits) -> Option<usize> {
        let price_of_topic = (1.0 + OVERLOOKED / MOST as f64) / self.scale;
        let room = (self.worth(*allowed) * self.scale - OVERLOOKED) as usize;
        let most_added = room.checked_sub(size(topics)).filter(|&most| most > 0)?;
        // A request's price is shared among the topics that it lacks.
        let (mut alone, mut shared, mut whole) = ([0.0; MOST], [0.0; MOST], [0.0; MOST]);
        let mut candidates = 0;
        for request in members(*allowed & !inside) {
            let (lacking, price) = (self.topics[request] & !topics, self.prices[request]);
            let count = size(lacking);
            if count > most_added {
                *allowed &= !(1 << request);
                continue;
            }
            candidates |= lacking;
            let shares = if count == 1 { &mut alone } else { &mut shared };
            for topic in members(lacking) {
                shares[topic] += price / count as f64;
                whole[topic] += price;
            }
        }
        for topic in members(candidates).filter(|&topic| whole[topic] <= price_of_topic) {
            candidates &= !(1 << topic);
            *allowed &= !self.requests_of[topic];
        }
        // A topic that does not pay for itself yet needs one more of its requests.
        let mut open = touching & *allowed & !inside;
        for requests in members(topics).map(|topic| self.requests_of[topic] & *allowed) {
            if self.worth(requests & inside) <= price_of_topic {
                if self.worth(requests) <= price_of_topic {
                    return None;
                }
                open = std::cmp::min_by_key(open, requests & !inside, |&set| size(set));
            }
        }
        let shortfall = size(topics) as f64 * price_of_topic - self.worth(inside);
        let mut gains = Vec::with_capacity(size(candidates));
        let could_pay = |added: usize| {
            let gain =
                |topic: usize| alone[topic] + f64::min(shared[topic], self.with_others[topic][added - 1]);
            gains.clear();
            gains.extend(members(candidates).map(gain));
            gains.sort_unstable_by(|a, b| b.total_cmp(a));
            self.budget_part.budget.work.spend(15 * gains.len());
            gains[..added].iter().sum::<f64>() > shortfall + added as f64 * price_of_topic
        };
        if open == 0 || !(1..=most_added.min(size(candidates))).rev().any(could_pay) {
            return None;
        }
        let lacking = members(open).fold(0, |set, request| set | self.topics[request]) & !topics;
        members(lacking).max_by(|&a, &b| (alone[a] + whole[a]).total_cmp(&(alone[b] + whole[b])))
    }
}
