//! The optimum by trying every partition of the requests. It shares no code with the solvers.

use super::{Instance, Problem};

pub(crate) fn optimum(instance: &Instance, problem: Problem, k: usize) -> usize {
    let mask = |request| instance.topics_of(request).iter().fold(0u64, |mask, topic| mask | 1 << topic.0);
    let requests: Vec<u64> = instance.requests().map(mask).collect();
    place(&requests, &mut Vec::new(), problem, k)
}

fn place(requests: &[u64], channels: &mut Vec<(u64, usize)>, problem: Problem, k: usize) -> usize {
    let Some((&request, rest)) = requests.split_first() else {
        return problem.cost(channels.iter().map(|(topics, _)| topics.count_ones() as usize));
    };
    let mut best = usize::MAX;
    for index in 0..channels.len() {
        let (topics, seats) = channels[index];
        if problem == Problem::ChannelAllocation || seats < k {
            channels[index] = (topics | request, seats + 1);
            best = best.min(place(rest, channels, problem, k));
            channels[index] = (topics, seats);
        }
    }
    if problem == Problem::EdgePartitioning || channels.len() < k {
        channels.push((request, 1));
        best = best.min(place(rest, channels, problem, k));
        channels.pop();
    }
    best
}
