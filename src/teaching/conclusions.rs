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
    let (winners, count) = those_with(costs, least);
    let is_everyone = count == costs.len() && count > MOST_NAMED;
    let winners = if is_everyone { format!("All {count}") } else { winners };
    let figure = words::whole(least);
    let best = match (optimum == Some(least), count) {
        (true, 1) => format!("{winners} reaches the optimum, {figure}."),
        (true, _) => format!("{winners} reach the optimum, {figure}."),
        (false, 1) => format!("{winners} does best here, with {figure}."),
        (false, _) => format!("{winners} do best here, with {figure}."),
    };
    let next = costs.iter().map(|&(_, cost)| cost).filter(|&cost| cost > least).min();
    let next = next.map(|cost| format!(" The next best costs {}.", words::whole(cost)));
    Some(best + &next.unwrap_or_default())
}

/// In words, and how many they are.
fn those_with(costs: &[(&str, usize)], cost: usize) -> (String, usize) {
    let names: Vec<String> = costs.iter().filter(|it| it.1 == cost).map(|it| format!("“{}”", it.0)).collect();
    let count = names.len();
    (if count > MOST_NAMED { words::count(count, "algorithm") } else { words::in_a_list(&names) }, count)
}

/// Where a total load has its largest excess over the optimum, whose channels are matched to the run's. None
/// if the run is as cheap.
pub(crate) fn of_excess(own: &Scene, optimum: &Scene) -> Option<String> {
    let [total, least] = [own, optimum].map(|scene| scene.cost(Problem::EdgePartitioning));
    let loads = own.loads().zip(optimum.loads().chain(std::iter::repeat(0))).enumerate();
    let (index, (load, other)) =
        loads.max_by_key(|&(_, (load, other))| load.saturating_sub(other)).filter(|_| total > least)?;
    Some(format!(
        "Done, {} above the optimum. It loses most on channel {}, which sends {} where the optimum’s \
         sends {}.",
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
            (&costs[..3], Some(19), "“B” reaches the optimum, 19. The next best costs 20."),
            (&costs[..4], None, "“B” and “D” do best here, with 19. The next best costs 20."),
            (&costs[..], Some(18), "3 algorithms do best here, with 19. The next best costs 20."),
            (&costs[3..], Some(19), "“D” and “E” reach the optimum, 19."),
            (&[("A", 7), ("B", 7), ("C", 7)], Some(7), "All 3 reach the optimum, 7."),
        ] {
            assert_eq!(of_costs(costs, optimum).unwrap(), expected);
        }
        assert_eq!(of_costs(&costs[..1], Some(20)), None);
    }
}
