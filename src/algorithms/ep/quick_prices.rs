//! A price for each request, such that no channel's requests are worth more than its load. The prices of
//! any requests then add up to a lower bound on their cost: a solution to the dual of the linear relaxation.
//!
//! These come from listing every channel. They are seldom the best, but the tree can start with them at once.

use crate::{
    algorithms::bits::{Bits, Compact, members, size},
    model::bounds::binomial_up_to,
};

const MOST_CHANNELS: u64 = 150_000;

/// All zero if there are too many possible channels to check. Private topics are left out.
pub(super) fn of(compact: &Compact, k: usize) -> Vec<f64> {
    let m = compact.requests.len();
    let mut prices = vec![0.0; m];
    if (1..=k).map(|count| binomial_up_to(m, count, MOST_CHANNELS)).sum::<u64>() >= MOST_CHANNELS {
        return prices;
    }
    let mut channels: Vec<(Bits, Bits)> = vec![(0, 0)];
    for request in 0..m {
        let larger = channels
            .iter()
            .filter(|channel| size(channel.0) < k)
            .map(|&(set, topics)| (set | 1 << request, topics | compact.topics[request]));
        channels.extend(larger.collect::<Vec<_>>());
    }
    let channels: Vec<(Bits, f64, f64)> =
        channels[1..].iter().map(|&(set, topics)| (set, size(topics) as f64, size(set) as f64)).collect();
    // Each round shares out what every channel has to spare. Taking a little back first lets prices even out.
    for round in 0..12 {
        if round < 8 {
            prices.iter_mut().for_each(|price| *price *= 0.9);
        }
        let mut rises = vec![f64::MAX; m];
        for &(set, load, count) in &channels {
            let spare = (load - members(set).map(|request| prices[request]).sum::<f64>()) / count;
            members(set).for_each(|request| rises[request] = rises[request].min(spare));
        }
        prices.iter_mut().zip(rises).for_each(|(price, rise)| *price += rise);
    }
    prices
}
