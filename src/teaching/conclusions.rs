//! What a comparison comes to, in a sentence or two.

use crate::{
    model::{ChannelId, Problem, words},
    trace::Scene,
};

/// More winners are counted, and not named.
const MOST_NAMED: usize = 2;

/// Takes each algorithm's name with its cost, and the optimum if it is known. None for fewer than two.
pub(crate) fn of_costs(costs: &[(&str, usize)], optimum: Option<usize>) -> Option<String> {
    let least = costs.iter().map(|&(_, cost)| cost).min().filter(|_| costs.len() > 1)?;
    let winners: Vec<String> = costs.iter().filter(|it| it.1 == least).map(|it| it.0.into()).collect();
    let (is_one, figure) = (winners.len() == 1, words::whole(least));
    let subject = match winners.len() {
        count if count == costs.len() => format!("All {count}"),
        count if count > MOST_NAMED => words::count(count, "algorithm"),
        _ => words::in_a_list(&winners),
    };
    let best = match optimum == Some(least) {
        true => format!("{subject} {} the optimum, {figure}.", if is_one { "reaches" } else { "reach" }),
        false => format!("{subject} {} best here, with {figure}.", if is_one { "does" } else { "do" }),
    };
    let next = costs.iter().filter(|it| it.1 > least).min_by_key(|it| it.1);
    let next = next.map(|(name, cost)| format!(" {name} is next, with {}.", words::whole(*cost)));
    Some(best + &next.unwrap_or_default())
}

/// Where a total load has its largest excess over the optimum, whose channels are matched to the run's. None
/// if the run is as cheap.
pub(crate) fn of_excess(own: &Scene, optimum: &Scene) -> Option<String> {
    let [total, least] = [own, optimum].map(|scene| scene.cost(Problem::EdgePartitioning));
    let loads = own.loads().zip(optimum.loads().chain(std::iter::repeat(0))).enumerate();
    let (index, (load, other)) =
        loads.max_by_key(|&(_, (load, other))| load.saturating_sub(other)).filter(|_| total > least)?;
    Some(format!(
        "Done, {} above the optimum. It loses most on channel {}, which sends {} where the optimum’s sends {}.",
        words::whole(total - least),
        ChannelId::new(index).number(),
        words::count(load, "topic"),
        words::whole(other),
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_cheapest_are_named_and_are_optimal_only_if_that_is_known() {
        let costs = [("A", 20), ("B", 19), ("C", 46), ("D", 19), ("E", 19)];
        for (costs, optimum, expected) in [
            (&costs[..3], Some(19), "B reaches the optimum, 19. A is next, with 20."),
            (&costs[..4], None, "B and D do best here, with 19. A is next, with 20."),
            (&costs[..], Some(18), "3 algorithms do best here, with 19. A is next, with 20."),
            (&costs[3..], Some(19), "All 2 reach the optimum, 19."),
        ] {
            assert_eq!(of_costs(costs, optimum).unwrap(), expected);
        }
        assert_eq!(of_costs(&costs[..1], Some(20)), None);
    }
}
