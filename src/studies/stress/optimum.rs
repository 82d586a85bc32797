//! The optimum of a small instance, by branch and bound on sets of bits.

use rustc_hash::FxHashMap;

use super::candidate::{Topics, members, size};
use crate::model::Problem;

/// A bit for each request.
type Requests = u64;

/// The work that a proof may still take.
pub(super) struct Steps(pub(super) u64);

impl Steps {
    fn spend(&mut self, steps: usize) -> Option<()> {
        let left = self.0.checked_sub(steps as u64);
        self.0 = left.unwrap_or(0);
        left.map(|_| ())
    }
}

/// The optimum is known to lie from `lower` to `upper`. None if the steps run out.
pub(super) fn prove(
    requests: &[Topics],
    problem: Problem,
    k: usize,
    (lower, upper): (usize, usize),
    steps: &mut Steps,
) -> Option<usize> {
    let mut partitioner = match problem {
        Problem::EdgePartitioning if lower < upper => Some(Partitioner::new(requests, k, steps)?),
        _ => None,
    };
    let mut best = upper;
    while best > lower {
        let is_beaten = match &mut partitioner {
            Some(partitioner) => partitioner.fits((1 << requests.len()) - 1, best - 1, steps)?,
            None => fits_on(&mut vec![0; k.min(requests.len())], requests, best - 1, steps)?,
        };
        if !is_beaten {
            break;
        }
        best -= 1;
    }
    Some(best)
}

/// Whether the channels can grow to serve all requests within `load`. It places first the request that
/// has the fewest channels to choose from.
fn fits_on(channels: &mut [Topics], requests: &[Topics], load: usize, steps: &mut Steps) -> Option<bool> {
    steps.spend(requests.len() * channels.len())?;
    let carried = channels.iter().fold(0, |all, channel| all | channel);
    let choices =
        |request: Topics| channels.iter().filter(|&&channel| size(channel | request) <= load).count();
    let waiting =
        requests.iter().copied().filter(|request| channels.iter().all(|channel| request & !channel != 0));
    let Some(request) = waiting.clone().min_by_key(|&request| (choices(request), size(request & !carried)))
    else {
        return Some(true);
    };
    let missing = waiting.fold(0, |all, request| all | request) & !carried;
    if size(missing) > channels.iter().map(|&channel| load - size(channel)).sum() {
        return Some(false);
    }
    for index in 0..channels.len() {
        let before = channels[index];
        if size(before | request) <= load && !channels[..index].contains(&before) {
            channels[index] |= request;
            if fits_on(channels, requests, load, steps)? {
                return Some(true);
            }
            channels[index] = before;
        }
    }
    Some(false)
}

/// Edge partitioning, a whole channel at a time. Only connected channels are tried, since any other splits
/// at no cost.
struct Partitioner<'a> {
    requests: &'a [Topics],
    k: usize,
    /// For each request, the channels in which it is the first, the least load per request first.
    channels: Vec<Vec<(Requests, Topics)>>,
    /// For each request, the least load per request of any channel that has it.
    prices: Vec<f64>,
    /// For each topic, its requests.
    users: Vec<Requests>,
    /// The greatest total load that is known to be too little for a set.
    too_little: FxHashMap<Requests, usize>,
}

impl<'a> Partitioner<'a> {
    fn new(requests: &'a [Topics], k: usize, steps: &mut Steps) -> Option<Self> {
        let touching = |topics: Topics| {
            (0..requests.len())
                .filter(|&index| requests[index] & topics != 0)
                .fold(0, |set, index| set | 1 << index)
        };
        let neighbours: Vec<Requests> = requests.iter().map(|&request| touching(request)).collect();
        let mut prices = vec![f64::INFINITY; requests.len()];
        let mut channels = Vec::new();
        for first in 0..requests.len() {
            let mut found = Vec::new();
            let mut growing = vec![(1 << first, requests[first], neighbours[first], (2 << first) - 1)];
            while let Some((served, topics, reached, mut barred)) = growing.pop() {
                steps.spend(20)?;
                found.push((served, topics));
                let share = size(topics) as f64 / size(served) as f64;
                members(served).for_each(|index| prices[index] = prices[index].min(share));
                if size(served) < k {
                    for next in members(reached & !barred) {
                        barred |= 1 << next;
                        growing.push((
                            served | 1 << next,
                            topics | requests[next],
                            reached | neighbours[next],
                            barred,
                        ));
                    }
                }
            }
            found.sort_by_cached_key(|&(served, topics)| 1000 * size(topics) / size(served));
            channels.push(found);
        }
        let users = (0..Topics::BITS).map(|topic| touching(1 << topic)).filter(|&users| users != 0).collect();
        Some(Self { requests, k, channels, prices, users, too_little: FxHashMap::default() })
    }

    /// Whether `left` can be served with a total load of at most `total`.
    fn fits(&mut self, left: Requests, total: usize, steps: &mut Steps) -> Option<bool> {
        let Some(first) = members(left).next() else { return Some(true) };
        steps.spend(20)?;
        if self.is_ruled_out(left, total) {
            return Some(false);
        }
        steps.spend(self.channels[first].len() / 4)?;
        for index in 0..self.channels[first].len() {
            let (served, topics) = self.channels[first][index];
            if served & !left != 0 || size(topics) > total {
                continue;
            }
            let rest = left & !served;
            let could_serve_more =
                size(served) < self.k && members(rest).any(|other| self.requests[other] & !topics == 0);
            if !could_serve_more && self.fits(rest, total - size(topics), steps)? {
                return Some(true);
            }
        }
        self.too_little.insert(left, total);
        Some(false)
    }

    fn is_ruled_out(&self, left: Requests, total: usize) -> bool {
        const ROUNDING: f64 = 1e-6;
        members(left).map(|index| self.prices[index]).sum::<f64>() > total as f64 + ROUNDING
            || self.too_little.get(&left).is_some_and(|&known| known >= total)
            || self.users.iter().map(|users| size(users & left).div_ceil(self.k)).sum::<usize>() > total
    }
}
