//! The best prices that a budget allows: the dual of the linear program over whole channels.
//!
//! The simplex proposes prices from the channels that it knows, and an overpriced channel is its next column.
//! Prices are kept only after a finished exact search, scaled down until no channel is overpriced (Farley's
//! bound). Private topics are left out.

use super::{overpriced::Overpriced, simplex::Simplex};
use crate::algorithms::{
    bits::{Bits, Compact, members, size},
    prices::rounded_up,
    search::BudgetPart,
};

/// After an exact search that did not finish, the next tries this multiple of its prices, which is easier.
const RETREAT: f64 = 0.93;

/// No k requests are priced above their number of shared topics. `start` has channels of a good allocation.
pub(super) fn prices(compact: &Compact, k: usize, start: &[Bits], budget_part: &BudgetPart) -> Vec<f64> {
    let topics_of = |requests| members(requests).fold(0, |topics, request| topics | compact.topics[request]);
    let total = |prices: &[f64]| prices.iter().sum::<f64>();
    let mut simplex = Simplex::new(&compact.topics.iter().map(|&topics| size(topics)).collect::<Vec<_>>());
    let mut best = by_degree(compact, k);
    let mut channels = start.to_vec();
    let mut highest_scale = 1.0;
    while budget_part.used() < 1.0 {
        channels.iter().for_each(|&requests| simplex.add(requests, size(topics_of(requests))));
        simplex.optimise(budget_part);
        let mut proposed = simplex.prices();
        for (price, &topics) in proposed.iter_mut().zip(&compact.topics) {
            *price = price.min(size(topics) as f64);
        }
        // The total only falls as columns are added.
        if rounded_up(total(&best)) >= rounded_up(total(&proposed) * highest_scale) {
            break;
        }
        let mut search = Overpriced::new(compact, k, &proposed, budget_part);
        simplex.basis().for_each(|requests| search.climb_from(topics_of(requests)));
        compact.topics.iter().for_each(|&topics| search.climb_from(topics));
        channels = search.into_channels();
        // The last part of the budget goes to exact searches, since only they give a bound.
        if !channels.is_empty() && budget_part.used() < 0.6 {
            continue;
        }
        let attempt = budget_part.part(0.5);
        let mut search = Overpriced::new(compact, k, &proposed, &attempt);
        let scale = search.feasible_scale(highest_scale);
        channels.extend(search.into_channels());
        match scale {
            Some(scale) => {
                if total(&proposed) * scale > total(&best) {
                    best = proposed.iter().map(|price| price * scale).collect();
                }
                if channels.is_empty() {
                    break;
                }
            }
            None => highest_scale *= RETREAT,
        }
    }
    best
}

/// Each topic shares a price of 1 among as many of its requests as fit on a channel.
fn by_degree(compact: &Compact, k: usize) -> Vec<f64> {
    // The margin keeps a sum of shares from rounding to more than 1.
    let share = |topic: usize| (1.0 - 1e-12) / size(compact.requests_of[topic]).min(k) as f64;
    compact.topics.iter().map(|&topics| members(topics).map(share).sum()).collect()
}
